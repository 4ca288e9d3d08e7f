// The shape that an image is cut to.
import svgpath from 'svgpath';
import { looseName, looseText } from '../../base/loose.ts';
import type { Action } from '../../engine/action.ts';
import { boxAround, cornersOf } from '../../geometry/box.ts';
import { flattenPath } from '../../geometry/flatten.ts';
import { polygonPath, rectPath } from '../../geometry/path.ts';
import { add, point, polar, round } from '../../geometry/point.ts';
import { circlePoints, type Polygon, parseVertices, rectangle } from '../../geometry/polygon.ts';
import { resizing } from '../../tile-kit/field-actions.ts';

/**
 * The named masks, which follow the image's size. A mask of vertices or a path is in px from the image's
 * corner.
 */
export const MASKS = ['none', 'rounded', 'circle', 'hexagon'] as const;

export interface Mask {
  clip: string;
  outline: Polygon;
}

const maskNameOf = (mask: unknown): (typeof MASKS)[number] | undefined =>
  MASKS.find((name) => name === looseName(mask));

export function maskOf(mask: string, width: number, height: number): Mask | undefined {
  const name = maskNameOf(mask);
  const centre = point(width / 2, height / 2);
  const radius = Math.min(width, height) / 2;
  if (name === 'none' || name === 'rounded')
    return {
      clip: rectPath(0, 0, width, height, name === 'none' ? 0 : radius / 4),
      outline: rectangle(0, 0, width, height),
    };
  const outline = name
    ? name === 'circle'
      ? circlePoints(radius, centre)
      : Array.from({ length: 6 }, (_, i) => add(centre, polar(30 + 60 * i, radius)))
    : parseVertices(mask);
  if (outline) return { clip: polygonPath(outline), outline };
  const { d, lines: [first, second] = [], lines = [] } = flattenPath(mask) ?? {};
  return d && first && first.length > 2
    ? { clip: d, outline: second ? cornersOf(boxAround(lines.flat())) : first }
    : undefined;
}

/** Returns the mask for an image that has been scaled by `factor`. */
export function scaledMask(mask: string, factor: number): string {
  if (maskNameOf(mask)) return mask;
  const vertices = parseVertices(mask)?.map(({ x, y }) => `${round(x * factor, 2)} ${round(y * factor, 2)}`);
  return vertices?.join() ?? svgpath(mask).scale(factor).round(2).toString();
}

export const maskAction: Action = resizing({
  id: 'mask',
  label: 'action.mask',
  input: {
    type: 'choice',
    options: ([...MASKS, 'custom'] as const).map((value) => ({ value, label: `mask.${value}` })),
  },
  get: ({ data }) => maskNameOf(looseText(data.mask)?.trim() || 'none') ?? 'custom',
  run(images, edit, mask) {
    if (mask !== 'custom')
      for (const { id } of images) edit.update(id, { mask: mask === 'none' ? undefined : mask });
  },
});
