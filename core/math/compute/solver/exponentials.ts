// Equations in several powers of e, or in several logarithms.
import type Fraction from 'fraction.js';
import { argsOf, chain, type Expr, number, op } from '../../expression.ts';
import { exp } from './normal.ts';
import { isVariable, variablesOf, whereEqual } from './one-atom.ts';
import { rootsOf } from './polynomial-roots.ts';
import { divide, inCommonUnit } from './powers.ts';
import type { Method } from './search.ts';
import { add, collect, scale, subtract, toExpr } from './terms.ts';
import { bothSigns } from './tree.ts';

/** Substitutes t for one power, as in 4ˣ − 3·2ˣ + 2, or for a ratio of powers, as in 4ˣ + 6ˣ − 9ˣ. */
export const byExponentials: Method = (sum, search) => {
  if (!variablesOf(sum).every(({ log }) => log)) return undefined;
  const groups = collect(sum, isVariable);
  const exponents = groups.map(({ powers }) =>
    add(...powers.map(({ atom, exponent }) => scale(atom.log ?? [], exponent))),
  );
  const simplest = exponents.reduce((a, b) => (b.length < a.length ? b : a));
  const common = inCommonUnit(exponents.map((exponent) => subtract(exponent, simplest)));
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
