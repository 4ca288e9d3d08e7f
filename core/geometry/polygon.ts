import { type Box, box, boxAround, centreOf, cornersOf } from './box.ts';
import {
  add,
  cross,
  distance,
  nearestOnSegment,
  ORIGIN,
  type Point,
  point,
  polar,
  subtract,
} from './point.ts';

export type Polygon = readonly Point[];
export type Segment = readonly [Point, Point];

export function edgesOf(points: Polygon, closed = true): Segment[] {
  const edges = points.map((p, i): Segment => [p, points[(i + 1) % points.length] as Point]);
  return closed || points.length < 2 ? edges : edges.slice(0, -1);
}

export const rectangle = (x: number, y: number, width: number, height: number): Point[] =>
  cornersOf(box(x, y, width, height));

/**
 * Returns points along a clockwise arc, whose angles are in degrees. They include the multiples of 90°, so
 * their bounding box is exact.
 */
export function arcPoints(radius: number, from: number, to: number, centre: Point = ORIGIN): Point[] {
  const angles = [from];
  for (let angle = Math.floor(from / 7.5 + 1) * 7.5; angle < to - 1e-9; angle += 7.5) angles.push(angle);
  return [...angles, to].map((angle) => add(centre, polar(angle, radius)));
}

export const circlePoints = (radius: number, centre: Point = ORIGIN): Point[] =>
  arcPoints(radius, 0, 360, centre).slice(0, -1);

/** The area is positive when the points run clockwise on screen. */
export function signedArea(polygon: Polygon): number {
  const first = polygon[0] ?? ORIGIN;
  return edgesOf(polygon).reduce((sum, [a, b]) => sum + cross(subtract(a, first), subtract(b, first)), 0) / 2;
}

export const area = (polygon: Polygon): number => Math.abs(signedArea(polygon));
export const perimeter = (polygon: Polygon): number =>
  edgesOf(polygon).reduce((sum, [a, b]) => sum + distance(a, b), 0);

export function centroid(polygon: Polygon): Point {
  const first = polygon[0] ?? ORIGIN;
  let x = 0;
  let y = 0;
  let total = 0;
  for (const edge of edgesOf(polygon)) {
    const a = subtract(edge[0], first);
    const b = subtract(edge[1], first);
    const weight = cross(a, b);
    x += (a.x + b.x) * weight;
    y += (a.y + b.y) * weight;
    total += weight;
  }
  if (Math.abs(total) < 1e-6) return polygon.length ? centreOf(boxAround(polygon)) : ORIGIN;
  return add(first, point(x / (3 * total), y / (3 * total)));
}

export function contains(polygon: Polygon, { x, y }: Point): boolean {
  let inside = false;
  for (const [a, b] of edgesOf(polygon)) {
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
  }
  return inside;
}

export function distanceToEdges(edges: readonly Segment[], p: Point): number {
  return edges.reduce((least, [a, b]) => Math.min(least, distance(p, nearestOnSegment(p, a, b))), Infinity);
}

export function segmentsCross([a, b]: Segment, [c, d]: Segment): boolean {
  const side = (from: Point, to: Point, p: Point): number =>
    Math.sign(cross(subtract(to, from), subtract(p, from)));
  return side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
}

/** Whether any part of a polygon, or of an open line through its points, lies in a box. */
export function touchesBox(points: Polygon, region: Box, closed = true): boolean {
  const corners = cornersOf(region);
  if (points.some((p) => contains(corners, p)) || (closed && contains(points, centreOf(region)))) return true;
  const sides = edgesOf(corners);
  return edgesOf(points, closed).some((edge) => sides.some((side) => segmentsCross(edge, side)));
}

/** Moves a polygon so that the centre of its bounding box is at the origin. */
export function centred(polygon: Polygon): Point[] {
  const centre = centreOf(boxAround(polygon));
  return polygon.map((p) => subtract(p, centre));
}

/**
 * Returns a centred regular polygon. With an even number of sides it has a flat top, and otherwise a vertex
 * at the top.
 */
export function regularPolygon(sides: number, side: number): Point[] {
  const radius = side / 2 / Math.sin(Math.PI / sides);
  const first = sides % 2 ? -90 : -90 - 180 / sides;
  return centred(Array.from({ length: sides }, (_, i) => polar(first + (360 * i) / sides, radius)));
}

/** Reads `0 0,100 0,0 50`, with any mix of commas, semicolons and spaces between the numbers. */
export function parseVertices(text: string): Point[] | undefined {
  const numbers = text
    .replaceAll('−', '-')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  if (numbers.length < 6 || numbers.length % 2 || !numbers.every((n) => Math.abs(n) <= 1e6)) return undefined;
  return Array.from({ length: numbers.length / 2 }, (_, i) =>
    point(numbers[2 * i] ?? 0, numbers[2 * i + 1] ?? 0),
  );
}
