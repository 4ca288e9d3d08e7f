import { describe, expect, test } from 'vitest';
import { CLOSE, MAX_MESSAGE_CHARS, PING, PONG } from '../../core/protocol/room/messages.ts';
import { readSnapshot } from '../../core/protocol/snapshot.ts';
import { askRoom, createRoom, helloFor, joinRoom, openSocket, readRoom } from '../support/rooms.ts';

const card = (value) => ({ name: 'number-card', value });
const add = (id, value = 1) => ({ [id]: [null, card(value)] });
const set = (id, before, after) => ({ [id]: [{ value: before }, { value: after }] });
const nested = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`);
const tilesIn = async (room) => (await readRoom(room)).document.tiles;

describe('changes', () => {
  test('reach the others in order, are stored once, and never show a writer’s id to anyone else', async () => {
    const room = await createRoom({ tiles: { a: card(1) } });
    const [ann, viewer] = [await joinRoom(room, { name: 'Ann' }), await joinRoom(room, { role: 'view' })];
    const submission = ann.submission(add('b'));
    const entry = { seq: 1, kind: 'edit', change: add('b'), places: [['b', 1, false]] };
    const receipts = [{ writer: ann.writer, number: 1 }];
    expect(await ann.submit(submission)).toEqual({
      type: 'changes',
      seq: 1,
      entries: [{ ...entry, own: [ann.writer, 1] }],
      receipts,
    });
    expect(await viewer.next('changes')).toEqual({ type: 'changes', seq: 1, entries: [entry], receipts: [] });
    expect(await ann.submit(submission)).toEqual({ type: 'changes', seq: 1, entries: [], receipts });

    const late = await joinRoom(room, { since: 0 });
    expect(late.welcome).toMatchObject({ seq: 1, entries: [entry] });
    expect(late.welcome.snapshot).toBeUndefined();
    const history = await (await askRoom(room, '/history')).text();
    expect([...viewer.texts, ...late.texts, history].join()).not.toContain(ann.writer);
  });

  test('keep the rank and the kind of a deleted item', async () => {
    const room = await createRoom({ tiles: { a: card(1), b: card(2) }, strokes: { s: { width: 2 } } });
    const pad = await joinRoom(room);
    await pad.write({ a: [{}, null], s: [{}, null], ...add('c') });
    const { entries } = await pad.write({ ...add('a'), s: [null, { width: 3 }] }, { kind: 'undo' });
    expect(entries[0].places).toEqual([
      ['a', 0, false],
      ['s', 2, true],
    ]);
    expect(Object.keys(await tilesIn(room))).toEqual(['a', 'b', 'c']);
  });

  test('an undo gives way to a change that its writer had not seen', async () => {
    const room = await createRoom({ tiles: { a: card(1) } });
    const [ann, ben] = [await joinRoom(room), await joinRoom(room)];
    await ann.write(set('a', 1, 2));
    await ben.write(set('a', 2, 3));
    await ann.write(set('a', 2, 1), { kind: 'undo', base: 1 });
    expect(await tilesIn(room)).toEqual({ a: card(3) });
  });

  test('may be larger than a row, and a pad that has missed so much gets a snapshot', async () => {
    const room = await createRoom();
    const pad = await joinRoom(room);
    // One of the two texts has a surrogate pair wherever a row ends.
    const [even, odd] = ['', 'x'].map((start) => start + '🙂'.repeat(600_000));
    await pad.write({ ...add('a', even), ...add('b', odd) });
    const { doc } = readSnapshot((await joinRoom(room, { since: 0 })).welcome.snapshot);
    expect(doc.get('a').value === even && doc.get('b').value === odd).toBe(true);
    await pad.write({ ...set('a', '', 1), b: [{}, null] });
    expect(await tilesIn(room)).toEqual({ a: card(1) });
    const { changes, next } = await (await askRoom(room, '/history')).json();
    expect([changes.length, next, changes[0].change.b[1].value === odd]).toEqual([1, 1, true]);
  });

  test('a pad that is ahead of the room gets a snapshot', async () => {
    const { welcome } = await joinRoom(await createRoom({ tiles: { a: card(1) } }), { since: 5 });
    expect(readSnapshot(welcome.snapshot).doc.get('a')).toEqual(card(1));
  });

  test('treat odd ids as data', async () => {
    const room = await createRoom();
    const ids = ['__proto__', 'constructor', 'head', 'options', '\ud800', '\ud801', 'a\0b', "'; --"];
    const item = JSON.parse('{"__proto__": {"name": "dice"}}');
    await (await joinRoom(room)).write(Object.fromEntries(ids.map((id) => [id, [null, item]])));
    const { tiles, options } = (await readRoom(room)).document;
    expect(JSON.stringify([Object.entries(tiles), options])).toBe(
      JSON.stringify([ids.map((id) => [id, item]), {}]),
    );
  });

  test('that pass a limit are refused one by one, and the socket stays open', async () => {
    const room = await createRoom();
    const pad = await joinRoom(room);
    const changes = [add('x'.repeat(257)), add('big', 'x'.repeat(10.5 * 2 ** 20)), add('a')];
    const { receipts } = await pad.submit(...changes.map((change) => pad.submission(change)));
    expect(receipts.map(({ refusal }) => refusal)).toEqual([
      expect.stringContaining('256 characters'),
      expect.stringContaining('10 MB'),
      undefined,
    ]);
    await pad.write(set('gone', 1, 2), { kind: 'results' });
    expect(await tilesIn(room)).toEqual({ a: card(1) });
  });

  test('after a gap are not stored, but those before it are', async () => {
    const room = await createRoom();
    const pad = await joinRoom(room);
    await pad.submit(pad.submission(add('a')), pad.submission(add('b'), { number: 3, after: 2 }));
    expect((await pad.closed).code).toBe(CLOSE.gap);
    expect(await tilesIn(room)).toEqual({ a: card(1) });
  });
});

describe('a fault closes only its own socket, with a reason', async () => {
  const room = await createRoom({ tiles: { a: card(1) } });
  const other = await createRoom();
  const bystander = await joinRoom(room);
  const batch =
    (change, fields = {}) =>
    (pad) => ({ type: 'changes', submissions: [pad.submission(change, fields)] });

  async function expectClosed(pad, code) {
    expect(await pad.closed).toEqual({ code, reason: expect.stringMatching(/\w+ \w+/) });
    expect(await bystander.write({})).toMatchObject({ seq: 0 });
  }

  test.each([
    ['text that is not JSON', CLOSE.malformed, () => '{'],
    ['an unknown type', CLOSE.malformed, () => ({ type: 'erase' })],
    ['a second hello', CLOSE.malformed, () => helloFor(room.tokens.owner)],
    ['an item that is not an object', CLOSE.malformed, batch({ b: [null, [1]] })],
    ['deep nesting', CLOSE.malformed, batch({ b: [null, nested(500)] })],
    ['a fractional number', CLOSE.malformed, batch(add('b'), { number: 1.5 })],
    ['another’s writer', CLOSE.malformed, batch(add('b'), { writer: bystander.writer, number: 999 })],
    ['results that add', CLOSE.malformed, batch(add('b'), { kind: 'results' })],
    ['results that delete', CLOSE.malformed, batch({ a: [{}, null] }, { kind: 'results' })],
    [
      'results that set options',
      CLOSE.malformed,
      batch({ $options: [{}, { grid: 'x' }] }, { kind: 'results' }),
    ],
    [
      'too many changes',
      CLOSE.tooLarge,
      (pad) => ({ type: 'changes', submissions: Array(201).fill(pad.submission(add('b'))) }),
    ],
    ['too long a message', CLOSE.tooLarge, () => ' '.repeat(MAX_MESSAGE_CHARS + 1)],
    ['too much presence', CLOSE.tooLarge, () => ({ type: 'presence', state: { a: 'x'.repeat(9000) } })],
  ])('%s', async (_, code, messageOf) => {
    const pad = await joinRoom(room);
    pad.send(messageOf(pad));
    // Whatever follows a fault is ignored.
    pad.send(batch(add('c'))(pad));
    await expectClosed(pad, code);
  });

  test.each(['edit', 'undo', 'results'])('a viewer’s %s', async (kind) => {
    const pad = await joinRoom(room, { role: 'view' });
    pad.send(batch(set('a', 1, 2), { kind })(pad));
    await expectClosed(pad, CLOSE.readOnly);
  });

  test.each([
    ['a change before hello', CLOSE.token, { type: 'changes', submissions: [] }],
    ['another room’s token', CLOSE.token, helloFor(other.tokens.owner)],
    ['its secret with this room’s id', CLOSE.token, helloFor(other.tokens.owner.replace(other.id, room.id))],
    ['a newer protocol', CLOSE.outdated, helloFor(room.tokens.edit, { protocol: 99 })],
    ['a name that is not text', CLOSE.malformed, helloFor(room.tokens.edit, { name: {} })],
    ['a long hello', CLOSE.tooLarge, helloFor('x'.repeat(9000))],
  ])('%s', async (_, code, message) => {
    const pad = await openSocket(room);
    pad.send(message);
    await expectClosed(pad, code);
    expect(pad.texts).toEqual([]);
  });

  test('a flood', async () => {
    const pad = await joinRoom(room);
    while (pad.socket.readyState === WebSocket.OPEN) {
      for (let i = 0; i < 700; i++) pad.send({ type: 'presence', state: {} });
      await pad.write({}).catch(() => {});
    }
    await expectClosed(pad, CLOSE.busy);
  });

  test('sockets that never say hello hear nothing, and make way for those that do', async () => {
    const first = await openSocket(room);
    const rest = await Promise.all(Array.from({ length: 99 }, () => openSocket(room)));
    await joinRoom(room);
    await expectClosed(first, CLOSE.busy);
    expect([first, ...rest].flatMap(({ texts }) => texts)).toEqual([]);
    for (const { socket } of rest) socket.close();
  });
});

test('users and presence go to the others, a viewer’s too, and a pad that connects again is listed once', async () => {
  const room = await createRoom();
  const name = '<b>"Ann"</b>';
  const ann = await joinRoom(room, { name });
  const dead = await joinRoom(room, { name: 'Ben', role: 'view' });
  const ben = await joinRoom(room, { name: 'Ben', role: 'view', writer: dead.writer });
  await dead.closed;
  const users = [
    { id: ann.welcome.you, name, role: 'edit' },
    { id: ben.welcome.you, name: 'Ben', role: 'view' },
  ];
  expect((await ben.next('users')).users).toEqual(users);
  ben.send({ type: 'presence', id: ann.welcome.you, state: { x: 1 } });
  expect(await ann.next('presence')).toEqual({ type: 'presence', id: ben.welcome.you, state: { x: 1 } });
  ben.send(PING);
  await ben.next(PONG);
  ann.forget();
  ben.socket.close();
  expect((await ann.next('users')).users).toEqual([users[0]]);
  expect(await (await askRoom(room, '/history')).json()).toEqual({ changes: [], next: null });
});
