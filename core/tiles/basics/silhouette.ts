// Traces the outline of an image's visible pixels.
import { distance, nearestOnSegment, type Point, point } from '../../geometry/point.ts';
import { contains, type Polygon } from '../../geometry/polygon.ts';

/** Says whether the pixel in a column and row is visible. It must be false outside the image. */
export type Visible = (x: number, y: number) => boolean;

/** How many pixels the outline may stray from the pixels' own edges, which removes their steps. */
const TOLERANCE = 0.95;

/** Follows the edges of the pixels clockwise, from the top left corner of the first visible pixel of a row. */
function ringFrom(start: Point, visible: Visible): Point[] {
  const ring: Point[] = [];
  let { x, y } = start;
  let step = point(1, 0);
  do {
    ring.push(point(x, y));
    x += step.x;
    y += step.y;
    const ahead = (side: number): boolean =>
      visible(x + (step.x - side * step.y - 1) / 2, y + (step.y + side * step.x - 1) / 2);
    if (ahead(-1)) step = point(step.y, -step.x);
    else if (!ahead(1)) step = point(-step.y, step.x);
  } while (x !== start.x || y !== start.y);
  return ring;
}

/** Simplifies a polyline by the Ramer–Douglas–Peucker algorithm, and leaves out its last point. */
function smoothed(line: readonly Point[]): Point[] {
  const first = line[0] as Point;
  const gaps = line.map((p) => distance(p, nearestOnSegment(p, first, line.at(-1) as Point)));
  const widest = Math.max(...gaps);
  if (widest <= TOLERANCE) return [first];
  const corner = gaps.indexOf(widest);
  return [...smoothed(line.slice(0, corner + 1)), ...smoothed(line.slice(corner))];
}

/** Returns one outline, in pixels. For a picture in separate parts, it spans each row from end to end. */
export function silhouetteOf(width: number, height: number, visible: Visible): Polygon | undefined {
  const columns = Array.from({ length: width }, (_, x) => x);
  const rows = Array.from({ length: height }, (_, y) => ({
    y,
    xs: columns.filter((x) => visible(x, y)),
  })).filter(({ xs }) => xs.length);
  const [top] = rows;
  if (!top) return undefined;
  const ring = ringFrom(point(top.xs[0] as number, top.y), visible);
  const isWhole = rows.every(({ y, xs }) =>
    xs.every((x) => visible(x - 1, y) || contains(ring, point(x + 0.5, y + 0.5))),
  );
  const side = (edge: (xs: number[]) => number): Point[] =>
    rows.flatMap(({ y, xs }) => [point(edge(xs), y), point(edge(xs), y + 1)]);
  const exact = isWhole
    ? ring
    : [...side((xs) => (xs.at(-1) as number) + 1), ...side((xs) => xs[0] as number).reverse()];
  const outline = smoothed([...exact, exact[0] as Point]);
  return outline.length > 2 ? outline : exact;
}
