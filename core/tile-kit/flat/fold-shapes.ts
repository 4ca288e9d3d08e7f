import type { Edit } from '../../engine/edit.ts';
import { boundsOf, centreOf } from '../../geometry/box.ts';
import { simplified } from '../../geometry/corners.ts';
import { point, subtract, tidy } from '../../geometry/point.ts';
import { MOST_EDGES, MOST_FACES } from '../../geometry/solids/net.ts';
import { fillOf, type PlacedFlat } from './flat-shape.ts';
import { type PaperFace, solidOf, writeNet } from './net-field.ts';

/** The solid stands on a face of the rarest kind, as a pyramid or a prism does, and of those on the most central. */
function baseFirst(faces: PaperFace[]): PaperFace[] {
  const alike = ({ polygon }: PaperFace): number =>
    faces.filter((face) => face.polygon.length === polygon.length).length;
  const spread = ({ polygon }: PaperFace): number =>
    polygon.reduce((sum, { x, y }) => sum + Math.hypot(x, y), 0);
  return faces.toSorted((a, b) => alike(a) - alike(b) || spread(a) - spread(b));
}

/** Replaces the shapes with the solid that they are a net of, or says why they are none. */
export function foldShapes(shapes: readonly PlacedFlat[], edit: Edit): void {
  const { t } = edit.env.locale;
  const limits = { faces: MOST_FACES, sides: MOST_EDGES };
  if (shapes.some(({ state }) => state.curved)) edit.refuse(t('fold.curved'));
  if (shapes.length > MOST_FACES) edit.refuse(t('fold.too-large', limits));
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
