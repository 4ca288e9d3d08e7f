// The real roots of a polynomial whose coefficients are any numbers or letters.
import Fraction from 'fraction.js';
import { chain, type Expr, number, op, unknownsOf } from '../../expression.ts';
import { normal } from './normal.ts';
import { divide, eitherSquareRoot } from './powers.ts';
import { preciseValue, signOfConstant, toFraction, workingDigits } from './precise.ts';
import type { Search } from './search.ts';
import { derivative, divided, leadOf, type Polynomial, primitive, realRoots, squareFree } from './sturm.ts';
import { add, constant, multiply, rationalOf, type Sum, scale, subtract, toExpr } from './terms.ts';
import { bothSigns, inexact } from './tree.ts';

/** One term of a polynomial in some quantity. Its exponent may be any rational number. */
export interface Monomial {
  exponent: Fraction;
  factor: Sum;
}

const MAX_DEGREE = 120;
/** Rounding the coefficients splits a repeated root into roots that are at most this far apart, relatively. */
const CLUSTER_TOLERANCE = new Fraction(1n, 10n ** 9n);
const WHOLE_TOLERANCE = new Fraction(1n, 10n ** 40n);

const isZero = (sum: Sum): boolean => signOfConstant(toExpr(sum)) === 0;

function quadraticRoots([c = [], b = [], a = []]: readonly Sum[]): Expr[] {
  const discriminant = subtract(multiply(b, b), scale(multiply(a, c), 4));
  const sign = signOfConstant(toExpr(discriminant));
  if (sign === -1) return [];
  const root = sign === 0 ? [] : eitherSquareRoot(discriminant);
  return [-1, 1].map((side) => toExpr(divide(add(scale(b, -1), scale(root, side)), scale(a, 2))));
}

/** Returns the real numbers whose power this is. An even root of them may yet be undefined. */
function basesOf(value: Expr, exponent: Fraction): Expr[] {
  if (exponent.equals(1)) return [value];
  const base = exponent.equals(2)
    ? toExpr(eitherSquareRoot(normal(value)))
    : op('Power', value, number(exponent.inverse()));
  return exponent.n % 2n ? [base] : bothSigns(base);
}

/** Finds the rational roots and the quadratic factors exactly, from roots that are known to many digits. */
function rationalPolynomialRoots(polynomial: Polynomial, search: Search): Expr[] {
  let rest = squareFree(polynomial);
  const lead = new Fraction(leadOf(rest));
  const open = new Set(realRoots(rest, workingDigits()));
  const roots: Expr[] = [];

  // By Gauss's lemma, a monic rational factor has whole coefficients once it is multiplied by `lead`.
  function takeFactor(members: Fraction[], monic: Fraction[]): Polynomial | undefined {
    const scaled = monic.map((coefficient) => coefficient.mul(lead));
    const isWhole = scaled.every((one) => one.sub(one.round()).abs().lt(WHOLE_TOLERANCE));
    if (!isWhole || !members.every((member) => open.has(member))) return undefined;
    const factor = primitive([...scaled.map((one) => one.round()), lead]);
    const division = divided(rest, factor);
    if (division.rest.length) return undefined;
    rest = division.quotient;
    for (const member of members) open.delete(member);
    return factor;
  }

  for (const root of [...open]) {
    const [c, b] = takeFactor([root], [root.neg()]) ?? [];
    if (c !== undefined && b) roots.push(number(new Fraction(-c, b)));
  }
  const irrational = [...open];
  for (const [i, a] of irrational.entries()) {
    for (const b of irrational.slice(0, i)) {
      const factor = takeFactor([a, b], [a.mul(b), a.add(b).neg()]);
      if (factor) roots.push(...quadraticRoots(factor.map(constant)));
    }
  }
  if (!open.size) return roots;
  // What remains may be a polynomial in x² or x³, as x⁴ − 2 is.
  const monomials = rest.map((coefficient, i) => ({
    exponent: new Fraction(i),
    factor: constant(coefficient),
  }));
  const isInPower = stepOf(monomials.filter(({ factor }) => factor.length)).gt(1);
  return [...roots, ...(isInPower ? rootsOf(monomials, search) : [...open].map(inexact))];
}

/** Rounding the coefficients may lose a repeated root, so those are found as roots of the derivative. */
function roundedPolynomialRoots(polynomial: Polynomial): Fraction[] {
  if (polynomial.length < 2) return [];
  const termsAt = (x: Fraction): Expr[] =>
    polynomial.map((one, i) =>
      op('Multiply', number(one), i ? op('Power', number(x), number(i)) : number(1)),
    );
  const repeated = roundedPolynomialRoots(derivative(polynomial)).filter(
    (x) => signOfConstant(chain('Add', termsAt(x))) === 0,
  );
  const simple = realRoots(squareFree(polynomial), workingDigits()).filter((x) =>
    repeated.every((other) => x.sub(other).abs().gt(other.abs().mul(CLUSTER_TOLERANCE))),
  );
  return [...repeated, ...simple];
}

function denseRoots(coefficients: readonly Sum[], search: Search): Expr[] {
  const [c = [], b = []] = coefficients;
  if (coefficients.length === 2) return [toExpr(divide(scale(c, -1), b))];
  if (coefficients.length === 3) return quadraticRoots(coefficients);
  const lead = coefficients.at(-1) as Sum;
  const ratios = coefficients.map((coefficient) => divide(coefficient, lead));
  const rationals = ratios.map(rationalOf);
  if (rationals.every((ratio) => !!ratio)) return rationalPolynomialRoots(primitive(rationals), search);
  const values = ratios.map(toExpr);
  if (values.every((value) => !unknownsOf(value).length))
    return roundedPolynomialRoots(primitive(values.map((value) => toFraction(preciseValue(value))))).map(
      inexact,
    );
  search.isComplete = false;
  return [];
}

/** Returns the largest number of which all the exponents are whole multiples. */
const stepOf = (monomials: readonly Monomial[]): Fraction =>
  monomials.reduce((step, { exponent }) => step.gcd(exponent), new Fraction(0)).abs();

/** Returns candidates for the quantity at which the monomials add up to zero. Their exponents must differ. */
export function rootsOf(monomials: readonly Monomial[], search: Search): Expr[] {
  const sorted = monomials
    .filter(({ factor }) => !isZero(factor))
    .sort((a, b) => a.exponent.compare(b.exponent));
  const [lowest] = sorted;
  const highest = sorted.at(-1);
  if (!lowest || !highest) {
    search.identities++;
    return [];
  }
  const zero = lowest.exponent.gt(0) ? [number(0)] : [];
  // Where the a of ax = 6 is zero, there is no root to lose.
  const losesNothing = sorted.length === 2 && !unknownsOf(toExpr(lowest.factor)).length;
  if (!losesNothing) search.assumptions.push(highest.factor);
  if (lowest === highest) return zero;
  const shifted = sorted.map(({ exponent, factor }) => ({ exponent: exponent.sub(lowest.exponent), factor }));
  const step = stepOf(shifted);
  const degree = highest.exponent.sub(lowest.exponent).div(step).valueOf();
  if (degree > MAX_DEGREE) {
    search.isComplete = false;
    return zero;
  }
  const coefficients = Array.from(
    { length: degree + 1 },
    (_, i) => shifted.find(({ exponent }) => exponent.equals(step.mul(i)))?.factor ?? [],
  );
  const powers = denseRoots(coefficients, search);
  search.signs.push(...powers);
  const roots = powers.flatMap((value) => (signOfConstant(value) === 0 ? value : basesOf(value, step)));
  return [...zero, ...roots.filter((root) => !Number.isNaN(signOfConstant(root)))];
}
