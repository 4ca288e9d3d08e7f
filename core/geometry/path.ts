// Builders of SVG path data, which both painters draw.
import { add, ORIGIN, type Point, polar, round } from './point.ts';

const n = (value: number): number => round(value, 3);
export const xy = ({ x, y }: Point): string => `${n(x)} ${n(y)}`;

export const linePath = (...points: Point[]): string => polylinePath(points);
export const polylinePath = (points: readonly Point[]): string =>
  points.length ? `M${points.map(xy).join('L')}` : '';
export const polygonPath = (points: readonly Point[]): string =>
  points.length ? `${polylinePath(points)}Z` : '';

export function rectPath(x: number, y: number, width: number, height: number, radius = 0): string {
  const r = n(Math.min(radius, width / 2, height / 2));
  if (r <= 0) return `M${n(x)} ${n(y)}h${n(width)}v${n(height)}h${n(-width)}Z`;
  const w = n(width - 2 * r);
  const h = n(height - 2 * r);
  const corner = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}`;
  return `M${n(x + r)} ${n(y)}h${w}${corner(1, 1)}v${h}${corner(-1, 1)}h${-w}${corner(-1, -1)}v${-h}${corner(1, -1)}Z`;
}

/** The arc runs clockwise, for at most a whole turn. The angles are in degrees from the x-axis. */
export function arcPath(radius: number, from: number, to: number, centre: Point = ORIGIN): string {
  // The arc is drawn in quarters, because rounding moves the centre of an arc whose ends are nearly opposite.
  const pieces = Math.max(1, Math.ceil((to - from) / 90 - 1e-9));
  const at = (i: number): string => xy(add(centre, polar(from + ((to - from) * i) / pieces, radius)));
  return `M${at(0)}${Array.from({ length: pieces }, (_, i) => `A${n(radius)} ${n(radius)} 0 0 1 ${at(i + 1)}`).join('')}`;
}

export const circlePath = (radius: number, centre: Point = ORIGIN): string =>
  `${arcPath(radius, 0, 360, centre)}Z`;

export function sectorPath(radius: number, from: number, to: number, centre: Point = ORIGIN): string {
  return to - from >= 360 - 1e-9
    ? circlePath(radius, centre)
    : `${arcPath(radius, from, to, centre)}L${xy(centre)}Z`;
}
