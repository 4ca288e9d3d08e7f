// The figures that a drop zone works out from what it holds.
import Fraction from 'fraction.js';
import type { Placed } from '../../engine/context.ts';
import { toNumber } from '../../math/exact.ts';
import { fractionOf, total, type Value } from '../../math/value.ts';

export const STATISTICS = ['count', 'sum', 'product', 'min', 'max', 'range', 'mean', 'median'] as const;
export type Statistic = (typeof STATISTICS)[number];

/** Beyond this, an exact sum or product goes on from the nearest double, so that it cannot grow without end. */
const LARGEST_PART = 10n ** 300n;

const exactOf = ({ exact, number }: Value): Fraction | undefined =>
  exact ?? (Number.isFinite(number) ? fractionOf(number as number) : undefined);

function folded(numbers: readonly Fraction[], operation: 'add' | 'mul'): Fraction | undefined {
  let result = new Fraction(operation === 'add' ? 0 : 1);
  for (const number of numbers) {
    result = result[operation](number);
    if (result.n < LARGEST_PART && result.d < LARGEST_PART) continue;
    if (!Number.isFinite(toNumber(result))) return undefined;
    result = fractionOf(toNumber(result));
  }
  return result;
}

function exactStatistic(
  statistic: Exclude<Statistic, 'count'>,
  values: readonly Value[],
): Fraction | undefined {
  const numbers = values.map(exactOf);
  // Unknowns have no order, but x and −x cancel in a sum.
  if (!numbers.every((number) => !!number)) return statistic === 'sum' ? total(values)?.exact : undefined;
  if (statistic === 'sum' || statistic === 'product')
    return folded(numbers, statistic === 'sum' ? 'add' : 'mul');
  const sorted = numbers.toSorted((a, b) => a.compare(b));
  const least = sorted[0];
  const most = sorted.at(-1);
  if (!least || !most) return undefined;
  if (statistic === 'mean') return folded(numbers, 'add')?.div(numbers.length);
  const median = sorted[(sorted.length - 1) >> 1]?.add(sorted[sorted.length >> 1] ?? 0).div(2);
  return { min: least, max: most, range: most.sub(least), median }[statistic];
}

const valuesOf = (pieces: readonly Placed[]): Value[] => pieces.flatMap(({ value }) => value ?? []);

/** Tiles without a value are counted, and otherwise passed over. */
export function statisticOf(statistic: Statistic, pieces: readonly Placed[]): number | undefined {
  if (statistic === 'count') return pieces.length;
  const exact = exactStatistic(statistic, valuesOf(pieces));
  return exact && Number.isFinite(toNumber(exact)) ? toNumber(exact) + 0 : undefined;
}

export const listOf = (pieces: readonly Placed[]): (number | string)[] =>
  valuesOf(pieces).map(({ number, text }) => number ?? text);
