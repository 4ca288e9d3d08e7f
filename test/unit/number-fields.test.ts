import { describe, expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { Edit, Refusal } from '../../core/engine/edit.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { loadFamilies } from '../../core/tiles/loading.ts';
import { sceneWith } from '../support/number-tiles.ts';

const definitions = await loadFamilies([
  'fractions',
  'numbers',
  'clocks',
  'money',
  'chess',
  'logic',
  'music',
]);
const AWKWARD = [undefined, 0, -3, 2.5, 1e-7, 1e6, 1e15, -1e300, '', 'nonsense'];

/** Fields with which every other field has something to change. */
const BASE = {
  'fraction-bar': { denominator: 4 },
  'fraction-circle': { denominator: 4 },
  'number-tile': { value: 12 },
  'number-line': { step: '1/4' },
  'multi-jump': { jumps: 2 },
  'ten-frame': { cols: 4, rows: 4 },
  clock: { s: 59.999 },
};
const OTHER = {
  labels: 'decimal',
  kind: 'addition',
  arrows: 'none',
  simplify: 'all',
  colors: 'red',
  combine: true,
  single: true,
  clock: 'free',
  showSeconds: true,
  readout: 'hidden',
  currency: 'EUR',
  highlight: 'danger',
  piece: 'q',
  dark: true,
  gate: 'jk',
  state: true,
  running: true,
  showGrid: false,
  playbackType: 'sequence',
};

describe.each(definitions)('$name', ({ name, fields }) => {
  const sceneOf = (more) => sceneWith([{ name, ...BASE[name], ...more }]);

  test('draws, describes and acts sensibly with zero, negative, fractional, huge and missing values', () => {
    for (const more of [
      {},
      ...Object.keys(fields).flatMap((field) => AWKWARD.map((v) => ({ [field]: v }))),
    ]) {
      const scene = sceneOf(more);
      const node = scene.nodes.get('0');
      const shapes = [...walk(node.drawing)];
      const handles = node.def.handles?.(node.tile, node.ctx) ?? [];
      const moves = handles.map(({ at, drag, step }) => ({
        dragged: drag?.({ x: 80, y: 40 }, at),
        stepped: step?.(1, { x: 1, y: 0 }),
      }));
      const told = JSON.stringify([shapes, node.description, node.bounds, handles, moves]);
      const context = JSON.stringify(more);
      expect(told, context).not.toMatch(/NaN|Infinity|undefined|null/);
      expect(shapes.length, context).toBeGreaterThan(0);
      expect(shapes.length, context).toBeLessThan(5000);
      expect(node.bounds.maxX - node.bounds.minX, context).toBeGreaterThanOrEqual(5);
      // A warning about the tile as a whole would be an error in its code.
      expect(
        scene.warnings().filter(({ path }) => path === 'tiles.0'),
        context,
      ).toEqual([]);
      for (const action of actionsOf(scene, [node]).filter(({ id }) => id !== 'split-tiles')) {
        try {
          action.run(new Edit(scene));
        } catch (error) {
          expect(error, context).toBeInstanceOf(Refusal);
        }
      }
    }
  });

  test('has no field without an effect', () => {
    const drawing = (more) => JSON.stringify(sceneOf(more).nodes.get('0').drawing);
    for (const [field, { max }] of Object.entries(fields))
      expect(drawing({ [field]: OTHER[field] ?? (max === 1 ? -1 : 3) }), field).not.toBe(drawing({}));
  });
});
