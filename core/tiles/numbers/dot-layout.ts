import { repeat } from '../../base/arrays.ts';
import { rotation, transform } from '../../geometry/matrix.ts';
import { ORIGIN, type Point, point, polar } from '../../geometry/point.ts';

/** In dot radii, between the centres of neighbours in the innermost groups. */
const CLOSEST = 2.4;
/** Each level leaves this much wider a gap than the one inside it, which is what makes the groups visible. */
const WIDENING = 1.8;

/** So many copies of a group, round a ring that is just large enough. The first is at the top. */
function ringOf(count: number, members: readonly Point[], gap: number): Point[] {
  const half = polar(180 / count);
  // Every member stays half a gap inside the copy's own wedge of the ring.
  const radius = Math.max(...members.map(({ x, y }) => (gap / 2 + Math.abs(x) * half.x) / half.y + y));
  // A pair lies level and four make a square, as on dice.
  const first = count === 2 ? 90 : count === 4 ? 45 : 0;
  return repeat(count, (i) => rotation(first + (360 * i) / count)).flatMap((turn) =>
    members.map(({ x, y }) => transform(turn, point(x, y - radius))),
  );
}

/** The centres of dots of radius 1, nested by factors from the outside in. */
export function dotLayout(factors: readonly number[]): Point[] {
  return factors
    .toReversed()
    .reduce(
      (members, factor, depth) => ringOf(factor, members, CLOSEST * WIDENING ** Math.min(depth, 4)),
      [ORIGIN],
    );
}
