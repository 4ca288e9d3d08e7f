import { type Color, mix } from '../drawing/color.ts';
import type { ColorName, Theme } from '../drawing/theme.ts';

const COLORS: Record<number, ColorName> = {
  2: 'yellow',
  3: 'green',
  5: 'blue',
  7: 'purple',
  11: 'teal',
  13: 'lime',
};

/** Returns the colour of a prime. Primes above 13 are all red, and are told apart by their labels. */
export function primeColor(prime: number, theme: Theme): Color {
  return prime < 2 ? mix(theme.ink, theme.paper, 0.55) : theme[COLORS[prime] ?? 'red'];
}

/** Returns the colour of a counting number. Ten colours follow the rainbow from 1 to 10, and repeat from 11. */
export function numberColor(number: number, theme: Theme): Color {
  const { purple, blue, teal, green, lime, yellow, orange, red } = theme;
  const indigo = mix(purple, blue, 0.5);
  const magenta = mix(red, purple, 0.5);
  return [purple, indigo, blue, teal, green, lime, yellow, orange, red, magenta][(number - 1) % 10] ?? purple;
}

/** Returns the colour for ones, tens, hundreds or thousands, which flat tiles and cubes share. */
export function placeColor(value: number, theme: Theme): Color {
  if (value < 0) return theme.red;
  return value < 10 ? theme.yellow : value < 100 ? theme.green : value < 1000 ? theme.blue : theme.purple;
}
