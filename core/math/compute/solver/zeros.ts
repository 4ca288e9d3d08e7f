// Reduces an equation to simpler ones, until the unknown stands alone.
import { attempt, MathError } from '../../errors/error.ts';
import { argsOf, chain, type Expr, number, unknownsOf } from '../../expression.ts';
import { byExponentials, byLogarithms } from './exponentials.ts';
import { byCommonAtom, byGrouping } from './factors.ts';
import { normal } from './normal.ts';
import { byOneAtom, isVariable, variablesOf, whereEqual } from './one-atom.ts';
import { signOfConstant } from './precise.ts';
import { byRadicals } from './radicals.ts';
import type { Method, Search } from './search.ts';
import { spend } from './steps.ts';
import { collect, type Sum, toExpr, withoutDenominators } from './terms.ts';
import { bothSigns, hasUnknown, INTEGER, keyOf, mentions, minus, operationsOn, replaced, X } from './tree.ts';
import { byCommonAngle, byEqualCosines } from './trigonometry.ts';

const MAX_DEPTH = 40;

const METHODS: readonly Method[] = [
  byCommonAtom,
  byGrouping,
  byExponentials,
  byOneAtom,
  byRadicals,
  byLogarithms,
  byEqualCosines,
  byCommonAngle,
];

/** Returns the parts of which one is zero wherever the whole is. */
function factorsOf(expr: Expr): readonly Expr[] | undefined {
  if (expr.type !== 'op') return undefined;
  const [first = expr, second = expr] = expr.args;
  if (expr.op === 'Multiply') return expr.args;
  if (['Negate', 'Divide', 'Abs', 'Sqrt', 'Root', 'Sign'].includes(expr.op)) return [first];
  if (expr.op === 'Power') return (signOfConstant(second) ?? 1) > 0 ? [first] : [];
  const terms = argsOf(expr, 'Add')?.filter((term) => signOfConstant(term) !== 0);
  return terms?.length === 1 ? terms : undefined;
}

/** Splits a function that is defined piece by piece, and gives the expression that is zero where pieces meet. */
function piecesOf(expr: Expr): { part: Expr; pieces: Expr[]; joint: Expr } | undefined {
  if (expr.type !== 'op' || !hasUnknown(expr)) return undefined;
  // The normal form keeps ln|u| as it is.
  const args = (expr.op === 'Ln' && argsOf(expr.args[0], 'Abs')) || expr.args;
  for (const arg of args) {
    const inner = piecesOf(arg);
    if (inner) return inner;
  }
  const [first = expr, ...others] = args;
  if (expr.op === 'Abs') return { part: expr, pieces: bothSigns(first), joint: first };
  if (expr.op === 'Sign') return { part: expr, pieces: [-1, 0, 1].map(number), joint: first };
  if (expr.op !== 'Min' && expr.op !== 'Max') return undefined;
  const rest = others.length ? chain(expr.op, others) : first;
  return { part: expr, pieces: [first, rest], joint: minus(first, rest) };
}

/** Returns a bracket that holds every occurrence of the unknown, as in (x − 1)⁶ − 3(x − 1)³ + 2. */
function repeatedBracket(expr: Expr): Expr | undefined {
  return operationsOn(expr)
    .flatMap((part) => argsOf(part, 'Power')?.[0] ?? [])
    .find((base) => argsOf(base, 'Add') && hasUnknown(base) && !hasUnknown(replaced(expr, base, number(1))));
}

/** A family of angles can be written out only if the unknown is linear in it. */
function isLinear(sum: Sum): boolean {
  return collect(sum, isVariable).every(
    ({ powers: [only, other], factor }) =>
      !only ||
      (!other &&
        only.atom.expr.type === 'name' &&
        only.exponent.equals(1) &&
        !mentions(toExpr(factor), INTEGER)),
  );
}

function giveUp(search: Search): Expr[] {
  search.isComplete = false;
  return [];
}

function zerosOfSum(sum: Sum, search: Search): Expr[] {
  if (!variablesOf(sum).length) {
    if (signOfConstant(toExpr(sum)) === 0) search.identities++;
    search.assumptions.push(sum);
    return [];
  }
  if (mentions(toExpr(sum), INTEGER) && !isLinear(sum)) return giveUp(search);
  for (const method of METHODS) {
    const zeros = method(sum, search);
    if (zeros) return zeros;
  }
  return giveUp(search);
}

function reduce(expr: Expr, search: Search): Expr[] {
  const factors = hasUnknown(expr) && factorsOf(expr);
  if (factors) return factors.flatMap(search.zerosOf);
  const cases = piecesOf(expr);
  if (cases) {
    const zeros = cases.pieces.flatMap((piece) => search.zerosOf(replaced(expr, cases.part, piece)));
    search.signs.push(cases.joint);
    // A root at the joint of a continuous function is a root of both pieces, so joints only divide intervals.
    return unknownsOf(expr).length > 1 ? zeros : [...zeros, ...search.zerosOf(cases.joint)];
  }
  const bracket = repeatedBracket(expr);
  if (bracket) return whereEqual(bracket, search.zerosOf(replaced(expr, bracket, X)), search);
  const sum = attempt(() => normal(expr));
  if (sum instanceof MathError && sum.code === 'undefined') return [];
  if (sum instanceof MathError) throw sum;
  const { numerator } = withoutDenominators(sum);
  // The normal form of e^(ln x) is |x|, which has cases again.
  return piecesOf(toExpr(numerator)) ? search.zerosOf(toExpr(numerator)) : zerosOfSum(numerator, search);
}

export function startSearch(): Search {
  let depth = 0;
  const search: Search = {
    isComplete: true,
    identities: 0,
    assumptions: [],
    signs: [],
    zerosOf(expr) {
      spend(keyOf(expr).length / 10);
      if (depth > MAX_DEPTH) throw new MathError('tooHard');
      depth++;
      const zeros = reduce(expr, search);
      depth--;
      return [...new Map(zeros.map((zero) => [keyOf(zero), zero])).values()];
    },
  };
  return search;
}
