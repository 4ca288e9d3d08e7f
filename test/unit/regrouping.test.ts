import * as fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { invert } from '../../core/document/change.ts';
import { Edit, Refusal } from '../../core/engine/edit.ts';
import { exactOf } from '../../core/tile-kit/exact.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { named, sceneWith } from '../support/number-tiles.ts';
import { applyChange, runAction } from '../support/scene.ts';

const int = (min, max) => fc.integer({ min, max });
const tenths = int(-600, 600).map((n) => n / 10);
const parts = fc.record({ denominator: int(1, 12), count: int(1, 20), active: int(0, 20) });
const spelling = fc.oneof(
  int(-99999, 99999).map((n) => String(n / 100)),
  fc.tuple(int(-30, 30), int(1, 12)).map(([n, d]) => `${n}/${d}`),
  fc.tuple(int(-120, 120), int(1, 5), int(2, 9)).map(([whole, n, d]) => `${whole} ${n}/${d}`),
  int(-250, 250).map((n) => `${n}%`),
);

const FIELDS = {
  'fraction-bar': parts,
  'fraction-circle': parts,
  'number-tile': fc.record({ value: tenths, width: int(1, 12) }),
  'number-bar': fc.record({ value: tenths, denominator: int(1, 7) }),
  'number-card': fc.record({ valueStr: spelling }),
  'number-cube': fc.record({ vx: int(1, 3), vy: int(1, 3), vz: int(1, 3) }),
  'number-frame': fc.record({ value: int(0, 45) }),
  'snap-cube': fc.record({ value: int(0, 15), colors: fc.constantFrom('', 'red,blue') }),
  'prime-disk': fc.record({ value: int(1, 900) }),
  'number-dot': fc.record({ factors: fc.array(int(1, 9), { maxLength: 3 }).map((list) => list.join('-')) }),
};
const MULTIPLYING = ['prime-disk', 'number-dot'];
const CONSERVING = ['split-tiles', 'merge-tiles', 'rename', 'simplify', 'reorder'];

const stateOf = (scene) => Object.fromEntries(scene.doc.entries());
const offered = (scene, ids) => actionsOf(scene, scene.tiles(ids)).map(({ id }) => id);

/** Runs each chosen action that is on offer, and checks that it keeps the worth and undoes in one step. */
function expectConserved(scene, choices, actionIds, selection, worth) {
  const expected = worth();
  let ran = 0;
  for (const choice of choices) {
    const ids = selection(choice);
    const possible = offered(scene, ids).filter((id) => actionIds.includes(id));
    if (!possible.length) continue;
    const before = stateOf(scene);
    try {
      const { change } = runAction(scene, ids, possible[choice % possible.length]);
      expect(worth()).toBe(expected);
      applyChange(scene, invert(change));
      expect(stateOf(scene)).toEqual(before);
      applyChange(scene, change);
      ran++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(stateOf(scene)).toEqual(before);
    }
  }
  return ran;
}

const choices = fc.array(fc.nat(1000), { minLength: 2, maxLength: 4 });

describe('splitting, merging and renaming', () => {
  test.each(Object.keys(FIELDS))(
    'conserve the exact value of %s tiles, and undo in one step',
    async (name) => {
      const pose = fc.record({ x: int(-300, 300), y: int(-300, 300), rot: fc.constantFrom(0, 90, 33) });
      const tile = fc.tuple(FIELDS[name], pose).map(([fields, place]) => ({ name, ...fields, ...place }));
      const [combine, neutral] = MULTIPLYING.includes(name) ? ['mul', 1] : ['add', 0];
      let ran = 0;
      await fc.assert(
        fc.property(fc.array(tile, { minLength: 1, maxLength: 3 }), choices, (tiles, picks) => {
          const scene = sceneWith(tiles);
          const worth = () =>
            [...scene.nodes.values()]
              .reduce((all, node) => all[combine](node.value.exact), new Fraction(neutral))
              .toFraction();
          const some = (choice) => [...scene.nodes.keys()].slice(choice % 2).slice(0, 5);
          ran += expectConserved(scene, picks, CONSERVING, some, worth);
        }),
        { numRuns: 50 },
      );
      expect(ran).toBeGreaterThan(40);
    },
  );

  test('conserve the number on a dot machine, as do explosions and cancelling', async () => {
    const dot = fc.record({ x: int(1, 499), y: int(40, 170), value: fc.constantFrom(1, 1, -1) });
    await fc.assert(
      fc.property(int(2, 5), fc.array(dot, { maxLength: 30, size: 'max' }), choices, (base, dots, picks) => {
        const scene = sceneWith([{ name: 'dot-machine', base }, ...dots.map((d) => ({ name: 'dot', ...d }))]);
        const worth = () => scene.nodes.get('0').value.number;
        expect(worth()).toBe(dots.reduce((sum, d) => sum + d.value * base ** (3 - Math.floor(d.x / 125)), 0));
        expectConserved(scene, picks, ['explode', 'unexplode', 'annihilate'], () => ['0'], worth);
      }),
      { numRuns: 50 },
    );
  });

  test.each([
    { name: 'fraction-bar', denominator: 1e6 },
    { name: 'fraction-circle', denominator: 25_001 },
    { name: 'number-tile', value: 1e12 },
    { name: 'number-bar', value: 1e15 },
    { name: 'number-cube', vz: 99_999 },
    { name: 'number-frame', value: 1e9 },
    { name: 'snap-cube', value: 1e9 },
  ])('a split of a huge $name is refused, naming the limit', (tile) => {
    const scene = sceneWith([tile]);
    expect(() => runAction(scene, ['0'], 'split-tiles')).toThrow(/25,000/);
    expect(stateOf(scene)).toEqual({ 0: tile });
  });

  test('a merge that a tile could not hold is refused', () => {
    const disks = sceneWith([1e5, 1e5].map((value) => ({ name: 'prime-disk', value })));
    expect(() => runAction(disks, ['0', '1'], 'merge-tiles')).toThrow(/beyond 1,000,000,000/);
    const rods = sceneWith([1e14, 1e-9].map((value) => ({ name: 'number-bar', value })));
    expect(() => runAction(rods, ['0', '1'], 'merge-tiles')).toThrow(/more digits/);
  });

  test('pieces come from their place in the whole, turned with it, and keep unknown fields', () => {
    const scene = sceneWith([
      { name: 'number-bar', value: 2, x: 100, y: 50, rot: 90, mine: 1, altText: 'two' },
    ]);
    const edit = new Edit(scene);
    actionsOf(scene, scene.tiles(['0']))
      .find(({ id }) => id === 'split-tiles')
      .run(edit);
    expect([...edit.animationPoints.values()]).toEqual([
      { x: 100, y: 50 },
      { x: 100, y: 75 },
    ]);
    expect(edit.current(edit.selection[0])).toEqual({
      name: 'number-bar',
      value: 1,
      x: 100,
      y: 50,
      rot: 90,
      mine: 1,
    });
  });

  test('a tile that is fixed in place is not used up', () => {
    const scene = sceneWith(
      [5, 2, 1].map((value, i) => ({ name: 'number-bar', value, status: i ? undefined : 'fixed' })),
    );
    expect(offered(scene, ['0'])).not.toContain('split-tiles');
    runAction(scene, ['0', '1', '2'], 'merge-tiles');
    expect(named(scene, 'number-bar').map(({ tile }) => tile.value)).toEqual([5, 3]);
  });
});

test('a stored number reads back as the fraction that it was made from', async () => {
  await fc.assert(
    fc.property(int(-1e5, 1e5), int(1, 999), (n, d) => {
      expect(exactOf(n / d).toFraction()).toBe(new Fraction(n, d).toFraction());
    }),
    { numRuns: 2000 },
  );
});
