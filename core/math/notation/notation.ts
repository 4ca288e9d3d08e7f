// The notation tree, which says how maths is written, whether or not it means anything: `3 + square =` is
// good notation.

export interface Brackets {
  /** The bracket's character, or an empty string for a side without one. */
  open: string;
  close: string;
}

export type Mark = (
  | { type: 'number' /** The digits have a decimal point and no separators. */; digits: string }
  | { type: 'symbol' /** The name is the one in ASCII-Math. */; name: string }
  | { type: 'text'; text: string }
  | ({ type: 'fence'; body: Row } & Brackets)
  | ({ type: 'table'; rows: Row[][] } & Brackets)
  | { type: 'fraction'; top: Row; bottom: Row }
  | { type: 'root'; body: Row; index?: Row }
  | { type: 'script'; base: Mark | undefined; sub?: Row; sup?: Row }
  | { type: 'styled'; style: string; body: Row }
  | { type: 'latex' /** LaTeX is kept for what ASCII-Math cannot express. */; source: string }
) & { /** The index in the source. */ at?: number };

/** A sequence of marks, from left to right. */
export type Row = readonly Mark[];

export const symbol = (name: string): Mark => ({ type: 'symbol', name });
export const numeral = (digits: string): Mark => ({ type: 'number', digits });
export const bracketed = (body: Row, open = '(', close = ')'): Mark => ({ type: 'fence', open, close, body });

/** Returns the name of a symbol, or an empty string for any other mark. */
export const nameOf = (mark: Mark | undefined): string => (mark?.type === 'symbol' ? mark.name : '');

/** Returns the name of a symbol, even if it has a subscript or superscript. */
export const baseNameOf = (mark: Mark | undefined): string =>
  nameOf(mark?.type === 'script' ? mark.base : mark);

export function splitAt<T>(items: readonly T[], isSeparator: (item: T) => boolean): T[][] {
  const parts: T[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts;
}

export function joined<T>(parts: readonly (readonly T[])[], separator: T): T[] {
  return parts.flatMap((part, i) => (i ? [separator, ...part] : part));
}

/** Returns the digits of a row that is one whole number. */
export function wholeNumberIn(row: Row): string | undefined {
  const [mark] = row;
  return row.length === 1 && mark?.type === 'number' && !mark.digits.includes('.') ? mark.digits : undefined;
}

/** Whether two marks in a row are a mixed number, such as 2½. */
export function isMixed(whole: Mark | undefined, part: Mark | undefined): boolean {
  return !!whole && part?.type === 'fraction' && [[whole], part.top, part.bottom].every(wholeNumberIn);
}

/** A column of lone bars is how ASCII-Math rules a line down a table. */
export function isRule(rows: readonly Row[][], column: number): boolean {
  return rows.every((cells) => cells[column]?.length === 1 && nameOf(cells[column][0]) === '|');
}
