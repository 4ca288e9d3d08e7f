import { describe, expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const bare = { sidebarTiles: false, sidebarSettings: false };
const open = (tiles, options = {}, settings = {}) =>
  openPad({ tiles, options }, { view: [0, 0, 1], options: bare, ...settings });
const at = (x, y) => ({ x, y });

async function portOf(pad, id, port) {
  await pad.call('select', id);
  await pad.handle(`port-${port}`).waitFor();
  const place = await pad.locate(pad.handle(`port-${port}`));
  await pad.call('select');
  return place;
}

describe('cables', () => {
  const circuit = {
    gate: { name: 'logic-gate', x: 100, y: 200 },
    bulb: { name: 'logic-bulb', x: 500, y: 200 },
  };

  test.each(['a drag', 'two taps'])('start at an input, by %s', async (way) => {
    const pad = await open(circuit, {}, { touch: true });
    const ends = [await portOf(pad, 'bulb', 'in'), await portOf(pad, 'gate', 'out')];
    if (way === 'a drag') await pad.drag(...ends);
    else for (const end of ends) await pad.click(end);
    const { gate, bulb } = await pad.tiles();
    expect(bulb).toEqual(circuit.bulb);
    expect(gate.cables).toEqual([{ fromPort: 'out', toTileId: 'bulb', toPort: 'in' }]);
  });

  test.each([
    ['logic-bulb', 'needs a switch'],
    ['chart', 'needs a table'],
    ['axes', 'need an equation'],
  ])('from a die to %s are refused with a reason', async (name, reason) => {
    const pad = await open({ die: { name: 'dice', x: 100, y: 200 }, target: { name, x: 550, y: 300 } });
    await pad.drag(await portOf(pad, 'die', 'out'), 'target');
    expect((await pad.tiles()).die.cables).toBeUndefined();
    expect(await pad.find('.toast').innerText()).toContain(reason);
  });
});

describe('the total', () => {
  async function barFor(tiles, options = {}) {
    const row = tiles.map((tile, i) => [`t${i}`, { ...tile, x: 100 + 100 * i, y: 300 }]);
    const pad = await open(Object.fromEntries(row), options);
    await pad.drag(at(20, 220), at(900, 420));
    expect(await pad.selection()).toHaveLength(tiles.length);
    return pad.find('.action-bar').innerText();
  }
  const fractions = [2, 3].map((denominator) => ({ name: 'fraction-bar', denominator, count: 1 }));

  test('of prime factors is their product', async () => {
    expect(await barFor([2, 2, 2, 3, 3, 5].map((value) => ({ name: 'prime-disk', value })))).toContain('360');
  });

  test('can be switched off alone', async () => {
    expect(await barFor(fractions)).toContain('5/6');
    expect(await barFor(fractions, { noTotal: true })).not.toContain('5/6');
  });

  test('never includes a hidden weight', async () => {
    const tiles = [{ name: 'token' }, { name: 'number-card', value: 1 }];
    expect(await barFor(tiles, { tileWeights: 'circle=7' })).not.toContain('Total');
  });
});

test('a new deck is shuffled, in the same way for the same seed', async () => {
  async function deck(seed) {
    const pad = await openPad({ options: { sidebar: 'playing-cards' } }, { options: { seed } });
    await pad.click(pad.find('.palette [data-entry]').first());
    await expect.poll(async () => Object.keys(await pad.tiles())).toHaveLength(1);
    return Object.values(await pad.tiles())[0].cards.split(':');
  }
  const first = await deck(1);
  expect(new Set(first).size).toBe(52);
  expect(await deck(1)).toEqual(first);
  expect(await deck(2)).not.toEqual(first);
});

test('a table lists the inputs that went through the machine before it was made', async () => {
  const pad = await open({
    machine: { name: 'function-machine', expr: '2x+1', x: 300, y: 200 },
    a: { name: 'number-card', value: 12, x: 100, y: 100 },
    b: { name: 'number-card', value: -7, x: 100, y: 200 },
  });
  for (const id of ['a', 'b']) await pad.drag(id, at(387, 210));
  await pad.click(at(320, 240));
  await pad.action('tabulate');
  await expect
    .poll(async () => Object.values(await pad.described()).at(-1).description)
    .toContain('x, y; 12, 25; −7, −13');
});

test('a line chart puts numbers in order along its axis', async () => {
  const data = JSON.stringify([
    ['x', 'y'],
    [10, 1],
    [1, 2],
    [2, 3],
  ]);
  const pad = await open({ table: { name: 'table', x: 50, y: 200, data } });
  await pad.click('table');
  await pad.action('chart');
  await pad.action('chart-kind', 'line');
  expect(Object.values(await pad.described()).at(-1).description).toContain('1: 2; 2: 3; 10: 1');
});

test('a copied label measures the copies', async () => {
  const pad = await open({
    a: { name: 'geo', key: 'A', expr: 'point(100,300)' },
    b: { name: 'geo', key: 'B', expr: 'point(400,300)' },
    s: { name: 'geo', key: 's', expr: 'segment(A,B)', label: `A to B: $\{distance(A,B)}` },
  });
  await pad.click(at(250, 300));
  await pad.action('copy');
  await pad.drag(at(425, 325), at(625, 325));
  const labels = Object.values(await pad.described()).flatMap(
    ({ description }) => description.match(/A to B: \d+/) ?? [],
  );
  expect(labels).toEqual(['A to B: 300', 'A to B: 500']);
});
