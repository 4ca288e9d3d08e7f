// Several writers and one room, joined by a network that the test controls message by message.
import { PolypadError } from '../../core/base/error.ts';
import { readDocument } from '../../core/document/read.ts';
import { Authority } from '../../core/protocol/authority.ts';
import { Replica } from '../../core/protocol/replica.ts';
import { accept, entryFor } from '../../core/protocol/room/accept.ts';
import { RoomClient } from '../../core/protocol/room/client.ts';
import { fromJson } from '../../core/protocol/room/messages.ts';
import { readSnapshot, writeSnapshot } from '../../core/protocol/snapshot.ts';

/** A room in memory. A writer that is more than `maxCatchUp` entries behind gets a snapshot. */
export class Room {
  log = [];
  numbers = new Map();
  sockets = new Set();

  constructor(data, maxCatchUp = Infinity) {
    this.doc = readDocument(data).doc;
    this.maxCatchUp = maxCatchUp;
  }

  get seq() {
    return this.log.length;
  }
  get size() {
    return this.doc.size;
  }
  item = (id) => this.doc.get(id);
  isStroke = (id) => this.doc.slots.get(id)?.stroke;
  lastNumber = (writer) => this.numbers.get(writer) ?? 0;
  entriesAfter = (seq) => this.log.slice(seq);
  skip = ({ writer, number }) => this.numbers.set(writer, number);

  append({ submission, change }) {
    this.doc.apply(change);
    this.skip(submission);
    const places = Object.keys(change).flatMap((id) => (change[id][0] ? [] : [this.doc.placeOf(id)]));
    const { kind, writer, number } = submission;
    this.log.push({ seq: this.seq + 1, kind, change, places, own: [writer, number] });
    return this.log.at(-1);
  }

  receive(socket, text) {
    const message = JSON.parse(text);
    const send = (to, answer) => to.down.push(JSON.stringify(answer));
    if (message.type === 'hello') {
      const { since, writers } = message;
      const catchesUp = since !== undefined && this.seq - since <= this.maxCatchUp;
      this.sockets.add(Object.assign(socket, { writers }));
      send(socket, {
        type: 'welcome',
        role: socket.role,
        seq: this.seq,
        stored: writers.map((writer) => ({ writer, number: this.lastNumber(writer) })),
        entries: catchesUp ? this.entriesAfter(since).map((entry) => entryFor(entry, writers)) : [],
        snapshot: catchesUp ? undefined : writeSnapshot(this.doc, []),
      });
      return;
    }
    const submissions = message.submissions.map((given) => ({ ...given, change: fromJson(given.change) }));
    const { entries, receipts } = accept(submissions, this);
    for (const other of this.sockets) {
      const seen = entries.map((entry) => entryFor(entry, other.writers));
      send(other, {
        type: 'changes',
        seq: this.seq,
        entries: seen,
        receipts: other === socket ? receipts : [],
      });
    }
  }
}

/** One visit of a pad. `frame` is the copy that its frame would show, and `kept` is its browser's storage. */
export class Writer {
  socket;
  remote = [];
  errors = [];

  constructor(room, id, { kept = new Map(), role = 'edit', before = () => {} } = {}) {
    Object.assign(this, { room, id, kept, role });
    this.authority = new Authority({ changed() {}, selected() {}, viewed() {} });
    this.authority.connect((message) => {
      if (message.type === 'load') this.frame = new Replica(readSnapshot(message.snapshot).doc);
      else if (message.type === 'change') this.frame.confirm(message.change, message.places, undefined);
    });
    before(this.authority);
    this.client = new RoomClient({
      authority: this.authority,
      writer: id,
      storage: {
        values: () => [...kept.values()],
        set: (key, value) => !!kept.set(key, value),
        delete: (key) => kept.delete(key),
      },
      errorOf: (code, message) => new PolypadError(code, message),
      send: (message) => this.socket?.up.push(JSON.stringify(message)),
      reconnect: () => this.connect(),
      remote: (change) => this.remote.push(change),
      refused: (error) => this.errors.push(error),
      progressed() {},
    });
  }

  get doc() {
    return this.authority.doc;
  }

  edit(change, options) {
    this.authority.edit(change, options);
    this.client.flush();
  }

  travel(direction) {
    this.authority.undoOrRedo(direction);
    this.client.flush();
  }

  disconnect() {
    this.room.sockets.delete(this.socket);
    this.socket = undefined;
    this.client.disconnected();
  }

  connect() {
    this.disconnect();
    this.socket = {
      role: this.role,
      up: [JSON.stringify({ type: 'hello', ...this.client.hello() })],
      down: [],
    };
  }

  /** Delivers the next message in one direction, and returns whether there was one. */
  deliver(direction) {
    const { socket } = this;
    const text = socket?.[direction].shift();
    if (text && direction === 'up') this.room.receive(socket, text);
    else if (text) this.client.receive(JSON.parse(text));
    return !!text;
  }
}

/** Delivers messages until there are none, and returns how many there were. */
export function settle(writers, react = () => {}) {
  let count = 0;
  for (let last = -1; count > last && count < 10_000; ) {
    last = count;
    for (const writer of writers) {
      count += writer.deliver('up') + writer.deliver('down');
      react(writer);
    }
  }
  return count;
}

export function joined(room, ...ids) {
  const writers = ids.map((id) => new Writer(room, id));
  for (const writer of writers) writer.connect();
  settle(writers);
  return writers;
}
