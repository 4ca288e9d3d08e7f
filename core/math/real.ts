// Fast arithmetic in doubles, for graphs. Whatever is undefined or not real is NaN.
import { MathError } from './errors/error.ts';
import type { Expr, Op } from './expression.ts';

function power(base: number, exponent: number): number {
  if (base >= 0 || Number.isInteger(exponent)) return base ** exponent;
  // A negative number has a real odd root.
  const index = [3, 5, 7, 9].find((odd) => Math.abs(exponent * odd - Math.round(exponent * odd)) < 1e-12);
  return index ? (-base) ** exponent * (Math.round(exponent * index) % 2 ? -1 : 1) : Number.NaN;
}

function factorial(n: number): number {
  if (!Number.isInteger(n) || n < 0) return Number.NaN;
  return n > 170 ? Infinity : n < 2 ? 1 : n * factorial(n - 1);
}

function gcd(a: number, b: number): number {
  if (!Number.isSafeInteger(a) || !Number.isSafeInteger(b)) return Number.NaN;
  return b ? gcd(b, a % b) : Math.abs(a);
}

/** A binary operation is folded over any further arguments. */
export const REAL: Partial<Record<Op, (a: number, b: number) => number>> = {
  Add: (a, b) => a + b,
  Negate: (a) => -a,
  Multiply: (a, b) => a * b,
  Divide: (a, b) => a / b,
  Power: power,
  Sqrt: Math.sqrt,
  Root: (a, index) => power(a, 1 / index),
  Factorial: factorial,
  Mod: (a, b) => a - b * Math.floor(a / b),
  Sin: Math.sin,
  Cos: Math.cos,
  Tan: Math.tan,
  Sec: (a) => 1 / Math.cos(a),
  Csc: (a) => 1 / Math.sin(a),
  Cot: (a) => 1 / Math.tan(a),
  Arcsin: Math.asin,
  Arccos: Math.acos,
  Arctan: Math.atan,
  Sinh: Math.sinh,
  Cosh: Math.cosh,
  Tanh: Math.tanh,
  Ln: Math.log,
  Log: (a, base = 10) => Math.log10(a) / Math.log10(base),
  Round: (a) => Math.sign(a) * Math.round(Math.abs(a)),
  Sign: Math.sign,
  GCD: (a, b = a) => gcd(a, b),
  LCM: (a, b = a) => (a && b ? Math.abs(a * b) / gcd(a, b) : 0),
  Min: (a, b = a) => Math.min(a, b),
  Max: (a, b = a) => Math.max(a, b),
  Abs: Math.abs,
  Floor: Math.floor,
  Ceil: Math.ceil,
};

export type RealFunction = (x: number, y: number) => number;

/** Compiles an expression in x and y to a function. Substitute every other name first. */
export function compile(expr: Expr): RealFunction {
  if (expr.type === 'number') {
    const value = expr.value.valueOf();
    return () => value;
  }
  if (expr.type !== 'op') {
    if (expr.type === 'name' && expr.name === 'x') return (x) => x;
    if (expr.type === 'name' && expr.name === 'y') return (_, y) => y;
    if (expr.name === 'pi') return () => Math.PI;
    if (expr.name === 'e') return () => Math.E;
    throw new MathError('unknown', { name: expr.name });
  }
  const apply = REAL[expr.op];
  const [first, ...rest] = apply ? expr.args.map(compile) : [];
  if (!apply || !first) throw new MathError('noNumber');
  if (!rest.length) return (x, y) => (apply as (a: number) => number)(first(x, y));
  return (x, y) => {
    let result = first(x, y);
    for (const next of rest) result = apply(result, next(x, y));
    return result;
  };
}
