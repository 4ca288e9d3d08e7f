// The solver's normal form: a sum of terms, each a rational number times rational powers of atoms.
import Fraction from 'fraction.js';
import { MathError } from '../../errors/error.ts';
import { chain, type Expr, number, op } from '../../expression.ts';
import { spend } from './steps.ts';
import { keyOf } from './tree.ts';

/** Something that is not multiplied out, such as a letter, `sin x`, or the `x+1` of `sqrt(x+1)`. */
export interface Atom {
  expr: Expr;
  /** The terms of a radicand or a denominator, which replace its positive whole powers. */
  inner?: Sum;
  /** The exponent, if the atom is a power of e. */
  log?: Sum;
}

export interface Power {
  atom: Atom;
  exponent: Fraction;
}

export interface Term {
  coefficient: Fraction;
  /** The powers are sorted by their atoms' keys. */
  powers: readonly Power[];
}

/** Zero has no terms. */
export type Sum = readonly Term[];

const MAX_POWER = 5000;
const MAX_QUOTIENT_TERMS = 40;
const NONE = new Fraction(0);

export function constant(value: Fraction | number | bigint): Sum {
  const coefficient = new Fraction(value);
  return coefficient.n ? [{ coefficient, powers: [] }] : [];
}

export const ONE = constant(1);

export function rationalOf([first, second]: Sum): Fraction | undefined {
  if (!first) return NONE;
  return second || first.powers.length ? undefined : first.coefficient;
}

export const isSame = (a: Atom, b: Atom): boolean => keyOf(a.expr) === keyOf(b.expr);

export const exponentOf = ({ powers }: Term, atom: Atom): Fraction =>
  powers.find((power) => isSame(power.atom, atom))?.exponent ?? NONE;

export function atomsOf(sum: Sum): Atom[] {
  const atoms = new Map(sum.flatMap(({ powers }) => powers.map(({ atom }) => [keyOf(atom.expr), atom])));
  return [...atoms.keys()].sort().map((key) => atoms.get(key) as Atom);
}

export const keyOfPowers = (powers: readonly Power[]): string =>
  powers.map(({ atom, exponent }) => `${keyOf(atom.expr)}^${exponent.toFraction()}`).join();

/** Multiplies powers together. The result has several terms if a radicand comes out from under its root. */
export function product(coefficient: Fraction, powers: readonly Power[]): Sum {
  spend(1 + coefficient.n.toString(16).length / 50);
  const merged = new Map<string, Power>();
  for (const { atom, exponent } of powers) {
    const key = keyOf(atom.expr);
    merged.set(key, { atom, exponent: merged.get(key)?.exponent.add(exponent) ?? exponent });
  }
  const kept: Power[] = [];
  const released: Sum[] = [];
  for (const key of [...merged.keys()].sort()) {
    const { atom, exponent } = merged.get(key) as Power;
    const isReleased = atom.inner && (exponent.gte(1) || rationalOf(atom.inner));
    const whole = isReleased ? exponent.floor() : NONE;
    if (atom.inner && whole.n) released.push(wholePower(atom.inner, whole.valueOf()));
    if (!exponent.equals(whole)) kept.push({ atom, exponent: exponent.sub(whole) });
  }
  return released.reduce(multiply, [{ coefficient, powers: kept }]);
}

export const powerOf = (atom: Atom, exponent: Fraction | number = 1): Sum =>
  product(new Fraction(1), [{ atom, exponent: new Fraction(exponent) }]);

export function add(...sums: Sum[]): Sum {
  const terms = new Map<string, Term>();
  for (const { coefficient, powers } of sums.flat()) {
    const key = keyOfPowers(powers);
    terms.set(key, { powers, coefficient: terms.get(key)?.coefficient.add(coefficient) ?? coefficient });
  }
  return [...terms.keys()]
    .sort()
    .map((key) => terms.get(key) as Term)
    .filter(({ coefficient }) => coefficient.n);
}

export const scale = (sum: Sum, factor: Fraction | number): Sum =>
  add(sum.map(({ coefficient, powers }) => ({ coefficient: coefficient.mul(factor), powers })));

export const subtract = (a: Sum, b: Sum): Sum => add(a, scale(b, -1));

export function multiply(a: Sum, b: Sum): Sum {
  return add(
    a.flatMap((p) => b.flatMap((q) => product(p.coefficient.mul(q.coefficient), [...p.powers, ...q.powers]))),
  );
}

/** The exponent may be negative only for a single term. */
export function wholePower(sum: Sum, exponent: number): Sum {
  const [first, second] = sum;
  if (Math.abs(exponent) > MAX_POWER) throw new MathError('tooHard');
  if (first && !second) {
    spend((Math.abs(exponent) * first.coefficient.toFraction().length) / 50);
    const powers = first.powers.map((power) => ({ ...power, exponent: power.exponent.mul(exponent) }));
    return product(first.coefficient.pow(exponent), powers);
  }
  let result = ONE;
  for (let i = 0; i < exponent; i++) result = multiply(result, sum);
  return result;
}

/** Returns the first term in the lexicographic order of exponents. The sum must not be zero. */
export function leadingTerm(sum: Sum): Term {
  const atoms = atomsOf(sum);
  const order = (a: Term, b: Term): number =>
    atoms.map((atom) => exponentOf(a, atom).compare(exponentOf(b, atom))).find(Boolean) ?? 0;
  return sum.reduce((best, term) => (order(term, best) > 0 ? term : best));
}

/** Divides by long division, and returns `undefined` if something remains. The divisor must not be zero. */
export function exactQuotient(dividend: Sum, divisor: Sum): Sum | undefined {
  const inverse = wholePower([leadingTerm(divisor)], -1);
  if (divisor.length === 1) return multiply(dividend, inverse);
  let quotient: Sum = [];
  let rest = dividend;
  for (let i = 0; rest.length && i < MAX_QUOTIENT_TERMS; i++) {
    const next = multiply([leadingTerm(rest)], inverse);
    quotient = add(quotient, next);
    rest = subtract(rest, multiply(next, divisor));
  }
  return rest.length ? undefined : quotient;
}

/** Returns the lowest power of an atom among the terms. It is zero if some term lacks the atom. */
export const lowestExponent = (sum: Sum, atom: Atom): Fraction =>
  sum.map((term) => exponentOf(term, atom)).reduce((a, b) => (a.lt(b) ? a : b));

/** Multiplies by a power without multiplying that out first, so that a denominator cancels. */
export const timesPower = (sum: Sum, power: Power): Sum =>
  add(sum.flatMap(({ coefficient, powers }) => product(coefficient, [...powers, power])));

/** Multiplies through until no exponent is negative, and returns the powers that it multiplied by. */
export function withoutDenominators(sum: Sum): { numerator: Sum; denominators: Power[] } {
  const atom = atomsOf(sum).find((one) => lowestExponent(sum, one).lt(0));
  if (!atom) return { numerator: sum, denominators: [] };
  const power = { atom, exponent: lowestExponent(sum, atom).neg() };
  const { numerator, denominators } = withoutDenominators(timesPower(sum, power));
  return { numerator, denominators: [power, ...denominators] };
}

/** Groups terms by their powers of the chosen atoms, and gives the sum that multiplies each group. */
export function collect(sum: Sum, isChosen: (atom: Atom) => boolean): { powers: Power[]; factor: Sum }[] {
  const groups = new Map<string, { powers: Power[]; factor: Sum }>();
  for (const { coefficient, powers: all } of sum) {
    const powers = all.filter(({ atom }) => isChosen(atom));
    const rest = [{ coefficient, powers: all.filter(({ atom }) => !isChosen(atom)) }];
    const key = keyOfPowers(powers);
    groups.set(key, { powers, factor: add(groups.get(key)?.factor ?? [], rest) });
  }
  return [...groups.values()];
}

/** Returns the positive number that leaves whole coefficients with no common factor. */
export const contentOf = (sum: Sum): Fraction =>
  sum.reduce((shared, { coefficient }) => shared.gcd(coefficient), NONE).abs();

/** Returns an expression for further work. It is not fit to be shown. */
export function toExpr(sum: Sum): Expr {
  const raised = ({ atom, exponent }: Power): Expr =>
    exponent.equals(1) ? atom.expr : op('Power', atom.expr, number(exponent));
  const terms = sum.map(({ coefficient, powers }) =>
    chain('Multiply', [...(coefficient.equals(1) ? [] : [number(coefficient)]), ...powers.map(raised)]),
  );
  return chain('Add', terms);
}
