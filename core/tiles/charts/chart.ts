// `chart`, `pie-chart` and `box-whisker` are one tile under three names, each with its own default kind and
// size.

import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { typedForm } from '../../data/cells.ts';
import { choice, flag, number, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { mix } from '../../drawing/color.ts';
import { path } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { type Definition, defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { box, grown } from '../../geometry/box.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import type { MessageKey } from '../../locales/locale.ts';
import { label } from '../../text/label.ts';
import { colorList } from '../../tile-kit/color-list.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { type ChosenColors, recolorHandle, seriesColor } from '../../tile-kit/series-colors.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';
import { isTable } from '../../tile-kit/tables/sheet.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';
import { createCache } from './cache.ts';
import { emptyFrame, exampleChart } from './empty-chart.ts';
import { type Content, contentOf, KINDS, type Kind, LAYOUTS } from './figure.ts';
import type { ChartContext, ChartDrawing } from './frame.ts';
import { ROW_HEIGHT_PX, socket } from './table-drawing.ts';

const MIN_WIDTH_PX = 150;
const MIN_HEIGHT_PX = 100;
const MAX_SIDE_PX = 4000;
const PADDING_PX = 14;
const PORT = point(0, ROW_HEIGHT_PX / 2);
/** A pie chart's height, as a share of its width. */
const PIE_ASPECT = 5 / 7;

const SHARED_FIELDS = {
  layout: choice(LAYOUTS, 'grouped'),
  colors: string(''),
  colorBy: choice(['series', 'row'], undefined),
  bestFit: flag(),
  binWidth: number(undefined, 0),
};

type ChartTile = Tile<typeof SHARED_FIELDS> & { kind: Kind; width: number; height?: number };

interface State extends ChartDrawing, Omit<Content, 'draw'> {
  colorsRows?: boolean;
  colors: ChosenColors;
}
type Chart = Placed<ChartTile, State>;

const heightOfChart = ({ width, height }: ChartTile): number => height ?? Math.round(width * PIE_ASPECT);
const hasAxes = ({ kind }: ChartTile): boolean => ['column', 'row', 'line', 'area'].includes(kind);

const cachedFigure = createCache<ChartDrawing>();

function derive(tile: ChartTile, ctx: Context, warn: (field: string, message: string) => void): State {
  const { theme, locale } = ctx;
  const colors = colorList(tile.colors, 50, warn);
  const table = ctx.inputs.cables.map(({ from }) => from).find(isTable);
  const { draw, ...content }: Content = table
    ? contentOf(table.state, tile, locale)
    : { description: locale.t('chart.unplugged') };
  const { description, hasLoneBars } = content;
  const inherited = tile.color || tile.colors ? undefined : table?.state.rowColors;
  const colorsRows = !!hasLoneBars && (tile.colorBy ? tile.colorBy === 'row' : !!inherited);
  const isByRow = colorsRows || tile.kind === 'pie' || tile.kind === 'donut';
  const shown = (isByRow && inherited) || [tile.color ?? colors[0], ...colors.slice(1)];
  const area = grown(box(0, 0, tile.width, heightOfChart(tile)), -PADDING_PX);
  const colorOf: ChartContext['colorOf'] = (index) => seriesColor(shown, index, theme);
  const canvas: ChartContext = { ...ctx, area, colorOf, colorsRows };
  if (draw) {
    const dependencies = [theme, area.maxX, area.maxY, shown.join(), colorsRows];
    return { ...cachedFigure(draw, dependencies, () => draw(canvas)), ...content, colors: shown, colorsRows };
  }
  const style = { size: 16, bold: false, fill: theme.muted, maxWidth: tile.width - 2 * PADDING_PX };
  const shapes = [
    ...(table ? emptyFrame : exampleChart)(tile.kind, grown({ ...area, maxY: area.maxY - 22 }, -6), canvas),
    label(description, point(tile.width / 2, area.maxY - 6), style),
  ];
  return { shapes, keys: [], description, colors: shown };
}

function handles(tile: ChartTile, ctx: Context<State>): Handle[] {
  const width = tile.width;
  const height = heightOfChart(tile);
  const toCell = (value: number, min: number): number =>
    clamp(Math.round(value / CELL) * CELL, min, MAX_SIDE_PX);
  const sized = (x: number, y: number): Fields =>
    tile.height === undefined
      ? { width: toCell(x + (y - height), MIN_WIDTH_PX) }
      : { width: toCell(x, MIN_WIDTH_PX), height: toCell(y, MIN_HEIGHT_PX) };
  const recolors = ctx.state.keys.map((key, index): Handle => {
    // Recolouring clears the tile's own `color`, which would otherwise override the first entry of `colors`.
    const handle = recolorHandle(ctx.state.colors, index, key, ctx);
    const step: Handle['step'] = (by, arrow) => ({
      ...handle.step?.(by, arrow),
      color: undefined,
      ...(ctx.state.colorsRows && { colorBy: 'row' }),
    });
    return { ...handle, step, press: (edit, { id }) => edit.update(id, step(1, point(1, 0))) };
  });
  return [
    {
      id: 'size',
      label: ctx.locale.t('handle.chart-size', { width, height }),
      at: point(width, height),
      drag: (to) => sized(to.x, tile.height === undefined ? height : to.y),
      step: (_, arrow) => sized(width + arrow.x * CELL, height + arrow.y * CELL),
    },
    ...recolors,
  ];
}

const kindAction = (kinds: readonly Kind[]): Action =>
  fieldAction('kind', {
    id: 'chart-kind',
    label: 'action.chart-kind',
    input: { type: 'choice', options: kinds.map((value) => ({ value, label: `chart.${value}` })) },
  });

/** The settings of particular kinds of chart. */
const KIND_ACTIONS: Action<Chart>[] = [
  {
    ...fieldAction('layout', {
      id: 'chart-layout',
      label: 'action.chart-layout',
      input: {
        type: 'choice',
        options: (['grouped', 'stacked', 'percentage'] as const).map((value) => ({
          value,
          label: `chart.${value}`,
        })),
      },
    }),
    applies: (charts) => charts.every(({ tile }) => hasAxes(tile)),
    get: ({ tile }) => (tile.layout === 'outliers' ? 'grouped' : (tile.layout ?? 'grouped')),
  },
  {
    id: 'outliers',
    label: 'action.outliers',
    input: { type: 'toggle' },
    applies: (charts) => charts.every(({ tile }) => tile.kind === 'box-whisker'),
    get: ({ tile }) => tile.layout === 'outliers',
    run(charts, edit, shows) {
      for (const { id } of charts) edit.update(id, { layout: shows ? 'outliers' : undefined });
    },
  },
  {
    ...fieldAction('bestFit', { id: 'best-fit', label: 'action.best-fit', input: { type: 'toggle' } }),
    applies: (charts) => charts.every(({ tile }) => tile.kind === 'scatter'),
  },
  {
    id: 'bin-width',
    label: 'action.bin-width',
    input: { type: 'field' },
    applies: (charts) => charts.every(({ state }) => state.binWidth),
    get: ({ state, ctx }) => typedForm(state.binWidth ?? '', ctx.locale.decimalMark),
    run(charts, edit, typed) {
      const width = String(typed).trim() ? typedNumber(edit, typed).value.valueOf() : 0;
      for (const { id } of charts) edit.update(id, { binWidth: Math.abs(width) || undefined });
    },
  },
  {
    id: 'color-bars',
    label: 'action.color-bars',
    input: { type: 'toggle' },
    menu: true,
    applies: (charts) => charts.every(({ state }) => state.hasLoneBars),
    get: ({ state }) => !!state.colorsRows,
    run(charts, edit, isOn) {
      for (const { id } of charts) edit.update(id, { colorBy: isOn ? 'row' : 'series' });
    },
  },
];

const COMMON = {
  derive,
  outline: (tile: ChartTile) => rectangle(0, 0, tile.width, heightOfChart(tile)),
  draw: (tile: ChartTile, { state, theme }: Context<State>) => [
    path(rectPath(0, 0, tile.width, heightOfChart(tile), 8), {
      fill: theme.paper,
      stroke: mix(theme.paper, theme.ink, 0.3),
      width: EDGE_WIDTH_PX,
    }),
    ...state.shapes,
    socket(PORT, theme),
  ],
  describe(tile: ChartTile, { state, locale: { t } }: Context<State>): string {
    const name = t(`chart.${tile.kind}`);
    const chart =
      hasAxes(tile) && tile.layout === 'stacked'
        ? t('chart.laidOut', { chart: name, layout: t('chart.stacked') })
        : name;
    return t('chart.figures', { chart, figures: state.description });
  },
  handles,
  appearance: { margin: () => 6 },
  movement: { rotates: false },
  wiring: {
    ports: () => [{ id: 'in', direction: 'in', at: PORT }] as const,
    reads: { from: isTable, refusal: 'cable.needs-table' } as const,
  },
};

function chartTile(
  name: string,
  title: MessageKey,
  kinds: readonly [Kind, ...Kind[]],
  height: number,
): Definition {
  return defineTile({
    name,
    label: title,
    fields: {
      kind: choice(KINDS, kinds[0]),
      width: number(400, MIN_WIDTH_PX, MAX_SIDE_PX),
      height: number(height, MIN_HEIGHT_PX, MAX_SIDE_PX),
      ...SHARED_FIELDS,
    },
    ...COMMON,
    actions: [kindAction(KINDS), ...KIND_ACTIONS],
    palette: kinds.map((kind) => ({ section: 'charts', data: { kind } })),
  });
}

export const chart = chartTile(
  'chart',
  'tile.chart',
  ['column', 'row', 'line', 'area', 'scatter', 'dot-plot', 'histogram'],
  300,
);
export const boxWhisker = chartTile('box-whisker', 'tile.box-whisker', ['box-whisker'], 175);

export const pieChartTile = defineTile({
  name: 'pie-chart',
  label: 'tile.pie-chart',
  fields: { kind: choice(KINDS, 'pie'), width: number(350, MIN_WIDTH_PX, MAX_SIDE_PX), ...SHARED_FIELDS },
  ...COMMON,
  actions: [kindAction(KINDS), ...KIND_ACTIONS],
  palette: (['pie', 'donut'] as const).map((kind) => ({ section: 'charts', data: { kind } })),
});
