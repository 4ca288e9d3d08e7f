// Quotients, roots, exponentials and logarithms of sums in normal form.
import Fraction from 'fraction.js';
import { MathError } from '../../errors/error.ts';
import * as Exact from '../../exact.ts';
import { argsOf, type Expr, named, number, op, unknownsOf } from '../../expression.ts';
import { signOfConstant } from './precise.ts';
import {
  type Atom,
  add,
  constant,
  contentOf,
  exactQuotient,
  leadingTerm,
  multiply,
  ONE,
  type Power,
  powerOf,
  product,
  rationalOf,
  type Sum,
  scale,
  subtract,
  toExpr,
  wholePower,
} from './terms.ts';
import { hasUnknown, UNKNOWN } from './tree.ts';

const MAX_TRIAL_DIVISOR = 1000n;
const HALF = new Fraction(1, 2);

export const E: Atom = { expr: named('e'), log: ONE };

const wrapped = (inner: Sum): Atom => ({ expr: toExpr(inner), inner });
const isPositive = (atom: Atom): boolean => !!atom.log || signOfConstant(atom.expr) === 1;

/** Factorises the size of a number. What trial division leaves is treated as one prime. */
function primePowers({ n, d }: Fraction): Power[] {
  const powers: Power[] = [];
  for (const [whole, sign] of [[n, 1] as const, [d, -1] as const]) {
    let rest = whole;
    for (let trial = 2n; rest > 1n; trial++) {
      const prime = trial > MAX_TRIAL_DIVISOR ? rest : trial;
      let count = 0;
      for (; rest % prime === 0n; rest /= prime) count += sign;
      if (count) powers.push({ atom: wrapped(constant(prime)), exponent: new Fraction(count) });
    }
  }
  return powers;
}

function raisedPowers(powers: readonly Power[], exponent: Fraction): Sum {
  const raised = powers.map((power) => ({ ...power, exponent: power.exponent.mul(exponent) }));
  return product(new Fraction(1), raised);
}

function numberPower(size: Fraction, exponent: Fraction): Sum {
  const exact = Exact.rationalOf(Exact.power(Exact.term(size), exponent));
  return exact ? constant(exact) : raisedPowers(primePowers(size), exponent);
}

/** Writes the square root of a + b√c as a sum of two square roots, where that is possible. */
function denested(sum: Sum): Sum | undefined {
  const [first, surd, other] = sum;
  const a = first && rationalOf([first]);
  const square = a && surd && !other && rationalOf(multiply([surd], [surd]));
  const gap = square && a.gt(0) && Exact.rationalOf(Exact.power(Exact.term(a.mul(a).sub(square)), HALF));
  if (!gap || signOfConstant(toExpr([surd])) !== Number(surd.coefficient.s)) return undefined;
  const smaller = numberPower(a.sub(gap).div(2), HALF);
  return add(numberPower(a.add(gap).div(2), HALF), scale(smaller, Number(surd.coefficient.s)));
}

/** An odd root of a negative number is the real one. */
export function power(base: Sum, exponent: Fraction): Sum {
  const [first, second] = base;
  if (!first && exponent.lte(0)) throw new MathError('undefined');
  if (!first) return base;
  if (exponent.d === 1n && (!second || exponent.gte(0))) return wholePower(base, exponent.valueOf());
  const simpler = exponent.equals(HALF) && denested(base);
  if (simpler) return simpler;
  const isOdd = exponent.d % 2n === 1n;
  const isFlipped = isOdd && leadingTerm(base).coefficient.lt(0);
  const size = contentOf(base);
  const outside = scale(numberPower(size, exponent), isFlipped && exponent.n % 2n ? -1 : 1);
  const inside = scale(base, size.inverse().mul(isFlipped ? -1 : 1));
  // An even root splits over a product only if the signs of its factors are known: √(x²) is not x.
  const [doubtful, another] = first.powers.filter(({ atom }) => !isPositive(atom));
  const splits = isOdd || (first.coefficient.gt(0) && !another && (doubtful?.exponent.n ?? 1n) % 2n === 1n);
  const raised =
    !second && splits ? raisedPowers(first.powers, exponent) : powerOf(wrapped(inside), exponent);
  return multiply(outside, raised);
}

export function divide(a: Sum, b: Sum): Sum {
  if (!b.length) throw new MathError('undefined');
  const quotient = exactQuotient(a, b);
  if (quotient) return quotient;
  const inverse = a.length > 1 ? exactQuotient(b, a) : undefined;
  return multiply(inverse ? ONE : a, power(inverse ?? b, new Fraction(-1)));
}

/** Returns one of the two square roots, with no root sign if the sum is a perfect square. */
export function eitherSquareRoot(square: Sum): Sum {
  if (!square.length) return square;
  const { coefficient, powers } = leadingTerm(square);
  if (coefficient.gt(0) && powers.every(({ exponent }) => exponent.div(2).d === 1n)) {
    const lead = multiply(numberPower(coefficient, HALF), raisedPowers(powers, HALF));
    let root = lead;
    for (let i = 0; i < square.length; i++) {
      const rest = subtract(square, multiply(root, root));
      if (!rest.length) return root;
      root = add(root, divide([leadingTerm(rest)], scale(lead, 2)));
    }
  }
  return power(square, HALF);
}

export function exponential(exponent: Sum, normal: (expr: Expr) => Sum): Sum {
  const factors = exponent.map(({ coefficient, powers }): Sum => {
    const [only, other] = powers;
    if (!only) return powerOf(E, coefficient);
    const [argument] = (!other && only.exponent.equals(1) && argsOf(only.atom.expr, 'Ln')) || [];
    if (argument) return power(normal(argument), coefficient);
    const log = [{ coefficient: new Fraction(1), powers }];
    return powerOf({ expr: op('Power', E.expr, toExpr(log)), log }, coefficient);
  });
  return factors.reduce(multiply, ONE);
}

/**
 * Returns the logarithm of the size of a sum. Taking the size lets ln(x²) become 2 ln|x| without losing the
 * negative roots.
 */
export function logarithm(sum: Sum): Sum {
  const [first, second] = sum;
  if (!first) throw new MathError('undefined');
  const expr = toExpr(sum);
  const hasParameter = unknownsOf(expr).some((name) => name !== UNKNOWN);
  const ofAtom = ({ expr: part, log }: Atom): Sum => {
    if (log) return log;
    if (hasUnknown(part)) return powerOf({ expr: op('Ln', op('Abs', argsOf(part, 'Abs')?.[0] ?? part)) });
    const isNegative = signOfConstant(part) === -1;
    return powerOf({ expr: op('Ln', isNegative ? op('Multiply', number(-1), part) : part) });
  };
  if (second || (hasParameter && !first.powers.every(({ atom }) => isPositive(atom))))
    return ofAtom({ expr });
  const powers = [...primePowers(first.coefficient), ...first.powers];
  return add(...powers.map(({ atom, exponent }) => scale(ofAtom(atom), exponent)));
}

/** Writes sums as whole multiples of one unit, if their ratios are rational. One of them must not be zero. */
export function inCommonUnit(sums: readonly Sum[]): { unit: Sum; multiples: Fraction[] } | undefined {
  const first = sums.find((sum) => sum.length);
  const ratios = first && sums.map((sum) => rationalOf(divide(sum, first)));
  if (!first || !ratios?.every((ratio) => !!ratio)) return undefined;
  const step = ratios.reduce((shared, ratio) => shared.gcd(ratio), new Fraction(0)).abs();
  return { unit: scale(first, step), multiples: ratios.map((ratio) => ratio.div(step)) };
}
