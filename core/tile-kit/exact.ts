// Documents store plain numbers, but tiles calculate with exact fractions. These functions convert between
// the two without loss.
import Fraction from 'fraction.js';
import type { Edit } from '../engine/edit.ts';
import { fractionOf } from '../math/value.ts';

/** The largest absolute value of a stored number. */
export const MAX_STORED_NUMBER = 1e15;
const MAX_DENOMINATOR = 1e6;

export const sumOf = (values: readonly Fraction[]): Fraction =>
  values.reduce((sum, value) => sum.add(value), new Fraction(0));

/** Returns the fraction that a stored number stands for: 0.1 is a tenth, and 0.3333333333333333 is a third. */
export function exactOf(value: number): Fraction {
  const size = Math.abs(value);
  if (Number(size.toPrecision(13)) === size) return fractionOf(value);
  // Try the convergents of the number's continued fraction, until one rounds to the same double.
  let rest = size;
  let n = Math.floor(size);
  let d = 1;
  let lastN = 1;
  let lastD = 0;
  while (d <= MAX_DENOMINATOR && Number.isSafeInteger(n)) {
    if (n / d === size) return new Fraction(BigInt(Math.sign(value) * n), BigInt(d));
    rest = 1 / (rest % 1);
    const term = Math.floor(rest);
    const nextN = term * n + lastN;
    const nextD = term * d + lastD;
    lastN = n;
    lastD = d;
    n = nextN;
    d = nextD;
  }
  return fractionOf(value);
}

/** Returns the value, or refuses the edit if its absolute value is above the limit. */
export function withinLimit(edit: Edit, value: number, limit: number): number {
  if (Math.abs(value) > limit) edit.refuse(edit.env.locale.t('number.tooLarge', { limit }));
  return value;
}

/**
 * Returns the number to store for a fraction, or refuses the edit if it would not read back as that fraction.
 */
export function storable(edit: Edit, value: Fraction): number {
  const stored = withinLimit(edit, value.valueOf() + 0, MAX_STORED_NUMBER);
  if (!exactOf(stored).equals(value)) edit.refuse(edit.env.locale.t('number.tooFine'));
  return stored;
}
