import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const view = [-100, -100, 1];
const options = { sidebarTiles: false, sidebarSettings: false };
const open = (initial, settings) => openPad(initial, { view, options, size: [1100, 800], ...settings });
const sample = (name, settings) => open(readFileSync(`public/samples/${name}.json`, 'utf8'), settings);
const at = (x, y) => ({ x, y });

/** The tiles of one kind, with their ids. */
async function all(pad, kind) {
  return Object.entries(await pad.tiles())
    .filter(([, { name }]) => name === kind)
    .map(([id, tile]) => ({ id, ...tile }));
}
const values = async (pad, kind) => (await all(pad, kind)).map(({ value }) => value).sort((a, b) => a - b);
const worth = async (pad, kind, wanted) =>
  (await all(pad, kind)).filter(({ value }) => value === wanted).map(({ id }) => id);

test.each([
  ['bars', 'half', 'third'],
  ['sectors', 'half-sector', 'third-sector'],
])('1/2 + 1/3 = 5/6, with %s', async (_, half, third) => {
  const pad = await sample('adding-fractions');
  await pad.select(half, third);
  await pad.action('rename');
  expect(await pad.tiles()).toMatchObject({
    [half]: { denominator: 6, count: 3 },
    [third]: { denominator: 6, count: 2 },
  });
  await pad.action('merge-tiles');
  const [sum, ...others] = await pad.selection();
  expect([(await pad.tiles())[sum], others]).toMatchObject([{ denominator: 6, count: 5 }, []]);
  expect((await pad.described())[sum].value.text).toBe('5/6');
});

test('132 − 47 = 85, by splitting a hundred and then a ten', async () => {
  const pad = await sample('subtracting-with-base-ten');
  await pad.click('hundred');
  await pad.action('split-tiles');
  expect(await values(pad, 'number-tile')).toEqual([1, 1, ...Array(13).fill(10)]);
  await pad.press('Escape', 'Escape');
  await pad.click('ten-3');
  await pad.action('split-tiles');
  expect(await values(pad, 'number-tile')).toEqual([...Array(12).fill(1), ...Array(12).fill(10)]);
  const ones = await pad.selection();
  await pad.click(at(-50, 500));
  await pad.select(...(await worth(pad, 'number-tile', 10)).slice(-4), ...ones.slice(0, 7));
  await pad.action('delete');
  await pad.drag(at(-50, 550), at(800, 90));
  await pad.action('merge-tiles');
  expect(await values(pad, 'number-tile')).toEqual([85]);
});

test('360 splits into primes, of which some make 24', async () => {
  const pad = await sample('prime-factors');
  await pad.click('disk');
  await pad.action('split-tiles');
  expect(await values(pad, 'prime-disk')).toEqual([2, 2, 2, 3, 3, 5]);
  await pad.click(at(-50, 500));
  for (const product of [3, 6, 12]) {
    const [two] = await worth(pad, 'prime-disk', 2);
    const [target] = await worth(pad, 'prime-disk', product);
    await pad.drag(two, target);
  }
  expect(await values(pad, 'prime-disk')).toEqual([3, 5, 24]);
});

test('8 + 5 is a full ten frame and 3, and 3 + (−5) leaves −2', async () => {
  const pad = await sample('ten-frames-and-counters');
  await pad.drag('five-5', at(180, 118));
  await pad.drag('five-4', at(215, 131));
  expect(await pad.described()).toMatchObject({
    first: { value: { number: 10 } },
    second: { value: { number: 3 } },
  });
  expect((await pad.tiles())['five-4']).toMatchObject(at(225, 125));
  for (const i of [1, 2, 3]) await pad.drag(`plus-${i}`, `minus-${i}`);
  expect(await values(pad, 'ten-frame-counter')).toEqual([-1, -1, ...Array(13).fill(1)]);
});

test('13 is 1101 on a base-2 dot machine', async () => {
  const pad = await sample('exploding-dots');
  await pad.click(at(60, 220));
  for (let i = 0; i < 3; i++) await pad.action('explode');
  const { bounds, value } = (await pad.described()).machine;
  const boxes = (await all(pad, 'dot')).map(({ x }) => Math.floor(((x - bounds.x) / bounds.width) * 4));
  expect([[0, 1, 2, 3].map((box) => boxes.filter((each) => each === box).length), value.number]).toEqual([
    [1, 1, 0, 1],
    13,
  ]);
});

test('four jumps of 3/4 reach 3, and a line of tenths has no rounding errors', async () => {
  const pad = await sample('number-line-jumps');
  const { x, y } = (await pad.tiles()).jump;
  const { bounds } = (await pad.described()).jump;
  const grip = at(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
  await pad.drag(grip, at(grip.x + 28 - x, grip.y + 271 - y));
  expect((await pad.tiles()).jump).toMatchObject(at(25, 275));
  await pad.drag(pad.handle('jumps'), at(25 + 600 + 18, 230));
  expect((await pad.described()).jump).toMatchObject({ value: { number: 3 }, bounds: { x: 25, width: 600 } });

  await pad.find('body').evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.painted = new Set();
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      painted.add(text);
      fillText.call(this, text, ...place);
    };
  });
  await pad.drag(at(150, 425), at(150, 500));
  const decimals = (await pad.find('body').evaluate(() => [...painted])).filter((text) =>
    /^\d\.\d/.test(text),
  );
  expect(decimals.sort()).toEqual(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12].map((tenths) => (tenths / 10).toFixed(1)),
  );
});

test('the keyboard reaches the handles of a bar and the cells of a chart, and a tap adds a jump', async () => {
  const pad = await open({
    tiles: {
      bar: { name: 'fraction-bar', denominator: 4 },
      chart: { name: 'number-grid', y: 150 },
      jump: { name: 'multi-jump', x: 600, y: 300 },
    },
  });
  await pad.tile('bar').focus();
  await pad.press('Enter');
  await pad.handle('count').waitFor();
  await pad.press('Tab', 'ArrowRight', 'Tab', 'ArrowLeft', 'ArrowLeft');
  expect((await pad.tiles()).bar).toMatchObject({ count: 5, active: 3 });
  await pad.press('Escape', 'Escape', 'ArrowRight', 'Enter');
  await pad.handle('cell-0').waitFor();
  await pad.press('Tab', 'Tab', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'Enter');
  expect((await pad.tiles()).chart.colors.split(',').findIndex(Boolean) + 1).toBe(13);
  await pad.call('select', 'jump');
  await pad.click(pad.handle('jumps'));
  expect((await pad.tiles()).jump.jumps).toBe(2);
});

test('altColors recolours rods, and mergeTiles lets a dropped card add to another', async () => {
  const pad = await open({
    tiles: {
      rod: { name: 'number-bar', value: 5, x: 0, y: 300 },
      three: { name: 'number-card', value: 3, x: 0, y: 0 },
      four: { name: 'number-card', value: 4, x: 200, y: 0 },
    },
  });
  const isYellow = async () => {
    const [color] = await pad.colors(at(12, 312));
    const [red, green, blue] = Buffer.from(color.slice(1), 'hex');
    return red > 200 && green > 180 && blue < 100;
  };
  expect(await isYellow()).toBe(false);
  await pad.drag('three', 'four');
  expect(await values(pad, 'number-card')).toEqual([3, 4]);
  await pad.call('undo');
  await pad.call('setOptions', { altColors: true, mergeTiles: true });
  expect(await isYellow()).toBe(true);
  await pad.drag('three', 'four');
  expect(await values(pad, 'number-card')).toEqual([7]);
});

test('the pieces of a split glide out of the whole, which the document has already replaced', async () => {
  const rod = { name: 'number-bar', value: 10, x: 0, y: 100, color: '#0000ff' };
  const pad = await open({ tiles: { rod } }, { reducedMotion: 'no-preference' });
  await pad.click('rod');
  // Time is stepped by hand, since a slow machine might show no frame on the way.
  const setTime = (ms) =>
    pad.find('body').evaluate((_, elapsed) => {
      window.start ??= performance.now();
      performance.now = () => start + elapsed;
      return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    }, ms);
  await setTime(0);
  await pad.action('split-tiles');
  const pieces = await all(pad, 'number-bar');
  const furthest = at(Math.max(...pieces.map(({ x }) => x)) + 21, 105);
  expect([pieces.length, furthest.x > 255]).toEqual([10, true]);
  expect(await pad.colors(furthest)).toEqual(['#ffffff']);
  await setTime(1000);
  expect(await pad.colors(furthest)).toEqual(['#0000ff']);
});
