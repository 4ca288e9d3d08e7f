// What a document forbids is forbidden by button, key, gesture and clipboard alike.
import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';
import { colorAt } from '../support/driver.ts';
import { fixture } from '../support/scene.ts';

const p = (x, y) => ({ x, y });
const card = (x, status = undefined) => ({
  name: 'number-card',
  value: 64,
  x,
  y: 200,
  ...(status && { status }),
});
const open = (options, create = {}, tiles = { a: card(100) }) =>
  openPad({ options, tiles }, { view: [0, 0, 1], options: { bindKeyboardEvents: true, ...create } });
const marks = (pad, name) =>
  pad.find(`[data-${name}]`).evaluateAll((all, key) => all.map((element) => element.dataset[key]), name);

async function tryToPanAndZoom(pad) {
  await pad.page.mouse.move(600, 300);
  await pad.page.mouse.wheel(0, 200);
  await pad.page.keyboard.down('Control');
  await pad.page.mouse.wheel(0, 200);
  await pad.page.keyboard.up('Control');
  await pad.page.mouse.down({ button: 'middle' });
  await pad.page.mouse.move(650, 350);
  await pad.page.mouse.up({ button: 'middle' });
  await pad.press('+', '-', '-');
}

test('the handwriting document shows exactly its interface, and nothing forbidden can be done', async () => {
  const tiles = { a: card(100) };
  const pad = await openPad(
    { ...fixture('handwriting-options'), tiles },
    { options: { bindKeyboardEvents: true } },
  );
  expect([
    (await marks(pad, 'tool')).sort(),
    await marks(pad, 'setting'),
    await marks(pad, 'sidebar'),
  ]).toEqual([['color', 'eraser', 'pen', 'text'], ['undo', 'redo'], []]);
  expect(await pad.find('.sidebar').count()).toBe(0);
  const view = await pad.call('getViewport');

  // The pen is the tool at the start, and its line stops at the edge of the page.
  await pad.drag(p(700, 100), p(815, 100));
  expect(await pad.colors(p(790, 100), p(810, 100))).toEqual([
    '#3a3645',
    expect.not.stringMatching('#3a3645'),
  ]);
  await pad.call('select', 'a');
  await pad.press(
    'v',
    'g',
    'q',
    's',
    'r',
    'c',
    'Delete',
    'Control+x',
    'Control+c',
    'Control+v',
    'ArrowRight',
  );
  await tryToPanAndZoom(pad);
  await pad.tool('eraser');
  await pad.click('a');
  await pad.click(p(750, 100));
  expect([await pad.tiles(), (await pad.data()).strokes]).toEqual([tiles, {}]);
  expect(await pad.call('getViewport')).toEqual(view);
});

test.each([
  ['noDeleting', 'delete', ['Delete', 'Backspace', 'Control+x']],
  ['noRotating', 'rotate', ['r', 'Shift+R']],
  ['noCopyPaste', 'copy', ['c', 'Control+v', 'Control+x']],
])('%s holds', async (option, action, keys) => {
  const pad = await open({});
  await pad.click('a');
  await pad.press('Control+c');
  expect((await pad.described()).a.actions).toContain(action);
  await pad.call('setOptions', { [option]: true });
  await pad.press(...keys);
  await pad.use('[data-more]');
  expect(await marks(pad, 'action')).not.toContain(action);
  expect(await pad.handle('rotate').count()).toBe(option === 'noRotating' ? 0 : 1);
  await expect(pad.call('runAction', action)).rejects.toThrow(/no action/);
  expect(await pad.events('change')).toEqual([]);
});

test('noUndoRedo and noPinchPan hold for the user, and not for the host', async () => {
  const pad = await open({ noUndoRedo: true, noPinchPan: true });
  await pad.drag('a', p(300, 300));
  await pad.press('Control+z');
  await tryToPanAndZoom(pad);
  expect([(await pad.tiles()).a.x, await pad.call('getViewport')]).toEqual([275, { x: 0, y: 0, zoom: 1 }]);
  expect(
    [...(await marks(pad, 'setting')), ...(await marks(pad, 'tool'))].filter((id) =>
      /undo|redo|zoom|fit|pan/.test(id),
    ),
  ).toEqual([]);
  await pad.call('undo');
  expect((await pad.tiles()).a.x).toBe(100);
});

test('the four lists choose what is shown', async () => {
  const pad = await open({
    toolbar: 'move, Eraser',
    settings: 'grid',
    sidebar: 'fractions,numbers,primes',
    actionbar: 'copy,split-tiles',
  });
  await pad.click('a');
  await pad.find('.action-bar').waitFor();
  expect(await marks(pad, 'tool')).toEqual(['move', 'pan', 'eraser', 'taps']);
  expect(await marks(pad, 'setting')).toEqual(['undo', 'redo', 'zoomIn', 'zoomOut', 'fit', 'grid']);
  expect(await marks(pad, 'section')).toEqual([
    'numbers',
    'fractions',
    'primes',
    'fraction-bars',
    'fraction-circles',
  ]);
  expect(await marks(pad, 'action')).toEqual(['split-tiles', 'copy']);
  await pad.call('setOptions', {
    toolbar: 'hidden',
    settings: 'hidden',
    sidebar: 'hidden',
    actionbar: 'hidden',
  });
  expect(await pad.find('.bar, .sidebar').count()).toBe(0);
});

test('a read-only pad can be looked round and not changed', async () => {
  const pad = await open({}, { readOnly: true });
  await pad.drag('a', p(225, 225));
  await pad.press('Control+a', 'Delete', 'p', 'Control+v', 'Enter', 'ArrowLeft');
  expect([await pad.events('change'), (await pad.call('getViewport')).x]).toEqual([[], -100]);
  expect(await pad.find('.sidebar, .toolbar, .action-bar').count()).toBe(0);
});

test('each status holds for a learner, and an author can select all', async () => {
  const tiles = Object.fromEntries(
    ['fixed', 'locked', 'hidden', 'generator'].map((status, i) => [status, card(100 + 100 * i, status)]),
  );
  const pad = await open({}, {}, tiles);
  for (const x of [125, 225, 325]) {
    await pad.drag(p(x, 225), p(x, 300));
    await pad.press('Delete', 'r');
  }
  await pad.press('Control+a');
  expect([await pad.selection(), await pad.tiles(), await pad.colors(p(310, 245))]).toEqual([
    ['fixed'],
    tiles,
    ['#ffffff'],
  ]);
  await pad.drag('generator', p(425, 425));
  expect(Object.values(await pad.tiles())).toEqual([...Object.values(tiles), { ...card(400), y: 400 }]);

  const author = await open({}, { authoring: true }, tiles);
  await author.drag(p(50, 150), p(500, 300));
  expect(await author.selection()).toEqual(Object.keys(tiles));
  await author.action('status', 'normal');
  expect(Object.values(await author.tiles()).map(({ status }) => status)).toEqual(Array(4).fill(undefined));
});

test('the settings tab sets the grid, the background and the kind of canvas, and only an author restricts', async () => {
  const pad = await open({});
  await pad.use('[data-tab="settings"]');
  const looks = new Set();
  await pad.find('[data-grid]').first().waitFor();
  for (const grid of await marks(pad, 'grid')) {
    await pad.use(`[data-grid="${grid}"]`);
    const image = await pad.screenshot();
    looks.add(
      Array.from({ length: 120 * 120 }, (_, i) => colorAt(image, 500 + (i % 120), 300 + i / 120)).join(),
    );
  }
  expect(looks.size).toBe(8);
  await pad.use('.settings [data-color="grey"]');
  await pad.find('[data-option="canvas"] select').selectOption('notebook');
  await pad.use('[data-option="largeUI"]');
  expect((await pad.data()).options).toEqual({
    grid: 'tri2-dots',
    background: '#3a3645',
    canvas: 'notebook',
    largeUI: true,
  });
  expect((await pad.find('[data-tool="move"]').boundingBox()).height).toBe(56);
  await pad.drag('a', p(-30, 300));
  expect((await pad.tiles()).a.x).toBe(0);
  expect(await marks(pad, 'option')).not.toContain('noDeleting');
  await pad.create({ authoring: true });
  await pad.use('[data-setting="customise"]');
  await pad.use('[data-option="noDeleting"]');
  expect((await pad.data()).options).toEqual({ noDeleting: true });
});
