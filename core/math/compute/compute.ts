import { attempt, MathError } from '../errors/error.ts';
import { evaluate } from '../evaluate.ts';
import { argsOf, type Expr, isStatement, named, unknownsOf } from '../expression.ts';
import { parse } from '../parse.ts';
import { print } from '../print.ts';
import { toPrecision } from '../result.ts';
import { numeric, simplify, transform } from './engine.ts';
import { factor } from './factor.ts';
import type { EngineReply, EngineRequest } from './protocol.ts';
import { solve } from './solve.ts';

/** Works on each side of an equation separately, so that simplifying does not solve it. */
function bySides(expr: Expr, work: (side: Expr) => Expr, keepsNumbers = false): Expr {
  if (expr.type !== 'op' || !(isStatement(expr) || argsOf(expr, 'Tuple'))) return work(expr);
  const args = expr.args.map((side) =>
    keepsNumbers && !unknownsOf(side).length ? side : bySides(side, work, keepsNumbers),
  );
  return { ...expr, args };
}

/** Refuses at once what would take the engine very long and could not be shown, such as 100000!. */
function checkSize(expr: Expr): void {
  if (expr.type !== 'op') return;
  const result = unknownsOf(expr).length || isStatement(expr) ? undefined : attempt(() => evaluate(expr));
  if (result instanceof MathError && ['tooLarge', 'undefined'].includes(result.code)) throw result;
  if (!result || result instanceof MathError) expr.args.forEach(checkSize);
}

function rounded(expr: Expr, digits: number): Expr {
  if (expr.type === 'number') return toPrecision(expr.value, digits);
  // The exponent of a power of ten must not be rounded.
  return expr.type === 'op' && expr.op !== 'Power'
    ? { ...expr, args: expr.args.map((arg) => rounded(arg, digits)) }
    : expr;
}

function run({ operation, source, words, variable = 'x', digits = 20 }: EngineRequest): EngineReply {
  const expr = parse(source, { words, isFunction: () => false });
  if (operation === 'approximate') return { source: print(rounded(numeric(expr, digits), digits)) };
  checkSize(expr);
  if (operation === 'solve') return solve(expr, variable);
  const work = {
    simplify,
    expand: (side: Expr) => transform('Expand', side),
    factor,
    differentiate: (side: Expr) => transform('D', side, named(variable)),
  }[operation];
  return { source: print(bySides(expr, work, operation === 'factor')) };
}

/** This may never return, so call it only in a Web Worker that can be ended. */
export function compute(request: EngineRequest): EngineReply {
  try {
    return run(request);
  } catch (error) {
    // The engine's own error messages would mean nothing to a user.
    return {
      note: error instanceof MathError && !Object.keys(error.params).length ? error.code : 'noResult',
    };
  }
}
