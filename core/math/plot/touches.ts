// Zeros at which a function keeps its sign, as x² − 2xy + y² does along y = x. All coordinates are in px.
import { distance, type Point, point } from '../../geometry/point.ts';
import { lowestPoint } from '../minimum.ts';
import { edgeOf, type Field, forEachCell, type Grid } from './grid.ts';
import { Links } from './links.ts';

/** A node next to a zero has at most this share of a neighbour's size, even for a cusp such as √|x|. */
const MAX_DIP_RATIO = 0.6;
/**
 * A minimum is narrowed down in stages. At a true zero the function is still falling at each stage's distance,
 * whereas a near miss such as x² + 0.001 levels out.
 */
const STAGES = [
  { steps: 14, share: 1e-2 },
  { steps: 22, share: 2e-5 },
];
/** A strip of the other sign is drawn as one line if it extends less than this to either side. */
const MAX_HALF_WIDTH_PX = 0.5;
/** Where a curve runs almost along the grid, it may be missed for this many cells. */
const MAX_GAP_CELLS = 3;

export interface Contour {
  lines: Point[][];
  /** The zeros that lie on no line. */
  dots: Point[];
}

const isDip = (before: number, here: number, after: number): boolean =>
  before / here > 1 &&
  after / here >= 1 &&
  Math.abs(here) < MAX_DIP_RATIO * Math.max(Math.abs(before), Math.abs(after));

/** Returns the zero of a mostly positive `f` within `reach` of a point, moving along one axis or both. */
function zeroNear(f: Field, start: Point, reach: number, axes: readonly ('x' | 'y')[]): Point | undefined {
  const moved = (p: Point, axis: 'x' | 'y', by: number): Point =>
    axis === 'x' ? point(p.x + by, p.y) : point(p.x, p.y + by);
  function lowest(p: Point, range: number, steps: number, depth = 0): Point {
    const axis = axes[depth];
    if (!axis) return p;
    const along = (by: number): Point => lowest(moved(p, axis, by), range, steps, depth + 1);
    return along(lowestPoint((by) => f(along(by)), -range, range, steps));
  }
  const around = (p: Point, range: number): number =>
    Math.min(...axes.flatMap((axis) => [f(moved(p, axis, -range)), f(moved(p, axis, range))]));

  let best = start;
  let range = reach;
  for (const { steps, share } of STAGES) {
    best = lowest(best, range, steps);
    range = reach * share;
    const value = f(best);
    if (value <= 0) return around(best, axes.length > 1 ? reach : MAX_HALF_WIDTH_PX) > 0 ? best : undefined;
    if (!(value < MAX_DIP_RATIO * around(best, range))) return undefined;
  }
  return best;
}

/** Joins the zeros on the edges of each cell, and then the loose ends that lie close together. */
function linesThrough(zeros: ReadonlyMap<number, Point>, grid: Grid): Point[][] {
  const links = new Links();
  forEachCell(grid, (a, b, c, d) => {
    const [first, ...others] = [edgeOf(a, b), edgeOf(b, c), edgeOf(c, d), edgeOf(d, a)].flatMap(
      (edge) => zeros.get(edge) ?? [],
    );
    for (const other of others) links.add(first as Point, other);
  });
  const ends = [...zeros.values()].filter((p) => links.of(p).length < 2);
  for (const end of ends) {
    const isFree = (p: Point): boolean => p !== end && links.of(p).length < 2 && !links.of(end).includes(p);
    const near = ends.filter(
      (p) =>
        Math.abs(p.y - end.y) < MAX_GAP_CELLS * grid.side && distance(p, end) < MAX_GAP_CELLS * grid.side,
    );
    for (const other of near.sort((p, q) => distance(p, end) - distance(q, end)))
      if (links.of(end).length < 2 && isFree(other)) links.add(end, other);
  }
  return links.takeLines();
}

/** `values` are those of `f` at the nodes. The search stops after about `budget` further calls of `f`. */
export function touchesOf(f: Field, grid: Grid, values: Float64Array, budget: number): Contour {
  const { columns, rows, side } = grid;
  const valueAt = (node: number): number => values[node] ?? Number.NaN;
  const zeros = new Map<number, Point>();
  const pits: number[] = [];
  let calls = 0;

  function zeroBeside(node: number, reach: number, axes: ('x' | 'y')[]): Point | undefined {
    const sign = Math.sign(valueAt(node));
    const size: Field = (p) => {
      calls++;
      return sign * f(p);
    };
    return calls < budget ? zeroNear(size, grid.at(node), reach, axes) : undefined;
  }

  /** Returns whether the values dip at this node without a zero on the edges along this axis. */
  function examine(node: number, stride: number, axis: 'x' | 'y'): boolean {
    if (!isDip(valueAt(node - stride), valueAt(node), valueAt(node + stride))) return false;
    const zero = zeroBeside(node, side, [axis]);
    if (zero) zeros.set(edgeOf(node, zero[axis] < grid.at(node)[axis] ? node - stride : node + stride), zero);
    return !zero;
  }

  for (let node = 0; node < columns * rows; node++) {
    const column = node % columns;
    const across = column > 0 && column < columns - 1 && examine(node, 1, 'x');
    if (examine(node, columns, 'y') && across) pits.push(node);
  }
  const lines = zeros.size ? linesThrough(zeros, grid) : [];
  const taken = lines.flat();
  const isApart = (p: Point, gap: number): boolean => taken.every((other) => distance(p, other) > gap);
  const dots: Point[] = [];
  for (const pit of pits) {
    const dot = isApart(grid.at(pit), 2 * side) && zeroBeside(pit, 2 * side, ['x', 'y']);
    if (!dot || !isApart(dot, side)) continue;
    dots.push(dot);
    taken.push(dot);
  }
  return { lines, dots };
}
