// People on different sites work in one room.
import { expect, test } from 'vitest';
import { CLOSE } from '../../core/protocol/room/messages.ts';
import { blank } from '../support/activities.ts';
import { violationsIn } from '../support/axe.ts';
import { service } from '../support/browser.ts';
import { makeRoom, openRoomPad } from '../support/room-pads.ts';

const p = (x, y) => ({ x, y });
const square = (x, y) => ({ name: 'polygon', shape: 'square', x, y, color: '#00aa00' });
const NAME = '<b>Ben</b>';

/** Ana's host has the strictest policy that the docs give. */
async function openPair(tiles, settings = {}) {
  const room = await makeRoom({ tiles });
  const headers = {
    'Content-Security-Policy': `default-src 'none'; style-src 'unsafe-inline'; script-src ${service}; frame-src ${service}`,
  };
  const [ana, ben] = await Promise.all([
    openRoomPad({ room: room.tokens.edit, userName: 'Ana' }, { headers }),
    openRoomPad({ room: room.tokens.edit, userName: NAME }, settings),
  ]);
  for (const pad of [ana, ben]) await pad.find('[data-people]').waitFor();
  return { room, ana, ben };
}

const tileOf = (pad, id) => async () => (await pad.tiles())[id];

test('two people drag at once and see each other, and work done offline survives a reload', async () => {
  const { room, ana, ben } = await openPair(
    { a: square(100, 100), b: square(100, 300) },
    { wired: true, touch: true },
  );
  const { users } = (await ana.events('presence')).at(-1);
  expect(users.map(({ name, isSelf }) => [name, isSelf]).sort()).toEqual([
    [NAME, false],
    ['Ana', true],
  ]);

  await ana.hold(p(100, 100), p(300, 100));
  await ben.hold(p(100, 300), p(400, 300));
  await expect.poll(() => ana.colors(p(412, 312))).toEqual(['#00aa00']);
  await expect.poll(() => ben.colors(p(312, 112))).toEqual(['#00aa00']);
  expect(await ana.find('.peer').textContent()).toBe(NAME);
  expect((await room.stored()).tiles).toMatchObject({ a: { x: 100 }, b: { x: 100 } });

  // Ben's drop reaches Ana in the middle of her drag.
  await ben.release();
  await expect.poll(tileOf(ana, 'b')).toMatchObject({ x: 400 });
  await ana.release();
  await expect.poll(tileOf(ben, 'a')).toMatchObject({ x: 300 });
  expect(await ana.selection()).toEqual(['a']);
  expect((await ana.events('remote')).map(Object.keys)).toEqual([['b']]);
  expect((await ana.events('change')).map(Object.keys)).toEqual([['a']]);

  await ben.events('status');
  await ben.wire.cut();
  await ana.find('.peer').waitFor({ state: 'detached' });
  await ben.drag(p(400, 300), p(500, 300));
  expect(await ben.status()).toBe('Offline');
  expect(await ben.find('.room-note').textContent()).toContain('kept on this device');
  expect(await ben.events('status')).toEqual([{ state: 'offline' }]);
  await ana.drag(p(300, 100), p(200, 100));
  await ana.saved();
  await ben.page.reload();
  const joining = ben.join({ room: room.tokens.edit, sidebarTiles: false });
  await ben.find('[data-state="offline"]').waitFor();
  await ben.goOnline();
  await joining;
  const both = { a: { x: 200 }, b: { x: 500 } };
  expect((await room.stored()).tiles).toMatchObject(both);
  expect(await ben.tiles()).toMatchObject(both);
  await expect.poll(ana.tiles).toMatchObject(both);
  await expect.poll(ben.status).toBe('Saved');
  // Ana has not moved since, and yet the newcomer sees her.
  expect(await ben.find('.peer').textContent()).toBe('Ana');

  await ana.use('[data-setting="undo"]');
  await expect.poll(ben.tiles).toMatchObject({ a: { x: 300 }, b: { x: 500 } });

  await ana.hold(p(300, 100), p(300, 200));
  await ben.call('delete', 'a');
  expect(await ana.find('.toast').textContent()).toContain('Someone else deleted');
  await ana.release();
  await ana.saved();
  expect(Object.keys((await room.stored()).tiles)).toEqual(['b']);

  await ben.wire.cut(CLOSE.outdated);
  expect(await ben.find('.room-note').textContent()).toContain('Nothing is lost');
  expect(await ben.events('error')).toEqual([{ code: 'outdated' }]);
});

test('two people type in one text, one table and one blank, and roll one die', async () => {
  const { room, ana, ben } = await openPair(
    {
      text: { name: 'text', html: 'one two', x: 60, y: 80 },
      table: { name: 'table', data: '[["A","B"],[1,2],[3,4]]', x: 300, y: 80 },
      blank: blank('1.5', { x: 60, y: 300 }),
      die: { name: 'dice', x: 600, y: 300 },
    },
    { locale: 'de' },
  );
  const type = (pad, text) => pad.page.keyboard.type(text);
  const stored = async (id) => {
    for (const pad of [ana, ben]) await pad.saved();
    return (await room.stored()).tiles[id];
  };

  for (const pad of [ana, ben]) await pad.doubleClick('text');
  await type(ana, ' thr');
  await ben.press('Home');
  await type(ben, 'zero ');
  await ben.press('Escape');
  await expect.poll(() => ana.find('.rich-text').textContent()).toBe('zero one two thr');
  await type(ana, 'ee');
  await ben.call('delete', 'text');
  expect(await ana.find('.toast').textContent()).toContain('It has been kept');
  await type(ana, '!');
  await ana.press('Escape');
  expect(await stored('text')).toMatchObject({ html: 'zero one two three!' });

  const cell = (pad, place) => pad.find(`[data-cell="${place}"]`);
  for (const pad of [ana, ben]) await pad.doubleClick('table');
  await cell(ana, '2 1').fill('4');
  await type(ana, '0');
  await cell(ben, '0 0').focus();
  await ben.use('[data-table="add-row"]');
  await type(ben, '7');
  await ben.press('Escape');
  await expect.poll(() => cell(ana, '1 0').inputValue()).toBe('7');
  await type(ana, '5');
  await ana.press('Escape');
  expect(JSON.parse((await stored('table')).data)).toEqual([
    ['A', 'B'],
    [7, ''],
    [1, 2],
    [3, 405],
  ]);

  for (const pad of [ana, ben]) await pad.click('blank');
  await type(ben, '1,5');
  await ben.press('Enter');
  await ana.find('.toast').getByText('has just changed this').waitFor();
  await ana.press('Escape');
  expect(await stored('blank')).toMatchObject({ submitted: '1.5', correct: true });

  await ben.events('change');
  await ana.call('select', 'die');
  for (const action of ['roll', 'tabulate', 'trials-100']) await ana.call('runAction', action);
  await ana.saved();
  const { tiles } = await room.stored();
  expect(await ana.tiles()).toEqual(tiles);
  await expect.poll(ben.tiles).toEqual(tiles);
  expect(await ben.events('change')).toEqual([]);
});

test('a card that two people split while apart is split once, and the later one is told', async () => {
  const { room, ana, ben } = await openPair(
    { n: { name: 'number-card', value: 235, x: 100, y: 100 } },
    { wired: true },
  );
  await ben.wire.cut();
  for (const { page } of [ana, ben])
    await page.evaluate(() => {
      pad.select('n');
      return pad.runAction('split-tiles');
    });
  await ana.saved();
  await ben.goOnline();
  await ben.find('text=Someone else changed these tiles first').first().waitFor();
  const { tiles } = await room.stored();
  expect(
    Object.values(tiles)
      .map(({ value }) => value)
      .sort(),
  ).toEqual([200, 30, 5]);
  await expect.poll(ben.tiles).toEqual(tiles);
});

test('a viewer only watches, and is told when the room has gone', async () => {
  const room = await makeRoom({ tiles: { a: square(100, 100) } });
  const viewer = await openRoomPad(undefined);
  const addresses = [];
  viewer.page.on('request', (request) => addresses.push(request.url()));
  const scripts = () =>
    Promise.all(
      addresses
        .splice(0)
        .filter((url) => url.endsWith('.js'))
        .map(async (url) => (await fetch(url)).text()),
    );
  await viewer.create({ initial: { tiles: { a: square(100, 100) } } });
  await viewer.drag('a', p(300, 300));
  expect((await scripts()).filter((code) => /WebSocket|polypad-room/.test(code))).toEqual([]);
  await viewer.page.evaluate(() => pad.destroy());

  await viewer.join({ room: room.tokens.view });
  expect(addresses.filter((url) => url.includes(room.tokens.view))).toEqual([]);
  expect((await scripts()).filter((code) => /WebSocket|polypad-room/.test(code))).toHaveLength(2);
  expect(await viewer.status()).toBe('View only');
  await viewer.drag('a', p(300, 300));
  await viewer.saved();
  expect((await room.stored()).tiles.a.x).toBe(100);

  await room.erase();
  expect(await viewer.find('.room-note').textContent()).toContain('erased');
  await viewer.page.evaluate(() => pad.destroy());
  const code = await viewer.page.evaluate(
    (token) => Polypad.create('#host', { room: token }).ready.catch((error) => error.code),
    room.tokens.view,
  );
  expect(code).toBe('room-refused');
  expect(await viewer.page.getByRole('alert').textContent()).toContain('This link does not open');
});

test('presence is small, is sent only to others, and is not trusted', async () => {
  const tiles = Object.fromEntries(
    Array.from({ length: 400 }, (_, index) => [`t${index}`, square(100, 100 + 60 * index)]),
  );
  const room = await makeRoom({ tiles });
  const ana = await openRoomPad({ room: room.tokens.edit, userName: 'Ana' }, { wired: true });
  const sent = () => ana.wire.sent.filter(({ type }) => type === 'presence');
  await ana.call('select', ...Object.keys(tiles));
  await ana.hold(p(100, 100), p(200, 100));
  await ana.screenshot();
  expect(sent()).toEqual([]);

  const tell = (message) => ana.wire.pad.send(JSON.stringify(message));
  tell({ type: 'users', users: [{ id: 'x', name: NAME, role: 'edit' }] });
  await expect
    .poll(sent)
    .toEqual([{ type: 'presence', state: { at: [200, 100], box: [175, 75, 225, 24065] } }]);
  await ana.release();

  for (const state of [
    { at: ['1', {}], ids: 5, box: [1e300, 0, 0, 0], ink: 'M0 0' },
    { ids: ['__proto__', 't0'], pose: [1e6, 0, 0, 1e6, 0, 0] },
    { at: [400, 200], ids: ['t0'], pose: [0, 0, 0, 0, 0, 0] },
  ])
    tell({ type: 'presence', id: 'x', state });
  tell({ type: 'presence', id: 'stranger', state: { at: [1, 1] } });
  await ana.find('.peer[data-pointing] span').waitFor();
  await ana.call('setViewport', 300, 100, 2);
  await expect.poll(() => ana.find('.peer > div').boundingBox()).toMatchObject(p(200, 200));
  await ana.call('select');
  await ana.use('[data-people]');
  expect(await ana.find('.room-people bdi').allTextContents()).toEqual([NAME]);
  expect(await violationsIn(ana.page.frames()[1])).toEqual([]);
  tell({ type: 'users', users: [] });
  await ana.find('.peer').waitFor({ state: 'detached' });
});

test('pads that mark differently do not keep correcting each other, and a preview outlasts others’ changes', async () => {
  const room = await makeRoom({ tiles: { q: blank('1.5', { x: 100, y: 100 }) } });
  const [ana, ben] = await Promise.all([
    openRoomPad({ room: room.tokens.edit, authoring: true }),
    openRoomPad({ room: room.tokens.edit }, { wired: true, locale: 'de' }),
  ]);
  await ana.call('update', 'q', { submitted: '1,500' });
  await ana.saved();
  await expect.poll(tileOf(ben, 'q')).toMatchObject({ submitted: '1,500', correct: true });
  await ben.saved();
  expect(ben.wire.sent.filter(({ type }) => type === 'changes')).toEqual([]);
  expect((await room.stored()).tiles.q.correct).toBe(false);

  await ana.use('[data-author="preview"]');
  const id = await ben.call('add', { name: 'dice', x: 400, y: 100 });
  await expect.poll(tileOf(ana, id)).toBeDefined();
  expect(await ana.tile(id).count()).toBe(0);
  await ana.use('[data-author="preview"]');
  expect(await ana.tile(id).count()).toBe(1);
});
