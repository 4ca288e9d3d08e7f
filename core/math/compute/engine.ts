// The Compute Engine. It can run for ever, so only a Web Worker that can be ended imports this.
import { ComputeEngine } from '@cortex-js/compute-engine';
import { MathError } from '../errors/error.ts';
import { MAX_DIGITS } from '../exact.ts';
import type { Expr } from '../expression.ts';
import { fromMathJson, type MathJson, toMathJson } from '../math-json.ts';
import { ordered } from './tidy.ts';

type Boxed = ReturnType<ComputeEngine['box']>;

const engine = new ComputeEngine();

const box = (json: MathJson): Boxed => engine.box(json as Parameters<ComputeEngine['box']>[0]);

function read(result: Boxed): Expr {
  const json = result.json as MathJson;
  if (JSON.stringify(json).length > 20 * MAX_DIGITS) throw new MathError('tooLarge');
  return ordered(fromMathJson(json));
}

export const simplify = (expr: Expr): Expr => read(box(toMathJson(expr)).evaluate().simplify());

/** Applies one of the engine's operators. */
export function transform(operator: 'Expand' | 'Factor' | 'D', ...args: Expr[]): Expr {
  return read(box([operator, ...args.map((arg) => toMathJson(arg))]).evaluate());
}

/** Returns the roots that the engine can find. An empty list does not show that there are none. */
export function rootsOf(equation: Expr, variable: Expr): Expr[] {
  const roots = box(toMathJson(equation)).solve(toMathJson(variable) as string);
  const finite = (root: Boxed): boolean => !/Infinity|NaN/.test(JSON.stringify(root.json));
  return Array.isArray(roots) ? (roots as unknown as Boxed[]).filter(finite).map(read) : [];
}

/** Evaluates numerically, to a few more digits than were asked for. */
export function numeric(expr: Expr, digits: number): Expr {
  const usual = engine.precision;
  engine.precision = Math.max(digits + 5, 21);
  try {
    const result = box(toMathJson(expr)).evaluate().N();
    return fromMathJson(result.json as MathJson);
  } finally {
    engine.precision = usual;
  }
}
