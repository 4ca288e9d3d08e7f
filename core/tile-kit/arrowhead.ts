import { polygonPath } from '../geometry/path.ts';
import { add, type Point, polar } from '../geometry/point.ts';

/**
 * Returns the path of an arrowhead with its tip at a point. `facing` is in degrees clockwise from the x-axis.
 */
export function arrowheadPath(tip: Point, facing: number): string {
  return polygonPath([tip, add(tip, polar(facing + 155, 12)), add(tip, polar(facing - 155, 12))]);
}
