// Finds what a press or a selection rectangle picks, among tiles and ink.

import type { Handle } from '../../core/engine/handle.ts';
import { byPaintOrder, type SceneNode } from '../../core/engine/node.ts';
import { canSelect } from '../../core/engine/permissions.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { type Box, encloses } from '../../core/geometry/box.ts';
import { contains, touchesBox } from '../../core/geometry/polygon.ts';
import type { Pointer } from '../input/gesture.ts';
import type { Model } from '../state/model.ts';
import { handlesOf } from './controls.ts';

interface Target {
  root?: SceneNode;
  part?: [SceneNode, Handle];
}

/** Over a tile, unselected ink has only this share of the pointer's reach, so that a tile with writing on it can be dragged. */
const INK_REACH_OVER_TILE = 0.25;

/** Returns the top tile among these, and its handle under the pointer. A locked tile lets the pointer through. */
function tileTarget(scene: Scene, tiles: readonly SceneNode[], { at }: Pointer): Target {
  for (const node of tiles) {
    const status = scene.statusOf(node);
    const own = node.toOwn(at);
    const handle =
      status !== 'generator' && handlesOf(node).findLast(({ area }) => area && contains(area, own));
    if (handle || status !== 'locked')
      return {
        ...(status !== 'locked' && { root: scene.rootOf(node) }),
        ...(handle && { part: [node, handle] }),
      };
  }
  return {};
}

/** Returns the tile or stroke under the pointer. A tile's own control works through any ink on it. */
export function targetOf({ scene, selection }: Model, pointer: Pointer): Target {
  const { at, reach } = pointer;
  const near = scene.at(at, reach);
  const target = tileTarget(
    scene,
    near.filter((node) => !node.entry.isStroke),
    pointer,
  );
  const [ink] = near
    .filter((node) => node.entry.isStroke && canSelect(scene, node))
    .map((node) => ({ node, gap: node.distanceTo(at) }))
    .sort((a, b) => a.gap - b.gap);
  if (!ink || target.part) return target;
  const { root } = target;
  const inkWins =
    !root ||
    selection.peek().includes(ink.node.id) ||
    ink.gap < root.distanceTo(at) ||
    (ink.gap <= reach * INK_REACH_OVER_TILE && byPaintOrder(ink.node, root) > 0);
  return inkWins ? { root: ink.node } : target;
}

function touches(node: SceneNode, region: Box): boolean {
  const { hitArea } = node.def;
  if (!hitArea?.lines) return touchesBox(node.outline, region, !hitArea?.thin);
  return (
    encloses(region, node.bounds) ||
    hitArea.lines(node.tile, node.ctx).some((line) => touchesBox(line, region, false))
  );
}

/** Returns the ids that a selection rectangle selects. */
export function idsIn(scene: Scene, region: Box): string[] {
  return scene
    .shownIn(region)
    .filter((node) => canSelect(scene, node) && !node.def.dependencies?.children && touches(node, region))
    .map((node) => scene.rootOf(node).id);
}
