// The 15 types of convex pentagon that tile the plane. The corners are A to E. Side a runs from E to A, side
// b from A to B, and so on.
import { add, ORIGIN, type Point, polar, times } from '../../geometry/point.ts';
import { area, centred, type Polygon } from '../../geometry/polygon.ts';
import { solveLeastSquares } from '../../geometry/solve.ts';

type Five = [number, number, number, number, number];
/**
 * Gives a type's angles and sides in terms of two unknowns, with its other free values fixed. The unknowns
 * are found by requiring the outline to close.
 */
type Conditions = (u: number, v: number) => [angles: Five, sides: Five];

/** The area in px² of every pentagon, which is about that of the regular one. */
const AREA = 4500;

const TYPES: [Conditions, guess: [number, number]][] = [
  // 1: B + C = 180°
  [
    (d, e) => [
      [130, 105, 75, 135, 95],
      [0.7, 1, 1.4, d, e],
    ],
    [1, 1],
  ],
  // 2: B + D = 180°, c = e
  [
    (a, d) => [
      [125, 80, 125, 100, 110],
      [a, 1.3, 1, d, 1],
    ],
    [1, 1],
  ],
  // 3: A = C = D = 120°, a = b, d = c + e
  [
    (c, e) => [
      [120, 80, 120, 120, 100],
      [1, 1, c, c + e, e],
    ],
    [0.5, 0.5],
  ],
  // 4: B = D = 90°, b = c, d = e
  [
    (a, A) => [
      [A, 90, 130, 90, 230 - A],
      [a, 1, 1, 0.75, 0.75],
    ],
    [1, 110],
  ],
  // 5: A = 60°, D = 120°, a = b, d = e
  [
    (c, d) => [
      [60, 130, 105, 120, 125],
      [1, 1, c, d, d],
    ],
    [0.5, 0.5],
  ],
  // 6: B + D = 180°, 2B = E, a = d = e, b = c
  [
    (b, A) => [
      [A, 65, 230 - A, 115, 130],
      [1, b, b, 1, 1],
    ],
    [2, 110],
  ],
  // 7: B + 2E = 2C + D = 360°, b = c = d = e
  [
    (a, D) => [
      [180 - 45 - D / 2, 90, 180 - D / 2, D, 135],
      [a, 1, 1, 1, 1],
    ],
    [1, 90],
  ],
  // 8: 2B + C = D + 2E = 360°, b = c = d = e
  [
    (a, D) => [
      [180 - 40 - D / 2, 140, 80, D, 180 - D / 2],
      [a, 1, 1, 1, 1],
    ],
    [1, 110],
  ],
  // 9: 2A + C = D + 2E = 360°, b = c = d = e
  [
    (a, D) => [
      [112, 180 - 68 - D / 2, 136, D, 180 - D / 2],
      [a, 1, 1, 1, 1],
    ],
    [1, 80],
  ],
  // 10: A = 90°, B + E = 180°, B + 2C = 360°, a = b = c + e
  [
    (c, d) => [
      [90, 80, 140, 130, 100],
      [1, 1, c, d, 1 - c],
    ],
    [0.5, 0.7],
  ],
  // 11: A = 90°, 2B + C = 360°, C + E = 180°, 2a + c = d = e
  [
    (a, b) => [
      [90, 147, 66, 123, 114],
      [a, b, 1 - 2 * a, 1, 1],
    ],
    [0.3, 1],
  ],
  // 12: A = 90°, 2B + C = 360°, C + E = 180°, 2a = d = c + e
  [
    (b, c) => [
      [90, 145, 70, 125, 110],
      [1, b, c, 2, 2 - c],
    ],
    [1, 1],
  ],
  // 13: B = E = 90°, 2A + D = 360°, d = 2a = 2e
  [
    (b, c) => [
      [115, 90, 115, 130, 90],
      [1, b, c, 2, 1],
    ],
    [2, 1],
  ],
  // 14: A = 90°, 2B + C = 360°, C + E = 180°, 2a = 2c = d = e
  [
    (b, C) => [
      [90, 180 - C / 2, C, 90 + C / 2, 180 - C],
      [1, b, 1, 2, 2],
    ],
    [2.7, 70],
  ],
  // 15: all angles are given; a = e, b = 2a, and then c = a
  [
    (c, d) => [
      [150, 60, 135, 105, 90],
      [1, 2, c, d, 1],
    ],
    [1, 2],
  ],
];

/** Returns the end of each side in turn, starting from E. The last point is E again if the pentagon closes. */
function walk([angles, sides]: ReturnType<Conditions>): Point[] {
  let at = ORIGIN;
  let heading = angles[0] - 180;
  return sides.map((side, i) => {
    at = add(at, polar(heading, side));
    heading += 180 - (angles[i] as number);
    return at;
  });
}

/** The vertices of each type, clockwise from A, with side b horizontal. */
export const PENTAGONS: readonly Polygon[] = TYPES.map(([conditions, guess]) => {
  const corners = ([u = 0, v = 0]: readonly number[]): Point[] => walk(conditions(u, v));
  const { unknowns } = solveLeastSquares(
    (tried) =>
      corners(tried)
        .slice(-1)
        .flatMap(({ x, y }) => [x, y]),
    guess,
  );
  const closed = corners(unknowns);
  return centred(closed.map((p) => times(p, -Math.sqrt(AREA / area(closed)))));
});
