import { describe, expect, test } from 'vitest';
import { Edit } from '../../core/engine/edit.ts';
import { loadFamilies, prepare } from '../../core/tiles/loading.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { gap } from '../support/geometry.ts';
import { sceneWith } from '../support/number-tiles.ts';

const families = ['fractions', 'numbers', 'polygons', 'puzzles', 'tilings', 'solids', 'instruments'];
const definitions = (await loadFamilies(families)).filter(({ handles }) => handles);
await prepare(paletteOf(definitions).flatMap(({ tiles }) => tiles));

/** Right, left, up and down, as `step` gets them. */
const ARROWS = [
  [1, { x: 1, y: 0 }],
  [-1, { x: -1, y: 0 }],
  [1, { x: 0, y: -1 }],
  [-1, { x: 0, y: 1 }],
];
/** In px. */
const DOT = 16;

const nodeOf = (data) => sceneWith([data]).nodes.get('0');
const handlesOf = ({ def, tile, ctx }) => def.handles(tile, ctx);
const lookOf = ({ drawing, matrix }) => JSON.stringify([drawing, matrix]);

describe.each(definitions)('the handles of $name', (definition) => {
  const entries = paletteOf([definition]).map(({ tiles: [data] }) => data);

  test('each change the pad by an arrow key or by Enter', () => {
    for (const data of entries) {
      const scene = sceneWith([data]);
      const node = scene.nodes.get('0');
      for (const { id, step, press } of handlesOf(node)) {
        const edit = new Edit(scene);
        press?.(edit, node);
        const steps =
          step && ARROWS.some((key) => lookOf(nodeOf({ ...data, ...step(...key) })) !== lookOf(node));
        expect(steps || Object.keys(edit.change()).length > 0, `${id} of ${JSON.stringify(data)}`).toBe(true);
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
          expect(gap(at, other.at), context).toBeGreaterThanOrEqual(DOT);
        if (!step) continue;
        const { bounds, description } = nodeOf({ ...data, ...drag(at, at) });
        expect(description, context).toBe(node.description);
        for (const side in bounds) expect(bounds[side], context).toBeCloseTo(node.bounds[side], 0);
      }
    }
  });
});
