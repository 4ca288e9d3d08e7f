// Decides whether two expressions have the same value: exactly for constants, and at sample points otherwise.

import Fraction from 'fraction.js';
import { attempt, MathError, unlessError } from '../errors/error.ts';
import { evaluate, variable } from '../evaluate.ts';
import { argsOf, type Expr, number, unknownsOf } from '../expression.ts';
import { print } from '../print.ts';
import { areEqual, type Quantity, rationalOf } from '../quantity.ts';
import type { Budget } from './budget.ts';
import { type Estimate, estimate } from './estimate.ts';
import { SAMPLE_DENOMINATOR, type Sample, samplesFor, subexpressionsOf } from './samples.ts';

/** Fewer points of agreement than this prove nothing. */
const MIN_AGREEMENTS = 3;
/** Two estimates differ if they are this many times their errors apart. */
const SAFETY_FACTOR = 64;
/** Estimates with a larger relative error than this are too rough to count as agreeing. */
const MAX_RELATIVE_ERROR = 1e-9;
/** Complex values have no error bounds, and are equal if they are this near, relative to their size. */
const COMPLEX_TOLERANCE = 1e-10;
const MAX_COMPLEX_SAMPLE = 10;
/** So many samples are also evaluated exactly, which finds differences too small for a double. */
const EXACT_SAMPLES = 2;
const EXACT_EVALUATION_STEPS = 100;
/** Exact arithmetic takes square factors out of a root only while it is smaller than this. */
const MAX_REDUCED_RADICAND = 40_000n;
/** A fraction with a larger denominator that is near an irrational value is a calculator's approximation. */
const MAX_SIMPLE_DENOMINATOR = 10n ** 9n;

type Finding = 'same' | 'different' | 'unknown';

/** Returns 1 for ∞, −1 for −∞, and 0 for anything else. */
export function infinitySign(expr: Expr): number {
  const [negated] = argsOf(expr, 'Negate') ?? [];
  if (negated) return -infinitySign(negated);
  return expr.type === 'name' && expr.name === 'oo' ? 1 : 0;
}

function compareEstimates(a: Estimate, b: Estimate): Finding {
  const error = a.error + b.error;
  if (Math.abs(a.value - b.value) > SAFETY_FACTOR * error) return 'different';
  return error <= MAX_RELATIVE_ERROR * Math.max(1, Math.abs(a.value)) ? 'same' : 'unknown';
}

function areNear(a: Quantity, b: Quantity): boolean {
  const size = Math.hypot(a.re, a.im);
  return Number.isFinite(size) && Math.hypot(a.re - b.re, a.im - b.im) <= COMPLEX_TOLERANCE * size;
}

function evaluateAt(expr: Expr, values: Sample['values'], budget: Budget): Quantity | MathError {
  budget.spend(EXACT_EVALUATION_STEPS);
  const result = attempt(() =>
    evaluate(expr, (name) => {
      const value = values.get(name);
      if (value === undefined) return undefined;
      return variable(number(new Fraction(BigInt(value * SAMPLE_DENOMINATOR), BigInt(SAMPLE_DENOMINATOR))));
    }),
  );
  // Sums, products and factorials can take far longer than their size suggests.
  const isCostly = subexpressionsOf(expr).some(
    (part) => part.type === 'op' && /^(Sum|Product|Factorial)$/.test(part.op),
  );
  if (isCostly) budget.spend(10 * EXACT_EVALUATION_STEPS);
  if (result instanceof MathError && result.code === 'tooHard') budget.spend(500 * EXACT_EVALUATION_STEPS);
  return result;
}

function sameConstant(wanted: Expr, given: Expr, budget: Budget): boolean {
  const none = new Map<string, number>();
  const a = evaluateAt(wanted, none, budget);
  const b = evaluateAt(given, none, budget);
  if ([a, b].some((result) => result instanceof MathError && result.code === 'undefined')) return false;
  if (!(a instanceof MathError || b instanceof MathError)) {
    const terms = a.exact && b.exact && [...a.exact, ...b.exact];
    if (terms && unlessError(() => areEqual(a, b))) return true;
    if (terms?.every(({ root }) => root < MAX_REDUCED_RADICAND)) return false;
    if ([a, b].some((result) => (rationalOf(result)?.d ?? 1n) > MAX_SIMPLE_DENOMINATOR)) return false;
    if (a.im || b.im) return areNear(a, b);
  }
  const first = estimate(wanted, none, budget);
  const second = estimate(given, none, budget);
  if (!Number.isNaN(first.value + second.value)) return compareEstimates(first, second) === 'same';
  // A real result may have been reached through complex numbers.
  return !(a instanceof MathError || b instanceof MathError) && areNear(a, b);
}

function sameComplexValues(wanted: Expr, given: Expr, samples: readonly Sample[], budget: Budget): boolean {
  let agreements = 0;
  for (const { values, isWhole } of samples) {
    if ([...values.values()].some((value) => Math.abs(value) > MAX_COMPLEX_SAMPLE)) continue;
    const a = evaluateAt(wanted, values, budget);
    if (a instanceof MathError) continue;
    const b = evaluateAt(given, values, budget);
    if (b instanceof MathError) {
      if (isWhole || b.code === 'tooLarge') continue;
      return false;
    }
    if (!areNear(a, b) && !unlessError(() => areEqual(a, b))) return false;
    agreements++;
  }
  return agreements >= MIN_AGREEMENTS;
}

function compareExactly(wanted: Expr, given: Expr, { values }: Sample, budget: Budget): Finding {
  const [a, b] = [wanted, given].map((expr) => {
    const result = evaluateAt(expr, values, budget);
    return result instanceof MathError ? undefined : rationalOf(result);
  });
  if (!a || !b) return 'unknown';
  return a.equals(b) ? 'same' : 'different';
}

/** Whether an expression that is not real at a point has the wanted value there all the same, as `√x √x` has. */
function agreesThroughComplex(wanted: Estimate, given: Expr, { values }: Sample, budget: Budget): boolean {
  const result = evaluateAt(given, values, budget);
  return !(result instanceof MathError) && areNear({ re: wanted.value, im: 0 }, result);
}

/**
 * Whether two expressions are equal wherever both are defined. If `wanted` is defined everywhere, then `given`
 * must be too. So `ln(x)+ln(y)` passes for `ln(xy)`, but `ln(x)` does not pass for `ln|x|`.
 */
export function sameValue(wanted: Expr, given: Expr, budget: Budget): boolean {
  budget.spend(1);
  if (infinitySign(wanted) || infinitySign(given)) return infinitySign(wanted) === infinitySign(given);
  const exprs = [wanted, given];
  const parts = exprs.flatMap(subexpressionsOf);
  // Integrals and infinite sums cannot be evaluated here, so they are compared as they are written.
  if (parts.some((part) => infinitySign(part) || argsOf(part, 'Integrate')))
    return print(wanted) === print(given);
  if (!exprs.some((expr) => unknownsOf(expr).length)) return sameConstant(wanted, given, budget);

  const samples = samplesFor(exprs);
  const expected = samples.map(({ values }) => estimate(wanted, values, budget));
  const isUndefined = ({ value }: Estimate): boolean => Number.isNaN(value);
  if (expected.every(isUndefined)) return sameComplexValues(wanted, given, samples, budget);
  const isDefinedEverywhere = !expected.some(
    (result, index) => isUndefined(result) && !samples[index]?.isWhole,
  );
  let agreements = 0;
  let exactSamples = 0;
  for (const [index, sample] of samples.entries()) {
    const a = expected[index] as Estimate;
    if (isUndefined(a)) continue;
    const b = estimate(given, sample.values, budget);
    if (isUndefined(b)) {
      if (sample.isWhole || !Number.isFinite(a.error)) continue;
      if (agreesThroughComplex(a, given, sample, budget)) agreements++;
      else if (isDefinedEverywhere) return false;
      continue;
    }
    let finding = compareEstimates(a, b);
    const needsExact = finding === 'unknown' ? MIN_AGREEMENTS + EXACT_SAMPLES : EXACT_SAMPLES;
    if (finding !== 'different' && exactSamples < needsExact) {
      exactSamples++;
      const exact = compareExactly(wanted, given, sample, budget);
      if (exact !== 'unknown') finding = exact;
    }
    if (finding === 'different') return false;
    if (finding === 'same') agreements++;
  }
  return agreements >= MIN_AGREEMENTS;
}
