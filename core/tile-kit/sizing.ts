import { clamp } from '../base/numbers.ts';
import { CELL } from '../document/options.ts';
import type { Env } from '../engine/context.ts';
import { inverse, type Pose, poseMatrix, transform } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';

/** In px. */
const PULL = 4;

/** A dragged length or coordinate in whole px, drawn to whole grid cells when it is near one. */
export function settled(value: number, { options }: Env, min = -1e5, max = 1e5): number {
  const cells = Math.round(value / CELL) * CELL;
  return (
    clamp(!options.noSnapping && Math.abs(value - cells) <= PULL ? cells : Math.round(value), min, max) + 0
  );
}

/** An arrow key's direction on screen, in the tile's own coordinates. */
export const ownDirection = ({ rot, isFlipped }: Pose, arrow: Point): Point =>
  transform(inverse(poseMatrix({ x: 0, y: 0, rot, isFlipped })), arrow);
