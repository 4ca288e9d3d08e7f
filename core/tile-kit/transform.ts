// What the actions on a whole selection share.

import type { Action } from '../engine/action.ts';
import type { Edit } from '../engine/edit.ts';
import type { SceneNode } from '../engine/node.ts';
import { withCarried } from '../engine/relatives.ts';
import type { Scene } from '../engine/scene.ts';
import { boundsOf, centreOf } from '../geometry/box.ts';
import type { Matrix } from '../geometry/matrix.ts';
import { type Point, point, tidy } from '../geometry/point.ts';

/** An action on the selection as a whole. */
export interface CommonAction extends Omit<Action<SceneNode>, 'applies'> {
  applies(nodes: readonly SceneNode[], scene: Scene): boolean;
}

/** Returns the point about which a selection rotates. */
export function pivotOf(nodes: readonly SceneNode[]): Point {
  const pivots = nodes.map((node) => node.pivot);
  const [first = point(0, 0)] = pivots;
  // Sectors of one circle share a pivot, and turn about it.
  const shared = pivots.every(({ x, y }) => tidy(x - first.x) === 0 && tidy(y - first.y) === 0);
  return shared ? first : centreOf(boundsOf(nodes));
}

export function transformAll(edit: Edit, nodes: readonly SceneNode[], by: Matrix): void {
  const [first, second] = nodes;
  const slid = !second && first?.def.movement?.slide?.(first.tile, first.ctx, by);
  if (first && slid) edit.update(first.id, slid);
  else for (const node of withCarried(edit.scene, nodes)) edit.transform(node, by);
}
