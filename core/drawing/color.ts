import { cssColorToHex } from './css-color.ts';

/** `#rrggbb` or `#rrggbbaa`. The display list holds no other form, so a colour is safe in any attribute. */
export type Color = string;

export function readColor(value: unknown): Color | undefined {
  if (typeof value !== 'string' || value.length > 100) return undefined;
  const text = value.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(text)) return text;
  return cssColorToHex(/^[\da-f]{6}$/.test(text) ? `#${text}` : text);
}

const channel = (c: Color, index: number): number =>
  Number.parseInt(c.slice(1 + 2 * index, 3 + 2 * index), 16);
const hex = (value: number): string => Math.round(value).toString(16).padStart(2, '0');

export const alphaOf = (c: Color): number => (c.length > 7 ? channel(c, 3) / 255 : 1);
export const opaque = (c: Color): Color => c.slice(0, 7);
export const faded = (c: Color, alpha: number): Color => opaque(c) + hex(alphaOf(c) * alpha * 255);

/** Returns the colour that is `amount` (0 to 1) of the way from `from` to `to`, with the alpha of `from`. */
export function mix(from: Color, to: Color, amount: number): Color {
  return `#${[0, 1, 2].map((i) => hex(channel(from, i) * (1 - amount) + channel(to, i) * amount)).join('')}${from.slice(7)}`;
}

/** Returns the colour that is seen where a translucent colour lies on an opaque one. */
export const over = (top: Color, below: Color): Color => mix(below, top, alphaOf(top));

function luminance(c: Color): number {
  const linear = (i: number): number => {
    const value = channel(c, i) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(0) + 0.7152 * linear(1) + 0.0722 * linear(2);
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  const first = luminance(a) + 0.05;
  const second = luminance(b) + 0.05;
  return Math.max(first, second) / Math.min(first, second);
}
