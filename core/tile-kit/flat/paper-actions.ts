// The actions that cut, join and fold plain shapes. Their code is large, so it is loaded on first use.

import type { Action } from '../../engine/action.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { SceneNode } from '../../engine/node.ts';
import { canMove } from '../../engine/permissions.ts';
import type { MessageKey } from '../../locales/locale.ts';
import type { PlacedFlat } from './flat-shape.ts';

type ShapeOperation = (shapes: readonly PlacedFlat[], edit: Edit) => void;

/** These actions replace their shapes, so they are not offered for a shape that is fixed in place. */
function paperAction(
  id: string,
  label: MessageKey,
  minShapes: number,
  run: ShapeOperation,
): Action<PlacedFlat> {
  return {
    id,
    label,
    together: true,
    combines: minShapes > 1,
    applies: (shapes, scene) => shapes.length >= minShapes && shapes.every((shape) => canMove(scene, shape)),
    run,
  };
}

function lazily(load: () => Promise<ShapeOperation>): ShapeOperation {
  return (shapes, { effects, scene }) => {
    const ids = shapes.map(({ id }) => id);
    const finish = (work: ShapeOperation) => (edit: Edit) => work(flatShapesAmong(scene.tiles(ids)), edit);
    effects.push({ type: 'later', work: load().then(finish) });
  };
}

const cut = paperAction('cut', 'action.cut', 1, (_, edit) => {
  edit.effects.push({ type: 'use-tool', tool: 'cut' });
});

export const PAPER_ACTIONS = [
  cut,
  paperAction(
    'join',
    'action.join',
    2,
    lazily(async () => (await import('./cut-and-join.ts')).joinShapes),
  ),
  paperAction(
    'fold',
    'action.fold',
    4,
    lazily(async () => (await import('./fold-shapes.ts')).foldShapes),
  ),
];

export function flatShapesAmong(nodes: readonly SceneNode[]): PlacedFlat[] {
  return nodes.filter(({ def }) => def.actions?.includes(cut as Action)) as Placed[] as PlacedFlat[];
}
