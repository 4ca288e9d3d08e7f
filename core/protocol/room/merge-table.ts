// Merges two people's edits of one table. A cell that both have changed keeps both values, with a bar between them.
import { diffIndices } from 'node-diff3';
import { type Cell, padRows, type Rows } from '../../data/cells.ts';
import { DataError } from '../../data/read-table.ts';
import { readData } from '../../data/stored.ts';
import { commonEnds } from './merge-text.ts';

type Row = Rows[number];

/** Comparing takes time in the square of this, so longer differences are paired by position. */
const MAX_COMPARED_ROWS = 300;

/** What one side has done to the rows of the base. */
interface Edits {
  /** The new row for each index that has changed. It is `undefined` for a row that was deleted. */
  replaced: Map<number, Row | undefined>;
  /** The rows that were added before each index. */
  inserted: Map<number, Row[]>;
}

const keysOf = (rows: Rows): string[] => rows.map((row) => JSON.stringify(row));

function editsOf(base: Rows, side: Rows): Edits {
  const keys = [keysOf(base), keysOf(side)];
  const [start, end] = commonEnds(keys);
  const [before = [], after = []] = keys.map((list) => list.slice(start, list.length - end));
  // With as many rows as before, the user has typed into cells, even if some rows now look like others.
  const byPosition =
    before.length === after.length || Math.max(before.length, after.length) > MAX_COMPARED_ROWS;
  const hunks = byPosition
    ? [{ buffer1: [0, before.length], buffer2: [0, after.length] }]
    : diffIndices(before, after);
  const edits: Edits = { replaced: new Map(), inserted: new Map() };
  for (const {
    buffer1: [from = 0, removed = 0],
    buffer2: [to = 0, added = 0],
  } of hunks) {
    const rows = side.slice(start + to, start + to + added);
    for (let index = 0; index < removed; index++) edits.replaced.set(start + from + index, rows[index]);
    if (added > removed) edits.inserted.set(start + from + removed, rows.slice(removed));
  }
  return edits;
}

function mergeCell(base: Cell = '', theirs: Cell = '', mine: Cell = ''): Cell {
  if (theirs === base || theirs === mine) return mine;
  if (mine === base || mine === '') return theirs;
  return theirs === '' ? mine : `${theirs} | ${mine}`;
}

/** A row that one side has deleted stays only if the other has typed into it. */
function mergeRow(base: Row, theirs: Row | undefined, mine: Row | undefined): Row[] {
  if (!theirs || !mine)
    return [theirs ?? mine ?? base].filter((row) => JSON.stringify(row) !== JSON.stringify(base));
  const length = Math.max(theirs.length, mine.length);
  return [Array.from({ length }, (_, column) => mergeCell(base[column], theirs[column], mine[column]))];
}

function mergeRows(base: Rows, theirs: Rows, mine: Rows): Rows {
  const sides = [editsOf(base, theirs), editsOf(base, mine)];
  const insertedAt = (index: number): Row[] => sides.flatMap(({ inserted }) => inserted.get(index) ?? []);
  const rows = base.flatMap((row, index) => {
    const [first, second] = sides.map(({ replaced }) => (replaced.has(index) ? replaced.get(index) : row));
    return [...insertedAt(index), ...mergeRow(row, first, second)];
  });
  return padRows([...rows, ...insertedAt(base.length)]);
}

const widthOf = (rows: Rows): number => rows[0]?.length ?? 0;
const transposed = (rows: Rows): Rows =>
  (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? ''));

/** Merges three versions of a table's `data`. If one of them is past a limit, `mine` wins. */
export function mergeTable(base: string, theirs: string, mine: string): string {
  const tables = [base, theirs, mine]
    .map(readData)
    .flatMap((table) => (table instanceof DataError ? [] : [table.rows]));
  const [original, first, second] = tables;
  if (!original || !first || !second) return mine;
  const byColumns =
    tables.some((rows) => widthOf(rows) !== widthOf(original)) &&
    tables.every(({ length }) => length === original.length);
  const merged = byColumns
    ? transposed(mergeRows(transposed(original), transposed(first), transposed(second)))
    : mergeRows(original, first, second);
  return JSON.stringify(merged);
}
