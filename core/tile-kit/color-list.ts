import { excerpt } from '../document/fields.ts';
import { type Color, readColor } from '../drawing/color.ts';

/** The first colours of a `colors` field. An empty place has none, and the commas within `rgb(…)` separate nothing. */
export function colorList(
  text: string,
  most: number,
  warn: (field: string, message: string) => void,
): (Color | undefined)[] {
  const names = text.split(/,(?![^(]{0,40}\))/, most);
  const unknown = names.find((name) => name.trim() && !readColor(name));
  if (unknown) warn('colors', `${excerpt(unknown)} is not a colour, and is left out.`);
  return names.map(readColor);
}
