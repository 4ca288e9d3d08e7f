// Decides a relation on the whole number line, from the points at which its truth can change.
import { MathError } from '../../errors/error.ts';
import { SIGNS } from '../../evaluate.ts';
import type { Expr, Op } from '../../expression.ts';
import { type Real, real, signOf, sum, valueAt } from './precise.ts';
import { only, type Piece, type Point, pieceAt, type Solutions } from './solutions.ts';

export interface Judge {
  /** Substitutes a number into the relation. */
  holdsAt(x: Real): boolean;
  /** Decides the open interval between two neighbouring points. A missing point is at infinity. */
  holdsBetween(left: Real | undefined, right: Real | undefined): boolean;
}

/** A probe lies off centre, so that it is not a special number. */
const PROBE_SHARE = 0.4142;

function probeOf(left: Real | undefined, right: Real | undefined): Real {
  if (left && right) return sum(left.mul(1 - PROBE_SHARE), right.mul(PROBE_SHARE));
  const end = left ?? right ?? real(0);
  return sum(end, sum(end.abs(), real(1)).mul(right ? -PROBE_SHARE : PROBE_SHARE));
}

/** `difference` is the left side minus the right. Without identities, it is zero at single points only. */
export function judgeOf(relation: Op, difference: Expr, hasIdentities: boolean): Judge {
  const signs = SIGNS[relation] ?? (relation === 'Equal' ? [0] : [-1, 1]);
  return {
    holdsAt: (x) => signs.includes(signOf(valueAt(difference, x))),
    holdsBetween(left, right) {
      if (relation === 'Equal' && !hasIdentities) return false;
      const sign = signOf(valueAt(difference, probeOf(left, right)));
      // The sides differ here by less than the working precision, so their order is not known.
      if (sign === 0 && !hasIdentities) throw new MathError('tooHard');
      return signs.includes(sign);
    },
  };
}

/** Whether the relation holds before the first point, at it, after it, and so on. */
export function verdictsOn(points: readonly Point[], judge: Judge, isBounded = false): boolean[] {
  const gap = (i: number): boolean => {
    const left = points[i - 1]?.value;
    const right = points[i]?.value;
    return (!isBounded || !!(left && right)) && judge.holdsBetween(left, right);
  };
  return [gap(0), ...points.flatMap(({ value }, i) => [judge.holdsAt(value), gap(i + 1)])];
}

/** Joins neighbouring places at which the relation holds into intervals. */
export function piecesFrom(points: readonly Point[], verdicts: readonly boolean[]): Piece[] {
  const pieces: Piece[] = [];
  for (const [i, holds] of verdicts.entries()) {
    if (!holds) continue;
    const isClosed = i % 2 === 1;
    const start = points[(i - 1) >> 1];
    const end = points[i >> 1];
    if (!verdicts[i - 1]) pieces.push({ from: start && { ...start, isClosed }, to: undefined });
    (pieces.at(-1) as Piece).to = end && { ...end, isClosed };
  }
  return pieces;
}

export function solveOnLine(points: readonly Point[], judge: Judge): Solutions {
  const verdicts = verdictsOn(points, judge);
  if (verdicts.some((holds, i) => !holds && i % 2 === 0)) return only(piecesFrom(points, verdicts));
  return { ...only(points.filter((_, i) => !verdicts[2 * i + 1]).map(pieceAt)), isInverted: true };
}
