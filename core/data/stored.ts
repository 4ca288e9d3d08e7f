// Reads and writes a table's `data` field.
import { isFields } from '../base/json.ts';
import { looseText } from '../base/loose.ts';
import { type Cell, MAX_DATA_CHARS, padRows, type Rows } from './cells.ts';
import { checkShape, DataError, type Note, readTable } from './read-table.ts';

export interface StoredTable {
  /** There is always a row of headings, and all rows have the same length. */
  rows: Rows;
  notes: readonly Note[];
}

const EMPTY: Rows = padRows([['A', 'B'], [], [], []]);

const cellOf = (value: unknown): Cell =>
  typeof value === 'number' && Number.isFinite(value) ? value : (looseText(value)?.trim() ?? '');

/** Reads JSON whose rows are arrays, single values, or objects with the headings as keys. */
function jsonRows(data: string): Rows | undefined {
  let items: unknown;
  try {
    items = JSON.parse(data);
  } catch {
    return undefined;
  }
  if (!Array.isArray(items)) return undefined;
  const [first] = items;
  if (!isFields(first)) return items.map((item) => (Array.isArray(item) ? item : [item]).map(cellOf));
  const keys = Object.keys(first);
  checkShape([keys]);
  return [keys, ...items.filter(isFields).map((record) => keys.map((key) => cellOf(record[key])))];
}

function read(data: string): StoredTable {
  if (data.length > MAX_DATA_CHARS) throw new DataError('data.tooLong', MAX_DATA_CHARS);
  const json = jsonRows(data.trim());
  const { rows, notes } = json ? { rows: json, notes: [] } : readTable(data, '.', { hasHeadings: true });
  checkShape(rows);
  return { rows: rows.length ? padRows(rows) : EMPTY, notes };
}

/** A table is read again on every frame of a drag, so the most recent ones are cached. */
const recent = new Map<string, StoredTable | DataError>();
const MAX_CACHED_TABLES = 12;

export function readData(data: string): StoredTable | DataError {
  let stored = recent.get(data);
  try {
    stored ??= read(data);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    stored = error;
  }
  recent.delete(data);
  recent.set(data, stored);
  if (recent.size > MAX_CACHED_TABLES) recent.delete(recent.keys().next().value as string);
  return stored;
}

/** Throws a `DataError` past a limit. */
export function writeData(rows: Rows): string {
  checkShape(rows);
  const data = JSON.stringify(rows);
  if (data.length > MAX_DATA_CHARS) throw new DataError('data.tooLong', MAX_DATA_CHARS);
  return data;
}
