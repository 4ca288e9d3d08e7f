// A table's cells. A plain number is stored as a number, and one with a unit as text with a decimal point.
import type { Locale } from '../locales/locale.ts';
import { readTypedNumber, spell } from '../math/written-number.ts';

export type Cell = string | number;
/** The first row holds the headings. */
export type Rows = readonly (readonly Cell[])[];
export type DecimalMark = '.' | ',';

export const MAX_ROWS = 10_000;
export const MAX_COLUMNS = 50;
/** The maximum number of characters in a table's stored form. */
export const MAX_DATA_CHARS = 2_000_000;

export interface Measure {
  number: number;
  /** The text before and after the number, such as `$` and ` cm`. */
  prefix: string;
  suffix: string;
}

const MEASURE =
  /^([-+]?)((?:[A-Z]{0,2}\p{Sc}|CHF|EUR|GBP|USD) ?)?([-+]?)((?:[\d.,][\d.,'’ /]*)?[\d¼-¾⅐-⅞])([eE][-+]?\d{1,3})?( ?(?:[%‰\p{Sc}]|[°\p{L}][\p{L}°²³/.]{0,11}))?$/u;

interface Parts extends Omit<Measure, 'number'> {
  sign: string;
  digits: string;
  exponent: string;
}

function partsOf(text: string): Parts | undefined {
  if (text.length > 60) return undefined;
  const plain = text
    .replace(/[０-９．，－％]/g, (char) => char.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .trim()
    // Accounts put a negative amount in brackets, or its sign at the end.
    .replace(/^(\d[\d.,]*[.,]\d+)-$/, '-$1')
    .replace(/^\((\p{Sc}.*|.*\d[.,]\d.*)\)$/u, '-$1');
  const [, early, prefix = '', late, digits, exponent = '', suffix = ''] = MEASURE.exec(plain) ?? [];
  if (!digits || (early && late)) return undefined;
  return { sign: (early || late) === '-' ? '-' : '', prefix, digits, exponent, suffix };
}

/** Reads a cell as a number with a unit. A percentage is not divided by 100: 45% is 45 with the suffix `%`. */
export function measureOf(cell: Cell, mark: string = '.'): Measure | undefined {
  if (typeof cell === 'number') return { number: cell, prefix: '', suffix: '' };
  const parts = partsOf(cell);
  const size = parts && readTypedNumber(parts.digits, mark)?.value.valueOf();
  if (!parts || size === undefined) return undefined;
  const number = (parts.sign ? 0 - size : size) * Number(`1${parts.exponent}`);
  if (!Number.isFinite(number)) return undefined;
  return {
    number: parts.exponent ? significant(number) : number,
    prefix: parts.prefix,
    suffix: parts.suffix,
  };
}

/** Rounds to 15 significant digits, which removes the rounding errors of floating-point arithmetic. */
export const significant = (value: number): number => Number(value.toPrecision(15));

/**
 * Returns the decimal mark that a number must have been written with, or `either` if it has a different value
 * under each mark.
 */
export function markShownBy(text: string): DecimalMark | 'either' | undefined {
  const digits = partsOf(text)?.digits ?? '';
  const last = /[.,](?=\d+$)/.exec(digits)?.[0] as DecimalMark | undefined;
  const [english, german] = last ? ['.', ','].map((mark) => readTypedNumber(digits, mark)) : [];
  if (!english || !german) return undefined;
  if (!english.value.equals(german.value)) return 'either';
  return english.digits.includes('.') ? last : last === '.' ? ',' : '.';
}

/** Converts typed text to the form in which a cell is stored. */
export function cellFrom(written: string, mark: string): Cell {
  const text = written.normalize().trim();
  const parts = partsOf(text);
  const number = parts && readTypedNumber(parts.digits, mark);
  if (!parts || !number) return text;
  const stored = parts.sign + parts.prefix + spell(number) + parts.exponent + parts.suffix;
  // Numbers such as 007 and 2.50 stay text, so that their zeros are not lost.
  return String(Number(stored)) === stored ? Number(stored) : stored;
}

/** Returns a cell as it would be typed in a language with this decimal mark. */
export function typedForm(cell: Cell, mark: string): string {
  const text = String(cellFrom(String(cell), '.'));
  return measureOf(cell) ? text.replace(/(?<=\d)\.(?=\d)/, mark) : String(cell);
}

export function numberText(value: number, locale: Locale): string {
  const size = Math.abs(value);
  if (!size || (size >= 1e-6 && size < 1e15)) return locale.number(value);
  return String(Number(value.toPrecision(6)))
    .replace('.', locale.decimalMark)
    .replaceAll('-', '−');
}

export function shownForm(cell: Cell, locale: Locale): string {
  if (typeof cell === 'number') return numberText(cell, locale);
  return measureOf(cell) ? typedForm(cell, locale.decimalMark).replace(/^-/, '−') : cell;
}

export const isBlank = (row: readonly Cell[]): boolean => row.every((cell) => cell === '');

/** Pads the rows with empty cells, so that each is as long as the longest. */
export function padRows(rows: Rows, least = 1): Cell[][] {
  const length = rows.reduce((most, row) => Math.max(most, row.length), least);
  return rows.map((row) => Array.from({ length }, (_, column) => row[column] ?? ''));
}

/** Names a column as a spreadsheet does: A, B, … Z, AA. */
export const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
