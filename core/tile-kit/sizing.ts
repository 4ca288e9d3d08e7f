import { clamp } from '../base/numbers.ts';
import { CELL } from '../document/options.ts';
import type { Env } from '../engine/context.ts';
import { inverse, type Pose, poseMatrix, transform } from '../geometry/matrix.ts';
import type { Point } from '../geometry/point.ts';

/** How near a whole number of grid cells a dragged value must be to snap to it. */
const SNAP_DISTANCE_PX = 4;

/**
 * Rounds a dragged length or coordinate to whole px, or to whole grid cells when it is near one, and clamps
 * it.
 */
export function snapLength(value: number, { options }: Env, min = -1e5, max = 1e5): number {
  const cells = Math.round(value / CELL) * CELL;
  return (
    clamp(
      !options.noSnapping && Math.abs(value - cells) <= SNAP_DISTANCE_PX ? cells : Math.round(value),
      min,
      max,
    ) + 0
  );
}

/** Converts an arrow key's direction on the screen to the tile's own coordinates. */
export const ownDirection = ({ rot, isFlipped }: Pose, arrow: Point): Point =>
  transform(inverse(poseMatrix({ x: 0, y: 0, rot, isFlipped })), arrow);
