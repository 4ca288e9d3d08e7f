// Formats the result of a calculation.
import type Fraction from 'fraction.js';
import { expressionOf } from './exact.ts';
import { chain, type Expr, named, number, op } from './expression.ts';
import { numeral, type Row, symbol } from './notation/notation.ts';
import { writeAscii } from './notation/write-ascii.ts';
import { notationOf, print, terminating } from './print.ts';
import { type Quantity, rationalOf } from './quantity.ts';
import { fractionOf, type Value } from './value.ts';

export const FORMATS = ['fraction', 'decimal', 'mixed'] as const;
export type Format = (typeof FORMATS)[number];

/** Significant digits of a rounded result. A double has a few more, which absorb rounding errors. */
const DIGITS = 10;
/** An exact result with more characters than this does not fit on a pad, and is rounded. */
const MAX_EXACT_CHARS = 64;
const MAX_PERIOD_DIGITS = 6;

/** Writes digits × 10^exponent as a plain number, or in scientific notation if that would need many zeros. */
export function scientific(digits: string, exponent: number): Expr {
  const scaled = (power: number): Expr => {
    const [whole = '', places = ''] = digits.split('.');
    return number(
      fractionOf(10)
        .pow(power - places.length)
        .mul(BigInt(whole + places)),
    );
  };
  const isPlain = exponent > -7 && exponent < Math.max(DIGITS, digits.length - 1);
  const order = exponent < 0 ? op('Negate', number(-exponent)) : number(exponent);
  return isPlain ? scaled(exponent) : op('Multiply', scaled(0), op('Power', number(10), order));
}

/** Rounds to this many significant digits. */
export function toPrecision({ s, n, d }: Fraction, digits: number): Expr {
  if (!n) return number(0);
  const shift = digits + 1 - (String(n).length - String(d).length);
  const leading = String(shift < 0 ? n / (d * 10n ** BigInt(-shift)) : (n * 10n ** BigInt(shift)) / d);
  const kept = String((BigInt(leading.slice(0, digits + 1)) + 5n) / 10n);
  const size = scientific(`${kept[0]}.${kept.slice(1)}`, leading.length - 1 - shift + kept.length - digits);
  return s < 0n ? op('Negate', size) : size;
}

const rounded = (value: number, digits: number): Expr => toPrecision(fractionOf(value), digits);

function roughExpression({ re, im }: Quantity, digits: number): Expr {
  const size = rounded(Math.abs(im), digits);
  const imaginary = print(size) === '1' ? named('i') : op('Multiply', size, named('i'));
  return chain('Add', [
    ...(re ? [rounded(re, digits)] : []),
    ...(im ? [im < 0 ? op('Negate', imaginary) : imaginary] : []),
  ]);
}

function exactDecimal(size: Fraction): Row | undefined {
  const digits = terminating(size);
  if (digits) return [numeral(digits)];
  const [, start, period] = (size.d < 100_000n && /^(.*)\((\d+)\)$/.exec(size.toString())) || [];
  if (!start || !period || period.length > MAX_PERIOD_DIGITS) return undefined;
  return [numeral(start), { type: 'styled', style: 'bar', body: [numeral(period)] }];
}

function exactNotation(quantity: Quantity, format: Format): Row | undefined {
  const ratio = rationalOf(quantity);
  if (!quantity.exact) return undefined;
  if (!ratio || format === 'fraction') {
    const isGaussian = quantity.exact.every(
      ({ root, pi, e, coefficient }) => root * root === 1n && !pi && !e && coefficient.d === 1n,
    );
    return format === 'decimal' && !isGaussian ? undefined : notationOf(expressionOf(quantity.exact));
  }
  const { s, n, d } = ratio;
  const part = notationOf(op('Divide', number(n % d), number(d)));
  const mixed = [...(n > d || d === 1n ? [numeral(String(n / d))] : []), ...(d === 1n ? [] : part)];
  const size = format === 'mixed' ? mixed : exactDecimal(ratio.abs());
  return size && s < 0n ? [symbol('-'), ...size] : size;
}

/** Returns the result to show, and whether that is exact or rounded. */
export function resultOf(quantity: Quantity, format: Format): { notation: Row; isExact: boolean } {
  const notation = exactNotation(quantity, format);
  if (notation && writeAscii(notation).length <= MAX_EXACT_CHARS) return { notation, isExact: true };
  const ratio = rationalOf(quantity);
  if (ratio) return { notation: notationOf(toPrecision(ratio, DIGITS)), isExact: false };
  const inRange = Number.isFinite(quantity.re + quantity.im);
  return {
    notation: notationOf(inRange ? roughExpression(quantity, DIGITS) : expressionOf(quantity.exact ?? [])),
    isExact: !inRange,
  };
}

export function tileValueOf(quantity: Quantity): Value {
  const exact = rationalOf(quantity);
  const text = print(quantity.exact ? expressionOf(quantity.exact) : roughExpression(quantity, 15));
  return {
    text,
    number: quantity.im || !Number.isFinite(quantity.re) ? null : quantity.re,
    ...(exact && { exact }),
  };
}
