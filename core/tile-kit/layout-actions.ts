// Actions that turn tiles by a right angle, line them up, and space them evenly.

import type { Edit } from '../engine/edit.ts';
import type { SceneNode } from '../engine/node.ts';
import { canMove, canRotate } from '../engine/permissions.ts';
import { type Box, boundsOf, centreOf, heightOf, widthOf } from '../geometry/box.ts';
import { rotation, translation } from '../geometry/matrix.ts';
import { point } from '../geometry/point.ts';
import { edgesOf } from '../geometry/polygon.ts';
import { type CommonAction, pivotOf, transformAll } from './transform.ts';

type Axis = 'x' | 'y';

const sizeAlong = (axis: Axis, bounds: Box): number => (axis === 'x' ? widthOf(bounds) : heightOf(bounds));

/** Returns the coordinate that lies at a share of the way across a box: 0 at its start and 1 at its end. */
const lineOf = (axis: Axis, bounds: Box, share: number): number =>
  centreOf(bounds)[axis] + (share - 0.5) * sizeAlong(axis, bounds);

function shift(edit: Edit, node: SceneNode, axis: Axis, by: number): void {
  transformAll(edit, [node], translation(axis === 'x' ? point(by, 0) : point(0, by)));
}

const atLeast =
  (count: number): CommonAction['applies'] =>
  (nodes, scene) =>
    nodes.length >= count && nodes.every((node) => canMove(scene, node));

function alignAction(
  side: 'left' | 'center' | 'right' | 'top' | 'middle' | 'bottom',
  axis: Axis,
  share: number,
): CommonAction {
  return {
    id: `align-${side}`,
    label: `align.${side}`,
    menu: true,
    applies: atLeast(2),
    run(nodes, edit) {
      const line = lineOf(axis, boundsOf(nodes), share);
      for (const node of nodes) shift(edit, node, axis, line - lineOf(axis, node.bounds, share));
    },
  };
}

/** Leaves equal gaps between the tiles, within the space that they take up now. */
function distributeAction(direction: 'across' | 'down', axis: Axis): CommonAction {
  return {
    id: `distribute-${direction}`,
    label: `align.${direction}`,
    menu: true,
    applies: atLeast(3),
    run(nodes, edit) {
      const all = boundsOf(nodes);
      const filled = nodes.reduce((sum, { bounds }) => sum + sizeAlong(axis, bounds), 0);
      const gap = (sizeAlong(axis, all) - filled) / (nodes.length - 1);
      let start = lineOf(axis, all, 0);
      for (const node of nodes.toSorted(
        (a, b) => lineOf(axis, a.bounds, 0.5) - lineOf(axis, b.bounds, 0.5),
      )) {
        shift(edit, node, axis, start - lineOf(axis, node.bounds, 0));
        start += sizeAlong(axis, node.bounds) + gap;
      }
    },
  };
}

/** Whether a tile is an oblong block with a value, such as an x tile or a rod, which is often wanted upright. */
function isRod(node: SceneNode): boolean {
  const edges = edgesOf(node.outline.map((p) => node.toOwn(p)));
  const isBlock = edges.every(([a, b]) => Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < 1e-6);
  const sides = [widthOf(node.bounds), heightOf(node.bounds)];
  return (
    isBlock && Math.max(...sides) > 1.9 * Math.min(...sides) && !!node.value && !node.def.editing?.editor
  );
}

const quarterTurn: CommonAction = {
  id: 'quarter-turn',
  label: 'action.quarter-turn',
  menu: true,
  applies: (nodes, scene) => nodes.every((node) => canRotate(scene, node)),
  run: (nodes, edit) => transformAll(edit, nodes, rotation(90, pivotOf(nodes))),
};

export const LAYOUT_ACTIONS: CommonAction[] = [
  // Of two actions with one id, the first that applies is offered. So rods have the quarter turn on the bar itself.
  {
    ...quarterTurn,
    menu: false,
    applies: (nodes, scene) => nodes.every(isRod) && quarterTurn.applies(nodes, scene),
  },
  quarterTurn,
  alignAction('left', 'x', 0),
  alignAction('center', 'x', 0.5),
  alignAction('right', 'x', 1),
  alignAction('top', 'y', 0),
  alignAction('middle', 'y', 0.5),
  alignAction('bottom', 'y', 1),
  distributeAction('across', 'x'),
  distributeAction('down', 'y'),
];
