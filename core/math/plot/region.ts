// Marching squares for the region in which an inequality holds. All coordinates are in px.
import type { Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { crossing, forEachCell, gridOver, type Test } from './grid.ts';

/** Returns polygons that together cover the region where the test holds. */
export function regionOf(test: Test, box: Box, budget: number): Point[][] {
  const grid = gridOver(box, budget);
  const inside = Array.from({ length: grid.columns * grid.rows }, (_, node) => test(grid.at(node)));
  const polygons: Point[][] = [];
  let run: { from: Point; to: number; polygon: Point[] } | undefined;
  forEachCell(grid, (...corners) => {
    const [topLeft, topRight, bottomRight] = corners;
    if (corners.every((corner) => inside[corner])) {
      // Whole cells side by side make one rectangle.
      if (run?.to !== topLeft) {
        run = { from: grid.at(topLeft), to: topLeft, polygon: [] };
        polygons.push(run.polygon);
      }
      const { x, y } = run.from;
      const end = grid.at(bottomRight);
      run.to = topRight;
      run.polygon.splice(0, 4, ...rectangle(x, y, end.x - x, end.y - y));
    } else if (corners.some((corner) => inside[corner])) {
      polygons.push(
        corners.flatMap((corner, i) => {
          const next = corners[(i + 1) % 4] as number;
          const here = grid.at(corner);
          if (inside[corner]) return inside[next] ? [here] : [here, crossing(here, grid.at(next), test)[0]];
          return inside[next] ? [crossing(grid.at(next), here, test)[0]] : [];
        }),
      );
    }
  });
  return polygons;
}
