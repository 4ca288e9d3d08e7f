import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const TASK = { options: { noRotating: true }, tiles: { a: { name: 'polygon', shape: 'square' } } };
const optionsOf = async (pad) => (await pad.data()).options;

async function chooseGrid(pad, grid) {
  await pad.use('[data-setting="grid"]');
  await pad.use(`[data-grid="${grid}"]`);
  await pad.press('Escape');
}

test('a reset keeps what the host set or unset, and resets what the learner chose', async () => {
  const pad = await openPad(undefined, { options: { resetState: TASK } });
  await chooseGrid(pad, 'tri-dots');
  await pad.call('setOptions', { ...(await optionsOf(pad)), noDeleting: true, noRotating: undefined });
  await pad.call('setOptions', { background: '#eeeeee' });
  await pad.call('update', 'a', { x: 50 });
  await pad.use('[data-setting="reset"]');
  const hosts = { noDeleting: true, background: '#eeeeee' };
  expect(await pad.data()).toMatchObject({ tiles: TASK.tiles });
  expect(await optionsOf(pad)).toEqual(hosts);
  await pad.click('a');
  await pad.press('Delete');
  expect(await pad.tiles()).toEqual(TASK.tiles);
  await pad.call('undo');
  expect(await optionsOf(pad)).toEqual({ ...hosts, grid: 'tri-dots' });
  await pad.call('reset');
  expect(await optionsOf(pad)).toEqual(hosts);
});

test('unSerialize replaces the options, and the host’s outlast a reset if the new document has them', async () => {
  const pad = await openPad(TASK);
  await pad.call('setOptions', { noDeleting: true, noSnapping: true });
  await pad.call('unSerialize', { options: { noDeleting: true } });
  expect(await optionsOf(pad)).toEqual({ noDeleting: true });
  await pad.call('reset');
  expect(await optionsOf(pad)).toEqual({ noRotating: true, noDeleting: true });
});

test('undoing or redoing an earlier step does not lift a restriction that the host set later', async () => {
  const pad = await openPad(TASK);
  await pad.call('unSerialize', {});
  await pad.call('reset');
  await pad.call('setOptions', { noRotating: true });
  await pad.call('undo');
  expect([await pad.tiles(), await optionsOf(pad)]).toEqual([{}, { noRotating: true }]);
  await pad.call('redo');
  expect([await pad.tiles(), await optionsOf(pad)]).toEqual([TASK.tiles, { noRotating: true }]);
});

test('a thousand calls of the host leave the learner’s step to be undone', async () => {
  const pad = await openPad(TASK);
  await chooseGrid(pad, 'tri-dots');
  await pad.page.evaluate(() => {
    for (let x = 1; x <= 1200; x++) pad.update('a', { x });
    for (let steps = 0; steps < 1200; steps++) pad.undo();
  });
  expect([(await pad.tiles()).a.x, await optionsOf(pad)]).toEqual([200, TASK.options]);
});
