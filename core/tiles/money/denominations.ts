// The coins and notes of each currency. Only their sizes, metals and main colours follow real money.
import type { Color } from '../../drawing/color.ts';

export const CODES = ['USD', 'EUR', 'GBP', 'CAD'] as const;
export type Code = (typeof CODES)[number];

export interface Denomination {
  cents: number;
  color: Color;
  /** The radius of a coin in px. A note has none. */
  radius?: number;
  /** The number of sides of a coin that is not round. */
  sides?: number;
  /** The colour of the centre of a bimetallic coin. */
  core?: Color;
}

interface Currency {
  symbol: string;
  /** The symbol to use in a total, where the two kinds of dollar must differ. */
  sign: string;
  centSymbol: string;
  /** The coins and notes, in increasing order of value. */
  denominations: readonly Denomination[];
}

const COPPER = '#e09a6b';
const SILVER = '#cfd3da';
const GOLD = '#ecc55a';
const PX_PER_MM = 2.5;

const coin = (cents: number, mm: number, color: Color, more: Partial<Denomination> = {}): Denomination => ({
  cents,
  color,
  radius: Math.round((mm * PX_PER_MM) / 2),
  ...more,
});

const notes = (colors: Record<number, Color>): Denomination[] =>
  Object.entries(colors).map(([units, color]) => ({ cents: Number(units) * 100, color }));

const DOLLAR_CENTS = [coin(1, 19, COPPER), coin(5, 21, SILVER), coin(10, 18, SILVER), coin(25, 24, SILVER)];

export const CURRENCIES: Record<Code, Currency> = {
  USD: {
    symbol: '$',
    sign: '$',
    centSymbol: '¢',
    denominations: [
      ...DOLLAR_CENTS,
      ...notes({ 1: '#8fbf8a', 5: '#b3a5cc', 10: '#e6b877', 20: '#6fbf9b', 50: '#dba3ad', 100: '#8db9d6' }),
    ],
  },
  EUR: {
    symbol: '€',
    sign: '€',
    centSymbol: 'c',
    denominations: [
      coin(1, 16, COPPER),
      coin(2, 19, COPPER),
      coin(5, 21, COPPER),
      coin(10, 20, GOLD),
      coin(20, 22, GOLD),
      coin(50, 24, GOLD),
      coin(100, 23, GOLD, { core: SILVER }),
      coin(200, 26, SILVER, { core: GOLD }),
      ...notes({ 5: '#a9b8b0', 10: '#e8908a', 20: '#86b0e3', 50: '#f2ad68', 100: '#86c78b', 200: '#e3cd6d' }),
    ],
  },
  GBP: {
    symbol: '£',
    sign: '£',
    centSymbol: 'p',
    denominations: [
      coin(1, 20, COPPER),
      coin(2, 26, COPPER),
      coin(5, 18, SILVER),
      coin(10, 24, SILVER),
      coin(20, 22, SILVER, { sides: 7 }),
      coin(50, 28, SILVER, { sides: 7 }),
      coin(100, 23, GOLD, { sides: 12, core: SILVER }),
      coin(200, 28, GOLD, { core: SILVER }),
      ...notes({ 5: '#74c7c7', 10: '#eba671', 20: '#b499d6', 50: '#e68a93' }),
    ],
  },
  CAD: {
    symbol: '$',
    sign: 'CA$',
    centSymbol: '¢',
    denominations: [
      ...DOLLAR_CENTS,
      coin(100, 26, GOLD, { sides: 11 }),
      coin(200, 28, SILVER, { core: GOLD }),
      ...notes({ 5: '#80b3e6', 10: '#b499d6', 20: '#86c78b', 50: '#e68a93', 100: '#cfa878' }),
    ],
  },
};

export type Change = [denomination: Denomination, count: number][];

/**
 * Returns the fewest coins and notes that make an amount, largest first, using only those worth less than
 * `below`.
 */
export function changeFor(code: Code, cents: number, below = Infinity): Change {
  let left = cents;
  return CURRENCIES[code].denominations.toReversed().flatMap((denomination): Change => {
    const count = denomination.cents < below ? Math.floor(left / denomination.cents) : 0;
    left -= count * denomination.cents;
    return count > 0 ? [[denomination, count]] : [];
  });
}
