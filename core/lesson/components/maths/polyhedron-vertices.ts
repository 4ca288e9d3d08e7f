// The vertices of the named solids. Every edge has length 1, wherever the solid allows that.
import { repeat } from '../../../base/arrays.ts';
import { dot3, minus, plus, type Vector } from '../../../geometry/solids/space.ts';
import type { Family, SolidShape, UniformName } from './polyhedron.ts';

/**
 * Wythoff's construction reflects one vertex in three mirrors. The first two meet at 180°/p, the last two at
 * 60°, and the outer two at 90°. Each entry has p, and a 1 for each mirror that the vertex lies off.
 */
const WYTHOFF: Record<Exclude<UniformName, 'tetrahedron'>, [p: number, rings: string]> = {
  cube: [4, '100'],
  octahedron: [4, '001'],
  dodecahedron: [5, '100'],
  icosahedron: [5, '001'],
  'truncated-tetrahedron': [3, '110'],
  cuboctahedron: [4, '010'],
  'truncated-cube': [4, '110'],
  'truncated-octahedron': [4, '011'],
  rhombicuboctahedron: [4, '101'],
  'truncated-cuboctahedron': [4, '111'],
  'snub-cube': [4, 'snub'],
  icosidodecahedron: [5, '010'],
  'truncated-dodecahedron': [5, '110'],
  'truncated-icosahedron': [5, '011'],
  rhombicosidodecahedron: [5, '101'],
  'truncated-icosidodecahedron': [5, '111'],
  'snub-dodecahedron': [5, 'snub'],
};
const HALVINGS = 60;
export const TOLERANCE = 1e-7;

export const distance3 = (a: Vector, b: Vector): number => Math.hypot(...minus(a, b));

/** Finds the distances from the mirrors at which each pair of reflections moves a vertex by 1. */
function snubDistances(cos: number, sin: number): Vector {
  const at = (a: number): Vector => [a, Math.sqrt(0.25 - (a * sin) ** 2) - a * cos, Math.sqrt(0.25 - a * a)];
  let low = 0;
  let high = 0.5;
  for (let i = 0; i < HALVINGS; i++) {
    const [a, b, c] = at((low + high) / 2);
    if (b * b + c * c + b * c > 0.25) low = a;
    else high = a;
  }
  return at(low);
}

function uniformVertices(name: keyof typeof WYTHOFF): Vector[] {
  const [p, rings] = WYTHOFF[name];
  const cos = Math.cos(Math.PI / p);
  const sin = Math.sin(Math.PI / p);
  const lean = -0.5 / sin;
  const rise = Math.sqrt(1 - lean * lean);
  const normals: Vector[] = [
    [1, 0, 0],
    [-cos, sin, 0],
    [0, lean, rise],
  ];
  const mirrors = normals.map(
    (normal) =>
      (v: Vector): Vector =>
        plus(v, normal, -2 * dot3(v, normal)),
  );
  const isSnub = rings === 'snub';
  const [a = 0, b = 0, c = 0] = isSnub ? snubDistances(cos, sin) : [...rings].map((ring) => Number(ring) / 2);
  const y = (b + a * cos) / sin;
  // A snub solid has only the rotations, which are pairs of reflections.
  const moves = isSnub
    ? mirrors.flatMap((first) => mirrors.map((second) => (v: Vector) => second(first(v))))
    : mirrors;
  const vertices: Vector[] = [[a, y, (c - y * lean) / rise]];
  for (const vertex of vertices) {
    for (const image of moves.map((move) => move(vertex)))
      if (vertices.every((known) => distance3(known, image) > TOLERANCE)) vertices.push(image);
  }
  return vertices;
}

function familyVertices(name: Family, sides: number): Vector[] {
  const half = Math.PI / sides;
  const radius = 0.5 / Math.sin(half);
  const ring = (z: number, twist = 0): Vector[] =>
    repeat(sides, (i) => [
      radius * Math.cos(2 * half * i + twist),
      radius * Math.sin(2 * half * i + twist),
      z,
    ]);
  if (name === 'prism') return [...ring(0), ...ring(1)];
  if (name === 'antiprism')
    return [...ring(0), ...ring(Math.sqrt(1 - (2 * radius * Math.sin(half / 2)) ** 2), half)];
  // Six or more equilateral triangles cannot meet at an apex.
  const apex = sides < 6 ? Math.sqrt(1 - radius ** 2) : 1.5 * radius;
  return [...ring(0), [0, 0, apex], ...(name === 'bipyramid' ? [[0, 0, -apex] as const] : [])];
}

/** The z-axis is an axis of symmetry. */
export function verticesOf(shape: SolidShape): Vector[] {
  if ('sides' in shape) return familyVertices(shape.name, shape.sides);
  // As a pyramid, the tetrahedron stands on a face.
  return shape.name === 'tetrahedron' ? familyVertices('pyramid', 3) : uniformVertices(shape.name);
}
