import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { flag, integer, number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { faded } from '../../drawing/color.ts';
import { group, path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { gridPath } from '../../geometry/grid-path.ts';
import { polygonPath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import { type Polygon, rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { exactOf, storable } from '../../tile-kit/exact.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { placeColor } from '../../tile-kit/number-colors.ts';
import { mergeAction, SPLIT_GAP_PX, splitAction } from '../../tile-kit/regroup.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';
import { negateAction, sumFields } from './amounts.ts';
import { summary, summaryOutline } from './summary.ts';

const MAX_CELLS_PER_SIDE = 200;
/** The distances from the array to its brackets, and to their numbers. */
const BRACKET_GAP_PX = 9;
const DIMENSION_GAP_PX = 22;
const FIELDS = { value: number(1), width: integer(10, 1, 1e9), showDimensions: flag() };

interface Layout {
  units: number;
  cols: number;
  rows: number;
  drawn: boolean;
}
type PlacedArray = Placed<Tile<typeof FIELDS>, Layout>;

function layoutOf({ value, width }: Tile<typeof FIELDS>): Layout {
  const units = Math.abs(value);
  const cols = Math.min(width, Math.ceil(units));
  const rows = Math.ceil(units / width);
  return { units, cols, rows, drawn: units > 0 && Math.max(cols, rows) <= MAX_CELLS_PER_SIDE };
}

function outlineOf({ units, cols, rows }: Layout): Polygon {
  // A tiny fraction of a unit is drawn wide enough to be picked up.
  const last = Math.max(rows === 1 ? 0.2 : 0, units - (rows - 1) * cols) * CELL;
  const right = cols * CELL;
  const bottom = rows * CELL;
  if (rows === 1 || last === right) return rectangle(0, 0, last, bottom);
  const step = bottom - CELL;
  return [
    point(0, 0),
    point(right, 0),
    point(right, step),
    point(last, step),
    point(last, bottom),
    point(0, bottom),
  ];
}

/** Draws brackets that count the columns and the full rows. A last row that is not full is the remainder. */
function drawDimensions(tile: Tile, { state, theme, locale }: Context<Layout>): Shape[] {
  const cols = Math.min(state.cols, state.units);
  const rows = Math.max(1, Math.floor(state.units / state.cols));
  const style = { size: 17, fill: theme.ink };
  const brackets = `M0 -4V${-BRACKET_GAP_PX}H${cols * CELL}V-4M-4 0H${-BRACKET_GAP_PX}V${rows * CELL}H-4`;
  return [
    path(brackets, { stroke: theme.muted, width: 1.5 }),
    ...uprightLabel(tile, locale.number(cols, 3), point((cols * CELL) / 2, -DIMENSION_GAP_PX), style),
    ...uprightLabel(tile, locale.number(rows), point(-DIMENSION_GAP_PX - 2, (rows * CELL) / 2), style),
  ];
}

const split = splitAction<PlacedArray>({
  count: ({ state }) => (state.rows > 1 ? state.rows : state.cols),
  piece({ tile, state: { units, cols, rows } }, i, edit) {
    const each = rows > 1 ? cols : 1;
    const left = exactOf(units).sub(i * each);
    const value = Math.sign(tile.value) * (left.gt(each) ? each : storable(edit, left));
    const along = (pitch: number): Point => (rows > 1 ? point(0, i * pitch) : point(i * pitch, 0));
    return { fields: { value }, from: along(CELL), at: along(CELL + SPLIT_GAP_PX) };
  },
});

const merge = mergeAction<PlacedArray>({
  merged(tiles, edit) {
    // Rows of four merge back into an array with four columns, but single units line up in tens.
    const widest = tiles.reduce((max, { state }) => Math.max(max, state.cols), 0);
    const widestTiles = tiles.filter(({ state }) => state.cols === widest);
    const keepsWidth =
      widest > 1 && (widestTiles.length > 1 || widest > 10 || widestTiles[0]?.state.rows !== 1);
    return { ...sumFields(tiles, edit), width: keepsWidth ? widest : 10 };
  },
});

export const numberTile = defineTile({
  name: 'number-tile',
  label: 'tile.number-tile',
  fields: FIELDS,
  derive: layoutOf,
  outline: ({ value }, { state }) => (state.drawn ? outlineOf(state) : summaryOutline(value)),
  draw(tile, ctx) {
    const { state, theme, locale, options } = ctx;
    const fill = tile.color ?? placeColor(tile.value, theme);
    if (!state.drawn) return summary(tile, tile.value, fill, ctx);
    const d = polygonPath(outlineOf(state));
    const width = Math.min(state.cols, state.units) * CELL;
    const height = Math.max(1, Math.floor(state.units / state.cols)) * CELL;
    const style = {
      size: Math.min(width, height) > 2 * CELL ? 34 : 17,
      fill: theme.on(fill),
      maxWidth: width - 4,
    };
    const lines = path(gridPath(state.cols, state.rows, CELL), { stroke: faded(theme.edge(fill), 0.8) });
    return [
      path(d, { fill }),
      group([lines], undefined, d),
      path(d, { stroke: theme.edge(fill), width: EDGE_WIDTH_PX }),
      ...(tile.showDimensions ? drawDimensions(tile, ctx) : []),
      ...(options.noLabels
        ? []
        : uprightLabel(tile, locale.number(tile.value, 3), point(width / 2, height / 2), style)),
    ];
  },
  describe: ({ value }, { state, locale }) =>
    locale.t(state.rows > 1 ? 'tile.number-tile.rows' : 'tile.number-tile.value', {
      value,
      cols: state.cols,
    }),
  value: ({ value }) => exactValue(exactOf(value)),
  handles(_, { state: { units, cols, drawn }, locale }) {
    if (!drawn || units <= 1) return [];
    const minCols = Math.ceil(units / MAX_CELLS_PER_SIDE);
    const maxCols = Math.min(MAX_CELLS_PER_SIDE, Math.ceil(units));
    const reshaped = (to: number): Fields => ({ width: clamp(Math.round(to), minCols, maxCols) });
    return [
      {
        id: 'width',
        label: locale.t('handle.columns', { count: cols }),
        at: point(Math.min(cols, units) * CELL, CELL / 2),
        drag: (to) => reshaped(to.x / CELL),
        step: (by) => reshaped(cols + by),
      },
    ];
  },
  actions: [
    split,
    merge,
    negateAction,
    fieldAction('showDimensions', {
      id: 'show-dimensions',
      label: 'action.show-dimensions',
      menu: true,
      input: { type: 'toggle' },
    }),
  ],
  appearance: { margin: ({ showDimensions }) => (showDimensions ? 2 * DIMENSION_GAP_PX : 3) },
  palette: [{ value: 1 }, { value: 10 }, { value: 10, width: 1 }, { value: 100 }].map((data) => ({
    section: 'number-tiles',
    data,
  })),
});
