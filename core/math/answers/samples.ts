// Chooses the points at which two expressions are compared. They are always the same for the same expressions.

import { seededRandom } from '../../base/random.ts';
import { toNumber } from '../exact.ts';
import { argsOf, type Expr, unknownsOf } from '../expression.ts';

export interface Sample {
  values: Map<string, number>;
  /**
   * Marks a point where all the unknowns are whole numbers. Such a point may well be a pole or the end of a
   * domain, so it says nothing unless both expressions have a value there.
   */
  isWhole: boolean;
}

/** Small sizes suit doubles best. The large ones tell `abs(x+500)` from `x+500`. */
const SIZES = [1, 3, 10, 1, 3, 0.1, 30, 100, 1000, 100_000];
const WHOLE_NUMBERS = [1, 2, 3, 4, 5, 6, 0, 7, 8, 9, 11, 12, 17, 24, 35];
const SIGN_PATTERNS = 4;
const MAX_LANDMARKS = 6;
/** A power of two, so that a double holds each sample exactly. An odd numerator keeps it off simple poles. */
export const SAMPLE_DENOMINATOR = 4096;

export function subexpressionsOf(expr: Expr): Expr[] {
  return 'args' in expr ? [expr, ...expr.args.flatMap(subexpressionsOf)] : [expr];
}

/** Returns the unknowns that make sense only as whole numbers, as n does in `n!`, `(-1)^n` and a sum up to n. */
function wholeUnknownsOf(expr: Expr): string[] {
  return subexpressionsOf(expr).flatMap((part) => {
    if (part.type !== 'op') return [];
    if (/^(Factorial|GCD|LCM)$/.test(part.op)) return unknownsOf(part);
    if (/^(Sum|Product)$/.test(part.op)) return part.args.slice(2).flatMap(unknownsOf);
    const [base, exponent] = argsOf(part, 'Power') ?? [];
    const isNegative =
      base && !unknownsOf(base).length && subexpressionsOf(base).some((one) => argsOf(one, 'Negate'));
    return isNegative && exponent ? unknownsOf(exponent) : [];
  });
}

/** Returns the numbers in the expressions. A domain or a piece of a function is likely to end at one of them. */
function landmarksIn(exprs: readonly Expr[]): number[] {
  const numbers = exprs
    .flatMap(subexpressionsOf)
    .flatMap((part) => (part.type === 'number' ? [Math.abs(toNumber(part.value))] : []));
  const usable = [...new Set(numbers)].filter((size) => size > 0 && size < 1e9);
  return usable.sort((a, b) => b - a).slice(0, MAX_LANDMARKS);
}

/** Over the samples, the first two unknowns get every pair of signs, and all are often positive together. */
export function samplesFor(exprs: readonly Expr[]): Sample[] {
  const names = [...new Set(exprs.flatMap(unknownsOf))].sort();
  const wholeNames = new Set(exprs.flatMap(wholeUnknownsOf));
  const random = seededRandom(1);
  const wholeNumber = (): number => WHOLE_NUMBERS[Math.floor(random() * WHOLE_NUMBERS.length)] ?? 0;
  const isNegative = (pattern: number, index: number): boolean =>
    index < 2 ? !!((pattern >> index) & 1) : pattern > 0 && random() < 0.5;

  function near(size: (pattern: number) => number): Sample[] {
    return Array.from({ length: SIGN_PATTERNS }, (_, pattern) => {
      const values = names.map((name, index): [string, number] => {
        if (wholeNames.has(name)) return [name, wholeNumber()];
        const numerator = 2 * Math.floor((size(pattern) * SAMPLE_DENOMINATOR) / 2) + 1;
        return [name, (isNegative(pattern, index) ? -numerator : numerator) / SAMPLE_DENOMINATOR];
      });
      return { values: new Map(values), isWhole: wholeNames.size > 0 };
    });
  }

  const wholePoints = WHOLE_NUMBERS.map((first): Sample => {
    const values = names.map((name, index): [string, number] => [name, index ? wholeNumber() : first]);
    return { values: new Map(values), isWhole: true };
  });
  return [
    ...SIZES.flatMap((size) => near(() => size * (0.1 + 0.9 * random()))),
    ...landmarksIn(exprs).flatMap((size) =>
      near((pattern) => size * (1 + (pattern < 2 ? 0.05 : -0.05) * random())),
    ),
    ...wholePoints,
  ];
}
