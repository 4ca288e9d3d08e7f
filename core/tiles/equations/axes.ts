import { extent, tickStep } from 'd3-array';
import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { typedForm } from '../../data/cells.ts';
import { choice, excerpt, type Field, flag, number, string } from '../../document/fields.ts';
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
import type { Plotted } from '../../math/plot/plot.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';
import { arrowheadPath } from '../../tile-kit/arrowhead.ts';
import { fieldAction, resizing } from '../../tile-kit/field-actions.ts';
import { type Formula, formulaLabel, formulaText, formulaWidth } from '../../tile-kit/labels.ts';
import {
  coefficientOf,
  readScaleNumber,
  type ScaleNumber,
  spellScaleNumber,
  tickFormula,
} from '../../tile-kit/number-scale.ts';
import type { PlotArea, Sketchable } from '../../tile-kit/sketch.ts';
import { type Curve, curvesOf, dataPointsOf, recolorCurveAt } from './curves.ts';
import { DEFAULT_EXTENT_STEPS, isShown, MAX_PLOT_OPERATIONS, plotShape, sketchOf } from './graph.ts';
import { drawPlayhead, playGraphAction } from './graph-sound.ts';

const MAX_STEPS = 200;
const AXIS_NUMBERS_WIDTH_PX = 40;
const MAX_SOURCES = 24;
/** How far an axis with an arrow extends beyond the grid. */
const ARROW_OVERHANG_PX = 18;
/** How far beyond the crossing of the axes a handle sits, so that it does not cover that of the other axis. */
const HANDLE_OFFSET_PX = 18;
/** The number of steps over which fitted axes spread their data. */
const FITTED_STEPS = 12;
const CAPTION_FONT = { size: 15, bold: true };
const CAPTION_HEIGHT_PX = 22;
const TICK_FONT = { size: 13, bold: false };
const ARROWS = ['both', 'positive', 'none'] as const;
const ZERO = readScaleNumber('0') as ScaleNumber;
const ONE = readScaleNumber('1') as ScaleNumber;

const axisEndField = (fallback: number): Field<number> => number(fallback, -MAX_STEPS, MAX_STEPS);
const FIELDS = {
  xMin: axisEndField(-DEFAULT_EXTENT_STEPS),
  xMax: axisEndField(DEFAULT_EXTENT_STEPS),
  yMin: axisEndField(-DEFAULT_EXTENT_STEPS),
  yMax: axisEndField(DEFAULT_EXTENT_STEPS),
  xStep: string('1'),
  yStep: string('1'),
  arrows: choice(ARROWS, 'positive'),
  trace: number(undefined),
  bestFit: flag(),
};
type AxesTile = Tile<typeof FIELDS>;
type Axis = 'x' | 'y';

interface State extends PlotArea, Sketchable {
  steps: Record<Axis, ScaleNumber>;
  curves: Curve[];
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

function derive(tile: AxesTile, ctx: Context, warn: (field: string, message: string) => void): State {
  const { inputs } = ctx;
  const [x, y] = (['xStep', 'yStep'] as const).map((field) => {
    const step = readStep(tile[field]);
    if (!step && tile[field]) warn(field, `${excerpt(tile[field])} is not a number other than 0; 1 is used.`);
    return step ?? ONE;
  }) as [ScaleNumber, ScaleNumber];
  const [left, right] = rangeOf(tile, 'x');
  const [bottom, top] = rangeOf(tile, 'y');
  if (inputs.cables.length > MAX_SOURCES)
    warn('', `Only the first ${MAX_SOURCES} tiles that are cabled to it are plotted.`);
  const area = {
    box: box(left * CELL, -top * CELL, (right - left) * CELL, (top - bottom) * CELL),
    scale: point(CELL / lengthOf(x), -CELL / lengthOf(y)),
  };
  const curves = inputs.cables
    .slice(0, MAX_SOURCES)
    .flatMap(({ from }, i) => curvesOf(from, i, tile.bestFit, ctx));
  // The graph of a hidden tile is a target for the learner to match, so it is no part of their answer.
  const answer = curves.flatMap(({ source, plots }) => (source.tile.status === 'hidden' ? [] : plots));
  return { ...area, steps: { x, y }, curves, sketch: (over = area) => sketchOf(answer, over) };
}

const tickOf = (axis: Axis, steps: number, { state, locale }: Context<State>): Formula =>
  Number.isInteger(steps)
    ? tickFormula({ start: ZERO, step: state.steps[axis], simplify: 'all' }, steps, locale)
    : [locale.number(steps * lengthOf(state.steps[axis]), 4)];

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
  const first = Math.ceil(min) + 0;
  const last = Math.floor(max);
  const all = repeat(last - first + 1, (i) => first + i);
  const widest = Math.max(
    ...[first, first + 1, last - 1, last].map((steps) => formulaWidth(tickOf(axis, steps, ctx), TICK_FONT)),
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

/** Returns a note if a table is cabled to the axes and some of it cannot be seen. */
function dataNote({ state, inputs, locale }: Context<State>): string {
  const { curves, scale } = state;
  const isUnplotted = ({ id }: Placed): boolean => !curves.some(({ source }) => source.id === id);
  if (inputs.cables.slice(0, MAX_SOURCES).some(({ from }) => isUnplotted(from)))
    return locale.t('chart.needsPairs');
  const count = dataPointsOf(curves).filter(
    ({ x, y }) => !isShown(point(x * scale.x, y * scale.y), state),
  ).length;
  return count ? locale.t('axes.outside', { number: count }) : '';
}

function drawCaptions(ctx: Context<State>): Shape[] {
  const { state, theme } = ctx;
  const { minX, maxX, minY, maxY } = state.box;
  const maxWidth = Math.max(20, maxX - minX - 24);
  const axisX = crossingOf(state).x;
  return [{ caption: dataNote(ctx), color: theme.muted }, ...state.curves]
    .filter(({ caption }) => caption)
    .slice(0, Math.floor((maxY - minY) / 2 / CAPTION_HEIGHT_PX))
    .flatMap(({ caption = '', color }, line) => {
      const width = Math.min(maxWidth, textWidth(caption, CAPTION_FONT)) + 10;
      const top = minY + 6 + line * CAPTION_HEIGHT_PX;
      // A caption that would cover the y-axis or its numbers goes to the right of it, if there is room.
      const isInTheWay = axisX < minX + width + AXIS_NUMBERS_WIDTH_PX && axisX + 8 + width <= maxX;
      const left = (isInTheWay ? axisX : minX) + 8;
      const at = point(left + width / 2, top + CAPTION_HEIGHT_PX / 2);
      return [
        path(rectPath(left, top, width, CAPTION_HEIGHT_PX, 5), { fill: faded(theme.paper, 0.85) }),
        label(caption, at, { ...CAPTION_FONT, fill: color, maxWidth }),
      ];
    });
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
    ...drawCaptions(ctx),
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
    const outwards = end === 'Min' ? -1 : 1;
    const offset = now * outwards <= 0 ? outwards * HANDLE_OFFSET_PX : 0;
    const moved = (steps: number): Record<string, number> => ({
      [`${axis}Min`]: end === 'Min' ? clamp(Math.round(steps), -MAX_STEPS, max - 1) : min,
      [`${axis}Max`]: end === 'Max' ? clamp(Math.round(steps), min + 1, MAX_STEPS) : max,
    });
    return {
      id: axis + end,
      label: ctx.locale.t(`handle.axis${end}`, { axis, number: formulaText(tickOf(axis, now, ctx)) }),
      at: axis === 'x' ? point(now * CELL + offset, cross.y) : point(cross.x, -now * CELL - offset),
      drag: (to) => moved(((axis === 'x' ? to.x : -to.y) - offset) / CELL),
      step: (by) => moved(by > 0 ? Math.floor(now + by) : Math.ceil(now + by)),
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

/** Returns the action that types one end of an axis, in the axis's own units. */
function endAction(axis: Axis, end: 'Min' | 'Max'): Action<Axes> {
  const index = end === 'Min' ? 0 : 1;
  return resizing<Axes>({
    id: `${axis}-${end.toLowerCase()}`,
    label: `action.axis${end}`,
    params: { axis },
    input: { type: 'field' },
    menu: true,
    get: ({ tile, state, ctx }) =>
      typedForm(
        Number((rangeOf(tile, axis)[index] * lengthOf(state.steps[axis])).toPrecision(8)),
        ctx.locale.decimalMark,
      ),
    run(tiles, edit, typed) {
      const { t, decimalMark } = edit.env.locale;
      const value = readScaleNumber(String(typed), decimalMark);
      for (const { id, tile, state } of tiles) {
        const steps = value ? round(lengthOf(value) / lengthOf(state.steps[axis]), 6) : Number.NaN;
        const [min = 0, max = 0] = rangeOf(tile, axis).with(index, steps);
        if (!(max - min >= 1 && Math.abs(steps) <= MAX_STEPS))
          edit.refuse(t('axes.badEnd', { limit: MAX_STEPS }));
        edit.update(id, { [`${axis}Min`]: min, [`${axis}Max`]: max });
      }
    },
  });
}

/** Returns the fields that show all the data, and leave the top left corner of the grid where it is. */
function fittedToData({ tile, state }: Axes): Fields {
  const points = dataPointsOf(state.curves);
  const fitted = (axis: Axis): { step: string; min: number; max: number } => {
    const [least = 0, high = 0] = extent(points, (value) => value[axis]);
    const low = least > 0 && least <= high / 2 ? 0 : least;
    // The ends are counted in steps from the origin, so data that is far from it needs longer steps.
    const span = Math.max(high - low, (2 * FITTED_STEPS * Math.max(-low, high)) / MAX_STEPS) || 1;
    const step = tickStep(0, span, FITTED_STEPS);
    return { step: String(step), min: low && Math.ceil(low / step) - 1, max: Math.floor(high / step) + 1 };
  };
  const across = fitted('x');
  const up = fitted('y');
  return {
    xStep: across.step,
    xMin: across.min,
    xMax: across.max,
    yStep: up.step,
    yMin: up.min,
    yMax: up.max,
    x: tile.x + state.box.minX - across.min * CELL,
    y: tile.y + state.box.minY + up.max * CELL,
  };
}

const haveData = (tiles: readonly Axes[]): boolean =>
  tiles.every(({ state }) => dataPointsOf(state.curves).length);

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
    const text = ctx.locale.t(graphs ? 'tile.axes.graphs' : 'tile.axes.empty', { x, y, graphs });
    return [text, dataNote(ctx)].filter(Boolean).join('. ');
  },
  handles: (tile, ctx) => [
    ...(tile.trace === undefined ? [] : [traceHandle(tile, ctx)]),
    ...rangeHandles(tile, ctx, 'x'),
    ...rangeHandles(tile, ctx, 'y'),
  ],
  actions: [
    {
      ...fieldAction('bestFit', { id: 'best-fit', label: 'action.best-fit', input: { type: 'toggle' } }),
      applies: haveData,
    },
    resizing<Axes>({
      id: 'fit-data',
      label: 'action.fit-data',
      menu: true,
      applies: haveData,
      run(tiles, edit) {
        for (const placed of tiles) {
          edit.update(placed.id, fittedToData(placed));
          edit.effects.push({ type: 'reveal', id: placed.id });
        }
      },
    }),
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
    ...(['x', 'y'] as const).flatMap((axis) => [endAction(axis, 'Min'), endAction(axis, 'Max')]),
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
      from({ state }) {
        const { plots, series } = (state ?? {}) as Partial<Plotted>;
        return !!(plots ?? series);
      },
      refusal: 'cable.needs-equation',
    },
  },
  editing: {
    onDoubleClick(self, at, edit) {
      const { state } = self as Axes;
      recolorCurveAt(state.curves, state, at, edit);
    },
  },
  palette: [
    { section: 'axes', data: {} },
    { section: 'axes', data: { xMin: 0, yMin: 0, xMax: 10, yMax: 10 } },
    { section: 'axes', data: { xStep: '1/4π', yStep: '0.5', yMin: -4, yMax: 4 } },
    { section: 'charts', data: { xMin: 0, yMin: 0, xMax: 12, yMax: 12 } },
  ],
});
