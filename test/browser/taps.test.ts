import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const at = (x, y) => ({ x, y });
const square = (x, y) => ({ name: 'rectangle', width: 100, height: 100, x, y });

async function open(tiles, tool = ['taps']) {
  const options = { sidebarTiles: false, sidebarSettings: false };
  const pad = await openPad({ tiles }, { view: [0, 0, 1], options, touch: true, size: [390, 844] });
  await pad.tool(...tool);
  await pad.find('.tool-options').waitFor();
  return pad;
}

async function tap(pad, ...places) {
  for (const place of places) await pad.click(place);
}

test('two taps move a tile, which snaps, as one undo step', async () => {
  const pad = await open({ a: square(50, 200), b: square(50, 400) });
  await tap(pad, at(100, 250), at(204, 447));
  expect((await pad.tiles()).a).toMatchObject({ x: 150, y: 400 });
  await pad.call('undo');
  expect((await pad.tiles()).a).toEqual(square(50, 200));
});

test('a second tap in the same place lets go', async () => {
  const pad = await open({ a: square(50, 200) });
  await tap(pad, at(100, 250), at(100, 250), at(200, 550));
  expect((await pad.tiles()).a).toEqual(square(50, 200));
});

test('taps resize and rotate by the handles', async () => {
  const pad = await open({ a: square(50, 200) });
  await tap(pad, at(100, 250), pad.handle('size'), at(250, 400));
  expect((await pad.tiles()).a).toMatchObject({ width: 200, height: 200 });
  await tap(pad, pad.handle('rotate'), at(280, 300));
  expect((await pad.tiles()).a.rot).toBe(90);
});

test('taps select several tiles, and then move them together', async () => {
  const pad = await open({ a: square(20, 200), b: square(150, 200), c: square(20, 450) }, ['taps', 'select']);
  await tap(pad, 'c', 'b', 'a', 'c');
  expect(await pad.selection()).toEqual(['b', 'a']);
  await pad.use('[data-variant="carry"]');
  await tap(pad, at(70, 250), at(100, 350));
  expect(await pad.tiles()).toMatchObject({ a: { x: 50, y: 300 }, b: { x: 180, y: 300 }, c: { y: 450 } });
});

test('a tap pans', async () => {
  const pad = await open({ a: square(50, 200) }, ['taps', 'view']);
  await tap(pad, at(40, 100));
  const { x, y } = await pad.call('getViewport');
  expect(x).toBeLessThan(-100);
  expect(y).toBeLessThan(-200);
});

test('two taps draw a straight line', async () => {
  const pad = await open({}, ['pen', 'ruler']);
  await tap(pad, at(50, 200), at(250, 300));
  const [stroke, other] = Object.values((await pad.data()).strokes);
  expect(other).toBeUndefined();
  expect(stroke.points).toMatch(/^M ?50[ ,]200.*(250[ ,]300|200[ ,]100)$/);
});

test('taps make a construction', async () => {
  const pad = await open({}, ['geo', 'circle']);
  await tap(pad, at(150, 300), at(250, 300));
  expect(Object.values(await pad.tiles()).at(-1).expr).toMatch(/^circle/);
});
