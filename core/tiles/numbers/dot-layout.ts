import { repeat } from '../../base/arrays.ts';
import { rotation, transform } from '../../geometry/matrix.ts';
import { ORIGIN, type Point, point, polar } from '../../geometry/point.ts';

/** The distance in dot radii between the centres of neighbouring dots in the innermost groups. */
const MIN_DOT_SPACING = 2.4;
/**
 * Each level of nesting has gaps this many times as wide as the level inside it, which makes the groups
 * visible.
 */
const GAP_GROWTH = 1.8;

/** Places `count` copies of a group around a ring that is just large enough, starting at the top. */
function ringOf(count: number, members: readonly Point[], gap: number): Point[] {
  const half = polar(180 / count);
  // Every member stays half a gap inside the copy's own wedge of the ring.
  const radius = Math.max(...members.map(({ x, y }) => (gap / 2 + Math.abs(x) * half.x) / half.y + y));
  // Two groups lie side by side and four form a square.
  const first = count === 2 ? 90 : count === 4 ? 45 : 0;
  return repeat(count, (i) => rotation(first + (360 * i) / count)).flatMap((turn) =>
    members.map(({ x, y }) => transform(turn, point(x, y - radius))),
  );
}

/** Returns the centres of dots of radius 1, in groups that are nested by the factors from the outside in. */
export function dotLayout(factors: readonly number[]): Point[] {
  return factors
    .toReversed()
    .reduce(
      (members, factor, depth) => ringOf(factor, members, MIN_DOT_SPACING * GAP_GROWTH ** Math.min(depth, 4)),
      [ORIGIN],
    );
}
