import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined, Room, settle } from '../support/room-network.ts';

const card = (value) => ({ name: 'number-card', value });
const totalOf = (doc) => [...doc.items.values()].reduce((sum, { value }) => sum + value, 0);

/** A split or a merge either keeps one of its tiles, as a deck does, or replaces them all. */
const MOVES = {
  split: ([id, tile], _, fresh) => ({
    [id]: [tile, undefined],
    [`${fresh}a`]: [undefined, card(tile.value / 2)],
    [`${fresh}b`]: [undefined, card(tile.value / 2)],
  }),
  draw: ([id, { value }], _, fresh) => ({
    [id]: [{ value }, { value: value / 2 }],
    [fresh]: [undefined, card(value / 2)],
  }),
  absorb: ([id, { value }], [other, tile]) => ({
    [id]: [{ value }, { value: value + tile.value }],
    [other]: [tile, undefined],
  }),
  merge: ([id, first], [other, second], fresh) => ({
    [id]: [first, undefined],
    [other]: [second, undefined],
    [fresh]: [undefined, card(first.value + second.value)],
  }),
  move: ([id, { x }], _, fresh) => ({ [id]: [{ x }, { x: fresh }] }),
};

test('splitting, merging and undoing at the same time never changes the total on any pad', async () => {
  const kinds = [
    ...Object.keys(MOVES),
    'undo',
    'undo',
    'redo',
    'up',
    'up',
    'down',
    'down',
    'disconnect',
    'connect',
  ];
  const scripts = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(2), fc.nat(20)), {
    minLength: 20,
    maxLength: 80,
    size: 'max',
  });
  await fc.assert(
    fc.property(scripts, (script) => {
      const room = new Room({ tiles: { a: card(200), b: card(30), c: card(5) } });
      const writers = joined(room, 'ann', 'ben', 'cy');
      for (const [step, [kind, who, pick]] of script.entries()) {
        const writer = writers[who];
        const tiles = writer.doc.entries();
        const [first, second] = [0, 1].map((offset) => tiles[(pick + offset) % tiles.length]);
        if (kind === 'undo' || kind === 'redo') writer.travel(kind);
        else if (kind === 'up' || kind === 'down') writer.deliver(kind);
        else if (!MOVES[kind]) writer[kind]();
        else if (first !== second || !/merge|absorb/.test(kind))
          writer.act(MOVES[kind](first, second, `t${step}`));
        expect(totalOf(writer.doc)).toBe(235);
      }
      for (const writer of writers) writer.connect();
      settle(writers);
      expect(totalOf(room.doc)).toBe(235);
      for (const { doc } of writers) expect(doc.entries()).toEqual(room.doc.entries());
    }),
    { seed: 22, numRuns: 200 },
  );
});

test('the second of two runs of trials is taken back and reported, and a move does not stop a split', () => {
  const counts = (count) =>
    JSON.stringify([
      ['Outcome', 'Frequency'],
      [6, count],
    ]);
  const room = new Room({
    tiles: { a: card(4), t: { name: 'table', aggregation: 'cumulative', data: counts(0) } },
  });
  const [ann, ben] = joined(room, 'ann', 'ben');
  ann.act({ t: [{ data: counts(0) }, { data: counts(2) }] });
  ben.act({ t: [{ data: counts(0) }, { data: counts(1) }] });
  ann.act({ a: [{}, { x: 9 }] });
  settle([ann]);
  ben.act(MOVES.split(['a', card(4)], undefined, 'part'));
  settle([ann, ben]);
  expect([ben.doc.get('t').data, ann.overtaken, ben.overtaken]).toEqual([counts(2), 0, 1]);
  expect([...ann.doc.items.keys()]).toEqual(['t', 'parta', 'partb']);
});
