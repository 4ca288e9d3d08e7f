// Parses the text of an equation tile, and works out its value, its graph and what it defines.
import { attempt, MathError, unlessError } from '../../math/errors/error.ts';
import { evaluate, holds, type Meaning, type Scope, substitute } from '../../math/evaluate.ts';
import { argsOf, type Expr, isStatement, named, number, op, unknownsOf } from '../../math/expression.ts';
import {
  definitionIn,
  isCoordinate,
  lettersIn,
  type NameDefinition,
  optionsIn,
  without,
  wordsIn,
} from '../../math/names.ts';
import { nameOf, type Row } from '../../math/notation/notation.ts';
import { readAscii } from '../../math/notation/read-ascii.ts';
import { meaningOf } from '../../math/parse.ts';
import { type Plot, plotsOf } from '../../math/plot/plot.ts';
import { polynomialOf } from '../../math/polynomial.ts';
import { print } from '../../math/print.ts';
import { type Quantity, rationalOf } from '../../math/quantity.ts';
import { tileValueOf } from '../../math/result.ts';
import { polynomialValue, type Value } from '../../math/value.ts';

export interface ParsedEquation {
  notation: Row;
  head: NameDefinition | undefined;
  /** The expression, or the right-hand side of a definition. Its names have not been substituted. */
  expr: Expr | MathError;
  scope: Scope;
}

/** Returns the names that a text defines and those that it needs, without knowing what the pad defines. */
export function namesOf(source: string): { provides: string[]; needs: string[] } {
  const notation = unlessError(() => readAscii(source)) ?? [];
  const head = definitionIn(notation);
  const names = [...lettersIn(head?.body ?? notation), ...wordsIn(source)];
  // The d in `d=speed` is only a letter of a word, so it must not count as a cycle.
  const outsideWords = lettersIn(
    definitionIn(unlessError(() => readAscii(source.replace(/[a-z]{3,}/gi, ' w '))) ?? [])?.body ?? [],
  );
  const isNeeded = (name: string): boolean =>
    !head?.parameters.includes(name) && (name !== head?.name || outsideWords.includes(name));
  return { provides: head ? [head.name] : [], needs: [...new Set(names)].filter(isNeeded) };
}

/**
 * Parses a text. It throws a `MathError` only if the text cannot even be displayed. Other errors go in
 * `expr`.
 */
export function parseEquation(source: string, outer: Scope): ParsedEquation {
  const whole = readAscii(source, optionsIn(outer, source));
  const head = definitionIn(whole);
  const scope = without(outer, head?.parameters ?? []);
  const notation = nameOf(whole.at(-1)) === '=' ? whole.slice(0, -1) : whole;
  return {
    notation: whole,
    head,
    scope,
    expr: attempt(() => meaningOf(head?.body ?? notation, optionsIn(scope, source))),
  };
}

/** Returns the parsed expression, or throws the `MathError` that explains why there is none. */
export function exprOf({ expr }: ParsedEquation): Expr {
  if (expr instanceof MathError) throw expr;
  return expr;
}

/**
 * Evaluates an expression to a number, or a statement to true or false. A function definition gives an error.
 */
export function outcomeOf(parsed: ParsedEquation): Quantity | boolean | MathError {
  return attempt(() => {
    const expr = exprOf(parsed);
    if (parsed.head?.parameters.length) throw new MathError('noNumber');
    return isStatement(expr) ? holds(expr, parsed.scope) : evaluate(expr, parsed.scope);
  });
}

export function definedBy(
  parsed: ParsedEquation,
  outcome: ReturnType<typeof outcomeOf>,
): Meaning | undefined {
  const ratio = typeof outcome === 'object' && !(outcome instanceof MathError) && rationalOf(outcome);
  const body =
    parsed.head && (ratio ? number(ratio) : unlessError(() => substitute(exprOf(parsed), parsed.scope)));
  return body && parsed.head && { parameters: parsed.head.parameters, body };
}

/** Returns the value of an expression with unknowns, which is the expression itself. */
export function symbolicValue(parsed: ParsedEquation): Value | undefined {
  // Each use of a definition asks for its value, so work here would multiply along a chain of definitions.
  if (parsed.head) return undefined;
  const expr = unlessError(() => substitute(exprOf(parsed), parsed.scope));
  if (!expr || isStatement(expr) || argsOf(expr, 'Tuple') || !unknownsOf(expr).length) return undefined;
  return valueOfExpression(expr);
}

/**
 * Returns an expression's value. It throws a `MathError` if the expression has no unknowns but cannot be
 * evaluated.
 */
export function valueOfExpression(expr: Expr): Value {
  if (!unknownsOf(expr).length) return tileValueOf(evaluate(expr));
  const terms = polynomialOf(expr);
  return terms ? polynomialValue(terms) : { text: print(expr), number: null };
}

/** Returns the plots of an equation. Here x and y are always coordinates, even if other tiles define them. */
export function graphOf(parsed: ParsedEquation): Plot[] {
  const { head } = parsed;
  const scope = without(parsed.scope, ['x', 'y']);
  const [parameter, other] = head?.parameters ?? [];
  if (other) throw new MathError('noGraph');
  const expr = substitute(exprOf(parsed), (name) =>
    name === parameter ? { parameters: [], body: named('x') } : scope(name),
  );
  if (head && isCoordinate(head.name)) return plotsOf(op('Equal', named(head.name), expr));
  if (!parameter && !argsOf(expr, 'Tuple') && !unknownsOf(expr).some(isCoordinate))
    throw new MathError('noGraph');
  return plotsOf(expr);
}
