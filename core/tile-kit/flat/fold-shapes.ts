import type { Edit } from '../../engine/edit.ts';
import { boundsOf, centreOf } from '../../geometry/box.ts';
import { simplified } from '../../geometry/corners.ts';
import { point, subtract, tidy } from '../../geometry/point.ts';
import { MAX_EDGES, MAX_FACES } from '../../geometry/solids/net.ts';
import { fillOf, type PlacedFlat } from './flat-shape.ts';
import { type PaperFace, solidOf, writeNet } from './net-field.ts';

/**
 * Sorts faces so that the first is the one to stand on. That is a face with the rarest number of sides, as in
 * a pyramid or a prism, and among those the one nearest the centre.
 */
function baseFirst(faces: PaperFace[]): PaperFace[] {
  const countAlike = ({ polygon }: PaperFace): number =>
    faces.filter((face) => face.polygon.length === polygon.length).length;
  const spread = ({ polygon }: PaperFace): number =>
    polygon.reduce((sum, { x, y }) => sum + Math.hypot(x, y), 0);
  return faces.toSorted((a, b) => countAlike(a) - countAlike(b) || spread(a) - spread(b));
}

/**
 * Replaces the shapes with the solid whose net they form, or refuses the edit with the reason that they form
 * none.
 */
export function foldShapes(shapes: readonly PlacedFlat[], edit: Edit): void {
  const { t } = edit.env.locale;
  const limits = { faces: MAX_FACES, sides: MAX_EDGES };
  if (shapes.some(({ state }) => state.curved)) edit.refuse(t('fold.curved'));
  if (shapes.length > MAX_FACES) edit.refuse(t('fold.too-large', limits));
  const centre = centreOf(boundsOf(shapes));
  const faces = baseFirst(
    shapes.map(({ outline, tile, ctx }) => ({
      polygon: simplified(outline.map((p) => subtract(p, centre))),
      color: fillOf(tile, ctx),
    })),
  );
  const solid = solidOf(faces);
  if (typeof solid === 'string') edit.refuse(t(`fold.${solid}`, limits));
  const to = point(tidy(centre.x), tidy(centre.y));
  for (const { id } of shapes) edit.remove(id, { to });
  edit.select([edit.add({ name: 'polyhedron', ...to, net: writeNet(faces) })]);
}
