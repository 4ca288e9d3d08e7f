import { describe, expect, test } from 'vitest';
import { loadFamilies } from '../../core/tiles/loading.ts';
import { nodeOf } from '../support/geometry.ts';

const definitions = await loadFamilies([
  'polygons',
  'puzzles',
  'tilings',
  'solids',
  'instruments',
  'constructions',
]);
const AWKWARD = [0, -3, 2.5, 1e-7, 1e6, -1e300, '', 'nonsense', '0 0,0 0,0 0'];

/** Fields with which every other field has something to change. */
const BASE = { textLabel: 'A', rot: 20, expr: 'segment(point(0,0),point(90,0))' };
const OTHER = {
  shape: 'kite',
  net: 'tetrahedron',
  rotation: '10,20,30',
  hinge: 0.5,
  measure: 'area',
  expr: 'point(1,2)',
  arrows: 'both',
  marks: 'bar2',
  width: 160,
  index: 1,
  minLength: 300,
  round: 30,
  textLabel: 'B',
  label: 'B',
  key: 'k',
};

function appearance(data) {
  const { def, tile, ctx, drawing } = nodeOf(data);
  const handles = def.handles?.(tile, ctx).map(({ at, drag }) => [at, drag?.({ x: 77, y: 33 }, at)]);
  return JSON.stringify([drawing, handles, def.dependencies?.provides?.(tile)]);
}

test('there are 21 kinds of geometry tile', () => expect(definitions).toHaveLength(21));

describe.each(definitions)('$name', ({ name, fields }) => {
  test('every field has an effect', () => {
    for (const [field, { type }] of Object.entries(fields)) {
      const other = OTHER[field] ?? (type === 'boolean' || 4);
      expect(appearance({ name, ...BASE, [field]: other }), field).not.toBe(appearance({ name, ...BASE }));
    }
  });

  test('awkward values draw something sensible', () => {
    for (const field of Object.keys(fields)) {
      for (const value of AWKWARD) {
        const data = { name, ...BASE, measure: 'area', [field]: value };
        const node = nodeOf(data);
        expect(appearance(data) + node.description, `${field}: ${value}`).not.toMatch(
          /NaN|Infinity|undefined|"[xy]":null/,
        );
        for (const { path } of node.entry.warnings) expect(path).toBe(`tiles.a.${field}`);
      }
    }
  });
});
