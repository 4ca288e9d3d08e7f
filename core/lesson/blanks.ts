// What is between `[[` and `]]`, and whether an answer is right.
import type Fraction from 'fraction.js';
import { numberWords } from '../locales/en/lesson.ts';
import type { Locale } from '../locales/locale.ts';
import { feedbackOn } from '../math/answers/feedback.ts';
import { formOfSolution, markAnswer } from '../math/answers/mark.ts';
import { plainText } from '../math/answers/plain-text.ts';
import { alternativesOf } from '../math/answers/solution.ts';
import { readTypedNumber } from '../math/written-number.ts';
import { type Lexicon, lexiconOf, readNumberWords } from './number-words.ts';
import type { Part, Parts } from './tree.ts';

const ENGLISH = lexiconOf((key, params = {}) =>
  numberWords[key].replace(/\{(\w+)\}/g, (_, name: string) => String(params[name])),
);
const lexicons = new WeakMap<Locale, Lexicon>();

/** Digits, or words in the locale's language, or failing that in English. */
function numbersIn(given: string, locale: Locale, decimalMark: string): Fraction[] {
  const text = plainText(given, decimalMark);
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

/**
 * Reads a blank to type into: `10`, `0.4 ± 0.01`, `ten (a hint)`, a word, or other maths such as `5 cm`. The
 * author's decimal mark is a point.
 */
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
    const solution = `${value.toFraction()}±${allowed.abs().toFraction()}`;
    return { written, hint, isNumber: true, question: { solution, form: 'number' } };
  }
  const isMaths = alternativesOf(answer, locale).some(({ maths }) => maths);
  if (!isMaths && (written !== answer || !/\p{L}/u.test(answer))) return undefined;
  const question = { solution: answer, form: formOfSolution(answer, locale) };
  return { written: answer, hint, isNumber: false, question };
}

export type Verdict = 'right' | 'wrong' | 'nearly' | 'notNumber';

export interface Judgement {
  verdict: Verdict;
  /** What the learner is told under the blank. It may be empty. */
  help: string;
}

/** The answer to a choice is that choice as the author wrote it. */
export function judge(blank: Part<'blank' | 'choice'>, answer: string, locale: Locale): Judgement {
  if (blank.type === 'choice')
    return { verdict: answer === blank.choices[0]?.written ? 'right' : 'wrong', help: '' };
  // A lesson also takes numbers in words, which the marker gets as digits.
  const numbers = blank.isNumber ? numbersIn(answer, locale, locale.decimalMark) : [];
  const texts = numbers.length ? numbers.map((value) => value.toFraction()) : [answer];
  const marks = texts.map((text) => markAnswer(blank.question, text, locale));
  if (marks.some(({ correct }) => correct)) return { verdict: 'right', help: '' };
  const nearly = marks.find(({ advice }) => advice);
  if (nearly) return { verdict: 'nearly', help: feedbackOn(nearly, locale) };
  const isNoNumber = blank.isNumber && !numbers.length && !isWrittenNumber(answer, locale);
  return isNoNumber
    ? { verdict: 'notNumber', help: locale.t('lesson.notNumber') }
    : { verdict: 'wrong', help: blank.hint ?? '' };
}

/** Whether an answer is a number in a notation that only the marker reads, such as `1e3` or `$5`. */
function isWrittenNumber(answer: string, locale: Locale): boolean {
  return /^(number|decimal)$/.test(formOfSolution(answer, locale));
}
