// Real arithmetic to many digits, with which roots are checked. Whatever is undefined or not real is NaN.
import { BigDecimal } from '@cortex-js/compute-engine';
import Fraction from 'fraction.js';
import { MathError, unlessError } from '../../errors/error.ts';
import { evaluate } from '../../evaluate.ts';
import { MAX_DIGITS, sizeOf } from '../../exact.ts';
import { type Expr, type Op, unknownsOf } from '../../expression.ts';
import { REAL } from '../../real.ts';
import { spend } from './steps.ts';
import { keyOf, mentions, UNKNOWN } from './tree.ts';

export type Real = BigDecimal;
export type Values = ReadonlyMap<string, Real>;

const MIN_DIGITS = 80;
const MAX_ANGLE_DIGITS = 25;
const MAX_EXPONENT = 1e9;
const MAX_RECOGNISED_DENOMINATOR = 10n ** 12n;
const { ZERO, ONE, NAN } = BigDecimal;

export const real = (value: number | bigint): Real => new BigDecimal(value);
export const workingDigits = (): number => BigDecimal.precision;

/** The second half of a result's digits may be lost to rounding and cancellation. */
const reliableDigits = (): number => workingDigits() / 2;

function digitsIn(constant: Expr): number {
  const exact = unlessError(() => evaluate(constant).exact);
  const size = Math.abs(unlessError(() => magnitude(preciseValue(constant))) ?? 0);
  return Math.max(exact ? sizeOf(exact) * Math.log10(2) : 0, Number.isFinite(size) ? size : 0);
}

/** Returns the length of the longest number in some expressions, counting the zeros of a tiny one. */
export function longestNumberIn(exprs: readonly Expr[]): number {
  const constantsIn = (expr: Expr): Expr[] => [
    ...(unknownsOf(expr).length ? [] : [expr]),
    ...(expr.type === 'op' ? expr.args.flatMap(constantsIn) : []),
  ];
  const constants = new Map(exprs.flatMap(constantsIn).map((constant) => [keyOf(constant), constant]));
  return [...constants.values()].reduce((most, constant) => Math.max(most, digitsIn(constant)), 0);
}

/** Runs `work` with enough digits to tell apart numbers of this length. */
export function withPrecisionFor<T>(length: number, work: () => T): T {
  const usual = BigDecimal.precision;
  BigDecimal.precision = MIN_DIGITS + 4 * Math.ceil(Math.min(length, MAX_DIGITS));
  try {
    return work();
  } finally {
    BigDecimal.precision = usual;
  }
}

/** Returns the number of digits before the point, which is negative for a small number. */
const magnitude = (x: Real): number =>
  x.isZero() ? -Infinity : x.exponent + String(x.abs().significand).length;

/** A result that is only the rounding error of numbers of this magnitude is zero. */
const cleaned = (x: Real, scale: number): Real => (magnitude(x) < scale - reliableDigits() ? ZERO : x);

export function sum(a: Real, b: Real): Real {
  // Adding is exact, and would write out every zero between two numbers of very different sizes.
  if (magnitude(a) - magnitude(b) > workingDigits()) return a;
  if (magnitude(b) - magnitude(a) > workingDigits()) return b;
  return cleaned(a.add(b), magnitude(a));
}

/** Returns −1, 0, 1 or NaN. */
export const signOf = (x: Real): number => (x.isNaN() ? Number.NaN : x.cmp(0));
export const compare = (a: Real, b: Real): number => signOf(sum(a, b.neg()));

export function toFraction({ significand, exponent }: Real): Fraction {
  spend(Math.abs(exponent) / 10);
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Fraction(significand, scale) : new Fraction(significand * scale);
}

/** Returns the simple fraction that agrees with `x` in every reliable digit, if there is one. */
export function simpleFraction(x: Real): Fraction | undefined {
  if (x.isZero()) return new Fraction(0);
  if (x.isNaN() || Math.abs(magnitude(x)) > 12) return undefined;
  const wholes: bigint[] = [];
  for (const whole of toFraction(x.abs()).toContinued()) {
    wholes.unshift(whole);
    const convergent = wholes.slice(1).reduce((tail, next) => tail.inverse().add(next), new Fraction(whole));
    if (convergent.d > MAX_RECOGNISED_DENOMINATOR) return undefined;
    if (!compare(real(convergent.n).div(real(convergent.d)), x.abs())) return convergent.mul(signOf(x));
  }
  return undefined;
}

export function floor(x: Real): Real {
  if (magnitude(x) > reliableDigits()) throw new MathError('tooLarge');
  if (magnitude(x) < -1) return real(signOf(x) < 0 ? -1 : 0);
  return compare(x, x.round()) ? x.floor() : x.round();
}

function exp(x: Real): Real {
  if (x.abs().gt(MAX_EXPONENT)) throw new MathError('tooLarge');
  return magnitude(x) < -workingDigits() ? ONE : x.exp();
}

const divide = (a: Real, b: Real): Real => (b.isZero() || b.isNaN() ? NAN : a.div(b));
const ln = (x: Real): Real => (signOf(x) <= 0 ? NAN : compare(x, ONE) ? x.ln() : ZERO);

function power(base: Real, exponent: Real): Real {
  if (base.isZero()) return signOf(exponent) > 0 ? ZERO : NAN;
  if (exponent.abs().lt(100) && exponent.isInteger()) return base.pow(exponent);
  const size = exp(ln(base.abs()).mul(exponent));
  if (signOf(base) > 0) return size;
  // A negative number has a real odd root.
  const ratio = simpleFraction(exponent);
  if (!ratio || ratio.d % 2n === 0n) return NAN;
  return ratio.n % 2n ? size.neg() : size;
}

function wave(name: 'sin' | 'cos', angle: Real): Real {
  if (magnitude(angle) > MAX_ANGLE_DIGITS) throw new MathError('tooLarge');
  if (magnitude(angle) < -workingDigits()) return name === 'sin' ? angle : ONE;
  return cleaned(angle[name](), magnitude(angle));
}

function arcsine(x: Real): Real {
  const excess = compare(x.abs(), ONE);
  return excess > 0 ? NAN : excess ? x.asin() : BigDecimal.PI.div(2 * signOf(x));
}

/** Applies a function of whole numbers, for which doubles are enough. */
function ofIntegers(operation: Op): (a: Real, b?: Real) => Real {
  return (a, b = a) => {
    if (compare(a, floor(a)) || compare(b, floor(b))) return NAN;
    const result = REAL[operation]?.(floor(a).toNumber(), floor(b).toNumber()) ?? Number.NaN;
    if (Math.abs(result) > Number.MAX_SAFE_INTEGER) throw new MathError('tooLarge');
    return real(result);
  };
}

const sinh = (x: Real): Real => sum(exp(x), exp(x.neg()).neg()).div(2);
const cosh = (x: Real): Real => sum(exp(x), exp(x.neg())).div(2);

/** A binary operation is folded over any further arguments. No argument is NaN. */
const PRECISE: Partial<Record<Op, (a: Real, b: Real) => Real>> = {
  Add: sum,
  Negate: (a) => a.neg(),
  Multiply: (a, b) => a.mul(b),
  Divide: divide,
  Power: power,
  Sqrt: (a) => (signOf(a) < 0 ? NAN : a.sqrt()),
  Root: (a, index) => (index.isZero() ? NAN : power(a, ONE.div(index))),
  Factorial: ofIntegers('Factorial'),
  Mod: (a, b) => (b.isZero() ? NAN : sum(a, b.mul(floor(a.div(b))).neg())),
  Sin: (a) => wave('sin', a),
  Cos: (a) => wave('cos', a),
  Tan: (a) => divide(wave('sin', a), wave('cos', a)),
  Sec: (a) => divide(ONE, wave('cos', a)),
  Csc: (a) => divide(ONE, wave('sin', a)),
  Cot: (a) => divide(wave('cos', a), wave('sin', a)),
  Arcsin: arcsine,
  Arccos: (a) => (arcsine(a).isNaN() ? NAN : sum(BigDecimal.PI.div(2), arcsine(a).neg())),
  Arctan: (a) => a.atan(),
  Sinh: sinh,
  Cosh: cosh,
  Tanh: (a) => sinh(a).div(cosh(a)),
  Ln: ln,
  Log: (a, base = real(10)) => divide(ln(a), ln(base)),
  Round: (a) => floor(sum(a.abs(), BigDecimal.HALF)).mul(signOf(a)),
  Sign: (a) => real(signOf(a)),
  GCD: ofIntegers('GCD'),
  LCM: ofIntegers('LCM'),
  Min: (a, b = a) => (a.lt(b) ? a : b),
  Max: (a, b = a) => (a.gt(b) ? a : b),
  Abs: (a) => a.abs(),
  Floor: floor,
  Ceil: (a) => floor(a.neg()).neg(),
};

/** Throws a `MathError` if a name has no value, or a number is too large to work with. */
export function preciseValue(expr: Expr, values?: Values): Real {
  spend(workingDigits() / MIN_DIGITS);
  if (expr.type === 'number') return real(expr.value.s * expr.value.n).div(real(expr.value.d));
  if (expr.type === 'name') {
    if (expr.name === 'pi') return BigDecimal.PI;
    const value = expr.name === 'e' ? ONE.exp() : values?.get(expr.name);
    if (!value) throw new MathError('noResult');
    return value;
  }
  const args = expr.args.map((arg) => preciseValue(arg, values));
  const apply = expr.type === 'op' ? PRECISE[expr.op] : (a: Real): Real => a;
  if (!apply) throw new MathError('noResult');
  if (args.some((arg) => arg.isNaN())) return NAN;
  const result =
    args.length > 1 ? args.reduce((a, b) => apply(a, b)) : (apply as (a?: Real) => Real)(args[0]);
  return result.isNaN() ? NAN : result.toPrecision(workingDigits());
}

export const valueAt = (expr: Expr, x: Real): Real => preciseValue(expr, new Map([[UNKNOWN, x]]));

/** Returns the sign of a constant, NaN if it is undefined, and `undefined` if it has letters. */
export const signOfConstant = (expr: Expr): number | undefined =>
  unknownsOf(expr).length || mentions(expr, 'i') ? undefined : signOf(preciseValue(expr));
