import { polygonPath } from '../geometry/path.ts';
import { add, type Point, polar } from '../geometry/point.ts';

/** A filled head with its tip at a point, facing so many degrees clockwise from the x-axis. */
export function arrowheadPath(tip: Point, facing: number): string {
  return polygonPath([tip, add(tip, polar(facing + 155, 12)), add(tip, polar(facing - 155, 12))]);
}
