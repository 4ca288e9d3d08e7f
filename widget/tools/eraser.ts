import type { SceneNode } from '../../core/engine/node.ts';
import { canDelete } from '../../core/engine/permissions.ts';
import { between, distance, type Point } from '../../core/geometry/point.ts';
import { deleteAll } from '../../core/tile-kit/common-actions.ts';
import type { Pad } from '../pad.ts';
import type { Pointer, Tool } from './tool.ts';

/** `noDeleting` guards tiles. Where a document offers the eraser, ink can always be rubbed out. */
function erasable({ scene }: Pad, node: SceneNode): SceneNode[] {
  const root = scene.rootOf(node);
  return (node.entry.isStroke ? !scene.statusOf(node) : canDelete(scene, root)) ? [root] : [];
}

export const eraser: Tool = {
  down(pad, down) {
    let last = down.at;
    // The first thing touched decides, so that rubbing out writing spares the tile beneath it.
    let erasesInk: boolean | undefined;

    function erase(p: Point, reach: number): void {
      const touched = pad.scene.at(p, reach).flatMap((node) => erasable(pad, node));
      if (!touched.length) return;
      erasesInk ??= touched.some((node) => node.entry.isStroke);
      const doomed = touched.filter((node) => node.entry.isStroke || !erasesInk);
      pad.extend((edit) => deleteAll(edit, erasesInk ? doomed : doomed.slice(0, 1)));
    }

    function sweep({ at, reach }: Pointer): void {
      const steps = Math.ceil(distance(last, at) / reach) || 1;
      for (let i = 1; i <= steps; i++) erase(between(last, at, i / steps), reach);
      last = at;
    }

    return {
      start: () => erase(down.at, down.reach),
      move: sweep,
      end: () => pad.commit(),
      click() {
        erase(down.at, down.reach);
        pad.commit();
      },
    };
  },

  enter(pad, node) {
    if (node) pad.perform((edit) => deleteAll(edit, erasable(pad, node)));
  },
};
