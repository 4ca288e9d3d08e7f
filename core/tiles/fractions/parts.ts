// What fraction bars and circles share: equal parts of a whole, some of which are shaded.

import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { choice, flag, integer, number } from '../../document/fields.ts';
import type { Color } from '../../drawing/color.ts';
import type { ColorName, Theme } from '../../drawing/theme.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { evenRhythm, type Rhythm, SOUND_FIELDS } from '../../engine/sound.ts';
import type { Locale, MessageKey } from '../../locales/locale.ts';
import { exactValue, ratio, type Value } from '../../math/value.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import type { Formula } from '../../tile-kit/labels.ts';

export const MAX_PARTS = 1e9;

export const PART_FIELDS = {
  denominator: integer(1, 1, MAX_PARTS),
  count: integer(undefined, 1, MAX_PARTS),
  active: integer(undefined, 0, MAX_PARTS),
  combine: flag(),
  size: number(6, 1, 100),
  labels: choice(['fraction', 'percentage', 'decimal', 'degrees', 'hidden'], 'fraction'),
  ...SOUND_FIELDS,
};

export type PartsTile = Tile<typeof PART_FIELDS>;

export interface Parts {
  denominator: number;
  count: number;
  active: number;
}

export function partsOf(
  { denominator, count = denominator, active = count }: PartsTile,
  warn: (field: string, message: string) => void,
): Parts {
  if (active > count)
    warn('active', `${active} is more than the ${count} parts there are; drawn as ${count}.`);
  return { denominator, count, active: Math.min(active, count) };
}

export type PlacedParts = Placed<PartsTile, Parts>;

export const partsValue = ({ active, denominator }: Parts): Value => exactValue(ratio(active, denominator));

/** A whole is a bar of four beats. Each shaded part is a note, and the others are rests. */
export function partsRhythm({ combine }: PartsTile, { denominator, count, active }: Parts): Rhythm {
  const beats = (4 * count) / denominator;
  return combine ? { beats, lengths: [active, active - count] } : evenRhythm(beats, active, count - active);
}

export function describeParts(key: MessageKey, wholeKey: MessageKey, parts: Parts, locale: Locale): string {
  return locale.t(parts.count === parts.denominator ? wholeKey : key, { ...parts });
}

const COLORS: ColorName[] = ['red', 'orange', 'yellow', 'lime', 'green', 'teal', 'blue', 'purple'];

export function partsColor({ color, denominator }: PartsTile, theme: Theme): Color {
  return color ?? theme[COLORS[(denominator - 1) % COLORS.length] ?? 'red'];
}

/** Marks a rounded number with ≈, because 33.3% is not a third. */
function approximate(text: string, isExact: boolean): Formula {
  return [isExact ? text : `≈${text}`];
}

/** Returns the label for a run of `numerator` parts. */
export function partsFormula({ labels, denominator }: PartsTile, numerator: number, locale: Locale): Formula {
  const share = numerator / denominator;
  const endsWithin = (scale: number): boolean => (numerator * scale) % denominator === 0;
  switch (labels) {
    case 'fraction':
      return denominator === 1
        ? [locale.number(numerator)]
        : [[locale.number(numerator), locale.number(denominator)]];
    case 'percentage':
      return approximate(locale.percent(share, endsWithin(10_000) ? 2 : 1), endsWithin(10_000));
    case 'decimal':
      return approximate(locale.number(share, endsWithin(10_000) ? 4 : 3), endsWithin(10_000));
    case 'degrees':
      return approximate(`${locale.number(share * 360, 1)}°`, endsWithin(3600));
    case 'hidden':
      return [];
  }
}

export function withCount({ count, active }: Parts, wanted: number, maxCount: number): Fields {
  const next = clamp(Math.round(wanted), 1, maxCount);
  return { count: next, active: active === count ? next : Math.min(active, next) };
}

export const withActive = ({ count }: Parts, wanted: number): Fields => ({
  active: clamp(Math.round(wanted), 0, count),
});

export function labelsAction(...values: PartsTile['labels'][]): Action<PlacedParts> {
  const options = values.map((value) => ({ value, label: `labels.${value}` as const }));
  return fieldAction('labels', {
    id: 'labels',
    label: 'action.labels',
    menu: true,
    input: { type: 'choice', options },
  });
}
