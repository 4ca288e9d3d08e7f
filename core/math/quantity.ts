// Arithmetic that stays exact for as long as it can, and goes on in doubles from there.
import Complex from 'complex.js';
import Fraction from 'fraction.js';
import { MathError } from './errors/error.ts';
import * as X from './exact.ts';
import type { Op } from './expression.ts';
import { REAL } from './real.ts';

/** A complex number. `re` and `im` are infinite for an exact one beyond the range of a double. */
export interface Quantity {
  re: number;
  im: number;
  exact?: X.Exact;
}

/** Relative to the numbers around it, anything smaller is rounding error. */
const ROUNDING_ERROR = 1e-14;

export const exactly = (exact: X.Exact): Quantity => ({ ...X.approximate(exact), exact });
export const rational = (value: Fraction | number | bigint): Quantity => exactly(X.term(value));
export const rationalOf = ({ exact }: Quantity): Fraction | undefined => X.rationalOf(exact);

const isZero = ({ exact, re, im }: Quantity): boolean => (exact ? !exact.length : !re && !im);
const complex = ({ re, im }: Quantity): Complex => new Complex(re, im);

function approximately({ re, im }: { re: number; im: number }, scale = Math.hypot(re, im)): Quantity {
  if (!Number.isFinite(re) || !Number.isFinite(im)) throw new MathError('tooLarge');
  const clean = (part: number): number => (Math.abs(part) <= scale * ROUNDING_ERROR ? 0 : part);
  return { re: clean(re), im: clean(im) };
}

/** Checks a result that cannot be zero mathematically, and so is zero only if a double has underflowed. */
function nonZero(result: Quantity): Quantity {
  if (isZero(result)) throw new MathError('tooLarge');
  return result;
}

function fail(): never {
  throw new MathError('undefined');
}

const orElse = (exact: X.Exact | undefined, otherwise: () => Quantity): Quantity =>
  exact ? exactly(exact) : otherwise();

const negate = ({ re, im, exact }: Quantity): Quantity => ({
  re: 0 - re,
  im: 0 - im,
  ...(exact && { exact: X.negate(exact) }),
});

function add(a: Quantity, b: Quantity): Quantity {
  return orElse(a.exact && b.exact && X.add(a.exact, b.exact), () =>
    approximately({ re: a.re + b.re, im: a.im + b.im }, complex(a).abs()),
  );
}

function multiply(a: Quantity, b: Quantity): Quantity {
  if (isZero(a) || isZero(b)) return isZero(a) ? a : b;
  return orElse(a.exact && b.exact && X.multiply(a.exact, b.exact), () =>
    nonZero(approximately(complex(a).mul(b))),
  );
}

function divide(a: Quantity, b: Quantity): Quantity {
  if (isZero(b)) fail();
  return multiply(
    a,
    orElse(b.exact && X.reciprocal(b.exact), () => approximately(Complex.ONE.div(b))),
  );
}

function sine(angle: Quantity, quarterTurns: 0 | 1): Quantity {
  const multiple = X.rationalOf(angle.exact, { pi: 1 })?.add(quarterTurns / 2);
  // A double this large is too imprecise to give an angle's position within its turn.
  if (!multiple && Math.abs(angle.re) > 1e12) throw new MathError('tooLarge');
  return orElse(multiple && X.sinePi(multiple), () => {
    if (multiple) return approximately({ re: Math.sin(X.toNumber(multiple.mod(2)) * Math.PI), im: 0 });
    return approximately(complex(angle)[quarterTurns ? 'cos' : 'sin'](), Math.abs(angle.re));
  });
}

export const CONSTANTS: Record<string, Quantity> = {
  pi: exactly(X.term(1, { pi: 1 })),
  e: exactly(X.term(1, { e: 1 })),
  i: exactly(X.term(1, { root: -1n })),
};

function power(base: Quantity, exponent: Quantity): Quantity {
  if (isZero(base)) return exponent.re > 0 ? base : fail();
  const turn =
    X.rationalOf(base.exact, { e: 1 })?.equals(1) && X.rationalOf(exponent.exact, { pi: 1, root: -1n });
  if (turn) {
    const angle = exactly(X.term(turn, { pi: 1 }));
    return add(sine(angle, 1), multiply(exactly(X.term(1, { root: -1n })), sine(angle, 0)));
  }
  const ratio = rationalOf(exponent);
  return orElse(base.exact && ratio && X.power(base.exact, ratio), () => {
    const isReal = !base.im && !exponent.im && (base.re > 0 || (ratio && ratio.d % 2n === 1n));
    const sign = base.re < 0 && ratio && ratio.n % 2n ? -1 : 1;
    return nonZero(
      approximately(
        isReal ? { re: sign * Math.abs(base.re) ** exponent.re, im: 0 } : complex(base).pow(exponent),
      ),
    );
  });
}

export const difference = (a: Quantity, b: Quantity): Quantity => add(a, negate(b));

/** Returns −1, 0 or 1. Throws for a complex number, which has no sign. */
export function signOf(x: Quantity): number {
  const ratio = rationalOf(x);
  return ratio ? Math.sign(ratio.compare(0)) : x.im ? fail() : Math.sign(x.re);
}

export const areEqual = (a: Quantity, b: Quantity): boolean => isZero(difference(a, b));

/**
 * Makes the result of an inverse function exact, if a simple multiple of `unit` near the approximation gives
 * back `target` exactly.
 */
function inverse(
  rough: Quantity,
  unit: Quantity,
  target: Quantity,
  forwards: (x: Quantity) => Quantity,
): Quantity {
  const twelfths = (rough.re / unit.re) * 12;
  if (rough.im || !target.exact || Math.abs(twelfths - Math.round(twelfths)) > 1e-9) return rough;
  const guess = multiply(rational(new Fraction(Math.round(twelfths), 12)), unit);
  const back = forwards(guess);
  return back.exact && areEqual(back, target) ? guess : rough;
}

const ONE = rational(1);
const PI = CONSTANTS.pi as Quantity;
const E = CONSTANTS.e as Quantity;
const tangent = (x: Quantity): Quantity => divide(sine(x, 0), sine(x, 1));

/** Applies a function that school maths leaves undefined outside its real domain. */
function real(operation: Op, ...args: Quantity[]): Quantity {
  const [a, b] = args.map(({ re, im }) =>
    im ? fail() : Number.isFinite(re) ? re : approximately({ re, im }).re,
  );
  const re = REAL[operation]?.(a as number, b as number) ?? Number.NaN;
  return Number.isNaN(re) ? fail() : approximately({ re, im: 0 });
}

function logarithm(x: Quantity, base: Quantity): Quantity {
  if (signOf(x) <= 0 || signOf(base) <= 0 || areEqual(base, ONE)) fail();
  return inverse(real('Log', x, base), ONE, x, (exponent) => power(base, exponent));
}

function factorial(x: Quantity): Quantity {
  const ratio = rationalOf(x);
  if (!ratio) return real('Factorial', x);
  if (ratio.d !== 1n || ratio.s < 0n) fail();
  // 449! is the last factorial with no more than `MAX_DIGITS` digits.
  if (ratio.n > 449n) throw new MathError('tooLarge');
  let product = 1n;
  for (let factor = 2n; factor <= ratio.n; factor++) product *= factor;
  return rational(product);
}

function whole(operation: Op, exact: (x: Fraction) => Fraction): (x: Quantity) => Quantity {
  return (x) => {
    const ratio = rationalOf(x);
    if (ratio) return rational(exact(ratio));
    const rough = real(operation, x);
    return Math.abs(rough.re) < 1e12 ? rational(rough.re) : rough;
  };
}

const floor = whole('Floor', (x) => x.floor());

function divisors(method: 'gcd' | 'lcm'): (a: Quantity, b?: Quantity) => Quantity {
  return (a, b = a) => {
    const first = rationalOf(a);
    const second = rationalOf(b);
    const result = first?.d === 1n && second?.d === 1n ? first[method](second).abs() : fail();
    return orElse(X.add(X.term(result), []), () => approximately({ re: Infinity, im: 0 }));
  };
}

function modulus(x: Quantity): Quantity {
  if (!x.im) return signOf(x) < 0 ? negate(x) : x;
  const conjugate = x.exact?.flatMap((term) => (term.root < 0n ? X.negate([term]) : term));
  return conjugate ? power(multiply(x, exactly(conjugate)), rational(0.5)) : { re: complex(x).abs(), im: 0 };
}

/**
 * A binary operation is folded over any further arguments. Each throws a `MathError` where it is undefined or
 * out of range.
 */
export const ARITHMETIC: Partial<Record<Op, (a: Quantity, b: Quantity) => Quantity>> = {
  Add: add,
  Negate: negate,
  Multiply: multiply,
  Divide: divide,
  Power: power,
  Sqrt: (x) => power(x, rational(0.5)),
  Root: (x, index) => power(x, divide(ONE, index)),
  Factorial: factorial,
  Mod: (a, b) => difference(a, multiply(b, floor(divide(a, b)))),
  Sin: (x) => sine(x, 0),
  Cos: (x) => sine(x, 1),
  Tan: tangent,
  Sec: (x) => divide(ONE, sine(x, 1)),
  Csc: (x) => divide(ONE, sine(x, 0)),
  Cot: (x) => divide(sine(x, 1), sine(x, 0)),
  Arcsin: (x) => inverse(real('Arcsin', x), PI, x, (angle) => sine(angle, 0)),
  Arccos: (x) => inverse(real('Arccos', x), PI, x, (angle) => sine(angle, 1)),
  Arctan: (x) => (Math.abs(x.re) > 10 ? real('Arctan', x) : inverse(real('Arctan', x), PI, x, tangent)),
  Sinh: (x) => approximately(complex(x).sinh()),
  Cosh: (x) => approximately(complex(x).cosh()),
  Tanh: (x) => (x.im ? approximately(complex(x).tanh()) : real('Tanh', x)),
  Ln: (x) => logarithm(x, E),
  Log: (x, base = rational(10)) => logarithm(x, base),
  Round: whole('Round', (x) => x.abs().round().mul(x.s)),
  Floor: floor,
  Ceil: whole('Ceil', (x) => x.ceil()),
  Sign: (x) => rational(signOf(x)),
  GCD: divisors('gcd'),
  LCM: divisors('lcm'),
  Min: (a, b = a) => (signOf(difference(a, b)) > 0 ? b : a),
  Max: (a, b = a) => (signOf(difference(a, b)) < 0 ? b : a),
  Abs: modulus,
};
