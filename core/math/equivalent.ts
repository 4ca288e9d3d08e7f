// Whether two pieces of maths mean the same. Unknowns are given sample values, and the arithmetic stays exact where it can.
import Fraction from 'fraction.js';
import { seededRandom } from '../base/random.ts';
import { attempt, MathError, unlessError } from './errors/error.ts';
import { evaluate, type Scope, variable } from './evaluate.ts';
import { type Expr, isRelation, number, type Op, op, unknownsOf } from './expression.ts';
import { areEqual, difference, type Quantity } from './quantity.ts';

const SAMPLES = 32;
/** Fewer points of agreement than this prove nothing. */
const MIN_AGREEMENTS = 3;
/** Small and large, so that `abs(x+500)` is told from `x+500`. */
const MAGNITUDES = [1, 1, 3, 10, 10, 100, 1000, 100_000];
/** A prime, so that a sample is next to never a pole or a root. */
const DENOMINATOR = 1009;
/** Relative to their size, inexact values this near differ by rounding alone. */
const ROUNDING = 1e-11;
const MIRRORED: Partial<Record<Op, Op>> = { Greater: 'Less', GreaterEqual: 'LessEqual' };
const COMPOUND: readonly Op[] = ['And', 'Or', 'Tuple'];

/** Always the same ones. Over the samples, any two unknowns get every pair of signs. */
function samplesFor(exprs: readonly Expr[]): Scope[] {
  const names = [...new Set(exprs.flatMap(unknownsOf))].sort();
  const random = seededRandom(1);
  return Array.from({ length: names.length ? SAMPLES : 1 }, (_, sample) => {
    const values = new Map(
      names.map((name, i): [string, Expr] => {
        const most = (MAGNITUDES[(sample >> 2) % MAGNITUDES.length] ?? 1) * DENOMINATOR;
        const isNegative = i < 2 ? (sample >> i) & 1 : random() < 0.5;
        const size = Math.ceil((0.1 + 0.9 * random()) * most);
        return [name, number(new Fraction(isNegative ? -size : size, DENOMINATOR))];
      }),
    );
    return (name) => variable(values.get(name));
  });
}

function agree(a: Quantity, b: Quantity): boolean {
  if (unlessError(() => areEqual(a, b))) return true;
  const gap = !(a.exact && b.exact) && unlessError(() => difference(a, b));
  return !!gap && Math.hypot(gap.re, gap.im) <= ROUNDING * Math.hypot(a.re, a.im);
}

/** Wherever `wanted` has a value, `given` has the same. */
function sameValues(wanted: Expr, given: Expr): boolean {
  const samples = samplesFor([wanted, given]);
  let agreements = 0;
  for (const scope of samples) {
    const a = unlessError(() => evaluate(wanted, scope));
    if (!a) continue;
    const b = attempt(() => evaluate(given, scope));
    if (b instanceof MathError ? b.code !== 'tooLarge' : !agree(a, b)) return false;
    if (!(b instanceof MathError)) agreements++;
  }
  return agreements >= Math.min(MIN_AGREEMENTS, samples.length);
}

type Operation = Expr & { type: 'op' };

/** A relation as `gap op 0`, with `op` never a kind of "greater". */
function againstZero({ op: relation, args }: Operation): { relation: Op; sides: Expr[]; gap: Expr } {
  const sides = (MIRRORED[relation] ? args.toReversed() : [...args]) as [Expr, Expr];
  return {
    relation: MIRRORED[relation] ?? relation,
    sides,
    gap: op('Add', sides[0], op('Negate', sides[1])),
  };
}

/** One must be a constant multiple of the other, and for an inequality a positive one. */
function sameRelation(wanted: Operation, given: Operation): boolean {
  const a = againstZero(wanted);
  const b = againstZero(given);
  if (a.relation !== b.relation) return false;
  const isOrdered = a.relation.startsWith('Less');
  const sameSides = (sides: Expr[]): boolean =>
    a.sides.every((side, i) => sameValues(side, sides[i] as Expr));
  if (sameSides(b.sides) || (!isOrdered && sameSides(b.sides.toReversed()))) return true;
  if (!unknownsOf(wanted).length) return false;
  const ratios = samplesFor([wanted, given]).flatMap(
    (scope) => unlessError(() => evaluate(op('Divide', b.gap, a.gap), scope)) ?? [],
  );
  const [first] = ratios;
  return (
    !!first &&
    ratios.length >= MIN_AGREEMENTS &&
    (isOrdered ? first.re > 0 : first.re !== 0) &&
    ratios.every((ratio) => agree(first, ratio))
  );
}

const isCompound = (expr: Expr): boolean => expr.type === 'op' && COMPOUND.includes(expr.op);

/** For numbers, expressions, equations, inequalities, and lists of them. Only a tuple's order matters. */
export function equivalent(wanted: Expr, given: Expr): boolean {
  const isValue = (expr: Expr): boolean => !isRelation(expr) && !isCompound(expr);
  if (isValue(wanted) && isValue(given)) return sameValues(wanted, given);
  if (wanted.type !== 'op' || given.type !== 'op') return false;
  if (isRelation(wanted)) return isRelation(given) && sameRelation(wanted, given);
  if (wanted.op !== given.op || wanted.args.length !== given.args.length) return false;
  if (wanted.op === 'Tuple') return wanted.args.every((part, i) => equivalent(part, given.args[i] as Expr));
  const left = [...given.args];
  return wanted.args.every((part) => {
    const found = left.findIndex((other) => equivalent(part, other));
    return found >= 0 && left.splice(found, 1);
  });
}
