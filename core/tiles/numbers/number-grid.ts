import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { choice, integer, string } from '../../document/fields.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { gridPath } from '../../geometry/grid-path.ts';
import { rectPath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { colorList } from '../../tile-kit/color-list.ts';
import { countAction } from '../../tile-kit/field-actions.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { typedInteger } from '../../tile-kit/typed-input.ts';
import { cornerHandle } from './resize.ts';

const CELL_SIZE_PX = 37.5;
const MAX_CELLS_PER_SIDE = 32;
const MAX_START = 1e7;

const FIELDS = {
  kind: choice(['addition', 'multiplication', 'number'], 'number'),
  cols: integer(10, 1, MAX_CELLS_PER_SIDE),
  rows: integer(10, 1, MAX_CELLS_PER_SIDE),
  colors: string(''),
  hStart: integer(1, -MAX_START, MAX_START),
  vStart: integer(1, -MAX_START, MAX_START),
};
type Chart = Tile<typeof FIELDS>;
/** The colour of each cell, in reading order. */
type Colors = (Color | undefined)[];

/**
 * Returns the number of heading rows and columns: 1 for an addition or multiplication table, and otherwise 0.
 */
const headings = ({ kind }: Chart): number => (kind === 'number' ? 0 : 1);

function numberIn({ kind, cols, hStart, vStart }: Chart, cell: number): number {
  const across = hStart + (cell % cols);
  const down = vStart + Math.floor(cell / cols);
  return kind === 'number' ? across + (down - 1) * cols : kind === 'addition' ? across + down : across * down;
}

const cornerOf = (chart: Chart, cell: number): Point =>
  point(
    ((cell % chart.cols) + headings(chart)) * CELL_SIZE_PX,
    (Math.floor(cell / chart.cols) + headings(chart)) * CELL_SIZE_PX,
  );

const colorFields = (colors: Colors): Fields => ({
  colors: colors.slice(0, colors.findLastIndex(Boolean) + 1).join() || undefined,
});

const brushOf = ({ color }: Chart, { theme }: Context): Color => color ?? theme.yellow;

/** Returns the fields for a new size. Each colour stays with its number. */
function resized(chart: Chart, colors: Colors, cols: number, rows: number): Fields {
  const before = (cell: number): Color | undefined => {
    if (chart.kind === 'number') return colors[cell + (chart.vStart - 1) * (cols - chart.cols)];
    return cell % cols < chart.cols
      ? colors[Math.floor(cell / cols) * chart.cols + (cell % cols)]
      : undefined;
  };
  return { cols, rows, ...colorFields(repeat(cols * rows, before)) };
}

function draw(chart: Chart, { state, theme, locale }: Context<Colors>): Shape[] {
  const extra = headings(chart);
  const cols = chart.cols + extra;
  const rows = chart.rows + extra;
  const cell = (text: string, { x, y }: Point, fill: Color | undefined, bold: boolean): Shape[] => [
    ...(fill ? [path(rectPath(x, y, CELL_SIZE_PX, CELL_SIZE_PX), { fill })] : []),
    ...uprightLabel(chart, text, point(x + CELL_SIZE_PX / 2, y + CELL_SIZE_PX / 2), {
      size: 17,
      bold,
      fill: fill ? theme.on(fill) : theme.ink,
      maxWidth: CELL_SIZE_PX - 6,
    }),
  ];
  const heading = (text: string, col: number, row: number): Shape[] =>
    cell(text, point(col * CELL_SIZE_PX, row * CELL_SIZE_PX), theme.blue, true);
  const frame = rectPath(0, 0, cols * CELL_SIZE_PX, rows * CELL_SIZE_PX);
  return [
    path(frame, { fill: theme.paper }),
    ...(extra ? heading(chart.kind === 'addition' ? '+' : '×', 0, 0) : []),
    ...repeat(extra * chart.cols, (i) => heading(locale.number(chart.hStart + i), i + 1, 0)).flat(),
    ...repeat(extra * chart.rows, (i) => heading(locale.number(chart.vStart + i), 0, i + 1)).flat(),
    ...state.flatMap((fill, i) => cell(locale.number(numberIn(chart, i)), cornerOf(chart, i), fill, !!fill)),
    path(gridPath(cols, rows, CELL_SIZE_PX), { stroke: mix(theme.ink, theme.paper, 0.65), cap: 'butt' }),
    path(frame, { stroke: theme.muted, width: 2 }),
  ];
}

const firstNumber = (field: 'hStart' | 'vStart', id: 'first-column' | 'first-row'): Action => ({
  ...countAction(field, id, `action.${id}`, -MAX_START, MAX_START),
  menu: true,
});

const ACTIONS: Action<Placed<Chart, Colors>>[] = [
  {
    id: 'multiples',
    label: 'action.multiples',
    input: { type: 'field' },
    get: () => '',
    run(charts, edit, typed) {
      const factor = typedInteger(edit, typed, 1, MAX_START);
      for (const { id, tile, state, ctx } of charts)
        edit.update(
          id,
          colorFields(state.map((now, i) => (numberIn(tile, i) % factor ? now : brushOf(tile, ctx)))),
        );
    },
  },
  {
    id: 'clear-colors',
    label: 'action.clear-colors',
    applies: (charts) => charts.some(({ state }) => state.some(Boolean)),
    run(charts, edit) {
      for (const { id } of charts) edit.update(id, colorFields([]));
    },
  },
  firstNumber('hStart', 'first-column'),
  firstNumber('vStart', 'first-row'),
];

export const numberGrid = defineTile({
  name: 'number-grid',
  label: 'tile.number-grid',
  fields: FIELDS,
  derive({ cols, rows, colors }, _, warn): Colors {
    const listed = colorList(colors, cols * rows, warn);
    return repeat(cols * rows, (i) => listed[i]);
  },
  outline: (chart) =>
    rectangle(
      0,
      0,
      (chart.cols + headings(chart)) * CELL_SIZE_PX,
      (chart.rows + headings(chart)) * CELL_SIZE_PX,
    ),
  draw,
  describe(chart, { state, locale }) {
    const { kind, cols, rows, hStart, vStart } = chart;
    const text = locale.t(`tile.number-grid.${kind}`, {
      first: numberIn(chart, 0),
      last: numberIn(chart, state.length - 1),
      cols,
      left: hStart,
      right: hStart + cols - 1,
      top: vStart,
      bottom: vStart + rows - 1,
    });
    const colored = state.flatMap((color, i) => (color ? locale.number(numberIn(chart, i)) : []));
    return colored.length
      ? locale.t('tile.number-grid.colored', { chart: text, numbers: locale.list(colored) })
      : text;
  },
  handles(chart, ctx) {
    const { state, locale } = ctx;
    const brush = brushOf(chart, ctx);
    const cells = state.map((color, i): Handle => {
      const { x, y } = cornerOf(chart, i);
      return {
        id: `cell-${i}`,
        label: locale.t(color ? 'handle.cell.colored' : 'handle.cell', { number: numberIn(chart, i) }),
        at: point(x + CELL_SIZE_PX / 2, y + CELL_SIZE_PX / 2),
        area: rectangle(x, y, CELL_SIZE_PX, CELL_SIZE_PX),
        press: (edit, self) =>
          edit.update(self.id, colorFields(state.with(i, color === brush ? undefined : brush))),
      };
    });
    const corner = point(
      (chart.cols + headings(chart)) * CELL_SIZE_PX,
      (chart.rows + headings(chart)) * CELL_SIZE_PX,
    );
    const size = {
      cols: chart.cols,
      rows: chart.rows,
      cell: CELL_SIZE_PX,
      maxCells: MAX_CELLS_PER_SIDE,
      corner,
    };
    return [cornerHandle(size, locale, (cols, rows) => resized(chart, state, cols, rows)), ...cells];
  },
  actions: ACTIONS,
  appearance: { layer: 'back' },
  palette: (['number', 'addition', 'multiplication'] as const).map((kind) => ({
    section: 'number-grid',
    data: { kind },
  })),
});
