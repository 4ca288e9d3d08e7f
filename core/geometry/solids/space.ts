// Points and rotations in three dimensions. x is to the right, y down, and z towards the viewer.
import { radians } from '../point.ts';

export type Vector = readonly [x: number, y: number, z: number];
/** A rotation matrix, given as the images of the three axes. */
export type Rotation = readonly [Vector, Vector, Vector];

export const NO_ROTATION: Rotation = [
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
export const scaled3 = (a: Vector, factor: number): Vector => plus([0, 0, 0], a, factor);
export const dot3 = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross3 = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const meanOf = (points: readonly Vector[]): Vector =>
  points.reduce((sum, p) => plus(sum, p, 1 / points.length), [0, 0, 0]);

export const rotated = (by: Rotation, [x, y, z]: Vector): Vector =>
  plus(plus(scaled3(by[0], x), by[1], y), by[2], z);

/** Returns the rotation that applies `first` and then `second`. */
export const composeRotations = (first: Rotation, second: Rotation): Rotation => [
  rotated(second, first[0]),
  rotated(second, first[1]),
  rotated(second, first[2]),
];

/** Rodrigues' formula. The axis may have any length, and the angle is in radians. */
export function rotationAbout(axis: Vector, angle: number): Rotation {
  const unit = scaled3(axis, 1 / (Math.hypot(...axis) || 1));
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const image = (v: Vector): Vector =>
    plus(plus(scaled3(v, cos), cross3(unit, v), sin), unit, dot3(unit, v) * (1 - cos));
  return [image(NO_ROTATION[0]), image(NO_ROTATION[1]), image(NO_ROTATION[2])];
}

/**
 * Returns the rotation by these degrees about the x-, y- and z-axis. The one about z is applied first, and
 * the one about x last.
 */
export function rotationOfAngles([x, y, z]: Vector): Rotation {
  const about = (axis: 0 | 1 | 2, degrees: number): Rotation =>
    rotationAbout(NO_ROTATION[axis], radians(degrees));
  return composeRotations(composeRotations(about(2, z), about(1, y)), about(0, x));
}

export function anglesOfRotation([i, j, k]: Rotation): Vector {
  const rest = Math.hypot(i[0], j[0]);
  const y = Math.atan2(k[0], rest);
  // At 90° about y the other two axes coincide (gimbal lock), so their whole rotation is given to x.
  const angles: Vector =
    rest < 1e-6 ? [Math.atan2(j[2], j[1]), y, 0] : [Math.atan2(-k[1], k[2]), y, Math.atan2(-j[0], i[0])];
  return scaled3(angles, 180 / Math.PI);
}
