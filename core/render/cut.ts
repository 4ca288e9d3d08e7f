// Cuts polygons and polylines to a window.
import type { Box } from '../geometry/box.ts';
import type { Vertex } from './flatten.ts';

type Side = [axis: 'x' | 'y', limit: number, inward: number];

const sidesOf = ({ minX, minY, maxX, maxY }: Box): Side[] => [
  ['x', minX, 1],
  ['x', maxX, -1],
  ['y', minY, 1],
  ['y', maxY, -1],
];

const isInside = (vertex: Vertex, [axis, limit, inward]: Side): boolean =>
  (vertex[axis] - limit) * inward >= 0;

function crossing(a: Vertex, b: Vertex, axis: keyof Vertex, value: number): Vertex {
  // Measuring from the nearer end keeps the precision when the other is very far away.
  const [from, to] = Math.abs(a[axis] - value) < Math.abs(b[axis] - value) ? [a, b] : [b, a];
  const share = (value - from[axis]) / (to[axis] - from[axis]) || 0;
  const at = (key: keyof Vertex): number =>
    key === axis ? value : from[key] + (to[key] - from[key]) * share;
  return { x: at('x'), y: at('y'), along: at('along') };
}

/** This is the Sutherland–Hodgman algorithm. It keeps the winding number of every point in the window. */
export function cutPolygon(polygon: Vertex[], window: Box): Vertex[] {
  return sidesOf(window).reduce((vertices, side) => {
    const kept: Vertex[] = [];
    for (const [i, vertex] of vertices.entries()) {
      const before = vertices.at(i - 1) as Vertex;
      if (isInside(before, side) !== isInside(vertex, side))
        kept.push(crossing(before, vertex, side[0], side[1]));
      if (isInside(vertex, side)) kept.push(vertex);
    }
    return kept;
  }, polygon);
}

export function cutPolyline(polyline: Vertex[], window: Box): Vertex[][] {
  function cutAt(vertices: Vertex[], side: Side): Vertex[][] {
    const pieces: Vertex[][] = [[]];
    for (const [i, vertex] of vertices.entries()) {
      const before = vertices[i - 1] ?? vertex;
      if (isInside(before, side) !== isInside(vertex, side)) {
        if (isInside(vertex, side)) pieces.push([]);
        pieces.at(-1)?.push(crossing(before, vertex, side[0], side[1]));
      }
      if (isInside(vertex, side)) pieces.at(-1)?.push(vertex);
    }
    return pieces.filter((piece) => piece.length > 1);
  }
  return sidesOf(window).reduce((pieces, side) => pieces.flatMap((piece) => cutAt(piece, side)), [polyline]);
}

/** Splits a piece of a path into the dashes that the whole path has there. The pattern's length is even. */
export function dashesOf(piece: Vertex[], pattern: readonly number[]): Vertex[][] {
  const period = pattern.reduce((sum, length) => sum + length, 0);
  const origin = (piece[0] as Vertex).along;
  const vertices = piece.map((vertex) => ({ ...vertex, along: vertex.along - origin }));
  const end = (vertices.at(-1) as Vertex).along;
  const dashes: Vertex[][] = [];
  let next = 1;
  function advance(to: number, passed: Vertex[]): Vertex {
    while (next < vertices.length - 1 && (vertices[next] as Vertex).along < to)
      passed.push(vertices[next++] as Vertex);
    return crossing(vertices[next - 1] as Vertex, vertices[next] as Vertex, 'along', to);
  }
  for (let at = -(origin % period), i = 0; at <= end; i++) {
    const stop = at + (pattern[i % pattern.length] as number);
    if (i % 2 === 0 && stop >= 0) {
      const dash = [advance(Math.max(0, at), [])];
      dash.push(advance(Math.min(end, stop), dash));
      dashes.push(dash);
    }
    at = stop;
  }
  return dashes;
}
