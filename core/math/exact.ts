// Exact numbers: sums of rational multiples of square roots and powers of π and e. That is enough for most of school
// maths, and i is the root of −1. A function returns `undefined` where the result is not of this kind, or too long.
import Fraction from 'fraction.js';
import { chain, type Expr, named, number, op } from './expression.ts';

interface Term {
  coefficient: Fraction;
  /** What is under the square root. */
  root: bigint;
  /** The integer exponents of π and e. */
  pi: number;
  e: number;
}

/** Zero has no terms. */
export type Exact = readonly Term[];

export const MAX_DIGITS = 1000;
const MAX_BITS = MAX_DIGITS * Math.log2(10);
const MAX_TERMS = 8;

const abs = (n: bigint): bigint => (n < 0n ? -n : n);
const bitsOf = (n: bigint): number => abs(n).toString(16).length * 4;

export const sizeOf = (x: Exact): number =>
  x.reduce((most, { coefficient: { n, d }, root }) => Math.max(most, bitsOf(n), bitsOf(d), bitsOf(root)), 0);

export function term(value: Fraction | number | bigint, parts: Partial<Term> = {}): Exact {
  const coefficient = new Fraction(value);
  return coefficient.n ? [{ coefficient, root: 1n, pi: 0, e: 0, ...parts }] : [];
}

/** Returns the rational q for which `x` is q times the given root and constants, if there is one. */
export function rationalOf(
  x: Exact | undefined,
  { root = 1n, pi = 0, e = 0 }: Partial<Term> = {},
): Fraction | undefined {
  const [only, other] = x ?? [];
  if (!only) return x && new Fraction(0);
  return !other && only.root === root && only.pi === pi && only.e === e ? only.coefficient : undefined;
}

export function add(a: Exact, b: Exact): Exact | undefined {
  const terms = new Map<string, Term>();
  for (const next of [...a, ...b]) {
    const key = `${next.root} ${next.pi} ${next.e}`;
    terms.set(key, {
      ...next,
      coefficient: terms.get(key)?.coefficient.add(next.coefficient) ?? next.coefficient,
    });
  }
  const sum = [...terms.values()].filter(({ coefficient }) => coefficient.n);
  const fits = sum.length <= MAX_TERMS && sizeOf(sum) <= MAX_BITS;
  return fits && sum.every(({ pi, e }) => Math.abs(pi) + Math.abs(e) < 100) ? sum : undefined;
}

export const negate = (x: Exact): Exact => x.map((one) => ({ ...one, coefficient: one.coefficient.neg() }));

function times(a: Term, b: Term): Term {
  const shared = new Fraction(a.root).gcd(b.root).n;
  const sign = a.root < 0n && b.root < 0n ? -1n : 1n;
  const coefficient = a.coefficient.mul(b.coefficient).mul(shared * sign);
  return { coefficient, root: (a.root * b.root) / shared ** 2n, pi: a.pi + b.pi, e: a.e + b.e };
}

export function multiply(a: Exact, b: Exact): Exact | undefined {
  return add(
    a.flatMap((left) => b.map((right) => times(left, right))),
    [],
  );
}

/** Returns 1/x, where x is not zero. */
export function reciprocal(x: Exact): Exact | undefined {
  const [a, b, more] = x;
  if (!a || more) return undefined;
  if (!b)
    return [{ coefficient: a.coefficient.mul(a.root).inverse(), root: a.root, pi: 0 - a.pi, e: 0 - a.e }];
  const conjugate = [a, ...negate([b])];
  const norm = multiply(x, conjugate);
  const scale = norm?.length === 1 ? reciprocal(norm) : undefined;
  return scale && multiply(conjugate, scale);
}

/** Returns the `index`th root of `n` if it is a whole number. It uses Newton's method. */
function wholeRoot(n: bigint, index: bigint): bigint | undefined {
  if (n < 2n) return n;
  if (index > Math.min(64, bitsOf(n))) return undefined;
  let guess = 1n << BigInt(Math.ceil(bitsOf(n) / Number(index)));
  for (;;) {
    const better = ((index - 1n) * guess + n / guess ** (index - 1n)) / index;
    if (better >= guess) return guess ** index === n ? guess : undefined;
    guess = better;
  }
}

function squareRoot({ s, n, d }: Fraction): Exact {
  let outside = 1n;
  let inside = n * d;
  for (let factor = 2n; factor < 200n && factor * factor <= inside; factor++) {
    for (; inside % (factor * factor) === 0n; inside /= factor * factor) outside *= factor;
  }
  const rest = wholeRoot(inside, 2n);
  return term(new Fraction(outside * (rest ?? 1n), d), { root: s * (rest === undefined ? inside : 1n) });
}

/** An odd root of a negative number is the real one. */
function root(x: Exact, index: bigint): Exact | undefined {
  const value = rationalOf(x);
  if (index === 1n || !value) return index === 1n ? x : undefined;
  if (index === 2n) return squareRoot(value);
  const n = wholeRoot(value.n, index);
  const d = wholeRoot(value.d, index);
  if (n === undefined || d === undefined || (value.s < 0n && index % 2n === 0n)) return undefined;
  return term(new Fraction(value.s * n, d));
}

export function power(x: Exact, exponent: Fraction): Exact | undefined {
  let base = root(x, exponent.d);
  if (base && exponent.s < 0n) base = reciprocal(base);
  let result: Exact | undefined = term(1);
  if (bitsOf(exponent.n) > 64) return undefined;
  for (let rest = exponent.n; rest; rest >>= 1n) {
    if (!base || !result) return undefined;
    if (rest & 1n) result = multiply(result, base);
    if (rest > 1n) base = multiply(base, base);
  }
  return result;
}

const half = (value: Fraction): Exact => squareRoot(value.div(4));

/** Returns the sine of a multiple of π, if that angle is a multiple of 15°. */
export function sinePi(multiple: Fraction): Exact | undefined {
  const { s, n, d } = multiple.mul(12);
  if (d !== 1n) return undefined;
  const step = Number((((s * n) % 24n) + 24n) % 24n);
  const acute = Math.min(step % 12, 12 - (step % 12));
  // sin 0°, 30°, 45°, 60° and 90° are half the roots of 0 to 4.
  const plain = [0, 2, 3, 4, 6].indexOf(acute);
  const larger = half(new Fraction(3, 2));
  const smaller = half(new Fraction(1, 2));
  const sine = plain >= 0 ? half(new Fraction(plain)) : add(larger, acute === 1 ? negate(smaller) : smaller);
  return sine && step > 12 ? negate(sine) : sine;
}

export function toNumber({ s, n, d }: Fraction): number {
  // The numerator and the denominator may both be too large for a double.
  const excess = BigInt(Math.max(0, Math.min(bitsOf(n), bitsOf(d)) - 100));
  return (Number(s) * Number(n >> excess)) / Number(d >> excess);
}

export function approximate(x: Exact): { re: number; im: number } {
  const parts = { re: 0, im: 0 };
  for (const { coefficient, root: under, pi, e } of x)
    parts[under < 0n ? 'im' : 're'] +=
      toNumber(coefficient) * Math.sqrt(Number(abs(under))) * Math.PI ** pi * Math.exp(e);
  return parts;
}

function termExpression({ coefficient: { s, n, d }, root: under, pi, e }: Term): Expr {
  const constants = (sign: number): Expr[] =>
    Object.entries({ pi, e }).flatMap(([name, count]) =>
      count * sign > 1 ? op('Power', named(name), number(count * sign)) : count * sign > 0 ? named(name) : [],
    );
  const whole = (value: bigint): Expr[] => (value === 1n ? [] : [number(value)]);
  const roots = whole(abs(under)).map((radicand) => op('Sqrt', radicand));
  const top = chain('Multiply', [
    ...whole(n),
    ...roots,
    ...constants(1),
    ...(under < 0n ? [named('i')] : []),
  ]);
  const bottom = [...whole(d), ...constants(-1)];
  const size = bottom.length ? op('Divide', top, chain('Multiply', bottom)) : top;
  return s < 0n ? op('Negate', size) : size;
}

/** Writes the rational part first, and the imaginary part last. */
export function expressionOf(x: Exact): Expr {
  const rank = (one: Term): number => (one.root < 0n ? 2 : rationalOf([one]) ? 0 : 1);
  return chain('Add', x.toSorted((a, b) => rank(a) - rank(b)).map(termExpression));
}
