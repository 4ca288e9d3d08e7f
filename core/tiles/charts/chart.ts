// `chart`, `pie-chart` and `box-whisker` are one tile under three names, each with its own usual kind and size.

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
import { contentOf, KINDS, type Kind, LAYOUTS, type Layout } from './figure.ts';
import type { Canvas, Figure } from './frame.ts';
import { emptyFrame, ghost } from './ghost.ts';
import { remembering } from './remember.ts';
import { ROW, socket } from './table-look.ts';

/** All in px. */
const NARROWEST = 150;
const LOWEST = 100;
const LARGEST = 4000;
const PADDING = 14;
const PORT = point(0, ROW / 2);
/** A pie chart's height, as a share of its width. */
const PIE_SHAPE = 5 / 7;

type ChartTile = Tile & { kind: Kind; layout?: Layout; width: number; height?: number; colors: string };

interface State extends Figure {
  words: string;
  colors: ChosenColors;
}
type Chart = Placed<ChartTile, State>;

const heightOfChart = ({ width, height }: ChartTile): number => height ?? Math.round(width * PIE_SHAPE);
const hasAxes = ({ kind }: ChartTile): boolean => !['pie', 'donut', 'box-whisker'].includes(kind);

const remembered = remembering<Figure>();

function derive(tile: ChartTile, ctx: Context, warn: (field: string, message: string) => void): State {
  const { theme, locale } = ctx;
  const colors = colorList(tile.colors, 50, warn);
  const shown = [tile.color ?? colors[0], ...colors.slice(1)];
  const area = grown(box(0, 0, tile.width, heightOfChart(tile)), -PADDING);
  const canvas: Canvas = { ...ctx, area, colorOf: (index) => seriesColor(shown, index, theme) };
  const table = ctx.inputs.cables.map(({ from }) => from).find(isTable);
  const { draw, words } = table
    ? contentOf(table.state, tile.kind, tile.layout ?? 'grouped', locale)
    : { draw: undefined, words: locale.t('chart.unplugged') };
  if (draw) {
    const figure = remembered(draw, [theme, area.maxX, area.maxY, shown.join()], () => draw(canvas));
    return { ...figure, words, colors: shown };
  }
  const style = { size: 16, bold: false, fill: theme.muted, maxWidth: tile.width - 2 * PADDING };
  const shapes = [
    ...(table ? emptyFrame : ghost)(tile.kind, grown({ ...area, maxY: area.maxY - 22 }, -6), canvas),
    label(words, point(tile.width / 2, area.maxY - 6), style),
  ];
  return { shapes, keys: [], words, colors: shown };
}

function handles(tile: ChartTile, ctx: Context<State>): Handle[] {
  const width = tile.width;
  const height = heightOfChart(tile);
  const toCell = (value: number, least: number): number =>
    clamp(Math.round(value / CELL) * CELL, least, LARGEST);
  const sized = (x: number, y: number): Fields =>
    tile.height === undefined
      ? { width: toCell(x + (y - height), NARROWEST) }
      : { width: toCell(x, NARROWEST), height: toCell(y, LOWEST) };
  const recolors = ctx.state.keys.map((key, index): Handle => {
    // The tile's own colour would hide a change to the first.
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
    return t('chart.figures', { chart, figures: state.words });
  },
  handles,
  appearance: { margin: () => 6 },
  movement: { rotates: false },
  wiring: { ports: () => [{ id: 'in', direction: 'in', at: PORT }] as const },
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
      width: number(400, NARROWEST, LARGEST),
      height: number(height, LOWEST, LARGEST),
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
  fields: { kind: choice(KINDS, 'pie'), width: number(350, NARROWEST, LARGEST), colors: string('') },
  ...COMMON,
  actions: [kindAction(['pie', 'donut'])],
  palette: (['pie', 'donut'] as const).map((kind) => ({ section: 'charts', data: { kind } })),
});
