// Lays out a figure's grid and axes, in px.
import { clamp } from '../../base/numbers.ts';
import { type Box, boxAround } from '../../geometry/box.ts';
import { transform } from '../../geometry/matrix.ts';
import { linePath } from '../../geometry/path.ts';
import { add, type Point, point, tidy } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { textWidth } from '../../text/measure.ts';
import { arrowsOn } from '../../tiles/constructions/marks.ts';
import type { Frame } from '../components/figures/types.ts';
import { boxUnder, extentOf, viewOf } from './view.ts';

const MIN_GRID_GAP_PX = 8;
const USUAL_GRID_GAP_PX = 30;
const NUMBER_SIZE_PX = 13;
const BAND_PX = 20;
const TICK_PX = 3;
const ARROWHEAD_PX = 8;

export interface AxisText extends Point {
  text: string;
  anchor: 'start' | 'middle' | 'end';
}

export interface Axes {
  grid: string;
  lines: string;
  texts: AxisText[];
  /** The strips that the axes take with their numbers. */
  bands: Box[];
}

/** Returns the smallest of `step` times 1, 2, 5, 10, 20 and so on that is at least `least`. */
function widened(step: number, least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least / step)));
  return step * power * ([1, 2, 5].find((factor) => step * power * factor >= least) ?? 10);
}

function multiples(step: number, min: number, max: number): number[] {
  const first = Math.ceil(tidy(min / step));
  return Array.from({ length: Math.floor(tidy(max / step)) - first + 1 }, (_, i) => tidy((first + i) * step));
}

export function axesOf(frame: Frame, scale: number, locale: Locale): Axes {
  const view = viewOf(frame, scale);
  const extent = extentOf(frame);
  const plot = boxUnder(view, extent);
  const origin = point(clamp(0, extent.minX, extent.maxX), clamp(0, extent.minY, extent.maxY));
  const result: Axes = { grid: '', lines: '', texts: [], bands: [] };

  for (const [index, axis] of frame.axes.entries()) {
    const isX = index === 0;
    const [min, max] = isX ? [extent.minX, extent.maxX] : [extent.minY, extent.maxY];
    const pxPerUnit = Math.abs(isX ? view[0] : view[3]);
    const at = (value: number): Point =>
      transform(view, isX ? point(value, origin.y) : point(origin.x, value));
    const step = axis.step
      ? widened(axis.step, MIN_GRID_GAP_PX / pxPerUnit)
      : widened(1e-6, USUAL_GRID_GAP_PX / pxPerUnit);
    const marks = multiples(step, min, max).map(at);
    const across = ({ x, y }: Point): string =>
      isX
        ? linePath(point(x, plot.minY), point(x, plot.maxY))
        : linePath(point(plot.minX, y), point(plot.maxX, y));
    if (axis.hasGrid) result.grid += marks.map(across).join('');
    if (!axis.hasLine) continue;

    const tip = at(max);
    const clearsTip = ({ x, y }: Point): boolean => Math.hypot(x - tip.x, y - tip.y) > ARROWHEAD_PX;
    const tick = (p: Point, size: number): Point => add(p, isX ? point(0, size) : point(size, 0));
    result.lines +=
      linePath(at(min), tip) + arrowsOn({ type: 'segment', a: at(min), b: tip }, 'end', ARROWHEAD_PX);
    result.lines += marks
      .filter(clearsTip)
      .map((p) => linePath(tick(p, -TICK_PX), tick(p, TICK_PX)))
      .join('');
    const numbers = axis.hasNumbers ? tick(tip, isX ? BAND_PX : -BAND_PX) : tip;
    result.bands.push(boxAround([at(min), numbers]));
    if (axis.name) {
      const place = add(tip, isX ? point(-2, -14) : point(10, 8));
      result.texts.push({ ...place, text: axis.name, anchor: isX ? 'end' : 'start' });
    }
    if (!axis.hasNumbers) continue;

    const written = (value: number): string => locale.number(value, 6) + (value ? axis.suffix : '');
    const widest = Math.max(
      0,
      ...multiples(step, min, max).map((value) => textWidth(written(value), { size: NUMBER_SIZE_PX })),
    );
    const room = (isX ? widest + 8 : NUMBER_SIZE_PX + 6) / pxPerUnit;
    // A number is left out where the other axis would run through it.
    const isCrossed =
      frame.axes[1 - index]?.hasLine && (isX ? origin.y > extent.minY : origin.x > extent.minX);
    for (const value of multiples(widened(step, room), min, max)) {
      if (isCrossed && value === (isX ? origin.x : origin.y)) continue;
      const place = add(at(value), isX ? point(0, 13) : point(-7, 0));
      result.texts.push({ ...place, text: written(value), anchor: isX ? 'middle' : 'end' });
    }
  }
  return result;
}
