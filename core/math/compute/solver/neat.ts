// Writes an exact root as a teacher would.
import Fraction from 'fraction.js';
import { unlessError } from '../../errors/error.ts';
import { evaluate } from '../../evaluate.ts';
import { power as exactPower, term as exactTerm, expressionOf } from '../../exact.ts';
import { argsOf, chain, type Expr, number, op, unknownsOf } from '../../expression.ts';
import { ordered } from '../tidy.ts';
import { exp, normal } from './normal.ts';
import { E, inCommonUnit } from './powers.ts';
import { preciseValue, type Real, signOf, simpleFraction } from './precise.ts';
import {
  add,
  atomsOf,
  collect,
  contentOf,
  leadingTerm,
  multiply,
  ONE,
  type Power,
  powerOf,
  rationalOf,
  type Sum,
  scale,
  type Term,
  wholePower,
  withoutDenominators,
} from './terms.ts';
import { isInexact, PI, partsOf } from './tree.ts';

/** A logarithm of a product is left as a sum if the product would be larger than this. */
const MAX_LOGARITHM_ARGUMENT = 1e9;

const rationalExpr = (value: Fraction): Expr => expressionOf(exactTerm(value));

function rootExpr(radicand: Expr, index: bigint): Expr {
  if (index === 1n) return radicand;
  return index === 2n ? op('Sqrt', radicand) : op('Root', radicand, number(index));
}

function powerExpr({ atom: { expr, inner }, exponent }: Power): Expr {
  const base = inner ? sumExpr(inner) : 'args' in expr ? { ...expr, args: expr.args.map(neat) } : expr;
  if (exponent.n === 1n) return rootExpr(base, exponent.d);
  return op('Power', base, rationalExpr(exponent));
}

/** Writes a power of e, with another base if that removes logarithms: e^(a ln 2 + a ln 5) is 10^a. */
function exponentialExpr(exponent: Sum): Expr {
  if (rationalOf(exponent)?.equals(1)) return E.expr;
  const groups = collect(exponent, ({ expr }) => !!argsOf(expr, 'Ln'));
  const isLinear = groups.every(({ powers }) => powers.length === 1 && powers[0]?.exponent.equals(1));
  const common = isLinear && inCommonUnit(groups.map(({ factor }) => factor));
  if (!common) return op('Power', E.expr, sumExpr(exponent));
  const logarithm = groups.map(({ powers }, i) => ({ coefficient: common.multiples[i] as Fraction, powers }));
  return op('Power', sumExpr(exp(logarithm)), sumExpr(common.unit));
}

/** Writes the powers of a term, with one root sign for its numbers and one power of e. */
function factorsOf(powers: readonly Power[]): Expr[] {
  const surds = powers.filter(({ atom }) => atom.expr.type === 'number' && atom.expr.value.gt(0));
  const index = surds.reduce((step, { exponent }) => step.gcd(exponent), new Fraction(1)).d;
  const radicand = surds
    .map(({ atom, exponent }) => powerOf(atom, exponent.mul(index)))
    .reduce(multiply, ONE);
  const exponent = add(...powers.map(({ atom, exponent: count }) => scale(atom.log ?? [], count)));
  return [
    ...(surds.length ? [rootExpr(sumExpr(radicand), index)] : []),
    ...powers.filter((power) => !surds.includes(power) && !power.atom.log).map(powerExpr),
    ...(exponent.length ? [exponentialExpr(exponent)] : []),
  ];
}

function termExpr({ coefficient, powers }: Term): Expr {
  const size = chain('Multiply', [
    ...(coefficient.n === 1n ? [] : [number(coefficient.n)]),
    ...factorsOf(powers),
  ]);
  return coefficient.lt(0) ? op('Negate', size) : size;
}

/** Reads a sum such as 2 ln 2 + ln 5 as the logarithm of one number. */
function antilogarithm(sum: Sum): Fraction | undefined {
  let result = new Fraction(1);
  for (const { coefficient, powers } of sum) {
    const [argument] =
      (powers.length === 1 && powers[0]?.exponent.equals(1) && argsOf(powers[0].atom.expr, 'Ln')) || [];
    if (argument?.type !== 'number' || coefficient.d > 1n || coefficient.n > 30n) return undefined;
    result = result.mul(argument.value.pow(coefficient));
  }
  return sum.length && result.n * result.d < MAX_LOGARITHM_ARGUMENT ? result : undefined;
}

/** Puts square roots last and otherwise avoids a leading minus, as in −b + √(b² − 4ac). */
function arranged(expr: Expr): Expr {
  if (expr.type !== 'op') return expr;
  const args = expr.args.map(arranged);
  const isNegative = (term: Expr): number => Number(!!argsOf(term, 'Negate'));
  const hasRoot = (term: Expr): number => Number(partsOf(term).some((part) => argsOf(part, 'Sqrt')));
  if (expr.op === 'Add')
    args.sort((a, b) => hasRoot(a) - hasRoot(b) || (args.length === 2 ? isNegative(a) - isNegative(b) : 0));
  return { ...expr, args };
}

/** Writes a sum that has whole coefficients and no denominators. */
function wholeSumExpr(sum: Sum): Expr {
  const logarithms = sum.filter(({ powers }) => antilogarithm([{ coefficient: new Fraction(1), powers }]));
  const count = contentOf(logarithms);
  const joined = logarithms.length > 1 && antilogarithm(scale(logarithms, count.inverse()));
  const times = count.equals(1) ? [] : [number(count)];
  const terms = joined
    ? [
        chain('Multiply', [...times, op('Ln', rationalExpr(joined))]),
        ...sum.filter((term) => !logarithms.includes(term)).map(termExpr),
      ]
    : sum.map(termExpr);
  return arranged(ordered(chain('Add', terms)));
}

/** Writes a product of several roots of one index under one sign, as in √(A/π). */
function underOneRoot([term, other]: Sum): Expr | undefined {
  const index = term?.powers.find(({ atom }) => unknownsOf(atom.expr).length)?.exponent.d ?? 1n;
  if (!term || other || index === 1n || term.powers.length < 2) return undefined;
  if (term.powers.some(({ atom, exponent }) => atom.log || exponent.d !== index)) return undefined;
  const root = rootExpr(
    sumExpr(wholePower([{ ...term, coefficient: term.coefficient.abs() }], Number(index))),
    index,
  );
  return term.coefficient.lt(0) ? op('Negate', root) : root;
}

/** Writes a sum over one denominator. */
function sumExpr(sum: Sum): Expr {
  const root = underOneRoot(sum);
  if (root) return root;
  const cleared = withoutDenominators(sum);
  // 4 + e⁻² reads better than (4e² + 1)/e².
  const keepsPowers = sum.length > 1 && cleared.denominators.every(({ atom }) => atom.log);
  const { numerator, denominators } = keepsPowers ? { numerator: sum, denominators: [] } : cleared;
  if (!numerator.length) return number(0);
  const { d } = contentOf(numerator);
  const top = scale(numerator, new Fraction(d));
  const bottom = denominators
    .map(({ atom, exponent }) => powerOf(atom, exponent))
    .reduce(multiply, scale(ONE, new Fraction(d)));
  if (rationalOf(bottom)?.equals(1)) return wholeSumExpr(top);
  const argument = antilogarithm(top);
  const base = antilogarithm(bottom);
  if (argument && base) {
    const side = base.lt(1) ? -1 : 1;
    const shownBase = base.pow(side);
    return op(
      'Log',
      rationalExpr(argument.pow(side)),
      ...(shownBase.equals(10) ? [] : [rationalExpr(shownBase)]),
    );
  }
  // A minus sign goes in front of a single term, and otherwise inside the denominator if it helps there.
  const isNegative = top.every(({ coefficient }) => coefficient.lt(0));
  const isFlipped = isNegative && bottom.length > 1 && bottom.some(({ coefficient }) => coefficient.lt(0));
  if (isFlipped) return op('Divide', wholeSumExpr(scale(top, -1)), wholeSumExpr(scale(bottom, -1)));
  if (isNegative && top.length === 1)
    return op('Negate', op('Divide', wholeSumExpr(scale(top, -1)), wholeSumExpr(bottom)));
  return op('Divide', wholeSumExpr(top), wholeSumExpr(bottom));
}

export function neat(expr: Expr): Expr {
  const sum = normal(expr);
  const hasOnlySurds = atomsOf(sum).every((atom) => !atom.log && !unknownsOf(atom.expr).length);
  const written = sumExpr(sum);
  const exact = hasOnlySurds ? unlessError(() => evaluate(written).exact) : undefined;
  return exact ? expressionOf(exact) : written;
}

/** Returns an expression that is zero exactly where this sum is, without its numeric factors. */
export function neatUpToScale(sum: Sum): Expr {
  const { numerator } = withoutDenominators(sum);
  return wholeSumExpr(
    scale(numerator, contentOf(numerator).inverse().mul(leadingTerm(numerator).coefficient.s)),
  );
}

/** Recognises a fraction, its square root or its product with π, by agreement in dozens of digits. */
function recognised(value: Real): Expr | undefined {
  const ratio = simpleFraction(value);
  if (ratio) return rationalExpr(ratio);
  const turns = simpleFraction(value.div(preciseValue(PI)));
  if (turns) return expressionOf(exactTerm(turns, { pi: 1 }));
  const square = simpleFraction(value.mul(value));
  const root = square && exactPower(exactTerm(square), new Fraction(1, 2));
  if (!root) return undefined;
  return signOf(value) < 0 ? op('Negate', expressionOf(root)) : expressionOf(root);
}

/** Returns the exact form of a number, if it has one that is known. */
export function exactForm(expr: Expr, value: Real): Expr | undefined {
  return recognised(value) ?? (isInexact(expr) ? undefined : unlessError(() => neat(expr)));
}
