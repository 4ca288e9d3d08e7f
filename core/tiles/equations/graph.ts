// Draws plots on axes.

import { type Color, faded } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import { type Box, boxAround, encloses } from '../../geometry/box.ts';
import { circlePath, polygonPath, polylinePath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import { contourOf } from '../../math/plot/contour.ts';
import type { Plot } from '../../math/plot/plot.ts';
import { regionOf } from '../../math/plot/region.ts';
import { sampleFunction } from '../../math/plot/sample.ts';

/** The number of steps that new axes extend in each direction. */
export const DEFAULT_EXTENT_STEPS = 8;
/**
 * The number of operations that all plots on one pair of axes share, so that a slider still moves them
 * smoothly.
 */
export const MAX_PLOT_OPERATIONS = 1_500_000;
const MAX_CALLS = 40_000;
const MIN_CALLS = 400;
const DOT_RADIUS_PX = 4;

/** The part of the plane that is shown. */
export interface PlotArea {
  /** The box of the grid in px. The origin of the axes is at (0, 0). */
  box: Box;
  /** The px per unit along each axis. `y` is negative, because y increases downwards on the screen. */
  scale: Point;
}

const COLORS = ['red', 'blue', 'green', 'yellow', 'teal', 'purple'] as const;
export const curveColor = (index: number, theme: Theme): Color =>
  theme[COLORS[index % COLORS.length] ?? 'red'];

export const isShown = (p: Point, { box }: PlotArea): boolean => encloses(box, boxAround([p]));

function linesOf(plot: Plot & { type: 'function' }, { box, scale }: PlotArea, calls: number): Point[][] {
  const across = { min: box.minX, max: box.maxX };
  const up = { min: box.minY, max: box.maxY };
  if (plot.gives === 'y') return sampleFunction((x) => plot.f(x / scale.x) * scale.y, across, up, calls);
  const sideways = sampleFunction((y) => plot.f(y / scale.y) * scale.x, up, across, calls);
  return sideways.map((line) => line.map(({ x, y }) => point(y, x)));
}

export function plotShape(plot: Plot, frame: PlotArea, color: Color, work: number): Shape {
  const { box, scale } = frame;
  if (plot.type === 'points') {
    const shown = plot.points
      .map(({ x, y }) => point(x * scale.x, y * scale.y))
      .filter((p) => isShown(p, frame));
    return path(shown.map((p) => circlePath(5, p)).join(''), { fill: color });
  }
  const calls = Math.min(MAX_CALLS, Math.max(MIN_CALLS, work / plot.cost));
  if (plot.type === 'region') {
    const polygons = regionOf((p) => plot.holds(p.x / scale.x, p.y / scale.y), box, calls);
    return path(polygons.map(polygonPath).join(''), { fill: faded(color, 0.18) });
  }
  const { lines, dots } =
    plot.type === 'curve'
      ? contourOf((p) => plot.f(p.x / scale.x, p.y / scale.y), box, calls, plot.hasClosedDomain)
      : { lines: linesOf(plot, frame, calls), dots: [] };
  const stroke = { stroke: color, width: 2.5 };
  const curve = path(lines.map(polylinePath).join(''), { ...stroke, dash: plot.dashed ? [7, 7] : undefined });
  if (!dots.length) return curve;
  // A point that a strict inequality leaves out is hollow.
  const circles = dots.map((p) => circlePath(DOT_RADIUS_PX, p)).join('');
  return group([curve, path(circles, plot.dashed ? stroke : { ...stroke, fill: color })]);
}
