// The only reader of users' data, whether it was copied from a spreadsheet, saved by one, or typed.
import type { Locale, MessageKey, Params } from '../locales/locale.ts';
import {
  type Cell,
  cellFrom,
  columnName,
  isBlank,
  MAX_COLUMNS,
  MAX_DATA_CHARS,
  MAX_ROWS,
  markShownBy,
  measureOf,
  padRows,
  type Rows,
} from './cells.ts';
import { delimiterOf, split, withoutFormulaGuard } from './delimited.ts';

/** Something that the user should know about their data. */
export interface Note {
  key: MessageKey;
  params: Params;
}

/** Reports data that is past a limit. */
export class DataError extends Error {
  readonly note: Note;

  constructor(key: MessageKey, limit: number) {
    super(key);
    this.note = { key, params: { limit } };
  }
}

export interface ParsedTable {
  rows: Cell[][];
  /** The lines above the headings. */
  title: string[];
  /** Notes on each guess that could have gone another way. */
  notes: Note[];
  /** False when the text is more likely to be prose than a table. */
  isTabular: boolean;
}

export const notesText = (notes: readonly Note[], { t }: Locale): string =>
  notes.map(({ key, params }) => t(key, params)).join(' ');

export function checkShape(rows: Rows): void {
  if (rows.length > MAX_ROWS + 1) throw new DataError('data.tooManyRows', MAX_ROWS);
  if (rows.some((row) => row.length > MAX_COLUMNS)) throw new DataError('data.tooManyColumns', MAX_COLUMNS);
}

const MAX_LINES = 10 * MAX_ROWS;

/** Matches a Markdown code fence, or a cell of the line under a Markdown table's headings. */
const MARKDOWN_RULE = /^(?:```\w*|:?-{2,}:?)?$/;

const isNumeric = (field: Cell): boolean => !!measureOf(field);
const lengthOf = (line: readonly string[]): number => line.findLastIndex(Boolean) + 1;

/** Lines such as `1,5` may hold one number or two. A heading without a comma shows that they hold one. */
function delimiterFor(text: string, mark: string, notes: Note[]): string | undefined {
  const found = delimiterOf(text);
  if (found !== ',') return found;
  const lines = text.split('\n', 200).filter((line) => line.trim());
  const start = lines.findIndex(isNumeric);
  const head = lines.slice(0, Math.max(0, start));
  const body = lines.slice(start);
  if (start < 0 || !body.every(isNumeric) || head.at(-1)?.includes(',')) return found;
  if (head.length || body.some((line) => !line.includes(','))) return undefined;
  const isOne = mark === ',' || body.every((line) => /,\d{3}\b/.test(line));
  notes.push({ key: isOne ? 'data.oneColumn' : 'data.twoColumns', params: { text: body[0]?.trim() ?? '' } });
  return isOne ? undefined : found;
}

/** Returns how many lines come before the headings. */
function titleLength(lines: readonly string[][]): number {
  const width = Math.max(...lines.slice(0, 30).map(lengthOf));
  const isTitle = (line: string[], index: number): boolean => {
    const next = lines[index + 1];
    if (!next || !line[0] || isNumeric(line[0])) return false;
    if (width === 1)
      return (
        !next.some(isNumeric) &&
        lines
          .slice(index + 2, index + 5)
          .flat()
          .some(isNumeric)
      );
    const isAboveHeadings = lengthOf(next) === width && !next.some(isNumeric) && lengthOf(line) < width;
    return lengthOf(line) === 1 || isAboveHeadings;
  };
  return Math.max(
    0,
    lines.findIndex((line, index) => !isTitle(line, index)),
  );
}

/** A column's decimal mark is decided by its own numbers, or else by the other columns, or else by `guess`. */
function cellsOf(lines: readonly string[][], guess: string, isSure: boolean, notes: Note[]): Cell[][] {
  const shown = (lines[0] ?? []).map((_, column) => lines.map((line) => markShownBy(line[column] ?? '')));
  const sole = (marks: readonly (string | undefined)[]): string | undefined => {
    const [only, other] = ['.', ','].filter((mark) => marks.includes(mark));
    return other ? undefined : only;
  };
  const everywhere = sole(shown.flat());
  const marks = shown.map((column, index) => {
    const known = sole(column) ?? everywhere;
    const text = lines[column.indexOf('either')]?.[index];
    const isPlain = isSure && !text?.includes(',');
    if (text && !known && !isPlain && !notes.some(({ key }) => key === 'data.ambiguous')) {
      const [read = 0, other = 0] = [guess, guess === '.' ? ',' : '.'].map((m) => measureOf(text, m)?.number);
      notes.push({ key: 'data.ambiguous', params: { text, column: columnName(index), read, other } });
    }
    return known ?? guess;
  });
  return lines.map((line) =>
    line.map((field, column) => cellFrom(withoutFormulaGuard(field), marks[column] ?? guess)),
  );
}

function noteMixedUnits([headings = [], ...body]: Rows, notes: Note[]): void {
  for (const column of headings.keys()) {
    const measures = body.map((row) => measureOf(row[column] ?? ''));
    const [first, second] = new Set(measures.map((m) => m && (m.prefix + m.suffix).trim()).filter(Boolean));
    // The first of several columns holds labels, such as 1st and 2nd.
    if (!first || !second || (!column && headings.length > 1)) continue;
    notes.push({ key: 'data.mixedUnits', params: { column: columnName(column), first, second } });
    return;
  }
}

function fieldsOf(
  source: string,
  mark: string,
  notes: Note[],
): [lines: string[][], delimiter?: string | undefined] {
  if (source.length > MAX_DATA_CHARS) throw new DataError('data.tooLong', MAX_DATA_CHARS);
  const whole = source.replace(/[\ufeff\u200b]|\p{Cc}(?<![\t\n\r])/gu, '').replace(/\r+\n?/g, '\n');
  // Excel lets a file name its delimiter in a first line such as `sep=;`.
  const [declaration = '', declared] = /^"?sep=([\t;,|])"?[;,]*\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  // The row limit is checked later, without empty rows. This check only avoids splitting a text that is far
  // too long.
  if (text.split('\n', MAX_LINES + 1).length > MAX_LINES) throw new DataError('data.tooManyRows', MAX_ROWS);
  const delimiter = declared ?? delimiterFor(text, mark, notes);
  return [split(text, delimiter), delimiter];
}

/**
 * Returns the decimal mark to assume where the numbers do not show one, and whether the delimiter rules out
 * the other mark.
 */
const guessFor = (delimiter: string | undefined, mark: string): [string, boolean] => [
  delimiter === ';' ? ',' : delimiter === ',' ? '.' : mark,
  delimiter === ',',
];

/**
 * Reads cells to paste into a table. They keep their places: no row is taken as a title, and empty rows stay.
 */
export function readBlock(source: string, mark: string): Pick<ParsedTable, 'rows' | 'notes'> {
  const notes: Note[] = [];
  const [lines, delimiter] = fieldsOf(source.replace(/(?<![\r\n])[\r\n]+$/, ''), mark, notes);
  checkShape(lines);
  return { rows: cellsOf(padRows(lines) as string[][], ...guessFor(delimiter, mark), notes), notes };
}

/**
 * The first row is data if it has numbers where the second row has them, unless they are years above other
 * figures.
 */
function lacksHeadings([first = [], second = first]: Rows): boolean {
  const isYear = (cell: Cell): boolean => /^(1[89]|2[01])\d\d$/.test(String(cell));
  const numbers = first.filter(isNumeric);
  if (!numbers.length || (numbers.every(isYear) && !second.some(isYear))) return false;
  return first.every(
    (cell, i) => cell === '' || second[i] === '' || isNumeric(cell) === isNumeric(second[i] ?? ''),
  );
}

/** Throws a `DataError` past a limit. `mark` is the user's own decimal mark. */
export function readTable(source: string, mark: string, { hasHeadings = false } = {}): ParsedTable {
  const notes: Note[] = [];
  const [all, delimiter] = fieldsOf(source, mark, notes);
  const filled = all.filter((line) => !isBlank(line) && !line.every((field) => MARKDOWN_RULE.test(field)));
  const indent = filled.reduce((least, line) => Math.min(least, line.findIndex(Boolean)), Infinity);
  const lines = filled.map((line) => line.slice(indent, lengthOf(line)));
  const title = lines.splice(0, titleLength(lines)).map((line) => line.filter(Boolean).join(', '));
  checkShape(lines);

  const rows = cellsOf(padRows(lines) as string[][], ...guessFor(delimiter, mark), notes);
  const [first = []] = rows;
  const numeric = rows.filter((row) => row.some(isNumeric)).length;
  const isEven = lines.filter((line) => line.length === first.length).length >= 0.8 * lines.length;
  const isTabular =
    first.length > 1
      ? (delimiter === '\t' && lines.some((line) => line.filter(Boolean).length > 1)) ||
        (rows.length > 1 && isEven && numeric >= (rows.length - 1) / 2)
      : numeric > 1 && numeric >= rows.length - 1;
  if (!hasHeadings && lacksHeadings(rows)) {
    rows.unshift(first.map((_, column) => columnName(column)));
    notes.push({ key: 'data.noHeadings', params: {} });
    checkShape(rows);
  }
  noteMixedUnits(rows, notes);
  return { rows, title, notes, isTabular };
}
