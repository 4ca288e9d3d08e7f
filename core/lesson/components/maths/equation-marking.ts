// Marks the answer to an `x-equation` with the pads' marker. The text is read here, because the marker's own
// reading would split a word into letters, and could take `h`, `m` or `s` for a unit.
import type { Locale } from '../../../locales/locale.ts';
import { type Answer, mapValues, unknownsIn, valuesIn } from '../../../math/answers/answer.ts';
import { Budget } from '../../../math/answers/budget.ts';
import { Comparison } from '../../../math/answers/compare.ts';
import { feedbackOn } from '../../../math/answers/feedback.ts';
import { adviceOnForm } from '../../../math/answers/forms.ts';
import { markAnswer } from '../../../math/answers/mark.ts';
import { attempt, MathError, unlessError } from '../../../math/errors/error.ts';
import { substitute, variable } from '../../../math/evaluate.ts';
import { type Expr, number } from '../../../math/expression.ts';
import { fractionOf } from '../../../math/value.ts';
import { MAX_TYPED_CHARS } from '../../blanks.ts';
import type { Equation } from './equation.ts';
import { answerIn, expressionIn, tidied } from './equation-text.ts';

export interface EquationJudgement {
  /** `working` is true but not yet the final answer. An equation with no solution is `unmarked`. */
  verdict: 'right' | 'wrong' | 'nearly' | 'working' | 'unmarked';
  /** What the learner is told beside the blank. It may be empty. */
  help: string;
  /** Whether the answer is right only when it is taken as rounded. */
  isRounded?: boolean;
}

const DECIMAL = /^[-−]?(\d*)\.(\d{1,12})$/;
/** A decimal needs this many significant figures, or one fewer if it has two places. */
const MIN_FIGURES = 3;
/** A decimal that is off by no more than this share of itself is called close. */
const CLOSE_SHARE = 0.01;
const RIGHT: EquationJudgement = { verdict: 'right', help: '' };
const ROUNDED: EquationJudgement = { ...RIGHT, isRounded: true };
const WRONG: EquationJudgement = { verdict: 'wrong', help: '' };

/** Replaces the substituted names, whose texts may use each other. */
function expanded(answer: Answer, { substitutions, words }: Equation): Answer {
  const meanings = new Map(substitutions.map(([name, text]) => [name, variable(expressionIn(text, words))]));
  return mapValues(answer, (value) => ({
    ...value,
    expr: substitutions.reduce((expr) => substitute(expr, (name) => meanings.get(name)), value.expr),
  }));
}

/** Two answers with the same numbers and names, in any order, are taken to be written alike. */
function ingredientsOf(answer: Answer): string {
  const leaves = (part: Expr): string[] => {
    if (part.type === 'number') return [part.value.abs().toFraction()];
    return part.type === 'name' ? [part.name] : part.args.flatMap(leaves);
  };
  return valuesIn(answer)
    .flatMap(({ expr }) => leaves(expr))
    .sort()
    .join();
}

function isWorking(given: Answer, solution: Answer, steps: Answer[], { substitutions }: Equation): boolean {
  const extras = unknownsIn(given).filter((name) => !unknownsIn(solution).includes(name));
  if (substitutions.some(([name]) => extras.includes(name))) return true;
  const written = ingredientsOf(given);
  return written !== ingredientsOf(solution) && steps.some((step) => ingredientsOf(step) === written);
}

/** A decimal must be correctly rounded, and have enough digits to say something. */
function judgeDecimal(text: string, isWithin: (margin: number) => boolean, { t }: Locale): EquationJudgement {
  const [, whole = '', places = ''] = DECIMAL.exec(text) ?? [];
  if (!places) return WRONG;
  const figures = (whole + places).replace(/^0+/, '').length;
  const isRounding = isWithin(0.5 / 10 ** places.length);
  if (isRounding && figures >= (places.length > 1 ? MIN_FIGURES - 1 : MIN_FIGURES)) return ROUNDED;
  const isClose = isWithin(CLOSE_SHARE * Number(`${whole}.${places}`)) || (isRounding && figures > 0);
  return isClose ? { verdict: 'nearly', help: t('lesson.equation.close') } : WRONG;
}

function compare(
  equation: Equation,
  solution: Answer,
  given: Answer,
  text: string,
  locale: Locale,
): EquationJudgement {
  const comparison = new Comparison(new Budget(), false);
  const wanted = expanded(solution, equation);
  const value = expanded(given, equation);
  const steps = (equation.steps ?? []).map((step) => answerIn(step, equation.words));
  const working: EquationJudgement = { verdict: 'working', help: locale.t('lesson.equation.working') };
  const outcome = comparison.compare(wanted, value);
  if (outcome === 'right') {
    const advice = adviceOnForm(equation.form, given, solution, new Budget());
    if (isWorking(given, solution, steps, equation) || (advice && equation.steps)) return working;
    return advice ? { verdict: 'nearly', help: feedbackOn({ correct: false, advice }, locale) } : RIGHT;
  }
  if (outcome !== 'wrong')
    return { verdict: 'nearly', help: feedbackOn({ correct: false, advice: outcome }, locale) };
  // A step may use a name that has no substitution, and is then true only by the author's word.
  if (steps.some((step) => comparison.compare(step, given) === 'right')) return working;
  if (unknownsIn(wanted).length) return WRONG;
  const isWithin = (margin: number): boolean => {
    const rounded = mapValues(wanted, (exact) => ({ ...exact, tolerance: number(fractionOf(margin)) }));
    return comparison.compare(rounded, value) === 'right';
  };
  if (equation.tolerance) return isWithin(equation.tolerance) ? ROUNDED : WRONG;
  return equation.isNumeric ? judgeDecimal(text, isWithin, locale) : WRONG;
}

export function judgeEquation(equation: Equation, typed: string, locale: Locale): EquationJudgement {
  const { solution, words, names } = equation;
  if (!solution) return { verdict: 'unmarked', help: '' };
  if (typed.length > MAX_TYPED_CHARS) return WRONG;
  const text = tidied(typed, equation, locale.decimalMark);
  const given = attempt(() => answerIn(text, words));
  const judgement: EquationJudgement =
    given instanceof MathError
      ? { verdict: 'nearly', help: given.explain(locale) }
      : (unlessError(() => compare(equation, answerIn(solution, words), given, text, locale)) ?? WRONG);
  if (names.length || judgement.verdict === 'right' || judgement.verdict === 'working') return judgement;
  // Where there are no letters, the marker's own reading adds such habits as `45` for `45°`.
  return markAnswer({ solution, form: equation.form }, typed, locale).correct ? RIGHT : judgement;
}

/** Whether a learner who types the solution as the author wrote it would not be marked right. */
export function refusesOwnSolution(equation: Equation, locale: Locale): boolean {
  const { solution } = equation;
  // The author separates items with commas, where a learner who has a decimal comma types semicolons.
  const typed = locale.decimalMark === ',' ? solution?.replaceAll(',', ';') : solution;
  return !!typed && judgeEquation(equation, typed, locale).verdict !== 'right';
}
