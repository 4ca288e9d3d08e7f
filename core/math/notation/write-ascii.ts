import { type Brackets, baseNameOf, joined, type Mark, nameOf, type Row } from './notation.ts';
import { CLOSING, fenceNameOf, OPENING, symbolFor } from './symbols.ts';
import { leadingWord } from './tokens.ts';

const invisible = (words: string[]): string[] => ['{:', ...words, ':}'];
const inBrackets = (row: Row): string[] => ['(', ...wordsOf(row), ')'];
const roleOf = (mark: Mark | undefined): string => symbolFor(baseNameOf(mark)).role;

function isPlain(mark: Mark | undefined): boolean {
  return mark?.type === 'number' || (mark?.type === 'symbol' && roleOf(mark) === 'letter');
}

/** Writes a script in brackets, unless it is one number or letter. */
const script = (row: Row): string[] => (row.length === 1 && isPlain(row[0]) ? wordsOf(row) : inBrackets(row));

function fractionPart(row: Row): string[] {
  const [mark] = row;
  const bare = mark?.type === 'root' || (mark?.type === 'script' && isPlain(mark.base));
  return row.length === 1 && bare ? wordsOf(row) : script(row);
}

function fenced({ open, close }: Brackets, words: string[]): string[] {
  const name = fenceNameOf(open);
  if (name) return [name, '(', ...words, ')'];
  const spelling = (table: Record<string, string>, char: string): string =>
    Object.keys(table).find((key) => table[key] === char) ?? char;
  return [spelling(OPENING, open), ...words, spelling(CLOSING, close)];
}

function tableRow(cells: Row[]): string[] {
  const cell = (row: Row): string[] =>
    row.some((mark) => nameOf(mark) === ',') ? invisible(wordsOf(row)) : wordsOf(row);
  return ['[', ...joined(cells.map(cell), ','), ']'];
}

function markWords(mark: Mark): string[] {
  switch (mark.type) {
    case 'number':
      return [mark.digits];
    case 'symbol':
      if (mark.name === ',') return [',', ' '];
      return /^(and|or|if|mod|in|xx)$/.test(mark.name) ? [' ', mark.name, ' '] : [mark.name];
    case 'text':
      return [`"${mark.text}"`];
    case 'latex':
      return [`tex"${mark.source}"`];
    case 'fence':
      return fenced(mark, wordsOf(mark.body));
    case 'table':
      return fenced(mark, joined(mark.rows.map(tableRow), ','));
    case 'fraction':
      return [...fractionPart(mark.top), '/', ...fractionPart(mark.bottom)];
    case 'root':
      return [...(mark.index ? ['root', ...inBrackets(mark.index)] : ['sqrt']), ...inBrackets(mark.body)];
    case 'styled':
      return [mark.style, ...inBrackets(mark.body)];
    case 'script': {
      const base = mark.base ? markWords(mark.base) : [];
      const loose = !mark.base || mark.base.type === 'fraction' || mark.base.type === 'script';
      return [
        ...(loose ? invisible(base) : base),
        ...(mark.sub ? ['_', ...script(mark.sub)] : []),
        ...(mark.sup ? ['^', ...script(mark.sup)] : []),
      ];
    }
  }
}

function wordsOf(row: Row): string[] {
  return row.flatMap((mark, i) => {
    const before = row[i - 1];
    // A point with no digits after it is there only for a recurring decimal's bar.
    const isBare = mark.type === 'number' && row[i + 1]?.type !== 'styled';
    const words = isBare ? [mark.digits.replace(/\.$/, '')] : markWords(mark);
    // `sin x/2` would put the sine above the line.
    if (mark.type === 'fraction' && roleOf(before) === 'function') return invisible(words);
    const isSign = (other: Mark): boolean =>
      other.type === 'symbol' && roleOf(other) === 'operator' && !'!%°'.includes(other.name);
    const apart =
      before &&
      !isSign(before) &&
      !isSign(mark) &&
      (mark.type === 'fraction' ||
        before.type === 'fraction' ||
        (before.type === 'script' && roleOf(before) !== 'function') ||
        (mark.type !== 'fence' && [before, mark].some((one) => /^[a-z]{3}/.test(baseNameOf(one)))));
    return apart ? [' ', ...words] : words;
  });
}

/** Returns the separator that keeps a word from merging with the text after it. */
function gapAfter(word: string, rest: string): string {
  // One space before three digits would be a thousands separator.
  if (/^\d/.test(word)) return /^\d{3}/.test(rest) ? ' {::}' : /^[\d.]/.test(rest) ? ' ' : '';
  if (word === '.' && /^\d/.test(rest)) return ' ';
  return leadingWord(word + rest.slice(0, 10)).length > word.length ? ' ' : '';
}

/** Writes the stored form, which `readAscii` reads back as the same notation. */
export function writeAscii(row: Row): string {
  return wordsOf(row)
    .reduceRight((rest, word) => word + gapAfter(word, rest) + rest, '')
    .trim();
}
