// The actions that any selection may have, and the edits behind them.

import type { Fields } from '../base/json.ts';
import { patched } from '../document/change.ts';
import { CELL } from '../document/options.ts';
import type { Action } from '../engine/action.ts';
import { STATUSES } from '../engine/common-fields.ts';
import type { Edit } from '../engine/edit.ts';
import type { SceneNode } from '../engine/node.ts';
import { canCopy, canDelete, canMove, canRotate } from '../engine/permissions.ts';
import { withFreshIds } from '../engine/references.ts';
import { loadedTraitsOf } from '../engine/registry.ts';
import { withDependents, withMembers, withSupports } from '../engine/relatives.ts';
import type { Scene } from '../engine/scene.ts';
import { boundsOf, centreOf } from '../geometry/box.ts';
import { mirror, rotation } from '../geometry/matrix.ts';
import { type Point, point, tidy } from '../geometry/point.ts';
import { LAYOUT_ACTIONS } from './layout-actions.ts';
import { playAction } from './play-action.ts';
import { SETTING_ACTIONS } from './setting-actions.ts';
import { type CommonAction, pivotOf, transformAll } from './transform.ts';

/** The default angle in degrees to whose multiples rotation snaps. */
export const ROTATION_STEP_DEGREES = 15;

/** Returns the rotation step in degrees that all these tiles share, or the default if they differ. */
export function rotationStepOf(nodes: readonly SceneNode[]): number {
  const [step, other] = new Set(
    nodes.map((node) => node.def.movement?.rotationStep ?? ROTATION_STEP_DEGREES),
  );
  return step && !other ? step : ROTATION_STEP_DEGREES;
}

/** Whether a tile is part of a task, as a blank or a drop zone is, or is a group of nothing else. */
function isOnlyTask(node: SceneNode): boolean {
  const leaves = withMembers([node]).filter((member) => !member.ctx.inputs.children.length);
  return leaves.length > 0 && leaves.every((leaf) => leaf.def.activity);
}

/**
 * Returns the ids and data for copies of these tiles, moved by an offset. A learner's copies have no status,
 * and leave out the parts of a task, since a copy of a solved blank would be one more point.
 */
export function copiesOf(scene: Scene, nodes: readonly SceneNode[], offset: Point): [string, Fields][] {
  const copied = withSupports(scene, nodes).filter((node) => scene.settings.authoring || !isOnlyTask(node));
  return copied.map(({ id, data, def, tile, ctx }) => {
    const place = def.movement?.absolute
      ? def.movement.transform?.(tile, ctx, [1, 0, 0, 1, offset.x, offset.y])
      : { x: tidy(tile.x + offset.x), y: tidy(tile.y + offset.y) };
    return [id, patched(data, { ...place, ...(!scene.settings.authoring && { status: undefined }) })];
  });
}

/** Adds copies of `nodes` with all they need, selects them, and returns their ids. */
export function duplicate(edit: Edit, nodes: readonly SceneNode[], offset: Point): string[] {
  const originals = copiesOf(edit.scene, nodes, offset);
  const wanted = new Set(nodes.map((node) => node.id));
  edit.reserve(originals.length);
  const ids = withFreshIds(originals, loadedTraitsOf).flatMap(([id, data], index) => {
    const original = edit.scene.nodes.get(originals[index]?.[0] ?? '');
    edit.add(data, { id, from: original?.def.movement?.absolute ? undefined : original?.tile });
    return original && wanted.has(original.id) ? [id] : [];
  });
  edit.select(ids);
  return ids;
}

export function deleteAll(edit: Edit, nodes: readonly SceneNode[]): void {
  for (const node of withDependents(edit.scene, nodes)) edit.remove(node.id);
}

const all =
  (rule: (scene: Scene, node: SceneNode) => boolean): CommonAction['applies'] =>
  (nodes, scene) =>
    nodes.every((node) => rule(scene, node));
const recolorable = (nodes: readonly SceneNode[]): SceneNode[] =>
  withMembers(nodes).filter((node) => node.def.appearance?.recolors !== false);
/** Ink has a layer of its own, and cannot be a member of a group. */
const withoutInk = (nodes: readonly SceneNode[]): SceneNode[] => nodes.filter((node) => !node.entry.isStroke);

function setAll(field: string, unset?: string): Action<SceneNode>['run'] {
  return (nodes, edit, value) => {
    for (const node of nodes)
      edit.update(node.id, { [field]: value === unset || value === '' ? undefined : value });
  };
}

function layerAction(id: 'bring-to-front' | 'send-to-back', layer: string, opposite: string): CommonAction {
  return {
    id,
    label: `action.${id}`,
    menu: true,
    applies: (nodes, scene) =>
      all(canMove)(nodes, scene) && withMembers(withoutInk(nodes)).some((node) => node.tile.layer !== layer),
    // A tile in the opposite layer moves to the middle layer first, because no other action leads back there.
    run(nodes, edit) {
      for (const node of withMembers(withoutInk(nodes)))
        edit.update(node.id, { layer: node.tile.layer === opposite ? undefined : layer });
    },
  };
}

export const COMMON_ACTIONS: CommonAction[] = [
  {
    id: 'color',
    label: 'action.color',
    input: { type: 'color' },
    applies: (nodes) => recolorable(nodes).length > 0,
    get: (node) => recolorable([node])[0]?.tile.color ?? '',
    run: (nodes, edit, value) => setAll('color')(recolorable(nodes), edit, value),
  },
  {
    id: 'flip',
    label: 'action.flip',
    applies: (nodes, scene) =>
      all(canMove)(nodes, scene) && withMembers(nodes).every((node) => node.def.movement?.flips),
    run: (nodes, edit) => transformAll(edit, nodes, mirror(centreOf(boundsOf(nodes)))),
  },
  {
    id: 'group',
    label: 'action.group',
    applies: (nodes, scene) => withoutInk(nodes).length > 1 && all(canMove)(nodes, scene),
    run(nodes, edit) {
      const children = withoutInk(nodes).map((node) => node.id);
      edit.select([edit.add({ name: 'group', children: children.join() })]);
    },
  },
  {
    id: 'copy',
    label: 'action.copy',
    applies: all(canCopy),
    run(nodes, edit) {
      duplicate(edit, nodes, point(CELL, CELL));
    },
  },
  {
    id: 'delete',
    label: 'action.delete',
    applies: (nodes, scene) => nodes.some((node) => canDelete(scene, node)),
    run: (nodes, edit) =>
      deleteAll(
        edit,
        nodes.filter((node) => canDelete(edit.scene, node)),
      ),
  },
  {
    id: 'rotate',
    label: 'action.rotate',
    menu: true,
    applies: all(canRotate),
    run: (nodes, edit, value) =>
      transformAll(
        edit,
        nodes,
        rotation(typeof value === 'number' ? value : rotationStepOf(nodes), pivotOf(nodes)),
      ),
  },
  {
    ...playAction,
    applies: (nodes, scene) => withoutInk(nodes).length > 0 && playAction.applies(withoutInk(nodes), scene),
    run: (nodes, edit, value) => playAction.run(withoutInk(nodes), edit, value),
  },
  layerAction('bring-to-front', 'front', 'back'),
  layerAction('send-to-back', 'back', 'front'),
  {
    id: 'alt-text',
    label: 'action.alt-text',
    menu: true,
    input: { type: 'field' },
    applies: (nodes, scene) => nodes.length === 1 && all(canMove)(nodes, scene),
    get: (node) => node.tile.altText ?? '',
    run: setAll('altText'),
  },
  {
    id: 'status',
    label: 'action.status',
    menu: true,
    input: {
      type: 'choice',
      options: (['normal', ...STATUSES] as const).map((value) => ({ value, label: `status.${value}` })),
    },
    applies: (_, scene) => scene.env.authoring,
    get: (node) => node.tile.status ?? 'normal',
    run: setAll('status', 'normal'),
  },
  ...LAYOUT_ACTIONS,
  ...SETTING_ACTIONS,
];

export { type CommonAction, pivotOf, transformAll };
