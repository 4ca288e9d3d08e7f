// Draws plots on axes.

import { repeat } from '../../base/arrays.ts';
import { spend } from '../../base/work.ts';
import { type Color, faded } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import { boxAround, encloses, heightOf, widthOf } from '../../geometry/box.ts';
import { circlePath, polygonPath, polylinePath } from '../../geometry/path.ts';
import { type Point, point, round } from '../../geometry/point.ts';
import { contourOf } from '../../math/plot/contour.ts';
import type { Plot } from '../../math/plot/plot.ts';
import { regionOf } from '../../math/plot/region.ts';
import { sampleFunction } from '../../math/plot/sample.ts';
import type { PlotArea, Sketch } from '../../tile-kit/sketch.ts';

/** The number of steps that new axes extend in each direction. */
export const DEFAULT_EXTENT_STEPS = 8;
/**
 * The number of operations that all plots on one pair of axes share, so that a slider still moves them
 * smoothly.
 */
export const MAX_PLOT_OPERATIONS = 1_500_000;
const MAX_CALLS = 40_000;
const MIN_CALLS = 400;
const CALL_COST = 0.5;
const OPERATION_COST = 0.02;
const DOT_RADIUS_PX = 4;
/** The number of rows, and of columns, of the grid on which a sketch tests inequalities. */
const SHADING_NODES = 12;

const COLORS = ['red', 'blue', 'green', 'yellow', 'teal', 'purple'] as const;
export const curveColor = (index: number, theme: Theme): Color =>
  theme[COLORS[index % COLORS.length] ?? 'red'];

export const nextCurveColor = (color: Color, theme: Theme): Color =>
  curveColor(COLORS.findIndex((name) => theme.textColor(theme[name]) === color) + 1, theme);

export const isShown = (p: Point, { box }: PlotArea): boolean => encloses(box, boxAround([p]));

function linesOf(plot: Plot & { type: 'function' }, { box, scale }: PlotArea, calls: number): Point[][] {
  const across = { min: box.minX, max: box.maxX };
  const up = { min: box.minY, max: box.maxY };
  if (plot.gives === 'y')
    return sampleFunction(
      counted(plot, (x) => plot.f(x / scale.x) * scale.y),
      across,
      up,
      calls,
    );
  const sideways = sampleFunction(
    counted(plot, (y) => plot.f(y / scale.y) * scale.x),
    up,
    across,
    calls,
  );
  return sideways.map((line) => line.map(({ x, y }) => point(y, x)));
}

function traceOf(
  plot: Plot & { type: 'function' | 'curve' },
  area: PlotArea,
  calls: number,
): { lines: Point[][]; dots: Point[] } {
  const { box, scale } = area;
  return plot.type === 'curve'
    ? contourOf(
        counted(plot, (p) => plot.f(p.x / scale.x, p.y / scale.y)),
        box,
        calls,
        plot.hasClosedDomain,
      )
    : { lines: linesOf(plot, area, calls), dots: [] };
}

const callsFor = (cost: number, work: number): number =>
  Math.min(MAX_CALLS, Math.max(MIN_CALLS, work / cost));

/** Wraps a function of a plot, so that each call counts as work. */
function counted<A, R>({ cost }: { cost: number }, f: (at: A) => R): (at: A) => R {
  const units = CALL_COST + cost * OPERATION_COST;
  return (at) => {
    spend(units);
    return f(at);
  };
}

export function sketchOf(plots: readonly Plot[], { box, scale }: PlotArea): Sketch {
  const area = { box, scale };
  const traced = (isDashed: boolean): Point[][] =>
    plots
      .flatMap((plot) =>
        'dashed' in plot && plot.dashed === isDashed
          ? traceOf(plot, area, callsFor(plot.cost, MAX_PLOT_OPERATIONS / plots.length)).lines
          : [],
      )
      .map((line) => line.map(({ x, y }) => point(round(x, 1), round(y, 1))));
  // The nodes are set off by odd amounts, so that no usual boundary runs through one.
  const shading = repeat(SHADING_NODES ** 2, (node) => {
    const x = box.minX + (((node % SHADING_NODES) + 0.4137) * widthOf(box)) / SHADING_NODES;
    const y = box.minY + ((Math.floor(node / SHADING_NODES) + 0.5419) * heightOf(box)) / SHADING_NODES;
    return plots.filter((plot) => plot.type === 'region' && plot.holds(x / scale.x, y / scale.y)).length;
  });
  const points = plots.flatMap((plot) => (plot.type === 'points' ? plot.points : []));
  return { area, points, solid: traced(false), dashed: traced(true), shading };
}

export function plotShape(plot: Plot, frame: PlotArea, color: Color, work: number): Shape {
  const { box, scale } = frame;
  if (plot.type === 'points') {
    const shown = plot.points
      .map(({ x, y }) => point(x * scale.x, y * scale.y))
      .filter((p) => isShown(p, frame));
    return path(shown.map((p) => circlePath(5, p)).join(''), { fill: color });
  }
  const calls = callsFor(plot.cost, work);
  if (plot.type === 'region') {
    const polygons = regionOf(
      counted(plot, (p) => plot.holds(p.x / scale.x, p.y / scale.y)),
      box,
      calls,
    );
    return path(polygons.map(polygonPath).join(''), { fill: faded(color, 0.18) });
  }
  const { lines, dots } = traceOf(plot, frame, calls);
  const stroke = { stroke: color, width: 2.5 };
  const curve = path(lines.map(polylinePath).join(''), { ...stroke, dash: plot.dashed ? [7, 7] : undefined });
  if (!dots.length) return curve;
  // A point that a strict inequality leaves out is hollow.
  const circles = dots.map((p) => circlePath(DOT_RADIUS_PX, p)).join('');
  return group([curve, path(circles, plot.dashed ? stroke : { ...stroke, fill: color })]);
}
