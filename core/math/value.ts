import Fraction from 'fraction.js';

/** What a tile is worth. */
export interface Value {
  /** Exact ASCII-Math, the same in every locale: `2/3`, `2x+1`. */
  text: string;
  number: number | null;
  /** Present when the value is rational. */
  exact?: Fraction;
  /** Present when the value is a polynomial with an unknown in it. */
  terms?: Terms;
  /** Marks a factor, such as a prime factor circle. The total of several factors is their product. */
  multiplies?: boolean;
  /** Marks a number that is multiplied in a selection's total, but is added on a balance and in a drop zone. */
  isFactor?: boolean;
  /** The sign of the value's currency. Amounts in different currencies have no total. */
  money?: string;
}

/**
 * The coefficients of a polynomial in x and y, keyed by their sorted factors: `xx`, `xy`, `x`, and an empty
 * key for the constant.
 */
export type Terms = Readonly<Record<string, Fraction>>;

/** Returns the decimal that a number is written as, so that 0.1 is one tenth and not the nearest double. */
export function fractionOf(value: number): Fraction {
  const [mantissa = '0', exponent = '0'] = String(value).split('e');
  const [whole = '0', decimals = ''] = mantissa.split('.');
  const shift = Number(exponent) - decimals.length;
  const power = 10n ** BigInt(Math.abs(shift));
  const digits = BigInt(whole + decimals);
  return shift < 0 ? new Fraction(digits, power) : new Fraction(digits * power, 1n);
}

export function ratio(numerator: number, denominator: number): Fraction {
  return fractionOf(numerator).div(fractionOf(denominator));
}

export function exactValue(value: Fraction | number): Value {
  const exact = typeof value === 'number' ? fractionOf(value) : value;
  return { text: exact.toFraction(), number: exact.valueOf() + 0, exact };
}

export function termsOf({ terms, exact }: Value): Terms | undefined {
  return terms ?? (exact && { '': exact });
}

export function addTerms(polynomials: readonly Terms[]): Terms {
  const sum: Record<string, Fraction> = {};
  for (const terms of polynomials) {
    for (const [factors, coefficient] of Object.entries(terms))
      sum[factors] = sum[factors]?.add(coefficient) ?? coefficient;
  }
  return sum;
}

/** The value's text has the highest powers first: `x^2+5x+6`. */
export function polynomialValue(given: Terms): Value {
  const terms = Object.entries(given)
    .filter(([, coefficient]) => coefficient.n)
    .sort(([a], [b]) => b.length - a.length || (a < b ? -1 : 1));
  if (!terms[0]?.[0]) return exactValue(given[''] ?? 0);
  const text = terms.map(([factors, { s, n, d }]) => {
    const powers = factors.replace(/(.)\1+/g, (run, letter) => `${letter}^${run.length}`);
    return `${s < 0n ? '-' : '+'}${n === 1n && factors ? '' : n}${powers}${d === 1n ? '' : `/${d}`}`;
  });
  return { text: text.join('').replace(/^\+/, ''), number: null, terms: Object.fromEntries(terms) };
}

/** More factors than this would make a number too long to read. */
const MAX_FACTORS = 100;

function product(factors: readonly Value[]): Value | undefined {
  if (factors.length > MAX_FACTORS) return undefined;
  return {
    ...exactValue(factors.reduce((all, { exact }) => all.mul(exact ?? 1), new Fraction(1))),
    multiplies: true,
  };
}

/** Returns the sum of the values that are present, or `undefined` if there are none or they cannot be added. */
export function total(values: readonly (Value | undefined)[]): Value | undefined {
  const present = values.filter((value) => !!value);
  if (present.length && present.every((value) => value.multiplies)) return product(present);
  const polynomials = present.map(termsOf);
  const [money, otherMoney] = new Set(present.flatMap((value) => value.money ?? []));
  if (!polynomials.length || otherMoney || !polynomials.every((terms) => !!terms)) return undefined;
  const sum = polynomialValue(addTerms(polynomials));
  return money && present.every((value) => value.money) ? { ...sum, money } : sum;
}

/**
 * Writes an amount with at least two decimal places. Where decimals have a comma, the sign follows the
 * amount.
 */
function moneyLabel(amount: Fraction, sign: string, decimalMark: string): string {
  const [units, places = ''] = amount.abs().round(6).toString().split('.');
  const digits = units + decimalMark + places.padEnd(2, '0');
  return (amount.s < 0n ? '−' : '') + (decimalMark === ',' ? `${digits}\u00a0${sign}` : sign + digits);
}

/** Writes a value as one line to show or read out: `x² + 5x − 6`. */
export function valueLabel({ text, exact, money }: Value, decimalMark = '.'): string {
  if (money && exact) return moneyLabel(exact, money, decimalMark);
  return text
    .replace(/\^(\d+)/g, (_, power: string) =>
      power.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit))),
    )
    .replace(/(?<=[^(])[-+]/g, ' $& ')
    .replace(/[-*.]|pi|sqrt/g, (sign) => ({ '-': '−', '*': '×', pi: 'π', sqrt: '√' })[sign] ?? decimalMark);
}
