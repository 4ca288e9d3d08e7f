import type { Color } from '../drawing/color.ts';
import type { TextShape } from '../drawing/shapes.ts';
import type { Point } from '../geometry/point.ts';
import { DIGIT_HEIGHT } from './faces.ts';
import { textWidth } from './measure.ts';

export interface LabelStyle {
  size: number;
  fill: Color;
  /** Labels are bold by default. */
  bold?: boolean;
  italic?: boolean;
  /** Which part of the label lies at its point; the middle by default. */
  align?: 'start' | 'end';
  /** A wider label is shrunk to this width. */
  maxWidth?: number;
}

export const SHARE_BEFORE = { start: 0, middle: 0.5, end: 1 };

/** Returns one line of text, whose digits and capitals are vertically centred on `at`. */
export function label(
  source: string,
  at: Point,
  { size: wanted, fill, bold = true, italic, align, maxWidth = Infinity }: LabelStyle,
): TextShape {
  const text = source.normalize().replace(/[\t\n\r]/g, ' ');
  const natural = textWidth(text, { size: wanted, bold, italic });
  const shrink = natural > maxWidth ? Math.max(0, maxWidth) / natural : 1;
  const size = wanted * shrink;
  const x = at.x - natural * shrink * SHARE_BEFORE[align ?? 'middle'];
  return { type: 'text', text, x, y: at.y + (size * DIGIT_HEIGHT) / 2, size, fill, bold, italic };
}
