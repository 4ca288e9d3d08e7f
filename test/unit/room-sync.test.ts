import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined, Room, settle, Writer } from '../support/room-network.ts';

const START = {
  tiles: { a: { name: 'card', x: 'start' }, b: { name: 'card' }, text: { name: 'text', html: 'start' } },
};
const contentOf = (doc) => [doc.entries(), doc.options];

const EDITS = ['add', 'set', 'set', 'unset', 'delete', 'option', 'type', 'type', 'result'];
const HISTORY = ['undo', 'undo', 'undo', 'redo'];
const NETWORK = [
  ...Array(5).fill(['up', 'down']).flat(),
  'drop',
  'repeat',
  'disconnect',
  'connect',
  'reload',
  'tab',
  'restart',
  'evict',
];

const scripts = (kinds) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(2), fc.nat(11)), {
    minLength: 30,
    maxLength: 120,
    size: 'max',
  });

/** Runs a script, and then mends the network. Each value that is written is unique, and starts with its writer's id. */
function run(script, maxCatchUp) {
  const room = new Room(START, maxCatchUp);
  const writers = joined(room, 'w0', 'w1', 'w2');
  const otherTabs = [];
  const made = { added: [], typed: [] };
  for (const [step, [kind, who, pick]] of script.entries()) {
    const writer = writers[who];
    const { doc, socket } = writer;
    const value = `${writer.id}v${step}`;
    const ids = [...doc.items.keys()].filter((other) => other !== 'text');
    const id = ids[pick % ids.length];
    const field = pick % 3 ? 'x' : 'y';
    const direction = pick % 2 ? 'up' : 'down';
    if (kind === 'add') {
      made.added.push(value);
      writer.edit({ [value]: [undefined, { name: 'card', x: value }] });
    } else if (kind === 'set' && id) writer.edit({ [id]: [{}, { [field]: value }] });
    else if (kind === 'unset' && id) writer.edit({ [id]: [{}, { z: pick % 2 ? value : undefined }] });
    else if (kind === 'delete' && id) writer.edit({ [id]: [{}, undefined] });
    else if (kind === 'option') writer.edit({ $options: [{}, { [field]: value }] });
    else if (kind === 'result' && id)
      writer.edit({ [id]: [{}, { correct: true }] }, { derived: true, unrecorded: true });
    else if (kind === 'type' && doc.get('text')) {
      const { html } = doc.get('text');
      made.typed.push(value);
      writer.edit({ text: [{ html }, { html: html.split(' ').toSpliced(pick, 0, value).join(' ') }] });
    } else if (kind === 'undo' || kind === 'redo') writer.travel(kind);
    else if (kind === 'up' || kind === 'down') writer.deliver(kind);
    // A connection delivers its first message or nothing at all.
    else if (kind === 'drop' && socket?.writers) socket[direction].shift();
    else if (kind === 'repeat' && socket?.writers) socket[direction].push(...socket[direction].slice(0, 1));
    else if (kind === 'disconnect') writer.disconnect();
    else if (kind === 'evict') room.evict();
    else if (kind === 'connect') writer.connect();
    else if (kind === 'restart') for (const each of writers) each.connect();
    else if (kind === 'reload' || kind === 'tab') {
      if (kind === 'tab') otherTabs.push(writer);
      else writer.disconnect();
      writers[who] = new Writer(room, `w${who}s${step}`, { kept: writer.kept });
      writers[who].connect();
    }
  }
  // A last visit to each browser picks up what a closed tab has left.
  const visits = writers.map(({ kept }, index) => new Writer(room, `last${index}`, { kept }));
  const all = [...writers, ...otherTabs, ...visits];
  for (const writer of all) writer.connect();
  settle(all);
  return { room, all, made };
}

function expectConverged({ room, all }) {
  // Results that a writer has worked out are its own until it sends them.
  const shared = (doc) => [doc.entries().map(([id, { correct, ...rest }]) => [id, rest]), doc.options];
  const stored = shared(room.doc);
  for (const { doc, frame, client, kept } of all) {
    expect(shared(doc)).toEqual(stored);
    expect(contentOf(frame.doc)).toEqual(contentOf(doc));
    expect([client.isSaved, kept.size]).toEqual([true, 0]);
  }
  const submissions = room.log.map(({ own }) => own.join());
  expect(new Set(submissions).size).toBe(submissions.length);
}

const catchUps = fc.constantFrom(Infinity, 2);

test('writers converge over a faulty network, and each change is stored exactly once', async () => {
  await fc.assert(
    fc.property(scripts([...EDITS, ...NETWORK]), catchUps, (script, maxCatchUp) => {
      const outcome = run(script, maxCatchUp);
      const { room, made } = outcome;
      expectConverged(outcome);
      const added = room.log.flatMap(({ places }) => places.map(([id]) => id));
      expect(added.sort()).toEqual(made.added.sort());
      expect(room.doc.get('text').html.split(' ').sort()).toEqual(['start', ...made.typed].sort());
    }),
    { seed: 22, numRuns: 250 },
  );
});

test('nobody’s undo reverts another’s later edit', async () => {
  let checked = 0;
  await fc.assert(
    fc.property(scripts([...EDITS, ...HISTORY, ...NETWORK]), catchUps, (script, maxCatchUp) => {
      const outcome = run(script, maxCatchUp);
      expectConverged(outcome);
      const writtenAt = new Map([
        ['start', 0],
        [undefined, 0],
      ]);
      const deleted = new Set();
      for (const {
        seq,
        kind,
        change,
        own: [writer],
      } of outcome.room.log) {
        for (const [id, [before, after]] of Object.entries(change)) {
          if (kind === 'edit' && !after) deleted.add(writer + id);
          for (const field of ['x', 'y']) {
            const [lost, put] = [before?.[field], after?.[field]];
            if (!writtenAt.has(put)) writtenAt.set(put, seq);
            if (kind !== 'undo' || !lost || lost === 'start' || (!after && deleted.has(writer + id)))
              continue;
            // Another's value may go only by a redo of an edit that came after it.
            expect(
              lost.startsWith(`${writer}v`) || writtenAt.get(lost) < writtenAt.get(put),
              `${writer} took ${lost}`,
            ).toBe(true);
            checked++;
          }
        }
      }
    }),
    { seed: 22, numRuns: 250 },
  );
  expect(checked).toBeGreaterThan(100);
});

test('an undo takes back its own fields, and leaves one that another has changed, even to the same value', () => {
  const room = new Room(START);
  const [ann, ben] = joined(room, 'ann', 'ben');
  ann.edit({ a: [{}, { x: 1, y: 1 }] });
  settle([ann, ben]);
  ben.edit({ a: [{}, { x: 2 }] });
  ben.edit({ a: [{}, { x: 1 }] });
  settle([ben]);
  ann.travel('undo');
  settle([ann, ben]);
  expect(ben.doc.get('a')).toEqual({ name: 'card', x: 1 });
  expect(ann.remote).toEqual([{ a: [{ x: 'start' }, { x: 2 }] }, { a: [{ x: 2 }, { x: 1 }] }]);
});

test('frames that disagree about a result do not keep correcting each other', () => {
  const room = new Room(START);
  const writers = joined(room, 'ann', 'ben');
  const react = (writer) => {
    if (writer.doc.get('b').correct !== writer.id)
      writer.edit({ b: [{}, { correct: writer.id }] }, { derived: true, unrecorded: true });
  };
  for (const writer of writers) writer.edit({ a: [{}, { x: 1 }] });
  expect(settle(writers, react)).toBeLessThan(30);
  writers[1].edit({ a: [{}, { x: 2 }] });
  expect(settle(writers, react)).toBeLessThan(30);
  const { correct } = room.doc.get('b');
  writers[0].edit({ a: [{}, { x: 3 }] });
  settle(writers, react);
  expect(room.doc.get('b').correct).toBe(correct);
  expect(writers.map(({ doc }) => doc.get('b').correct)).toEqual(['ann', 'ben']);
});

test('a result that follows only from two edits together is stored', () => {
  const room = new Room({ tiles: { ...START.tiles, b: { name: 'card', correct: false } } });
  const writers = joined(room, 'ann', 'ben');
  const react = (writer) => {
    const { x, y } = writer.doc.get('a');
    if (x + y === 7 && !writer.doc.get('b').correct)
      writer.edit({ b: [{}, { correct: true }] }, { derived: true, unrecorded: true });
  };
  writers[0].edit({ a: [{}, { x: 3 }] });
  writers[1].edit({ a: [{}, { y: 4 }] });
  settle(writers, react);
  expect(room.doc.get('b').correct).toBe(true);
});

test('what the host did before joining is added, and overwrites nothing', () => {
  const room = new Room({ ...START, options: { grid: 'tri-dots' } });
  const before = (authority) =>
    authority.edit({ c: [undefined, { name: 'card' }], $options: [{}, { noLabels: true }] });
  const writer = new Writer(room, 'ann', { before });
  writer.connect();
  settle([writer]);
  expect([[...room.doc.items.keys()], room.doc.options]).toEqual([
    ['a', 'b', 'text', 'c'],
    { grid: 'tri-dots', noLabels: true },
  ]);
});

test('a viewer sends nothing, and leaves an editor’s kept changes alone', () => {
  const room = new Room(START);
  const [editor] = joined(room, 'ann');
  editor.disconnect();
  editor.edit({ a: [{}, { x: 1 }] });
  const before = (authority) => authority.edit({ c: [undefined, { name: 'card' }] });
  const viewer = new Writer(room, 'ben', { role: 'view', kept: editor.kept, before });
  viewer.connect();
  settle([viewer]);
  expect(() => viewer.edit({ a: [{}, undefined] })).toThrow('only view');
  expect([room.seq, editor.kept.size, viewer.errors.map(({ code }) => code)]).toEqual([0, 1, ['read-only']]);
  expect(contentOf(viewer.doc)).toEqual(contentOf(room.doc));
});

test('a change that no longer fits is taken back with its reason, and later ones go through', () => {
  const room = new Room(START);
  const [ann, ben] = joined(room, 'ann', 'ben');
  const large = { name: 'image', href: 'x'.repeat(6_000_000) };
  ann.edit({ first: [undefined, large] });
  ben.edit({ second: [undefined, large] });
  ben.edit({ a: [{}, { x: 1 }] });
  settle([ann, ben]);
  expect(ben.errors.map(({ message }) => message)).toEqual([expect.stringContaining('limit of 10 MB')]);
  expect([ben.doc.items.has('second'), ann.doc.get('a').x, ben.client.isSaved]).toEqual([false, 1, true]);
});
