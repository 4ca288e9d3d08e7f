import Fraction from 'fraction.js';
import type { Locale } from '../../locales/locale.ts';
import { exactValue, type Value } from '../../math/value.ts';
import { writeNumber } from '../../math/written-number.ts';
import { formulaText, writtenFormula } from '../../tile-kit/labels.ts';

/**
 * Returns the number with these digits, highest place first. A digit may be negative, or larger than the
 * base.
 */
export function valueOfDigits(digits: readonly number[], base: number): Value {
  return exactValue(new Fraction(digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n)));
}

/** Writes a value with all its digits, however many there are. */
export const inFull = ({ exact = new Fraction(0) }: Value, locale: Locale): string =>
  formulaText(writtenFormula(writeNumber(exact), locale));

export const placeName = (place: number, base: number, locale: Locale): string =>
  inFull(exactValue(new Fraction(BigInt(base) ** BigInt(place))), locale);
