import { add, ORIGIN, type Point, polar, radians } from './point.ts';

const STEP_DEGREES = 3;

/**
 * Returns points along a clockwise arc, whose angles are in degrees. All but the ends lie slightly outside
 * it, so that they enclose exactly the sector's area and cutting a round shape loses none.
 */
export function tracedArc(radius: number, from: number, to: number, centre: Point = ORIGIN): Point[] {
  const steps = Math.max(3, Math.ceil((to - from) / STEP_DEGREES));
  const step = radians(to - from) / steps;
  // The two end triangles grow with k and the others with k²: 2k + (steps − 2)k² = steps × step / sin(step).
  const k = (Math.sqrt(1 + ((steps - 2) * steps * step) / Math.sin(step)) - 1) / (steps - 2);
  return Array.from({ length: steps + 1 }, (_, i) =>
    add(centre, polar(from + ((to - from) * i) / steps, i % steps ? radius * k : radius)),
  );
}
