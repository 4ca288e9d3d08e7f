import { describe, expect, it } from 'vitest';
import { readShape } from '../../core/lesson/components/maths/polyhedron.ts';
import { meshOf } from '../../core/lesson/components/maths/polyhedron-mesh.ts';
import { compile } from '../support/lessons.ts';

const gap = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));

describe('a polyhedron', () => {
  // The faces are counted by their number of sides.
  it.each([
    ['Tetrahedron', 4, 6, { 3: 4 }],
    ['Cube', 8, 12, { 4: 6 }],
    ['Octahedron', 6, 12, { 3: 8 }],
    ['Dodecahedron', 20, 30, { 5: 12 }],
    ['Icosahedron', 12, 30, { 3: 20 }],
    ['TruncatedTetrahedron', 12, 18, { 3: 4, 6: 4 }],
    ['Cuboctahedron', 12, 24, { 3: 8, 4: 6 }],
    ['TruncatedCube', 24, 36, { 3: 8, 8: 6 }],
    ['TruncatedOctahedron', 24, 36, { 4: 6, 6: 8 }],
    ['Rhombicuboctahedron', 24, 48, { 3: 8, 4: 18 }],
    ['TruncatedCuboctahedron', 48, 72, { 4: 12, 6: 8, 8: 6 }],
    ['SnubCube', 24, 60, { 3: 32, 4: 6 }],
    ['Icosidodecahedron', 30, 60, { 3: 20, 5: 12 }],
    ['TruncatedDodecahedron', 60, 90, { 3: 20, 10: 12 }],
    ['TruncatedIcosahedron', 60, 90, { 5: 12, 6: 20 }],
    ['Rhombicosidodecahedron', 60, 120, { 3: 20, 4: 30, 5: 12 }],
    ['TruncatedIcosidodecahedron', 120, 180, { 4: 30, 6: 20, 10: 12 }],
    ['SnubDodecahedron', 60, 150, { 3: 80, 5: 12 }],
    ['TriangularPrism', 6, 9, { 3: 2, 4: 3 }],
    ['dodecagonal prism', 24, 36, { 4: 12, 12: 2 }],
    ['PentagonalAntiprism', 10, 20, { 3: 10, 5: 2 }],
    ['square-pyramid', 5, 8, { 3: 4, 4: 1 }],
    ['PentagonalDipyramid', 7, 15, { 3: 10 }],
  ])('%s has its vertices, edges and regular faces', (name, vertexCount, edgeCount, faceCounts) => {
    const { vertices, edges, faces } = meshOf(readShape(name));
    const counts = {};
    for (const { corners } of faces) counts[corners.length] = (counts[corners.length] ?? 0) + 1;
    expect([vertices.length, edges.length, counts]).toEqual([vertexCount, edgeCount, faceCounts]);
    for (const { ends, faces: sides } of edges) {
      expect(gap(vertices[ends[0]], vertices[ends[1]])).toBeCloseTo(1, 9);
      expect(sides).toHaveLength(2);
    }
    for (const { corners } of faces) {
      const diagonals = corners.map((corner, i) => gap(vertices[corner], vertices[corners.at(i - 2)]));
      for (const diagonal of diagonals)
        expect(diagonal).toBeCloseTo(2 * Math.cos(Math.PI / corners.length), 9);
    }
  });

  it('makes a pyramid on a base that equilateral triangles cannot cover', () => {
    const { vertices, edges, faces } = meshOf(readShape('OctagonalPyramid'));
    expect([vertices.length, edges.length, faces.length]).toEqual([9, 16, 9]);
  });

  it.each(['Sphere', 'undefinedPrism', ''])('is a placeholder for the shape “%s”', (shape) => {
    const { steps, warnings } = compile(`> id: one\n\n    x-polyhedron(shape="${shape}")`);
    expect(steps[0].nodes).toEqual([{ type: 'placeholder' }]);
    expect(warnings).toHaveLength(1);
  });
});
