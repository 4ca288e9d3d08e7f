// Marks an answer against a solution. Pads, lessons and the server all mark through this file.

import { unlessError } from '../errors/error.ts';
import type { Expr } from '../expression.ts';
import { DEGREE } from '../parse.ts';
import { type Answer, mapValues, nameIn, relationsIn, valuesIn } from './answer.ts';
import { Budget } from './budget.ts';
import { Comparison } from './compare.ts';
import { adviceOnForm, type Form, formOf } from './forms.ts';
import { countIn } from './learner-spellings.ts';
import { type Advice, bestOf, type Outcome } from './outcome.ts';
import { plainText } from './plain-text.ts';
import { type Language, type Reading, readAnswerText } from './readings.ts';
import { subexpressionsOf } from './samples.ts';
import { type Alternative, alternativesOf } from './solution.ts';
import { sameWords } from './words.ts';

/** This bounds the work of marking one blank. */
export const MAX_ANSWER_LENGTH = 200;
export const MAX_HINTS = 20;

/** What a learner is told after one particular wrong answer. */
export interface Hint {
  /** The wrong answer, written like a solution. */
  answer: string;
  hint: string;
}

export interface Question {
  solution: string;
  form?: Form | undefined;
  hints?: readonly Hint[] | undefined;
}

export interface Verdict {
  correct: boolean;
  /** What is left to do to an answer that has the right value. Such an answer does not count as an attempt. */
  advice?: Advice;
  /** The units that the solution has, for advice that names them. */
  unit?: string;
  /** The author's hint for this answer. */
  hint?: string;
}

/** A number and then letters, such as `3 gk`. Such an answer to a quantity is a quantity too, and not a product. */
const NUMBER_AND_LETTERS = /^[^a-z]*[\d)] ?[a-z][a-z ]*(?:\^\(?\d\)?|[²³])?$/i;

/** The maths field stores an empty box as `square`, and keeps what it cannot read as LaTeX. */
const UNFINISHED = /(?:^|[^a-z ]) ?square ?(?:$|[^a-z ])|^tex"/;
const TIME = /^\d\d? ?: ?[0-5]\d$/;

/** Removes the degree signs of an angle. Those inside a function, as in `sin 30°`, change its value and stay. */
function withoutDegrees(expr: Expr): Expr {
  if (expr.type !== 'op' || !/^(Add|Negate|Multiply|Divide|Abs)$/.test(expr.op)) return expr;
  const [angle, unit] = expr.args;
  return angle && unit === DEGREE ? angle : { ...expr, args: expr.args.map(withoutDegrees) };
}

/** Returns both answers without degree signs, if one has any. An angle in terms of π is in radians, and keeps them. */
function inDegrees(pair: readonly [Answer, Answer]): [Answer, Answer] | undefined {
  const parts = pair.flatMap(valuesIn).flatMap(({ expr }) => subexpressionsOf(expr));
  const countOf = (test: (part: Expr) => boolean): number => parts.filter(test).length;
  const signs = countOf((part) => part === DEGREE);
  if (!signs || countOf((part) => part.type === 'name' && part.name === 'pi') > signs) return undefined;
  const [wanted, given] = pair.map((answer) =>
    mapValues(answer, (value) => ({
      ...value,
      expr: withoutDegrees(value.expr),
      ...(value.tolerance && { tolerance: withoutDegrees(value.tolerance) }),
    })),
  );
  return wanted && given && [wanted, given];
}

/** Returns the last step of working such as `7×8 = 56` or `x = 6/2 = 3`, if every step is true. */
function resultOfWorking(answer: Answer, budget: Budget): Answer | undefined {
  const links = relationsIn(answer);
  const [first] = links;
  const isChain = links.every(
    (link, index) => link.op === 'Equal' && (!index || link.left === links[index - 1]?.right),
  );
  if (!first || !isChain || (answer.kind !== 'relation' && answer.kind !== 'and')) return undefined;
  const isNamed = !!nameIn(first.left);
  const steps = isNamed ? links.slice(1) : links;
  const comparison = new Comparison(budget, false);
  const result = steps.at(-1)?.right;
  if (!result || !steps.every(({ left, right }) => comparison.compare(left, right) === 'right'))
    return undefined;
  return isNamed ? { ...first, right: result } : result;
}

function markReading(wanted: Answer, given: Reading, form: Form, budget: Budget): Outcome {
  const comparison = new Comparison(budget, form !== 'any');
  const answers = [given.answer, resultOfWorking(given.answer, budget)].filter((answer) => !!answer);
  return bestOf(answers, (answer) => {
    const pairs = [[wanted, answer] as const, inDegrees([wanted, answer])].filter((pair) => !!pair);
    const outcome = bestOf(pairs, ([a, b]) => comparison.compare(a, b));
    // The m of `5m` may be a variable, and then the answer is simply wrong.
    if (outcome === 'extra-unit' && given.units === 'possible') return 'wrong';
    return outcome === 'right' ? (adviceOnForm(form, answer, wanted, budget) ?? outcome) : outcome;
  });
}

const compact = (text: string): string => text.replace(/\+\/?-/g, '±').replace(/(?<!\d) | (?!\d)/g, '');

function markAlternative(
  alternative: Alternative,
  typed: string,
  form: Form,
  language: Language,
  budget: Budget,
): Outcome {
  const { text, maths, mayBeTime } = alternative;
  // 1:15 is the same ratio as 3:45, but not the same time.
  const areTimes = mayBeTime && form !== 'lowest-terms' && TIME.test(typed);
  if (!maths || areTimes) return sameWords(text, typed) ? 'right' : 'wrong';
  const { readings, lettering } = maths;
  const [likeliest] = readings;
  const fold = (source: string): string =>
    compact(lettering.keepsCase || likeliest.units ? source : source.toLowerCase());
  // The solution's own text has its value, even if that is too large to work out.
  if (fold(text) === fold(typed))
    return adviceOnForm(form, likeliest.answer, likeliest.answer, budget) ?? 'right';

  const answers = readAnswerText(typed, lettering, language);
  const outcome = bestOf(readings, (reading) => {
    const isProductOfUnits = reading !== likeliest && !!likeliest.units && !reading.units;
    if (isProductOfUnits && NUMBER_AND_LETTERS.test(typed)) return 'wrong';
    // A letter that is a currency's sign only to some, as in `5p`, cannot be left out.
    const usable = answers.filter(({ units }) =>
      reading.units === 'possible' ? units : reading.units || units !== 'possible',
    );
    const result = bestOf(usable, (answer) => markReading(reading.answer, answer, form, budget));
    return reading === likeliest || result === 'right' ? result : 'wrong';
  });
  if (outcome !== 'wrong') return outcome;
  if (UNFINISHED.test(typed)) return 'unreadable';
  const count = !answers.some(({ units }) => units) && countIn(typed);
  if (count && markAlternative(alternative, count, form, language, budget) === 'right') return 'extra-unit';
  if (language.decimalMark === ',' || !/\d,\d/.test(typed)) return outcome;
  const withCommas = markAlternative(alternative, typed, 'any', { ...language, decimalMark: ',' }, budget);
  return withCommas === 'right' ? 'decimal-point' : 'wrong';
}

function markAgainst(
  alternatives: readonly Alternative[],
  typed: string,
  form: Form,
  language: Language,
  budget: Budget,
): Outcome {
  return bestOf(
    alternatives,
    (alternative) =>
      unlessError(() => markAlternative(alternative, typed, form, language, budget)) ?? 'wrong',
  );
}

export function markAnswer(
  { solution, form = 'any', hints = [] }: Question,
  submitted: string,
  language: Language,
): Verdict {
  if (submitted.trim().length > MAX_ANSWER_LENGTH) return { correct: false };
  const typed = plainText(submitted);
  if (!typed) return { correct: false };
  const budget = new Budget();
  const alternatives = alternativesOf(solution, language);
  const outcome = markAgainst(alternatives, typed, form, language, budget);
  if (outcome === 'right') return { correct: true };

  // An answer with the right value has the value of many others, so only its very text earns it a hint.
  const { hint } =
    hints
      .slice(0, MAX_HINTS)
      .find(({ answer }) =>
        outcome === 'wrong'
          ? markAgainst(alternativesOf(answer, language), typed, 'any', language, budget) === 'right'
          : sameWords(answer, typed),
      ) ?? {};
  const verdict: Verdict = { correct: false, ...(hint && { hint }) };
  if (outcome === 'wrong') return verdict;
  const units = alternatives
    .flatMap(({ maths }) => (maths ? valuesIn(maths.readings[0].answer) : []))
    .find((value) => value.units.length)?.units;
  return { ...verdict, advice: outcome, ...(units && { unit: units.map(({ text }) => text).join(' + ') }) };
}

/** Returns the form that a solution is written in. Alternatives that are written in different forms have none. */
export function formOfSolution(solution: string, language: Language): Form {
  const budget = new Budget();
  const forms = alternativesOf(solution, language).flatMap(({ maths, mayBeTime }) =>
    maths && !mayBeTime ? [unlessError(() => formOf(maths.readings[0].answer, budget)) ?? 'any'] : [],
  );
  const [first = 'any', other] = new Set(forms);
  if (!other) return first;
  return forms.every((form) => /number|lowest-terms|decimal/.test(form)) ? 'number' : 'any';
}
