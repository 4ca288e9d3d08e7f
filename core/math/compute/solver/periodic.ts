// Decides a relation whose candidates repeat. Beyond the last single candidate, one period stands for all.
import Fraction from 'fraction.js';
import { MathError } from '../../errors/error.ts';
import { type Expr, named, number, op } from '../../expression.ts';
import { type Judge, piecesFrom, verdictsOn } from './number-line.ts';
import { compare, floor, preciseValue, type Real, real, simpleFraction, sum, valueAt } from './precise.ts';
import {
  type End,
  type Family,
  inOrder,
  isSingle,
  only,
  type Piece,
  type Point,
  pieceAt,
  pointOf,
  type Solutions,
} from './solutions.ts';
import { INTEGER, minus, operationsOn, PI, replaced } from './tree.ts';

const MAX_POINTS = 2000;

const memberOf = (family: Expr, k: number): Expr => replaced(family, named(INTEGER), number(k));
const multipleOf = ({ expr }: Point, factor: Fraction): Point =>
  pointOf(op('Multiply', number(factor), expr));
const startOf = ({ from }: Piece): End => from as End;

function range(from: number, to: number): number[] {
  if (to - from > MAX_POINTS) throw new MathError('tooHard');
  return Array.from({ length: to - from }, (_, i) => from + i);
}

function shifted<P extends Point>(point: P, period: Point, count: number): P {
  const expr = op('Add', point.expr, op('Multiply', number(count), period.expr));
  return count ? { ...point, expr, value: sum(point.value, period.value.mul(count)) } : point;
}

/** Returns how many periods to add to a number, to bring it above −period/2 and up to period/2. */
const turnsToCentre = (value: Real, period: Point): number =>
  floor(sum(real(0.5), value.div(period.value).neg())).toNumber();

const centred = (point: Point, period: Point): Point =>
  shifted(point, period, turnsToCentre(point.value, period));

/** Returns the periods of the sines and cosines in an expression, where their angles are linear. */
function wavelengthsIn(expr: Expr): Real[] {
  return operationsOn(expr).flatMap(({ op: name, args: [angle = expr] }) => {
    if (!/^(Sin|Cos|Tan|Sec|Csc|Cot)$/.test(name)) return [];
    const [a, b, c] = [1000, 1001, 1002].map((x) => valueAt(angle, real(x))) as [Real, Real, Real];
    const isLinear = !a.add(b).add(c).isNaN() && compare(a, b) && !compare(sum(a, c), b.mul(2));
    return isLinear ? preciseValue(PI).mul(2).div(b.sub(a)).abs() : [];
  });
}

function commonPeriod(periods: readonly Point[], wavelengths: readonly Real[]): Point {
  const first = periods[0] as Point;
  const multiple = [...periods.map(({ value }) => value), ...wavelengths].reduce((shared, length) => {
    const ratio = simpleFraction(length.div(first.value));
    if (!ratio) throw new MathError('tooHard');
    return shared.lcm(ratio);
  }, new Fraction(1));
  return multipleOf(first, multiple);
}

/** Joins pieces of one period that are evenly spaced into a family with a shorter period. */
function merged(pieces: readonly Piece[], period: Point): Family[] {
  const open = new Set(pieces);
  const families: Family[] = [];
  const isCopy = (piece: Piece, other: Piece, distance: Real): boolean =>
    (['from', 'to'] as const).every((side) => {
      const a = piece[side] as End;
      const b = other[side] as End;
      return a.isClosed === b.isClosed && !compare(sum(a.value, distance), b.value);
    });
  for (let count = pieces.length; count > 0; count--) {
    const step = multipleOf(period, new Fraction(1, count));
    for (const piece of open) {
      const copies = [piece];
      for (let next: Piece | undefined = piece; next && copies.length < count; ) {
        const last: Piece = next;
        const target = sum(startOf(last).value, step.value).toNumber();
        // Doubles rule out most pieces cheaply.
        const isNear = (other: Piece): boolean =>
          Math.abs(startOf(other).value.toNumber() - target) < 1e-6 * period.value.toNumber();
        next = [...open].find((other) => isNear(other) && isCopy(last, other, step.value));
        if (next) copies.push(next);
      }
      if (copies.length < count) continue;
      for (const copy of copies) open.delete(copy);
      const [from, to] = [piece.from, piece.to] as [End, End];
      const turns = turnsToCentre(sum(from.value, to.value).div(2), step);
      families.push({
        piece: { from: shifted(from, step, turns), to: shifted(to, step, turns) },
        period: step,
      });
    }
  }
  return families.sort((a, b) => compare(startOf(a.piece).value, startOf(b.piece).value));
}

/** Returns the copies of the points from one period up to another, which is left out. */
function copiesOf(points: readonly Point[], period: Point, from: number, to: number): Point[] {
  if ((to - from) * points.length > MAX_POINTS) throw new MathError('tooHard');
  return range(from, to).flatMap((count) => points.map((point) => shifted(point, period, count)));
}

/** Solves a relation that repeats exactly, and holds on intervals. */
function repeatingIntervals(offsets: readonly Point[], period: Point, judge: Judge): Solutions {
  const points = copiesOf(offsets, period, -1, 3);
  const verdicts = verdictsOn(points, judge, true);
  if (verdicts.slice(1, -1).every((holds, i) => holds || i % 2 === 0)) {
    const holes = offsets.filter(({ value }) => !judge.holdsAt(value));
    return { ...only([]), families: merged(holes.map(pieceAt), period), isInverted: true };
  }
  const pieces = piecesFrom(points, verdicts).filter((piece) => !turnsToCentre(startOf(piece).value, period));
  return { ...only([]), families: merged(pieces, period) };
}

/** Follows a family through the points between the far left and the far right, where it may start or have holes. */
function followed(family: Family, points: readonly Point[], holds: ReadonlySet<Point>): [Family, Point[]] {
  const { value } = startOf(family.piece);
  const members = points.filter((point) => {
    const turns = sum(point.value, value.neg()).div(family.period.value);
    return !compare(turns, floor(turns));
  });
  if (!family.direction) return [family, members];
  const inwards = family.direction > 0 ? members.toReversed() : members;
  const gap = inwards.findIndex((point) => !holds.has(point));
  const run = inwards.slice(0, gap < 0 ? undefined : gap);
  return [{ ...family, piece: pieceAt(run.at(-1) as Point) }, run];
}

/**
 * `repeating` are the candidates that are linear in the integer k. Throws a `MathError` if they share no
 * period, or if the solutions have no short description.
 */
export function solvePeriodic(
  repeating: readonly Expr[],
  singles: readonly Point[],
  difference: Expr,
  judge: Judge,
): Solutions {
  const periods = repeating.map((family) =>
    pointOf(op('Abs', minus(memberOf(family, 1), memberOf(family, 0)))),
  );
  const period = commonPeriod(periods, wavelengthsIn(difference));
  const offsets = inOrder(
    repeating.flatMap((family, i) => {
      const own = periods[i] as Point;
      const count = Math.round(period.value.div(own.value).toNumber());
      return copiesOf([pointOf(memberOf(family, 0))], own, 0, count).map((point) => centred(point, period));
    }),
  );
  const turns = singles.map(({ value }) => -turnsToCentre(value, period));
  const first = turns.length ? Math.min(...turns) - 2 : 0;
  const last = turns.length ? Math.max(...turns) + 2 : 0;
  const hasIntervals = [first - 1, last].some((turn) =>
    copiesOf(offsets, period, turn, turn + 2).some(
      ({ value }, i, all) => i && judge.holdsBetween((all[i - 1] as Point).value, value),
    ),
  );
  if (hasIntervals && singles.length) throw new MathError('tooHard');
  if (hasIntervals) return repeatingIntervals(offsets, period, judge);

  const points = inOrder([...singles, ...copiesOf(offsets, period, first, last + 1)]);
  const verdicts = verdictsOn(points, judge, true);
  const holds = new Set(points.filter((_, i) => verdicts[2 * i + 1]));
  const sides = offsets.map((offset) =>
    [first, last].map((turn) => judge.holdsAt(shifted(offset, period, turn).value)),
  );
  const found = [0, 1, -1].flatMap((direction) => {
    const chosen = offsets.filter(
      (_, i) => sides[i]?.[0] === direction <= 0 && sides[i][1] === direction >= 0,
    );
    return merged(chosen.map(pieceAt), period).map((family) =>
      followed({ ...family, direction }, points, holds),
    );
  });
  const members = new Set(found.flatMap(([, run]) => run));
  const isListed = (piece: Piece): boolean =>
    isSingle(piece) && [...members].some(({ value }) => value === startOf(piece).value);
  return {
    pieces: piecesFrom(points, verdicts).filter((piece) => !isListed(piece)),
    families: found.map(([family]) => family),
    exceptions: [...members].filter((point) => !holds.has(point)),
    isInverted: false,
  };
}
