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

/** Larger primes share red, and are told apart by their labels. */
export function primeColor(prime: number, theme: Theme): Color {
  return prime < 2 ? mix(theme.ink, theme.paper, 0.55) : theme[COLORS[prime] ?? 'red'];
}

/** Ten colours that follow the rainbow, for 1 to 10, and again from 11. */
export function rainbow(number: number, theme: Theme): Color {
  const { purple, blue, teal, green, lime, yellow, orange, red } = theme;
  const indigo = mix(purple, blue, 0.5);
  const magenta = mix(red, purple, 0.5);
  return [purple, indigo, blue, teal, green, lime, yellow, orange, red, magenta][(number - 1) % 10] ?? purple;
}

/** Ones, tens, hundreds and thousands each have their colour, in two dimensions and in three. */
export function placeColor(value: number, theme: Theme): Color {
  if (value < 0) return theme.red;
  return value < 10 ? theme.yellow : value < 100 ? theme.green : value < 1000 ? theme.blue : theme.purple;
}
