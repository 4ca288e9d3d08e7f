// Finds every real root of a polynomial with whole coefficients, by Sturm's theorem in exact arithmetic.
import Fraction from 'fraction.js';
import { spend } from './steps.ts';

/** The coefficients from the constant upwards. The last is not zero. */
export type Polynomial = readonly bigint[];

const abs = (n: bigint): bigint => (n < 0n ? -n : n);
const bitsOf = (n: bigint): number => abs(n).toString(2).length;
export const leadOf = (p: Polynomial): bigint => p.at(-1) ?? 0n;

/** Scales by a positive number, so that the coefficients are whole and share no factor. */
export function primitive(coefficients: readonly Fraction[]): Polynomial {
  const kept = coefficients.slice(0, coefficients.findLastIndex(({ n }) => n) + 1);
  const content = kept.reduce((shared, next) => shared.gcd(next), new Fraction(0)).abs();
  return kept.map((next) => next.div(content)).map(({ s, n }) => s * n);
}

/** Returns the quotient and the remainder, each scaled by a positive number. */
export function divided(p: Polynomial, divisor: Polynomial): { quotient: Polynomial; rest: Polynomial } {
  const rest = p.map((coefficient) => new Fraction(coefficient));
  const quotient: Fraction[] = [];
  for (let shift = p.length - divisor.length; shift >= 0; shift--) {
    const factor = (rest[shift + divisor.length - 1] as Fraction).div(leadOf(divisor));
    quotient.unshift(factor);
    spend(divisor.length * (1 + (bitsOf(factor.n) / 200) ** 2));
    for (const [i, coefficient] of divisor.entries())
      rest[shift + i] = (rest[shift + i] as Fraction).sub(factor.mul(coefficient));
  }
  return { quotient: primitive(quotient), rest: primitive(rest) };
}

export const derivative = (p: Polynomial): Polynomial =>
  p.slice(1).map((coefficient, i) => coefficient * BigInt(i + 1));

/** The last polynomial of the chain is the greatest common divisor of `p` and its derivative. */
function sturmChain(p: Polynomial): Polynomial[] {
  const chain = [p];
  for (let next = derivative(p); next.length; ) {
    const { rest } = divided(chain.at(-1) as Polynomial, next);
    chain.push(next);
    next = rest.map((coefficient) => -coefficient);
  }
  return chain;
}

/** Returns a polynomial with the same roots, each of them once. */
export const squareFree = (p: Polynomial): Polynomial =>
  divided(p, sturmChain(p).at(-1) as Polynomial).quotient;

/** Returns the sign of the polynomial at n / 2^shift. */
function signAt(p: Polynomial, n: bigint, shift: bigint): number {
  spend((p.length * (1 + (p.length * Number(shift)) / 2000)) / 20);
  const value = p.reduceRight(
    (total, next, i) => total * n + (next << (shift * BigInt(p.length - 1 - i))),
    0n,
  );
  return Number(value > 0n) - Number(value < 0n);
}

/** Returns the real roots of a square-free polynomial in ascending order, to this many significant digits. */
export function realRoots(p: Polynomial, digits: number): Fraction[] {
  const chain = sturmChain(p);
  const size = Math.max(...p.map(bitsOf));
  // No root but zero is larger than 2^(size + 1), or smaller than its reciprocal.
  const shift = BigInt(Math.ceil(digits * Math.log2(10)) + 2 * size);
  const bound = 1n << (shift + BigInt(size + 1));
  const signChanges = (n: bigint): number =>
    chain
      .map((link) => signAt(link, n, shift))
      .filter(Boolean)
      .filter((sign, i, signs) => i && sign !== signs[i - 1]).length;

  function refine(from: bigint, to: bigint): Fraction {
    const end = signAt(p, to, shift);
    let low = from;
    let high = to;
    while (end && high - low > 1n) {
      const middle = (low + high) >> 1n;
      if (signAt(p, middle, shift) === -end) low = middle;
      else high = middle;
    }
    return new Fraction(high, 1n << shift);
  }

  /** The fall in the number of sign changes is the number of roots above `from` and up to `to`. */
  function isolate(from: bigint, to: bigint, before: number, after: number): Fraction[] {
    if (before === after) return [];
    if (before - after === 1 || to - from === 1n) return [refine(from, to)];
    const middle = (from + to) >> 1n;
    const between = signChanges(middle);
    return [...isolate(from, middle, before, between), ...isolate(middle, to, between, after)];
  }

  return isolate(-bound, bound, signChanges(-bound), signChanges(bound));
}
