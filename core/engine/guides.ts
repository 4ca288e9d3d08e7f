// Makes a pen stroke follow the edge of a ruler, set square or protractor.
import { boxAround, grown } from '../geometry/box.ts';
import { distanceToPath, parameterOf, pointAt } from '../geometry/construction/along.ts';
import { figurePath, isRound, type Round, type Straight } from '../geometry/construction/figure.ts';
import { arcExpr, segmentExpr } from '../geometry/construction/write.ts';
import { direction, type Point } from '../geometry/point.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';

type Guide = Straight | Round;

function onCanvas(node: SceneNode, guide: Guide): Guide {
  if (!isRound(guide)) return { ...guide, a: node.toCanvas(guide.a), b: node.toCanvas(guide.b) };
  const centre = node.toCanvas(guide.centre);
  const from = direction(centre, node.toCanvas(pointAt(guide, 0)));
  return { ...guide, centre, from, sweep: node.tile.isFlipped ? -guide.sweep : guide.sweep };
}

export function guidesNear(scene: Scene, p: Point, reach: number): Guide[] {
  return scene
    .shownIn(grown(boxAround([p]), reach))
    .flatMap(
      (node) => node.def.snapping?.guides?.(node.tile, node.ctx).map((guide) => onCanvas(node, guide)) ?? [],
    )
    .filter((guide) => distanceToPath(guide, p) <= reach);
}

/**
 * Returns the part of a guide that the pen has passed along, as a construction and as a path. Near a corner
 * there are several guides, and the one closest to the pen's points is chosen.
 */
export function strokeAlong(
  guides: readonly Guide[],
  penPoints: readonly Point[],
): { expr: string; d: string } | undefined {
  const straying = (guide: Guide): number => penPoints.reduce((sum, p) => sum + distanceToPath(guide, p), 0);
  const [guide] = guides.toSorted((a, b) => straying(a) - straying(b));
  if (!guide) return undefined;
  const passed = penPoints.map((p) => parameterOf(guide, p));
  const from = passed.reduce((a, b) => Math.min(a, b));
  const to = passed.reduce((a, b) => Math.max(a, b));
  if (from === to) return undefined;
  if (isRound(guide)) {
    const arc = { ...guide, from: guide.from + guide.sweep * from, sweep: guide.sweep * (to - from) };
    return { expr: arcExpr(arc), d: figurePath(arc) };
  }
  const a = pointAt(guide, from);
  const b = pointAt(guide, to);
  return { expr: segmentExpr(a, b), d: figurePath({ type: 'segment', a, b }) };
}
