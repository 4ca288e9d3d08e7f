// The Durable Object of one room. It sets no timer, so it hibernates whenever its pads are quiet.
import { DurableObject } from 'cloudflare:workers';
import type { Outcome } from '../../core/protocol/room/accept.ts';
import { CLOSE, type Role, type Submission } from '../../core/protocol/room/messages.ts';
import type { Env } from '../env.ts';
import { randomHex, sha256 } from '../hash.ts';
import { logFailure } from '../log.ts';
import type { Contents } from './contents.ts';
import { Fault } from './fault.ts';
import { ledgerOf } from './objects.ts';
import { type Hello, readHello, readMessage } from './read-message.ts';
import { checkBatch, checkUpdate } from './rights.ts';
import type { RoomSettings } from './schema.ts';
import { type Connection, type Member, Sockets } from './sockets.ts';
import { type Batch, NeedsAllowance, SqlStore } from './store.ts';
import { catchUp, documentIn, historyIn, titleIn } from './views.ts';

const DAY_MS = 86_400_000;
const NORMAL_CLOSE = 1000;

/** Why a room cannot be used. A `newer` one was stored by a later release, and is left as it is. */
export type Absence = 'missing' | 'newer';

export const ABSENCES: Record<Absence, { code: number; reason: string }> = {
  missing: { code: CLOSE.erased, reason: 'This room does not exist, or has been erased.' },
  newer: { code: CLOSE.busy, reason: 'This room was stored by a newer release than the service is running.' },
};

/** Times are in ISO 8601. */
export interface RoomSummary {
  id: string;
  title: string;
  seq: number;
  documentBytes: number;
  /** This includes the history. */
  bytes: number;
  created: string;
  updated: string;
  expires: string;
}

export type RoomAccess = RoomSummary & { role: Role };

const expiryOf = ({ state }: SqlStore): number => Math.ceil(state.updated + state.keepDays * DAY_MS);
const isoTime = (time: number): string => new Date(time).toISOString();

/** Hashes are compared, so the time that it takes says nothing about a token. */
function roleOf({ state }: SqlStore, hash: string): Role | undefined {
  return (Object.keys(state.hashes) as Role[]).find((role) => state.hashes[role] === hash);
}

function summaryOf(store: SqlStore): RoomSummary {
  const { id, seq, size, bytes, created, updated } = store.state;
  return {
    id,
    title: titleIn(store),
    seq,
    documentBytes: size.bytes,
    bytes,
    created: isoTime(created),
    updated: isoTime(updated),
    expires: isoTime(expiryOf(store)),
  };
}

/** Only the Worker can call these methods, and it checks the caller's rights first. A socket is checked here. */
export class Room extends DurableObject<Env> {
  readonly #sockets = new Sockets(this.ctx);
  #store = SqlStore.open(this.ctx.storage);

  async create(settings: RoomSettings, contents: Contents, allowance: number): Promise<void> {
    if (this.#store !== 'missing') throw new Error('The room exists already.');
    this.#store = SqlStore.create(this.ctx.storage, settings, contents, allowance);
    await this.ctx.storage.setAlarm(expiryOf(this.#store));
  }

  access(tokenHash: string): RoomAccess | Absence | 'refused' {
    return this.#read((store) => {
      const role = roleOf(store, tokenHash);
      return role ? { ...summaryOf(store), role } : 'refused';
    });
  }

  summary(): RoomSummary | Absence {
    return this.#read(summaryOf);
  }

  document(): { json: string; updated: string } | Absence {
    return this.#read((store) => ({ json: documentIn(store), updated: isoTime(store.state.updated) }));
  }

  history(after: number, limit: number): { json: string } | Absence {
    return this.#read((store) => ({ json: historyIn(store, after, limit) }));
  }

  async erase(): Promise<Absence | undefined> {
    const store = this.#store;
    if (typeof store === 'string') return store;
    await this.ctx.blockConcurrencyWhile(async () => {
      await this.ctx.storage.deleteAll();
      this.#store = 'missing';
      this.#sockets.closeAll(CLOSE.erased, 'This room has been erased.');
    });
    await ledgerOf(this.env, store.state.keyId).remove(store.state.id);
    return undefined;
  }

  /** A change does not move the alarm, which would cost a write. The alarm moves itself if it comes too early. */
  override async alarm(): Promise<void> {
    const store = this.#store;
    if (store === 'missing') return;
    const due = store === 'newer' ? Date.now() + DAY_MS : expiryOf(store);
    if (due > Date.now()) await this.ctx.storage.setAlarm(due);
    else await this.erase();
  }

  /** Opens a socket. Any other answer has the absence as its text. */
  override fetch(): Response {
    return typeof this.#store === 'string'
      ? new Response(this.#store, { status: 404 })
      : new Response(null, { status: 101, webSocket: this.#sockets.open() });
  }

  override async webSocketMessage(socket: WebSocket, data: string | ArrayBuffer): Promise<void> {
    const connection = this.#sockets.get(socket);
    if (!connection) return;
    try {
      connection.heard = Date.now();
      if (connection.member) await this.#receive(connection, connection.member, data);
      else {
        const hello = readHello(data);
        this.#greet(connection, hello, await this.#alone(() => sha256(hello.token)));
      }
    } catch (error) {
      if (!(error instanceof Fault)) logFailure('room', error);
      const { code, message } =
        error instanceof Fault ? error : new Fault(CLOSE.busy, 'The room failed on this message.');
      this.#sockets.close(socket, code, message);
    }
  }

  override webSocketClose(socket: WebSocket): void {
    this.#sockets.close(socket, NORMAL_CLOSE, '');
  }

  override webSocketError(socket: WebSocket): void {
    this.#sockets.close(socket, CLOSE.busy, 'The connection has failed.');
  }

  #read<T>(read: (store: SqlStore) => T): T | Absence {
    return typeof this.#store === 'string' ? this.#store : read(this.#store);
  }

  #requireStore(): SqlStore {
    if (typeof this.#store !== 'string') return this.#store;
    const { code, reason } = ABSENCES[this.#store];
    throw new Fault(code, reason);
  }

  /** Holds back other messages meanwhile, which keeps their order. An error inside would reset the whole object. */
  async #alone<T>(work: () => Promise<T>): Promise<T> {
    const [result] = await this.ctx.blockConcurrencyWhile(() => Promise.allSettled([work()]));
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  }

  #greet(connection: Connection, { name, since, writers }: Hello, tokenHash: string): void {
    const store = this.#requireStore();
    const role = roleOf(store, tokenHash);
    if (!role) throw new Fault(CLOSE.token, 'This token does not open this room.');
    const id = randomHex(12);
    this.#sockets.join(connection, { id, name, role, writers }, () => ({
      type: 'welcome',
      you: id,
      role,
      seq: store.seq,
      stored: writers.map((writer) => ({ writer, number: store.lastNumber(writer) })),
      ...catchUp(store, since, writers),
    }));
  }

  async #receive({ socket, meter }: Connection, member: Member, data: string | ArrayBuffer): Promise<void> {
    if (typeof data === 'string') meter.count('characters', data.length);
    const message = readMessage(data);
    meter.count(message.type);
    if (message.type === 'presence')
      this.#sockets.broadcast({ type: 'presence', id: member.id, state: message.state }, socket);
    else await this.#submit(socket, member, message.submissions);
  }

  async #submit(socket: WebSocket, member: Member, submissions: Submission[]): Promise<void> {
    checkBatch(member, submissions);
    const batch: Batch = {
      submissions,
      name: member.name,
      isQuotaSpent: false,
      check: (update) => checkUpdate(member, update),
    };
    let outcome: Outcome | undefined;
    while (!outcome) {
      const store = this.#requireStore();
      try {
        outcome = store.submit(batch);
        this.#sockets.publish(socket, store.seq, outcome);
      } catch (error) {
        if (!(error instanceof NeedsAllowance)) throw error;
        const { id, keyId } = store.state;
        const allowance = await this.#alone(async () => ledgerOf(this.env, keyId).grow(id, error.bytes));
        if (allowance) this.#requireStore().setAllowance(allowance);
        else batch.isQuotaSpent = true;
      }
    }
    if (outcome.hasGap) throw new Fault(CLOSE.gap, 'A change came before the one that it follows.');
  }
}
