// Reads units such as `cm²`, `km/h` and `metres per second`, and converts between them exactly.

import Fraction from 'fraction.js';
import { type Expr, number, op } from '../expression.ts';
import { CURRENCIES_WITH_CENTS, PREFIXES, UNITS, type UnitDefinition } from './unit-table.ts';

export interface Unit {
  /** The unit as it was written. */
  text: string;
  /** The size in base units. */
  size: Fraction;
  /** The value in base units of the scale's zero. It is not 0 only for temperatures. */
  zero: Fraction;
  /** The base units with their exponents, in a fixed order. */
  dimension: string;
}

interface Factor {
  definition: UnitDefinition;
  size: Fraction;
  exponent: number;
}

interface Entry {
  definition: UnitDefinition;
  size: Fraction;
  symbols: string[];
  names: RegExp | undefined;
}

const MAX_FACTORS = 4;
const MAX_NAME_LENGTH = 20;
const EXPONENT = /^(?:\^\((-?[1-4])\)|(?:\^|(?=-|\d$))(-?[1-4])|(⁻?[¹²³⁴]))/;
const CURRENCY = /^(?:\p{Sc}|R\$|Rp|CHF|cent)1$/u;

const wordsOf = (text: string): string[] => text.split(' ').filter(Boolean);
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'u');

let entries: Entry[] | undefined;

/** Lists every unit with each of its prefixes. The list is made when it is first needed. */
function allEntries(): Entry[] {
  entries ??= UNITS.flatMap((definition): Entry[] => {
    const { names, prefixes = '' } = definition;
    const size = new Fraction(definition.size);
    const symbols = wordsOf(definition.symbols);
    const prefixed = [...prefixes].flatMap((key) => {
      const prefix = PREFIXES[key];
      if (!prefix) return [];
      return {
        definition,
        size: size.mul(prefix.size),
        symbols: wordsOf(prefix.symbols).flatMap((start) => symbols.map((symbol) => start + symbol)),
        names: whole(`(?:${prefix.names})(?:${names})`),
      };
    });
    return [{ definition, size, symbols, names: names ? whole(names) : undefined }, ...prefixed];
  });
  return entries;
}

let bySymbol: Map<string, Entry> | undefined;

function entryFor(name: string, anyCase: boolean): Entry | undefined {
  if (!bySymbol) {
    // A later entry replaces an earlier one, so exact symbols come last.
    const symbols = allEntries().flatMap((entry) => entry.symbols.map((symbol) => ({ symbol, entry })));
    const folded = symbols
      .toReversed()
      .map(({ symbol, entry }) => [`~${symbol.toLowerCase()}`, entry] as const);
    bySymbol = new Map([...folded, ...symbols.map(({ symbol, entry }) => [symbol, entry] as const)]);
  }
  const lower = name.toLowerCase();
  const symbol = bySymbol.get(name) ?? (anyCase || name.length > 1 ? bySymbol.get(`~${lower}`) : undefined);
  if (symbol) return symbol;
  if (/^\p{Sc}$/u.test(name)) {
    const definition = { size: '1', dimension: name, symbols: name };
    return { definition, size: new Fraction(1), symbols: [name], names: undefined };
  }
  return /^[a-z]$|[^\p{L}°]/u.test(lower) ? undefined : allEntries().find(({ names }) => names?.test(lower));
}

/** Reads units that are multiplied. They may stand together with no sign only if `mayAdjoin` is set. */
function factorsIn(
  text: string,
  anyCase: boolean,
  mayAdjoin: boolean,
  room = MAX_FACTORS,
): Factor[] | undefined {
  if (!text) return [];
  const letters = /^[\p{L}\p{Sc}°]*/u.exec(text)?.[0] ?? '';
  if (!room || letters.length > MAX_NAME_LENGTH) return undefined;
  const shortest = mayAdjoin ? 1 : Math.max(1, letters.length);
  for (let length = letters.length; length >= shortest; length--) {
    const name = letters.slice(0, length);
    const [power = '', ...spellings] = EXPONENT.exec(text.slice(length)) ?? [];
    const exponent = Number(spellings.join('').normalize('NFKC').replace('−', '-') || 1);
    // `ms⁻¹` is metres per second, and not a frequency.
    const entry = name === 'ms' && exponent < 0 ? undefined : entryFor(name, anyCase);
    const rest = text.slice(length + power.length).replace(/^[*·⋅](?=.)/, '');
    const others = entry && factorsIn(rest, anyCase, mayAdjoin, room - 1);
    if (entry && others) return [{ definition: entry.definition, size: entry.size, exponent }, ...others];
  }
  return undefined;
}

function dimensionOf(factors: readonly Factor[]): string {
  const exponents = new Map<string, number>();
  for (const { definition, exponent } of factors) {
    for (const part of wordsOf(definition.dimension)) {
      const [, base = '', power] = /^(.+?)(-?\d)?$/.exec(part) ?? [];
      exponents.set(base, (exponents.get(base) ?? 0) + exponent * Number(power ?? 1));
    }
  }
  const present = [...exponents].filter(([, exponent]) => exponent);
  return present
    .map((pair) => pair.join(''))
    .sort()
    .join(' ');
}

/** Rewrites `square metres` and `metres per second` with signs, and drops spaces, which a maths field does not keep. */
function withSigns(text: string): string {
  return text
    .replace(/ (?:per|pro|par|por) /gi, '/')
    .replace(/[ .]/g, '')
    .replace(/^(?:square|sq|quadrat|кв|平方|제곱)(\p{L}+)/iu, '$1²')
    .replace(/^(?:cubic|kubik|куб|立方|세제곱)(\p{L}+)/iu, '$1³')
    .replace(/squared$/i, '²')
    .replace(/cubed$/i, '³');
}

/** Reads a unit. Without `anyCase`, a single letter must have the case of its symbol, so `a` is no ampere. */
export function readUnit(text: string, anyCase: boolean): Unit | undefined {
  const compact = withSigns(text);
  const isCompound = /[-/⁻]/.test(compact);
  const factors: Factor[] = [];
  for (const [index, part] of compact.split('/').entries()) {
    const found = part ? factorsIn(part.replace(/^\((.+)\)$/, '$1'), anyCase, isCompound) : undefined;
    if (!found) return undefined;
    factors.push(...found.map((factor) => (index ? { ...factor, exponent: -factor.exponent } : factor)));
  }
  const size = factors.reduce((all, factor) => all.mul(factor.size.pow(factor.exponent)), new Fraction(1));
  const zero = new Fraction((factors.length === 1 && factors[0]?.definition.zero) || 0);
  return { text: text.trim(), size, zero, dimension: dimensionOf(factors) };
}

export const isMoney = ({ dimension }: Unit): boolean => CURRENCY.test(dimension);

export function areConvertible(a: Unit, b: Unit): boolean {
  const isCentOf = (cent: Unit, other: Unit): boolean =>
    cent.dimension === 'cent1' && CURRENCIES_WITH_CENTS.some((sign) => other.dimension === `${sign}1`);
  return a.dimension === b.dimension || isCentOf(a, b) || isCentOf(b, a);
}

/** Returns the unit of the bare number that may follow a unit, as in `1 h 30`, `5 ft 3`, `1 m 50` and `12 € 50`. */
export function subunitOf(unit: Unit, digits: number): Unit | undefined {
  const is = (text: string): boolean => areSameUnit(unit, readUnit(text, false) as Unit);
  if (is('h')) return readUnit('min', false);
  if (is('ft')) return readUnit('in', false);
  const hasHundredths = is('m') || (isMoney(unit) && unit.size.equals(1));
  return hasHundredths && digits === 2 ? { ...unit, text: '', size: unit.size.div(100) } : undefined;
}

export const areSameUnit = (a: Unit, b: Unit): boolean =>
  areConvertible(a, b) && a.size.equals(b.size) && a.zero.equals(b.zero);

/** Converts the size of a step, such as a tolerance, which does not depend on where a scale has its zero. */
export function scaled(amount: Expr, from: Unit, to: Unit): Expr {
  return from.size.equals(to.size) ? amount : op('Multiply', amount, number(from.size.div(to.size)));
}

export function converted(amount: Expr, from: Unit, to: Unit): Expr {
  const shift = from.zero.sub(to.zero).div(to.size);
  return shift.equals(0) ? scaled(amount, from, to) : op('Add', scaled(amount, from, to), number(shift));
}
