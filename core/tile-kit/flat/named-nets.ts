// The nets of the named solids. The first face is the one that the solid stands on.
import { cornersIn } from '../../geometry/corners.ts';
import { add, between, direction, distance, type Point, polar } from '../../geometry/point.ts';
import { edgesOf, type Polygon, rectangle, regularPolygon, type Segment } from '../../geometry/polygon.ts';
import { SIDE } from './side.ts';

/** Builds a face, clockwise, on an edge that becomes its first. */
type Flap = (edge: Segment) => Polygon;

const regular =
  (sides: number): Flap =>
  ([a, b]) => {
    const corners = [a, b];
    for (let i = 1; i < sides - 1; i++)
      corners.push(add(corners[i] as Point, polar(direction(a, b) + (360 * i) / sides, SIDE)));
    return corners;
  };
const wall =
  (height: number): Flap =>
  ([a, b]) => [a, b, ...[b, a].map((p) => add(p, polar(direction(a, b) + 90, height)))];
const gable =
  (leg: number): Flap =>
  ([a, b]) => [a, b, add(between(a, b), polar(direction(a, b) + 90, Math.sqrt(leg ** 2 - (SIDE / 2) ** 2)))];

const on = (face: Polygon, index: number, flap: Flap): Polygon =>
  flap(edgesOf(face)[index]?.toReversed() as unknown as Segment);
const around = (face: Polygon, flap: Flap): Polygon[] => face.map((_, index) => on(face, index, flap));

function pyramid(sides: number, leg: number): Polygon[] {
  const base = regularPolygon(sides, SIDE);
  return [base, ...around(base, gable(leg))];
}

function prism(base: Polygon, height: number, lid: Flap): Polygon[] {
  const walls = around(base, wall(height));
  return [base, ...walls, on(walls[2] as Polygon, 2, lid)];
}
const regularPrism = (sides: number, height: number): Polygon[] =>
  prism(regularPolygon(sides, SIDE), height, regular(sides));

/** A band of triangles, in which those that `isCapped` get one more on their free side. */
function band(length: number, isCapped: (index: number) => boolean): Polygon[] {
  const strip: Polygon[] = [regularPolygon(3, SIDE)];
  for (let i = 0; i < length - 1; i++) strip.push(on(strip[i] as Polygon, i % 2 ? 2 : 1, regular(3)));
  return [
    ...strip,
    ...strip.flatMap((face, i) => (isCapped(i) ? [on(face, i % 2 ? 1 : 2, regular(3))] : [])),
  ];
}

function dodecahedron(): Polygon[] {
  const base = regularPolygon(5, SIDE);
  const petals = around(base, regular(5));
  const link = on(petals[1] as Polygon, 2, regular(5));
  const lid = on(link, 3, regular(5));
  return [base, ...petals, link, lid, ...around(lid, regular(5)).slice(1)];
}

export const NAMED_NETS = {
  tetrahedron: () => pyramid(3, SIDE),
  cube: () => regularPrism(4, SIDE),
  octahedron: () => band(6, (i) => i === 2 || i === 3),
  dodecahedron,
  icosahedron: () => band(10, () => true),
  cuboid: () => prism(rectangle(0, 0, 2 * SIDE, 1.5 * SIDE), SIDE, wall(1.5 * SIDE)),
  'triangular-prism': () => regularPrism(3, 1.5 * SIDE),
  'pentagonal-prism': () => regularPrism(5, 1.5 * SIDE),
  'hexagonal-prism': () => regularPrism(6, 1.5 * SIDE),
  'triangular-pyramid': () => pyramid(3, 1.5 * SIDE),
  'square-pyramid': () => pyramid(4, 1.5 * SIDE),
  'pentagonal-pyramid': () => pyramid(5, 1.5 * SIDE),
  'hexagonal-pyramid': () => pyramid(6, 2 * SIDE),
} satisfies Record<string, () => Polygon[]>;

export type SolidName = keyof typeof NAMED_NETS;
export const SOLID_NAMES = Object.keys(NAMED_NETS) as SolidName[];

const isLike = (values: number[], wanted: number): boolean =>
  values.every((value) => Math.abs(value - wanted) < 0.5);
const isRectangle = (face: Polygon): boolean =>
  isLike(
    cornersIn(face).map((corner) => corner.degrees),
    90,
  );

function isRegular(face: Polygon): boolean {
  const lengths = edgesOf(face).map(([a, b]) => distance(a, b));
  return (
    isLike(lengths, lengths[0] ?? 0) &&
    isLike(
      cornersIn(face).map((corner) => corner.degrees),
      180 - 360 / face.length,
    )
  );
}

const PLATONIC: Record<string, SolidName> = {
  '4×3': 'tetrahedron',
  '6×4': 'cube',
  '8×3': 'octahedron',
  '12×5': 'dodecahedron',
  '20×3': 'icosahedron',
};
const BASES: Record<number, string> = { 3: 'triangular', 4: 'square', 5: 'pentagonal', 6: 'hexagonal' };

/** What the convex solid with these faces is called, if it has a name of ours. */
export function nameOfSolid(faces: readonly Polygon[]): SolidName | undefined {
  const most = Math.max(...faces.map((face) => face.length));
  const count = (test: (face: Polygon) => boolean): number => faces.filter(test).length;
  const platonic =
    faces.every((face) => face.length === most && isRegular(face)) && PLATONIC[`${faces.length}×${most}`];
  if (platonic) return platonic;
  if (faces.length === 6 && faces.every(isRectangle)) return 'cuboid';
  const walls = count(isRectangle);
  const name =
    faces.length === walls + 2 && count((face) => face.length === walls) === 2
      ? `${BASES[walls]}-prism`
      : faces.length === most + 1 &&
          count((face) => face.length === 3) >= most &&
          (most !== 4 || count((face) => face.length === 4 && isRegular(face)))
        ? `${BASES[most]}-pyramid`
        : undefined;
  return SOLID_NAMES.find((known) => known === name);
}
