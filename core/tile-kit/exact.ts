// Documents store plain numbers, and tiles count exactly. These go from one to the other without loss.
import Fraction from 'fraction.js';
import type { Edit } from '../engine/edit.ts';
import { fractionOf } from '../math/value.ts';

/** The largest size of a stored number. */
export const LARGEST = 1e15;
const LARGEST_DENOMINATOR = 1e6;

export const sumOf = (values: readonly Fraction[]): Fraction =>
  values.reduce((sum, value) => sum.add(value), new Fraction(0));

/** What a stored number stands for: 0.1 is a tenth, and 0.3333333333333333 is a third. */
export function exactOf(value: number): Fraction {
  const size = Math.abs(value);
  if (Number(size.toPrecision(13)) === size) return fractionOf(value);
  // The convergents of its continued fraction.
  let rest = size;
  let n = Math.floor(size);
  let d = 1;
  let lastN = 1;
  let lastD = 0;
  while (d <= LARGEST_DENOMINATOR && Number.isSafeInteger(n)) {
    if (n / d === size) return new Fraction(BigInt(Math.sign(value) * n), BigInt(d));
    rest = 1 / (rest % 1);
    [n, d, lastN, lastD] = [Math.floor(rest) * n + lastN, Math.floor(rest) * d + lastD, n, d];
  }
  return fractionOf(value);
}

/** Refuses a result that is too large for its field. */
export function within(edit: Edit, value: number, limit: number): number {
  if (Math.abs(value) > limit) edit.refuse(edit.env.locale.t('number.tooLarge', { limit }));
  return value;
}

/** The number to store for a value. Refuses one that would not read back the same. */
export function storable(edit: Edit, value: Fraction): number {
  const stored = within(edit, value.valueOf() + 0, LARGEST);
  if (!exactOf(stored).equals(value)) edit.refuse(edit.env.locale.t('number.tooFine'));
  return stored;
}
