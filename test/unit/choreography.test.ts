import { expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { Edit } from '../../core/engine/edit.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { choreograph } from '../../widget/canvas/choreography.ts';
import { sceneFrom } from '../support/scene.ts';

/** Runs an action, and returns a function that lists the shapes that are painted at a share of the animation's time. */
function film(tiles, selection, id) {
  const scene = sceneFrom({ tiles });
  const edit = new Edit(scene);
  actionsOf(scene, scene.tiles(selection))
    .find((action) => action.id === id)
    .run(edit);
  const steps = choreograph(scene.update(Object.keys(scene.doc.apply(edit.change()))), scene, edit);
  return (elapsed) => [...walk(steps.flatMap(({ look }) => look((1 - elapsed) ** 3)))];
}

const labels = (shapes) => shapes.filter(({ type }) => type === 'text').map(({ text }) => text);

test('a merge shows its parts, and then its result, but never both', () => {
  const bar = (value, x) => ({ name: 'number-bar', value, x, y: x });
  const at = film({ a: bar(3, 0), b: bar(4, 200) }, ['a', 'b'], 'merge-tiles');
  expect([0, 0.5, 0.6, 1].map((elapsed) => labels(at(elapsed)))).toEqual([
    ['3', '4'],
    ['3', '4'],
    ['7'],
    ['7'],
  ]);
});

test('exploding dots travel as a group, and arrive as one', () => {
  const dots = Object.fromEntries([0, 1, 2].map((i) => [i, { name: 'dot', x: 145 + 23 * i, y: 48 }]));
  const at = film({ machine: { name: 'dot-machine', base: 3, boxes: 2 }, ...dots }, ['machine'], 'explode');
  expect([0, 0.5, 0.6].map((elapsed) => at(elapsed).filter(({ type }) => type === 'path').length)).toEqual([
    3, 3, 1,
  ]);
});

test('a zero pair meets, and then shrinks to nothing', () => {
  const tiles = { a: { name: 'algebra', expr: 'x' }, b: { name: 'algebra', expr: '-x', x: 200 } };
  const at = film(tiles, ['a', 'b'], 'annihilate');
  const scales = (elapsed) => at(elapsed).flatMap((shape) => (shape.type === 'group' ? shape.matrix[0] : []));
  expect([Math.min(...scales(0.5)), Math.min(...scales(1))]).toEqual([1, 0]);
});
