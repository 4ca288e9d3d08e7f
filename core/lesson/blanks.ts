// What is between `[[` and `]]`, and whether an answer is right.
import Fraction from 'fraction.js';
import { numberWords } from '../locales/en/lesson.ts';
import type { Locale } from '../locales/locale.ts';
import { readTypedNumber } from '../math/written-number.ts';
import { type Lexicon, lexiconOf, readNumberWords } from './number-words.ts';
import type { Part, Parts } from './tree.ts';

const ENGLISH = lexiconOf((key, params = {}) =>
  numberWords[key].replace(/\{(\w+)\}/g, (_, name: string) => String(params[name])),
);
const lexicons = new WeakMap<Locale, Lexicon>();

/** Arabic keyboards have digits and separators of their own. */
const withLatinDigits = (text: string, decimalMark: string): string =>
  text
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace('٫', decimalMark)
    .replace('٪', '%')
    .replace(/[٬\p{Cf}]/gu, '');

/** Digits, or words in the locale's language, or failing that in English. */
function numbersIn(given: string, locale: Locale, decimalMark: string): Fraction[] {
  const text = withLatinDigits(given, decimalMark);
  const written = readTypedNumber(text, decimalMark);
  if (written) return [written.value];
  const lexicon = lexicons.get(locale) ?? lexiconOf(locale.t);
  lexicons.set(locale, lexicon);
  const found = readNumberWords(text, lexicon);
  return found.length ? found : readNumberWords(text, ENGLISH);
}

/** At the bars that are not in maths. */
export const splitChoices = (source: string): string[] =>
  source
    .replace(/`[^`]*`/g, (maths) => maths.replaceAll('|', '\0'))
    .split(/\\?\|/)
    .map((choice) => choice.replaceAll('\0', '|').replace(/\s+/g, ' ').trim());

/** A blank to type into: `10`, `0.4 ± 0.01`, `ten (a hint)` or a word. The author's decimal mark is a point. */
export function readBlank(
  source: string,
  locale: Locale,
): Omit<Parts['blank'], 'goal' | 'number'> | undefined {
  const [, answer = source, hint] = /^(.+) \((.+)\)$/.exec(source) ?? [];
  const [written = '', margin = '0', ...more] = answer.split(/±|\+\/?[-−]/).map((part) => part.trim());
  const [value] = numbersIn(written, locale, '.');
  const [tolerance] = numbersIn(margin, locale, '.');
  if (value && tolerance && !more.length) {
    const allowed = margin.endsWith('%') && !written.endsWith('%') ? value.mul(tolerance) : tolerance;
    const solution = {
      kind: 'number',
      value: value.toFraction(),
      tolerance: allowed.abs().toFraction(),
    } as const;
    return { written, hint, solution };
  }
  return written === answer && /\p{L}/u.test(written)
    ? { written, hint, solution: { kind: 'word' } }
    : undefined;
}

const plain = (text: string): string =>
  text.normalize('NFKC').toLowerCase().replace(/’/g, "'").replace(/\s/g, '');

export type Verdict = 'right' | 'wrong' | 'notNumber';

/** The answer to a choice is that choice as the author wrote it. */
export function judge(blank: Part<'blank' | 'choice'>, answer: string, locale: Locale): Verdict {
  if (blank.type === 'choice') return answer === blank.choices[0]?.written ? 'right' : 'wrong';
  const { solution, written } = blank;
  if (solution.kind === 'word') return plain(answer) === plain(written) ? 'right' : 'wrong';
  const values = numbersIn(answer, locale, locale.decimalMark);
  if (!values.length) return 'notNumber';
  const isNear = (value: Fraction): boolean =>
    value.sub(solution.value).abs().lte(new Fraction(solution.tolerance));
  return values.some(isNear) ? 'right' : 'wrong';
}
