import type { Fields } from '../../base/json.ts';
import type { Env, Tile } from '../../engine/context.ts';
import { direction, normalAngle, ORIGIN, type Point, tidy } from '../../geometry/point.ts';

/** In degrees. */
const NOTCH = 15;
const PULL = 2;

/** Turns a tile clockwise by an angle of its own coordinates, in which a flipped tile's clock runs backwards. */
export const turnedBy = ({ rot, isFlipped }: Tile, degrees: number): Fields => ({
  rot: tidy(normalAngle(rot + (isFlipped ? -degrees : degrees))),
});

/** Turns a tile about its origin so that its x-axis runs through a point, or along a round angle close by. */
export function aimedAt(tile: Tile, to: Point, { options }: Env): Fields {
  if (options.noRotating) return {};
  const rot = Number(turnedBy(tile, direction(ORIGIN, to)).rot);
  const notch = Math.round(rot / NOTCH) * NOTCH;
  return { rot: !options.noSnapping && Math.abs(rot - notch) < PULL ? notch % 360 : rot };
}
