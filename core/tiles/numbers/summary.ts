// The dashed box that stands in for a number tile whose units cannot be drawn.

import type { Color } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Env } from '../../engine/context.ts';
import type { Pose } from '../../geometry/matrix.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { type Polygon, rectangle } from '../../geometry/polygon.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';

const summaryWidth = (value: number): number => (value === 0 ? 25 : 150);
const summaryHeight = (value: number): number => (value === 0 ? 25 : 50);

export const summaryOutline = (value: number): Polygon =>
  rectangle(0, 0, summaryWidth(value), summaryHeight(value));

/** Draws a dashed box with the number, for a tile with no units or too many to draw. */
export function summary(tile: Pose, value: number, color: Color, { theme, locale }: Env): Shape[] {
  const width = summaryWidth(value);
  const height = summaryHeight(value);
  const style = { size: height > 25 ? 22 : 16, fill: theme.ink, maxWidth: width - 10 };
  return [
    path(rectPath(0, 0, width, height, 4), {
      fill: theme.tint(color),
      stroke: color,
      width: EDGE_WIDTH_PX,
      dash: [4, 4],
    }),
    ...uprightLabel(tile, locale.number(value), point(width / 2, height / 2), style),
  ];
}
