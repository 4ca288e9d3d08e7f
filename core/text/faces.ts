import type { Font } from '../drawing/shapes.ts';
export const FACES = ['400-normal', '600-normal', '400-italic', '600-italic'] as const;
export type Face = (typeof FACES)[number];

export const FONT_FAMILY =
  "'Source Sans 3', 'Noto Sans Math', 'Noto Sans Arabic', 'Noto Sans SC', 'Noto Sans KR', sans-serif";

/**
 * Simplified Chinese and Korean have too many characters for a table of widths, but all have the same width.
 */
export type LargeScript = 'sc' | 'kr';

export function largeScriptOf(char: string): LargeScript | undefined {
  if (char < '\u2e80') return undefined;
  if (/[\u3131-\u318e\uac00-\ud7a3]/.test(char)) return 'kr';
  return /[\p{sc=Han}\u3000-\u30ff\uff01-\uff60]/u.test(char) ? 'sc' : undefined;
}

/** The number of font units in an em. */
export const EM = 1000;

// These are the metrics of Source Sans 3, as fractions of the font size.
export const DIGIT_HEIGHT = 0.65;
export const ASCENT = 1.024;
export const DESCENT = 0.4;

export function faceIndex({ bold, italic }: Font): number {
  return (bold ? 1 : 0) + (italic ? 2 : 0);
}

/**
 * The characters of one font file, and their advances in each face. A font with two faces has no italic, and
 * a font with one has no bold either.
 */
export interface Subset {
  name: string;
  chars: string;
  advances: number[][];
}
