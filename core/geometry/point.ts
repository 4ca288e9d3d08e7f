/** Coordinates are in px, and y points down. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const point = (x: number, y: number): Point => ({ x, y });
export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const between = (a: Point, b: Point, t = 0.5): Point => add(a, times(subtract(b, a), t));

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Returns the same angle in the range from 0 up to 360. */
export const normalAngle = (degrees: number): number => ((degrees % 360) + 360) % 360;

/** Returns the same angle in the range from −180 up to 180. */
export const signedAngle = (degrees: number): number => normalAngle(degrees + 180) - 180;

/** Returns the direction in degrees clockwise from the positive x-axis. */
export function direction(from: Point, to: Point): number {
  return normalAngle((Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI);
}

/** Converts polar coordinates to a point. The result is exact at multiples of 90°. */
export function polar(degrees: number, radius = 1): Point {
  const x = Math.cos(radians(degrees));
  const y = Math.sin(radians(degrees));
  return degrees % 90
    ? point(x * radius, y * radius)
    : point(Math.round(x) * radius + 0, Math.round(y) * radius + 0);
}

/** Returns the point of the segment from `a` to `b` that is nearest to `p`. */
export function nearestOnSegment(p: Point, a: Point, b: Point): Point {
  const along = subtract(b, a);
  const t = dot(subtract(p, a), along) / (dot(along, along) || 1);
  return between(a, b, Math.min(1, Math.max(0, t)));
}

/** Rounds to this many decimal places, and never returns −0. */
export function round(value: number, digits: number): number {
  return Math.round(value * 10 ** digits) / 10 ** digits + 0;
}

/**
 * Rounds a coordinate or angle for storing. This removes floating-point noise, and is still exact enough to
 * close a tiling.
 */
export const tidy = (value: number): number => round(value, 8);
