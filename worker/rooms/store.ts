// A room in SQLite. A change reads and writes only the rows of the items that it names.
import { type Fields, utf8Length } from '../../core/base/json.ts';
import { pastLimit } from '../../core/base/limits.ts';
import { OPTIONS } from '../../core/document/change.ts';
import { isStrokeData, type Place } from '../../core/document/doc.ts';
import type { Size } from '../../core/document/limits.ts';
import {
  accept,
  type Outcome,
  type RoomStore,
  type StoredEntry,
  type Update,
} from '../../core/protocol/room/accept.ts';
import { CLOSE, fromJson, type Submission } from '../../core/protocol/room/messages.ts';
import { bytesOfRow, type Contents, checkId, type ItemRow } from './contents.ts';
import { Fault } from './fault.ts';
import { joined, partsOf } from './parts.ts';
import {
  type LoggedEntry,
  OPTIONS_KEY,
  ROW_BYTES,
  type RoomSettings,
  type RoomState,
  STORED_VERSION,
  TABLES,
} from './schema.ts';

/** An undo is compared with every change that its writer had not seen. This bounds that work for one batch. */
const MAX_COMPARED_CHARS = 100_000_000;
/** Even a refused change needs a row for its writer, so such rows may pass the allowance by this much. */
const MAX_OVERDRAFT_BYTES = 64 * 1024;

export type StoredItem = { key: string; part: number; rank: number; stroke: number; json: string };
type LogRow = { part: number; json: string };

export interface Batch {
  submissions: readonly Submission[];
  /** The writer's name, for the history. */
  name: string;
  /** Whether the key's quota is used up, so that a change which passes the allowance is refused. */
  isQuotaSpent: boolean;
  /** Throws a `PolypadError` to refuse a change. */
  check(update: Update): void;
}

/** Undoes a batch that needs a larger allowance. */
export class NeedsAllowance extends Error {
  readonly bytes: number;

  constructor(bytes: number) {
    super('The room needs a larger allowance.');
    this.bytes = bytes;
  }
}

const keyOf = (id: string): string => (id === OPTIONS ? OPTIONS_KEY : JSON.stringify(id));

export class SqlStore implements RoomStore {
  readonly #storage: DurableObjectStorage;
  readonly #sql: SqlStorage;
  #state: RoomState;
  #batch: Batch | undefined;
  #comparedChars = 0;

  private constructor(storage: DurableObjectStorage, state: RoomState) {
    this.#storage = storage;
    this.#sql = storage.sql;
    this.#state = state;
  }

  /** This only reads, so asking for a room that does not exist stores nothing. */
  static open(storage: DurableObjectStorage): SqlStore | 'missing' | 'newer' {
    const { sql } = storage;
    if (!sql.exec("SELECT 1 FROM sqlite_master WHERE name = 'room'").toArray().length) return 'missing';
    if (sql.exec<{ version: number }>('SELECT version FROM room').one().version > STORED_VERSION)
      return 'newer';
    return new SqlStore(storage, JSON.parse(sql.exec<LogRow>('SELECT json FROM room').one().json));
  }

  static create(
    storage: DurableObjectStorage,
    settings: RoomSettings,
    { rows, size, bytes }: Contents,
    allowance: number,
  ): SqlStore {
    const now = Date.now();
    const nextRank = rows.reduce((next, row) => Math.max(next, (row[2] ?? -1) + 1), 0);
    const state = { ...settings, created: now, updated: now, seq: 0, size, nextRank, bytes, allowance };
    const store = new SqlStore(storage, state);
    storage.transactionSync(() => {
      storage.sql.exec(TABLES);
      storage.sql.exec('INSERT INTO room VALUES (?, ?)', STORED_VERSION, JSON.stringify(state));
      for (const row of rows) store.#writeItem(row);
    });
    return store;
  }

  get state(): Readonly<RoomState> {
    return this.#state;
  }

  get seq(): number {
    return this.#state.seq;
  }

  get size(): Size {
    return this.#state.size;
  }

  /** Stores a batch in one transaction. The runtime holds back every message until that is durable. */
  submit(batch: Batch): Outcome {
    const before = this.#state;
    this.#batch = batch;
    this.#comparedChars = 0;
    try {
      return this.#storage.transactionSync(() => {
        const outcome = accept(batch.submissions, this);
        if (this.#state !== before) this.#saveState();
        return outcome;
      });
    } catch (error) {
      this.#state = before;
      throw error;
    } finally {
      this.#batch = undefined;
    }
  }

  setAllowance(allowance: number): void {
    this.#state = { ...this.#state, allowance };
    this.#saveState();
  }

  item(id: string): Fields | undefined {
    const json = this.text(keyOf(id));
    return json ? JSON.parse(json) : undefined;
  }

  /** Returns the JSON under a key of `items`. It is empty if there is none. */
  text(key: string): string {
    return this.#rowOf(key)?.json ?? '';
  }

  /** Returns the tiles and strokes in document order. */
  allItems(): StoredItem[] {
    const rows = this.#sql.exec<StoredItem>(
      "SELECT * FROM items WHERE rank IS NOT NULL AND json != '' ORDER BY key, part",
    );
    return [...joined(rows)].sort((a, b) => a.rank - b.rank);
  }

  isStroke(id: string): boolean | undefined {
    const [row] = this.#sql
      .exec<{ stroke: number }>('SELECT stroke FROM items WHERE key = ? AND part = 0', keyOf(id))
      .toArray();
    return row && !!row.stroke;
  }

  lastNumber(writer: string): number {
    const [row] = this.#sql
      .exec<{ number: number }>('SELECT number FROM writers WHERE id = ?', writer)
      .toArray();
    return row?.number ?? 0;
  }

  /** Gives each later entry with the length of its JSON. */
  *logAfter(seq: number): Generator<[entry: LoggedEntry, chars: number]> {
    const rows = this.#sql.exec<LogRow>('SELECT part, json FROM log WHERE seq > ? ORDER BY seq, part', seq);
    for (const { json } of joined(rows)) yield [JSON.parse(json), json.length];
  }

  *entriesAfter(seq: number): Generator<StoredEntry> {
    for (const [entry, chars] of this.logAfter(seq)) {
      this.#comparedChars += chars;
      if (this.#comparedChars > MAX_COMPARED_CHARS)
        throw pastLimit('The room has changed too much since this undo was made.');
      yield { ...entry, change: fromJson(entry.change) };
    }
  }

  append(update: Update): StoredEntry {
    const { submission, change, items, size } = update;
    this.#batch?.check(update);
    let { nextRank, bytes } = this.#state;
    const places: Place[] = [];
    const writes: { row: ItemRow; isSplit: boolean }[] = [];
    for (const [id, item] of items) {
      const key = keyOf(id);
      const old = this.#rowOf(key);
      if (!old) checkId(id);
      const json = item ? JSON.stringify(item) : '';
      const rank = old ? old.rank : nextRank++;
      const stroke = old ? !!old.stroke : !!item && isStrokeData(item);
      if (item && !old?.json) places.push([id, rank, stroke]);
      bytes += bytesOfRow(key, json) - (old ? bytesOfRow(key, old.json) : 0);
      writes.push({ row: [key, json, rank, stroke], isSplit: partsOf(old?.json ?? '').length > 1 });
    }
    const seq = this.seq + 1;
    const { kind, writer, number } = submission;
    const entry: StoredEntry = { seq, kind, change, places, own: [writer, number] };
    const logged: LoggedEntry = { ...entry, time: Date.now(), name: this.#batch?.name ?? '' };
    const json = JSON.stringify(logged);
    bytes += ROW_BYTES + utf8Length(json);
    this.#checkAllowance(bytes);

    for (const { row, isSplit } of writes) {
      if (isSplit) this.#sql.exec('DELETE FROM items WHERE key = ?', row[0]);
      this.#writeItem(row);
    }
    for (const [part, text] of partsOf(json).entries())
      this.#sql.exec('INSERT INTO log VALUES (?, ?, ?)', seq, part, text);
    this.#state = { ...this.#state, seq, size: { ...size }, nextRank, bytes, updated: logged.time };
    this.skip(submission);
    return entry;
  }

  skip({ writer, number }: Submission): void {
    const { rowsWritten } = this.#sql.exec('UPDATE writers SET number = ? WHERE id = ?', number, writer);
    if (rowsWritten) return;
    this.#sql.exec('INSERT INTO writers VALUES (?, ?)', writer, number);
    const bytes = this.#state.bytes + bytesOfRow(writer, '');
    this.#state = { ...this.#state, bytes };
    if (bytes <= this.#state.allowance + MAX_OVERDRAFT_BYTES) return;
    if (!this.#batch?.isQuotaSpent) throw new NeedsAllowance(bytes);
    throw new Fault(CLOSE.busy, 'The storage quota of this room’s API key is used up.');
  }

  #checkAllowance(bytes: number): void {
    if (bytes <= this.#state.allowance) return;
    if (!this.#batch?.isQuotaSpent) throw new NeedsAllowance(bytes);
    throw pastLimit('The change was not saved, because the storage quota of this room’s API key is used up.');
  }

  #rowOf(key: string): StoredItem | undefined {
    const [row] = joined(
      this.#sql.exec<StoredItem>('SELECT * FROM items WHERE key = ? ORDER BY part', key).toArray(),
    );
    return row;
  }

  #writeItem([key, json, rank, stroke]: ItemRow): void {
    for (const [part, text] of (json ? partsOf(json) : ['']).entries())
      this.#sql.exec('REPLACE INTO items VALUES (?, ?, ?, ?, ?)', key, part, rank, Number(stroke), text);
  }

  #saveState(): void {
    this.#sql.exec('UPDATE room SET json = ?', JSON.stringify(this.#state));
  }
}
