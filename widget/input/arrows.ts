import { cross, dot, type Point, point, subtract } from '../../core/geometry/point.ts';

export const ARROWS: Record<string, Point> = {
  ArrowLeft: point(-1, 0),
  ArrowRight: point(1, 0),
  ArrowUp: point(0, -1),
  ArrowDown: point(0, 1),
};

/**
 * Returns the nearest item in an arrow's direction. An item straight ahead counts as nearer than one to the
 * side.
 */
export function nearestTowards<T>(
  items: readonly T[],
  from: T,
  arrow: Point,
  placeOf: (item: T) => Point,
): T | undefined {
  const offsetOf = (item: T): Point => subtract(placeOf(item), placeOf(from));
  const cost = (item: T): number => dot(offsetOf(item), arrow) + 2 * Math.abs(cross(offsetOf(item), arrow));
  return items.filter((item) => dot(offsetOf(item), arrow) > 1).sort((a, b) => cost(a) - cost(b))[0];
}
