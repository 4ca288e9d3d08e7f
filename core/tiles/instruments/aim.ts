import type { Fields } from '../../base/json.ts';
import type { Env, Tile } from '../../engine/context.ts';
import { direction, normalAngle, ORIGIN, type Point, tidy } from '../../geometry/point.ts';

const ROTATION_STEP_DEGREES = 15;
/** How near a multiple of the step an angle must be to snap to it. */
const SNAP_DEGREES = 2;

/**
 * Returns the fields that rotate a tile clockwise in its own coordinates, which is anticlockwise if it is
 * flipped.
 */
export const turnedBy = ({ rot, isFlipped }: Tile, degrees: number): Fields => ({
  rot: tidy(normalAngle(rot + (isFlipped ? -degrees : degrees))),
});

/**
 * Returns the fields that rotate a tile about its origin until its x-axis runs through a point, snapping to
 * 15° steps.
 */
export function aimedAt(tile: Tile, to: Point, { options }: Env): Fields {
  if (options.noRotating) return {};
  const rot = Number(turnedBy(tile, direction(ORIGIN, to)).rot);
  const snapped = Math.round(rot / ROTATION_STEP_DEGREES) * ROTATION_STEP_DEGREES;
  return { rot: !options.noSnapping && Math.abs(rot - snapped) < SNAP_DEGREES ? snapped % 360 : rot };
}
