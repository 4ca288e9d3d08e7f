// Real arithmetic in doubles that carries a bound on its own rounding error. The bound tells a difference
// between two expressions from noise, however large their intermediate values are.

import { own } from '../../base/json.ts';
import { toNumber } from '../exact.ts';
import type { Expr, Op } from '../expression.ts';
import { REAL } from '../real.ts';
import type { Budget } from './budget.ts';

export interface Estimate {
  /** The value is NaN where the expression is undefined, or not real. */
  value: number;
  /** The error is infinite where nothing is known: at a pole, and beyond the range of a double. */
  error: number;
}

const UNDEFINED: Estimate = { value: Number.NaN, error: 0 };
const UNKNOWN: Estimate = { value: 0, error: Infinity };
const CONSTANTS: Record<string, number> = { pi: Math.PI, e: Math.E };
/** Results smaller than this may have underflowed. */
const MIN_ERROR = 1e-300;
/** With a larger error in its argument, a periodic function could have any value. */
const MAX_PERIODIC_ERROR = 0.01;
const MAX_TERMS = 2000;
const PERIODIC: readonly Op[] = ['Sin', 'Cos', 'Tan', 'Sec', 'Csc', 'Cot', 'Mod'];
const STEPWISE: readonly Op[] = ['Floor', 'Ceil', 'Round', 'Sign'];
const WHOLE_ARGUMENTS: readonly Op[] = ['Factorial', 'GCD', 'LCM'];

function rounded(value: number): Estimate {
  if (!Number.isFinite(value)) return UNKNOWN;
  return { value, error: Number.isSafeInteger(value) ? 0 : Math.abs(value) * Number.EPSILON };
}

/** Applies a function, and finds how much its result changes across the errors of its arguments. */
function applied(operation: Op, a: Estimate, b?: Estimate): Estimate {
  const apply = REAL[operation] as ((a: number, b?: number) => number) | undefined;
  if (!apply || Number.isNaN(a.value) || Number.isNaN(b?.value)) return UNDEFINED;
  if (!Number.isFinite(a.error + (b?.error ?? 0))) return UNKNOWN;
  if (PERIODIC.includes(operation) && a.error > MAX_PERIODIC_ERROR) return UNKNOWN;
  const value = apply(a.value, b?.value);
  const shifted = [-1, 1].map((sign) => ({
    byA: a.error ? apply(a.value + sign * a.error, b?.value) : value,
    byB: b?.error ? apply(a.value, b.value + sign * b.error) : value,
  }));
  // Rounding alone may have pushed an argument out of the domain.
  if (Number.isNaN(value)) return shifted.some(({ byA }) => !Number.isNaN(byA)) ? UNKNOWN : UNDEFINED;
  if (!Number.isFinite(value)) return UNKNOWN;
  const spreadBy = (key: 'byA' | 'byB'): number =>
    Math.max(...shifted.map((results) => Math.abs(results[key] - value) || 0));
  const spread = spreadBy('byA') + spreadBy('byB');
  const hasExactArguments = !a.error && !b?.error;
  const mayHaveUnderflowed = operation === 'Power' && !value && a.value;
  const isExact =
    !spread &&
    Number.isSafeInteger(value) &&
    !mayHaveUnderflowed &&
    (hasExactArguments || STEPWISE.includes(operation));
  return { value, error: isExact ? 0 : spread + Math.abs(value) * Number.EPSILON + MIN_ERROR };
}

/** Stands in for a function that nobody has defined. It is neither linear, odd nor even, and differs by name. */
function unknownFunction(name: string, args: readonly Estimate[]): Estimate {
  const seed = rounded((name.codePointAt(0) ?? 0) / 37);
  return args.reduce((result, argument) => {
    const shifted = applied('Add', argument, result);
    return applied('Add', applied('Multiply', shifted, seed), applied('Sin', shifted));
  }, seed);
}

export function estimate(expr: Expr, values: ReadonlyMap<string, number>, budget: Budget): Estimate {
  budget.spend(1);
  if (expr.type === 'number') return rounded(toNumber(expr.value));
  if (expr.type === 'name') {
    const value = values.get(expr.name) ?? own(CONSTANTS, expr.name);
    return value === undefined ? UNDEFINED : rounded(value);
  }
  const inner = (part: Expr): Estimate => estimate(part, values, budget);
  if (expr.type === 'call') return unknownFunction(expr.name, expr.args.map(inner));
  if (expr.op === 'Sum' || expr.op === 'Product') {
    const [body, index, ...limits] = expr.args as [Expr, Expr & { type: 'name' }, Expr, Expr];
    const [from, to] = limits.map(inner) as [Estimate, Estimate];
    if (![from.value, to.value].every(Number.isInteger) || to.value < from.value) return UNDEFINED;
    if (from.error || to.error || to.value - from.value > MAX_TERMS) return UNKNOWN;
    let result = rounded(expr.op === 'Sum' ? 0 : 1);
    for (let value = from.value; value <= to.value; value++) {
      const term = estimate(body, new Map(values).set(index.name, value), budget);
      result = applied(expr.op === 'Sum' ? 'Add' : 'Multiply', result, term);
    }
    return result;
  }
  const args = expr.args.map(inner);
  if (WHOLE_ARGUMENTS.includes(expr.op) && args.some(({ error }) => error > 0.5)) return UNKNOWN;
  const [first = UNDEFINED] = args;
  return args.length === 1 ? applied(expr.op, first) : args.reduce((a, b) => applied(expr.op, a, b));
}
