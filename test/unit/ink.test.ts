import { expect, test } from 'vitest';
import { Edit } from '../../core/engine/edit.ts';
import { rotation } from '../../core/geometry/matrix.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { applyChange, definitions, preparedScene, sceneFrom } from '../support/scene.ts';

const ink = { points: 'M900 900L1000 900' };

test('ink in a selection takes no action from any tile, and is deleted with it', async () => {
  for (const definition of definitions) {
    const [entry] = paletteOf([definition]);
    if (!entry) continue;
    const scene = await preparedScene({ tiles: { t: entry.tiles[0] }, strokes: { ink } });
    const actions = (...ids) => actionsOf(scene, scene.items(ids));
    const alone = actions('t').flatMap(({ id }) => (id === 'alt-text' ? [] : id));
    expect(
      actions('t', 'ink').map(({ id }) => id),
      definition.name,
    ).toEqual(expect.arrayContaining(alone));
    if (!alone.includes('delete')) continue;
    const edit = new Edit(scene);
    actions('t', 'ink')
      .find(({ id }) => id === 'delete')
      .run(edit);
    expect(Object.keys(edit.change())).toEqual(['t', 'ink']);
  }
});

test.each(['m10 20h100v50', 'M10 20a50 50 0 0 0 100 0', 'circle(point(60,70),50)', 'M10 20l0 0'])(
  'a quarter turn about the origin takes %s from (x, y) to (−y, x)',
  (points) => {
    const scene = sceneFrom({ strokes: { ink: { points } } });
    const node = scene.nodes.get('ink');
    const edit = new Edit(scene);
    edit.transform(node, rotation(90));
    applyChange(scene, edit.change());
    const { minX, minY, maxX, maxY } = node.bounds;
    const turned = scene.nodes.get('ink').bounds;
    for (const [side, value] of Object.entries({ minX: -maxY, maxX: -minY, minY: minX, maxY: maxX }))
      expect(turned[side]).toBeCloseTo(value, 0);
  },
);

test('a stroke without a readable pressure has one width, and any other is a finite outline', () => {
  const drawingOf = (data) => sceneFrom({ strokes: { ink: data } }).nodes.get('ink').drawing;
  for (const pressure of [undefined, '', 'hard', {}])
    expect(drawingOf({ ...ink, pressure })).toMatchObject([{ d: 'M900 900L1000 900', width: 3 }]);
  for (const points of ['M0 0l0 0', 'M0 0l1 1', 'M0 0l5 0l-5 0', 'M0 0L9000000 0'])
    for (const pressure of ['80', '-5,900', [10, 90]])
      expect(drawingOf({ points, pressure })).toMatchObject([
        { d: expect.not.stringContaining('NaN'), fill: expect.stringContaining('#3a3645') },
      ]);
});
