import { grown } from '../geometry/box.ts';
import type { Edit } from './edit.ts';
import type { SceneNode } from './node.ts';
import { raiseIfHidden } from './stacking.ts';

/** Tiles this close together count as touching, so that rounding cannot part tiles that lie end to end. */
const TOUCH_TOLERANCE_PX = 0.5;

/** Lets tiles that the user has just put down, and those they touch, react. The scene must already show them in place. */
export function afterDrop(edit: Edit, ids: readonly string[]): void {
  const { scene } = edit;
  const moved = new Set(ids);
  edit.actedOn = [];
  const arrivals = new Map<SceneNode, SceneNode[]>();
  for (const node of scene.tiles(ids)) {
    const touching = scene
      .shownIn(grown(node.bounds, TOUCH_TOLERANCE_PX))
      .filter((other) => !other.entry.isStroke && !moved.has(other.id))
      .reverse();
    if (edit.current(node.id)) node.def.drops?.onDrop?.(node, touching, edit);
    for (const other of touching) {
      if (!other.def.drops?.onReceive) continue;
      const arrived = arrivals.get(other) ?? [];
      arrived.push(node);
      arrivals.set(other, arrived);
    }
  }
  for (const [target, nodes] of arrivals) {
    const left = nodes.filter((node) => edit.current(node.id));
    if (left.length && edit.current(target.id)) target.def.drops?.onReceive?.(target, left, edit);
  }
  // This comes last, because tiles that an edit has touched no longer merge.
  raiseIfHidden(
    edit,
    scene.tiles(ids).filter(({ id }) => edit.current(id) && !edit.sources.has(id)),
  );
}
