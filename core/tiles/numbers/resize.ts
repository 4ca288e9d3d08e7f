import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import type { Handle } from '../../engine/handle.ts';
import { type Point, point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';

export interface GridSize {
  cols: number;
  rows: number;
  /** The side of a cell, in px. */
  cell: number;
  /** Columns, and rows. */
  most: number;
  /** The bottom right corner, if headings push it further out. */
  corner?: Point;
}

/** The handle at the bottom right of a grid. Its arrow keys move it a cell each way. */
export function cornerHandle(
  { cols, rows, cell, most, corner = point(cols * cell, rows * cell) }: GridSize,
  locale: Locale,
  fieldsFor: (cols: number, rows: number) => Fields,
): Handle {
  const grownBy = (x: number, y: number): Fields =>
    fieldsFor(clamp(Math.round(cols + x), 1, most), clamp(Math.round(rows + y), 1, most));
  return {
    id: 'size',
    label: locale.t('handle.grid-size', { cols, rows }),
    at: corner,
    drag: (to) => grownBy((to.x - corner.x) / cell, (to.y - corner.y) / cell),
    step: (_, arrow) => grownBy(arrow.x, arrow.y),
  };
}
