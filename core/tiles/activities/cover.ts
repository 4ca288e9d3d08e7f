// Checks whether tiles cover a shape. Clipper works in integers, so coordinates are scaled to thousandths of
// a px.
import { areaPaths, difference, EndType, FillRule, inflatePaths, JoinType, union } from 'clipper2-ts';
import { simplified } from '../../geometry/corners.ts';
import { type Point, point, round } from '../../geometry/point.ts';
import { area, type Polygon, parseVertices, perimeter, signedArea } from '../../geometry/polygon.ts';

const SCALE = 1000;
/** Added to every tolerance, to allow for rounding. */
const ROUNDING_PX = 0.05;
/** A gap or overlap with fewer px² than this is put down to rounding. */
const MIN_FAULT_AREA = 0.01;
/** With more vertices than this, the check would make a drag stutter. */
const MAX_VERTICES = 20_000;

type Paths = Point[][];

const scaled = (polygon: Polygon): Point[] =>
  polygon.map(({ x, y }) => point(Math.round(x * SCALE) + 0, Math.round(y * SCALE) + 0));
const piecePath = (polygon: Polygon): Point[] =>
  scaled(signedArea(polygon) < 0 ? polygon.toReversed() : polygon);
const areaOf = (paths: Paths): number => Math.abs(areaPaths(paths)) / SCALE ** 2;
const offset = (paths: Paths, by: number, join = JoinType.Round): Paths =>
  inflatePaths(paths, by * SCALE, join, EndType.Polygon, 10, (ROUNDING_PX * SCALE) / 2);
const sum = (numbers: readonly number[]): number => numbers.reduce((all, one) => all + one, 0);

/**
 * Whether the pieces cover the shape exactly. `shape` is a list of loops, of which the inner ones are holes.
 * Each piece may be up to `tolerance` px out of place.
 */
export function covers(shape: readonly Polygon[], pieces: readonly Polygon[], tolerance: number): boolean {
  if (!pieces.length || sum([...shape, ...pieces].map(({ length }) => length)) > MAX_VERTICES) return false;
  const reach = tolerance + ROUNDING_PX;
  const target = union(shape.map(scaled), FillRule.EvenOdd);
  const areaDifference = Math.abs(sum(pieces.map(area)) - areaOf(target));
  if (!target.length || areaDifference > reach * sum([...shape, ...pieces].map(perimeter))) return false;

  const paths = pieces.map(piecePath);
  const covered = union(paths, FillRule.NonZero);
  const staysWithin = (inner: Paths, outer: Paths): boolean =>
    areaOf(difference(inner, offset(outer, reach), FillRule.NonZero)) < MIN_FAULT_AREA;
  if (!staysWithin(target, covered) || !staysWithin(covered, target)) return false;
  // Overlaps are tested on shrunken pieces. The shrinking is capped, or a thin piece would vanish altogether.
  const cores = pieces.flatMap((piece) =>
    offset([piecePath(piece)], -Math.min(reach, area(piece) / perimeter(piece))),
  );
  return areaOf(cores) - areaOf(union(cores, FillRule.NonZero)) < MIN_FAULT_AREA * pieces.length + 1;
}

/** Returns the outline that the pieces form together, without the seams between them. */
export function silhouetteOf(pieces: readonly Polygon[], tolerance: number): Polygon[] {
  const reach = Math.max(tolerance, 1);
  const inflated = offset(union(pieces.map(piecePath), FillRule.NonZero), reach, JoinType.Miter);
  return offset(inflated, -reach, JoinType.Miter)
    .map((loop) => simplified(loop.map(({ x, y }) => point(round(x / SCALE, 2), round(y / SCALE, 2)))))
    .filter((loop) => area(loop) > 1);
}

export const writeSilhouette = (loops: readonly Polygon[]): string =>
  loops.map((loop) => loop.map(({ x, y }) => `${x} ${y}`).join()).join('|');

export function readSilhouette(text: string): Polygon[] | undefined {
  const loops = text.split('|').map(parseVertices);
  return loops.every((loop) => !!loop) ? loops : undefined;
}
