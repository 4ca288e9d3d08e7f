import { mean, sum } from 'd3-array';
import type { Point } from '../geometry/point.ts';
import type { Locale } from '../locales/locale.ts';
import { numberText } from './cells.ts';

export interface Fit {
  slope: number;
  intercept: number;
}

/** A term that is this small beside the data is a rounding error. */
const RELATIVE_TOLERANCE = 1e-12;

/** Returns the least-squares line of y on x, or `undefined` unless there are two different values of x. */
export function bestFit(points: readonly Point[]): Fit | undefined {
  if (points.every(({ x }) => x === points[0]?.x)) return undefined;
  const meanX = mean(points, ({ x }) => x) ?? 0;
  const meanY = mean(points, ({ y }) => y) ?? 0;
  const spread = sum(points, ({ x }) => (x - meanX) ** 2);
  const noise = RELATIVE_TOLERANCE * (mean(points, ({ y }) => Math.abs(y)) ?? 0);
  const computed = sum(points, ({ x, y }) => (x - meanX) * (y - meanY)) / spread;
  const slope = Math.abs(computed) * Math.sqrt(spread) < noise ? 0 : computed;
  const intercept = meanY - slope * meanX;
  if (!Number.isFinite(slope + intercept)) return undefined;
  return { slope, intercept: Math.abs(intercept) < noise ? 0 : intercept };
}

/** Writes the line's equation. Its numbers have four significant digits, and `≈` shows that they were rounded. */
export function fitText({ slope, intercept }: Fit, locale: Locale): string {
  const rounded = (value: number, digits = 4): number => Number(value.toPrecision(digits));
  const isExact = [slope, intercept].every((value) => rounded(value) === rounded(value, 11));
  const size = (value: number): string => numberText(Math.abs(rounded(value)), locale);
  const term = slope ? `${slope < 0 ? '−' : ''}${size(slope) === '1' ? '' : size(slope)}x` : '';
  const constant = term
    ? intercept && ` ${intercept < 0 ? '−' : '+'} ${size(intercept)}`
    : numberText(rounded(intercept), locale);
  return `y ${isExact ? '=' : '≈'} ${term}${constant || ''}`;
}
