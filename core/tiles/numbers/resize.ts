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
  /** The limit on the number of columns, and on the number of rows. */
  maxCells: number;
  /** The bottom right corner, if headings push it further out. */
  corner?: Point;
}

/** Returns the handle at the bottom right that resizes a grid. An arrow key moves it by one cell. */
export function cornerHandle(
  { cols, rows, cell, maxCells, corner = point(cols * cell, rows * cell) }: GridSize,
  locale: Locale,
  fieldsFor: (cols: number, rows: number) => Fields,
): Handle {
  const grownBy = (x: number, y: number): Fields =>
    fieldsFor(clamp(Math.round(cols + x), 1, maxCells), clamp(Math.round(rows + y), 1, maxCells));
  return {
    id: 'size',
    label: locale.t('handle.grid-size', { cols, rows }),
    at: corner,
    drag: (to) => grownBy((to.x - corner.x) / cell, (to.y - corner.y) / cell),
    step: (_, arrow) => grownBy(arrow.x, arrow.y),
  };
}
