// Writes construction expressions as text.
import { type Point, tidy } from '../point.ts';
import { pointAt } from './along.ts';
import type { Round } from './figure.ts';

export const pointExpr = ({ x, y }: Point): string => `point(${tidy(x)},${tidy(y)})`;

export const segmentExpr = (a: Point, b: Point): string => `segment(${pointExpr(a)},${pointExpr(b)})`;

/** An arc of a whole turn or more is written as a circle. */
export function arcExpr(arc: Round): string {
  if (Math.abs(arc.sweep) >= 360) return `circle(${pointExpr(arc.centre)},${tidy(arc.radius)})`;
  return `arc(${pointExpr(arc.centre)},${pointExpr(pointAt(arc, 0))},${tidy((arc.sweep * Math.PI) / 180)})`;
}
