// Adds and splits written numbers, keeping the notation in which they were written.
import Fraction from 'fraction.js';
import { styleOf, type WrittenNumber, writeNumber } from '../../math/written-number.ts';
import { sumOf } from '../../tile-kit/exact.ts';

/**
 * Splits a number by place value, so 347.5 gives 300, 40, 7 and 0.5. A fraction stays in one piece, after any
 * wholes.
 */
export function placeValues(written: WrittenNumber): WrittenNumber[] {
  const { over, percent } = styleOf(written);
  const { digits, fraction } = over ? writeNumber(written.value, { over, percent, mixed: true }) : written;
  const [units = '', places = ''] = digits.split('.');
  const scale = new Fraction(written.negative ? -1 : 1, percent ? 100 : 1);
  const parts = [...units, ...places].flatMap((digit, i) => {
    const value = new Fraction(10).pow(units.length - 1 - i).mul(Number(digit));
    return digit === '0' ? [] : writeNumber(value.mul(scale), { percent });
  });
  if (!fraction) return parts;
  return [...parts, writeNumber(scale.mul(BigInt(fraction[0])).div(BigInt(fraction[1])), { over, percent })];
}

export function writtenSum(terms: readonly WrittenNumber[]): WrittenNumber {
  const notations = terms.map(styleOf);
  const denominators = notations.flatMap(({ over }) => over ?? []);
  return writeNumber(sumOf(terms.map(({ value }) => value)), {
    over: denominators.length ? denominators.reduce((a, b) => new Fraction(a).lcm(b).n) : undefined,
    // 1 and 1/2 make 1 1/2, but 3/4 and 3/4 make 6/4.
    mixed: terms.some(({ digits }) => digits),
    percent: terms.every(({ percent }) => percent),
  });
}

/**
 * Returns what one step adds: the unit fraction for a fraction without wholes, 1% for a percentage, and
 * otherwise 1.
 */
export function stepOf({ digits, fraction, percent }: WrittenNumber): Fraction {
  return new Fraction(1n, fraction && !digits ? BigInt(fraction[1]) : 1n).div(percent ? 100 : 1);
}
