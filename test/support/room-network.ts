// Several writers and one room, joined by a network that the test controls message by message.
import { DatabaseSync } from 'node:sqlite';
import { PolypadError } from '../../core/base/error.ts';
import { readDocument } from '../../core/document/read.ts';
import { Authority } from '../../core/protocol/authority.ts';
import { Replica } from '../../core/protocol/replica.ts';
import { entryFor } from '../../core/protocol/room/accept.ts';
import { RoomClient } from '../../core/protocol/room/client.ts';
import { readSnapshot } from '../../core/protocol/snapshot.ts';
import { contentsOf } from '../../worker/rooms/contents.ts';
import { readMessage } from '../../worker/rooms/read-message.ts';
import { SqlStore } from '../../worker/rooms/store.ts';
import { catchUp, documentIn } from '../../worker/rooms/views.ts';

/** The part of a Durable Object's storage that a room uses, on Node's own SQLite. */
function sqliteStorage() {
  const database = new DatabaseSync(':memory:');
  function exec(query, ...values) {
    if (query.includes(';')) return database.exec(query);
    const statement = database.prepare(query);
    if (!query.startsWith('SELECT')) return { rowsWritten: statement.run(...values).changes };
    const rows = statement.all(...values);
    return Object.assign(rows, { toArray: () => rows, one: () => rows[0] });
  }
  return { sql: { exec }, transactionSync: (work) => work() };
}

/** The service's own store. A writer that is more than `maxCatchUp` entries behind gets a snapshot. */
export class Room {
  storage = sqliteStorage();
  sockets = new Set();

  constructor(data, maxCatchUp = Infinity) {
    this.store = SqlStore.create(
      this.storage,
      {},
      contentsOf(readDocument(data).doc),
      Number.MAX_SAFE_INTEGER,
    );
    this.maxCatchUp = maxCatchUp;
  }

  get seq() {
    return this.store.seq;
  }

  get doc() {
    return readDocument(documentIn(this.store)).doc;
  }

  get log() {
    return [...this.store.entriesAfter(0)];
  }

  /** Loses all that is in memory. The sockets stay, as they do in hibernation. */
  evict() {
    this.store = SqlStore.open(this.storage);
  }

  receive(socket, text) {
    const { store } = this;
    const message = JSON.parse(text);
    const send = (to, answer) => to.down.push(JSON.stringify({ ...answer, seq: store.seq }));
    if (message.type === 'hello') {
      const { since, writers } = message;
      this.sockets.add(Object.assign(socket, { writers }));
      send(socket, {
        type: 'welcome',
        role: socket.role,
        stored: writers.map((writer) => ({ writer, number: store.lastNumber(writer) })),
        ...catchUp(store, store.seq - since <= this.maxCatchUp ? since : undefined, writers),
      });
      return;
    }
    // This throws for a message that the service would take as malformed.
    const { submissions } = readMessage(text);
    const { entries, receipts } = store.submit({ submissions, name: '', check() {} });
    for (const other of this.sockets) {
      const seen = entries.map((entry) => entryFor(entry, other.writers));
      send(other, { type: 'changes', entries: seen, receipts: other === socket ? receipts : [] });
    }
  }
}

/** One visit of a pad. `frame` is the copy that its frame would show, and `kept` is its browser's storage. */
export class Writer {
  socket;
  remote = [];
  errors = [];
  overtaken = 0;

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
      overtaken: () => this.overtaken++,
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

  /** Makes a change as the frame does. */
  act(change) {
    this.edit(change, { ack: 0 });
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
