// Finds the points of the exact lines and arcs that instruments, the straight pen and the geometry tool draw.
import type { DrawnPoint } from '../engine/capabilities.ts';
import type { SceneNode } from '../engine/node.ts';
import type { Scene } from '../engine/scene.ts';
import { boxAround, grown } from '../geometry/box.ts';
import { distanceToPath, nearestOn, pointAt, sidesOf } from '../geometry/construction/along.ts';
import type { Round, Straight } from '../geometry/construction/figure.ts';
import { intersections } from '../geometry/construction/intersect.ts';
import { distance, type Point } from '../geometry/point.ts';

type Curve = Straight | Round;

/** The number of curves is limited, because every pair is tested for crossings. */
const MAX_CURVES = 30;

export const curvesOf = (nodes: readonly SceneNode[]): Curve[] =>
  nodes
    .flatMap(({ def, tile, ctx }) => def.snapping?.paths?.(tile, ctx) ?? [])
    .flatMap((path): Curve[] => (path.type === 'polygon' ? sidesOf(path) : [path]));

export const crossingsAmong = (curves: readonly Curve[]): Point[] =>
  curves
    .slice(-MAX_CURVES)
    .flatMap((first, i, all) => all.slice(0, i).flatMap((second) => intersections(first, second)));

const endsOf = (curve: Curve): Point[] =>
  curve.type === 'circle' ? [] : [pointAt(curve, 0), pointAt(curve, 1)];

/** Returns the best point within `reach` px: a crossing first, then an end, and then any point of a curve. */
export function drawnPointNear(scene: Scene, p: Point, reach: number): DrawnPoint | undefined {
  const curves = curvesOf(scene.shownIn(grown(boxAround([p]), reach))).filter(
    (curve) => distanceToPath(curve, p) <= reach,
  );
  const nearest = (points: Point[]): Point | undefined =>
    points.filter((q) => distance(p, q) <= reach).sort((a, b) => distance(p, a) - distance(p, b))[0];
  const distinct = nearest(crossingsAmong(curves)) ?? nearest(curves.flatMap(endsOf));
  const at = distinct ?? nearest(curves.map((curve) => nearestOn(curve, p)));
  return at && { at, isDistinct: !!distinct };
}
