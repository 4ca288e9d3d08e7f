// Draws a figure's grid and axes as those of a graph are drawn.
import { clamp } from '../../base/numbers.ts';
import { type Box, boxAround } from '../../geometry/box.ts';
import { transform } from '../../geometry/matrix.ts';
import { add, type Point, point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { type AxesDrawing, drawAxes } from '../components/axes-drawing.ts';
import type { Frame } from '../components/figures/types.ts';
import { boxUnder, extentOf, viewOf } from './view.ts';

/** The width that an axis takes with its numbers. */
const BAND_PX = 22;

/** `bands` are the strips that the axes take, which labels keep clear of. */
export function axesOf(frame: Frame, scale: number, locale: Locale): AxesDrawing & { bands: Box[] } {
  const view = viewOf(frame, scale);
  const extent = extentOf(frame);
  const { minX, maxX, minY, maxY } = extent;
  const { x, y } = frame.axes;
  const toPx = (at: Point): Point => transform(view, at);
  const cross = point(clamp(0, minX, maxX), clamp(0, minY, maxY));
  const across = [
    toPx(point(minX, cross.y)),
    add(toPx(point(maxX, cross.y)), point(0, x.hasLabels ? BAND_PX : 0)),
  ];
  const up = [
    toPx(point(cross.x, minY)),
    add(toPx(point(cross.x, maxY)), point(y.hasLabels ? -BAND_PX : 0, 0)),
  ];
  const axes = { x: { ...x, min: minX, max: maxX }, y: { ...y, min: minY, max: maxY } };
  return {
    ...drawAxes(axes, { box: boxUnder(view, extent), toPx }, locale),
    bands: [x.hasLine && boxAround(across), y.hasLine && boxAround(up)].filter((band) => !!band),
  };
}
