// `chart`, `pie-chart` and `box-whisker` are one tile under three names, each with its own default kind and
// size.

import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { choice, number, string } from '../../document/fields.ts';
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
import { createCache } from './cache.ts';
import { emptyFrame, exampleChart } from './empty-chart.ts';
import { contentOf, KINDS, type Kind, LAYOUTS, type Layout } from './figure.ts';
import type { ChartContext, ChartDrawing } from './frame.ts';
import { ROW_HEIGHT_PX, socket } from './table-drawing.ts';

const MIN_WIDTH_PX = 150;
const MIN_HEIGHT_PX = 100;
const MAX_SIDE_PX = 4000;
const PADDING_PX = 14;
const PORT = point(0, ROW_HEIGHT_PX / 2);
/** A pie chart's height, as a share of its width. */
const PIE_ASPECT = 5 / 7;

type ChartTile = Tile & { kind: Kind; layout?: Layout; width: number; height?: number; colors: string };

interface State extends ChartDrawing {
  description: string;
  colors: ChosenColors;
}
type Chart = Placed<ChartTile, State>;

const heightOfChart = ({ width, height }: ChartTile): number => height ?? Math.round(width * PIE_ASPECT);
const hasAxes = ({ kind }: ChartTile): boolean => !['pie', 'donut', 'box-whisker'].includes(kind);

const cachedFigure = createCache<ChartDrawing>();

function derive(tile: ChartTile, ctx: Context, warn: (field: string, message: string) => void): State {
  const { theme, locale } = ctx;
  const colors = colorList(tile.colors, 50, warn);
  const shown = [tile.color ?? colors[0], ...colors.slice(1)];
  const area = grown(box(0, 0, tile.width, heightOfChart(tile)), -PADDING_PX);
  const canvas: ChartContext = { ...ctx, area, colorOf: (index) => seriesColor(shown, index, theme) };
  const table = ctx.inputs.cables.map(({ from }) => from).find(isTable);
  const { draw, description } = table
    ? contentOf(table.state, tile.kind, tile.layout ?? 'grouped', locale)
    : { draw: undefined, description: locale.t('chart.unplugged') };
  if (draw) {
    const figure = cachedFigure(draw, [theme, area.maxX, area.maxY, shown.join()], () => draw(canvas));
    return { ...figure, description, colors: shown };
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
    const step: Handle['step'] = (by, arrow) => ({ ...handle.step?.(by, arrow), color: undefined });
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

const LAYOUT_ACTIONS: Action<Chart>[] = [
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
      layout: choice(LAYOUTS, 'grouped'),
      width: number(400, MIN_WIDTH_PX, MAX_SIDE_PX),
      height: number(height, MIN_HEIGHT_PX, MAX_SIDE_PX),
      colors: string(''),
    },
    ...COMMON,
    actions: [kindAction(KINDS), ...LAYOUT_ACTIONS],
    palette: kinds.map((kind) => ({ section: 'charts', data: { kind } })),
  });
}

export const chart = chartTile('chart', 'tile.chart', ['column', 'row', 'line', 'area'], 300);
export const boxWhisker = chartTile('box-whisker', 'tile.box-whisker', ['box-whisker'], 175);

export const pieChartTile = defineTile({
  name: 'pie-chart',
  label: 'tile.pie-chart',
  fields: { kind: choice(KINDS, 'pie'), width: number(350, MIN_WIDTH_PX, MAX_SIDE_PX), colors: string('') },
  ...COMMON,
  actions: [kindAction(['pie', 'donut'])],
  palette: (['pie', 'donut'] as const).map((kind) => ({ section: 'charts', data: { kind } })),
});
