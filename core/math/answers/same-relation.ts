// Decides whether one equation or inequality is a rearrangement of another.

import { unlessError } from '../errors/error.ts';
import { holds, substitute, variable } from '../evaluate.ts';
import { chain, type Expr, named, number, type Op, op, unknownsOf } from '../expression.ts';
import { print } from '../print.ts';
import type { Budget } from './budget.ts';
import { estimate } from './estimate.ts';
import { sameValue } from './same-value.ts';
import { samplesFor } from './samples.ts';

export interface Sides {
  op: Op;
  left: Expr;
  right: Expr;
}

const MIN_AGREEMENTS = 3;
/** Ratios that are nearer than this, relative to their size, are the same whatever their errors. */
const RATIO_TOLERANCE = 1e-13;
const MAX_RELATIVE_ERROR = 1e-9;
const SAFETY_FACTOR = 64;
const MAX_EXPONENT = 12;

export const gapOf = ({ left, right }: Sides): Expr => op('Add', left, op('Negate', right));

/** A denominator, as its factors by their printed form, each with its exponent. */
type Denominator = Map<string, { factor: Expr; exponent: number }>;

const productOf = (denominator: Denominator): Expr[] =>
  [...denominator.values()].map(({ factor, exponent }) => op('Power', factor, number(exponent)));

function combined(parts: readonly Denominator[], combine: (a: number, b: number) => number): Denominator {
  const all: Denominator = new Map();
  for (const [key, { factor, exponent }] of parts.flatMap((part) => [...part]))
    all.set(key, { factor, exponent: combine(all.get(key)?.exponent ?? 0, exponent) });
  return all;
}

/** Returns the factors with unknowns that an expression has, if `sign` is 1, or is divided by, if it is −1. */
function factorsOf(expr: Expr, sign: number): Denominator {
  if (!unknownsOf(expr).length) return new Map();
  const itself: Denominator = new Map(sign > 0 ? [[print(expr), { factor: expr, exponent: 1 }]] : []);
  if (expr.type !== 'op') return itself;
  const [first, second] = expr.args as [Expr, Expr | undefined];
  const sum = (a: number, b: number): number => a + b;
  const ofArguments = (): Denominator[] => expr.args.map((arg) => factorsOf(arg, sign));
  if (expr.op === 'Negate' || expr.op === 'Multiply') return combined(ofArguments(), sum);
  if (expr.op === 'Add' && sign < 0) return combined(ofArguments(), Math.max);
  if (expr.op === 'Divide' && second)
    return combined([factorsOf(first, sign), factorsOf(second, -sign)], sum);
  const power = expr.op === 'Power' && second ? Number(print(second)) : Number.NaN;
  if (!Number.isInteger(power) || Math.abs(power) > MAX_EXPONENT) return itself;
  return combined(Array(Math.abs(power)).fill(factorsOf(first, sign * Math.sign(power))), sum);
}

/** Multiplies an expression by its denominators, so that `y - 2/x` has the values of `xy - 2`. */
const cleared = (expr: Expr): Expr => chain('Multiply', [expr, ...productOf(factorsOf(expr, -1))]);

/** Returns the sign of the constant by which `a` must be multiplied to give `b`, or 0 if there is none. */
function signOfRatio(a: Expr, b: Expr, budget: Budget): number {
  const quotient = op('Divide', b, a);
  const ratios = samplesFor([quotient])
    .map(({ values }) => estimate(quotient, values, budget))
    .filter(({ value, error }) => error <= MAX_RELATIVE_ERROR * Math.abs(value));
  const [first] = ratios;
  if (!first || ratios.length < MIN_AGREEMENTS) return 0;
  const isConstant = ratios.every(
    ({ value, error }) =>
      Math.abs(value - first.value) <=
      SAFETY_FACTOR * (error + first.error) + RATIO_TOLERANCE * Math.abs(value),
  );
  return isConstant ? Math.sign(first.value) : 0;
}

function solvedFor({ left, right }: Sides): { name: string; value: Expr } | undefined {
  for (const [side, value] of [
    [left, right],
    [right, left],
  ] as const) {
    const [name] = side.type === 'name' ? unknownsOf(side) : [];
    if (name && !unknownsOf(value).includes(name)) return { name, value };
  }
  return undefined;
}

const replaced = (expr: Expr, name: string, value: Expr): Expr =>
  substitute(expr, (other) => (other === name ? variable(value) : undefined));

/** Whether each equation is solved for another unknown, and each undoes the other, as `y = 2^x` and `x = log₂ y` do. */
function areInverses(wanted: Sides, given: Sides, budget: Budget): boolean {
  const a = solvedFor(wanted);
  const b = solvedFor(given);
  if (!a || !b || a.name === b.name) return false;
  // Adding zero times the inner function gives both sides its domain.
  const undoes = (outer: typeof a, inner: typeof a): boolean =>
    sameValue(
      op('Add', named(outer.name), op('Multiply', number(0), inner.value)),
      replaced(outer.value, inner.name, inner.value),
      budget,
    );
  return undoes(a, b) && undoes(b, a);
}

function sameEquation(wanted: Sides, given: Sides, budget: Budget): boolean {
  const a = gapOf(wanted);
  const b = gapOf(given);
  if (signOfRatio(a, b, budget)) return true;
  const pairs = [
    [cleared(a), cleared(b)],
    [cleared(a), b],
    [a, cleared(b)],
  ] as const;
  const hasDenominators = cleared(a) !== a || cleared(b) !== b;
  if (!hasDenominators || !pairs.some(([first, second]) => signOfRatio(first, second, budget)))
    return wanted.op === 'Equal' && areInverses(wanted, given, budget);
  // Clearing a denominator must not have brought in the very root that is wanted.
  const root = solvedFor(wanted);
  if (!root || unknownsOf(root.value).length) return true;
  return !!unlessError(() => holds(replaced(op('Equal', given.left, given.right), root.name, root.value)));
}

/**
 * Whether one relation is the other with terms moved across, multiplied by a constant or, for an equation, by
 * its denominators. Both relations have the same `op`, which is not a kind of "greater".
 */
export function isRearrangement(wanted: Sides, given: Sides, budget: Budget): boolean {
  if (!unknownsOf(gapOf(wanted)).length) return false;
  if (wanted.op === 'Equal' || wanted.op === 'NotEqual') return sameEquation(wanted, given, budget);
  return signOfRatio(gapOf(wanted), gapOf(given), budget) > 0;
}
