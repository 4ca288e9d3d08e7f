// The colours of a spinner's sectors and of a chart's series. They match, unless a `colors` field overrides
// them.

import { type Color, mix } from '../drawing/color.ts';
import type { ColorName, Theme } from '../drawing/theme.ts';
import type { Handle } from '../engine/handle.ts';
import type { Point } from '../geometry/point.ts';
import type { Locale } from '../locales/locale.ts';

export type ChosenColors = readonly (Color | undefined)[];

const defaultColors = ({ blue, red, green, yellow, purple, teal, orange, lime }: Theme): Color[] => [
  blue,
  red,
  green,
  yellow,
  purple,
  teal,
  orange,
  lime,
];

/** Returns the colour of a series. The eight default colours repeat, first lighter and then darker. */
export function seriesColor(chosen: ChosenColors, index: number, theme: Theme): Color {
  const usual = defaultColors(theme)[index % 8] ?? theme.blue;
  const round = Math.floor(index / 8) % 3;
  return chosen[index] ?? (round ? mix(usual, round === 1 ? '#ffffff' : '#000000', 0.4) : usual);
}

/** Returns a handle that changes one entry of `colors` to the next default colour. */
export function recolorHandle(
  chosen: ChosenColors,
  index: number,
  { name, at }: { name: string; at: Point },
  { theme, locale }: { theme: Theme; locale: Locale },
): Handle {
  const cycle = defaultColors(theme);
  const stepped = (by: number): { colors: string } => {
    const next = cycle.at((cycle.indexOf(seriesColor(chosen, index, theme)) + by) % cycle.length);
    const length = Math.max(chosen.length, index + 1);
    return { colors: Array.from({ length }, (_, i) => (i === index ? next : chosen[i])).join() };
  };
  return {
    id: `color-${index + 1}`,
    label: locale.t('handle.recolor', { name }),
    at,
    keepsOutline: true,
    step: stepped,
    press: (edit, { id }) => edit.update(id, stepped(1)),
  };
}

const RAINBOW: ColorName[] = ['red', 'orange', 'yellow', 'lime', 'green', 'teal', 'blue', 'purple'];

export const rainbowColorName = (index: number): ColorName => RAINBOW[index % RAINBOW.length] as ColorName;
