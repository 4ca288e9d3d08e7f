import { describe, expect, test } from 'vitest';
import { withCarried } from '../../core/engine/relatives.ts';
import { CATALOGUES } from '../../core/locales/catalogues.ts';
import { createLocale } from '../../core/locales/locale.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import {
  dragHandle,
  drop,
  named,
  pressHandle,
  sceneWith,
  textsOf,
  update,
  valuesOf,
} from '../support/number-tiles.ts';
import { runAction } from '../support/scene.ts';

const GERMAN = { locale: createLocale('de', CATALOGUES.en) };
const first = (scene) => scene.nodes.get('0');
const everything = (scene) => [...scene.nodes.keys()];
const counter = (x, y, value = 1) => ({ name: 'ten-frame-counter', x, y, value });

describe('splitting', () => {
  test.each([
    [{ name: 'number-tile', value: 23 }, ['10', '10', '3']],
    [{ name: 'number-tile', value: -2.5 }, ['-1', '-1', '-1/2']],
    [{ name: 'number-bar', value: 1, denominator: 3 }, ['1/3', '1/3', '1/3']],
    [{ name: 'number-card', value: 347 }, ['300', '40', '7']],
    [{ name: 'number-card', value: -20.05 }, ['-20', '-1/20']],
    [{ name: 'number-card', valueStr: '47/4' }, ['10', '1', '3/4']],
    [{ name: 'number-cube', vx: 4, vy: 3, vz: 2 }, ['12', '12']],
    [{ name: 'number-cube', vx: 4, vy: 3 }, ['4', '4', '4']],
    [{ name: 'number-frame', value: 5 }, ['2', '2', '1']],
    [{ name: 'number-dot', factors: '6-5' }, ['6', '5']],
    [{ name: 'number-dot', factors: '6' }, ['2', '3']],
    [{ name: 'prime-disk', value: 360 }, ['2', '2', '2', '3', '3', '5']],
  ])('%j gives %j', (tile, values) => {
    const scene = sceneWith([tile]);
    runAction(scene, ['0'], 'split-tiles');
    expect(valuesOf(scene, tile.name)).toEqual(values);
  });

  test.each([
    { name: 'number-tile', value: 12, width: 4 },
    { name: 'number-tile', value: 100, width: 10 },
    { name: 'number-cube', vx: 10, vy: 10, vz: 10 },
    { name: 'number-cube', vx: 10, vy: 10, vz: 1 },
    { name: 'snap-cube', value: 3, colors: '#ff0000,#0000ff,#ff0000' },
  ])('and merging again restores %j', (tile) => {
    const scene = sceneWith([tile]);
    runAction(scene, runAction(scene, ['0'], 'split-tiles').selection, 'merge-tiles');
    expect(named(scene, tile.name).map(({ data }) => data)).toMatchObject([{ ...tile, x: 0, y: 0 }]);
  });
});

describe('a number card', () => {
  const name = 'number-card';

  test.each([
    ['0.1', '0.2', '0.3'],
    ['1/2', '1/3', '5/6'],
    ['1', '1/2', '1 1/2'],
    ['75%', '50%', '125%'],
    ['75%', '1', '1.75'],
    ['3', '-5', '−2'],
  ])('adds %s and %s as %s', (a, b, sum) => {
    const scene = sceneWith([a, b].map((valueStr) => ({ name, valueStr })));
    runAction(scene, ['0', '1'], 'merge-tiles');
    expect(first(scene).description).toBe(`number card, ${sum}`);
  });

  test('is typed and shown as the locale writes numbers, and stored with a point', () => {
    const scene = sceneWith([{ name }], {}, GERMAN);
    runAction(scene, ['0'], 'edit', '12.345,50');
    expect(first(scene).data).toEqual({ name, value: 12345.5, valueStr: '12345.50' });
    expect(textsOf(first(scene))).toEqual(['12.345,50']);
    expect(() => runAction(scene, ['0'], 'edit', 'zwölf')).toThrow('“zwölf” is not a number');
  });

  test.each([
    ['9', '10'],
    ['3/4', '4/4'],
    ['1 1/2', '2 1/2'],
    ['75%', '76%'],
    ['-0.1', '0.9'],
  ])('steps from %s to %s', (valueStr, next) => {
    const scene = sceneWith([{ name, valueStr }]);
    runAction(scene, ['0'], 'step');
    expect(first(scene).description).toBe(`number card, ${next}`);
  });

  test('merges on a drop only under mergeTiles', () => {
    const outcome = (mergeTiles) => {
      const scene = sceneWith(
        [
          { name, value: 3 },
          { name, value: 4, x: 200 },
        ],
        { mergeTiles },
      );
      drop(scene, '1', 8, 8);
      return valuesOf(scene, name);
    };
    expect([outcome(true), outcome(false)]).toEqual([['7'], ['3', '4']]);
  });
});

describe('a number line', () => {
  const name = 'number-line';

  test.each([
    [{ step: '0.1' }, '0 0.1 0.2 0.3'],
    [{ step: '0,1', start: '–0.1' }, '−0.1 0 0.1 0.2'],
    [{ step: '5%' }, '0% 5% 10% 15%'],
    [{ step: '2k' }, '0 2 k 4 k 6 k'],
    [{ step: '1,000', start: 1000 }, '1000 2000 3000 4000'],
    [{ step: 'π' }, '0 π 2 π 3 π'],
    [{ step: 'pi/2' }, '0 π 2 π 3π 2'],
    [{ step: '2/4', simplify: 'none' }, '0 4 2 4 4 4 6 4'],
    [{ step: '2/4' }, '0 2 4 1 6 4'],
    [{ step: '2/4', simplify: 'all' }, '0 1 2 1 3 2'],
    [{ start: '-1', prefix: '$', suffix: '!' }, '−$1 ! $0 ! $1 ! $2 !'],
    [{ step: '0' }, '0 1 2 3'],
  ])('with %j is labelled %s', (fields, texts) => {
    expect(textsOf(first(sceneWith([{ name, width: 3, ...fields }]))).join(' ')).toBe(texts);
  });

  test('thins out labels that would collide, and keeps zero', () => {
    expect(textsOf(first(sceneWith([{ name, start: '-7', width: 15, size: 6 }])))).toEqual(['−5', '0', '5']);
  });

  test('extends to the left without moving its numbers', () => {
    const scene = sceneWith([{ name, step: '1/4', x: 300 }]);
    dragHandle(scene, '0', 'start', -175, 0);
    expect(first(scene).data).toMatchObject({ start: '-3/4', width: 13, x: 150 });
  });

  test('lends its scale to a jump, as it changes and until the jump leaves', () => {
    const scene = sceneWith([
      { name: 'multi-jump', jumpSize: 0.75, jumps: 2, y: 200 },
      { name, step: '1/4' },
    ]);
    drop(scene, '0', 56, 9);
    expect(first(scene).bounds).toMatchObject({ minX: 50, maxX: 350, maxY: 0 });
    expect(first(scene).description).toBe('2 jumps of +3/4, making +6/4');
    update(scene, '1', { size: 25 });
    expect(first(scene).bounds.maxX).toBe(200);
    drop(scene, '0', 0, 200);
    expect(first(scene).bounds.maxX).toBe(75);
  });

  test('lets a jump be dragged to an exact third, and flipped', () => {
    const scene = sceneWith([
      { name: 'multi-jump', jumps: 3 },
      { name, step: '1/3' },
    ]);
    dragHandle(scene, '0', 'size', 55, 0);
    runAction(scene, ['0'], 'flip');
    expect(first(scene).value.text).toBe('-1');
  });
});

describe('counters', () => {
  test('take the nearest free cell of a frame, count towards it and move with it', () => {
    const scene = sceneWith([{ name: 'ten-frame' }, counter(25, 25), counter(400, 0, -1)]);
    drop(scene, '2', 35, 28);
    expect(scene.nodes.get('2').data).toMatchObject({ x: 75, y: 25 });
    expect(withCarried(scene, [first(scene)])).toHaveLength(3);
    runAction(scene, ['0'], 'fill');
    expect([scene.nodes.size, first(scene).value.text]).toEqual([11, '8']);
  });

  test('come out of a bucket in zero pairs, which cancel', () => {
    const scene = sceneWith([{ name: 'bucket' }, counter(160, 100)]);
    pressHandle(scene, '0', 'add-pair');
    runAction(scene, ['0'], 'add-pair');
    expect(first(scene).description).toBe('bucket of counters, 3 positive and 2 negative, worth 1');
    runAction(scene, ['0'], 'annihilate');
    expect(valuesOf(scene, 'ten-frame-counter')).toEqual(['1']);
  });
});

test('dots in different boxes never cancel', () => {
  const dots = [120, 300].map((x, i) => ({ name: 'dot', x, y: 100, value: i ? -1 : 1 }));
  const scene = sceneWith([{ name: 'dot-machine' }, ...dots]);
  drop(scene, '2', 128, 100);
  expect(first(scene).value.text).toBe('900');
  expect(actionsOf(scene, scene.tiles(everything(scene))).map(({ id }) => id)).not.toContain('annihilate');
});

test('a dot unexplodes into a full group, and new boxes leave the value alone', () => {
  const scene = sceneWith([{ name: 'dot-machine', base: 3, boxes: 2 }]);
  pressHandle(scene, '0', 'add-1');
  runAction(scene, [named(scene, 'dot')[0].id], 'unexplode');
  dragHandle(scene, '0', 'boxes', -130, 100);
  expect(first(scene).description).toBe('dot machine in base 3, showing 0 0 3, which is 3');
});

test('snap cubes join end to end, and break at a joint with their colours', () => {
  const red = '#ff0000';
  const blue = '#0000ff';
  const scene = sceneWith([red, blue].map((color, i) => ({ name: 'snap-cube', value: 2, color, y: i * 99 })));
  drop(scene, '1', 50, 0);
  pressHandle(scene, '0', 'joint-3');
  expect(named(scene, 'snap-cube').map(({ state }) => state)).toEqual([[red, red, blue], [blue]]);
});

test('two odd frames interlock into a rectangle', () => {
  const scene = sceneWith([5, 3].map((value, i) => ({ name: 'number-frame', value, x: i * 200 })));
  drop(scene, '1', 4, 62);
  expect(scene.nodes.get('1').bounds).toEqual({ minX: 0, minY: 50, maxX: 50, maxY: 100 });
  expect(scene.nodes.get('1').tile.rot).toBe(180);
});

test('blocks without a matching face are not merged', () => {
  const scene = sceneWith([{ name: 'number-cube', vx: 10, vy: 10 }, { name: 'number-cube' }]);
  expect(() => runAction(scene, ['0', '1'], 'merge-tiles')).toThrow('do not stack');
});

test('dots go through every order of their factors', () => {
  const scene = sceneWith([{ name: 'number-dot', factors: '2-2-3' }]);
  const orders = [1, 2, 3].map(() => runAction(scene, ['0'], 'reorder') && first(scene).data.factors);
  expect(orders).toEqual(['2-3-2', '3-2-2', '2-2-3']);
});

test.each([
  ['60', '5-3-2-2'],
  ['1', '1'],
  ['6', '2-3'],
])('2 × 3 dots, with %s typed as their number, become %s', (typed, factors) => {
  const scene = sceneWith([{ name: 'number-dot', factors: '2-3' }]);
  runAction(scene, ['0'], 'edit', typed);
  expect(first(scene).data.factors).toBe(factors);
});

test('a bead pushes those in its way', () => {
  const scene = sceneWith([{ name: 'abacus', positions: '0,9,1' }]);
  pressHandle(scene, '0', 'bead-0-3');
  dragHandle(scene, '0', 'bead-1-5', 75, 0);
  expect([first(scene).data.positions, first(scene).value.text]).toEqual(['3,4,1', '341']);
});

test('a chart keeps its colours on their numbers when it is resized', () => {
  const scene = sceneWith([{ name: 'number-grid', rows: 2 }]);
  runAction(scene, ['0'], 'multiples', ' 6 ');
  pressHandle(scene, '0', 'cell-0');
  pressHandle(scene, '0', 'cell-11');
  dragHandle(scene, '0', 'size', 6 * 37.5, 3 * 37.5);
  expect(first(scene).description).toBe('number chart from 1 to 18, in rows of 6; coloured: 1, 6, and 18');
});

test('a multiplication table starts where its fields say', () => {
  const table = { name: 'number-grid', kind: 'multiplication', cols: 2, rows: 1, hStart: 7, vStart: -3 };
  expect(textsOf(first(sceneWith([table])))).toEqual(['×', '7', '8', '−3', '−21', '−24']);
});

test('a decimal grid shows the area model of a product', () => {
  const grid = first(sceneWith([{ name: 'decimal-grid', width: 14, height: 12 }]));
  expect(grid.description).toBe('decimal grid, 1.4 by 1.2, with an area of 1.68');
});

test('altColors gives rods their classroom colours', () => {
  const fill = (altColors) =>
    first(sceneWith([{ name: 'number-bar', value: 7 }], { altColors })).drawing[0].fill;
  expect([fill(false), fill(true)]).toEqual(['#fd8c00', '#2b2a30']);
});
