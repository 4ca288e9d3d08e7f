// Widths come from the fonts' own tables, without kerning, so the pad and a thumbnail break lines alike.

import type { Font } from '../drawing/shapes.ts';
import { joinArabic } from './arabic.ts';
import { EM, FACES, faceIndex, largeScriptOf, type Subset } from './faces.ts';
import { SUBSETS } from './generated/advances.ts';

const places = new Map<string, [Subset, number]>();
for (const subset of SUBSETS) {
  for (const [index, char] of [...subset.chars].entries()) places.set(char, [subset, index]);
}

const HANGUL_WIDTH = 0.92 * EM;

/** Returns a character's width in font units. A character that our fonts lack gets an estimate. */
export function advanceOf(char: string, font: Font): number {
  const place = places.get(char);
  if (place) return place[0].advances[faceIndex(font) % place[0].advances.length]?.[place[1]] ?? 0;
  if (/[\p{M}\p{Cf}\p{Cc}]/u.test(char)) return 0;
  const script = largeScriptOf(char);
  if (script) return script === 'kr' ? HANGUL_WIDTH : EM;
  return /\p{Emoji_Presentation}/u.test(char) ? EM : 0.55 * EM;
}

export function textWidth(text: string, font: Font): number {
  let width = 0;
  for (const char of joinArabic(text)) width += advanceOf(char, font);
  return (width * font.size) / EM;
}

/** Returns the name of the outline file that holds a character, such as `latin-600-normal`. */
export function glyphFileOf(char: string, font: Font): string | undefined {
  const subset = places.get(char)?.[0];
  return subset && `${subset.name}-${FACES[faceIndex(font) % subset.advances.length]}`;
}

/** Cuts the text short with an ellipsis if it is wider than `width`. */
export function truncate(text: string, font: Font, width: number): string {
  if (textWidth(text, font) <= width) return text;
  let kept = '';
  for (const char of text) {
    if (textWidth(`${kept}${char}…`, font) > width) break;
    kept += char;
  }
  return `${kept}…`;
}

/** Converts a stored `fontSize` to px. A value below 10 is a relative step, and any other is in px already. */
export function fontSizeOf(step: number): number {
  return step >= 10 ? step : 18 * 1.2 ** step;
}
