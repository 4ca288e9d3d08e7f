// Equations in several powers of e, or in several logarithms.
import Fraction from 'fraction.js';
import { argsOf, chain, type Expr, number, op } from '../../expression.ts';
import { exp } from './normal.ts';
import { isVariable, variablesOf, whereEqual } from './one-atom.ts';
import { rootsOf } from './polynomial-roots.ts';
import { divide } from './powers.ts';
import type { Method } from './search.ts';
import { add, collect, rationalOf, type Sum, scale, subtract, toExpr } from './terms.ts';
import { bothSigns } from './tree.ts';

/** Writes sums as whole multiples of one unit, if their ratios are rational. One of them must not be zero. */
export function inCommonUnit(sums: readonly Sum[]): { unit: Sum; multiples: Fraction[] } | undefined {
  const first = sums.find((sum) => sum.length);
  const ratios = first && sums.map((sum) => rationalOf(divide(sum, first)));
  if (!first || !ratios?.every((ratio) => !!ratio)) return undefined;
  const step = ratios.reduce((shared, ratio) => shared.gcd(ratio), new Fraction(0)).abs();
  return { unit: scale(first, step), multiples: ratios.map((ratio) => ratio.div(step)) };
}

/** Substitutes t for one power, as in 4ˣ − 3·2ˣ + 2, or for a ratio of powers, as in 4ˣ + 6ˣ − 9ˣ. */
export const byExponentials: Method = (sum, search) => {
  if (!variablesOf(sum).every(({ log }) => log)) return undefined;
  const groups = collect(sum, isVariable);
  const exponents = groups.map(({ powers }) =>
    add(...powers.map(({ atom, exponent }) => scale(atom.log ?? [], exponent))),
  );
  const common = inCommonUnit(exponents.map((exponent) => subtract(exponent, exponents[0] ?? [])));
  if (!common) return undefined;
  const monomials = groups.map(({ factor }, i) => ({ factor, exponent: common.multiples[i] as Fraction }));
  const logarithms = rootsOf(monomials, search).map((value) => op('Ln', value));
  return whereEqual(toExpr(common.unit), logarithms, search);
};

/** Joins a sum of logarithms into the logarithm of one product. */
export const byLogarithms: Method = (sum, search) => {
  const groups = collect(sum, isVariable);
  const logarithms = groups.filter(({ powers }) => powers.length);
  const insides = logarithms.map(({ powers: [only, other] }) =>
    only?.exponent.equals(1) && !other ? argsOf(argsOf(only.atom.expr, 'Ln')?.[0], 'Abs')?.[0] : undefined,
  );
  const common = insides.every(Boolean) && inCommonUnit(logarithms.map(({ factor }) => factor));
  if (!common) return undefined;
  search.assumptions.push(common.unit);
  const rest = groups.find(({ powers }) => !powers.length)?.factor ?? [];
  const size = toExpr(exp(divide(scale(rest, -1), common.unit)));
  const factors = common.multiples.map((multiple, i) => op('Power', insides[i] as Expr, number(multiple)));
  return whereEqual(chain('Multiply', factors), bothSigns(size), search);
};
