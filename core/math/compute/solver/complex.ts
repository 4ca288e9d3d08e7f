// The roots that are not real.
import Fraction from 'fraction.js';
import { unlessError } from '../../errors/error.ts';
import { holds, variable } from '../../evaluate.ts';
import { argsOf, type Expr, named, number, op, unknownsOf } from '../../expression.ts';
import { rootsOf } from '../engine.ts';
import { edgesOf, isRational } from './domain.ts';
import { neat } from './neat.ts';
import { normal } from './normal.ts';
import { isVariable } from './one-atom.ts';
import { divide, power } from './powers.ts';
import { signOfConstant } from './precise.ts';
import { divided, type Polynomial, primitive, squareFree } from './sturm.ts';
import {
  add,
  collect,
  constant,
  multiply,
  rationalOf,
  type Sum,
  scale,
  subtract,
  toExpr,
  withoutDenominators,
} from './terms.ts';
import { UNKNOWN, X } from './tree.ts';

const MAX_DEGREE = 200;

type Pair = [re: Sum, im: Sum];

const squareRoot = (sum: Sum): Sum => power(sum, new Fraction(1, 2));

/** Returns the coefficients of a rational expression's numerator, from the constant upwards. */
function coefficientsOf(expr: Expr): Sum[] {
  const coefficients: Sum[] = [];
  for (const { powers, factor } of collect(withoutDenominators(normal(expr)).numerator, isVariable))
    coefficients[Math.min(MAX_DEGREE, powers[0]?.exponent.valueOf() ?? 0)] = factor;
  return Array.from(coefficients, (factor) => factor ?? []);
}

function wholePolynomial(expr: Expr): Polynomial | undefined {
  const ratios = coefficientsOf(expr).map(rationalOf);
  return ratios.every((ratio) => !!ratio) ? primitive(ratios) : undefined;
}

/** Returns a polynomial with the same complex roots as a rational equation, each once if that can be arranged. */
export function polynomialFor(difference: Expr): Sum[] | undefined {
  if (!isRational(difference)) return undefined;
  const whole = wholePolynomial(difference);
  if (!whole?.length) return coefficientsOf(difference).length === 3 ? coefficientsOf(difference) : undefined;
  let polynomial = squareFree(whole);
  for (const { expr } of edgesOf(difference).edges) {
    let shared = polynomial;
    for (let rest = wholePolynomial(expr) ?? []; rest.length; )
      [shared, rest] = [rest, divided(shared, rest).rest];
    if (wholePolynomial(expr)) polynomial = divided(polynomial, shared).quotient;
  }
  return polynomial.map(constant);
}

/** Returns the centre and the square of the distance from it of a quadratic's roots. */
function completedSquare(c: Sum, b: Sum, a: Sum): [centre: Sum, square: Sum] {
  const centre = divide(b, scale(a, -2));
  return [centre, subtract(multiply(centre, centre), divide(c, a))];
}

/** Returns the roots above the real axis of a quadratic or a biquadratic that has no real root. */
function upperRoots(coefficients: readonly Sum[]): Pair[] | undefined {
  const [a0 = [], a1 = [], a2 = [], a3 = [], a4 = []] = coefficients;
  if (coefficients.length === 3) {
    const [centre, square] = completedSquare(a0, a1, a2);
    return signOfConstant(toExpr(square)) === -1 ? [[centre, squareRoot(scale(square, -1))]] : undefined;
  }
  if (coefficients.length !== 5 || a1.length || a3.length) return undefined;
  const [centre, square] = completedSquare(a0, a2, a4);
  if (signOfConstant(toExpr(square)) === 1)
    return [-1, 1].map((side) => [[], squareRoot(subtract(scale(squareRoot(square), side), centre))]);
  const size = squareRoot(divide(a0, a4));
  const [re = [], im = []] = [1, -1].map((side) => squareRoot(scale(add(size, scale(centre, side)), 0.5)));
  return [-1, 1].map((side) => [scale(re, side), im]);
}

/** Returns all the roots of a polynomial that has no real root, if a formula gives them. */
export function complexRoots(coefficients: readonly Sum[]): Expr[] | undefined {
  return upperRoots(coefficients)?.flatMap(([re, im]) => {
    const size = neat(toExpr(im));
    const [top = size, bottom] = argsOf(size, 'Divide') ?? [];
    const above = top.type === 'number' && top.value.equals(1) ? named('i') : op('Multiply', top, named('i'));
    const imaginary = bottom ? op('Divide', above, bottom) : above;
    return [imaginary, op('Negate', imaginary)].map((part) =>
      re.length ? op('Add', neat(toExpr(re)), part) : part,
    );
  });
}

/** Solves an equation that contains i with the Compute Engine. Counting the roots shows whether they are all. */
export function solveComplex(difference: Expr): { roots: Expr[]; isComplete: boolean } {
  const equation = op('Equal', difference, number(0));
  const isRoot = (root: Expr): boolean =>
    !!unlessError(() => holds(equation, (name) => (name === UNKNOWN ? variable(root) : undefined)));
  const found = rootsOf(equation, X);
  const roots = unknownsOf(difference).length > 1 ? found : found.filter(isRoot);
  const degree = unlessError(() => isRational(difference) && coefficientsOf(difference).length - 1);
  return { roots, isComplete: roots.length === degree };
}
