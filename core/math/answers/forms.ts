// The forms in which a blank can ask for its answer.

import Fraction from 'fraction.js';
import { unlessError } from '../errors/error.ts';
import { evaluate } from '../evaluate.ts';
import { argsOf, unknownsOf } from '../expression.ts';
import type { Row } from '../notation/notation.ts';
import { rationalOf } from '../quantity.ts';
import { bracketsOf, isByPlaceValue, isCancelled, isExpanded, isFactored } from './algebraic-forms.ts';
import { type Answer, partsOf, relationsIn, subjectOf, type Value, valuesIn } from './answer.ts';
import type { Budget } from './budget.ts';
import type { Advice } from './outcome.ts';
import { infinitySign } from './same-value.ts';
import { subexpressionsOf } from './samples.ts';
import { type NumberNotation, numberNotationOf } from './written-value.ts';

export const FORMS = [
  'any',
  'number',
  'lowest-terms',
  'mixed-number',
  'decimal',
  'expanded',
  'factored',
  'solved',
] as const;
export type Form = (typeof FORMS)[number];

/** Returns the values that make up the result. The letter that an answer is solved for is not one of them. */
function resultsOf(answer: Answer): Value[] {
  if (answer.kind === 'value') return infinitySign(answer.expr) ? [] : [answer];
  const subject = subjectOf(answer);
  return (subject ? [subject.value] : partsOf(answer)).flatMap(resultsOf);
}

const notationsOf = (value: Value): (NumberNotation | undefined)[] =>
  value.written.map((row: Row) => numberNotationOf(row));
const isWrittenNumber = (value: Value): boolean => notationsOf(value).every(Boolean);

function isIrrational({ expr }: Value): boolean {
  const result = unlessError(() => evaluate(expr));
  return !!result && !rationalOf(result);
}

/** Whether a fraction is really a division that comes out even, as `56/7` is. */
const isWholeQuotient = (notation: NumberNotation | undefined): boolean =>
  notation?.type === 'fraction' && notation.numerator % notation.denominator === 0n;

function hasNumberForm(notation: NumberNotation | undefined, form: Form, wanted: readonly Value[]): boolean {
  if (!notation) return false;
  const expected = wanted.flatMap(notationsOf);
  if (form === 'number') return !isWholeQuotient(notation) || expected.some(isWholeQuotient);
  if (notation.percent && (form === 'decimal' || !expected.some((one) => one?.percent))) return false;
  if (notation.type === 'integer') return true;
  if (form === 'decimal') return notation.type === 'decimal';
  if (notation.type !== 'fraction' && notation.type !== 'mixed') return false;
  const { numerator, denominator } = notation;
  const isProper = numerator > 0n && numerator < denominator;
  if (form === 'mixed-number') return isProper;
  return (
    denominator > 1n &&
    new Fraction(numerator, denominator).d === denominator &&
    (isProper || notation.type === 'fraction')
  );
}

/** Whether the terms of every ratio in an answer are whole numbers with no common factor. */
function hasLowestRatios(answer: Answer): boolean {
  if (answer.kind !== 'ratio') return partsOf(answer).every(hasLowestRatios);
  const terms = valuesIn(answer).map(({ expr, units }) =>
    expr.type === 'number' && !units.length ? expr.value : undefined,
  );
  if (!terms.every((term) => term?.d === 1n)) return false;
  return (terms as Fraction[]).reduce((divisor, term) => divisor.gcd(term)).equals(1);
}

/** Whether each relation has a letter alone on one side, and it is a letter that the solution is solved for. */
function isSolved(given: Answer, wanted: Answer): boolean {
  const subjects = relationsIn(wanted).map((relation) => subjectOf(relation)?.name.replace(/_\d$/, ''));
  return relationsIn(given).every((relation) => {
    // The letter in `L = {1, 2}` names the set of solutions.
    if (relation.right.kind === 'set') return true;
    const mirrored = { ...relation, left: relation.right, right: relation.left };
    const names = [relation, mirrored].flatMap((sides) => subjectOf(sides)?.name.replace(/_\d$/, '') ?? []);
    const isFunctionName = (name: string | undefined): boolean => /^[yfgh]$/.test(name ?? '');
    const isWanted = (name: string): boolean =>
      subjects.includes(name) || (isFunctionName(name) && subjects.some(isFunctionName));
    return names.length > 0 && (!subjects.some(Boolean) || names.some(isWanted));
  });
}

const bracketCount = (values: readonly Value[]): number =>
  values.flatMap(({ expr }) => bracketsOf(expr)).length;

/** Returns what must be done to an answer with the right value to bring it into a form, if anything. */
export function adviceOnForm(form: Form, given: Answer, wanted: Answer, budget: Budget): Advice | undefined {
  if (form === 'any') return undefined;
  const results = resultsOf(given);
  const expected = resultsOf(wanted);
  const unless = (isInForm: boolean): Advice | undefined => (isInForm ? undefined : form);
  if (form === 'expanded') {
    const byPlaces = expected.every(({ expr }) => argsOf(expr, 'Add') && isByPlaceValue(expr));
    return unless(results.every(({ expr }) => (byPlaces ? isByPlaceValue(expr) : isExpanded(expr, budget))));
  }
  if (form === 'factored') {
    const hasLetters = valuesIn(wanted).some(({ expr }) => unknownsOf(expr).length);
    const factorable = results.filter(({ expr }) => !hasLetters || unknownsOf(expr).length);
    // A solution may go beyond the rationals, as (x − √2)(x + √2) does.
    const isAsFine = bracketCount(results) >= bracketCount(expected);
    return unless(isAsFine && factorable.every(({ expr }) => isFactored(expr, budget)));
  }
  if (!isSolved(given, wanted)) return 'solved';
  const areNumbers = expected.every(isWrittenNumber);
  if (form === 'solved') return areNumbers ? adviceOnForm('number', given, wanted, budget) : undefined;
  if (form === 'lowest-terms') {
    if (!hasLowestRatios(given)) return form;
    if (results.flatMap(notationsOf).some((notation) => notation?.type === 'decimal'))
      return 'lowest-fraction';
  }
  // A number such as 2√3 or π/4 cannot be written in digits alone.
  const mayBeSymbolic =
    form === 'lowest-terms' ? !areNumbers : form === 'number' && expected.some(isIrrational);
  return unless(
    results.every((value) =>
      mayBeSymbolic && !isWrittenNumber(value)
        ? isCancelled(value.expr, budget)
        : notationsOf(value).every((notation) => hasNumberForm(notation, form, expected)),
    ),
  );
}

/** Lists the forms that a solution could be meant to show, from the most particular. */
function candidateForms(solution: Answer): Form[] {
  const results = resultsOf(solution);
  const relations = relationsIn(solution);
  if (!results.length) return [];
  if (relations.length) {
    if (relations.every(subjectOf)) return ['solved'];
    return [];
  }
  if (solution.kind === 'ratio') return ['lowest-terms'];
  if (results.every(isWrittenNumber)) {
    const [only, other] = results.flatMap(notationsOf);
    if (other || only?.percent || results.some(({ tolerance, units }) => tolerance || units.length))
      return ['number'];
    const particular: Partial<Record<NumberNotation['type'], Form>> = {
      fraction: 'lowest-terms',
      mixed: 'mixed-number',
      decimal: 'decimal',
    };
    return [(only && particular[only.type]) ?? 'number', 'number'];
  }
  if (solution.kind !== 'value') return [];
  const { expr } = solution;
  const parts = subexpressionsOf(expr);
  if (isIrrational(solution) && parts.some((part) => argsOf(part, 'Sqrt'))) return ['number'];
  const isPolynomial = parts.every(
    (part) =>
      part.type !== 'call' && (part.type !== 'op' || /^(Add|Negate|Multiply|Divide|Power)$/.test(part.op)),
  );
  if (!isPolynomial) return [];
  // A product of numbers with a power in it, such as 2²·3, is a prime factorisation.
  if (!unknownsOf(expr).length)
    return argsOf(expr, 'Multiply')?.some((factor) => argsOf(factor, 'Power')) ? ['factored'] : [];
  const hasUnknownIn = (operation: 'Divide' | 'Power'): boolean =>
    parts.some((part) =>
      argsOf(part, operation)
        ?.slice(1)
        .some((second) => unknownsOf(second).length),
    );
  if (hasUnknownIn('Power')) return [];
  if (hasUnknownIn('Divide')) return argsOf(expr, 'Add') ? [] : ['lowest-terms'];
  return argsOf(expr, 'Divide') ? [] : ['expanded', 'factored'];
}

/** Returns the form that a solution is written in. The solution itself always has that form. */
export function formOf(solution: Answer, budget: Budget): Form {
  return candidateForms(solution).find((form) => !adviceOnForm(form, solution, solution, budget)) ?? 'any';
}
