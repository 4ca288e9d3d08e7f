// Solves a polynomial in one function of the unknown, such as 2sin²x − sin x − 1, and then undoes the function.
import Fraction from 'fraction.js';
import { argsOf, type Expr, named, number, op } from '../../expression.ts';
import { rootsOf } from './polynomial-roots.ts';
import { E } from './powers.ts';
import { signOfConstant } from './precise.ts';
import type { Method, Search } from './search.ts';
import { type Atom, atomsOf, collect, isSame, type Sum, toExpr } from './terms.ts';
import { bothSigns, hasUnknown, INTEGER, minus, PI, replaced } from './tree.ts';

export const isVariable = (atom: Atom): boolean => hasUnknown(atom.expr);
export const variablesOf = (sum: Sum): Atom[] => atomsOf(sum).filter(isVariable);

/** Adds any number of whole turns to an angle. */
export const plusTurns = (angle: Expr): Expr =>
  op('Add', angle, op('Multiply', number(2), PI, named(INTEGER)));

/** Returns the values of a function's argument at which it reaches or jumps past a value. */
function argumentsFor(name: string, value: Expr, search: Search): Expr[] | undefined {
  switch (name) {
    case 'Sin':
      return [op('Arcsin', value), minus(PI, op('Arcsin', value))].map(plusTurns);
    case 'Cos':
      return bothSigns(op('Arccos', value)).map(plusTurns);
    case 'Arcsin':
      return [op('Sin', value)];
    case 'Arccos':
      return [op('Cos', value)];
    case 'Arctan':
      return [op('Tan', value)];
    case 'Ln':
      return bothSigns(op('Power', E.expr, value));
    case 'Floor':
    case 'Ceil':
    case 'Round':
      search.identities++;
      return [-1, -0.5, 0, 0.5, 1].map((step) => op('Add', op('Floor', value), number(step)));
    default:
      return undefined;
  }
}

/** Returns the candidates at which `expr` takes one of the values. A value may contain the integer k. */
export function whereEqual(expr: Expr, values: readonly Expr[], search: Search): Expr[] {
  const isReal = (value: Expr): boolean => !Number.isNaN(signOfConstant(replaced(value, named(INTEGER), PI)));
  return values.filter(isReal).flatMap((value) => search.zerosOf(minus(expr, value)));
}

/** Returns the candidates at which an atom takes a value. */
export function undo(atom: Atom, value: Expr, search: Search): Expr[] {
  const { expr, inner, log } = atom;
  if (expr.type === 'name') return [value];
  if (inner || argsOf(expr, 'Abs')) return whereEqual(expr, [value], search);
  if (log) return whereEqual(toExpr(log), [op('Ln', value)], search);
  const values = expr.type === 'op' ? argumentsFor(expr.op, value, search) : undefined;
  const [argument = expr] = 'args' in expr ? expr.args : [];
  if (!values) search.isComplete = false;
  // The logarithm of an unknown is always that of its size, and both signs are among the values.
  const [bare = argument] = (argsOf(expr, 'Ln') && argsOf(argument, 'Abs')) ?? [];
  return whereEqual(bare, values ?? [], search);
}

export const byOneAtom: Method = (sum, search) => {
  const [atom, other] = variablesOf(sum);
  if (!atom || other) return undefined;
  const monomials = collect(sum, (one) => isSame(one, atom)).map(({ powers, factor }) => ({
    exponent: powers[0]?.exponent ?? new Fraction(0),
    factor,
  }));
  return rootsOf(monomials, search).flatMap((value) => undo(atom, value, search));
};
