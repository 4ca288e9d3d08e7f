import { expect, test } from 'vitest';
import { readDocument } from '../../core/document/read.ts';
import { writeDocument } from '../../core/document/write.ts';
import { CLOSE } from '../../core/protocol/room/messages.ts';
import { post, service } from '../support/http.ts';
import { askRoom, createRoom, joinRoom, openSocket, readRoom } from '../support/rooms.ts';

const card = (value) => ({ name: 'number-card', value });
const statusOf = async (asking) => (await asking).status;
const session = (token) =>
  statusOf(post('session?origin=https://any.example', '', { Authorization: `Bearer ${token}` }));

test('a document comes back as it was posted, and the older form converted', async () => {
  const posted = {
    title: 'Odd "things"',
    version: 2,
    unknown: [1],
    options: { grid: 'square-grid' },
    tiles: { z: card('7'), a: { name: 'from-the-future' }, broken: 5, $options: card(1) },
    strokes: { z: { points: 'M0 0L1 1' } },
  };
  const room = await createRoom(posted);
  expect(room.links.view).toBe(`${service}/room?token=${room.tokens.view}`);
  const { document } = await readRoom(room);
  expect(document).toEqual(posted);
  expect(Object.keys(document.tiles)).toEqual(Object.keys(posted.tiles));

  const older = { grid: 'square-grid', tiles: [{ name: 'number-card', options: '7', x: 5 }], strokes: [] };
  expect((await readRoom(await createRoom(older))).document).toEqual(writeDocument(readDocument(older).doc));
});

test('the score is worked out afresh, whatever a pad has stored', async () => {
  const room = await createRoom({ tiles: { q: { name: 'question-blank', solution: '4', answer: '5' } } });
  await (await joinRoom(room)).write({ q: [{}, { correct: true }] }, { kind: 'results' });
  expect((await readRoom(room)).score).toEqual({
    score: 0,
    maxScore: 1,
    items: [{ id: 'q', correct: false }],
  });
});

test('bad input is refused, with its cause', async () => {
  await expect(createRoom('{')).rejects.toThrow(/400.*not valid JSON/);
  await expect(createRoom([])).rejects.toThrow(/422/);
  await expect(createRoom({ tiles: { ['x'.repeat(257)]: {} } })).rejects.toThrow(/413.*256 characters/);
  for (const days of ['0', '-1', 'soon', '4000'])
    await expect(createRoom({}, { query: `?keepDays=${days}` })).rejects.toThrow(/400.*keepDays/);
});

test('a token opens only its own room, from any origin, and an API key opens none', async () => {
  const [room, other] = [await createRoom(), await createRoom()];
  const forged = other.tokens.owner.replace(other.id, room.id);
  for (const path of ['', '/history', '/image?width=20']) {
    const tokens = [room.tokens.view, other.tokens.owner, forged, 'test'];
    expect(await Promise.all(tokens.map((token) => statusOf(askRoom(room, path, { token }))))).toEqual([
      200, 403, 401, 401,
    ]);
  }
  expect(await Promise.all([room.tokens.view, forged, 'rt_1'].map(session))).toEqual([204, 401, 401]);
  expect(await statusOf(post('image', {}, { Authorization: `Bearer ${room.tokens.owner}` }))).toBe(401);
  expect((await askRoom(room)).headers.get('Access-Control-Allow-Origin')).toBe('*');
  const preflight = await fetch(room.url, { method: 'OPTIONS' });
  expect(preflight.headers.get('Access-Control-Allow-Methods')).toContain('DELETE');
});

test('the history comes in pages, with each change’s time and writer', async () => {
  const room = await createRoom();
  const pad = await joinRoom(room, { name: '<i>Ann' });
  for (const id of 'abc') await pad.write({ [id]: [null, card(1)] });
  const pageAt = async (query) => (await askRoom(room, `/history?${query}`)).json();
  expect(await pageAt('limit=2')).toMatchObject({ changes: [{ seq: 1 }, { seq: 2 }], next: 2 });
  const { updated: time } = await readRoom(room);
  expect(await pageAt('after=2')).toEqual({
    changes: [{ seq: 3, time, name: '<i>Ann', kind: 'edit', change: { c: [null, card(1)] } }],
    next: null,
  });
});

test('the picture follows the room, and only the owner can erase both', async () => {
  const room = await createRoom({ tiles: { a: card(1) } });
  const pad = await joinRoom(room);
  const picture = (headers = {}) =>
    fetch(`${room.url}/image?type=svg&token=${room.tokens.view}`, { headers });
  const first = await picture();
  const known = { 'If-None-Match': first.headers.get('ETag') };
  expect(first.headers.get('Cache-Control')).toBe('private, no-cache');
  expect(await statusOf(picture(known))).toBe(304);
  await pad.write({ a: [{}, { value: 2 }] });
  const drawn = await post('image?type=svg', { tiles: { a: card(2) } });
  expect(await (await picture(known)).text()).toBe(await drawn.text());

  const erase = (role) => statusOf(askRoom(room, '', { method: 'DELETE', token: room.tokens[role] }));
  expect([await erase('view'), await erase('edit'), await erase('owner')]).toEqual([403, 403, 204]);
  expect((await pad.closed).code).toBe(CLOSE.erased);
  expect((await (await openSocket(room)).closed).code).toBe(CLOSE.erased);
  expect([await statusOf(picture()), await statusOf(askRoom(room)), await session(room.tokens.edit)]).toEqual(
    [404, 404, 401],
  );
});

test('guessing is limited for each address, and leaves known rooms open', async () => {
  const headers = { 'CF-Connecting-IP': '203.0.113.22' };
  const room = await createRoom();
  await askRoom(room);
  const statuses = [];
  while (statuses.at(-1) !== 429 && statuses.length < 100) {
    const token = room.tokens.view.slice(0, -10) + String(statuses.length).padStart(10, '0');
    statuses.push(await statusOf(askRoom(room, '', { token, headers })));
  }
  expect([statuses[19], statuses.at(-1)]).toEqual([401, 429]);
  expect(await statusOf(askRoom(room, '', { headers }))).toBe(200);
});
