import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../core/base/random.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { NON_TRANSITIVE } from '../../core/tiles/chance/dice.ts';
import { experiment, misfit, rowsOf } from '../support/data.ts';
import {
  dragHandle,
  drop,
  handleOf,
  named,
  pressHandle,
  sceneWith,
  textsOf,
  update,
} from '../support/number-tiles.ts';
import { runAction, sceneFrom } from '../support/scene.ts';

const DIE = { name: 'dice' };
const COIN = { name: 'coin' };
const column = (rows, index) => rows.slice(1).map((row) => row[index]);
const nodeOf = (tile) => sceneWith([tile]).nodes.get('0');

describe('the random tile', () => {
  const factorial = (n) => (n ? n * factorial(n - 1) : 1);
  const choose = (n, k) => factorial(n) / factorial(k) / factorial(n - k);
  const upTo = (length, chance) => Array.from({ length }, (_, k) => chance(k));
  const quantiles = (inverse) => [upTo(9, (i) => inverse((i + 1) / 10)), upTo(9, () => 0.1)];
  // The places at which values are divided into classes, and the chance of each class but the last.
  const THEORY = [
    ['bernoulli', 0.3, undefined, [[0.5], [0.7]]],
    ['binomial', 8, 0.4, [upTo(7, (k) => k + 0.5), upTo(7, (k) => choose(8, k) * 0.4 ** k * 0.6 ** (8 - k))]],
    ['cauchy', 2, 3, quantiles((p) => 2 + 3 * Math.tan(Math.PI * (p - 0.5)))],
    ['continuous', -2, 8, quantiles((p) => -2 + 10 * p)],
    ['discrete', -1, 3, [upTo(4, (k) => k - 0.5), upTo(4, () => 0.2)]],
    ['exponential', 4, undefined, quantiles((p) => -Math.log(1 - p) / 4)],
    ['geometric', 0.25, undefined, [upTo(10, (k) => k + 1.5), upTo(10, (k) => 0.25 * 0.75 ** k)]],
    [
      'normal',
      100,
      15,
      [
        [70, 85, 100, 115, 130],
        [0.02275, 0.13591, 0.34134, 0.34134, 0.13591],
      ],
    ],
    [
      'poisson',
      3,
      undefined,
      [upTo(8, (k) => k + 0.5), upTo(8, (k) => (Math.exp(-3) * 3 ** k) / factorial(k))],
    ],
  ];

  function distanceFrom(tile, [edges, chances]) {
    const { rows } = experiment([{ name: 'random', ...tile }], { thousands: 8, aggregation: 'timeseries' });
    const counts = upTo(edges.length + 1, () => 0);
    for (const value of column(rows, 1)) counts[edges.filter((edge) => value >= edge).length]++;
    return misfit(counts, [...chances, 1 - chances.reduce((a, b) => a + b)]);
  }

  test.each(THEORY)('follows the %s distribution, and not a near one', (dist, p1, p2, theory) => {
    expect(distanceFrom({ dist, p1, p2 }, theory)).toBeLessThan(1);
    expect(distanceFrom({ dist, p1: dist === 'discrete' ? 0 : p1 * 1.25, p2 }, theory)).toBeGreaterThan(1);
  });

  test('ends at once with a number, whatever its parameters', () => {
    const extremes = [0, -5, 1, 1e-12, 1e15];
    for (const [dist] of THEORY)
      for (const p1 of extremes)
        for (const p2 of extremes) {
          const scene = sceneWith([{ name: 'random', dist, p1, p2 }]);
          const [id] = runAction(scene, ['0'], 'tabulate').selection;
          runAction(scene, [id], 'trials-10');
          const context = `${dist} ${p1} ${p2}`;
          expect(scene.nodes.get('0').value.number, context).toSatisfy(Number.isFinite);
          expect(
            column(rowsOf(scene, id), 1).reduce((a, b) => a + b),
            context,
          ).toBe(10);
          expect(JSON.stringify([scene.nodes.get('0').drawing, rowsOf(scene, id)]), context).not.toMatch(
            /NaN|∞|null/,
          );
        }
  });

  test('is counted in classes when it is continuous, with open ends for the tails', () => {
    const { rows } = experiment([{ name: 'random', dist: 'cauchy' }]);
    const labels = column(rows, 0);
    expect([labels[0], labels[1], labels.at(-2), labels.at(-1)]).toEqual([
      '< −6',
      '−6 to −5',
      '5 to 6',
      '≥ 6',
    ]);
  });

  test('takes typed parameters, and names the range of one that it refuses', () => {
    const scene = sceneWith([{ name: 'random', dist: 'binomial' }]);
    runAction(scene, ['0'], 'p2', '1/4');
    expect(scene.nodes.get('0').description).toContain('n = 10 and p = 0.25');
    expect(() => runAction(scene, ['0'], 'p2', '2')).toThrow('from 0 to 1');
    expect(() => runAction(scene, ['0'], 'p1', '2.5')).toThrow('whole number');
  });
});

describe('dice and coins', () => {
  test.each([4, 8, 10, 12, 20])('a die with %i faces is fair', (faceCount) => {
    const { rows } = experiment([{ name: 'polyhedral-dice', faceCount }], { thousands: 4 });
    expect(column(rows, 0)).toEqual(Array.from({ length: faceCount }, (_, i) => i + 1));
    expect(misfit(column(rows, 1), Array(faceCount).fill(1 / faceCount))).toBeLessThan(1);
  });

  test('a face that comes twice is twice as likely', () => {
    const { rows } = experiment([{ ...DIE, faces: '1,1,1,2,2,30' }], { thousands: 3 });
    expect(column(rows, 0)).toEqual([1, 2, 30]);
    expect(misfit(column(rows, 1), [3 / 6, 2 / 6, 1 / 6])).toBeLessThan(1);
  });

  test('two dice make a triangle', () => {
    const { rows } = experiment([DIE, DIE], { thousands: 5 });
    expect(column(rows, 0)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    expect(
      misfit(
        column(rows, 1),
        [1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1].map((ways) => ways / 36),
      ),
    ).toBeLessThan(1);
  });

  test('one coin is counted by its sides, and several by their heads', () => {
    expect(column(experiment([COIN]).rows, 0)).toEqual(['Tails', 'Heads']);
    expect(nodeOf({ ...COIN, value: 1 }).description).toBe('coin showing heads');
    const { rows } = experiment([COIN, COIN, COIN]);
    expect(rows[0]).toEqual(['Heads', 'Frequency']);
    expect(misfit(column(rows, 1), [1 / 8, 3 / 8, 3 / 8, 1 / 8])).toBeLessThan(1);
  });

  test('each non-transitive die beats the next, and the last beats the first', () => {
    const wins = (a, b) => a.split(',').flatMap((x) => b.split(',').filter((y) => +x > +y)).length;
    const cycles = NON_TRANSITIVE.map((set) =>
      set.map(([faces], i) => wins(faces, set[(i + 1) % set.length][0])),
    );
    expect(cycles).toEqual([
      [20, 20, 20],
      [24, 24, 24, 24],
    ]);
  });

  test('faces are typed freely, and nonsense is refused', () => {
    const scene = sceneWith([{ ...DIE, value: 6 }]);
    runAction(scene, ['0'], 'faces', ' 10; 20 ,−30 ');
    expect(scene.doc.get('0')).toMatchObject({ faces: '10,20,-30', value: 10 });
    expect(textsOf(scene.nodes.get('0'))).toEqual(['10']);
    expect(() => runAction(scene, ['0'], 'faces', 'one, two')).toThrow('not a list of faces');
  });

  test('a locked die rolls on a tap, and a free one is left to be dragged', () => {
    const scene = sceneWith([{ ...DIE, faces: '7', status: 'locked' }, DIE]);
    pressHandle(scene, '0', 'roll');
    expect(scene.doc.get('0').value).toBe(7);
    expect(handleOf(scene, '1', 'roll')).toBeUndefined();
  });
});

describe('spinners', () => {
  const WEIGHTED = { name: 'custom-spinner', sectorSizes: '180,90,60,30' };

  test('each sector comes up as often as it is wide', () => {
    const { rows } = experiment([WEIGHTED], { thousands: 6 });
    expect(misfit(column(rows, 1), [1 / 2, 1 / 4, 1 / 6, 1 / 12])).toBeLessThan(1);
    const equal = experiment([{ name: 'spinner', sectorCount: 7 }], { thousands: 3 });
    expect(misfit(column(equal.rows, 1), Array(7).fill(1 / 7))).toBeLessThan(1);
  });

  test('the needle points clockwise from the top', () => {
    const values = [1, 179, 181, 300, 359, -10, 725].map(
      (angle) => nodeOf({ ...WEIGHTED, angle }).value.number,
    );
    expect(values).toEqual([1, 1, 2, 3, 4, 4, 1]);
  });

  test('sizes are shares', () => {
    expect(nodeOf({ ...WEIGHTED, sectorSizes: '1,2,1' }).description).toContain('90, 180, and 90 degrees');
  });

  test('a dragged boundary moves between its neighbours, and the circle stays whole', async () => {
    const scene = sceneWith([WEIGHTED]);
    dragHandle(scene, '0', 'boundary-1', 80, 0);
    expect(scene.doc.get('0').sectorSizes).toBe('90,180,60,30');
    const move = fc.tuple(
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: -99, max: 99 }),
      fc.integer({ min: -99, max: 99 }),
    );
    await fc.assert(
      fc.property(move, ([boundary, x, y]) => {
        dragHandle(scene, '0', `boundary-${boundary}`, x, y);
        const sizes = scene.doc.get('0').sectorSizes.split(',').map(Number);
        expect(sizes.reduce((a, b) => a + b)).toBe(360);
        expect(sizes.filter((size) => size >= 5 && Number.isInteger(size))).toHaveLength(4);
      }),
    );
  });

  test('a sector takes the next colour, and the others keep theirs', () => {
    const scene = sceneWith([{ name: 'spinner', colors: 'black' }]);
    pressHandle(scene, '0', 'color-3');
    expect(scene.doc.get('0').colors).toBe('#000000,,#fd8c00');
  });
});

describe('a table of trials', () => {
  test('replays for the same seed', () => {
    const run = (seed) => experiment([DIE, COIN], { aggregation: 'timeseries', seed }).rows;
    expect(run('a')).toEqual(run('a'));
    expect(run('a')).not.toEqual(run('b'));
  });

  test('lists every trial, the last of which the tiles show', () => {
    const { scene, rows } = experiment([DIE, DIE, { name: 'spinner' }], { aggregation: 'timeseries' });
    const shown = ['0', '1', '2'].map((id) => scene.nodes.get(id).value.number);
    expect(rows[0]).toEqual(['Trial', 'Die 1', 'Die 2', 'Spinner', 'Sum']);
    expect(rows.at(-1)).toEqual([1000, ...shown, shown[0] + shown[1] + shown[2]]);
  });

  test('keeps only the latest under replace', () => {
    const { scene, rows } = experiment([DIE, DIE], { aggregation: 'replace' });
    expect(rows.slice(1)).toEqual([
      ['Die 1', scene.doc.get('0').value],
      ['Die 2', scene.doc.get('1').value],
    ]);
  });

  test('records one whole trial for a roll of one source, of all, or of their group', () => {
    const { scene, id } = experiment([DIE, COIN], { thousands: 0, aggregation: 'timeseries' });
    runAction(scene, ['0'], 'roll');
    runAction(scene, ['0', '1'], 'roll');
    runAction(scene, ['0', '1', id], 'roll');
    runAction(scene, runAction(scene, ['0', '1'], 'group').selection, 'roll');
    expect(column(rowsOf(scene, id), 0)).toEqual([1, 2, 3, 4]);
  });

  test('takes a cable from a group, and fills an empty table', () => {
    const group = { name: 'group', children: '0,1', cables: [{ toTileId: '3' }] };
    const scene = sceneWith([{ ...DIE, faces: '2' }, { ...DIE, faces: '3' }, group, { name: 'table' }]);
    runAction(scene, ['2'], 'roll');
    runAction(scene, ['3'], 'trials-10');
    expect(rowsOf(scene, '3')).toEqual([
      ['Sum', 'Frequency'],
      [5, 11],
    ]);
  });

  test('a group offers only those actions of its members that reach them', () => {
    const scene = sceneWith([DIE, DIE, { name: 'group', children: '0,1' }]);
    const ids = actionsOf(scene, scene.tiles(['2'])).map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(['roll', 'tabulate', 'ungroup']));
    expect(ids).not.toContain('faces');
  });

  test('keeps what was typed into it, and puts a new outcome in its place', () => {
    const data = '[["Score","Tally","Notes"],[1,4,"mine"],[9,2,""]]';
    const scene = sceneWith([
      { ...DIE, faces: '5', cables: [{ toTileId: '1' }] },
      { name: 'table', data },
    ]);
    runAction(scene, ['0'], 'roll');
    expect(rowsOf(scene, '1')).toEqual([
      ['Score', 'Tally', 'Notes'],
      [1, 4, 'mine'],
      [5, 1, ''],
      [9, 2, ''],
    ]);
  });

  test('refuses to pass its limit, and loses nothing', () => {
    const { scene, id } = experiment([COIN], { thousands: 10, aggregation: 'timeseries' });
    expect(() => runAction(scene, [id], 'roll')).toThrow('at most 10,000 rows');
    expect(rowsOf(scene, id)).toHaveLength(10_001);
    runAction(scene, [id], 'clear');
    expect(rowsOf(scene, id)).toEqual([['Trial', 'Coin']]);
  });
});

describe('a table of a function machine', () => {
  test('follows its rule, works out typed inputs exactly, and records what goes through', () => {
    const scene = sceneWith([
      { name: 'function-machine', expr: '2x+1' },
      { name: 'number-card', value: 10, y: -200 },
    ]);
    const [id] = runAction(scene, ['0'], 'tabulate').selection;
    expect(column(rowsOf(scene, id), 1)).toEqual([1, 3, 5, 7, 9, 11]);
    drop(scene, '1', 60, -10);
    expect(rowsOf(scene, id).at(-1)).toEqual([10, 21]);
    update(scene, '0', { expr: '1/x' });
    update(scene, id, { data: '[["x","y"],[0],[3],[0.1],["1 1/2"],[-4],[""]]' });
    expect(column(rowsOf(scene, id), 1)).toEqual(['–', '1/3', 10, '2/3', -0.25, '']);
  });
});

describe('cards', () => {
  const stack = (cards, more) => ({ name: 'card', cards, ...more });
  const cardsIn = (scene) => named(scene, 'card').map((node) => node.data.cards);

  test('a shuffle gives each of the 24 orders of four cards as often', () => {
    const scene = sceneWith([stack('as:2s:3s:4s')]);
    const random = seededRandom('shuffle');
    const counts = new Map();
    for (let i = 0; i < 4800; i++) {
      update(scene, '0', { cards: 'as:2s:3s:4s' });
      runAction(scene, ['0'], 'shuffle', undefined, random);
      counts.set(cardsIn(scene)[0], (counts.get(cardsIn(scene)[0]) ?? 0) + 1);
    }
    expect(counts.size).toBe(24);
    expect(misfit([...counts.values()], Array(24).fill(1 / 24))).toBeLessThan(1);
  });

  test('are drawn from the top, face up and side by side', () => {
    const scene = sceneWith([stack('asf:thf:2cf')]);
    runAction(scene, ['0'], 'draw');
    runAction(scene, ['0'], 'draw');
    const [, first, second] = named(scene, 'card');
    expect(cardsIn(scene)).toEqual(['asf', '2c', 'th']);
    expect([second.description, second.value.number]).toEqual(['10 of hearts', 10]);
    expect(second.bounds.minX).toBeGreaterThan(first.bounds.maxX);
  });

  test('a stack turns over as a whole', () => {
    const scene = sceneWith([stack('as:thf')]);
    runAction(scene, ['0'], 'flip');
    expect(cardsIn(scene)).toEqual(['th:asf']);
  });

  test('a face-down card gives nothing away', () => {
    const [king, two] = ['khf', '2cf'].map((cards) => nodeOf(stack(cards)));
    expect([king.drawing, king.description, king.value]).toEqual([two.drawing, two.description, undefined]);
  });

  test('stack when dropped squarely, on a fixed pile too, and otherwise overlap', () => {
    const scene = sceneWith([stack('as', { status: 'fixed' }), stack('kd', { x: 300 })]);
    drop(scene, '1', 30, 0);
    expect(cardsIn(scene)).toEqual(['as', 'kd']);
    drop(scene, '1', 8, 5);
    expect(cardsIn(scene)).toEqual(['as:kd']);
  });

  test('no action makes or loses a card', async () => {
    const steps = fc.array(fc.constantFrom('draw', 'shuffle', 'flip', 'split-tiles', 'merge-tiles'), {
      maxLength: 8,
    });
    await fc.assert(
      fc.property(steps, (ids) => {
        const scene = sceneWith([stack('as:as:thf:jk:9c')]);
        for (const id of ids) {
          const piles = named(scene, 'card');
          if (actionsOf(scene, piles).some((action) => action.id === id))
            runAction(
              scene,
              piles.map((pile) => pile.id),
              id,
            );
        }
        expect(cardsIn(scene).join(':').replaceAll('f', '').split(':').sort()).toEqual([
          '9c',
          'as',
          'as',
          'jk',
          'th',
        ]);
      }),
    );
  });

  test('are read in any case, and one that is not a card is named', () => {
    const scene = sceneWith([stack('AS: zz :10H')]);
    expect(scene.nodes.get('0').description).toBe('stack of 2 cards, 10 of hearts on top');
    expect(scene.warnings()).toEqual([{ path: 'tiles.0.cards', message: expect.stringContaining('"zz"') }]);
  });
});

test('a domino is worth its pips', () => {
  const node = nodeOf({ name: 'domino', a: 6, b: 3 });
  expect([node.value.number, node.description]).toEqual([9, 'domino, 6 and 3']);
});

test('the older format has its obvious meanings', () => {
  const older = { dice: '4', coin: '0', spinner: '5', 'custom-spinner': '270,90' };
  const scene = sceneFrom({
    tiles: Object.entries(older).map(([name, options]) => ({ id: name, name, options })),
  });
  expect(scene.tiles(Object.keys(older)).map((node) => node.description)).toEqual([
    'die showing 4',
    'coin showing tails',
    'spinner with 5 equal sectors, pointing at 1',
    'spinner with sectors of 270 and 90 degrees, pointing at sector 1',
  ]);
});
