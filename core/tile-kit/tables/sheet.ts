// What other tiles need in order to read, fill or make a table.

import type { Fields } from '../../base/json.ts';
import { type Cell, measureOf, padRows, type Rows } from '../../data/cells.ts';
import { DataError, notesText } from '../../data/read-table.ts';
import { writeData } from '../../data/stored.ts';
import { CELL } from '../../document/options.ts';
import type { Color } from '../../drawing/color.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Scene } from '../../engine/scene.ts';
import { boundsOf, box, overlaps } from '../../geometry/box.ts';
import { point } from '../../geometry/point.ts';
import type { PointSeries } from '../../math/plot/plot.ts';
import { fractionOf, type Value, valueLabel } from '../../math/value.ts';
import { readWrittenNumber, spell, writeNumber } from '../../math/written-number.ts';
import type { Aggregation } from './records.ts';

export interface Sheet {
  rows: Rows;
  aggregation: Aggregation | undefined;
  /** The number of columns after the first that rules compute. The user cannot type in them. */
  computed: number;
  /** Returns the given rows with the computed columns filled in. */
  complete(rows: Rows): Rows;
  /** Returns the rows as points, for axes and scatter plots. */
  series(): readonly PointSeries[];
  /** The colour of each row that is not blank, if the table counts the outcomes of one spinner. */
  rowColors?: readonly (Color | undefined)[] | undefined;
}

export type Table = Placed<Tile, Sheet>;

/** The state of a tile that computes a column of a table from the table's first column. */
export interface Rule {
  /** Returns the result for an input, which is written in ASCII-Math. */
  resultOf(input: string): Value | undefined;
}

export const isTable = (tile: Placed): tile is Table => tile.name === 'table';

export const tablesFedBy = (scene: Scene, { tile }: Placed): Table[] =>
  (scene.tiles(tile.cables.map(({ toTileId }) => toTileId)) as Placed[]).filter(isTable);

/** Returns the cell for a value. It is exact if that is short, and otherwise rounded to six decimal places. */
export function cellFor(value: Value | undefined): Cell {
  const text = value?.exact && spell(writeNumber(value.exact));
  if (text && text.length <= 15) return text.includes('/') ? text : Number(text);
  if (!value) return '–';
  return value.number === null ? valueLabel(value) : Number(value.number.toFixed(6));
}

/** Returns a cell as ASCII-Math. A unit is left out, because its letters would be read as variables. */
function asciiMathOf(cell: Cell): string {
  const measure = measureOf(cell);
  if (!measure || /^[a-z]$|^pi$|π/.test(measure.suffix)) return String(cell);
  const exact = readWrittenNumber(String(cell))?.value ?? fractionOf(measure.number);
  return exact.toFraction();
}

export function withResults([headings = [], ...body]: Rows, rules: readonly Rule[]): Rows {
  const filled = body.map(([input = '', ...rest]) => [
    input,
    ...rest.map((cell, i) => {
      const rule = rules[i];
      return rule ? (input === '' ? '' : cellFor(rule.resultOf(asciiMathOf(input)))) : cell;
    }),
  ]);
  return [headings, ...filled];
}

/** Returns the `data` field for these rows, or refuses the edit if they exceed a limit. */
export function dataFor(edit: Edit, rows: Rows): string {
  try {
    return writeData(padRows(rows));
  } catch (error) {
    if (error instanceof DataError) edit.refuse(notesText([error.note], edit.env.locale));
    throw error;
  }
}

/** The width and height of the free space that is sought for a new tile. */
const FREE_SPACE_PX = [200, 250] as const;

/**
 * Adds a tile to the right of its sources, below any tiles in the way. Then cables the sources to it and
 * selects it.
 */
export function addCabled(edit: Edit, sources: readonly Placed[], data: Fields): void {
  const { scene } = edit;
  const { maxX, minY } = boundsOf(sources);
  const toCell = (value: number): number => Math.ceil(value / CELL) * CELL;
  const lowestPort = Math.max(
    ...scene.tiles(sources.map(({ id }) => id)).map((node) => {
      const port = node.def.wiring?.ports?.(node.tile).find(({ direction }) => direction === 'out');
      return port ? node.toCanvas(port.at).y : minY;
    }),
  );
  // With several sources, the new tile goes lower, so that the cables pass below the sources and not across
  // them.
  let y = sources.length > 1 ? toCell(lowestPort + 2 * CELL) : Math.round(minY);
  const x = toCell(maxX + 1.5 * CELL);
  for (let tries = 0; tries < 10; tries++) {
    const room = box(x, y, ...FREE_SPACE_PX);
    const inTheWay = scene.shownIn(room).filter((node) => node.layer && overlaps(node.bounds, room));
    if (inTheWay.length) y = toCell(boundsOf(inTheWay).maxY + CELL / 2);
  }
  const toTileId = edit.add({ ...data, x, y }, { from: point(maxX, minY) });
  for (const { id, tile } of sources) edit.update(id, { cables: [...tile.cables, { toTileId }] });
  edit.select([toTileId]);
  edit.effects.push({ type: 'reveal', id: toTileId });
}
