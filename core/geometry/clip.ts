// Cuts and joins polygons. Clipper works in whole numbers, so points that should coincide are first made
// exactly equal.
import { FillRule, intersect, union } from 'clipper2-ts';
import { boxAround, heightOf, widthOf } from './box.ts';
import { simplified } from './corners.ts';
import { compose, inverse, rotation, transform, translation } from './matrix.ts';
import { direction, distance, nearestOnSegment, type Point, point, subtract, times } from './point.ts';
import { area, edgesOf, type Polygon, perimeter, rectangle, type Segment, signedArea } from './polygon.ts';

/** A vertex this near to a cut lies on it, and a vertex this near to another shape's edge touches that edge. */
const WELD_PX = 1e-4;
/** The same tolerance, for shapes that were put together from rounded numbers. */
const LOOSE_WELD_PX = 0.05;
/** Coordinates are scaled up to this, which keeps the product of two within a double's 53 bits. */
const MAX_SCALED_COORDINATE = 2 ** 25;

const scaleFor = (points: Polygon): number =>
  MAX_SCALED_COORDINATE / points.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 1);
const whole = (p: Point, scale: number): Point =>
  point(Math.round(p.x * scale) + 0, Math.round(p.y * scale) + 0);

/** Returns the pieces on both sides of the infinite line through `a` and `b`. */
export function cutPolygon(polygon: Polygon, [a, b]: Segment): Polygon[] {
  const level = compose(rotation(-direction(a, b)), translation(times(a, -1)));
  const turned = polygon.map((p) => transform(level, p));
  const toLine = compose(translation(point(-boxAround(turned).minX, 0)), level);
  const points = polygon
    .map((p) => transform(toLine, p))
    .map(({ x, y }) => point(x, Math.abs(y) < WELD_PX ? 0 : y));
  const scale = scaleFor(points);
  const back = inverse(toLine);
  const subject = [points.map((p) => whole(p, scale))];
  return [-2 * MAX_SCALED_COORDINATE, 0]
    .flatMap((top) =>
      intersect(
        subject,
        [rectangle(-MAX_SCALED_COORDINATE, top, 3 * MAX_SCALED_COORDINATE, 2 * MAX_SCALED_COORDINATE)],
        FillRule.NonZero,
      ),
    )
    .flatMap((piece) => loopsOf(pinched(piece)))
    .map((piece) => simplified(piece.map((p) => transform(back, times(p, 1 / scale)))))
    .filter((piece) => piece.length > 2 && signedArea(piece) > 0);
}

/** Adds a vertex to the cut edge wherever a corner just touches it, so that the piece can be split there. */
function pinched(piece: Polygon): Polygon {
  const onCut = piece.filter(({ y }) => y === 0);
  return edgesOf(piece).flatMap(([a, b]) => {
    const passed = a.y === 0 && b.y === 0 ? onCut.filter(({ x }) => (x - a.x) * (x - b.x) < 0) : [];
    return [a, ...passed.sort((p, q) => distance(a, p) - distance(a, q))];
  });
}

/** Splits a path into loops wherever it returns to an earlier vertex. */
function loopsOf(path: Polygon): Polygon[] {
  const loops: Polygon[] = [];
  const open: Point[] = [];
  for (const p of path) {
    const earlier = open.findIndex(({ x, y }) => x === p.x && y === p.y);
    if (earlier >= 0) loops.push(open.splice(earlier));
    open.push(p);
  }
  return [...loops, open].filter((loop) => loop.length > 2);
}

/**
 * Makes the polygons clockwise, merges vertices that are close, and adds a vertex wherever another polygon's
 * vertex lies on an edge.
 */
function welded(polygons: readonly Polygon[], weld: number): Polygon[] {
  const vertices: Point[] = [];
  const shared = (p: Point): Point => {
    const known = vertices.find((q) => distance(p, q) < weld);
    if (!known) vertices.push(p);
    return known ?? p;
  };
  return polygons
    .map((polygon) => (signedArea(polygon) > 0 ? polygon : polygon.toReversed()).map(shared))
    .map((polygon) =>
      edgesOf(polygon).flatMap(([a, b]) =>
        vertices
          .filter((p) => p !== b && distance(p, nearestOnSegment(p, a, b)) < weld)
          .sort((p, q) => distance(a, p) - distance(a, q)),
      ),
    );
}

export type JoinFault = 'apart' | 'overlap' | 'hole';

function united(polygons: readonly Polygon[], weld: number): Polygon | JoinFault {
  const parts = welded(polygons, weld);
  const bounds = boxAround(parts.flat());
  const origin = point(bounds.minX, bounds.minY);
  const scale = MAX_SCALED_COORDINATE / Math.max(1, widthOf(bounds), heightOf(bounds));
  const exact = new Map<string, Point>();
  const subject = parts.map((part) =>
    part.map((p) => {
      const q = whole(subtract(p, origin), scale);
      exact.set(`${q.x} ${q.y}`, p);
      return q;
    }),
  );
  const loops = union(subject, FillRule.NonZero)
    .flatMap(loopsOf)
    .map((loop) =>
      loop.map(({ x, y }) => exact.get(`${x} ${y}`) ?? point(origin.x + x / scale, origin.y + y / scale)),
    )
    .map((loop) => simplified(loop))
    .filter((loop) => area(loop) > WELD_PX * perimeter(loop));
  const lost =
    parts.reduce((sum, part) => sum + area(part), 0) - loops.reduce((sum, loop) => sum + signedArea(loop), 0);
  if (lost > weld * loops.reduce((sum, loop) => sum + perimeter(loop), 0)) return 'overlap';
  if (loops.some((loop) => signedArea(loop) < 0)) return 'hole';
  return loops.length === 1 ? (loops[0] as Polygon) : 'apart';
}

/** Returns the single polygon that these make, or the reason why they make none with the same area. */
export function joinPolygons(polygons: readonly Polygon[]): Polygon | JoinFault {
  const exact = united(polygons, WELD_PX);
  return typeof exact === 'string' ? united(polygons, LOOSE_WELD_PX) : exact;
}
