import { boxAround } from './box.ts';
import {
  between,
  cross,
  direction,
  distance,
  normalAngle,
  type Point,
  point,
  round,
  subtract,
} from './point.ts';
import {
  centroid,
  contains,
  distanceToEdges,
  edgesOf,
  type Polygon,
  type Segment,
  signedArea,
} from './polygon.ts';

export interface Corner {
  at: Point;
  /** The interior angle. */
  degrees: number;
  /** The direction of the angle's bisector, in degrees. */
  inward: number;
}

export function cornersIn(polygon: Polygon): Corner[] {
  const clockwise = signedArea(polygon) > 0;
  return edgesOf(polygon).map(([at, next], index) => {
    const arms = [direction(at, next), direction(at, polygon.at(index - 1) as Point)];
    const [from = 0, to = 0] = clockwise ? arms : arms.reverse();
    const degrees = normalAngle(to - from);
    return { at, degrees, inward: from + degrees / 2 };
  });
}

/**
 * Removes repeated vertices, spikes, and vertices within `tolerance` px of the line through their neighbours.
 */
export function simplified(polygon: Polygon, tolerance = 1e-4): Point[] {
  const points = [...polygon];
  for (let index = 0, kept = 0; points.length > 2 && kept < points.length; index %= points.length) {
    const [a, b, c] = [-1, 0, 1].map((by) => points.at((index + by) % points.length)) as [
      Point,
      Point,
      Point,
    ];
    const longest = Math.max(distance(a, b), distance(b, c), distance(a, c));
    if (Math.abs(cross(subtract(b, a), subtract(c, a))) > tolerance * longest) {
      index++;
      kept++;
    } else {
      points.splice(index, 1);
      kept = 0;
    }
  }
  return points;
}

/**
 * A polygon with more sides than this is assumed not to cross itself, because comparing every pair takes too
 * long.
 */
const MAX_COMPARED_SIDES = 200;

/**
 * Whether a segment's ends lie clearly on opposite sides of another's line. Collinear sides never do,
 * whatever the rounding.
 */
function straddles(ends: Segment, [a, b]: Segment): boolean {
  const offsets = ends.map((p) => cross(subtract(b, a), subtract(p, a)) / distance(a, b));
  return Math.min(...offsets) < -0.01 && Math.max(...offsets) > 0.01;
}

export function crossesItself(polygon: Polygon): boolean {
  if (polygon.length > MAX_COMPARED_SIDES) return false;
  const edges = edgesOf(simplified(polygon));
  return edges.some((edge, i) =>
    edges.slice(i + 2, i ? undefined : -1).some((other) => straddles(edge, other) && straddles(other, edge)),
  );
}

/**
 * Returns the place for a label. That is the centroid, unless the shape is so concave that another place has
 * clearly more room.
 */
export function innerPoint(polygon: Polygon): Point {
  const middle = centroid(polygon);
  if (polygon.length > MAX_COMPARED_SIDES) return middle;
  const edges = edgesOf(polygon);
  const room = (p: Point): number => (contains(polygon, p) ? distanceToEdges(edges, p) : 0);
  const { minX, minY, maxX, maxY } = boxAround(polygon);
  let best = middle;
  let most = room(middle) * 1.3;
  for (let i = 0; i < 121; i++) {
    const across = ((i % 11) + 1) / 12;
    const down = (Math.floor(i / 11) + 1) / 12;
    const p = point(minX + (maxX - minX) * across, minY + (maxY - minY) * down);
    const score = room(p) - distance(p, middle) / 1000;
    if (score > most) [best, most] = [p, score];
  }
  return best;
}

export const midpointsOf = (polygon: Polygon): Point[] => edgesOf(polygon).map(([a, b]) => between(a, b));

/** Writes vertices in the form that `parseVertices` reads. */
export const writeVertices = (polygon: Polygon): string =>
  polygon.map(({ x, y }) => `${round(x, 6)} ${round(y, 6)}`).join();
