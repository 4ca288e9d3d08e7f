import { expect, test } from 'vitest';
import { Edit, Refusal } from '../../core/engine/edit.ts';
import { loadTypesetter } from '../../core/math/typeset.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { applyChange, definitions, sceneFrom } from '../support/scene.ts';

await Promise.all([prepare(paletteOf(definitions).flatMap(({ tiles }) => tiles)), loadTypesetter()]);

function valuesFor({ input, value }) {
  if (input?.type === 'stepper') return [input.min, input.max, undefined];
  if (input?.type === 'choice') return input.options.map((option) => option.value);
  if (input?.type === 'field') return ['3', '47', '1/2'];
  return input?.type === 'color' ? ['#ff0000'] : [value === undefined ? undefined : !value];
}

const sizeOf = ({ bounds }) =>
  [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].map(Math.round).join('×');

test.each(definitions)('no action changes the size of a fixed $name', (definition) => {
  const entries = paletteOf([definition]).filter((_, i, all) => i < 6 || i === all.length - 1);
  const resizing = new Set();
  for (const tiles of entries.length ? entries.map((entry) => entry.tiles) : [[{ name: definition.name }]]) {
    const index = String(tiles.findIndex(({ name }) => name === definition.name));
    const open = () => sceneFrom({ tiles: { ...tiles.map((data) => ({ ...data, status: 'fixed' })) } });
    const scene = open();
    const node = scene.nodes.get(index);
    for (const action of actionsOf(scene, [node]))
      for (const value of valuesFor(action)) {
        const edit = new Edit(scene);
        try {
          action.run(edit, value);
        } catch (error) {
          if (error instanceof Refusal) continue;
          throw error;
        }
        const after = open();
        applyChange(after, edit.change());
        const changed = after.nodes.get(index);
        if (!changed || sizeOf(changed) !== sizeOf(node)) resizing.add(action.id);
      }
  }
  // An equation grows with its content, and a result that is shown is part of that.
  expect([...resizing]).toEqual(definition.name === 'equation' ? ['evaluate'] : []);
});
