// Plots the functions of a graph, and fits its axes. Only views import this file.
import { extent, nice } from 'd3-array';
import { repeat } from '../../../base/arrays.ts';
import { type PathShape, walk } from '../../../drawing/shapes.ts';
import { shifted } from '../../../geometry/box.ts';
import { ORIGIN, times } from '../../../geometry/point.ts';
import type { Locale } from '../../../locales/locale.ts';
import { unlessError } from '../../../math/errors/error.ts';
import { substitute, variable } from '../../../math/evaluate.ts';
import { argsOf, isStatement, named, number, op } from '../../../math/expression.ts';
import { isCoordinate } from '../../../math/names.ts';
import { speak } from '../../../math/notation/speak.ts';
import { type Plot, plotsOf } from '../../../math/plot/plot.ts';
import { notationOf } from '../../../math/print.ts';
import { fractionOf } from '../../../math/value.ts';
import { plotShape } from '../../../tiles/equations/graph.ts';
import type { Words } from '../../expressions/evaluate.ts';
import { resultOf, type Values } from '../../variables.ts';
import { type Axes, type Plane, planeOf, type Range } from '../axes.ts';
import { labelWidth, ticksOf } from '../axes-drawing.ts';
import { expressionIn } from './equation-text.ts';
import type { Graph } from './graph.ts';

export interface Curve {
  plots: Plot[];
  description: string;
}

/** Path data, in px from the origin of the axes. */
export interface Stroke {
  key: string;
  /** The index of the function. */
  series: number;
  d: string;
  kind: 'line' | 'dashed' | 'region' | 'dots';
}

const DEFAULT_RANGE: Range = { min: -5, max: 5 };
const FIT_SAMPLES = 101;
/** A pole must not flatten the rest of a graph, so this many samples at each end may be left out of view. */
const FIT_OUTLIERS = 5;
const MIN_PADDING_PX = 8;
const NUMBER_ROOM_PX = 24;
/** A lesson may show many graphs, so each gets less work than a pad's axes do. */
const MAX_OPERATIONS = 300_000;

/** A function that has no graph with these values has no plots. */
export function curvesOf({ functions }: Graph, values: Values, locale: Locale, geometry?: Words): Curve[] {
  return functions.map(({ text, words, captures }) => {
    const captured = new Map(
      captures.map(([name, source]) => [name, resultOf(source, values, locale, geometry)]),
    );
    const curve = unlessError((): Curve => {
      const expr = substitute(expressionIn(text, words), (name) => {
        const value = isCoordinate(name) ? undefined : (captured.get(name) ?? values.get(name));
        return typeof value === 'number' && Number.isFinite(value)
          ? variable(number(fractionOf(value)))
          : undefined;
      });
      const whole = isStatement(expr) || argsOf(expr, 'Tuple') ? expr : op('Equal', named('y'), expr);
      return { plots: plotsOf(expr), description: speak(notationOf(whole), locale) };
    });
    return curve ?? { plots: [], description: '' };
  });
}

/** Returns the value of y on a curve, which is NaN where it has none. */
export function valueAt({ plots }: Curve, x: number): number {
  const [plot, other] = plots;
  return plot?.type === 'function' && plot.gives === 'y' && !other ? plot.f(x) : Number.NaN;
}

function fittedRange(curves: Curve[], { min, max }: Range): Range {
  const samples = curves
    .flatMap((curve) =>
      repeat(FIT_SAMPLES, (i) => valueAt(curve, min + ((max - min) * i) / (FIT_SAMPLES - 1))),
    )
    .filter((y) => Math.abs(y) < 1e15)
    .sort((a, b) => a - b);
  const [low = 0, high = 0] = extent([0, ...samples.slice(FIT_OUTLIERS, -FIT_OUTLIERS)]);
  const reach = (high - low) / 2;
  const [from, to] = nice(
    Math.max(low - reach, Math.min(0, samples[0] ?? 0)),
    Math.min(high + reach, Math.max(0, samples.at(-1) ?? 0)),
    6,
  );
  return to - from > 1e-9 ? { min: from, max: to } : DEFAULT_RANGE;
}

/** With no function to fit, an axis that has no range has no scale either, and so shows no numbers. */
export function axesOf({ ranges, styles, functions }: Graph, curves: Curve[]): Axes {
  const unscaled = { min: 0, max: 1, step: 2, hasLabels: false, hasGrid: false };
  const x = ranges.x ?? (functions.length ? DEFAULT_RANGE : unscaled);
  const y = ranges.y ?? (functions.length ? fittedRange(curves, x) : unscaled);
  return { x: { ...styles.x, ...x }, y: { ...styles.y, ...y } };
}

/** Lays a graph out at a size, with at least the padding that its numbers need. */
export function layOut(graph: Graph, axes: Axes, width: number, height: number, locale: Locale): Plane {
  const [top = 0, right = 0, bottom = 0, left = 0] = graph.padding.map((px) =>
    Math.max(MIN_PADDING_PX, (px * width) / graph.width),
  );
  const { x, y } = axes;
  const across = ticksOf(x, width, true, locale).map(({ text }) => labelWidth(text));
  const up = Math.max(0, ...ticksOf(y, height, false, locale).map(({ text }) => labelWidth(text)));
  const leftOfAxis = (Math.max(0, -x.min) / (x.max - x.min)) * (width - up - right);
  const belowAxis = (Math.max(0, -y.min) / (y.max - y.min)) * (height - NUMBER_ROOM_PX - top);
  return planeOf(axes, width, height, [
    top,
    Math.max(right, Math.max(0, ...across) / 2),
    Math.max(bottom, x.hasLabels ? NUMBER_ROOM_PX - belowAxis : 0),
    Math.max(left, (across[0] ?? 0) / 2, up + MIN_PADDING_PX - leftOfAxis),
  ]);
}

function kindOf({ fill, dash }: PathShape, { type }: Plot): Stroke['kind'] {
  if (type === 'region') return 'region';
  if (fill) return 'dots';
  return dash ? 'dashed' : 'line';
}

export function strokesOf(curves: Curve[], { box, scale, toPx }: Plane): Stroke[] {
  const area = { box: shifted(box, times(toPx(ORIGIN), -1)), scale };
  const work = MAX_OPERATIONS / curves.flatMap(({ plots }) => plots).length;
  // The colours come from the style sheet, so the one given here is never seen.
  return curves.flatMap(({ plots }, series) =>
    plots.flatMap((plot, index) =>
      [...walk([plotShape(plot, area, '#000000', work)])]
        .filter((shape) => shape.type === 'path')
        .map((shape, part) => ({
          key: `${series} ${index} ${part}`,
          series,
          d: shape.d,
          kind: kindOf(shape, plot),
        })),
    ),
  );
}
