// A pad's room on the host's side. It is a script of its own, which loads only for a pad that has a room.
import type { ErrorCode, PolypadError } from '../../core/base/error.ts';
import { replacement } from '../../core/document/doc.ts';
import type { ParsedDocument } from '../../core/document/read.ts';
import { RoomClient } from '../../core/protocol/room/client.ts';
import {
  CLOSE,
  isFinalClose,
  MAX_NAME_CHARS,
  ROOM_PROTOCOL,
  type User,
} from '../../core/protocol/room/messages.ts';
import type { FromRoomLink, SaveState, ToRoomLink } from '../../core/protocol/room/relay.ts';
import { roomIdOf } from '../../core/protocol/room/token.ts';
import { isFromRoom } from '../../core/protocol/room/validate.ts';
import { type Deferred, deferred } from '../deferred.ts';
import type { Session } from '../session.ts';
import { storageFor } from './storage.ts';

const ERROR_CODES: Record<number, ErrorCode> = {
  [CLOSE.token]: 'room-refused',
  [CLOSE.erased]: 'room-refused',
  [CLOSE.readOnly]: 'read-only',
  [CLOSE.tooLarge]: 'limit-exceeded',
  [CLOSE.outdated]: 'outdated',
};

const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('');

export class RoomSession {
  readonly #session: Session;
  readonly #token: string;
  readonly #roomId: string;
  readonly #client: RoomClient;
  readonly #leaving = new AbortController();
  readonly #joined = deferred();
  /** This script has its own copy of the error class, so errors are made with the one that the host can see. */
  readonly #errorClass: typeof PolypadError;
  #waiting: Deferred[] = [];
  #failure: PolypadError | undefined;
  #isOffline = false;
  #state: SaveState | undefined;
  #isKept = true;
  #you = '';

  constructor(session: Session, errorClass: typeof PolypadError) {
    this.#session = session;
    this.#errorClass = errorClass;
    this.#token = String(session.options.room).trim();
    const roomId = roomIdOf(this.#token);
    if (!roomId) throw new errorClass('room-refused', 'room must be one of a room’s tokens.');
    this.#roomId = roomId;
    this.#client = new RoomClient({
      authority: session.authority,
      writer: randomId(),
      storage: storageFor(roomId),
      errorOf: (code, message) => new errorClass(code, message),
      send: (message) => this.#relay({ type: 'send', message }),
      reconnect: () => this.#relay({ type: 'reconnect' }),
      remote: (change) => session.reporter.emit('remote', change),
      refused: (error) => this.#refused(error),
      overtaken: () => {
        this.#relay({ type: 'overtaken' });
        session.warn('room', 'An action was taken back, because someone else had changed its tiles first.');
      },
      progressed: () => this.#report(),
    });
    const { signal } = this.#leaving;
    addEventListener('pagehide', () => this.#keepTyping(), { signal });
    addEventListener('beforeunload', (event) => this.#askBeforeLeaving(event), { signal });
  }

  /** Resolves once the frame shows the room's document. */
  async shown(): Promise<void> {
    await this.#joined.promise;
    await this.#session.requests.ask({ method: 'settled' });
  }

  /** This is called for each new frame. */
  connect(): void {
    this.#client.disconnected();

    this.#failure = undefined;
    this.#relay({ type: 'open', roomId: this.#roomId });
    this.#relay({ type: 'status', state: this.#state ?? 'saving', isKept: this.#isKept });
  }

  /** This is called when the frame cannot be loaded. Changes are kept until it can. */
  frameFailed(error: PolypadError): void {
    this.#isOffline = true;
    if (error.code === 'room-refused') this.#failure = error;
    this.#client.disconnected();
  }

  receive(relay: FromRoomLink): void {
    if (relay.type === 'opened') {
      const name = String(this.#session.options.userName ?? '').slice(0, MAX_NAME_CHARS);
      const message = {
        type: 'hello',
        protocol: ROOM_PROTOCOL,
        token: this.#token,
        name,
        ...this.#client.hello(),
      } as const;
      this.#relay({ type: 'send', message });
    } else if (relay.type === 'closed') this.#closed(relay.code, String(relay.reason));
    else if (relay.type === 'received' && isFromRoom(relay.message)) {
      const { message } = relay;
      if (message.type === 'users') {
        this.#present(message.users);
        return;
      }
      if (message.type === 'welcome') {
        this.#you = message.you;
        this.#isOffline = false;
      }
      const isFirst = !this.#client.role;
      this.#client.receive(message);
      if (isFirst && this.#client.role) this.#join();
    }
  }

  /** In a room, loading a document is a change like any other, which others see and which can be undone. */
  load({ doc }: ParsedDocument): boolean {
    if (!this.#client.role) return false;
    const { authority } = this.#session;
    const { title } = doc.head;
    const options = title === authority.doc.head.title ? doc.options : { title: title ?? '', ...doc.options };
    authority.edit(replacement(authority.doc, { items: doc.entries(), options }), { byHost: true });
    authority.view();
    return true;
  }

  /** Resolves once every change so far is stored, those that are still in the frame included. */
  async saved(): Promise<void> {
    // A frame that has failed holds no changes.
    await this.#session.requests.ask({ method: 'settled' }).catch(() => {});
    const waiter = deferred();
    this.#waiting.push(waiter);
    this.#client.flush();
    return waiter.promise;
  }

  destroy(): void {
    this.#client.flush();
    this.#leaving.abort();
    this.#failure = new this.#errorClass('destroyed', 'The pad has been destroyed.');
    this.#report();
  }

  #relay(relay: ToRoomLink): void {
    this.#session.authority.send({ type: 'room', relay });
  }

  #join(): void {
    const session = this.#session;
    session.keepAsStart({ doc: session.authority.doc, warnings: [] });
    session.restrict(this.#client.role === 'view');
    this.#joined.resolve();
  }

  #present(users: User[]): void {
    this.#session.reporter.emit('presence', {
      users: users.map(({ id, name, role }) => ({ id, name, role, isSelf: id === this.#you })),
    });
  }

  #closed(code: number, reason: string): void {
    // A missed message is made up for at once, so it is not worth showing.
    this.#isOffline ||= code !== CLOSE.gap;
    this.#client.disconnected();
    if (isFinalClose(code)) this.#fail(new this.#errorClass(ERROR_CODES[code] ?? 'service-error', reason));
  }

  /** The pad keeps showing the work, so that it can be exported, but takes no more edits. */
  #fail(error: PolypadError): void {
    this.#failure = error;
    this.#isOffline = true;
    this.#session.restrict(true);
    this.#joined.reject(error);
    this.#session.emitter.emit('error', error);
    this.#report();
  }

  #refused(error: PolypadError): void {
    for (const { reject } of this.#waiting.splice(0)) reject(error);
    this.#relay({ type: 'refused' });
    this.#session.emitter.emit('error', error);
  }

  #report(): void {
    const { isConnected, isSaved, hasUnkeptChanges } = this.#client;
    const connectedState = isConnected && isSaved ? 'saved' : 'saving';
    const state = this.#isOffline ? 'offline' : connectedState;
    const failure = this.#failure;
    if (failure) for (const { reject } of this.#waiting.splice(0)) reject(failure);
    else if (state === 'saved') for (const { resolve } of this.#waiting.splice(0)) resolve();
    if (state === this.#state && this.#isKept === !hasUnkeptChanges) return;
    const isNew = state !== this.#state;
    this.#state = state;
    this.#isKept = !hasUnkeptChanges;
    this.#relay({ type: 'status', state, isKept: this.#isKept });
    if (isNew) this.#session.reporter.emit('status', { state });
  }

  /** Text that is still being typed becomes a change, so that the next visit sends it. */
  #keepTyping(): void {
    this.#session.authority.finishDraft();
    this.#client.flush();
  }

  #askBeforeLeaving(event: Event): void {
    this.#client.flush();
    if (this.#client.hasUnkeptChanges) event.preventDefault();
  }
}

export function attach(session: Session, errorClass: typeof PolypadError): RoomSession {
  const room = new RoomSession(session, errorClass);
  const { failure } = session.requests;
  session.room = room;
  if (failure?.code === 'destroyed') room.destroy();
  else if (failure) room.frameFailed(failure);
  else if (session.port) room.connect();
  return room;
}
