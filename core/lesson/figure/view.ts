// Converts between a figure's coordinates and px.
import { clamp } from '../../base/numbers.ts';
import { type Box, boxAround, cornersOf, heightOf, widthOf } from '../../geometry/box.ts';
import { compose, type Matrix, scaling, transform } from '../../geometry/matrix.ts';
import { type Point, point } from '../../geometry/point.ts';
import type { Frame } from '../components/figures/types.ts';

/** `scale` is below 1 for a figure that has shrunk to fit. */
export function viewOf({ plot, range }: Frame, scale = 1): Matrix {
  if (!range) return scaling(scale);
  const across = widthOf(plot) / widthOf(range);
  const down = -heightOf(plot) / heightOf(range);
  return compose(scaling(scale), [
    across,
    0,
    0,
    down,
    plot.minX - range.minX * across,
    plot.maxY - range.minY * down,
  ]);
}

export const boxUnder = (by: Matrix, region: Box): Box =>
  boxAround(cornersOf(region).map((p) => transform(by, p)));

/** Returns the coordinates that the plot covers. */
export const extentOf = (frame: Frame): Box => frame.range ?? frame.plot;

export const clampedTo = ({ minX, minY, maxX, maxY }: Box, { x, y }: Point): Point =>
  point(clamp(x, minX, maxX), clamp(y, minY, maxY));
