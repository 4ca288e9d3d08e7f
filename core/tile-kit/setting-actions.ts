// The settings that any tile can have: whether its labels show and, for an author, what learners may do with it.

import type { Fields } from '../base/json.ts';
import { walk } from '../drawing/shapes.ts';
import { MAX_COORDINATE_PX } from '../engine/common-fields.ts';
import type { SceneNode } from '../engine/node.ts';
import { translation } from '../geometry/matrix.ts';
import { point, round } from '../geometry/point.ts';
import type { MessageKey } from '../locales/locale.ts';
import { type CommonAction, transformAll } from './transform.ts';

/** Drawing more tiles than this, just to see whether they have labels, would slow a selection down. */
const MAX_EXAMINED_TILES = 5;

/** Whether `noLabels` takes any text off a tile. A tile with a `labels` field of its own has its own control. */
function hasLabels(node: SceneNode): boolean {
  const { def, ctx, entry } = node;
  if (entry.isStroke || 'labels' in def.fields) return false;
  const [shown, hidden] = [false, true].map(
    (noLabels) => [...walk(node.drawWith({ ...ctx, options: { ...ctx.options, noLabels } }))].length,
  );
  return shown !== hidden;
}

function restriction(
  id: string,
  field: 'hideHandles' | 'cannotRotate' | 'cannotEdit',
  label: MessageKey,
  concerns: (node: SceneNode) => boolean,
): CommonAction {
  return {
    id,
    label,
    menu: true,
    input: { type: 'toggle' },
    applies: (nodes, scene) =>
      scene.env.authoring &&
      nodes.every((node) => !node.entry.isStroke && !node.def.activity && concerns(node)),
    get: ({ tile }) => tile[field],
    run(nodes, edit, isOn) {
      for (const node of nodes) edit.update(node.id, { [field]: isOn || undefined });
    },
  };
}

function positionAction(axis: 'x' | 'y'): CommonAction {
  /** A group or a construction has no position of its own, so its top left corner stands for one. */
  const positionOf = ({ def, tile, bounds }: SceneNode): number =>
    def.movement?.absolute || def.dependencies?.children
      ? bounds[axis === 'x' ? 'minX' : 'minY']
      : tile[axis];
  return {
    id: `position-${axis}`,
    label: `action.position-${axis}`,
    menu: true,
    input: { type: 'stepper', min: -MAX_COORDINATE_PX, max: MAX_COORDINATE_PX },
    applies: (nodes, scene) => scene.env.authoring && nodes.length === 1,
    get: (node) => round(positionOf(node), 2),
    run(nodes, edit, value) {
      const by = Number(value) - positionOf(nodes[0] as SceneNode);
      transformAll(edit, nodes, translation(axis === 'x' ? point(by, 0) : point(0, by)));
    },
  };
}

export const SETTING_ACTIONS: CommonAction[] = [
  {
    id: 'hide-labels',
    label: 'action.hide-labels',
    menu: true,
    input: { type: 'toggle' },
    applies(nodes, scene) {
      const tiles = nodes.slice(0, MAX_EXAMINED_TILES).filter((node) => !node.entry.isStroke);
      return !scene.options.noLabels && tiles.length > 0 && tiles.every(hasLabels);
    },
    get: ({ tile }) => tile.labels === 'hidden',
    run(nodes, edit, isOn) {
      const fields: Fields = { labels: isOn ? 'hidden' : undefined };
      for (const node of nodes) if (!node.entry.isStroke) edit.update(node.id, fields);
    },
  },
  positionAction('x'),
  positionAction('y'),
  restriction('hide-handles', 'hideHandles', 'action.hide-handles', ({ def }) => !!def.handles),
  restriction(
    'cannot-rotate',
    'cannotRotate',
    'action.cannot-rotate',
    ({ def }) => def.movement?.rotates !== false,
  ),
  restriction(
    'cannot-edit',
    'cannotEdit',
    'action.cannot-edit',
    ({ def }) => !!def.actions?.some(({ id }) => id === 'edit'),
  ),
];
