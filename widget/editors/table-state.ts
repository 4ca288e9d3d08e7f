// Changes the rows of a table while they are being typed.
import { type Cell, cellFrom, columnName, padRows, type Rows } from '../../core/data/cells.ts';

export interface CellPosition {
  row: number;
  column: number;
}

const widthOf = (rows: Rows): number => rows[0]?.length ?? 1;

/** Returns the rows with a block of cells written at a position. The table grows to fit the block. */
export function overlaid(rows: Rows, { row, column }: CellPosition, block: Rows): Rows {
  const length = Math.max(rows.length, row + block.length);
  const all = Array.from({ length }, (_, index) => {
    const old = rows[index] ?? [];
    const fresh = block[index - row];
    return fresh
      ? [...(padRows([old], column)[0] ?? []).slice(0, column), ...fresh, ...old.slice(column + fresh.length)]
      : old;
  });
  return length === rows.length && column + widthOf(block) <= widthOf(rows) ? all : padRows(all);
}

export const withTyped = (rows: Rows, place: CellPosition, text: string, mark: string): Rows =>
  overlaid(rows, place, [[cellFrom(text, mark)]]);

export const withRowAfter = (rows: Rows, row: number): Rows =>
  rows.toSpliced(row + 1, 0, Array<Cell>(widthOf(rows)).fill(''));

export function withColumnAfter(rows: Rows, column: number): Rows {
  let index = widthOf(rows);
  while (rows[0]?.includes(columnName(index))) index++;
  return rows.map((cells, row) => cells.toSpliced(column + 1, 0, row ? '' : columnName(index)));
}

export const withoutColumn = (rows: Rows, column: number): Rows =>
  rows.map((cells) => cells.toSpliced(column, 1));

/** Returns where an item of a list lies after others have been added or removed. */
function movedIndex(before: readonly unknown[], after: readonly unknown[], index: number): number {
  const growth = after.length - before.length;
  if (!growth || before.slice(0, index + 1).every((item, at) => item === after[at])) return index;
  const shifts = Array.from(
    { length: Math.abs(growth) + 1 },
    (_, count) => growth - count * Math.sign(growth),
  );
  const shift = shifts.find((other) => after[index + other] === before[index]) ?? 0;
  return Math.min(after.length - 1, index + shift);
}

/** Returns where a cell lies after someone else has added or removed rows or columns. */
export function movedCell(before: Rows, after: Rows, { row, column }: CellPosition): CellPosition {
  const moved = movedIndex(before[0] ?? [], after[0] ?? [], column);
  const keysOf = (rows: Rows, at: number): unknown[] =>
    rows.map((cells) => (widthOf(before) === widthOf(after) ? JSON.stringify(cells) : cells[at]));
  return { row: movedIndex(keysOf(before, column), keysOf(after, moved), row), column: moved };
}
