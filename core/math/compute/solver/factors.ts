// Splits a sum that has been multiplied out into factors, each of which may be zero.
import { variablesOf } from './one-atom.ts';
import type { Method } from './search.ts';
import {
  type Atom,
  collect,
  exactQuotient,
  isSame,
  lowestExponent,
  type Sum,
  timesPower,
  toExpr,
} from './terms.ts';

const withoutLowest = (sum: Sum, atom: Atom): Sum =>
  timesPower(sum, { atom, exponent: lowestExponent(sum, atom).neg() });

/** Takes out an atom that every term has, as in x sin x − x. */
export const byCommonAtom: Method = (sum, search) => {
  const atoms = variablesOf(sum);
  const atom = atoms.find((one) => lowestExponent(sum, one).gt(0));
  if (!atom || atoms.length < 2) return undefined;
  return [atom.expr, toExpr(withoutLowest(sum, atom))].flatMap(search.zerosOf);
};

/** Takes out a polynomial in one atom, as in x eˣ − 2eˣ − x + 2. */
export const byGrouping: Method = (sum, search) => {
  for (const atom of variablesOf(sum)) {
    const groups = collect(sum, (other) => !isSame(other, atom)).map(({ factor }) => factor);
    const smallest = groups.reduce((a, b) => (b.length < a.length ? b : a));
    if (groups.length < 2 || smallest.length < 2) continue;
    const divisor = withoutLowest(smallest, atom);
    const quotient = exactQuotient(sum, divisor);
    if (quotient) return [divisor, quotient].map(toExpr).flatMap(search.zerosOf);
  }
  return undefined;
};
