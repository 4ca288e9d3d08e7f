import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { CLOSE } from '../../core/protocol/room/messages.ts';
import { inRoot } from '../../scripts/build/paths.ts';
import { askRoom, createRoom, joinRoom, openSocket, readRoom } from '../support/rooms.ts';
import { startService } from '../support/service.ts';

const ADMIN_TOKEN = 'admin-token-of-this-test';
const POLYPAD = inRoot('cli/polypad.mjs');
const scratch = mkdtempSync(join(tmpdir(), 'polypad-rooms-'));
const { url, miniflare, logs, stop } = await startService({
  name: 'polypad',
  variables: { ADMIN_TOKEN, DEFAULT_KEY: 'open', KEY_MAX_ROOMS: '2', KEY_MAX_MEGABYTES: '1' },
  unsafeInspectDurableObjects: true,
});
afterAll(async () => {
  await stop();
  rmSync(scratch, { recursive: true });
});

const card = (value) => ({ name: 'number-card', value });
const add = (id, value = 1) => ({ [id]: [null, card(value)] });
const admin = (method, path, body = undefined) =>
  fetch(`${url}/api/v1/keys${path}`, {
    method,
    body: JSON.stringify(body),
    headers: { Authorization: `Bearer ${ADMIN_TOKEN}` },
  });
async function newKey(store = true) {
  const { id, key } = await (await admin('POST', '', { name: 'Server', kind: 'secret', store })).json();
  return { id, key, service: url };
}
const polypad = (...args) =>
  promisify(execFile)(process.execPath, [POLYPAD, ...args], {
    env: { ...process.env, ADMIN_TOKEN, POLYPAD_SERVICE: url },
  });
const evict = ({ id }) =>
  miniflare.unsafeEvictDurableObject('polypad', 'Room', { name: id, webSockets: 'hibernate' });
async function query({ id }, sql) {
  return (await miniflare.unsafeGetDurableObjectStorage('polypad', 'Room', { name: id })).exec(sql);
}
const tablesOf = (room) => query(room, "SELECT name FROM sqlite_master WHERE name NOT GLOB '_*'");

test('only a key that was created to store may do so', async () => {
  const earlier = await newKey();
  const keys = await miniflare.getKVNamespace('KEYS');
  const { store, ...record } = await keys.get(`key:${earlier.id}`, 'json');
  await keys.put(`key:${earlier.id}`, JSON.stringify(record));
  for (const key of [earlier, await newKey(false), { key: 'open', service: url }])
    await expect(createRoom({}, key)).rejects.toThrow(/403.*--store/);
});

test('the quota bounds the number of rooms and their growth, and erasing frees it', async () => {
  const key = await newKey();
  const large = { tiles: { a: card('x'.repeat(600_000)) } };
  const first = await createRoom(large, key);
  await expect(createRoom(large, key)).rejects.toThrow(/403.*quota of 1 MB/);
  const second = await createRoom({}, key);
  await expect(createRoom({}, key)).rejects.toThrow(/403.*quota of 2 rooms/);

  // The document stays small, so it is the history that uses up the quota.
  const pad = await joinRoom(second);
  const texts = [...'abcde'].map((letter) => letter.repeat(60_000));
  const { receipts, seq } = await pad.submit(...texts.map((text) => pad.submission(add('a', text))));
  expect(receipts.map(({ refusal }) => /quota/.test(refusal))).toEqual([false, false, false, true, true]);
  expect([seq, (await readRoom(second)).document.tiles.a.value[0]]).toEqual([3, 'c']);
  await askRoom(first, '', { method: 'DELETE', token: first.tokens.owner });
  expect((await pad.write(add('a', texts[4]))).seq).toBe(4);
});

test('the quota also bounds writers who change nothing', async () => {
  const room = await createRoom({ tiles: { a: card('x'.repeat(1_045_000)) } }, await newKey());
  async function visit(index) {
    const writers = Array.from({ length: 20 }, (_, i) => `${index}-${i}`.padStart(64, 'w'));
    const pad = await joinRoom(room, { writers, since: 0 });
    await pad.submit(...writers.map((writer) => pad.submission({}, { writer })));
    pad.socket.close();
  }
  async function visitOften() {
    for (let index = 0; index < 50; index++) await visit(index);
  }
  await expect(visitOften()).rejects.toThrow(/4029.*quota/);
});

test('open sockets outlast an eviction, with their rights and their numbers', async () => {
  const room = await createRoom({}, await newKey());
  const [ann, viewer] = [await joinRoom(room, { name: 'Ann' }), await joinRoom(room, { role: 'view' })];
  const first = ann.submission(add('a'));
  await ann.submit(first);
  await evict(room);
  expect(await ann.submit(first, ann.submission(add('b')))).toMatchObject({
    seq: 2,
    entries: [{ places: [['b', 1, false]] }],
  });
  await viewer.next('changes', ({ seq }) => seq === 2);
  await evict(room);
  ann.forget();
  await expect(viewer.write(add('c'))).rejects.toThrow(String(CLOSE.readOnly));
  expect((await ann.next('users')).users).toMatchObject([{ name: 'Ann' }]);
});

test('tokens are neither stored nor logged, and an unknown or erased room has no tables', async () => {
  const room = await createRoom({}, await newKey());
  await (await joinRoom(room)).write(add('a'));
  await fetch(`${room.url}/image?width=20&token=${room.tokens.view}`);
  await expect.poll(() => logs.join()).toContain('rooms/:id/image');
  const kept = JSON.stringify([
    await query(room, 'SELECT * FROM room'),
    await query(room, 'SELECT * FROM log'),
    logs,
  ]);
  for (const token of Object.values<string>(room.tokens)) expect(kept).not.toContain(token.slice(-40));

  expect(await tablesOf(room)).not.toEqual([]);
  await askRoom(room, '', { method: 'DELETE', token: room.tokens.owner });
  const id = 'a'.repeat(20);
  const unknown = {
    id,
    url: room.url.replace(room.id, id),
    tokens: { view: room.tokens.view.replace(room.id, id) },
  };
  expect((await askRoom(unknown)).status).toBe(404);
  await (await openSocket(unknown)).closed;
  expect([await tablesOf(room), await tablesOf(unknown)]).toEqual([[], []]);
});

test('a room of a newer release is refused and left as it is', async () => {
  const key = await newKey();
  const room = await createRoom({ tiles: { a: card(1) } }, key);
  await query(room, 'UPDATE room SET version = version + 1');
  await evict(room);
  expect((await askRoom(room, '', { method: 'DELETE', token: room.tokens.owner })).status).toBe(503);
  expect((await admin('DELETE', `/${key.id}/rooms/${room.id}`)).status).toBe(503);
  await expect(joinRoom(room)).rejects.toThrow(/4029.*newer release/);
  await query(room, 'UPDATE room SET version = version - 1');
  await evict(room);
  expect((await readRoom(room)).document.tiles).toEqual({ a: card(1) });
});

test('a room is erased keepDays after its last change, and not after its first', async () => {
  const key = await newKey();
  const room = await createRoom({}, { ...key, query: '?keepDays=0.00003' });
  const pad = await joinRoom(room);
  await pad.write(add('a'));
  const roomsOfKey = async () => (await (await admin('GET', `/${key.id}/rooms`)).json()).rooms;
  const [{ created, updated, expires }] = await roomsOfKey();
  expect([updated > created, Math.round((Date.parse(expires) - Date.parse(updated)) / 100)]).toEqual([
    true,
    26,
  ]);
  expect((await pad.closed).code).toBe(CLOSE.erased);
  expect(Date.now()).toBeGreaterThanOrEqual(Date.parse(expires));
  await expect.poll(roomsOfKey).toEqual([]);
});

test('the operator lists, exports and erases a key’s rooms, even after revoking it', async () => {
  const made = await polypad('keys', 'create', 'School', '--kind', 'secret', '--store');
  const [id] = /[\da-f]{16}/.exec(made.stderr);
  const room = await createRoom({ title: 'Area\u001b' }, { service: url, key: made.stdout.trim() });
  await (await joinRoom(room, { name: 'Ann' })).write(add('a'));
  await admin('DELETE', `/${id}`);
  expect((await admin('DELETE', `/${(await newKey()).id}/rooms/${room.id}`)).status).toBe(404);
  expect((await fetch(`${url}/api/v1/keys/${id}/rooms`)).status).toBe(401);

  const [listed] = await Promise.all([
    polypad('rooms', 'list', id),
    polypad('rooms', 'export', id, '-o', scratch),
    expect(polypad('rooms', 'erase', id)).rejects.toMatchObject({ code: 2 }),
  ]);
  expect(listed.stdout).toMatch(new RegExp(`^${room.id}\t.*\tArea\ufffd\n$`));
  const exported = (extension) => JSON.parse(readFileSync(join(scratch, room.id + extension), 'utf8'));
  expect(exported('.json')).toEqual((await readRoom(room)).document);
  expect(exported('.history.jsonl')).toMatchObject({ name: 'Ann', change: add('a') });
  await polypad('rooms', 'erase', id, '--all');
  expect((await askRoom(room)).status).toBe(404);
});

test('a configuration without the bindings works, and says that it has no rooms', async () => {
  const bare = await startService({ durableObjects: {} });
  onTestFinished(bare.stop);
  expect((await fetch(`${bare.url}/api/v1/session`, { method: 'POST' })).status).toBe(204);
  await expect(createRoom({}, { service: bare.url })).rejects.toThrow(/404.*no rooms/);
});

/** Starts `polypad serve` in a process group of its own, so that `kill` also ends its workerd. */
async function serve(env) {
  const args = [POLYPAD, 'serve', '--port', '0', '--store-test', '--data', join(scratch, 'data')];
  const child = spawn(process.execPath, args, {
    detached: true,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  async function kill() {
    if (child.exitCode === null && !child.signalCode) process.kill(-child.pid, 'SIGKILL');
    await exit;
  }
  onTestFinished(kill);
  const [service] = /http:\S+/.exec(await once(child.stdout, 'data'));
  return { service, kill };
}

test('killing the service in the middle of writes loses no confirmed change', async () => {
  const first = await serve({});
  const room = await createRoom({}, first);
  const pads = await Promise.all([1, 2, 3, 4].map(() => joinRoom(room)));
  const confirmed = [];
  async function writeUntilKilled(pad) {
    for (let number = 1; ; number++) {
      await pad.write(add(`${pad.writer}/${number}`));
      if (confirmed.push(`${pad.writer}/${number}`) === 100) first.kill();
    }
  }
  await Promise.allSettled(pads.map(writeUntilKilled));
  expect(confirmed.length).toBeGreaterThanOrEqual(100);

  const second = await serve({ DEFAULT_KEY: 'own' });
  const again = { ...room, url: room.url.replace(first.service, second.service) };
  const ids = Object.keys((await readRoom(again)).document.tiles);
  expect(ids).toEqual(expect.arrayContaining(confirmed));
  for (const { writer } of pads) {
    const { welcome } = await joinRoom(again, { writer, since: 0 });
    expect(welcome.entries).toHaveLength(ids.length);
    expect(welcome.stored).toEqual([{ writer, number: ids.filter((id) => id.startsWith(writer)).length }]);
  }
  // The flag that `npm start` passes does not extend to an operator's own key.
  await expect(createRoom({}, { ...second, key: 'own' })).rejects.toThrow(/403/);
});
