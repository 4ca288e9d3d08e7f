// The nets of the named solids. The first face is the one that the solid stands on.
import { cornersIn } from '../../geometry/corners.ts';
import { add, between, direction, distance, type Point, polar } from '../../geometry/point.ts';
import { edgesOf, type Polygon, rectangle, regularPolygon, type Segment } from '../../geometry/polygon.ts';
import { SIDE_PX } from './side.ts';

/** Builds a face on an edge. The face's vertices run clockwise, starting with that edge. */
type FaceBuilder = (edge: Segment) => Polygon;

const regular =
  (sides: number): FaceBuilder =>
  ([a, b]) => {
    const corners = [a, b];
    for (let i = 1; i < sides - 1; i++)
      corners.push(add(corners[i] as Point, polar(direction(a, b) + (360 * i) / sides, SIDE_PX)));
    return corners;
  };
const wall =
  (height: number): FaceBuilder =>
  ([a, b]) => [a, b, ...[b, a].map((p) => add(p, polar(direction(a, b) + 90, height)))];
const isosceles =
  (leg: number): FaceBuilder =>
  ([a, b]) => [
    a,
    b,
    add(between(a, b), polar(direction(a, b) + 90, Math.sqrt(leg ** 2 - (SIDE_PX / 2) ** 2))),
  ];

const attach = (face: Polygon, index: number, build: FaceBuilder): Polygon =>
  build(edgesOf(face)[index]?.toReversed() as unknown as Segment);
const attachToEveryEdge = (face: Polygon, flap: FaceBuilder): Polygon[] =>
  face.map((_, index) => attach(face, index, flap));

function pyramid(sides: number, leg: number): Polygon[] {
  const base = regularPolygon(sides, SIDE_PX);
  return [base, ...attachToEveryEdge(base, isosceles(leg))];
}

function prism(base: Polygon, height: number, lid: FaceBuilder): Polygon[] {
  const walls = attachToEveryEdge(base, wall(height));
  return [base, ...walls, attach(walls[2] as Polygon, 2, lid)];
}
const regularPrism = (sides: number, height: number): Polygon[] =>
  prism(regularPolygon(sides, SIDE_PX), height, regular(sides));

/** Returns a strip of triangles. Each triangle for which `isCapped` holds gets another on its free side. */
function band(length: number, isCapped: (index: number) => boolean): Polygon[] {
  const strip: Polygon[] = [regularPolygon(3, SIDE_PX)];
  for (let i = 0; i < length - 1; i++) strip.push(attach(strip[i] as Polygon, i % 2 ? 2 : 1, regular(3)));
  return [
    ...strip,
    ...strip.flatMap((face, i) => (isCapped(i) ? [attach(face, i % 2 ? 1 : 2, regular(3))] : [])),
  ];
}

function dodecahedron(): Polygon[] {
  const base = regularPolygon(5, SIDE_PX);
  const petals = attachToEveryEdge(base, regular(5));
  const link = attach(petals[1] as Polygon, 2, regular(5));
  const lid = attach(link, 3, regular(5));
  return [base, ...petals, link, lid, ...attachToEveryEdge(lid, regular(5)).slice(1)];
}

export const NAMED_NETS = {
  tetrahedron: () => pyramid(3, SIDE_PX),
  cube: () => regularPrism(4, SIDE_PX),
  octahedron: () => band(6, (i) => i === 2 || i === 3),
  dodecahedron,
  icosahedron: () => band(10, () => true),
  cuboid: () => prism(rectangle(0, 0, 2 * SIDE_PX, 1.5 * SIDE_PX), SIDE_PX, wall(1.5 * SIDE_PX)),
  'triangular-prism': () => regularPrism(3, 1.5 * SIDE_PX),
  'pentagonal-prism': () => regularPrism(5, 1.5 * SIDE_PX),
  'hexagonal-prism': () => regularPrism(6, 1.5 * SIDE_PX),
  'triangular-pyramid': () => pyramid(3, 1.5 * SIDE_PX),
  'square-pyramid': () => pyramid(4, 1.5 * SIDE_PX),
  'pentagonal-pyramid': () => pyramid(5, 1.5 * SIDE_PX),
  'hexagonal-pyramid': () => pyramid(6, 2 * SIDE_PX),
} satisfies Record<string, () => Polygon[]>;

export type SolidName = keyof typeof NAMED_NETS;
export const SOLID_NAMES = Object.keys(NAMED_NETS) as SolidName[];

const areAllNear = (values: number[], wanted: number): boolean =>
  values.every((value) => Math.abs(value - wanted) < 0.5);
const isRectangle = (face: Polygon): boolean =>
  areAllNear(
    cornersIn(face).map((corner) => corner.degrees),
    90,
  );

function isRegular(face: Polygon): boolean {
  const lengths = edgesOf(face).map(([a, b]) => distance(a, b));
  return (
    areAllNear(lengths, lengths[0] ?? 0) &&
    areAllNear(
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

/** Returns the name of the convex solid with these faces, if it is one of `SOLID_NAMES`. */
export function nameOfSolid(faces: readonly Polygon[]): SolidName | undefined {
  const maxSides = Math.max(...faces.map((face) => face.length));
  const count = (test: (face: Polygon) => boolean): number => faces.filter(test).length;
  const platonic =
    faces.every((face) => face.length === maxSides && isRegular(face)) &&
    PLATONIC[`${faces.length}×${maxSides}`];
  if (platonic) return platonic;
  if (faces.length === 6 && faces.every(isRectangle)) return 'cuboid';
  const walls = count(isRectangle);
  const name =
    faces.length === walls + 2 && count((face) => face.length === walls) === 2
      ? `${BASES[walls]}-prism`
      : faces.length === maxSides + 1 &&
          count((face) => face.length === 3) >= maxSides &&
          (maxSides !== 4 || count((face) => face.length === 4 && isRegular(face)))
        ? `${BASES[maxSides]}-pyramid`
        : undefined;
  return SOLID_NAMES.find((known) => known === name);
}
