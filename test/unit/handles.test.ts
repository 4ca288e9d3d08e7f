import { describe, expect, test } from 'vitest';
import { Edit, Refusal } from '../../core/engine/edit.ts';
import { loadFamilies, prepare } from '../../core/tiles/loading.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { gap } from '../support/geometry.ts';
import { sceneWith } from '../support/number-tiles.ts';

const definitions = (await loadFamilies()).filter(({ handles }) => handles);
await prepare(paletteOf(definitions).flatMap(({ tiles }) => tiles));

/** Right, left, up and down, as `step` gets them. */
const ARROWS = [
  [1, { x: 1, y: 0 }],
  [-1, { x: -1, y: 0 }],
  [1, { x: 0, y: -1 }],
  [-1, { x: 0, y: 1 }],
];
const DOT_SIZE_PX = 16;

const nodeOf = (data) => sceneWith([data]).nodes.get('0');
const handlesOf = ({ def, tile, ctx }) => def.handles(tile, ctx);
const lookOf = ({ drawing, matrix }) => JSON.stringify([drawing, matrix]);

/** A press responds by changing the document, by asking the pad for something, or by saying why it cannot. */
function respondsToPress(press, scene, node) {
  const edit = new Edit(scene);
  try {
    press?.(edit, node);
  } catch (error) {
    return error instanceof Refusal;
  }
  return Object.keys(edit.change()).length + edit.effects.length > 0;
}

describe.each(definitions)('the handles of $name', (definition) => {
  const entries = paletteOf([definition]).map(({ tiles: [data] }) => data);

  test('each respond to an arrow key or to Enter', () => {
    for (const data of entries) {
      const scene = sceneWith([data]);
      const node = scene.nodes.get('0');
      for (const { id, step, press, holds } of handlesOf(node)) {
        const steps =
          step && ARROWS.some((key) => lookOf(nodeOf({ ...data, ...step(...key) })) !== lookOf(node));
        expect(
          steps || holds || respondsToPress(press, scene, node),
          `${id} of ${JSON.stringify(data)}`,
        ).toBe(true);
      }
    }
  });

  test('do not cover each other, have names of their own, and change nothing until they move', () => {
    for (const data of entries) {
      const node = nodeOf(data);
      const dots = handlesOf(node).filter(({ area }) => !area);
      expect(new Set(dots.map(({ label }) => label)).size).toBe(dots.length);
      for (const [index, { id, at, drag, step }] of dots.entries()) {
        const context = `${id} of ${JSON.stringify(data)}`;
        for (const other of dots.slice(index + 1))
          expect(gap(at, other.at), context).toBeGreaterThanOrEqual(DOT_SIZE_PX);
        if (!step || !drag) continue;
        const { bounds, description } = nodeOf({ ...data, ...drag(at, at) });
        expect(description, context).toBe(node.description);
        for (const side in bounds) expect(bounds[side], context).toBeCloseTo(node.bounds[side], 0);
      }
    }
  });
});
