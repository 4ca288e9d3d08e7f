import { ORIGIN, type Point, polar } from './point.ts';

/** An affine map, in the order of SVG's `matrix()`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = ({ x, y }: Point): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export function transform([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** Returns the transform that applies the second argument and then the first. */
export function compose([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** Returns a clockwise rotation. */
export function rotation(degrees: number, about: Point = ORIGIN): Matrix {
  const { x: cos, y: sin } = polar(degrees);
  return [
    cos,
    sin,
    -sin,
    cos,
    about.x - cos * about.x + sin * about.y,
    about.y - sin * about.x - cos * about.y,
  ];
}

/** Returns the reflection in the vertical line through `about`. */
export const mirror = (about: Point): Matrix => [-1, 0, 0, 1, 2 * about.x, 0];

export interface Pose {
  x: number;
  y: number;
  rot: number;
  isFlipped: boolean;
}

/** Returns the transform from a tile's own coordinates to the canvas's: flip, then rotate, then move. */
export function poseMatrix({ x, y, rot, isFlipped }: Pose): Matrix {
  const { x: cos, y: sin } = polar(rot);
  const sign = isFlipped ? -1 : 1;
  return [sign * cos, sign * sin, -sin, cos, x, y];
}

/** Returns the position, rotation and flip of a matrix that preserves lengths. */
export function poseOf([a, b, c, d, x, y]: Matrix): Pose {
  return { x, y, rot: (Math.atan2(-c, d) * 180) / Math.PI, isFlipped: a * d - b * c < 0 };
}
