// Marching squares, for curves and regions that are not the graph of a function. All coordinates are in px.
import { type Box, heightOf, widthOf } from '../../geometry/box.ts';
import { between, type Point, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';

const MIN_CELL_PX = 4;
const HALVINGS = 10;
/** The grid is set off a little, so that the axes and other round numbers do not run along it. */
const OFFSET = 0.377;

type Test = (p: Point) => boolean;

interface Node extends Point {
  id: number;
  inside: boolean;
}

/** Yields the grid's cells row by row, each as its corners clockwise from the top left. */
function* cellsOf(box: Box, test: Test, budget: number): Generator<[Node, Node, Node, Node]> {
  const side = Math.max(MIN_CELL_PX, Math.sqrt((widthOf(box) * heightOf(box)) / budget));
  const [columns = 0, rows = 0] = [widthOf(box), heightOf(box)].map((length) => Math.ceil(length / side) + 1);
  const line = (row: number): Node[] =>
    Array.from({ length: columns + 1 }, (_, column) => {
      const p = point(box.minX + (column - OFFSET) * side, box.minY + (row - OFFSET / 2) * side);
      return { x: p.x, y: p.y, id: row * (columns + 1) + column, inside: test(p) };
    });
  let above = line(0);
  for (let row = 1; row <= rows; row++) {
    const below = line(row);
    for (let i = 0; i < columns; i++)
      yield [above[i], above[i + 1], below[i + 1], below[i]] as [Node, Node, Node, Node];
    above = below;
  }
}

/** Returns two points, close together, between which the test changes along an edge. */
function crossing(a: Node, b: Node, test: Test): [Point, Point] {
  let [inside, outside]: [Point, Point] = a.inside ? [a, b] : [b, a];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = between(inside, outside);
    if (test(middle)) inside = middle;
    else outside = middle;
  }
  return [inside, outside];
}

/** Returns polygons that together cover the region where the test holds. */
export function regionOf(test: Test, box: Box, budget: number): Point[][] {
  const polygons: Point[][] = [];
  let run: { from: Node; to: Node; polygon: Point[] } | undefined;
  for (const corners of cellsOf(box, test, budget)) {
    const [topLeft, topRight, bottomRight] = corners;
    if (corners.every((corner) => corner.inside)) {
      // Whole cells side by side make one rectangle.
      if (run?.to !== topLeft) {
        run = { from: topLeft, to: topLeft, polygon: [] };
        polygons.push(run.polygon);
      }
      const { x, y } = run.from;
      run.to = topRight;
      run.polygon.splice(0, 4, ...rectangle(x, y, bottomRight.x - x, bottomRight.y - y));
    } else if (corners.some((corner) => corner.inside)) {
      polygons.push(
        corners.flatMap((corner, i) => {
          const next = corners[(i + 1) % 4] as Node;
          return [
            ...(corner.inside ? [corner] : []),
            ...(corner.inside === next.inside ? [] : [crossing(corner, next, test)[0]]),
          ];
        }),
      );
    }
  }
  return polygons;
}

function chains(links: Map<Point, Point[]>): Point[][] {
  const lines: Point[][] = [];
  // Open lines are traced first, so that none is begun in its middle.
  for (const start of [...links.keys()].sort(
    (a, b) => (links.get(a)?.length ?? 0) - (links.get(b)?.length ?? 0),
  )) {
    const line = [start];
    for (let from = start, to = links.get(from)?.pop(); to; from = to, to = links.get(from)?.pop()) {
      const back = links.get(to) ?? [];
      back.splice(back.indexOf(from), 1);
      line.push(to);
    }
    if (line.length > 1) lines.push(line);
  }
  return lines;
}

/**
 * Returns the lines along which `f` passes through zero. A change of sign at a pole or a jump gives no line.
 */
export function contourOf(f: (p: Point) => number, box: Box, budget: number): Point[][] {
  const test: Test = (p) => f(p) > 0;
  const zeros = new Map<number, Point | undefined>();
  const links = new Map<Point, Point[]>();

  function zeroOn(a: Node, b: Node): Point | undefined {
    if (a.inside === b.inside) return undefined;
    const edge = 2 * Math.min(a.id, b.id) + Number(a.y === b.y);
    if (!zeros.has(edge)) {
      const [inside, outside] = crossing(a, b, test);
      zeros.set(edge, f(inside) - f(outside) < Math.abs(f(a) - f(b)) / 8 ? inside : undefined);
    }
    return zeros.get(edge);
  }

  for (const corners of cellsOf(box, test, budget)) {
    if (corners.every((corner) => corner.inside === corners[0].inside)) continue;
    const found = corners.flatMap((corner, i) => zeroOn(corner, corners[(i + 1) % 4] as Node) ?? []);
    // At a saddle, the centre says which corners are cut off.
    if (found.length === 4 && test(between(corners[0], corners[2])) !== corners[0].inside)
      found.push(found.shift() as Point);
    for (let [a, b] = found.splice(0, 2); a && b; [a, b] = found.splice(0, 2)) {
      links.set(a, [...(links.get(a) ?? []), b]);
      links.set(b, [...(links.get(b) ?? []), a]);
    }
  }
  return chains(links);
}
