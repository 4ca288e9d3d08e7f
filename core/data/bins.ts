import { extent, range, sum, tickStep } from 'd3-array';
import { significant } from './cells.ts';
import type { Tally } from './summary.ts';

/** A class interval, which includes its lower end and not its upper end. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

const MAX_BINS = 200;

/**
 * Counts values in intervals of equal width, whose ends are multiples of that width. If `wanted` is missing or
 * would make too many, the width is a round number that gives about as many as Sturges' rule.
 */
export function binsOf(tallies: readonly Tally[], wanted?: number): Bin[] {
  const [low = 0, high = 0] = extent(tallies, ([value]) => value);
  const isWhole = tallies.every(([value]) => Number.isInteger(value));
  const sturges = Math.ceil(Math.log2(sum(tallies, ([, count]) => count) || 1)) + 1;
  const usual = Math.max(isWhole ? 1 : 0, (high > low && tickStep(low, high, sturges)) || 1);
  const chosen = wanted && (high - low) / wanted < MAX_BINS ? wanted : usual;
  // Narrower intervals could not be told apart at this distance from zero.
  const width = Math.max(chosen, 10 ** Math.ceil(Math.log10(Math.max(-low, high)) - 12));
  const indexOf = (value: number): number => Math.floor(significant(value / width));
  const bins = range(indexOf(low), indexOf(high) + 1).map((index) => ({
    from: significant(index * width),
    to: significant((index + 1) * width),
    count: 0,
  }));
  for (const [value, count] of tallies) {
    const bin = bins[indexOf(value) - indexOf(low)];
    if (bin) bin.count += count;
  }
  return bins;
}
