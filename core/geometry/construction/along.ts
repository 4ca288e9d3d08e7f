// Positions along a path. The parameter runs from 0 to 1, and beyond that range on a line or a ray.
import { clamp } from '../../base/numbers.ts';
import {
  add,
  between,
  direction,
  distance,
  dot,
  normalAngle,
  type Point,
  polar,
  signedAngle,
  subtract,
} from '../point.ts';
import { edgesOf } from '../polygon.ts';
import { type Closed, isRound, type Path, type Round, type Straight } from './figure.ts';

export function sidesOf({ points }: Closed): Straight[] {
  return edgesOf(points).map(([a, b]) => ({ type: 'segment', a, b }));
}

/**
 * Each side of a polygon takes an equal share of the parameter, so that a point stays on its side when the
 * corners move.
 */
export function pointAt(path: Path, t: number): Point {
  if (isRound(path)) return add(path.centre, polar(path.from + path.sweep * t, path.radius));
  if (path.type !== 'polygon') return between(path.a, path.b, t);
  const sides = sidesOf(path);
  const position = (t - Math.floor(t)) * sides.length;
  const index = Math.min(sides.length - 1, Math.floor(position));
  return pointAt(sides[index] as Straight, position - index);
}

/** Returns the parameter of the foot of the perpendicular from `p`, even if it lies beyond the ends. */
export function footParameter({ a, b }: Straight, p: Point): number {
  const along = subtract(b, a);
  return dot(subtract(p, a), along) / (dot(along, along) || 1);
}

function roundParameter({ centre, from, sweep }: Round, p: Point): number {
  const turned = normalAngle((direction(centre, p) - from) * Math.sign(sweep));
  const size = Math.abs(sweep);
  if (turned <= size) return turned / (size || 1);
  return turned - size < 360 - turned ? 1 : 0;
}

/** Returns the parameter of the path's point that is nearest to `p`. */
export function parameterOf(path: Path, p: Point): number {
  if (isRound(path)) return roundParameter(path, p);
  if (path.type !== 'polygon')
    return clamp(
      footParameter(path, p),
      path.type === 'line' ? -Infinity : 0,
      path.type === 'segment' ? 1 : Infinity,
    );
  const sides = sidesOf(path);
  const gaps = sides.map((side) => distanceToPath(side, p));
  const index = gaps.reduce((best, gap, i) => (gap < (gaps[best] as number) ? i : best), 0);
  return (index + parameterOf(sides[index] as Straight, p)) / sides.length;
}

export const nearestOn = (path: Path, p: Point): Point => pointAt(path, parameterOf(path, p));
export const distanceToPath = (path: Path, p: Point): number => distance(p, nearestOn(path, p));

/** Returns how many degrees clockwise a pointer has gone round a centre, counting whole turns. */
export function sweptAngle(centre: Point, way: readonly Point[]): number {
  return edgesOf(way, false).reduce(
    (sum, [a, b]) => sum + signedAngle(direction(centre, b) - direction(centre, a)),
    0,
  );
}
