import { faded } from '../drawing/color.ts';
import { path, type Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import { rectPath } from '../geometry/path.ts';
import { point } from '../geometry/point.ts';
import { label } from '../text/label.ts';
import { truncate } from '../text/measure.ts';

/** Draws a labelled, dashed box in place of anything that cannot be shown. */
export function standIn(text: string, width: number, height: number, theme: Theme): Shape[] {
  const font = { size: 14, bold: false };
  return [
    path(rectPath(0, 0, width, height, 6), {
      fill: faded(theme.ink, 0.05),
      stroke: theme.muted,
      width: 1.5,
      dash: [5, 5],
    }),
    label(truncate(text.slice(0, 100), font, width - 12), point(width / 2, height / 2), {
      ...font,
      fill: theme.muted,
    }),
  ];
}
