// Rewrites the engine's results as a teacher would write them.
import Fraction from 'fraction.js';
import { unlessError } from '../errors/error.ts';
import { evaluate } from '../evaluate.ts';
import { argsOf, chain, type Expr, named, number, op, unknownsOf } from '../expression.ts';
import { rationalOf } from '../quantity.ts';

export const constantOf = (expr: Expr): Fraction | undefined => unlessError(() => rationalOf(evaluate(expr)));

/**
 * Returns the degree of a name in a term. Any other function of the name counts as ½, so that it sorts
 * between x and a constant.
 */
export function degreeIn(term: Expr, name: string): number {
  if (term.type !== 'op') return term.type === 'name' && term.name === name ? 1 : 0;
  const [first = term, second = term] = term.args;
  const degrees = term.args.map((arg) => degreeIn(arg, name));
  if (term.op === 'Negate' || term.op === 'Multiply') return degrees.reduce((sum, degree) => sum + degree);
  if (term.op === 'Divide') return (degrees[0] ?? 0) - (degrees[1] ?? 0);
  if (term.op === 'Add') return Math.max(...degrees);
  if (term.op === 'Power' && first.type === 'name' && second.type === 'number')
    return (degrees[0] ?? 0) * second.value.valueOf();
  return degrees.some(Boolean) ? 0.5 : 0;
}

function compareTerms(names: string[]): (a: Expr, b: Expr) => number {
  const overall = (term: Expr): number => names.reduce((sum, name) => sum + degreeIn(term, name), 0);
  return (a, b) =>
    overall(b) - overall(a) ||
    (names.map((name) => degreeIn(b, name) - degreeIn(a, name)).find(Boolean) ?? 0);
}

/**
 * Returns a factor's sort key: first numbers, then roots of numbers, then letters in order, and then the
 * rest.
 */
function placeOf(factor: Expr): string {
  const base = argsOf(factor, 'Power')?.[0] ?? factor;
  if (factor.type === 'number' || (base.type === 'number' && !unknownsOf(factor).length)) return '0';
  if (argsOf(factor, 'Sqrt') && !unknownsOf(factor).length) return '1';
  if (base.type === 'name') return base.name === 'pi' ? '2' : base.name === 'e' ? '4' : `3${base.name}`;
  return argsOf(base, 'Add') ? `5${Math.max(...unknownsOf(base).map((name) => degreeIn(base, name)))}` : '6';
}

/** Puts the highest powers first, so that a² + b² + 2ab becomes a² + 2ab + b². */
export function ordered(expr: Expr): Expr {
  if (expr.type !== 'op') return expr;
  const args = expr.args.map(ordered);
  if (expr.op === 'Multiply')
    args.sort((a, b) => Number(placeOf(a) > placeOf(b)) - Number(placeOf(a) < placeOf(b)));
  if (expr.op === 'Add') args.sort(compareTerms(unknownsOf(expr).sort()));
  // 25 − y² reads better than −y² + 25.
  if (
    expr.op === 'Add' &&
    args.length === 2 &&
    unknownsOf(expr).length &&
    argsOf(args[0], 'Negate') &&
    args[1]?.type === 'number'
  )
    args.reverse();
  return { ...expr, args };
}

function coefficientOf(term: Expr): Fraction {
  if (!unknownsOf(term).length) return constantOf(term) ?? new Fraction(1);
  const isProduct = term.type === 'op' && ['Negate', 'Multiply', 'Divide'].includes(term.op);
  const parts = isProduct ? term.args.map(coefficientOf) : [];
  if (argsOf(term, 'Divide') && parts[1]?.n) parts[1] = parts[1].inverse();
  return parts.reduce((product, part) => product.mul(part), new Fraction(1));
}

/** Returns what all terms of a sum share: a rational number, and powers of letters. */
export function commonFactor(terms: readonly Expr[]): { content: Fraction; letters: Expr[] } {
  const letters = unknownsOf(chain('Add', terms)).flatMap((name) => {
    const least = Math.floor(
      Math.min(...terms.map((term) => (argsOf(term, 'Add') ? 0 : degreeIn(term, name)))),
    );
    return least > 1 ? op('Power', named(name), number(least)) : least > 0 ? named(name) : [];
  });
  const content = terms
    .map(coefficientOf)
    .reduce((shared, next) => shared.gcd(next))
    .abs();
  return { content: content.n ? content : new Fraction(1), letters };
}
