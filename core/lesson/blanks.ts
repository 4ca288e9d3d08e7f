// Reads a blank's solution, and says whether an answer is right.
import type Fraction from 'fraction.js';
import { numberWords } from '../locales/en/lesson.ts';
import type { Locale } from '../locales/locale.ts';
import { feedbackOn } from '../math/answers/feedback.ts';
import { formOfSolution, MAX_HINTS, markAnswer } from '../math/answers/mark.ts';
import { plainText } from '../math/answers/plain-text.ts';
import { alternativesOf } from '../math/answers/solution.ts';
import { readTypedNumber } from '../math/written-number.ts';
import { type Lexicon, lexiconOf, readNumberWords } from './number-words.ts';
import type { Part, Parts } from './tree.ts';

/** A blank's field takes no more than this. */
export const MAX_TYPED_CHARS = 120;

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

/** The signs that a blank may ask for, by the ways in which they are typed. */
const SIGNS = new Map(
  '<;>;=;≤ <= =< ⩽;≥ >= ⩾;≠ != <> =/=;≈ ~~;+;− - –;× * x · ⋅;÷ / :'
    .split(';')
    .flatMap((spellings) => spellings.split(' ').map((sign) => [sign, spellings.charAt(0)])),
);

const signIn = (text: string): string | undefined =>
  SIGNS.get(text.replace(/\s/g, '').replace(/[！-～]/g, (char) => char.normalize('NFKC')));
const isSign = (solution: string): boolean => solution !== 'x' && !!signIn(solution);

/**
 * Reads the solution of a blank to type into: `10`, `0.4 ± 0.01`, `ten`, a word, a sign, or other maths such as
 * `5 cm`. The author's decimal mark is a point.
 */
export function readSolution(
  answer: string,
  locale: Locale,
): Pick<Parts['blank'], 'written' | 'isNumber' | 'question'> | undefined {
  if (isSign(answer)) return { written: answer, isNumber: false, question: { solution: answer } };
  const [written = '', margin = '0', ...more] = answer.split(/±|\+\/?[-−]/).map((part) => part.trim());
  const [value] = numbersIn(written, locale, '.');
  const [tolerance] = numbersIn(margin, locale, '.');
  if (value && tolerance && !more.length) {
    const allowed = margin.endsWith('%') && !written.endsWith('%') ? value.mul(tolerance) : tolerance;
    const solution = `${value.toFraction()}±${allowed.abs().toFraction()}`;
    return { written, isNumber: true, question: { solution, form: 'number' } };
  }
  const isMaths = alternativesOf(answer, locale).some(({ maths }) => maths);
  if (!isMaths && (written !== answer || !/\p{L}/u.test(answer))) return undefined;
  const question = { solution: answer, form: formOfSolution(answer, locale) };
  return { written: answer, isNumber: false, question };
}

/** Divides `50: Double that.` into a wrong answer and its hint. A capitalised word, as in `Hint:`, is no answer. */
export function hintParts(
  written: string,
  isNumber: boolean,
  locale: Locale,
): { answer: string | undefined; text: string } {
  const [, answer = '', text = ''] = /^([^`*_]{1,40}?): (.+)/.exec(written) ?? [];
  const solution = answer && !/^\p{Lu}\p{Ll}/u.test(answer) ? readSolution(answer, locale) : undefined;
  return solution && (solution.isNumber || !isNumber)
    ? { answer, text }
    : { answer: undefined, text: written };
}

export type Verdict = 'right' | 'wrong' | 'nearly' | 'notNumber';

export interface Judgement {
  verdict: Verdict;
  /** What the learner is told under the blank. It may be empty. */
  help: string;
  /** The author's hint, if that is what `help` says. */
  hint?: Parts['blank']['hints'][number] | undefined;
}

function judgeTyped(
  { question, isNumber, written }: Pick<Parts['blank'], 'question' | 'isNumber' | 'written'>,
  answer: string,
  locale: Locale,
): Judgement {
  if (isSign(question.solution))
    return { verdict: signIn(answer) === signIn(question.solution) ? 'right' : 'wrong', help: '' };
  // A lesson also takes numbers in words, which the marker gets as digits.
  const numbers = isNumber ? numbersIn(answer, locale, locale.decimalMark) : [];
  const texts = numbers.length ? numbers.map((value) => value.toFraction()) : [answer];
  const marks = texts.map((text) => markAnswer(question, text, locale));
  if (marks.some(({ correct }) => correct)) return { verdict: 'right', help: '' };
  // The question holds only the value of a percentage, so a missing sign is found by the solution as written.
  if (written.endsWith('%')) marks.push(markAnswer({ solution: written }, answer, locale));
  const nearly = marks.find(({ advice }) => advice);
  if (nearly) return { verdict: 'nearly', help: feedbackOn(nearly, locale) };
  const isNoNumber = isNumber && !numbers.length && !isWrittenNumber(answer, locale);
  return isNoNumber
    ? { verdict: 'notNumber', help: locale.t('lesson.notNumber') }
    : { verdict: 'wrong', help: '' };
}

/**
 * The answer to a choice is that choice as the author wrote it. `hintsGiven` is the number of earlier wrong answers
 * that got a general hint.
 */
export function judge(
  blank: Part<'blank' | 'choice'>,
  answer: string,
  locale: Locale,
  hintsGiven = 0,
): Judgement {
  if (blank.type === 'choice')
    return { verdict: answer === blank.choices[0]?.written ? 'right' : 'wrong', help: '' };
  const judgement = judgeTyped(blank, answer, locale);
  if (judgement.verdict !== 'wrong') return judgement;
  const particular = blank.hints.slice(0, MAX_HINTS).find((hint) => {
    const wrong = hint.answer && readSolution(hint.answer, locale);
    return wrong && judgeTyped(wrong, answer, locale).verdict === 'right';
  });
  const general = blank.hints.filter((hint) => hint.answer === undefined);
  const hint = particular ?? general[hintsGiven] ?? general.at(-1);
  return { verdict: 'wrong', help: hint?.text ?? '', hint };
}

/** Returns a right answer to a blank, as a learner would give it in English. */
export const solutionOf = (blank: Part<'blank' | 'choice'>): string =>
  blank.type === 'blank' ? blank.written : (blank.choices[0]?.written ?? '');

/** Whether an answer is a number in a notation that only the marker reads, such as `1e3` or `$5`. */
function isWrittenNumber(answer: string, locale: Locale): boolean {
  return /^(number|decimal)$/.test(formOfSolution(answer, locale));
}
