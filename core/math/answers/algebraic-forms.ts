// Whether an expression is written out in full, factored completely, or cancelled down.

import Fraction from 'fraction.js';
import { unlessError } from '../errors/error.ts';
import { evaluate } from '../evaluate.ts';
import { argsOf, chain, type Expr, unknownsOf } from '../expression.ts';
import { MAX_FACTORISED, primeFactors } from '../primes.ts';
import { rationalOf } from '../quantity.ts';
import type { Budget } from './budget.ts';
import { haveCommonFactor, isReducible } from './factors.ts';
import { contentOf, degreeOf, polynomialOf, wholePowerOf } from './polynomial.ts';

function unsigned(expr: Expr): Expr {
  const [negated] = argsOf(expr, 'Negate') ?? [];
  return negated ? unsigned(negated) : expr;
}

/** Returns the factors that are written above any fraction line, and those below it. */
function factorsOf(expr: Expr): { above: Expr[]; below: Expr[] } {
  const bare = unsigned(expr);
  const [top, bottom] = argsOf(bare, 'Divide') ?? [];
  if (top && bottom) {
    const a = factorsOf(top);
    const b = factorsOf(bottom);
    return { above: [...a.above, ...b.below], below: [...a.below, ...b.above] };
  }
  const parts = argsOf(bare, 'Multiply')?.map(factorsOf);
  if (!parts) return { above: [bare], below: [] };
  return { above: parts.flatMap(({ above }) => above), below: parts.flatMap(({ below }) => below) };
}

const baseOf = (factor: Expr): Expr => wholePowerOf(factor)?.base ?? factor;
const isNumber = (expr: Expr): boolean => expr.type === 'number';

function hasSquareUnderRoot(expr: Expr): boolean {
  const [radicand] = argsOf(expr, 'Sqrt') ?? [];
  if (radicand?.type !== 'number' || radicand.value.d !== 1n || radicand.value.n > MAX_FACTORISED)
    return false;
  const primes = primeFactors(Number(radicand.value.n));
  return new Set(primes).size < primes.length;
}

/** Whether a sum shows a number by its places, as `300 + 40 + 5` does. */
export function isByPlaceValue(expr: Expr): boolean {
  const places = (argsOf(expr, 'Add') ?? [expr]).map((term) => {
    const value = unknownsOf(term).length ? undefined : unlessError(() => rationalOf(evaluate(term)));
    return value && /^[1-9]e(.+)$/.exec(value.valueOf().toExponential())?.[1];
  });
  return places.every(Boolean) && new Set(places).size === places.length;
}

/** Whether a factor is one letter or function, or a power of one, with nothing left to multiply out. */
function isSimpleFactor(factor: Expr): boolean {
  const base = baseOf(factor);
  const isCompound = base.type === 'op' && /^(Add|Negate|Multiply|Divide)$/.test(base.op);
  // A constant exponent must have been worked out, and a root must have no square left in it.
  const [, exponent] = argsOf(base, 'Power') ?? [];
  if (
    exponent &&
    !unknownsOf(exponent).length &&
    factorsOf(exponent).above.some((part, i) => i || !isNumber(part))
  )
    return false;
  return (
    !isCompound && !hasSquareUnderRoot(base) && !isNumber(base) && (base === factor || !wholePowerOf(base))
  );
}

/** Whether a term has at most one number above and below the line, and each letter once. */
function isMonomial(term: Expr, budget: Budget): boolean {
  const { above, below } = factorsOf(term);
  // The 1 of `1/2 x` is no second coefficient.
  const coefficients = above.filter((factor) => factor.type === 'number' && !factor.value.equals(1));
  const letters = [...above, ...below].filter((factor) => !isNumber(factor));
  if (coefficients.length > 1 || below.filter(isNumber).length > 1 || !letters.every(isSimpleFactor))
    return false;
  const names = letters.map((factor) => polynomialOf(baseOf(factor), budget)[0]?.letters[0]);
  return new Set(names).size === names.length;
}

/** Whether an expression is a sum of monomials, none of them zero and no two alike. */
export function isExpanded(expr: Expr, budget: Budget): boolean {
  const terms = argsOf(expr, 'Add') ?? [expr];
  if (!terms.every((term) => isMonomial(term, budget))) return false;
  return terms.length === 1 || polynomialOf(expr, budget).length === terms.length;
}

/** Returns the sums among an expression's factors, each as often as its exponent says. */
export function bracketsOf(expr: Expr): Expr[] {
  const { above, below } = factorsOf(expr);
  return [...above, ...below].flatMap((factor) => {
    const power = wholePowerOf(factor);
    if (power) return Array<Expr[]>(Math.min(power.exponent, 10)).fill(bracketsOf(power.base)).flat();
    return argsOf(factor, 'Add') ? [factor] : [];
  });
}

function isPrimeFactorisation(expr: Expr): boolean {
  const { above, below } = factorsOf(expr);
  return [...above, ...below].map(baseOf).every((base) => {
    if (base.type !== 'number' || base.value.d !== 1n) return false;
    // A larger number is taken to be prime, because testing it would take too long.
    return base.value.n > MAX_FACTORISED || primeFactors(Number(base.value.n)).length === 1;
  });
}

/** Whether no factor can be factored further, nor has a number left to take out. A number must be a product of primes. */
export function isFactored(expr: Expr, budget: Budget): boolean {
  if (!unknownsOf(expr).length) return isPrimeFactorisation(expr);
  return [...new Set(bracketsOf(expr))].every((sum) => {
    const polynomial = polynomialOf(sum, budget);
    return isExpanded(sum, budget) && contentOf(polynomial) === 1n && !isReducible(polynomial, budget);
  });
}

/** Whether an expression is one fraction, whose numerator and denominator have whole coefficients and no common factor. */
export function isCancelled(expr: Expr, budget: Budget): boolean {
  const { above, below } = factorsOf(expr);
  const isTidy = (factor: Expr): boolean => isExpanded(baseOf(factor), budget);
  if (![...above, ...below].every(isTidy)) return false;
  const top = polynomialOf(chain('Multiply', above), budget);
  const bottom = polynomialOf(chain('Multiply', below), budget);
  if (!below.length) return true;
  if ([...top, ...bottom].some(({ coefficient }) => coefficient.d !== 1n)) return false;
  if (!new Fraction(contentOf(top)).gcd(contentOf(bottom)).equals(1)) return false;
  return !degreeOf(top) || !degreeOf(bottom) || !haveCommonFactor(top, bottom, budget);
}
