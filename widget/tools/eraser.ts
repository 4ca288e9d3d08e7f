import type { SceneNode } from '../../core/engine/node.ts';
import { canDelete } from '../../core/engine/permissions.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { between, distance, type Point } from '../../core/geometry/point.ts';
import { deleteAll } from '../../core/tile-kit/common-actions.ts';
import type { Pointer } from '../input/gesture.ts';
import type { Edits, Transaction } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Tool } from './tool.ts';

/**
 * Returns what erasing a node deletes. `noDeleting` guards only tiles, so ink can be erased wherever the
 * eraser is offered.
 */
function erasable(scene: Scene, node: SceneNode): SceneNode[] {
  const root = scene.rootOf(node);
  return (node.entry.isStroke ? !scene.statusOf(node) : canDelete(scene, root)) ? [root] : [];
}

export function createEraser(model: Model, edits: Edits): Tool {
  return {
    down(down) {
      let last = down.at;
      // The first thing touched decides, so that rubbing out writing spares the tile beneath it.
      let erasesInk: boolean | undefined;

      function erase(p: Point, reach: number, transaction: Transaction): void {
        const touched = model.scene.at(p, reach).flatMap((node) => erasable(model.scene, node));
        if (!touched.length) return;
        erasesInk ??= touched.some((node) => node.entry.isStroke);
        const doomed = touched.filter((node) => node.entry.isStroke || !erasesInk);
        transaction.update((edit) => deleteAll(edit, erasesInk ? doomed : doomed.slice(0, 1)));
      }

      function sweep({ at, reach }: Pointer, transaction: Transaction): void {
        const steps = Math.ceil(distance(last, at) / reach) || 1;
        for (let i = 1; i <= steps; i++) erase(between(last, at, i / steps), reach, transaction);
        last = at;
      }

      return {
        start: (transaction) => erase(down.at, down.reach, transaction),
        move: sweep,
        end: (_, transaction) => transaction.commit(),
        click(_, transaction) {
          erase(down.at, down.reach, transaction);
          transaction.commit();
        },
      };
    },

    enter(node) {
      if (node) edits.apply((edit) => deleteAll(edit, erasable(model.scene, node)));
    },
  };
}
