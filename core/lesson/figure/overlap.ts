import { ConstructionError } from '../../geometry/construction/parse.ts';
import { between, cross, type Point, subtract } from '../../geometry/point.ts';
import { edgesOf, type Polygon, type Segment, signedArea } from '../../geometry/polygon.ts';

const MAX_CORNERS = 400;

/** This is positive on the same side of an edge as the inside of a polygon whose signed area is positive. */
const sideOf = ([a, b]: Segment, p: Point): number => cross(subtract(b, a), subtract(p, a));

const oriented = (polygon: Polygon): Polygon => (signedArea(polygon) < 0 ? polygon.toReversed() : polygon);

function isConvex(polygon: Polygon): boolean {
  return edgesOf(polygon).every((edge) => polygon.every((p) => sideOf(edge, p) > -1e-7));
}

/** Returns the region that two polygons share, by the Sutherland–Hodgman method. One of them must be convex. */
export function overlapOf(first: Polygon, second: Polygon): Polygon {
  if (first.length + second.length > MAX_CORNERS)
    throw new ConstructionError('The polygons have too many sides.');
  const [subject, window] = isConvex(oriented(second))
    ? [first, oriented(second)]
    : [second, oriented(first)];
  if (!isConvex(window)) throw new ConstructionError('One of the polygons must be convex.');
  return edgesOf(window).reduce(
    (rest: Polygon, edge) =>
      edgesOf(rest).flatMap(([p, q]) => {
        const from = sideOf(edge, p);
        const to = sideOf(edge, q);
        return [...(from >= 0 ? [p] : []), ...(from * to < 0 ? [between(p, q, from / (from - to))] : [])];
      }),
    subject,
  );
}
