// What an answer means, once it has been read. A solution has the same structure.

import { type Expr, type Op, unknownsOf } from '../expression.ts';
import type { Row } from '../notation/notation.ts';
import type { Unit } from './units.ts';

/** A number or an expression. */
export interface Value {
  kind: 'value';
  expr: Expr;
  /** How the value was written, without its unit. A quantity such as `1 h 30 min` has one row for each unit. */
  written: readonly Row[];
  /** The units as they were written. `expr` counts the first of them. */
  units: readonly Unit[];
  /** How far an answer may be from `expr`. Only a solution has a tolerance. */
  tolerance?: Expr;
}

export interface Relation {
  kind: 'relation';
  op: Op;
  left: Answer;
  right: Answer;
}

/** An ordered list: a point, an interval, a vector or a row of a matrix. */
export interface Tuple {
  kind: 'tuple';
  /** The opening and the closing bracket, such as `[)`. A bare list has none. */
  brackets: string;
  items: readonly Answer[];
}

/** Parts that are joined by a word or a sign. A `list` is statements with commas between them. */
export interface Compound {
  kind: 'set' | 'ratio' | 'union' | 'difference' | 'and' | 'or' | 'list';
  items: readonly Answer[];
}

/** A statement such as `x ∈ [1, 3]`. */
export interface Membership {
  kind: 'member';
  name: string;
  of: Answer;
}

export type Answer = Value | Relation | Tuple | Compound | Membership;

export function partsOf(answer: Answer): readonly Answer[] {
  if (answer.kind === 'value') return [];
  if (answer.kind === 'relation') return [answer.left, answer.right];
  return answer.kind === 'member' ? [answer.of] : answer.items;
}

export function valuesIn(answer: Answer): Value[] {
  return answer.kind === 'value' ? [answer] : partsOf(answer).flatMap(valuesIn);
}

export function relationsIn(answer: Answer): Relation[] {
  return answer.kind === 'relation' ? [answer] : partsOf(answer).flatMap(relationsIn);
}

export function mapValues(answer: Answer, change: (value: Value) => Value): Answer {
  const inner = (part: Answer): Answer => mapValues(part, change);
  if (answer.kind === 'value') return change(answer);
  if (answer.kind === 'relation') return { ...answer, left: inner(answer.left), right: inner(answer.right) };
  if (answer.kind === 'member') return { ...answer, of: inner(answer.of) };
  return { ...answer, items: answer.items.map(inner) };
}

export const unknownsIn = (answer: Answer): string[] => [
  ...new Set(valuesIn(answer).flatMap(({ expr }) => unknownsOf(expr))),
];

/** Returns the name of a lone letter, or of a function in `f(x)`. */
export function nameIn(answer: Answer): string | undefined {
  if (answer.kind !== 'value' || answer.units.length) return undefined;
  const { expr } = answer;
  if (expr.type === 'call') return expr.name;
  return expr.type === 'name' && !/^(pi|oo)$/.test(expr.name) ? expr.name : undefined;
}

export interface Subject {
  name: string;
  value: Answer;
}

/** Splits a relation such as `x = 3` or `2 < x`, which has a letter alone on one side and nowhere on the other. */
export function subjectOf(answer: Answer): Subject | undefined {
  if (answer.kind !== 'relation') return undefined;
  const split = (side: Answer, value: Answer): Subject | undefined => {
    const name = nameIn(side);
    return name && !unknownsIn(value).includes(name) ? { name, value } : undefined;
  };
  const onLeft = split(answer.left, answer.right);
  const onRight = split(answer.right, answer.left);
  // In `e = x`, the constant is the value.
  return onLeft && onRight && /^[ei]$/.test(onLeft.name) ? onRight : (onLeft ?? onRight);
}

/** Splits an equation such as `x = 3`. */
export function assignmentOf(answer: Answer): Subject | undefined {
  return answer.kind === 'relation' && answer.op === 'Equal' ? subjectOf(answer) : undefined;
}
