// Helpers for reading and building the solver's expressions.
import type Fraction from 'fraction.js';
import { type Expr, named, number, op } from '../../expression.ts';

export type Operation = Expr & { type: 'op' };

/** The solver renames the unknown to this, which no user can type. */
export const UNKNOWN = '#x';
/** Stands for any integer in a root such as π/6 + 2kπ. */
export const INTEGER = '#k';

export const X = named(UNKNOWN);
export const PI = named('pi');

const keys = new WeakMap<Expr, string>();

/** Returns a text that is equal for two expressions exactly when they are written alike. */
export function keyOf(expr: Expr): string {
  if (expr.type === 'number') return expr.value.toFraction();
  if (expr.type === 'name') return `<${expr.name}>`;
  const key = keys.get(expr) ?? `${expr.type === 'op' ? expr.op : '~'}(${expr.args.map(keyOf).join()})`;
  keys.set(expr, key);
  return key;
}

export const mentions = (expr: Expr, name: string): boolean => keyOf(expr).includes(`<${name}>`);
export const hasUnknown = (expr: Expr): boolean => mentions(expr, UNKNOWN);

/** Returns an expression and everything in it, outermost first. */
export function partsOf(expr: Expr): Expr[] {
  return 'args' in expr ? [expr, ...expr.args.flatMap(partsOf)] : [expr];
}

/** Returns the operations that are applied to the unknown, outermost first. */
export const operationsOn = (expr: Expr): Operation[] =>
  partsOf(expr).filter((part): part is Operation => part.type === 'op' && hasUnknown(part));

export function replaced(expr: Expr, part: Expr, replacement: Expr): Expr {
  if (keyOf(expr) === keyOf(part)) return replacement;
  return 'args' in expr ? { ...expr, args: expr.args.map((arg) => replaced(arg, part, replacement)) } : expr;
}

/** Marks a number as known only to the working precision, so that a result made from it is shown rounded. */
export const inexact = (value: Fraction): Expr => ({ type: 'call', name: '~', args: [number(value)] });
export const isInexact = (expr: Expr): boolean => keyOf(expr).includes('~(');

export const minus = (a: Expr, b: Expr): Expr => op('Add', a, op('Negate', b));
export const bothSigns = (expr: Expr): Expr[] => [op('Negate', expr), expr];
