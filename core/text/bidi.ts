/// <reference path="./modules.d.ts" />
import createBidi from 'bidi-js';
import { ARABIC, joinArabic, RIGHT_TO_LEFT_MARK } from './arabic.ts';

let bidi: ReturnType<typeof createBidi> | undefined;

/**
 * Returns a line's characters in visual order, from left to right, with letters joined and brackets mirrored.
 */
export function inVisualOrder(text: string): string {
  if (!ARABIC.test(text) && !text.includes(RIGHT_TO_LEFT_MARK)) return text;
  bidi ??= createBidi();
  const joined = joinArabic(text);
  return bidi.getReorderedString(joined, bidi.getEmbeddingLevels(joined));
}
