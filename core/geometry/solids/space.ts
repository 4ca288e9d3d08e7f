// Points and rotations in three dimensions. x is to the right, y down, and z towards the viewer.
import { radians } from '../point.ts';

export type Vector = readonly [x: number, y: number, z: number];
/** A rotation matrix, given as the images of the three axes. */
export type Turn = readonly [Vector, Vector, Vector];

export const NO_TURN: Turn = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const plus = (a: Vector, b: Vector, factor = 1): Vector => [
  a[0] + b[0] * factor,
  a[1] + b[1] * factor,
  a[2] + b[2] * factor,
];
export const minus = (a: Vector, b: Vector): Vector => plus(a, b, -1);
export const stretched = (a: Vector, factor: number): Vector => plus([0, 0, 0], a, factor);
export const inner = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const outer = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const meanOf = (points: readonly Vector[]): Vector =>
  points.reduce((sum, p) => plus(sum, p, 1 / points.length), [0, 0, 0]);

export const turned = (by: Turn, [x, y, z]: Vector): Vector =>
  plus(plus(stretched(by[0], x), by[1], y), by[2], z);

/** Returns the rotation that applies `first` and then `second`. */
export const bothTurns = (first: Turn, second: Turn): Turn => [
  turned(second, first[0]),
  turned(second, first[1]),
  turned(second, first[2]),
];

/** Rodrigues' formula. The axis may have any length, and the angle is in radians. */
export function turnAbout(axis: Vector, angle: number): Turn {
  const unit = stretched(axis, 1 / (Math.hypot(...axis) || 1));
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const image = (v: Vector): Vector =>
    plus(plus(stretched(v, cos), outer(unit, v), sin), unit, inner(unit, v) * (1 - cos));
  return [image(NO_TURN[0]), image(NO_TURN[1]), image(NO_TURN[2])];
}

/**
 * Returns the rotation by these degrees about the x-, y- and z-axis. The one about z is applied first, and
 * the one about x last.
 */
export function turnOfAngles([x, y, z]: Vector): Turn {
  const about = (axis: 0 | 1 | 2, degrees: number): Turn => turnAbout(NO_TURN[axis], radians(degrees));
  return bothTurns(bothTurns(about(2, z), about(1, y)), about(0, x));
}

export function anglesOfTurn([i, j, k]: Turn): Vector {
  const rest = Math.hypot(i[0], j[0]);
  const y = Math.atan2(k[0], rest);
  // At 90° about y the other two axes coincide (gimbal lock), so their whole rotation is given to x.
  const angles: Vector =
    rest < 1e-6 ? [Math.atan2(j[2], j[1]), y, 0] : [Math.atan2(-k[1], k[2]), y, Math.atan2(-j[0], i[0])];
  return stretched(angles, 180 / Math.PI);
}
