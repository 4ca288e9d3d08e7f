// The SDK's authority and the widget's model, joined by two queues that deliver whenever the test says.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDocument } from '../../core/document/read.ts';
import { writeDocument } from '../../core/document/write.ts';
import { Edit } from '../../core/engine/edit.ts';
import { describe } from '../../core/marking/describe.ts';
import { Authority } from '../../core/protocol/authority.ts';
import { readSnapshot } from '../../core/protocol/snapshot.ts';
import { messagesToHost, messagesToWidget } from '../../core/protocol/validate.ts';
import { Model } from '../../widget/state/model.ts';
import { locale, sceneFrom } from '../support/scene.ts';

const card = (value) => ({ name: 'number-card', value, x: 30 * value });
const DOCUMENTS = [
  {
    tiles: { a: card(1), b: card(2), c: { name: 'unheard-of', kept: [1] } },
    strokes: { s: { points: 'M0 0L9 9' } },
  },
  {
    options: { grid: 'tri-dots' },
    tiles: { b: card(3), g: { name: 'group', children: 'b,d' }, d: card(4), e: { name: 'bucket' } },
  },
];

class Rig {
  authority = new Authority({ changed() {}, selected() {}, viewed() {} });
  added = 0;

  constructor() {
    this.load(0);
    this.reload();
  }

  load(index) {
    this.authority.load(readDocument(DOCUMENTS[index]));
    this.start = writeDocument(this.authority.doc);
  }

  /** All that was on its way is lost with the frame. */
  reload() {
    this.toFrame = [];
    this.toHost = [];
    this.seq = 0;
    this.model = new Model({ locale }, (message) =>
      this.toHost.push(structuredClone({ ...message, seq: this.seq })),
    );
    this.authority.connect((message) => this.toFrame.push(structuredClone(message)));
    this.deliverToFrame(1);
  }

  deliverToFrame(count) {
    for (const message of messagesToWidget(this.toFrame.splice(0, count))) {
      this.seq = message.seq;
      if (message.type === 'load') this.model.load(readSnapshot(message.snapshot));
      if (message.type === 'change') this.model.confirm(message.change, message.places, message.ack);
      if (message.type === 'select') this.model.adoptSelection(message.ids);
    }
  }

  deliverToHost(count) {
    for (const message of messagesToHost(this.toHost.splice(0, count))) this.authority.receive(message);
  }

  drain() {
    while (this.toFrame.length || this.toHost.length) {
      this.deliverToHost(Infinity);
      this.deliverToFrame(Infinity);
    }
  }

  /** One edit of the scene, as either side might make it. */
  editOf(scene, { kind, index, value }) {
    const edit = new Edit(scene);
    const ids = [...scene.doc.items.keys()].sort();
    const id = ids[index % ids.length];
    if (kind === 'add' || !id) edit.add(card(value), { id: `new${this.added++}` });
    else if (kind === 'remove') edit.remove(id);
    else if (kind === 'options') edit.update('$options', { canvasX: value ? 100 * value : undefined });
    else edit.update(id, { [kind]: value || undefined });
    return edit;
  }
}

const edit = fc.record({
  kind: fc.constantFrom('add', 'remove', 'options', 'x', 'x', 'value'),
  index: fc.nat(9),
  value: fc.nat(4),
});
const named = (name, argument, run) =>
  argument.map((value) =>
    Object.assign((rig) => run(rig, value), { toString: () => `${name} ${JSON.stringify(value)}` }),
  );
const nothing = fc.constant(null);

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: named('host edits', edit, (rig, what) =>
      rig.authority.edit(rig.editOf(sceneFrom(writeDocument(rig.authority.doc)), what).change()),
    ),
  },
  {
    weight: 5,
    arbitrary: named('user edits', edit, (rig, what) => rig.model.extend(rig.editOf(rig.model.scene, what))),
  },
  { weight: 4, arbitrary: named('user lets go', nothing, (rig) => rig.model.commit()) },
  { weight: 1, arbitrary: named('user cancels', nothing, (rig) => rig.model.cancel()) },
  {
    weight: 3,
    arbitrary: named('travel', fc.constantFrom('undo', 'undo', 'redo'), (rig, way) =>
      rig.authority.undoOrRedo(way),
    ),
  },
  {
    weight: 1,
    arbitrary: named('host selects', fc.subarray(['a', 'b', 'new0']), (rig, ids) =>
      rig.authority.select(ids),
    ),
  },
  {
    weight: 1,
    arbitrary: named('user selects', fc.subarray(['a', 'b', 'new0']), (rig, ids) => rig.model.select(ids)),
  },
  { weight: 1, arbitrary: named('unSerialize', fc.nat(1), (rig, index) => rig.load(index)) },
  { weight: 1, arbitrary: named('reload', nothing, (rig) => rig.reload()) },
  { weight: 4, arbitrary: named('to frame', fc.nat(3), (rig, count) => rig.deliverToFrame(count)) },
  { weight: 4, arbitrary: named('to host', fc.nat(3), (rig, count) => rig.deliverToHost(count)) },
);

function expectAgreement({ authority, model }) {
  const truth = writeDocument(authority.doc);
  const shown = writeDocument(model.scene.doc);
  expect(shown).toEqual(truth);
  expect(Object.keys(shown.tiles)).toEqual(Object.keys(truth.tiles));
  expect(model.selection.value).toEqual(authority.selection);
  // The scene that has followed every change is the one that a fresh look gives.
  expect(describe(model.scene).tiles).toEqual(describe(sceneFrom(truth)).tiles);
}

test('host and frame converge under any delay, and undoing everything restores the start', async () => {
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const rig = new Rig();
      for (const run of steps) run(rig);
      rig.model.commit();
      rig.drain();
      expectAgreement(rig);

      while (rig.authority.history.can('undo')) rig.authority.undoOrRedo('undo');
      rig.drain();
      expectAgreement(rig);
      const end = writeDocument(rig.authority.doc);
      expect(end).toEqual(rig.start);
      expect(Object.keys(end.tiles)).toEqual(Object.keys(rig.start.tiles));
    }),
    { numRuns: 600 },
  );
});

test('a malformed message is dropped, and the rest of its batch kept', async () => {
  const good = { type: 'select', ids: ['a'], seq: 1 };
  await fc.assert(
    fc.property(
      fc.constantFrom('change', 'select', 'viewport', 'travel'),
      fc.oneof(fc.integer(), fc.constant(null), fc.constant({ a: 1 })),
      (type, junk) => {
        const bad = { type, seq: 1, id: 1, change: junk, ids: junk, viewport: junk, direction: junk };
        expect(messagesToHost([bad, junk, good])).toEqual([good]);
      },
    ),
  );
});
