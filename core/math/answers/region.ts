// Parts of the number line, so that inequalities and intervals are compared by the numbers that they include.

import { SIGNS, substitute, variable } from '../evaluate.ts';
import { type Expr, named, number, op, unknownsOf } from '../expression.ts';
import { type Answer, partsOf, type Relation, type Tuple } from './answer.ts';
import type { Budget } from './budget.ts';
import { estimate } from './estimate.ts';
import { gapOf } from './same-relation.ts';
import { infinitySign, sameValue } from './same-value.ts';

export type Region =
  /** The numbers x for which the sign of x − `end` is among `signs`. */
  | { type: 'side'; end: Expr; signs: readonly number[] }
  | { type: 'all' | 'any' | 'without'; parts: readonly Region[] };

const EVERYTHING: Region = { type: 'all', parts: [] };
const NOTHING: Region = { type: 'any', parts: [] };
const EQUALITY_SIGNS = { Equal: [0], NotEqual: [-1, 1] };

const sizeOf = (expr: Expr, budget: Budget): number =>
  infinitySign(expr) ? infinitySign(expr) * Infinity : estimate(expr, new Map(), budget).value;

function plainExpr(answer: Answer | undefined): Expr | undefined {
  return answer?.kind === 'value' && !answer.units.length && !answer.tolerance ? answer.expr : undefined;
}

/** Only a linear relation is read. Any other is a question to be solved, and not an answer. */
function regionOfRelation(relation: Relation, budget: Budget): Region | undefined {
  const left = plainExpr(relation.left);
  const right = plainExpr(relation.right);
  const signs = { ...SIGNS, ...EQUALITY_SIGNS }[relation.op];
  if (!left || !right || !signs) return undefined;
  const infinite = infinitySign(left) - infinitySign(right);
  if (infinite) return signs.includes(Math.sign(infinite)) ? EVERYTHING : NOTHING;
  const gap = gapOf({ op: relation.op, left, right });
  const [name, other] = unknownsOf(gap);
  if (!name || other) return undefined;
  const at = (x: number): Expr =>
    substitute(gap, (found) => (found === name ? variable(number(x)) : undefined));
  const slope = op('Add', at(1), op('Negate', at(0)));
  const direction = Math.sign(sizeOf(slope, budget));
  if (!direction || !sameValue(op('Add', op('Multiply', slope, named(name)), at(0)), gap, budget))
    return undefined;
  return {
    type: 'side',
    end: op('Negate', op('Divide', at(0), slope)),
    signs: signs.map((sign) => sign * direction),
  };
}

function regionOfInterval({ brackets, items }: Tuple, budget: Budget): Region | undefined {
  const [from, to] = items.map(plainExpr);
  if (!from || !to || items.length !== 2 || !brackets || !(sizeOf(from, budget) < sizeOf(to, budget)))
    return undefined;
  const side = (end: Expr, sign: number, isClosed: boolean): Region | undefined => {
    if (infinitySign(end)) return isClosed ? undefined : EVERYTHING;
    return { type: 'side', end, signs: isClosed ? [sign, 0] : [sign] };
  };
  const above = side(from, 1, brackets.startsWith('['));
  const below = side(to, -1, brackets.endsWith(']'));
  return above && below && { type: 'all', parts: [above, below] };
}

function pointRegion(answer: Answer, budget: Budget): Region | undefined {
  const end = plainExpr(answer);
  return end && Number.isFinite(sizeOf(end, budget)) ? { type: 'side', end, signs: [0] } : undefined;
}

/** Returns the numbers that an answer describes, if it is made of intervals, sets and linear relations. */
export function regionOf(answer: Answer, budget: Budget): Region | undefined {
  const { kind } = answer;
  if (kind === 'value' || kind === 'ratio') return undefined;
  if (kind === 'tuple') return regionOfInterval(answer, budget);
  if (kind === 'relation') {
    // `D = [1, 3]` gives a set a name.
    const namesSet = answer.op === 'Equal' && answer.right.kind !== 'value';
    return namesSet ? regionOf(answer.right, budget) : regionOfRelation(answer, budget);
  }
  const parts = partsOf(answer).map((part) => (kind === 'set' ? pointRegion : regionOf)(part, budget));
  if (!parts.every((part) => !!part)) return undefined;
  if (kind === 'difference') return { type: 'without', parts };
  const all: Region = { type: 'all', parts };
  // A comma means "and" in `x > 1, x < 3`, and "or" in `x < 1, x > 3`.
  return kind === 'and' || (kind === 'list' && !sameRegion(all, NOTHING, budget))
    ? all
    : { type: 'any', parts };
}

const endsOf = (region: Region): Expr[] =>
  region.type === 'side' ? [region.end] : region.parts.flatMap(endsOf);

/** Tests both regions at each end that either has, and in each gap between the ends. */
export function sameRegion(a: Region, b: Region, budget: Budget): boolean {
  const sorted = [...endsOf(a), ...endsOf(b)]
    .map((end) => ({ end, size: sizeOf(end, budget) }))
    .sort((first, second) => first.size - second.size);
  // Ends have odd places, and the gaps around them even ones. Equal ends share a place.
  const places = new Map<Expr, number>();
  let lastPlace = -1;
  for (const [index, { end }] of sorted.entries()) {
    const previous = sorted[index - 1];
    if (!previous || !sameValue(previous.end, end, budget)) lastPlace += 2;
    places.set(end, lastPlace);
  }
  function includes(region: Region, place: number): boolean {
    if (region.type === 'side')
      return region.signs.includes(Math.sign(place - (places.get(region.end) ?? 0)));
    const [first = false, ...others] = region.parts.map((part) => includes(part, place));
    if (region.type === 'without') return first && !others.includes(true);
    if (region.type === 'any') return first || others.includes(true);
    return !region.parts.length || (first && !others.includes(false));
  }
  return Array.from({ length: lastPlace + 2 }).every((_, place) => includes(a, place) === includes(b, place));
}
