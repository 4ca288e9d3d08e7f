// Removes a root sign by multiplying with its conjugates, which for a square root is squaring both sides.
import Fraction from 'fraction.js';
import { variablesOf } from './one-atom.ts';
import type { Method } from './search.ts';
import {
  add,
  collect,
  exponentOf,
  isSame,
  multiply,
  ONE,
  powerOf,
  type Sum,
  scale,
  subtract,
  toExpr,
  wholePower,
} from './terms.ts';
import { INTEGER, keyOf, mentions } from './tree.ts';

const MAX_INDEX = 12;
/** The determinant for a root of a higher index than this has too many terms. */
const MAX_DETERMINANT_ROWS = 6;

function determinant([top, ...rows]: readonly (readonly Sum[])[]): Sum {
  if (!top) return ONE;
  const minor = (column: number): Sum => determinant(rows.map((row) => row.toSpliced(column, 1)));
  return add(
    ...top.map((entry, i) => (entry.length ? scale(multiply(entry, minor(i)), i % 2 ? -1 : 1) : [])),
  );
}

/** Returns the product of all conjugates of Σ parts[j] tʲ, where t is a root of the radicand. */
function normOf(parts: readonly Sum[], radicand: Sum): Sum {
  const index = parts.length;
  const entry = (row: number, column: number): Sum =>
    multiply(parts[(column - row + index) % index] as Sum, column < row ? radicand : ONE);
  return determinant(parts.map((_, row) => parts.map((_, column) => entry(row, column))));
}

export const byRadicals: Method = (sum, search) => {
  // The longest radicand cannot lie inside another.
  const [atom] = variablesOf(sum)
    .filter((one) => !one.log && sum.some((term) => exponentOf(term, one).d > 1n))
    .sort((a, b) => keyOf(b.expr).length - keyOf(a.expr).length);
  if (!atom) return undefined;
  const index = Number(sum.reduce((step, term) => step.gcd(exponentOf(term, atom)), new Fraction(1)).d);
  if (index > MAX_INDEX) return undefined;
  const parts: Sum[] = Array.from({ length: index }, () => []);
  for (const { powers, factor } of collect(sum, (one) => isSame(one, atom))) {
    const exponent = powers[0]?.exponent ?? new Fraction(0);
    const j = exponent.mod(1).mul(index).valueOf();
    parts[j] = add(parts[j] as Sum, multiply(factor, powerOf(atom, exponent.floor())));
  }
  const present = parts.flatMap((part, j) => (part.length ? { part, j } : []));
  const [a, b] = present;
  const hasTwoSides = a && b && present.length === 2;
  if (!hasTwoSides && index > MAX_DETERMINANT_ROWS) return undefined;
  const norm = hasTwoSides
    ? subtract(
        wholePower(scale(a.part, -1), index),
        multiply(wholePower(b.part, index), powerOf(atom, b.j - a.j)),
      )
    : normOf(parts, powerOf(atom));
  const { identities } = search;
  const zeros = search.zerosOf(toExpr(norm));
  if (search.identities === identities && !zeros.some((zero) => mentions(zero, INTEGER))) return zeros;
  // Infinitely many candidates cannot each be checked, so we also need the places where a side changes sign.
  if (!hasTwoSides) search.isComplete = false;
  return [...zeros, ...[atom.expr, ...present.map(({ part }) => toExpr(part))].flatMap(search.zerosOf)];
};
