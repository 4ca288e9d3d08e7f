import { repeat } from '../../base/arrays.ts';
import { clamp } from '../../base/numbers.ts';
import { choice, excerpt, type Field, integer, number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { type Color, faded, mix } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { box, cornersOf } from '../../geometry/box.ts';
import { IDENTITY } from '../../geometry/matrix.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { ORIGIN, type Point, point, round } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import type { Plot, Plotted } from '../../math/plot/plot.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';
import { arrowheadPath } from '../../tile-kit/arrowhead.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { type Formula, formulaLabel, formulaText, formulaWidth } from '../../tile-kit/labels.ts';
import {
  coefficientOf,
  readScaleNumber,
  type ScaleNumber,
  spellScaleNumber,
  tickFormula,
} from '../../tile-kit/number-scale.ts';
import {
  curveColor,
  DEFAULT_EXTENT_STEPS,
  isShown,
  MAX_PLOT_OPERATIONS,
  type PlotArea,
  plotShape,
} from './graph.ts';
import { drawPlayhead, playGraphAction } from './graph-sound.ts';

const MAX_STEPS = 200;
const MAX_SOURCES = 24;
/** How far an axis with an arrow extends beyond the grid. */
const ARROW_OVERHANG_PX = 18;
const TICK_FONT = { size: 13, bold: false };
const ARROWS = ['both', 'positive', 'none'] as const;
const ZERO = readScaleNumber('0') as ScaleNumber;
const ONE = readScaleNumber('1') as ScaleNumber;

const axisEndField = (fallback: number): Field<number> => integer(fallback, -MAX_STEPS, MAX_STEPS);
const FIELDS = {
  xMin: axisEndField(-DEFAULT_EXTENT_STEPS),
  xMax: axisEndField(DEFAULT_EXTENT_STEPS),
  yMin: axisEndField(-DEFAULT_EXTENT_STEPS),
  yMax: axisEndField(DEFAULT_EXTENT_STEPS),
  xStep: string('1'),
  yStep: string('1'),
  arrows: choice(ARROWS, 'positive'),
  trace: number(undefined),
};
type AxesTile = Tile<typeof FIELDS>;
type Axis = 'x' | 'y';

interface State extends PlotArea {
  steps: Record<Axis, ScaleNumber>;
  curves: { plots: readonly Plot[]; color: Color; description: string }[];
}
type Axes = Placed<AxesTile, State>;

const lengthOf = (step: ScaleNumber): number => coefficientOf(step).valueOf() * (step.pi ? Math.PI : 1);
const readStep = (text: string, decimalMark?: string): ScaleNumber | undefined => {
  const step = readScaleNumber(text, decimalMark);
  return step && lengthOf(step) ? step : undefined;
};

/**
 * Returns the lower and upper end of an axis, in steps. They may be stored in either order, and are at least
 * one step apart.
 */
function rangeOf(tile: AxesTile, axis: Axis): [number, number] {
  const ends = [tile[`${axis}Min`], tile[`${axis}Max`]];
  return [Math.min(...ends), Math.max(...ends, Math.min(...ends) + 1)];
}

function derive(
  tile: AxesTile,
  { inputs, theme }: Context,
  warn: (field: string, message: string) => void,
): State {
  const [x, y] = (['xStep', 'yStep'] as const).map((field) => {
    const step = readStep(tile[field]);
    if (!step && tile[field]) warn(field, `${excerpt(tile[field])} is not a number other than 0; 1 is used.`);
    return step ?? ONE;
  }) as [ScaleNumber, ScaleNumber];
  const [left, right] = rangeOf(tile, 'x');
  const [bottom, top] = rangeOf(tile, 'y');
  if (inputs.cables.length > MAX_SOURCES)
    warn('', `Only the first ${MAX_SOURCES} tiles that are cabled to it are plotted.`);
  return {
    steps: { x, y },
    box: box(left * CELL, -top * CELL, (right - left) * CELL, (top - bottom) * CELL),
    scale: point(CELL / lengthOf(x), -CELL / lengthOf(y)),
    curves: inputs.cables.slice(0, MAX_SOURCES).map(({ from }, i) => ({
      plots: (from.state as Partial<Plotted> | undefined)?.plots?.() ?? [],
      color: theme.textColor(from.tile.color ?? curveColor(i, theme)),
      description: from.tile.status === 'hidden' ? '' : from.description,
    })),
  };
}

const tickOf = (axis: Axis, steps: number, { state, locale }: Context<State>): Formula =>
  tickFormula({ start: ZERO, step: state.steps[axis], simplify: 'all' }, steps, locale);

/**
 * Returns the point where the axes cross: the origin, or the nearest point of the edge if that is out of
 * range.
 */
const crossingOf = ({ box: { minX, maxX, minY, maxY } }: PlotArea): Point =>
  point(clamp(0, minX, maxX), clamp(0, minY, maxY));

function drawAxis(tile: AxesTile, ctx: Context<State>, axis: Axis): { grid: string; shapes: Shape[] } {
  const { state, theme, options } = ctx;
  const ink = theme.textColor(tile.color);
  const cross = crossingOf(state);
  const [min, max] = rangeOf(tile, axis);
  const along = (px: number, off = 0): Point =>
    axis === 'x' ? point(px, cross.y + off) : point(cross.x - off, -px);
  const all = repeat(max - min + 1, (i) => min + i);
  const widest = Math.max(
    ...[min, min + 1, max - 1, max].map((steps) => formulaWidth(tickOf(axis, steps, ctx), TICK_FONT)),
  );
  const isStacked = tickOf(axis, 1, ctx).some((part) => typeof part !== 'string');
  const room = axis === 'x' ? widest + 5 : isStacked ? CELL + 1 : 0;
  const every = [1, 2, 4, 5, 10].find((count) => count * CELL >= room) ?? 20;
  const labelled = options.noLabels
    ? []
    : all.filter((steps) => steps % every === 0 && (steps || cross.x || cross.y));
  const hasStart = tile.arrows === 'both';
  const hasEnd = tile.arrows !== 'none';
  const start = min * CELL - (hasStart ? ARROW_OVERHANG_PX : 0);
  const end = max * CELL + (hasEnd ? ARROW_OVERHANG_PX : 0);
  const facing = axis === 'x' ? 0 : -90;
  const { minX, maxX, minY, maxY } = state.box;
  const rule = (px: number): string =>
    axis === 'x' ? linePath(point(px, minY), point(px, maxY)) : linePath(point(minX, -px), point(maxX, -px));
  const ticks = all.map((steps) => linePath(along(steps * CELL, -3), along(steps * CELL, 3))).join('');
  return {
    grid: all.map((steps) => rule(steps * CELL)).join(''),
    shapes: [
      path(linePath(along(start + (hasStart ? 6 : 0)), along(end - (hasEnd ? 6 : 0))) + ticks, {
        stroke: ink,
        width: 1.5,
      }),
      path(
        (hasEnd ? arrowheadPath(along(end), facing) : '') +
          (hasStart ? arrowheadPath(along(start), facing + 180) : ''),
        { fill: ink },
      ),
      ...labelled.flatMap((steps) => {
        const style = {
          ...TICK_FONT,
          fill: ink,
          maxWidth: 100,
          ...(axis === 'y' && { align: 'end' as const }),
        };
        return formulaLabel(
          tickOf(axis, steps, ctx),
          along(steps * CELL, axis === 'y' ? 7 : isStacked ? 18 : 13),
          style,
        );
      }),
      ...(options.noLabels
        ? []
        : [label(axis, along(max * CELL + 12, -14), { size: 16, fill: ink, italic: true })]),
    ],
  };
}

/** Returns the points at which the traced x meets the graphs of functions. */
function tracedPoints(
  { trace }: AxesTile,
  { state, locale }: Context<State>,
): { at: Point; text: string; color: Color }[] {
  if (trace === undefined) return [];
  const digits = (scale: number): number => clamp(Math.ceil(Math.log10(Math.abs(scale))), 2, 12);
  const separator = locale.decimalMark === ',' ? '; ' : ', ';
  return state.curves.flatMap(({ plots, color }) =>
    plots.flatMap((plot) => {
      const y = plot.type === 'function' && plot.gives === 'y' ? plot.f(trace) : Number.NaN;
      const at = point(trace * state.scale.x, y * state.scale.y);
      const text = `(${locale.number(trace, digits(state.scale.x))}${separator}${locale.number(y, digits(state.scale.y))})`;
      return Number.isFinite(y) && isShown(at, state) ? [{ at, text, color }] : [];
    }),
  );
}

const traceX = ({ trace = 0 }: AxesTile, { box: { minX, maxX }, scale }: PlotArea): number =>
  clamp(trace * scale.x, minX, maxX);

function drawTrace(tile: AxesTile, ctx: Context<State>): Shape[] {
  const { state, theme } = ctx;
  if (tile.trace === undefined) return [];
  const x = traceX(tile, state);
  return [
    path(linePath(point(x, state.box.minY), point(x, state.box.maxY)), {
      stroke: theme.muted,
      width: 1.5,
      dash: [4, 5],
    }),
    path(circlePath(7, point(x, crossingOf(state).y)), { fill: theme.paper, stroke: theme.ink, width: 3 }),
    ...tracedPoints(tile, ctx).flatMap(({ at, text, color }) => {
      const width = textWidth(text, { size: 14, bold: true }) + 12;
      const left = at.x + width + 10 > state.box.maxX ? at.x - width - 10 : at.x + 10;
      return [
        path(circlePath(5.5, at), { fill: color, stroke: theme.paper, width: 1.5 }),
        path(rectPath(left, at.y - 11, width, 22, 6), { fill: color }),
        label(text, point(left + width / 2, at.y), { size: 14, fill: theme.on(color) }),
      ];
    }),
  ];
}

function draw(tile: AxesTile, ctx: Context<State>): Shape[] {
  const { state, theme } = ctx;
  const both = [drawAxis(tile, ctx, 'x'), drawAxis(tile, ctx, 'y')];
  const frame = polygonPath(cornersOf(state.box));
  const work = MAX_PLOT_OPERATIONS / state.curves.reduce((count, { plots }) => count + plots.length, 0);
  const shapesOf = (dots: boolean): Shape[] =>
    state.curves.flatMap(({ plots, color }) =>
      plots
        .filter((plot) => (plot.type === 'points') === dots)
        .map((plot) => plotShape(plot, state, color, work)),
    );
  return [
    path(frame, { fill: faded(theme.paper, 0.85) }),
    path(both.map(({ grid }) => grid).join(''), { stroke: mix(theme.ink, theme.paper, 0.86) }),
    ...both.flatMap(({ shapes }) => shapes),
    group(shapesOf(false), IDENTITY, frame),
    ...shapesOf(true),
    ...drawTrace(tile, ctx),
    ...drawPlayhead(ctx),
  ];
}

function rangeHandles(tile: AxesTile, ctx: Context<State>, axis: Axis): Handle[] {
  const cross = crossingOf(ctx.state);
  const [min, max] = rangeOf(tile, axis);
  return (['Min', 'Max'] as const).map((end) => {
    const now = end === 'Min' ? min : max;
    const moved = (steps: number): Record<string, number> => ({
      [`${axis}Min`]: end === 'Min' ? clamp(Math.round(steps), -MAX_STEPS, max - 1) : min,
      [`${axis}Max`]: end === 'Max' ? clamp(Math.round(steps), min + 1, MAX_STEPS) : max,
    });
    return {
      id: axis + end,
      label: ctx.locale.t(`handle.axis${end}`, { axis, number: formulaText(tickOf(axis, now, ctx)) }),
      at: axis === 'x' ? point(now * CELL, cross.y) : point(cross.x, -now * CELL),
      drag: (to) => moved((axis === 'x' ? to.x : -to.y) / CELL),
      step: (by) => moved(now + by),
    };
  });
}

function traceHandle(tile: AxesTile, ctx: Context<State>): Handle {
  const { state, locale } = ctx;
  const at = point(traceX(tile, state), crossingOf(state).y);
  // The trace moves in tenths of a step.
  const moved = (px: number): { trace: number } => ({
    trace: Number(
      ((round(clamp(px, state.box.minX, state.box.maxX) / CELL, 1) * CELL) / state.scale.x).toPrecision(14),
    ),
  });
  return {
    id: 'trace',
    label: locale.t('handle.trace', {
      x: tile.trace ?? 0,
      points: locale.list(tracedPoints(tile, ctx).map(({ text }) => text)),
    }),
    at,
    area: circlePoints(22, at),
    drag: (to, from) => moved(at.x + to.x - from.x),
    step: (by) => moved(at.x + (by * CELL) / 10),
  };
}

function stepAction(axis: Axis): Action<Axes> {
  return {
    id: `${axis}-step`,
    label: `action.${axis}-step`,
    input: { type: 'field' },
    get: ({ state, ctx }) => spellScaleNumber(state.steps[axis], ctx.locale.decimalMark),
    run(tiles, edit, typed) {
      const { locale } = edit.env;
      const step = readStep(String(typed), locale.decimalMark) ?? edit.refuse(locale.t('axes.badStep'));
      for (const { id } of tiles) edit.update(id, { [`${axis}Step`]: spellScaleNumber(step) });
    },
  };
}

export const axes = defineTile({
  name: 'axes',
  label: 'tile.axes',
  fields: FIELDS,
  derive,
  outline: (_, { state }) => cornersOf(state.box),
  draw,
  describe(tile, ctx) {
    const [x = '', y = ''] = (['x', 'y'] as const).map((axis) => {
      const [min = '', max = ''] = rangeOf(tile, axis).map((steps) => formulaText(tickOf(axis, steps, ctx)));
      return ctx.locale.t('tile.axes.range', { axis, min, max });
    });
    const graphs = ctx.state.curves
      .flatMap(({ plots, description }) => (plots.length && description) || [])
      .join('; ');
    return ctx.locale.t(graphs ? 'tile.axes.graphs' : 'tile.axes.empty', { x, y, graphs });
  },
  handles: (tile, ctx) => [
    ...(tile.trace === undefined ? [] : [traceHandle(tile, ctx)]),
    ...rangeHandles(tile, ctx, 'x'),
    ...rangeHandles(tile, ctx, 'y'),
  ],
  actions: [
    {
      id: 'trace',
      label: 'action.trace',
      input: { type: 'toggle' },
      get: ({ tile }) => tile.trace !== undefined,
      run(tiles, edit, on) {
        for (const { id, state } of tiles)
          edit.update(id, {
            trace: on ? clamp(CELL, state.box.minX, state.box.maxX) / state.scale.x : undefined,
          });
      },
    },
    stepAction('x'),
    stepAction('y'),
    playGraphAction,
    fieldAction('arrows', {
      id: 'arrows',
      label: 'action.line-arrows',
      menu: true,
      input: { type: 'choice', options: ARROWS.map((value) => ({ value, label: `line-arrows.${value}` })) },
    }),
  ],
  appearance: {
    layer: 'back',
    // The margin leaves room for labels, which lie outside the grid when an axis runs along its edge.
    margin: () => 110,
  },
  snapping: { points: () => [ORIGIN] },
  movement: { rotates: false },
  wiring: {
    ports: (tile) => [
      {
        id: 'in',
        direction: 'in',
        many: true,
        at: point(rangeOf(tile, 'x')[0] * CELL, -rangeOf(tile, 'y')[1] * CELL),
      },
    ],
    reads: {
      from: ({ state }) => !!(state as Partial<Plotted> | undefined)?.plots,
      refusal: 'cable.needs-equation',
    },
  },
  palette: [
    { section: 'axes', data: {} },
    { section: 'axes', data: { xMin: 0, yMin: 0, xMax: 10, yMax: 10 } },
    { section: 'axes', data: { xStep: '1/4π', yStep: '0.5', yMin: -4, yMax: 4 } },
  ],
});
