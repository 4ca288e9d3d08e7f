// Compares what an answer means with what a solution means. The form in which it is written is checked apart.

import { unlessError } from '../errors/error.ts';
import { holds } from '../evaluate.ts';
import { type Expr, number, type Op, op } from '../expression.ts';
import { nameOf } from '../notation/notation.ts';
import {
  type Answer,
  assignmentOf,
  nameIn,
  partsOf,
  type Relation,
  relationsIn,
  type Tuple,
  unknownsIn,
  type Value,
} from './answer.ts';
import type { Budget } from './budget.ts';
import { advising, bestOf, type Outcome, rightIf, worstOf } from './outcome.ts';
import { regionOf, sameRegion } from './region.ts';
import { isRearrangement } from './same-relation.ts';
import { sameValue } from './same-value.ts';
import { areConvertible, areSameUnit, converted, isMoney } from './units.ts';

const MIRRORED: Partial<Record<Op, Op>> = { Greater: 'Less', GreaterEqual: 'LessEqual' };
const AXES = 'xyz';

/** The values that an answer offers for one unknown, in no order. */
interface Solutions {
  name: string | undefined;
  values: readonly Answer[];
}

function solutionsOf(answer: Answer): Solutions | undefined {
  const { kind } = answer;
  if (kind === 'set' || (kind === 'tuple' && !answer.brackets))
    return { name: undefined, values: answer.items };
  if (kind === 'value' || kind === 'tuple' || kind === 'ratio') return { name: undefined, values: [answer] };
  if (kind === 'member')
    return answer.of.kind === 'set' ? { name: answer.name, values: answer.of.items } : undefined;
  if (kind === 'relation') {
    const { name, value } = assignmentOf(answer) ?? {};
    // The letter in `L = {1, 2}` names the set, and not the unknown.
    return value && (value.kind === 'set' ? solutionsOf(value) : { name, values: [value] });
  }
  const parts = answer.items.map(solutionsOf);
  if (kind === 'difference' || !parts.every((part) => !!part)) return undefined;
  // `x₁ = 1, x₂ = 2` numbers the solutions for x.
  const [name, other] = new Set(parts.flatMap((part) => part.name?.replace(/_\d$/, '') ?? []));
  return other ? undefined : { name, values: parts.flatMap(({ values }) => values) };
}

/** Whether an answer offers its values in no order: with "or", as a set, or with "and" between values of one letter. */
function isUnordered(answer: Answer): boolean {
  if (answer.kind === 'or' || answer.kind === 'set') return true;
  if (answer.kind === 'and') return new Set(answer.items.map((item) => assignmentOf(item)?.name)).size === 1;
  const mayNameSet = answer.kind === 'relation' || answer.kind === 'member' || answer.kind === 'union';
  return mayNameSet && partsOf(answer).some(({ kind }) => kind === 'set');
}

/** Whether `x = 1 and x = 2` is claimed, which no number satisfies. */
function isContradiction(answer: Answer): boolean {
  return answer.kind === 'and' && isUnordered(answer) && answer.items.every(assignmentOf);
}

/** Turns `x = 2, y = 3` into its letters and the point (2, 3). */
function pointOf(answer: Answer): { names: string; point: Tuple } | undefined {
  const assignments = answer.kind === 'and' || answer.kind === 'list' ? answer.items.map(assignmentOf) : [];
  if (!assignments.length || !assignments.every((assignment) => !!assignment)) return undefined;
  const sorted = assignments.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const point: Tuple = { kind: 'tuple', brackets: '()', items: sorted.map(({ value }) => value) };
  return { names: sorted.map(({ name }) => name).join(''), point };
}

function withoutGreater(relation: Relation): Relation {
  const mirrored = MIRRORED[relation.op];
  return mirrored ? { ...relation, op: mirrored, left: relation.right, right: relation.left } : relation;
}

const hasInequality = (answer: Answer): boolean =>
  relationsIn(answer).some((relation) => relation.op !== 'Equal');

function hasSetOperation(answer: Answer): boolean {
  return ['union', 'difference', 'member'].includes(answer.kind) || partsOf(answer).some(hasSetOperation);
}

/** Returns the letters that an inequality or a membership is about. */
function variablesOf(answer: Answer): string[] {
  if (answer.kind === 'member') return [answer.name];
  if (answer.kind === 'relation') return answer.right.kind === 'value' ? unknownsIn(answer) : [];
  return partsOf(answer).flatMap(variablesOf);
}

export class Comparison {
  private readonly budget: Budget;
  private readonly keepsUnits: boolean;

  /** With `keepsUnits`, a quantity that has been converted to another unit gets advice instead of a point. */
  constructor(budget: Budget, keepsUnits: boolean) {
    this.budget = budget;
    this.keepsUnits = keepsUnits;
  }

  compare(wanted: Answer, given: Answer): Outcome {
    return this.asRegions(wanted, given) ?? this.asSolutions(wanted, given) ?? this.byKind(wanted, given);
  }

  private asRegions(wanted: Answer, given: Answer): Outcome | undefined {
    if (![wanted, given].some((answer) => hasInequality(answer) || hasSetOperation(answer))) return undefined;
    const a = regionOf(wanted, this.budget);
    const b = a && regionOf(given, this.budget);
    if (!a || !b) return undefined;
    if (new Set([...variablesOf(wanted), ...variablesOf(given)]).size > 1) return undefined;
    const outcome = rightIf(sameRegion(a, b, this.budget));
    // The inequality may be the very thing that the learner was asked to write as an interval.
    const wantsInterval = !relationsIn(wanted).length && wanted.kind !== 'member';
    return wantsInterval && hasInequality(given) ? advising(outcome, 'interval') : outcome;
  }

  private asSolutions(wanted: Answer, given: Answer): Outcome | undefined {
    if (!isUnordered(wanted) && !isUnordered(given)) return undefined;
    const a = solutionsOf(wanted);
    const b = a && solutionsOf(given);
    if (!a || !b) return undefined;
    if (a.name && b.name && a.name !== b.name) return 'wrong';
    const outcome = this.inAnyOrder(a.values, b.values);
    return isContradiction(given) && !isContradiction(wanted) ? advising(outcome, 'or') : outcome;
  }

  /** Every wanted item must be given, and every given item wanted. */
  private inAnyOrder(wanted: readonly Answer[], given: readonly Answer[]): Outcome {
    const used = new Set<Answer>();
    const found = worstOf(wanted, (item) =>
      bestOf(given, (other) => {
        const outcome = this.compare(item, other);
        if (outcome !== 'wrong') used.add(other);
        return outcome;
      }),
    );
    if (found === 'wrong') return found;
    const isWanted = (other: Answer): boolean =>
      used.has(other) || bestOf(wanted, (item) => this.compare(item, other)) !== 'wrong';
    return given.every(isWanted) ? found : 'wrong';
  }

  private inOrder(wanted: readonly Answer[], given: readonly Answer[]): Outcome {
    if (wanted.length !== given.length) return 'wrong';
    return worstOf(wanted, (item, index) => this.compare(item, given[index] as Answer));
  }

  private byKind(wanted: Answer, given: Answer): Outcome {
    if (wanted.kind === 'value' && given.kind === 'value') return this.quantities(wanted, given);
    if (wanted.kind === 'relation' && given.kind === 'relation') return this.relations(wanted, given);
    if (wanted.kind === 'tuple' && given.kind === 'tuple') return this.tuples(wanted, given);
    if (wanted.kind === 'ratio' && given.kind === 'ratio') return this.ratios(wanted.items, given.items);
    if (wanted.kind === 'member' && given.kind === 'member')
      return wanted.name === given.name ? this.compare(wanted.of, given.of) : 'wrong';
    if (wanted.kind === 'member') return this.compare(wanted.of, given);
    if (given.kind === 'member') return this.compare(wanted, given.of);

    // `x = 3` and `3` answer the same question.
    const wantedValue = assignmentOf(wanted)?.value;
    if (wantedValue && !relationsIn(given).length) return this.compare(wantedValue, given);
    const givenValue = assignmentOf(given)?.value;
    if (givenValue && !relationsIn(wanted).length) return this.compare(wanted, givenValue);

    const wantedPoint = given.kind === 'tuple' && pointOf(wanted);
    if (wantedPoint) return this.compare(wantedPoint.point, given);
    const givenPoint = wanted.kind === 'tuple' && wanted.brackets === '()' && pointOf(given);
    if (givenPoint)
      return AXES.startsWith(givenPoint.names) ? this.compare(wanted, givenPoint.point) : 'wrong';

    if (wanted.kind === 'difference' && given.kind === 'difference')
      return this.inOrder(wanted.items, given.items);
    const joining = ({ kind }: Answer): string => (kind === 'list' ? 'and' : kind);
    const areJoinedAlike =
      joining(wanted) === joining(given) || (wanted.kind === 'or' && given.kind === 'list');
    return areJoinedAlike ? this.inAnyOrder(partsOf(wanted), partsOf(given)) : 'wrong';
  }

  private tuples(wanted: Tuple, given: Tuple): Outcome {
    const outcome = this.inOrder(wanted.items, given.items);
    if (!given.brackets) return wanted.brackets ? advising(outcome, 'brackets') : outcome;
    // Only a pair can be an interval, whose brackets say whether its ends belong to it.
    const bracketsCount = wanted.items.length === 2 && wanted.brackets;
    return bracketsCount && wanted.brackets !== given.brackets ? 'wrong' : outcome;
  }

  private ratios(wanted: readonly Answer[], given: readonly Answer[]): Outcome {
    const a = termsOfRatio(wanted);
    const b = termsOfRatio(given);
    if (!a || !b || a.length !== b.length) return 'wrong';
    const isZero = (term: Expr): boolean => sameValue(number(0), term, this.budget);
    const pivot = a.findIndex((term) => !isZero(term));
    const wantedPivot = a[pivot];
    const givenPivot = b[pivot];
    if (!wantedPivot || !givenPivot || isZero(givenPivot)) return 'wrong';
    return rightIf(
      a.every((term, index) =>
        sameValue(op('Divide', term, wantedPivot), op('Divide', b[index] as Expr, givenPivot), this.budget),
      ),
    );
  }

  private relations(first: Relation, second: Relation): Outcome {
    const wanted = withoutGreater(first);
    const given = withoutGreater(second);
    if (wanted.op !== given.op) return 'wrong';
    const orders = [[given.left, given.right]];
    if (!wanted.op.startsWith('Less')) orders.push([given.right, given.left]);
    const bySides = bestOf(orders, (sides) => this.inOrder([wanted.left, wanted.right], sides));
    if (bySides !== 'wrong') return bySides;
    // `y = 2x` and `f(x) = 2x` name the same function.
    const names = [wanted, given].map(({ left }) =>
      left.kind === 'value' && left.expr.type === 'call' ? '' : nameIn(left),
    );
    if (wanted.op === 'Equal' && names.includes('') && names.includes('y'))
      return this.compare(wanted.right, given.right);

    const sides = [wanted.left, wanted.right, given.left, given.right];
    const [a, b, c, d] = sides.map((side) =>
      side.kind === 'value' && !side.units.length && !side.tolerance ? side.expr : undefined,
    );
    if (!a || !b || !c || !d) return 'wrong';
    return rightIf(
      isRearrangement({ op: wanted.op, left: a, right: b }, { op: given.op, left: c, right: d }, this.budget),
    );
  }

  private quantities(wanted: Value, given: Value): Outcome {
    const [unit] = wanted.units;
    const [givenUnit] = given.units;
    if (unit && givenUnit) {
      if (!areConvertible(unit, givenUnit)) return 'wrong';
      const outcome = this.amounts(wanted, converted(given.expr, givenUnit, unit));
      // Money may be split into its cents, as in `12 € 50`.
      const hasSameUnits = isMoney(unit)
        ? areSameUnit(unit, givenUnit)
        : wanted.units.length === given.units.length &&
          wanted.units.every((one, index) => areSameUnit(one, given.units[index] ?? one));
      return this.keepsUnits && !hasSameUnits ? advising(outcome, 'other-unit') : outcome;
    }
    const outcome = this.amounts(wanted, given.expr);
    const lone = unit ?? givenUnit;
    if (lone) return isMoney(lone) ? outcome : advising(outcome, unit ? 'missing-unit' : 'extra-unit');
    const isPercentage = ({ written }: Value): boolean => nameOf(written[0]?.at(-1)) === '%';
    if (outcome === 'right' || !isPercentage(wanted) || isPercentage(given)) return outcome;
    return advising(this.amounts(wanted, op('Divide', given.expr, number(100))), 'missing-unit');
  }

  private amounts({ expr, tolerance }: Value, given: Expr): Outcome {
    if (!tolerance) return rightIf(sameValue(expr, given, this.budget));
    const distance = op('Abs', op('Add', given, op('Negate', expr)));
    return rightIf(!!unlessError(() => holds(op('LessEqual', distance, tolerance))));
  }
}

/** Returns the terms of a ratio in one unit. Either all of them have a unit, or none. */
function termsOfRatio(items: readonly Answer[]): Expr[] | undefined {
  if (!items.every((item) => item.kind === 'value')) return undefined;
  const unit = items[0]?.units[0];
  const terms = items.map(({ expr, units: [own] }) => {
    if (!unit || !own) return unit || own ? undefined : expr;
    return areConvertible(own, unit) ? converted(expr, own, unit) : undefined;
  });
  return terms.every((term) => !!term) ? terms : undefined;
}
