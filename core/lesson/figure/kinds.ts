// A lesson's figures are the pad's, with two more kinds and with angles that may be reflex.
import { sidesOf } from '../../geometry/construction/along.ts';
import type { Angle, Closed, Figure, Straight } from '../../geometry/construction/figure.ts';
import { direction, normalAngle } from '../../geometry/point.ts';

/** An arc with `isSector` is joined to its centre, and a polygon with `isOpen` lacks its last side. */
export type LessonFigure = Figure & { isSector?: boolean; isOpen?: boolean; isCurve?: boolean };

const RIGHT_ANGLE_TOLERANCE_DEGREES = 0.05;

export const isLessonFigure = (value: unknown): value is LessonFigure =>
  typeof value === 'object' && value !== null && 'type' in value;

/** Returns the degrees from the first arm to the second, turning from the x-axis towards the y-axis. */
export function sweepOf({ a, b, c }: Angle): number {
  const sweep = normalAngle(direction(b, c) - direction(b, a));
  return sweep > 360 - 1e-9 ? 0 : sweep;
}

export const isRight = (angle: Angle): boolean =>
  Math.abs(sweepOf(angle) - 90) < RIGHT_ANGLE_TOLERANCE_DEGREES;

export const reversed = (angle: Angle): Angle => ({ ...angle, a: angle.c, c: angle.a });

export const drawnSidesOf = (polygon: Closed & LessonFigure): Straight[] =>
  sidesOf(polygon).slice(0, polygon.isOpen ? -1 : undefined);
