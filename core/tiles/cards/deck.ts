// Reads and writes the `cards` field. For example, `as:thf` is the ace of spades under a face-down ten of
// hearts.
import type { Locale } from '../../locales/locale.ts';

const RANKS = 'a23456789tjqk';
export const SUITS = { s: 'spades', h: 'hearts', d: 'diamonds', c: 'clubs' } as const;
export type Suit = keyof typeof SUITS;
export const MAX_CARDS = 1000;
const JOKER = 'jk';

export interface Card {
  /** The rank, from 1 for the ace to 13 for the king. A joker has rank 0. */
  rank: number;
  suit: Suit;
  isDown: boolean;
}

/** The cards of a stack, from the bottom up. */
export type Stack = readonly Card[];

export function readCard(text: string): Card | undefined {
  const code = text.trim().toLowerCase().replace(/^10/, 't').replace(/^1/, 'a');
  const [, face, down] = /^([a2-9tjqk][shdc]|jk)(f?)$/.exec(code) ?? [];
  if (!face) return undefined;
  if (face === JOKER) return { rank: 0, suit: 'h', isDown: !!down };
  return { rank: RANKS.indexOf(face.charAt(0)) + 1, suit: face.charAt(1) as Suit, isDown: !!down };
}

export const writeStack = (stack: Stack): string =>
  stack
    .map(({ rank, suit, isDown }) => (rank ? RANKS.charAt(rank - 1) + suit : JOKER) + (isDown ? 'f' : ''))
    .join(':');

export const wholeSuit = (suit: Suit, isDown: boolean): Card[] =>
  [...RANKS].map((_, index) => ({ rank: index + 1, suit, isDown }));

export function nameOf({ rank, suit }: Card, { t, number }: Locale): string {
  if (!rank) return t('card.joker');
  const word = ({ 1: 'ace', 11: 'jack', 12: 'queen', 13: 'king' } as const)[rank as 1];
  return t('card.name', { rank: word ? t(`card.${word}`) : number(rank), suit: t(`card.${SUITS[suit]}`) });
}

/** Returns the letter or number that is printed in the card's corners. */
export function cornerIndexOf({ rank }: Card, { t, number }: Locale): string {
  return t('card.indices').split(' ')[[1, 11, 12, 13].indexOf(rank)] ?? number(rank);
}

/** Returns the cards in a Fisher–Yates shuffle, so every order is equally likely. */
export function shuffled(stack: Stack, random: () => number): Card[] {
  const cards = [...stack];
  for (let last = cards.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [cards[last], cards[other]] = [cards[other] as Card, cards[last] as Card];
  }
  return cards;
}
