import type { Expr } from '../../expression.ts';
import type { Sum } from './terms.ts';

/** What the methods share while they look for the zeros of one equation. */
export interface Search {
  /**
   * Returns candidates that include every isolated zero, and the ends of every interval of zeros, apart from
   * the edges of the domain. Some may be extraneous.
   */
  zerosOf(expr: Expr): Expr[];
  /** It becomes false when some part has no method, so that zeros may be missing. */
  isComplete: boolean;
  /** The number of parts that may be zero along a whole interval. */
  identities: number;
  /** Expressions in the parameters that were taken not to be zero. */
  readonly assumptions: Sum[];
  /** Expressions in the parameters whose sign may decide whether a candidate is a root. */
  readonly signs: Expr[];
}

/** Returns the candidates for a sum without denominators, or `undefined` if the method does not apply. */
export type Method = (sum: Sum, search: Search) => Expr[] | undefined;
