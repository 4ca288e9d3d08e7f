// Moves the keyboard focus from tile to tile.

import { CELL } from '../../core/document/options.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { canSelect } from '../../core/engine/permissions.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { centreOf, isBox } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import { nearestTowards } from './arrows.ts';

interface TileFocusDeps {
  model: Model;
  camera: Camera;
  stage: Stage;
}

/** Returns the tiles that the keyboard can reach, in reading order, and then the strokes. A group counts as one tile. */
export function reachableTiles(scene: Scene): SceneNode[] {
  const row = (node: SceneNode): number => Math.round(node.bounds.minY / CELL);
  return scene
    .shown()
    .filter(
      (node) =>
        (!node.entry.isStroke || canSelect(scene, node)) && isBox(node.bounds) && scene.rootOf(node) === node,
    )
    .sort(
      (a, b) =>
        Number(a.entry.isStroke) - Number(b.entry.isStroke) ||
        row(a) - row(b) ||
        a.bounds.minX - b.bounds.minX ||
        a.entry.rank - b.entry.rank,
    );
}

/**
 * Moves the focus. Left and right follow the reading order, and so reach every tile. Up and down go to the
 * nearest tile that way.
 */
export function focusNext({ model, camera, stage }: TileFocusDeps, arrow: Point): void {
  const tiles = reachableTiles(model.scene);
  const from = stage.mirror.focused;
  let next = from ? tiles.at((tiles.indexOf(from) + arrow.x + arrow.y) % tiles.length) : tiles[0];
  if (from && arrow.y) next = nearestTowards(tiles, from, arrow, (node) => centreOf(node.bounds)) ?? next;
  if (!next) return;
  camera.reveal(next.bounds);
  stage.mirror.focus(next.id);
}
