// Reads and writes text that has tabs, semicolons, commas or bars between its fields.
import { type Rows, typedForm } from './cells.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
/** How many characters are examined to tell which delimiter a text uses. */
const SAMPLE_CHARS = 20_000;
/** Matches a field in quotes, whatever the delimiter is. */
const QUOTED = /(^|[\t;,|\n]) *"[^"]*(?:""[^"]*)*" *(?=[\t;,|\n]|$)/g;

/** Splits text into lines of trimmed fields. A quote that is never closed is an ordinary character. */
export function split(text: string, delimiter: string | undefined): string[][] {
  const stop = `${delimiter ?? ''}\\n`;
  const field = new RegExp(` *(?:"([^"]*(?:""[^"]*)*)" *(?=[${stop}]|$)|([^${stop}]*))([${stop}]|$)`, 'y');
  const lines: string[][] = [[]];
  for (let match = field.exec(text); match; match = field.exec(text)) {
    const [, quoted, bare = '', end] = match;
    lines.at(-1)?.push((quoted?.replaceAll('""', '"') ?? bare).trim());
    if (!end) break;
    if (end === '\n') lines.push([]);
  }
  return lines;
}

/**
 * Returns the delimiter that divides the most lines. A comma loses a near tie, since it may be part of a
 * number.
 */
export function delimiterOf(text: string): string | undefined {
  const unquoted = text.slice(0, SAMPLE_CHARS).replace(QUOTED, '$1x');
  const scores = DELIMITERS.map((delimiter) => {
    const lines = split(unquoted, delimiter).filter((line) => line.some(Boolean));
    const divided = lines.filter((line) => line.length > 1).length;
    return { delimiter, share: divided / (lines.length || 1) };
  });
  const best = Math.max(...scores.map(({ share }) => share));
  // A title or a footnote may hold a comma and lack the true delimiter.
  return best < 0.3 ? undefined : scores.find(({ share }) => share >= best * 0.6)?.delimiter;
}

/** Matches what a spreadsheet would run as a formula, even after spaces or in full-width characters. */
const FORMULA = /^[\s\p{Cc}]*[-=+@＝＋－＠]/u;
const NUMBER = /^[-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?%?$/i;

/** Removes the apostrophe that keeps a spreadsheet from running a cell as a formula. */
export const withoutFormulaGuard = (field: string): string =>
  field.startsWith("'") && FORMULA.test(field.slice(1)) ? field.slice(1) : field;

/**
 * Writes CSV for a spreadsheet that uses this decimal mark. The byte-order mark tells Excel that it is UTF-8.
 */
export function writeCsv(rows: Rows, mark: string): string {
  const lines = rows.map((row) =>
    row
      .map((cell) => {
        const typed = typedForm(cell, mark);
        if (NUMBER.test(typed)) return typed;
        const text = FORMULA.test(typed) ? `'${typed}` : typed;
        return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      })
      .join(mark === ',' ? ';' : ','),
  );
  return `\ufeff${lines.join('\r\n')}\r\n`;
}
