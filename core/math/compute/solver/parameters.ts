// Equations with other letters. A root may hold for some of their values only, which its condition says.
import { MathError, unlessError } from '../../errors/error.ts';
import { argsOf, type Expr, named, number, op, unknownsOf } from '../../expression.ts';
import { print } from '../../print.ts';
import { edgesOf, isRational } from './domain.ts';
import { neat, neatUpToScale } from './neat.ts';
import { normal } from './normal.ts';
import { compare, preciseValue, type Real, real, signOf, signOfConstant, type Values } from './precise.ts';
import type { Search } from './search.ts';
import { atomsOf, lowestExponent, type Sum, timesPower, toExpr, withoutDenominators } from './terms.ts';
import { INTEGER, mentions, minus, type Operation, replaced, UNKNOWN, X } from './tree.ts';
import { type Style, timesInteger } from './write.ts';

const MAX_CONDITION_CHARS = 100;
const SAMPLE_COUNT = 72;
/** The letters take these values, which are of both signs and of very different sizes. */
const SAMPLE_SIZES = [0.37, 1.61, 2.9, 0.83, 7.3, 0.011, 41.7, 1.13, 0.59, 1234.5, 4.7, 0.23, 98765.4];

interface Trial {
  values: Values;
  root: Real;
  holds: boolean;
}

function samplesFor(letters: readonly string[]): Values[] {
  let seed = 1;
  const next = (count: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  // Formulas are mostly meant for positive numbers, so every third sample has only those.
  const pick = (i: number): Real =>
    real((SAMPLE_SIZES[next(SAMPLE_SIZES.length)] ?? 1) * (i % 3 && next(2) ? -1 : 1)).add(next(1000) / 1e6);
  return Array.from(
    { length: SAMPLE_COUNT },
    (_, i) => new Map([[INTEGER, real(next(5) - 2)], ...letters.map((letter) => [letter, pick(i)] as const)]),
  );
}

/** Substitutes a root at each sample for which it is a real number. */
function trialsOf(difference: Expr, root: Expr, samples: readonly Values[]): Trial[] {
  return samples.flatMap(
    (values) =>
      unlessError(() => {
        const x = preciseValue(root, values);
        if (x.isNaN()) return undefined;
        return {
          values,
          root: x,
          holds: preciseValue(difference, new Map([...values, [UNKNOWN, x]])).isZero(),
        };
      }) ?? [],
  );
}

/** Writes that a sum is not zero, as one condition for each of its plain factors that could be. */
function nonZero(sum: Sum): string[] {
  let rest = withoutDenominators(sum).numerator;
  const factors: Expr[] = [];
  for (const atom of atomsOf(rest)) {
    const exponent = lowestExponent(rest, atom);
    if (exponent.lte(0) || !unknownsOf(atom.expr).length) continue;
    rest = timesPower(rest, { atom, exponent: exponent.neg() });
    if (!atom.log) factors.push(neat(atom.expr));
  }
  if (unknownsOf(toExpr(rest)).length) factors.push(neatUpToScale(rest));
  const condition = (factor: Expr): string => {
    const [argument] = argsOf(factor, 'Ln') ?? [];
    return argument ? `${print(argument)}!=1` : `${print(factor)}!=0`;
  };
  return factors.filter((factor) => !mentions(factor, INTEGER)).map(condition);
}

/** Looks for an expression whose sign tells the trials that hold from those that fail. */
function signCondition(suspects: readonly Expr[], trials: readonly Trial[]): string | undefined {
  for (const suspect of suspects) {
    const sum = unlessError(() => normal(suspect));
    if (!sum?.length || mentions(suspect, INTEGER)) continue;
    const shown = neatUpToScale(sum);
    const signs = trials.map(({ values }) => unlessError(() => signOf(preciseValue(shown, values))));
    for (const side of [1, -1]) {
      if (trials.every(({ holds }, i) => holds === (signs[i] === side)))
        return `${print(shown)}${side > 0 ? '>=' : '<='}0`;
    }
  }
  return undefined;
}

/** Drops repeated conditions, and joins `a>=0` with `a!=0` into `a>0`. */
function joined(conditions: readonly string[]): string[] {
  const strict = (one: string): string => {
    const subject = one.replace(/[<>!]=0$/, '');
    const sign = ['>', '<'].find((side) =>
      [side, '!'].every((part) => conditions.includes(`${subject}${part}=0`)),
    );
    return sign ? `${subject}${sign}0` : one;
  };
  return [...new Set(conditions.map(strict))];
}

/** Joins two families that lie half a period apart, as those of tan x = a do. */
function withHalfPeriods(candidates: readonly Expr[]): Expr[] {
  const k = named(INTEGER);
  const families = new Set(candidates);
  return [...families].flatMap((root) => {
    if (!families.has(root)) return [];
    const halfway = replaced(root, k, op('Add', k, number(0.5)));
    const partner = candidates.find((other) => other !== root && !normal(minus(other, halfway)).length);
    if (!partner || !mentions(root, INTEGER)) return root;
    families.delete(partner);
    return replaced(root, k, op('Divide', k, number(2)));
  });
}

function writeRoot(root: Expr, { unknown, integers: [letter] }: Style): string {
  if (!mentions(root, INTEGER)) return `${unknown}=${print(neat(root))}`;
  const [start = root, next = root] = [0, 1].map((k) => replaced(root, named(INTEGER), number(k)));
  const period = neat(minus(next, start));
  const step = timesInteger(argsOf(period, 'Negate')?.[0] ?? period, letter);
  return `${unknown}=${normal(start).length ? `${print(neat(start))}+` : ''}${print(step)}`;
}

/** Returns an empty text if no candidate is a root. */
export function writeWithParameters(
  equation: Operation,
  candidates: readonly Expr[],
  search: Search,
  style: Style,
): string {
  const [left = equation, right = equation] = equation.args;
  const difference = minus(left, right);
  const letters = unknownsOf(difference).filter((name) => name !== UNKNOWN);
  const samples = samplesFor(letters);
  const assumed = search.assumptions
    .filter((sum) => signOfConstant(toExpr(sum)) === undefined)
    .flatMap(nonZero);
  const denominators = edgesOf(difference).edges.filter(({ isExcluded }) => isExcluded);
  const roots: { text: string; conditions: string[]; trials: Trial[]; repeats: boolean }[] = [];
  for (const root of withHalfPeriods(candidates)) {
    const at = (expr: Expr): Expr => replaced(expr, X, root);
    const trials = trialsOf(difference, root, samples);
    const isCopy = roots.some(
      ({ trials: others }) =>
        others.length === trials.length &&
        others.every((other, i) => !compare(other.root, (trials[i] as Trial).root)),
    );
    // Without root signs and the like, only a denominator can make a candidate extraneous.
    const isSure = isRational(difference) && !trials.length;
    if (!isSure && (isCopy || !trials.some(({ holds }) => holds))) continue;
    const conditions = [...assumed, ...denominators.flatMap(({ expr }) => nonZero(normal(at(expr))))];
    if (trials.some(({ holds }) => !holds) && !isRational(difference)) {
      const check = replaced(op('Equal', at(left), at(right)), root, neat(root));
      const suspects = [...search.signs, ...edgesOf(difference).edges.map(({ expr }) => expr)].map(at);
      conditions.push(
        signCondition([...letters.map(named), ...suspects], trials) ??
          print(replaced(check, named(INTEGER), named(style.integers[0]))),
      );
    }
    // A condition that nobody could read is no better than no answer.
    if (conditions.some(({ length }) => length > MAX_CONDITION_CHARS)) throw new MathError('tooHard');
    roots.push({
      text: writeRoot(root, style),
      conditions: joined(conditions),
      trials,
      repeats: mentions(root, INTEGER),
    });
  }
  const shared =
    roots[0]?.conditions.filter((one) => roots.every(({ conditions }) => conditions.includes(one))) ?? [];
  const list = roots.map(({ text, conditions }) => {
    const own = conditions.filter((one) => !shared.includes(one));
    return own.length ? `(${text} if ${own.join(' and ')})` : text;
  });
  return [
    list.join(' or '),
    ...(roots.some(({ repeats }) => repeats) ? [`${style.integers[0]} in ZZ`] : []),
    ...(shared.length ? [`if ${shared.join(' and ')}`] : []),
  ].join(', ');
}
