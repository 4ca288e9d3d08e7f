import type { Color } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import { rectPath } from '../../geometry/path.ts';
import type { Point } from '../../geometry/point.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';

const MIN_READABLE_SIZE_PX = 10;

/** Draws a label on a plate of the paper's colour, which keeps it readable across an edge. */
export function platedLabel(text: string, at: Point, size: number, theme: Theme): Shape[] {
  const width = textWidth(text, { size, bold: true }) + 6;
  return [
    path(rectPath(at.x - width / 2, at.y - size * 0.6, width, size * 1.2, 3), { fill: theme.paper }),
    label(text, at, { size, fill: theme.ink }),
  ];
}

interface InnerStyle {
  size: number;
  /** The colour of the shape under the label. */
  on: Color;
  /** The label is never wider than this. */
  maxWidth: number;
  /** Returns how much of a wanted width the shape has room for, at a font size. */
  room(width: number, size: number): number;
}

/** Shrinks a label to the part of the shape that it lies in, or plates it if that would make it unreadable. */
export function innerLabel(text: string, at: Point, style: InnerStyle, theme: Theme): Shape[] {
  const natural = textWidth(text, { size: style.size, bold: true }) || 1;
  const width = Math.min(natural, style.maxWidth);
  const size = (style.size * width) / natural;
  const room = style.room(width, size);
  const smallest = Math.min(size, MIN_READABLE_SIZE_PX);
  if (room < width && (size * room) / width < smallest) return platedLabel(text, at, smallest, theme);
  return [label(text, at, { size: style.size, fill: theme.on(style.on), maxWidth: room })];
}
