// The operators and functions that take only numbers.
import { clamp, gcd, lcm } from '../../base/numbers.ts';
import { MAX_FACTORISED, primeFactors } from '../../math/primes.ts';

/** Beyond this, a factorial is too large for a double. */
const MAX_FACTORIAL = 170;

/** Removes floating-point noise, so that 0.1 + 0.2 equals 0.3 and 1.005 rounds up. */
export const denoised = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(14));

function factorial(n: number): number {
  if (!Number.isInteger(n) || n < 0 || n > MAX_FACTORIAL) return Number.NaN;
  let product = 1n;
  for (let factor = 2; factor <= n; factor++) product *= BigInt(factor);
  return Number(product);
}

const roundTo = (value: number, step: number): number =>
  Math.sign(value) * denoised(Math.round(denoised(Math.abs(value / step))) * step) + 0;

const ofWholeNumbers =
  (combine: (a: number, b: number) => number) =>
  (first: number, ...rest: number[]): number =>
    [first, ...rest].every(Number.isSafeInteger)
      ? Math.abs(rest.reduce((a, b) => combine(a, b), first))
      : Number.NaN;

/** These have the same name and meaning as in JavaScript's `Math`. */
const MATH_NAMES = [
  'abs',
  'acos',
  'asin',
  'atan',
  'atan2',
  'cbrt',
  'cos',
  'exp',
  'hypot',
  'log2',
  'log10',
  'max',
  'min',
  'pow',
  'sign',
  'sin',
  'sqrt',
  'tan',
] as const;

/** A function's `length` is the least number of arguments that it takes. */
export const NUMBER_FUNCTIONS: Record<string, (...numbers: number[]) => number | boolean> = {
  ...Object.fromEntries(MATH_NAMES.map((name) => [name, Math[name]])),
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  '%': (a, b) => a - b * Math.floor(denoised(a / b)),
  '<': (a, b) => denoised(a) < denoised(b),
  '>': (a, b) => denoised(a) > denoised(b),
  '<=': (a, b) => denoised(a) <= denoised(b),
  '>=': (a, b) => denoised(a) >= denoised(b),
  arcsin: Math.asin,
  arccos: Math.acos,
  arctan: Math.atan,
  ln: Math.log,
  log: (value, base = 10) => Math.log(value) / Math.log(base),
  floor: (value) => Math.floor(denoised(value)),
  ceil: (value) => Math.ceil(denoised(value)),
  trunc: (value) => Math.trunc(denoised(value)),
  round: (value, decimals = 0) => roundTo(value, 10 ** -decimals),
  roundTo,
  clamp,
  factorial,
  gcd: ofWholeNumbers(gcd),
  lcm: ofWholeNumbers((a, b) => a && b && lcm(a, b)),
  isPrime: (n) =>
    n > MAX_FACTORISED ? Number.NaN : Number.isInteger(n) && n > 1 && primeFactors(n).length === 1,
};
