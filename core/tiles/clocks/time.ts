// Converts between a clock's fields and the positions of its hands.

import type { Fields } from '../../base/json.ts';
import { choice, flag, number } from '../../document/fields.ts';
import type { Tile } from '../../engine/context.ts';
import { tidy } from '../../geometry/point.ts';

export const KINDS = ['geared', 'free', 'live'] as const;
export const READOUTS = ['12h', '24h', 'hidden'] as const;

export const CLOCK_FIELDS = {
  clock: choice(KINDS, 'geared'),
  h: number(0, -1e6, 1e6),
  m: number(0, -1e6, 1e6),
  s: number(0, -1e9, 1e9),
  ms: number(0),
  showSeconds: flag(),
  readout: choice(READOUTS, '12h'),
};
export type ClockTile = Tile<typeof CLOCK_FIELDS>;

export type Hand = 'h' | 'm' | 's';
/** Where each hand points, in its own unit: 0 up to 24 for the hour, and 0 up to 60 for the others. */
export type Hands = Record<Hand, number>;

const SECONDS_PER_DAY = 86_400;
const SECONDS_PER_UNIT: Hands = { h: 3600, m: 60, s: 1 };
const RANGE: Hands = { h: 24, m: 60, s: 60 };
export const DEGREES_PER_UNIT: Hands = { h: 30, m: 6, s: 6 };

const wrapped = (value: number, range: number): number => tidy(((value % range) + range) % range) % range;

function gearedHands(seconds: number): Hands {
  const time = wrapped(seconds, SECONDS_PER_DAY);
  return { h: time / 3600, m: (time % 3600) / 60, s: time % 60 };
}

/** Returns the whole hours, minutes and seconds that the hands have passed. */
export const wholeUnits = ({ h, m, s }: Hands): Hands => ({
  h: Math.floor(h),
  m: Math.floor(m),
  s: Math.floor(s),
});

/**
 * Returns where the hands point. `now` is in ms since 1970. Without it, as in a thumbnail, a live clock shows
 * its stored time.
 */
export function handsOf({ clock, h, m, s, ms }: ClockTile, now: number | undefined): Hands {
  if (clock === 'live' && now !== undefined) {
    const date = new Date(now);
    return gearedHands(date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds());
  }
  if (clock !== 'free') return gearedHands(h * 3600 + m * 60 + s + ms / 1000);
  const added = gearedHands(ms / 1000);
  return { h: wrapped(h + added.h, 24), m: wrapped(m + added.m, 60), s: wrapped(s + added.s, 60) };
}

export const timeFields = (seconds: number): Fields => ({
  ...wholeUnits(gearedHands(Math.round(seconds))),
  ms: undefined,
});

/**
 * Returns the fields after one hand has been turned clockwise. `by` is in that hand's unit: hours, minutes or
 * seconds.
 */
export function fieldsAfterTurn({ clock }: ClockTile, hands: Hands, hand: Hand, by: number): Fields {
  if (clock === 'free') {
    // A free hour hand stops at every quarter of an hour, so that a learner can place it between two numbers.
    const stops = hand === 'h' ? 4 : 1;
    const to = wrapped(Math.round((hands[hand] + by) * stops) / stops, RANGE[hand]);
    return { ...hands, [hand]: to, ms: undefined };
  }
  const stop = { h: 300, m: 60, s: 1 }[hand];
  return timeFields(Math.round((hands.h * 3600 + by * SECONDS_PER_UNIT[hand]) / stop) * stop);
}

export function digitalTime(hands: Hands, { readout, showSeconds }: ClockTile): string {
  const { h, m, s } = wholeUnits(hands);
  const padded = (value: number): string => String(value).padStart(2, '0');
  return [readout === '24h' ? padded(h) : h % 12 || 12, padded(m), ...(showSeconds ? [padded(s)] : [])].join(
    ':',
  );
}

/**
 * Returns the seconds since midnight for a typed time, such as `7`, `7:05`, `7.05 pm`, `19h05`, `0705` or
 * `7:05:30`.
 */
export function readTime(text: string): number | undefined {
  const pattern = /^(\d{1,2}?)(?:[:.,h ]? ?(\d\d)(?:[:.](\d\d))?)? ?(?:h|([ap])\.? ?m?\.?)?$/;
  const [, hours, m = '0', s = '0', half] = pattern.exec(text.normalize('NFKC').trim().toLowerCase()) ?? [];
  const h = Number(hours);
  if (!(h <= (half ? 12 : 24)) || Number(m) > 59 || Number(s) > 59) return undefined;
  return (half ? (h % 12) + (half === 'p' ? 12 : 0) : h % 24) * 3600 + Number(m) * 60 + Number(s);
}
