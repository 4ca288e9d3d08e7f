import { boxAround, centreOf, grown, overlaps } from './box.ts';
import { between, distance, type Point, point } from './point.ts';
import { centroid, contains, edgesOf, type Polygon, segmentsCross } from './polygon.ts';

/** Shapes that overlap by less than this merely touch, as tiles that lie edge to edge do. */
export const TOUCH_PX = 1;

function inset(polygon: Polygon): Point[] {
  const centre = centroid(polygon);
  return polygon.map((p) => between(p, centre, Math.min(1, (2 * TOUCH_PX) / (distance(p, centre) || 1))));
}

/** Whether two polygons share some of their inside. */
export function polygonsOverlap(first: Polygon, second: Polygon): boolean {
  if (first.length < 3 || second.length < 3) return false;
  if (!overlaps(grown(boxAround(first), -TOUCH_PX), boxAround(second))) return false;
  const a = inset(first);
  const b = inset(second);
  if (a.some((p) => contains(b, p)) || b.some((p) => contains(a, p))) return true;
  const middle = centroid(a);
  if (contains(a, middle) && contains(b, middle)) return true;
  const edges = edgesOf(b);
  return edgesOf(a).some((edge) => edges.some((other) => segmentsCross(edge, other)));
}

/** Returns points that are spread evenly over the inside of a polygon, on a grid of `side` × `side`. */
export function pointsInside(polygon: Polygon, side: number): Point[] {
  const bounds = boxAround(polygon);
  const along = (from: number, to: number, index: number): number =>
    from + ((index + 0.5) / side) * (to - from);
  const grid = Array.from({ length: side * side }, (_, index) =>
    point(
      along(bounds.minX, bounds.maxX, index % side),
      along(bounds.minY, bounds.maxY, Math.floor(index / side)),
    ),
  );
  const inside = grid.filter((p) => contains(polygon, p));
  return inside.length ? inside : [centreOf(bounds)];
}
