// Polynomials with rational coefficients, in any number of letters. Whatever is not a sum, a product or a whole
// power, such as `sin x` or `√2`, counts as one more letter.

import Fraction from 'fraction.js';
import { MathError } from '../errors/error.ts';
import { argsOf, type Expr } from '../expression.ts';
import { print } from '../print.ts';
import type { Budget } from './budget.ts';

export interface Term {
  coefficient: Fraction;
  /** The letters in order, each repeated as often as its exponent says. */
  letters: readonly string[];
}

/** No two terms have the same letters, and none is zero. */
export type Polynomial = readonly Term[];

const MAX_EXPONENT = 200;
const ONE: Polynomial = [{ coefficient: new Fraction(1), letters: [] }];

export const degreeOf = (polynomial: Polynomial): number =>
  Math.max(0, ...polynomial.map(({ letters }) => letters.length));

function collected(terms: readonly Term[]): Polynomial {
  const sums = new Map<string, Term>();
  for (const { coefficient, letters } of terms) {
    const key = letters.join('\n');
    sums.set(key, { letters, coefficient: coefficient.add(sums.get(key)?.coefficient ?? 0) });
  }
  return [...sums.values()].filter(({ coefficient }) => coefficient.n);
}

export function product(a: Polynomial, b: Polynomial, budget: Budget): Polynomial {
  budget.spend(a.length * b.length * (1 + degreeOf(a) + degreeOf(b)));
  const terms = a.flatMap((left) =>
    b.map((right) => ({
      coefficient: left.coefficient.mul(right.coefficient),
      letters: [...left.letters, ...right.letters].sort(),
    })),
  );
  if (terms.some(({ coefficient: { n, d } }) => (n * d) >> 4000n)) throw new MathError('tooLarge');
  return collected(terms);
}

/** Splits a power whose exponent is written as a whole number. */
export function wholePowerOf(expr: Expr): { base: Expr; exponent: number } | undefined {
  const [base, power] = argsOf(expr, 'Power') ?? [];
  const exponent = power?.type === 'number' && power.value.d === 1n ? Number(power.value.n) : Infinity;
  return base && exponent <= MAX_EXPONENT ? { base, exponent } : undefined;
}

export function polynomialOf(expr: Expr, budget: Budget): Polynomial {
  const inner = (part: Expr): Polynomial => polynomialOf(part, budget);
  const multiplied = (factors: readonly Polynomial[]): Polynomial =>
    factors.reduce((a, b) => product(a, b, budget), ONE);
  const constant = (coefficient: Fraction): Polynomial => collected([{ coefficient, letters: [] }]);
  if (expr.type === 'number') return constant(expr.value);
  const power = wholePowerOf(expr);
  if (power) return multiplied(Array(power.exponent).fill(inner(power.base)));
  if (expr.type === 'op') {
    const [first, second] = expr.args as [Expr, Expr];
    if (expr.op === 'Add') return collected(expr.args.flatMap(inner));
    if (expr.op === 'Multiply') return multiplied(expr.args.map(inner));
    if (expr.op === 'Negate') return multiplied([constant(new Fraction(-1)), inner(first)]);
    const [divisor, ...more] = expr.op === 'Divide' ? inner(second) : [];
    if (divisor && !divisor.letters.length && !more.length)
      return multiplied([inner(first), constant(divisor.coefficient.inverse())]);
  }
  return [{ coefficient: new Fraction(1), letters: [print(expr)] }];
}

/** Returns the greatest whole number that divides the numerator of every coefficient. */
export function contentOf(polynomial: Polynomial): bigint {
  return polynomial.reduce((divisor, { coefficient }) => divisor.gcd(coefficient.n), new Fraction(0)).n;
}
