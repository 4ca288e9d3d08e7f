// Marching squares, for curves that are not the graph of a function. All coordinates are in px.
import type { Box } from '../../geometry/box.ts';
import { between, distance, type Point } from '../../geometry/point.ts';
import { type DomainEdge, domainEdge } from './domain-edge.ts';
import { crossing, edgeOf, type Field, forEachCell, gridOver, type Test } from './grid.ts';
import { Links } from './links.ts';
import { type Contour, touchesOf } from './touches.ts';

/** The search for zeros without a change of sign may make this many times the grid's budget of calls. */
const MAX_TOUCH_BUDGETS = 4;

/** A corner of the part of a cell in which the function is defined. */
interface Vertex extends DomainEdge {
  /** A node's own number, or a negative number for a point on the edge of the domain. */
  id: number;
}

/**
 * Returns the lines and points at which `f` is zero. A change of sign at a pole or a jump gives no line.
 * `hasClosedDomain` says that `f` is defined on the edge of its domain, so that a limit of zero there is a zero.
 */
export function contourOf(f: Field, box: Box, budget: number, hasClosedDomain: boolean): Contour {
  // A dip shows only at a node with neighbours on both sides, so the grid needs a margin.
  const grid = gridOver(box, budget, 1);
  const values = new Float64Array(grid.columns * grid.rows).map((_, node) => f(grid.at(node)));
  const valueAt = (node: number): number => values[node] as number;
  const isDefined = (node: number): boolean => !Number.isNaN(valueAt(node));
  const isPositive: Test = (p) => f(p) > 0;
  const edges = new Map<number, Vertex>();
  const zeros = new Map<number, Point | undefined>();
  const links = new Links();

  function edgeVertex(defined: number, other: number): Vertex {
    const id = -1 - edgeOf(defined, other);
    const vertex = edges.get(id) ?? { id, ...domainEdge(f, grid.at(defined), grid.at(other)) };
    edges.set(id, vertex);
    return vertex;
  }

  function outlineOf(corners: readonly number[]): Vertex[] {
    const outline: Vertex[] = [];
    for (const [i, id] of corners.entries()) {
      const next = corners[(i + 1) % 4] as number;
      if (isDefined(id)) outline.push({ id, at: grid.at(id), value: valueAt(id), isZero: false });
      if (isDefined(id) !== isDefined(next))
        outline.push(isDefined(id) ? edgeVertex(id, next) : edgeVertex(next, id));
    }
    return outline;
  }

  function zeroBetween(a: Vertex, b: Vertex): Point | undefined {
    if (a.value > 0 === b.value > 0) return undefined;
    // The chord of a curved edge may leave the domain, so there is nothing to bisect.
    if (a.id < 0 && b.id < 0) return between(a.at, b.at, a.value / (a.value - b.value) || 0.5);
    const key = a.id < 0 || b.id < 0 ? Math.min(a.id, b.id) : edgeOf(a.id, b.id);
    if (!zeros.has(key)) {
      const [inside, outside] =
        a.value > 0 ? crossing(a.at, b.at, isPositive) : crossing(b.at, a.at, isPositive);
      zeros.set(key, f(inside) - f(outside) < Math.abs(a.value - b.value) / 8 ? inside : undefined);
    }
    return zeros.get(key);
  }

  function trace(corners: readonly [number, number, number, number]): void {
    const outline = outlineOf(corners);
    const found: Point[] = [];
    for (const [i, vertex] of outline.entries()) {
      const next = outline[(i + 1) % outline.length] as Vertex;
      const zero = zeroBetween(vertex, next);
      if (zero) found.push(zero);
      if (hasClosedDomain && vertex.isZero && next.isZero) links.add(vertex.at, next.at);
    }
    // At a saddle, the centre says which corners are cut off.
    const centre = between(grid.at(corners[0]), grid.at(corners[2]));
    if (found.length === 4 && isPositive(centre) !== valueAt(corners[0]) > 0)
      found.push(found.shift() as Point);
    for (let [a, b] = found.splice(0, 2); a && b; [a, b] = found.splice(0, 2)) links.add(a, b);
  }

  const kindAt = (node: number): number => (valueAt(node) > 0 ? 1 : valueAt(node) <= 0 ? -1 : 0);
  forEachCell(grid, (a, b, c, d) => {
    const kind = kindAt(a);
    if (kindAt(b) !== kind || kindAt(c) !== kind || kindAt(d) !== kind) trace([a, b, c, d]);
  });
  const lines = links.takeLines();
  const touches = touchesOf(f, grid, values, MAX_TOUCH_BUDGETS * budget);
  const isAlone = (dot: Point): boolean =>
    lines.every((line) => line.every((p) => distance(p, dot) > 2 * grid.side));
  return { lines: [...lines, ...touches.lines], dots: touches.dots.filter(isAlone) };
}
