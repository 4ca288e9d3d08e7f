// The matching rule of the Penrose tiles: arcs about two opposite corners, which join across an edge only
// where two tiles may meet.
import { cornersIn } from '../../geometry/corners.ts';
import { arcPath } from '../../geometry/path.ts';
import type { Polygon } from '../../geometry/polygon.ts';

export const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** Every edge of a Penrose tiling points along a multiple of this angle. */
export const PENROSE_STEP_DEGREES = 36;

/** Returns path data for the arcs about a quadrilateral's first and third corners. */
export function matchingArcs(vertices: Polygon, radii: readonly [number, number]): string[] {
  return cornersIn(vertices)
    .filter((_, index) => index % 2 === 0)
    .map(({ at, degrees, inward }, i) =>
      arcPath(radii[i] as number, inward - degrees / 2, inward + degrees / 2, at),
    );
}
