// The grid on which curves and regions are sampled. All coordinates are in px.
import { type Box, heightOf, widthOf } from '../../geometry/box.ts';
import { between, type Point, point } from '../../geometry/point.ts';

const MIN_CELL_PX = 4;
const HALVINGS = 10;
/** The grid is set off a little, so that the axes and other round numbers do not run along it. */
const OFFSET = 0.377;

export type Field = (p: Point) => number;
export type Test = (p: Point) => boolean;

/** The nodes are numbered row by row. */
export interface Grid {
  side: number;
  /** The number of nodes in a row. */
  columns: number;
  rows: number;
  at(node: number): Point;
}

/** Returns a grid of about `budget` nodes at most, which covers the box and `margin` more cells all round. */
export function gridOver(box: Box, budget: number, margin = 0): Grid {
  const side = Math.max(MIN_CELL_PX, Math.sqrt((widthOf(box) * heightOf(box)) / budget));
  const columns = Math.ceil(widthOf(box) / side) + 2 + 2 * margin;
  const rows = Math.ceil(heightOf(box) / side) + 2 + 2 * margin;
  const at = (node: number): Point =>
    point(
      box.minX + ((node % columns) - margin - OFFSET) * side,
      box.minY + (Math.floor(node / columns) - margin - OFFSET / 2) * side,
    );
  return { side, columns, rows, at };
}

/** Visits the cells row by row, each as its nodes clockwise from the top left. */
export function forEachCell(
  { columns, rows }: Grid,
  visit: (a: number, b: number, c: number, d: number) => void,
): void {
  for (let row = 0; row < rows - 1; row++) {
    for (let node = row * columns; node < (row + 1) * columns - 1; node++)
      visit(node, node + 1, node + columns + 1, node + columns);
  }
}

/** Numbers the edge between two neighbouring nodes. */
export const edgeOf = (a: number, b: number): number => 2 * Math.min(a, b) + Number(Math.abs(a - b) === 1);

/** Returns two points, close together, between which the test changes. It holds at the first. */
export function crossing(from: Point, to: Point, test: Test, halvings = HALVINGS): [Point, Point] {
  let inside = from;
  let outside = to;
  for (let i = 0; i < halvings; i++) {
    const middle = between(inside, outside);
    if (test(middle)) inside = middle;
    else outside = middle;
  }
  return [inside, outside];
}
