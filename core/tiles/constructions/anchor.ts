// What a new point holds on to: a point, a corner, a crossing or a path that is there already.

import type { Scene } from '../../engine/scene.ts';
import { gapTo, parameterOf, pointAt } from '../../geometry/construction/along.ts';
import { isPath, type Path } from '../../geometry/construction/figure.ts';
import { intersections } from '../../geometry/construction/intersect.ts';
import { pointExpr } from '../../geometry/construction/write.ts';
import { distance, type Point, tidy } from '../../geometry/point.ts';
import type { Builder } from './builder.ts';
import { figureOf, isGeo, type PlacedGeo } from './geo-tile.ts';

export interface Anchor {
  at: Point;
  /** The ids of the constructions that it holds on to. */
  on: string[];
  /** Adds the point unless it exists, and returns its key. */
  place(builder: Builder): string;
}

interface Near {
  node: PlacedGeo;
  path: Path;
}

/** Every pair of paths is tried for crossings. */
const MOST_PATHS = 8;
const MOST_CORNERS = 50;

export const freeAnchor = (at: Point): Anchor => ({
  at,
  on: [],
  place: (builder) => builder.add(pointExpr(at)),
});

function derived(at: Point, nodes: PlacedGeo[], expr: (keys: string) => string): Anchor {
  return {
    at,
    on: nodes.map(({ id }) => id),
    place: (builder) => builder.add(expr(nodes.map((node) => builder.keyOf(node)).join())),
  };
}

function cornersOf({ node, path }: Near): Anchor[] {
  if (path.type === 'polygon')
    return path.points.map((at, i) => derived(at, [node], (key) => `${key}.vertices[${i}]`));
  const ends = path.type === 'segment' || path.type === 'arc' ? [0, 1] : [];
  return ends.map((t) => derived(pointAt(path, t), [node], (key) => `${key}.at(${t})`));
}

const crossingsOf = (first: Near, second: Near): Anchor[] =>
  intersections(first.path, second.path).map((at, i) =>
    derived(at, [first.node, second.node], (keys) => `intersections(${keys})[${i}]`),
  );

function onPath({ node, path }: Near, p: Point): Anchor {
  const t = tidy(parameterOf(path, p));
  return derived(pointAt(path, t), [node], (key) => `${key}.at(${t})`);
}

/** The best hold within `reach` px of a point, if there is one. */
export function anchorNear(scene: Scene, p: Point, reach: number): Anchor | undefined {
  const nodes = scene.at(p, reach).flatMap((node): PlacedGeo[] => (isGeo(node) ? [node] : []));
  const points = nodes.flatMap((node): Anchor[] => {
    const at = figureOf(node);
    return at?.type === 'point' ? [{ at, on: [node.id], place: (builder) => builder.keyOf(node) }] : [];
  });
  const paths = nodes
    .flatMap((node): Near[] => {
      const path = figureOf(node);
      return path && isPath(path) && gapTo(path, p) <= reach ? [{ node, path }] : [];
    })
    .filter(({ path }) => path.type !== 'polygon' || path.points.length <= MOST_CORNERS)
    .slice(0, MOST_PATHS)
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
