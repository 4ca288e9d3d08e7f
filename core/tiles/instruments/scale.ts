// What the measuring tools share: a translucent body, and scales.

import { clamp } from '../../base/numbers.ts';
import { CELL } from '../../document/options.ts';
import { type Color, faded, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import type { Env } from '../../engine/context.ts';
import type { Handle } from '../../engine/handle.ts';
import type { Straight } from '../../geometry/construction/figure.ts';
import type { Pose } from '../../geometry/matrix.ts';
import { linePath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import type { Segment } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';
import { unmirrored } from '../../tile-kit/labels.ts';
import { snapLength } from '../../tile-kit/sizing.ts';

export const MAX_LENGTH_PX = 2500;

export interface Unit {
  px: number;
  /** The number of ticks in one unit. */
  parts: number;
}

/** A centimetre is one grid cell, so that a ruler agrees with the grid and with the measurements on shapes. */
export const CENTIMETRE: Unit = { px: CELL, parts: 10 };
export const INCH: Unit = { px: 2.54 * CELL, parts: 8 };

export function translucentBody(d: string, color: Color, theme: Theme): Shape {
  const fill = faded(mix(theme.paper, color, 0.45), 0.48);
  return path(d, { fill, stroke: theme.dark ? color : theme.edge(color), evenOdd: true });
}

export const ticks = (lines: string[], { ink }: Theme, width = 0.6): Shape =>
  path(lines.join(''), { stroke: ink, width, cap: 'butt' });

export const caption = (text: string, at: Point, { ink }: Theme, size = 10): Shape =>
  label(text, at, { size, fill: ink, bold: false });

/** Mirrors each text of a flipped instrument in its place, so that it can still be read. */
export function readable(tile: Pose, shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    if (shape.type === 'group') return [{ ...shape, children: readable(tile, shape.children) }];
    if (shape.type !== 'text') return [shape];
    return unmirrored(tile, point(shape.x + textWidth(shape.text, shape) / 2, shape.y), [shape]);
  });
}

/** Draws a scale from `zero` to the right. Its ticks point down if `side` is 1, and up if it is −1. */
export function straightScale(
  zero: Point,
  length: number,
  { px, parts }: Unit,
  side: number,
  { theme, locale }: Env,
  firstNumber = 0,
): Shape[] {
  const marks = Array.from({ length: Math.floor((length / px) * parts + 1e-6) + 1 }, (_, i) => i);
  const at = (mark: number, depth: number): Point =>
    point(zero.x + (mark * px) / parts, zero.y + side * depth);
  const depthOf = (mark: number): number => (mark % parts ? ((2 * mark) % parts ? 5 : 8) : 11);
  return [
    ticks(
      marks.map((mark) => linePath(at(mark, 0), at(mark, depthOf(mark)))),
      theme,
    ),
    ...marks
      .filter((mark) => mark % parts === 0 && mark >= firstNumber * parts)
      .map((mark) => caption(locale.number(mark / parts), at(mark, 18), theme)),
  ];
}

export const edgeGuide = ([a, b]: Segment): Straight => ({ type: 'segment', a, b });

export const centimetres = (px: number, { locale }: Env): string => locale.number(px / CELL, 1);

/** Returns the handle that sets `width`. Dragging it 1 px to the right adds `gain` px. */
export function widthHandle(width: number, at: Point, minWidth: number, env: Env, gain = 1): Handle {
  return {
    id: 'width',
    label: env.locale.t('handle.length', { length: centimetres(width, env) }),
    at,
    drag: (to, from) => ({ width: snapLength(width + (to.x - from.x) * gain, env, minWidth, MAX_LENGTH_PX) }),
    step: (by) => ({ width: clamp(width + by * CELL, minWidth, MAX_LENGTH_PX) }),
  };
}
