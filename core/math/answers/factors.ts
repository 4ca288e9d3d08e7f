// Decides whether a polynomial can be factored over the rationals, and whether two have a common factor.
// A polynomial in several letters is restricted to a few lines, along each of which it has one variable. Any
// factor survives that restriction, so one line without a factor proves that there is none.

import Complex from 'complex.js';
import Fraction from 'fraction.js';
import { seededRandom } from '../../base/random.ts';
import type { Budget } from './budget.ts';
import { degreeOf, type Polynomial, product } from './polynomial.ts';

/** The coefficients of a polynomial in one variable, from the constant up. The last is not zero. */
type Coefficients = readonly Fraction[];

const LINES = 6;
const MAX_LINE_COEFFICIENT = 7;
/** Trying every subset of the roots would take too long at a higher degree. */
const MAX_FACTORED_DEGREE = 10;
const ROOT_ITERATIONS = 300;
/** A candidate factor is divided out exactly only if its coefficients are this near to whole numbers. */
const WHOLE_TOLERANCE = 0.05;

function trimmed(coefficients: Fraction[]): Coefficients {
  while (coefficients.at(-1)?.n === 0n) coefficients.pop();
  return coefficients;
}

function remainder(dividend: Coefficients, divisor: Coefficients): Coefficients {
  let rest = dividend;
  while (rest.length >= divisor.length) {
    const shift = rest.length - divisor.length;
    const quotient = (rest.at(-1) as Fraction).div(divisor.at(-1) as Fraction);
    rest = trimmed(
      rest.map((coefficient, power) => coefficient.sub(quotient.mul(divisor[power - shift] ?? 0))),
    );
  }
  return rest;
}

function commonDegree(a: Coefficients, b: Coefficients): number {
  return b.length ? commonDegree(b, remainder(a, b)) : a.length - 1;
}

/** Restricts polynomials to the same lines. Lines on which one of them loses degree are left out. */
function alongLines(polynomials: readonly Polynomial[], budget: Budget): Coefficients[][] {
  const names = [...new Set(polynomials.flat().flatMap(({ letters }) => letters))];
  const random = seededRandom(1);
  const small = (): Fraction => new Fraction(Math.round((2 * random() - 1) * MAX_LINE_COEFFICIENT) || 1);
  return Array.from({ length: names.length > 1 ? LINES : 1 }, () => {
    const lines = new Map(
      names.map((name, index): [string, Polynomial] => [
        name,
        index
          ? [
              { coefficient: small(), letters: ['t'] },
              { coefficient: small(), letters: [] },
            ]
          : [{ coefficient: new Fraction(1), letters: ['t'] }],
      ]),
    );
    return polynomials.map((polynomial) => {
      const sums = Array.from({ length: degreeOf(polynomial) + 1 }, () => new Fraction(0));
      for (const { coefficient, letters } of polynomial) {
        const start: Polynomial = [{ coefficient, letters: [] }];
        const terms = letters.reduce((all, name) => product(all, lines.get(name) ?? [], budget), start);
        for (const term of terms)
          sums[term.letters.length] = term.coefficient.add(sums[term.letters.length] ?? 0);
      }
      return trimmed(sums);
    });
  }).filter((restricted) => restricted.every(({ length }, i) => length > degreeOf(polynomials[i] ?? [])));
}

/** Finds all the complex roots at once, by the Durand–Kerner method. */
function rootsOf(coefficients: Coefficients): Complex[] {
  const monic = coefficients.map((coefficient) => coefficient.div(coefficients.at(-1) as Fraction).valueOf());
  const degree = monic.length - 1;
  const radius = Math.max(
    ...monic.slice(0, -1).map((size, power) => Math.abs(size) ** (1 / (degree - power))),
  );
  const roots = monic
    .slice(1)
    .map((_, i) => new Complex({ abs: radius, arg: 0.4 + (2 * Math.PI * i) / degree }));
  for (let step = 0, hasMoved = true; step < ROOT_ITERATIONS && hasMoved; step++) {
    hasMoved = false;
    for (const [index, root] of roots.entries()) {
      const value = monic.reduceRight((sum, coefficient) => sum.mul(root).add(coefficient), Complex.ZERO);
      const divisor = roots.reduce(
        (all, other, i) => (i === index ? all : all.mul(root.sub(other))),
        Complex.ONE,
      );
      const change = value.div(divisor);
      roots[index] = root.sub(change);
      if (change.abs() > root.abs() * 1e-14) hasMoved = true;
    }
  }
  return roots;
}

/** Multiplies a polynomial by x − `root`. */
function withRoot(coefficients: readonly Complex[], root: Complex): Complex[] {
  return [Complex.ZERO, ...coefficients].map((term, power) => term.sub(root.mul(coefficients[power] ?? 0)));
}

/** A factor has some of the roots. Each subset of them gives a candidate, which is then divided out exactly. */
function hasFactor(coefficients: Coefficients, budget: Budget): boolean {
  const degree = coefficients.length - 1;
  if (degree < 2) return false;
  if (!coefficients[0]?.n) return true;
  if (degree > MAX_FACTORED_DEGREE) return false;
  const derivative = coefficients.slice(1).map((coefficient, power) => coefficient.mul(power + 1));
  if (commonDegree(coefficients, derivative) > 0) return true;
  budget.spend(2 ** degree * degree);
  const content = coefficients.reduce((divisor, coefficient) => divisor.gcd(coefficient));
  const leading = new Complex((coefficients.at(-1) as Fraction).div(content).valueOf());
  const roots = rootsOf(coefficients);
  for (let subset = 1; subset < 2 ** degree; subset++) {
    const chosen = roots.filter((_, index) => (subset >> index) & 1);
    if (chosen.length > degree / 2) continue;
    const candidate = chosen.reduce(withRoot, [leading]);
    if (!candidate.every((term) => term.sub(Math.round(term.re)).abs() < WHOLE_TOLERANCE)) continue;
    const divisor = candidate.map(({ re }) => new Fraction(BigInt(Math.round(re))));
    if (!remainder(coefficients, divisor).length) return true;
  }
  return false;
}

/** Whether a polynomial is a product of two that are not constants. */
export function isReducible(polynomial: Polynomial, budget: Budget): boolean {
  const lines = alongLines([polynomial], budget);
  return lines.length > 0 && lines.every(([coefficients = []]) => hasFactor(coefficients, budget));
}

/** Whether two polynomials share a factor that is not a constant. */
export function haveCommonFactor(a: Polynomial, b: Polynomial, budget: Budget): boolean {
  const lines = alongLines([a, b], budget);
  budget.spend(lines.length * (degreeOf(a) * degreeOf(b)) ** 1.5);
  return lines.length > 0 && lines.every(([first = [], second = []]) => commonDegree(first, second) > 0);
}
