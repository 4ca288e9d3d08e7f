// Equations in the sines and cosines of angles that are rational multiples of one another.
import Fraction from 'fraction.js';
import { argsOf, type Expr, number, op } from '../../expression.ts';

import { normal } from './normal.ts';
import { isVariable, plusTurns, variablesOf, whereEqual } from './one-atom.ts';
import { rootsOf } from './polynomial-roots.ts';
import { divide, inCommonUnit } from './powers.ts';
import type { Method, Search } from './search.ts';
import {
  type Atom,
  add,
  collect,
  exponentOf,
  isSame,
  multiply,
  ONE,
  powerOf,
  rationalOf,
  type Sum,
  scale,
  subtract,
  toExpr,
  wholePower,
} from './terms.ts';
import { minus, PI } from './tree.ts';

const MAX_MULTIPLE = 24;
const RIGHT_ANGLE = op('Divide', PI, number(2));

const angleOf = ({ expr }: Atom): Expr | undefined => (argsOf(expr, 'Sin') ?? argsOf(expr, 'Cos'))?.[0];
const variablePart = (angle: Sum): Sum => angle.filter((term) => variablesOf([term]).length);

/** Solves cos A = cos B, to which any two sines or cosines of equal size can be brought. */
export const byEqualCosines: Method = (sum, search) => {
  const groups = collect(sum, isVariable);
  const angles = groups.map(({ powers: [only, other] }) => {
    const angle = only?.exponent.equals(1) && !other ? angleOf(only.atom) : undefined;
    return angle && argsOf(only?.atom.expr, 'Sin') ? minus(angle, RIGHT_ANGLE) : angle;
  });
  const [a, b] = angles;
  const [first, second] = groups;
  if (groups.length !== 2 || !a || !b || !first || !second) return undefined;
  const ratio = rationalOf(divide(first.factor, second.factor));
  if (!ratio?.abs().equals(1)) return undefined;
  const sides = [minus(a, b), op('Add', a, b)];
  if (sides.some((side) => !variablePart(normal(side)).length)) return undefined;
  search.assumptions.push(first.factor);
  return sides.flatMap((side) => whereEqual(side, [plusTurns(ratio.gt(0) ? PI : number(0))], search));
};

/** Returns the sine and cosine of nθ + shift, from those of θ. */
function expanded(sine: Sum, cosine: Sum, n: number, shift: Expr): [sine: Sum, cosine: Sum] {
  const step = scale(sine, Math.sign(n));
  let [s, c] = [normal(op('Sin', shift)), normal(op('Cos', shift))];
  for (let i = 0; i < Math.abs(n); i++)
    [s, c] = [add(multiply(s, cosine), multiply(c, step)), subtract(multiply(c, cosine), multiply(s, step))];
  return [s, c];
}

/** Uses sin² + cos² = 1 to write a sum as even + odd × `removed`, where neither part has that atom. */
function withoutSquares(sum: Sum, removed: Atom, kept: Atom): { even: Sum; odd: Sum } {
  const square = subtract(ONE, powerOf(kept, 2));
  const parts = { even: [] as Sum, odd: [] as Sum };
  for (const { powers, factor } of collect(sum, (atom) => isSame(atom, removed))) {
    const count = powers[0]?.exponent.valueOf() ?? 0;
    const side = count % 2 ? 'odd' : 'even';
    parts[side] = add(parts[side], multiply(factor, wholePower(square, count >> 1)));
  }
  return parts;
}

/** Divides by a power of the cosine, if that leaves a polynomial in the tangent. */
function byTangent(sum: Sum, sine: Atom, cosine: Atom, search: Search): Expr[] | undefined {
  const degrees = sum.map((term) => exponentOf(term, sine).add(exponentOf(term, cosine)).valueOf());
  const highest = Math.max(...degrees);
  if (degrees.some((degree) => (highest - degree) % 2)) return undefined;
  const unit = add(powerOf(sine, 2), powerOf(cosine, 2));
  const homogeneous = add(
    ...sum.map((term, i) => multiply([term], wholePower(unit, (highest - (degrees[i] ?? 0)) / 2))),
  );
  const monomials = collect(homogeneous, isVariable).map(({ powers, factor }) => ({
    exponent: exponentOf({ coefficient: new Fraction(1), powers }, sine),
    factor,
  }));
  const angles = rootsOf(monomials, search).flatMap((value) => [
    op('Arctan', value),
    op('Add', op('Arctan', value), PI),
  ]);
  const hasPoles = !monomials.some(({ exponent }) => exponent.equals(highest));
  const zeros = whereEqual(angleOf(sine) as Expr, angles.map(plusTurns), search);
  return hasPoles ? [...zeros, ...search.zerosOf(cosine.expr)] : zeros;
}

function inOneAngle(sum: Sum, sine: Atom, cosine: Atom, search: Search): Expr[] {
  for (const [removed, kept] of [[cosine, sine] as const, [sine, cosine] as const]) {
    const { even, odd } = withoutSquares(sum, removed, kept);
    if (!odd.length) return search.zerosOf(toExpr(even));
    if (!even.length) return [removed.expr, toExpr(odd)].flatMap(search.zerosOf);
  }
  const zeros = byTangent(sum, sine, cosine, search);
  if (zeros) return zeros;
  // Squaring adds extraneous roots, which substitution removes.
  const { even, odd } = withoutSquares(sum, cosine, sine);
  const square = multiply(multiply(odd, odd), subtract(ONE, powerOf(sine, 2)));
  return search.zerosOf(toExpr(subtract(multiply(even, even), square)));
}

/** Writes everything in the sine and cosine of one angle, by the addition formulas. */
export const byCommonAngle: Method = (sum, search) => {
  const atoms = variablesOf(sum);
  const written = atoms.map(angleOf);
  const isPolynomial = sum.every((term) => atoms.every((atom) => exponentOf(term, atom).d === 1n));
  if (!isPolynomial || !written.every((angle) => !!angle)) return undefined;
  const angles = written.map(normal);
  const common = inCommonUnit(angles) ?? inCommonUnit(angles.map(variablePart));
  if (!common || common.multiples.some((multiple) => multiple.abs().gt(MAX_MULTIPLE))) return undefined;
  const sine = { expr: op('Sin', toExpr(common.unit)) };
  const cosine = { expr: op('Cos', toExpr(common.unit)) };
  const values = atoms.map((atom, i) => {
    const multiple = common.multiples[i] as Fraction;
    const shift = toExpr(subtract(angles[i] as Sum, scale(common.unit, multiple)));
    return expanded(powerOf(sine), powerOf(cosine), multiple.valueOf(), shift)[
      argsOf(atom.expr, 'Sin') ? 0 : 1
    ];
  });
  const terms = collect(sum, isVariable).map(({ powers, factor }) =>
    powers
      .map(({ atom, exponent }) =>
        wholePower(values[atoms.findIndex((one) => isSame(one, atom))] as Sum, exponent.valueOf()),
      )
      .reduce(multiply, factor),
  );
  return inOneAngle(add(...terms), sine, cosine, search);
};
