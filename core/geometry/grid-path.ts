import { repeat } from '../base/arrays.ts';
import { linePath } from './path.ts';
import { point } from './point.ts';

/** Returns the inner lines of a grid, one after every `everyCol` columns and `everyRow` rows. */
export function gridPath(
  cols: number,
  rows: number,
  cell: number,
  everyCol = 1,
  everyRow = everyCol,
): string {
  const inner = (count: number, every: number): number[] =>
    every ? repeat(Math.ceil(count / every) - 1, (i) => (i + 1) * every * cell) : [];
  return [
    ...inner(cols, everyCol).map((x) => linePath(point(x, 0), point(x, rows * cell))),
    ...inner(rows, everyRow).map((y) => linePath(point(0, y), point(cols * cell, y))),
  ].join('');
}
