// The statistics that a drop zone computes from its contents.
import Fraction from 'fraction.js';
import type { Placed } from '../../engine/context.ts';
import { toNumber } from '../../math/exact.ts';
import { fractionOf, total, type Value } from '../../math/value.ts';

export const STATISTICS = ['count', 'sum', 'product', 'min', 'max', 'range', 'mean', 'median'] as const;
export type Statistic = (typeof STATISTICS)[number];

/**
 * When its numerator or denominator reaches this, a running sum or product is rounded to the nearest double,
 * so that it cannot grow without limit.
 */
const MAX_FRACTION_PART = 10n ** 300n;

const exactValueOf = ({ exact, number }: Value): Fraction | undefined =>
  exact ?? (Number.isFinite(number) ? fractionOf(number as number) : undefined);

function accumulate(numbers: readonly Fraction[], operation: 'add' | 'mul'): Fraction | undefined {
  let result = new Fraction(operation === 'add' ? 0 : 1);
  for (const number of numbers) {
    result = result[operation](number);
    if (result.n < MAX_FRACTION_PART && result.d < MAX_FRACTION_PART) continue;
    if (!Number.isFinite(toNumber(result))) return undefined;
    result = fractionOf(toNumber(result));
  }
  return result;
}

function exactStatistic(
  statistic: Exclude<Statistic, 'count'>,
  values: readonly Value[],
): Fraction | undefined {
  const numbers = values.map(exactValueOf);
  // Values with variables cannot be ordered, but they can still have an exact sum, as x and −x do.
  if (!numbers.every((number) => !!number)) return statistic === 'sum' ? total(values)?.exact : undefined;
  if (statistic === 'sum' || statistic === 'product')
    return accumulate(numbers, statistic === 'sum' ? 'add' : 'mul');
  const sorted = numbers.toSorted((a, b) => a.compare(b));
  const smallest = sorted[0];
  const largest = sorted.at(-1);
  if (!smallest || !largest) return undefined;
  if (statistic === 'mean') return accumulate(numbers, 'add')?.div(numbers.length);
  const median = sorted[(sorted.length - 1) >> 1]?.add(sorted[sorted.length >> 1] ?? 0).div(2);
  return { min: smallest, max: largest, range: largest.sub(smallest), median }[statistic];
}

const valuesOf = (pieces: readonly Placed[]): Value[] => pieces.flatMap(({ value }) => value ?? []);

/**
 * Returns a statistic of the pieces. A tile without a value is included in `count`, and ignored by the
 * others.
 */
export function statisticOf(statistic: Statistic, pieces: readonly Placed[]): number | undefined {
  if (statistic === 'count') return pieces.length;
  const exact = exactStatistic(statistic, valuesOf(pieces));
  return exact && Number.isFinite(toNumber(exact)) ? toNumber(exact) + 0 : undefined;
}

export const listOf = (pieces: readonly Placed[]): (number | string)[] =>
  valuesOf(pieces).map(({ number, text }) => number ?? text);
