// Works out the grid, the lines and the labels of a pair of axes. Only views import this file.
import { tickStep } from 'd3-array';
import { repeat } from '../../base/arrays.ts';
import { clamp } from '../../base/numbers.ts';
import { linePath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { arrowheadPath } from '../../tile-kit/arrowhead.ts';
import type { Axes, Axis, Plane } from './axes.ts';

export interface AxisLabel {
  text: string;
  /** The label is centred on this point vertically. */
  at: Point;
  anchor: 'start' | 'middle' | 'end';
}

/** The first three are path data. */
export interface AxesDrawing {
  grid: string;
  lines: string;
  arrows: string;
  numbers: AxisLabel[];
  names: AxisLabel[];
}

interface Tick {
  value: number;
  /** It is empty where there is no room for a number. */
  text: string;
}

const MIN_TICK_GAP_PX = 6;
const USUAL_TICK_GAP_PX = 50;
const TICK_PX = 3;
const LABEL_HEIGHT_PX = 18;
const CHARACTER_PX = 7;
const LABEL_GAP_PX = 7;
const ARROW_PX = 10;
const MAX_DECIMALS = 15;

export const labelWidth = (text: string): number => text.length * CHARACTER_PX;

/** Returns the distance between the ticks of an axis that is this long. */
export function stepOf({ min, max, step }: Axis, lengthPx: number): number {
  const isUsable = step && (step / (max - min)) * lengthPx >= MIN_TICK_GAP_PX;
  return isUsable ? step : tickStep(min, max, Math.max(2, lengthPx / USUAL_TICK_GAP_PX));
}

export function ticksOf(axis: Axis, lengthPx: number, isAcross: boolean, locale: Locale): Tick[] {
  const step = stepOf(axis, lengthPx);
  const first = Math.ceil(axis.min / step - 1e-9);
  const decimals = clamp(3 - Math.floor(Math.log10(step)), 0, MAX_DECIMALS);
  const ticks = repeat(Math.floor(axis.max / step + 1e-9) - first + 1, (i): Tick => {
    const value = (first + i) * step;
    const number = locale.number(value, decimals);
    // The imaginary unit is written without a coefficient of 1.
    const digits = axis.suffix === 'i' ? number.replace(/^(−?)1$/, '$1') : number;
    return { value, text: value ? digits + axis.suffix : number };
  });
  const room = isAcross
    ? Math.max(...ticks.map(({ text }) => labelWidth(text))) + LABEL_GAP_PX
    : LABEL_HEIGHT_PX;
  const gapPx = (step / (axis.max - axis.min)) * lengthPx;
  const every = [1, 2, 5, 10, 20].find((count) => count * gapPx >= room) ?? 50;
  return ticks.map((tick, i) => (axis.hasLabels && (first + i) % every === 0 ? tick : { ...tick, text: '' }));
}

/** The axes cross at the origin, or at the nearest point of the edge if that is out of range. */
export function drawAxes(
  { x, y }: Axes,
  { box, toPx }: Pick<Plane, 'box' | 'toPx'>,
  locale: Locale,
): AxesDrawing {
  const { minX, maxX, minY, maxY } = box;
  const cross = toPx(point(clamp(0, x.min, x.max), clamp(0, y.min, y.max)));
  const drawing: AxesDrawing = { grid: '', lines: '', arrows: '', numbers: [], names: [] };

  for (const { value, text } of ticksOf(x, maxX - minX, true, locale)) {
    const px = toPx(point(value, 0)).x;
    if (x.hasGrid) drawing.grid += linePath(point(px, minY), point(px, maxY));
    if (!x.hasLine) continue;
    if (px < maxX - ARROW_PX)
      drawing.lines += linePath(point(px, cross.y - TICK_PX), point(px, cross.y + TICK_PX));
    const isCrossed = y.hasLine && Math.abs(px - cross.x) < 1 && cross.y < maxY - 1;
    if (text && !isCrossed) drawing.numbers.push({ text, at: point(px, cross.y + 14), anchor: 'middle' });
  }
  for (const { value, text } of ticksOf(y, maxY - minY, false, locale)) {
    const px = toPx(point(0, value)).y;
    if (y.hasGrid) drawing.grid += linePath(point(minX, px), point(maxX, px));
    if (!y.hasLine) continue;
    if (px > minY + ARROW_PX)
      drawing.lines += linePath(point(cross.x - TICK_PX, px), point(cross.x + TICK_PX, px));
    const isCrossed = x.hasLine && Math.abs(px - cross.y) < 1 && cross.x > minX + 1;
    if (text && !isCrossed)
      drawing.numbers.push({ text, at: point(cross.x - LABEL_GAP_PX, px), anchor: 'end' });
  }

  if (x.hasLine) {
    drawing.lines += linePath(point(minX, cross.y), point(maxX - ARROW_PX / 2, cross.y));
    drawing.arrows += arrowheadPath(point(maxX, cross.y), 0);
    const side = cross.y - minY < 2 * LABEL_HEIGHT_PX ? 30 : -15;
    if (x.name) drawing.names.push({ text: x.name, at: point(maxX - 2, cross.y + side), anchor: 'end' });
  }
  if (y.hasLine) {
    drawing.lines += linePath(point(cross.x, maxY), point(cross.x, minY + ARROW_PX / 2));
    drawing.arrows += arrowheadPath(point(cross.x, minY), -90);
    const fitsRight = cross.x + 10 + labelWidth(y.name) < maxX || cross.x < (minX + maxX) / 2;
    const at = fitsRight ? point(cross.x + 10, minY + 9) : point(cross.x - 10, minY + LABEL_HEIGHT_PX);
    if (y.name) drawing.names.push({ text: y.name, at, anchor: fitsRight ? 'start' : 'end' });
  }
  return drawing;
}
