import { CELL, type Grid } from '../document/options.ts';
import { faded } from '../drawing/color.ts';
import { group, path, type Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import type { Box } from '../geometry/box.ts';
import { linePath } from '../geometry/path.ts';
import { type Point, point } from '../geometry/point.ts';

/** The height of an equilateral triangle of side 1. */
const RISE = Math.sqrt(3) / 2;

/** The `tri2` grids are the `tri` grids with x and y swapped, so their lines are vertical. */
const isSwapped = (grid: Grid): boolean => grid.startsWith('tri2');

export function nearestGridPoint(grid: Grid, p: Point): Point | undefined {
  if (grid === 'none') return undefined;
  const nearest = (value: number, step: number, offset = 0): number =>
    Math.round((value - offset) / step) * step + offset;
  if (grid.startsWith('square')) return point(nearest(p.x, CELL), nearest(p.y, CELL));
  const [x, y] = isSwapped(grid) ? [p.y, p.x] : [p.x, p.y];
  const above = Math.floor(y / (CELL * RISE));
  const candidates = [above, above + 1].map((row) =>
    point(nearest(x, CELL, ((row % 2) * CELL) / 2), row * CELL * RISE),
  );
  const best = candidates.reduce((a, b) =>
    Math.hypot(a.x - x, a.y - y) <= Math.hypot(b.x - x, b.y - y) ? a : b,
  );
  return isSwapped(grid) ? point(best.y, best.x) : best;
}

/** Returns each n for which n × `step` lies between `from` and `to`, and one more at each end. */
function steps(from: number, to: number, step: number): number[] {
  const first = Math.floor(from / step);
  return Array.from({ length: Math.ceil(to / step) - first + 1 }, (_, i) => first + i);
}

function squareLines({ minX, minY, maxX, maxY }: Box, cell: number): string {
  const across = steps(minY, maxY, cell).map((row) =>
    linePath(point(minX, row * cell), point(maxX, row * cell)),
  );
  const down = steps(minX, maxX, cell).map((column) =>
    linePath(point(column * cell, minY), point(column * cell, maxY)),
  );
  return [...across, ...down].join('');
}

function triangleLines({ minX, minY, maxX, maxY }: Box, cell: number): string {
  const lines = steps(minY, maxY, cell * RISE).map((row) =>
    linePath(point(minX, row * cell * RISE), point(maxX, row * cell * RISE)),
  );
  for (const lean of [0.5 / RISE, -0.5 / RISE]) {
    const top = minY * lean;
    const bottom = maxY * lean;
    for (const i of steps(minX - Math.max(top, bottom), maxX - Math.min(top, bottom), cell)) {
      lines.push(linePath(point(i * cell + top, minY), point(i * cell + bottom, maxY)));
    }
  }
  return lines.join('');
}

/** Draws each row of dots as one dashed line, which is far quicker than one circle for each dot. */
function dotRows({ minX, minY, maxX, maxY }: Box, cell: number, triangular: boolean): string {
  const left = (Math.floor(minX / cell) - 1) * cell;
  const rise = triangular ? cell * RISE : cell;
  const indent = (row: number): number => (triangular && row % 2 ? cell / 2 : 0);
  return steps(minY, maxY, rise)
    .map((row) => linePath(point(left + indent(row), row * rise), point(maxX + cell, row * rise)))
    .join('');
}

/** Draws the grid over a region. When the view is zoomed out, lines are skipped so that they never crowd. */
export function gridShapes(grid: Grid, view: Box, zoom: number, theme: Theme): Shape[] {
  if (grid === 'none') return [];
  const region = isSwapped(grid)
    ? { minX: view.minY, minY: view.minX, maxX: view.maxY, maxY: view.maxX }
    : view;
  const cell = CELL * 2 ** Math.max(0, Math.ceil(Math.log2(11 / (CELL * zoom))));
  const triangular = grid.startsWith('tri');
  const line = (d: string, alpha: number): Shape =>
    path(d, { stroke: faded(theme.ink, alpha), width: 1 / zoom, cap: 'butt' });
  const shapes = grid.endsWith('dots')
    ? [
        path(dotRows(region, cell, triangular), {
          stroke: faded(theme.ink, 0.28),
          width: 2.4 / zoom,
          dash: [0.01, cell - 0.01],
        }),
      ]
    : [
        line(
          triangular ? triangleLines(region, cell) : squareLines(region, cell),
          grid === 'square2-grid' ? 0.09 : 0.15,
        ),
      ];
  if (grid === 'square2-grid') shapes.push(line(squareLines(region, 2 * cell), 0.2));
  return isSwapped(grid) ? [group(shapes, [0, 1, 1, 0, 0, 0])] : shapes;
}
