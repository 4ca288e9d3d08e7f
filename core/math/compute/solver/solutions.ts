// The shapes that a set of solutions can have.
import type { Expr } from '../../expression.ts';
import { compare, preciseValue, type Real } from './precise.ts';
import { isInexact } from './tree.ts';

/** A place on the number line. */
export interface Point {
  expr: Expr;
  value: Real;
}

export interface End extends Point {
  isClosed: boolean;
}

/** An interval, which is unbounded where it has no end. A single solution has equal ends. */
export interface Piece {
  from: End | undefined;
  to: End | undefined;
}

/** A piece and its copies at every whole multiple of the period. */
export interface Family {
  piece: Piece;
  period: Point;
  /** Set if the copies run one way only: 1 to the right, or −1 to the left. */
  direction?: number;
}

export interface Solutions {
  pieces: Piece[];
  families: Family[];
  /** Members of the families that are not solutions. */
  exceptions: Point[];
  /** Whether the solutions are all the numbers outside these pieces and families. */
  isInverted: boolean;
}

export const pointOf = (expr: Expr): Point => ({ expr, value: preciseValue(expr) });

export function pieceAt(point: Point): Piece {
  const end = { ...point, isClosed: true };
  return { from: end, to: end };
}

export const isSingle = ({ from, to }: Piece): boolean => !!from && !!to && !compare(from.value, to.value);

export const only = (pieces: Piece[]): Solutions => ({
  pieces,
  families: [],
  exceptions: [],
  isInverted: false,
});

/** Sorts the real points, and keeps one of those that coincide: an exact one, if there is one. */
export function inOrder(points: readonly Point[]): Point[] {
  return points
    .filter(({ value }) => !value.isNaN())
    .sort((a, b) => compare(a.value, b.value) || Number(isInexact(a.expr)) - Number(isInexact(b.expr)))
    .filter((point, i, all) => !i || compare(point.value, (all[i - 1] as Point).value));
}
