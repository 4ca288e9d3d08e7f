import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const options = { sidebarTiles: false, sidebarSettings: false };
const open = (tiles) => openPad({ tiles }, { view: [-100, -150, 1], options });

test('a drum track lights up the part that sounds, and presses a button', async () => {
  const pad = await open({
    song: { name: 'song', height: 300, instrument: 'drums', pressesButtons: true, bpm: 20 },
    bar: { name: 'fraction-bar', y: 250, denominator: 1, color: '#000080' },
    button: { name: 'action-card', actionId: 'toggle', cables: [{ toTileId: 'card' }] },
    card: { name: 'number-card', y: 350 },
  });
  const barColor = async () => (await pad.colors({ x: 30, y: 275 }))[0];
  expect(await barColor()).toBe('#000080');
  await pad.click({ x: -25, y: -25 });
  await expect.poll(() => pad.events('change')).toMatchObject([{ card: [{}, { status: 'hidden' }] }]);
  await expect.poll(barColor).not.toBe('#000080');
  await pad.handle('play').focus();
  await pad.press('Enter');
  await expect.poll(barColor).toBe('#000080');
});

test('a die is silent until the user has pressed something, and under noAudio', async () => {
  const pad = await open({ die: { name: 'dice' } });
  const frame = pad.page.frames()[1];
  await frame.evaluate(() => {
    window.hits = 0;
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (time) {
      hits++;
      start.call(this, time);
    };
  });
  const hitsSoFar = () => frame.evaluate(() => hits);
  await pad.call('select', ['die']);
  await pad.call('runAction', 'roll');
  await pad.call('setOptions', { noAudio: true });
  await pad.action('roll');
  expect(await hitsSoFar()).toBe(0);
  await pad.call('setOptions', { noAudio: false });
  await pad.action('roll');
  await expect.poll(hitsSoFar).toBeGreaterThan(0);
});

test("a circle's handle winds past one whole by pointer, and goes on by keyboard", async () => {
  const pad = await open({ circle: { name: 'fraction-circle', x: 100, y: 100, denominator: 4 } });
  const said = async () => (await pad.described()).circle.description;
  await pad.click({ x: 70, y: 130 });
  await pad.drag({ x: 100, y: 25 }, { x: 175, y: 100 }, { x: 100, y: 175 }, { x: 25, y: 100 });
  expect(await said()).toMatch('7 of 7 parts');
  await pad.handle('count').focus();
  await pad.press('ArrowRight');
  expect(await said()).toMatch('8 of 8 parts');
});
