import { bisectRight, cumsum } from 'd3-array';
import { significant } from './cells.ts';

/** A value, and how often it occurs. */
export type Tally = readonly [value: number, count: number];

export interface Summary {
  count: number;
  min: number;
  q1: number;
  median: number;
  q3: number;
  max: number;
  /** The ends of the whiskers: the furthest values within 1.5 interquartile ranges of the box. */
  whiskers: [low: number, high: number];
  /** The distinct values beyond the whiskers. */
  outliers: number[];
}

/** The quartiles are the medians of the two halves. With an odd count, the middle value is in neither half. */
export function summaryOf(tallies: readonly Tally[]): Summary | undefined {
  const sorted = tallies.filter(([, count]) => count > 0).sort(([a], [b]) => a - b);
  const ends = cumsum(sorted, ([, count]) => count);
  const count = ends.at(-1);
  if (!count) return undefined;
  const nth = (index: number): number => sorted[bisectRight(ends, index)]?.[0] ?? 0;
  const medianOf = (start: number, length: number): number =>
    significant(nth(start + Math.floor((length - 1) / 2)) / 2 + nth(start + Math.floor(length / 2)) / 2);
  const half = Math.max(1, Math.floor(count / 2));
  const q1 = medianOf(0, half);
  const q3 = medianOf(count - half, half);
  const low = significant(q1 - 1.5 * (q3 - q1));
  const high = significant(q3 + 1.5 * (q3 - q1));
  const isInside = (value: number): boolean => significant(value) >= low && significant(value) <= high;
  const values = [...new Set(sorted.map(([value]) => value))];
  return {
    count,
    min: nth(0),
    q1,
    median: medianOf(0, count),
    q3,
    max: nth(count - 1),
    whiskers: [Math.min(q1, values.find(isInside) ?? q1), Math.max(q3, values.findLast(isInside) ?? q3)],
    outliers: values.filter((value) => !isInside(value)),
  };
}
