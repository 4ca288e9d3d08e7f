// Decides the angles at which a tile comes to rest when it is turned.

import { CELL } from '../document/options.ts';
import { boxAround, grown } from '../geometry/box.ts';
import { direction, distance, nearestOnSegment, signedAngle } from '../geometry/point.ts';
import { type Segment, touchesBox } from '../geometry/polygon.ts';
import type { SceneNode } from './node.ts';
import { straightEdgesOf } from './placement.ts';
import type { Scene } from './scene.ts';

/** How near a line's direction an instrument must come to snap to it. */
const LINE_SNAP_DEGREES = 4;
/** How near a multiple of its step a freely turning tile must come to snap to it. */
const STEP_SNAP_DEGREES = 1.5;
const MAX_NEARBY_TILES = 60;
const MAX_PIVOT_GAP_PX = 10;

/**
 * Returns the turns, in degrees clockwise, that make an edge of an instrument parallel to a nearby line. If
 * some lines pass through its pivot, they are the ones being measured, and the others are left out.
 */
export function aligningTurns(scene: Scene, node: SceneNode): number[] {
  const targetsAmong = node.def.snapping?.alignsWith;
  if (!targetsAmong || scene.options.noSnapping) return [];
  const { pivot } = node;
  const radius = Math.max(...node.outline.map((p) => distance(p, pivot)));
  const swept = grown(boxAround([pivot]), radius + CELL);
  const near = scene.shownIn(swept).filter(({ id }) => id !== node.id);
  const lines = targetsAmong(near.slice(-MAX_NEARBY_TILES)).edges.filter((line) =>
    touchesBox(line, swept, false),
  );
  const isThroughPivot = ([a, b]: Segment): boolean =>
    distance(pivot, nearestOnSegment(pivot, a, b)) <= MAX_PIVOT_GAP_PX;
  const measured = lines.some(isThroughPivot) ? lines.filter(isThroughPivot) : lines;
  return straightEdgesOf(node).flatMap((edge) =>
    measured.flatMap((line) =>
      [0, 180].map((half) => signedAngle(direction(...line) - direction(...edge) + half)),
    ),
  );
}

/** Returns the nearest of `stops`, or else of the multiples of `step`, if one is near, or else whole degrees. */
export function freeAngle(wanted: number, step: number, stops: readonly number[]): number {
  const [toStop] = stops.map((stop) => signedAngle(stop - wanted)).sort((a, b) => Math.abs(a) - Math.abs(b));
  if (toStop !== undefined && Math.abs(toStop) <= LINE_SNAP_DEGREES) return wanted + toStop;
  const stepped = Math.round(wanted / step) * step;
  return Math.abs(stepped - wanted) <= STEP_SNAP_DEGREES ? stepped : Math.round(wanted);
}

/** Shortens a turn by one step so that it ends at the first of `turns` on its way. */
export function stepTurn(step: number, turns: readonly number[]): number {
  const shares = turns.map((turn) => turn / step).filter((share) => share > 1e-4);
  return step * Math.min(1, ...shares);
}
