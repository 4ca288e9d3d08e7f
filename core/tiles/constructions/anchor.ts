// Finds what a new point attaches to: an existing point, vertex, intersection or path.

import type { Scene } from '../../engine/scene.ts';
import { distanceToPath, parameterOf, pointAt } from '../../geometry/construction/along.ts';
import { isPath, type Path } from '../../geometry/construction/figure.ts';
import { intersections } from '../../geometry/construction/intersect.ts';
import { pointExpr } from '../../geometry/construction/write.ts';
import { distance, type Point, tidy } from '../../geometry/point.ts';
import type { Builder } from './builder.ts';
import { figureOf, isGeo, type PlacedGeo } from './geo-tile.ts';

export interface Anchor {
  at: Point;
  /** The ids of the constructions that the point attaches to. */
  on: string[];
  /** Adds the point unless it exists, and returns its key. */
  place(builder: Builder): string;
}

interface NearbyPath {
  node: PlacedGeo;
  path: Path;
}

/** The number of nearby paths is limited, because every pair is tested for intersections. */
const MAX_PATHS = 8;
const MAX_VERTICES = 50;

export const freeAnchor = (at: Point): Anchor => ({
  at,
  on: [],
  place: (builder) => builder.add(pointExpr(at)),
});

function derivedAnchor(at: Point, nodes: PlacedGeo[], expr: (keys: string) => string): Anchor {
  return {
    at,
    on: nodes.map(({ id }) => id),
    place: (builder) => builder.add(expr(nodes.map((node) => builder.keyOf(node)).join())),
  };
}

function cornersOf({ node, path }: NearbyPath): Anchor[] {
  if (path.type === 'polygon')
    return path.points.map((at, i) => derivedAnchor(at, [node], (key) => `${key}.vertices[${i}]`));
  const ends = path.type === 'segment' || path.type === 'arc' ? [0, 1] : [];
  return ends.map((t) => derivedAnchor(pointAt(path, t), [node], (key) => `${key}.at(${t})`));
}

const crossingsOf = (first: NearbyPath, second: NearbyPath): Anchor[] =>
  intersections(first.path, second.path).map((at, i) =>
    derivedAnchor(at, [first.node, second.node], (keys) => `intersections(${keys})[${i}]`),
  );

function onPath({ node, path }: NearbyPath, p: Point): Anchor {
  const t = tidy(parameterOf(path, p));
  return derivedAnchor(pointAt(path, t), [node], (key) => `${key}.at(${t})`);
}

/**
 * Returns the best anchor within `reach` px of a point: a point first, then a vertex, an intersection and a
 * path.
 */
export function anchorNear(scene: Scene, p: Point, reach: number): Anchor | undefined {
  const nodes = scene.at(p, reach).flatMap((node): PlacedGeo[] => (isGeo(node) ? [node] : []));
  const points = nodes.flatMap((node): Anchor[] => {
    const at = figureOf(node);
    return at?.type === 'point' ? [{ at, on: [node.id], place: (builder) => builder.keyOf(node) }] : [];
  });
  const paths = nodes
    .flatMap((node): NearbyPath[] => {
      const path = figureOf(node);
      return path && isPath(path) && distanceToPath(path, p) <= reach ? [{ node, path }] : [];
    })
    .filter(({ path }) => path.type !== 'polygon' || path.points.length <= MAX_VERTICES)
    .slice(0, MAX_PATHS)
    .reverse();
  const nearest = (anchors: Anchor[]): Anchor | undefined =>
    anchors
      .filter(({ at }) => distance(at, p) <= reach)
      .sort((a, b) => distance(a.at, p) - distance(b.at, p))[0];
  return (
    nearest(points) ??
    nearest(paths.flatMap(cornersOf)) ??
    nearest(
      paths.flatMap((first, i) => paths.slice(i + 1).flatMap((second) => crossingsOf(first, second))),
    ) ??
    nearest(paths.map((near) => onPath(near, p)))
  );
}
