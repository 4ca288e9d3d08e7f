import { excerpt } from '../document/fields.ts';
import { type Color, readColor } from '../drawing/color.ts';

/**
 * Reads up to `maxCount` colours from a `colors` field. An empty entry gives `undefined`, and commas inside
 * `rgb(…)` do not separate entries.
 */
export function colorList(
  text: string,
  maxCount: number,
  warn: (field: string, message: string) => void,
): (Color | undefined)[] {
  const names = text.split(/,(?![^(]{0,40}\))/, maxCount);
  const unknown = names.find((name) => name.trim() && !readColor(name));
  if (unknown) warn('colors', `${excerpt(unknown)} is not a colour, and is left out.`);
  return names.map(readColor);
}
