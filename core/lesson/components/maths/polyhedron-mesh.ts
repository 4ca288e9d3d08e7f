// Finds the faces and edges of a convex solid. Only views import this file.
import { cross3, dot3, meanOf, minus, scaled3, type Vector } from '../../../geometry/solids/space.ts';
import type { SolidShape } from './polyhedron.ts';
import { distance3, TOLERANCE, verticesOf } from './polyhedron-vertices.ts';

export interface MeshFace {
  /** The indices of the vertices, in order round the face. */
  corners: number[];
  /** The outward unit normal. */
  normal: Vector;
}

export interface Mesh {
  /** They are centred on the origin. */
  vertices: Vector[];
  faces: MeshFace[];
  /** The two vertices of each edge, and the faces that meet there. */
  edges: { ends: [number, number]; faces: MeshFace[] }[];
  radius: number;
}

/** Returns the face through three vertices, if all the others lie on one side of their plane. */
function faceThrough(vertices: Vector[], a: Vector, b: Vector, c: Vector): MeshFace | undefined {
  const across = cross3(minus(b, a), minus(c, a));
  const normal = scaled3(across, Math.sign(dot3(across, a)) / Math.hypot(...across));
  const heights = vertices.map((vertex) => dot3(minus(vertex, a), normal));
  if (!(dot3(normal, a) > TOLERANCE) || heights.some((height) => height > TOLERANCE)) return undefined;
  const corners = heights.flatMap((height, index) => (height > -TOLERANCE ? [index] : []));
  const centre = meanOf(corners.map((index) => vertices[index] as Vector));
  const right = minus(a, centre);
  const up = cross3(normal, right);
  const angleOf = (index: number): number => {
    const spoke = minus(vertices[index] as Vector, centre);
    return Math.atan2(dot3(spoke, up), dot3(spoke, right));
  };
  return { normal, corners: corners.sort((i, j) => angleOf(i) - angleOf(j)) };
}

export function meshOf(shape: SolidShape): Mesh {
  const given = verticesOf(shape);
  const centre = meanOf(given);
  const vertices = given.map((vertex) => minus(vertex, centre));
  const faces = new Map<string, MeshFace>();
  for (const a of vertices) {
    // Every face has an edge of length 1, and only a pyramid has longer ones.
    const near = vertices.filter((b) => Math.abs(distance3(a, b) - 1) < TOLERANCE);
    for (const b of near) {
      for (const c of shape.name.endsWith('pyramid') ? vertices : near) {
        const face = c !== a && c !== b && faceThrough(vertices, a, b, c);
        if (face) faces.set(face.corners.toSorted().join(), face);
      }
    }
  }
  const edges = new Map<string, Mesh['edges'][number]>();
  for (const face of faces.values()) {
    for (const [i, corner] of face.corners.entries()) {
      const ends: [number, number] = [corner, face.corners.at(i - 1) as number];
      const key = ends.toSorted().join();
      edges.set(key, { ends, faces: [...(edges.get(key)?.faces ?? []), face] });
    }
  }
  const radius = Math.max(...vertices.map((vertex) => Math.hypot(...vertex)));
  return { vertices, faces: [...faces.values()], edges: [...edges.values()], radius };
}
