import { describe, expect, test } from 'vitest';
import { Edit, Refusal } from '../../core/engine/edit.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { loadFamilies } from '../../core/tiles/loading.ts';
import { sceneWith } from '../support/number-tiles.ts';

const definitions = await loadFamilies(['chance', 'cards', 'charts']);
const TABLE = { name: 'table', data: 'x,a,b\np,1,2\nq,3,-4', cables: [{ toTileId: '0' }] };
/** For each field that is drawn, a value that is not its default. */
const OTHER = {
  faces: '8,9',
  sectorSizes: '90,270',
  colors: 'black',
  dist: 'normal',
  cards: 'kh',
  data: 'a\n1',
  kind: 'row',
  layout: 'stacked',
  width: 600,
  height: 500,
  faceCount: 8,
  angle: 200,
};

describe.each(definitions)('$name', ({ name, fields }) => {
  const sceneOf = (more) => sceneWith([{ name, ...more }, TABLE]);

  test.each(Object.keys(fields))('stays usable whatever %s is', (field) => {
    for (const value of [undefined, 0, -3, 2.5, 1e15, -1e300, '', 'nonsense', '0,0', '[[', [], {}]) {
      const scene = sceneOf({ [field]: value });
      const node = scene.nodes.get('0');
      const edit = new Edit(scene);
      for (const action of actionsOf(scene, [node]).filter(({ id }) => id !== 'delete')) {
        try {
          action.run(edit);
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
        }
      }
      const motions = edit.effects.flatMap(({ look }) =>
        look ? [1, 0.5, 0].map((left) => look(node, left)) : [],
      );
      const handles = node.def
        .handles?.(node.tile, node.ctx)
        .map(({ at, label, drag }) => [at, label, drag?.(at, at) ?? {}]);
      const told = JSON.stringify({ motions, handles, drawing: node.drawing, text: node.description });
      expect(told, JSON.stringify(value)).not.toMatch(/NaN|Infinity|undefined|null/);
      expect(node.drawing).not.toEqual([]);
      expect(scene.warnings().map(({ path }) => path)).not.toContain('tiles.0');
    }
  });

  // `playback` is heard and `aggregation` recorded, as the tests of those show.
  test.each(Object.keys(fields).filter((field) => !['playback', 'aggregation'].includes(field)))(
    'shows its %s',
    (field) => {
      const base = field === 'layout' ? { kind: 'column' } : {};
      const drawing = (more) => sceneOf({ ...base, ...more }).nodes.get('0').drawing;
      expect(drawing({ [field]: OTHER[field] ?? (name === 'coin' ? 0 : 3) })).not.toEqual(drawing({}));
    },
  );
});
