// Tiles that differ only in position share their work. None may be able to tell.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SpatialIndex } from '../../core/engine/spatial-index.ts';
import { box, overlaps } from '../../core/geometry/box.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { applyChange, definitions, preparedScene, sceneFrom } from '../support/scene.ts';

const facts = ({ tile, bounds, paintBounds, outline, shapes, value, description, layer }) => ({
  tile,
  bounds,
  paintBounds,
  outline,
  shapes,
  value,
  description,
  layer,
});

test('an identical tile, and a tile that has moved, are what they would be alone', async () => {
  const standalone = paletteOf(definitions.filter(({ provides, absolute }) => !provides && !absolute));
  expect(standalone.length).toBeGreaterThan(200);
  for (const { tiles } of standalone) {
    const first = { ...tiles[0], x: -3000, y: 20, rot: 30 };
    const a = { ...first, x: 1234.5, y: -77 };
    const alone = facts((await preparedScene({ tiles: { a } })).nodes.get('a'));
    const pair = sceneFrom({ tiles: { first, a } });
    facts(pair.nodes.get('first'));
    expect(facts(pair.nodes.get('a')), a.name).toEqual(alone);

    const moving = sceneFrom({ tiles: { a: first } });
    facts(moving.nodes.get('a'));
    applyChange(moving, { a: [first, a] });
    expect(facts(moving.nodes.get('a')), a.name).toEqual(alone);
  }
});

test('nearly identical tiles keep their differences and their own warnings', () => {
  const bar = { name: 'number-bar', value: 3, x: 0, y: 0 };
  const scene = sceneFrom({
    tiles: {
      a: bar,
      b: { ...bar, x: 10 },
      extra: { ...bar, altText: 'Three' },
      fewer: { name: 'number-bar', x: 0, y: 0 },
      typed: { ...bar, x: '40' },
      far: { ...bar, x: 1e9 },
      bad: { ...bar, rot: 'up' },
      alsoBad: { ...bar, rot: 'up' },
    },
  });
  const node = (id) => scene.nodes.get(id);
  expect(['a', 'b', 'typed', 'far'].map((id) => node(id).bounds.minX)).toEqual([0, 10, 40, 1e7]);
  expect(node('extra').description).toBe('Three');
  expect(node('fewer').tile.value).toBe(node('fewer').def.fields.value.fallback);
  expect(scene.warnings().map(({ path }) => path)).toEqual([
    'tiles.far.x',
    'tiles.bad.rot',
    'tiles.alsoBad.rot',
  ]);
});

test('the index finds what overlaps a box, whether or not it has been organised', async () => {
  const boxes = fc.tuple(fc.nat(50), fc.nat(50), fc.nat(20), fc.nat(20)).map((sides) => box(...sides));
  const steps = fc.record({
    kind: fc.constantFrom('set', 'set', 'set', 'delete', 'search', 'search', 'flush'),
    id: fc.nat(30).map(String),
    box: boxes,
  });
  await fc.assert(
    fc.property(fc.array(steps, { maxLength: 150, size: 'max' }), (list) => {
      const index = new SpatialIndex((item) => item.box);
      const plain = new Map();
      const ids = (items) => items.map(({ id }) => id).sort();
      for (const { kind, ...item } of list) {
        if (kind === 'flush') index.flush();
        else if (kind !== 'search') for (const each of [index, plain]) each[kind](item.id, item);
        else
          expect(ids(index.search(item.box))).toEqual(
            ids([...plain.values()].filter((other) => overlaps(other.box, item.box))),
          );
      }
    }),
  );
});
