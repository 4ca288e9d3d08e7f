// Finds where a label has room on or beside a shape, so that it never lies across an edge.

import type { Tile } from '../../engine/context.ts';
import { type Box, box, cornersOf } from '../../geometry/box.ts';
import { poseMatrix, transform } from '../../geometry/matrix.ts';
import type { Point } from '../../geometry/point.ts';
import { contains, type Polygon, touchesBox } from '../../geometry/polygon.ts';

/** Turns and mirrors a point as its tile is. Upright labels are level in these coordinates. */
export const levelled = ({ rot, isFlipped }: Tile, p: Point): Point =>
  transform(poseMatrix({ x: 0, y: 0, rot, isFlipped }), p);

export const labelBox = ({ x, y }: Point, width: number, size: number): Box =>
  box(x - width / 2, y - size * 0.4, width, size * 0.8);

/** Says whether a box lies wholly inside or wholly outside an outline, or else on its edge. */
export function sideOf(outline: Polygon, room: Box): 'inside' | 'outside' | 'edge' {
  if (touchesBox([...outline, ...outline.slice(0, 1)], room, false)) return 'edge';
  return contains(outline, cornersOf(room)[0] as Point) ? 'inside' : 'outside';
}

/** Returns the greatest width, up to `wanted`, that a line of text about `at` can have within an outline. */
export function widthWithin(outline: Polygon, at: Point, wanted: number, size: number): number {
  for (let share = 1; share > 0.1; share -= 0.05)
    if (sideOf(outline, labelBox(at, wanted * share + 4, size * share)) === 'inside') return wanted * share;
  return 0;
}
