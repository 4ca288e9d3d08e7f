// Reads the text of an expression, as an author writes it or a learner types it.
import type { Answer } from '../../../math/answers/answer.ts';
import { plainText } from '../../../math/answers/plain-text.ts';
import { readAnswer } from '../../../math/answers/read-answer.ts';
import { withDecimalPoints } from '../../../math/answers/spellings.ts';
import { unlessError } from '../../../math/errors/error.ts';
import type { Expr } from '../../../math/expression.ts';
import type { Row } from '../../../math/notation/notation.ts';
import { readAscii } from '../../../math/notation/read-ascii.ts';
import { SYMBOLS, symbolFor } from '../../../math/notation/symbols.ts';
import { leadingWord } from '../../../math/notation/tokens.ts';
import { meaningOf, parse } from '../../../math/parse.ts';

/** The variables of one question. */
export interface Vocabulary {
  /** The names of several letters, such as `price`. */
  words: string[];
  /** Every variable, including those words. */
  names: string[];
}

/** More letters than this in a row are a word, and not a product. */
const MAX_FACTORS = 3;

function isWord(run: string): boolean {
  const keyword = leadingWord(run);
  if (keyword === run) return false;
  // `cosx` is a function of x, but `cost` is a word.
  if (symbolFor(keyword).role === 'function' && /^[xyz]$/.test(run.slice(keyword.length))) return false;
  // A short run is a word only if a keyword hides in it, as `ge` does in `age`.
  return run.length > MAX_FACTORS || unlessError(() => parse(run))?.type !== 'op';
}

export const wordsAmong = (texts: readonly string[]): string[] =>
  [...new Set(texts.join(' ').match(/[a-z]{2,}/gi))].filter(isWord);

/** Gives a run of letters the case that the question's variables have. Any other letter is lower case. */
function inOwnCase(run: string, names: readonly string[]): string {
  if (names.includes(run) || SYMBOLS.has(run)) return run;
  const lower = run.toLowerCase();
  const name = names.find((other) => other.toLowerCase() === lower);
  if (name || run.length === 1) return name ?? lower;
  const first = leadingWord(lower);
  const head = first.length > 1 ? first : inOwnCase(run.slice(0, 1), names);
  return head + (run.length > first.length ? inOwnCase(run.slice(first.length), names) : '');
}

/** Forgives the wrong letter case, an `x` for a times sign, and brackets that are left open at the end. */
export function tidied(typed: string, { names }: Vocabulary, decimalMark: string): string {
  const plain = plainText(typed, decimalMark).replace(/^= ?/, '').replaceAll('**', '^');
  const pointed = decimalMark === ',' ? withDecimalPoints(plain) : plain;
  let text = pointed.replace(/[a-z]+/gi, (run) => inOwnCase(run, names));
  if (!names.includes('x'))
    text = text.replace(/(?<=\S |[\d)π²³])x(?= ?[\d(π√]| \p{L}|\p{L}(?!\p{L}))/gu, '×');
  const open = text.split('(').length - text.split(')').length;
  return text + ')'.repeat(Math.max(0, open));
}

/** Throws a `MathError`. */
export const notationIn = (text: string, words: readonly string[]): Row => readAscii(text, { words });

/** Throws a `MathError`. A letter before a bracket always multiplies it, as in `h(a+b)`. */
export const expressionIn = (text: string, words: readonly string[]): Expr =>
  meaningOf(notationIn(text, words), { isFunction: () => false });

/** Reads an expression, or whatever else the marker knows, such as an equation or a point. Throws a `MathError`. */
export const answerIn = (text: string, words: readonly string[]): Answer =>
  readAnswer(notationIn(text, words), { tolerances: false, ratios: true, isFunction: () => false });
