// What an equation tile's text says, means and comes to.
import { attempt, MathError, unlessError } from '../../math/errors/error.ts';
import { evaluate, holds, type Meaning, type Scope, substitute } from '../../math/evaluate.ts';
import { argsOf, type Expr, isStatement, named, number, op, unknownsOf } from '../../math/expression.ts';
import { type Head, headOf, isCoordinate, lettersIn, optionsIn, without, wordsIn } from '../../math/names.ts';
import { nameOf, type Row } from '../../math/notation/notation.ts';
import { readAscii } from '../../math/notation/read-ascii.ts';
import { meaningOf } from '../../math/parse.ts';
import { type Plot, plotsOf } from '../../math/plot/plot.ts';
import { polynomialOf } from '../../math/polynomial.ts';
import { print } from '../../math/print.ts';
import { type Quantity, rationalOf } from '../../math/quantity.ts';
import { tileValueOf } from '../../math/result.ts';
import { polynomialValue, type Value } from '../../math/value.ts';

export interface Reading {
  notation: Row;
  head: Head | undefined;
  /** Of a definition, its right side. Names are still as they were written. */
  expr: Expr | MathError;
  scope: Scope;
}

/** The names that a text defines and needs, before it is known what the pad defines. */
export function namesOf(source: string): { provides: string[]; needs: string[] } {
  const notation = unlessError(() => readAscii(source)) ?? [];
  const head = headOf(notation);
  const names = [...lettersIn(head?.body ?? notation), ...wordsIn(source)];
  // The d in `d=speed` is no cycle, but only a letter of a word.
  const outsideWords = lettersIn(
    headOf(unlessError(() => readAscii(source.replace(/[a-z]{3,}/gi, ' w '))) ?? [])?.body ?? [],
  );
  const isNeeded = (name: string): boolean =>
    !head?.parameters.includes(name) && (name !== head?.name || outsideWords.includes(name));
  return { provides: head ? [head.name] : [], needs: [...new Set(names)].filter(isNeeded) };
}

/** Throws a `MathError` only if the text cannot even be shown. */
export function read(source: string, outer: Scope): Reading {
  const whole = readAscii(source, optionsIn(outer, source));
  const head = headOf(whole);
  const scope = without(outer, head?.parameters ?? []);
  const notation = nameOf(whole.at(-1)) === '=' ? whole.slice(0, -1) : whole;
  return {
    notation: whole,
    head,
    scope,
    expr: attempt(() => meaningOf(head?.body ?? notation, optionsIn(scope, source))),
  };
}

/** Throws why it has no meaning. */
export function exprOf({ expr }: Reading): Expr {
  if (expr instanceof MathError) throw expr;
  return expr;
}

/** A number, or whether a statement is true. A function has neither. */
export function outcomeOf(reading: Reading): Quantity | boolean | MathError {
  return attempt(() => {
    const expr = exprOf(reading);
    if (reading.head?.parameters.length) throw new MathError('noNumber');
    return isStatement(expr) ? holds(expr, reading.scope) : evaluate(expr, reading.scope);
  });
}

export function definedBy(reading: Reading, outcome: ReturnType<typeof outcomeOf>): Meaning | undefined {
  const ratio = typeof outcome === 'object' && !(outcome instanceof MathError) && rationalOf(outcome);
  const body =
    reading.head && (ratio ? number(ratio) : unlessError(() => substitute(exprOf(reading), reading.scope)));
  return body && reading.head && { parameters: reading.head.parameters, body };
}

/** An expression with unknowns is worth itself. */
export function symbolicValue(reading: Reading): Value | undefined {
  // Each use of a definition asks for its value, so any work here would multiply along a chain of them.
  if (reading.head) return undefined;
  const expr = unlessError(() => substitute(exprOf(reading), reading.scope));
  if (!expr || isStatement(expr) || argsOf(expr, 'Tuple') || !unknownsOf(expr).length) return undefined;
  return valueOfExpression(expr);
}

/** Throws a `MathError` if it has no unknowns and no value either. */
export function valueOfExpression(expr: Expr): Value {
  if (!unknownsOf(expr).length) return tileValueOf(evaluate(expr));
  const terms = polynomialOf(expr);
  return terms ? polynomialValue(terms) : { text: print(expr), number: null };
}

/** On axes, x and y are coordinates whatever else defines them. */
export function graphOf(reading: Reading): Plot[] {
  const { head } = reading;
  const scope = without(reading.scope, ['x', 'y']);
  const [parameter, other] = head?.parameters ?? [];
  if (other) throw new MathError('noGraph');
  const expr = substitute(exprOf(reading), (name) =>
    name === parameter ? { parameters: [], body: named('x') } : scope(name),
  );
  if (head && isCoordinate(head.name)) return plotsOf(op('Equal', named(head.name), expr));
  if (!parameter && !argsOf(expr, 'Tuple') && !unknownsOf(expr).some(isCoordinate))
    throw new MathError('noGraph');
  return plotsOf(expr);
}
