import { group, type Shape } from '../../drawing/shapes.ts';
import { compose, rotation, scaling, translation } from '../../geometry/matrix.ts';
import { type Point, times } from '../../geometry/point.ts';

/** Returns the animation of a die that spins and hops through its faces, and comes to rest on `value`. */
export function tumbling(
  faces: readonly number[],
  value: number,
  centre: Point,
  draw: (shown: number) => Shape[],
): (left: number) => Shape[] {
  return (left) => {
    const turns = Math.round(left * 9);
    // The final face decides the faces shown and the direction of spin, so that dice rolled together move
    // differently.
    const shown = turns ? faces[Math.floor(Math.abs(value) + turns * 2.4) % faces.length] : value;
    const hop = 1 + 0.22 * Math.abs(Math.sin(Math.PI * Math.sqrt(left) * 2)) * Math.sqrt(left);
    const about = compose(rotation((value % 2 ? -720 : 720) * left), scaling(hop));
    return [
      group(
        draw(shown ?? value),
        compose(translation(centre), compose(about, translation(times(centre, -1)))),
      ),
    ];
  };
}
