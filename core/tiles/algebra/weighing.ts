// The mathematics of the balance.
import Fraction from 'fraction.js';
import type { Context, Placed } from '../../engine/context.ts';
import { termsOf } from '../../math/value.ts';
import { exactOf, sumOf } from '../../tile-kit/exact.ts';
import { givenWeight, weightOf } from './weights.ts';

/** One term on the balance: a coefficient times some unknowns. Terms on the left pan are negated. */
export interface Load {
  coefficient: Fraction;
  unknowns: readonly string[];
  /** The product of the unknowns' weights. */
  weight: Fraction;
}

export function loadsOf(placed: Placed, side: number, ctx: Context): Load[] {
  const { value } = placed;
  const { unknown } = (placed.state ?? {}) as { unknown?: string };
  if (unknown && value?.exact)
    return [{ coefficient: new Fraction(side), unknowns: [unknown], weight: value.exact }];
  const terms = (value && termsOf(value)) ?? { '': exactOf(value?.number ?? 0) };
  return Object.entries(terms).map(([factors, coefficient]) => ({
    coefficient: coefficient.mul(side),
    unknowns: [...factors],
    weight: [...factors].reduce((product, name) => product.mul(weightOf(name, ctx)), new Fraction(1)),
  }));
}

export const netWeight = (loads: readonly Load[]): Fraction =>
  sumOf(loads.map(({ coefficient, weight }) => coefficient.mul(weight)));

/** Returns the only unknown on the pans, or else the only one that has no weight yet. */
export function unknownOf(loads: readonly Load[], ctx: Context): string | undefined {
  const all = [...new Set(loads.flatMap(({ unknowns }) => unknowns))];
  const open = all.length > 1 ? all.filter((name) => !givenWeight(name, ctx)) : all;
  return open.length === 1 ? open[0] : undefined;
}

/** Returns the weight of `name` that levels the pans. If a quadratic has two solutions, it is the larger. */
export function levellingWeight(loads: readonly Load[], name: string, ctx: Context): Fraction | undefined {
  const powers: Fraction[][] = [[], [], []];
  for (const { coefficient, unknowns, weight } of loads) {
    const others = unknowns.filter((other) => other !== name);
    const degree = unknowns.length - others.length;
    if (degree > 2) return undefined;
    const known = degree
      ? others.reduce((product, other) => product.mul(weightOf(other, ctx)), new Fraction(1))
      : weight;
    powers[degree]?.push(coefficient.mul(known));
  }
  const [c, b, a] = powers.map(sumOf) as [Fraction, Fraction, Fraction];
  if (!a.n) return b.n ? c.neg().div(b) : undefined;
  const middle = b.div(a).div(-2);
  const square = middle.mul(middle).sub(c.div(a));
  if (square.s < 0n) return undefined;
  const root = (n: bigint): number => Math.sqrt(Number(n));
  const top = root(square.n);
  const bottom = root(square.d);
  if (!Number.isFinite(top + bottom)) return undefined;
  const isExact = Number.isInteger(top) && Number.isInteger(bottom);
  return isExact
    ? middle.add(new Fraction(BigInt(top), BigInt(bottom)))
    : exactOf(middle.valueOf() + top / bottom);
}
