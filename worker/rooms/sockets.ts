// A room's open sockets. Who is behind each is kept in its attachment, which outlasts hibernation.
import { entryFor, type Outcome } from '../../core/protocol/room/accept.ts';
import { CLOSE, type FromRoom, PING, PONG, type User } from '../../core/protocol/room/messages.ts';
import { Fault } from './fault.ts';
import { Meter } from './meter.ts';

/** Each role has its own places, so that viewers cannot keep writers out. */
const MAX_MEMBERS_PER_ROLE = 200;
/** Past this many sockets that have not said hello, the oldest is closed. */
const MAX_STRANGERS = 100;
/** In a full room, a socket that has not even pinged for this long gives up its place. */
const MAX_SILENCE_MS = 5 * 60_000;

export interface Member extends User {
  writers: string[];
}

interface Attachment {
  opened: number;
  member?: Member;
}

export interface Connection extends Attachment {
  socket: WebSocket;
  meter: Meter;
  /** The time of its last message, as far as that is still known. */
  heard: number;
}

function send(socket: WebSocket, text: string): void {
  try {
    socket.send(text);
  } catch {
    // The socket has just closed, and its own event will remove it.
  }
}

export class Sockets {
  readonly #ctx: DurableObjectState;
  /** The key is the socket itself, so the late close of a dead one cannot end its successor. */
  readonly #connections = new Map<WebSocket, Connection>();

  constructor(ctx: DurableObjectState) {
    this.#ctx = ctx;
    ctx.setWebSocketAutoResponse(new WebSocketRequestResponsePair(PING, PONG));
    const kept = ctx.getWebSockets().flatMap((socket) => {
      const attachment: Attachment | null = socket.deserializeAttachment();
      return attachment ? [{ socket, attachment }] : [];
    });
    for (const { socket, attachment } of kept.sort((a, b) => a.attachment.opened - b.attachment.opened))
      this.#add(socket, attachment);
  }

  /** This is `undefined` for a socket that the room has closed. */
  get(socket: WebSocket): Connection | undefined {
    return this.#connections.get(socket);
  }

  /** Returns the pad's end of a new socket. */
  open(): WebSocket {
    const strangers = [...this.#connections.values()].filter(({ member }) => !member);
    if (strangers[0] && strangers.length >= MAX_STRANGERS)
      this.close(strangers[0].socket, CLOSE.busy, 'This socket did not say hello.');
    const { 0: client, 1: socket } = new WebSocketPair();
    const attachment = { opened: Date.now() };
    this.#ctx.acceptWebSocket(socket);
    socket.serializeAttachment(attachment);
    this.#add(socket, attachment);
    return client;
  }

  join(connection: Connection, member: Member, welcome: () => FromRoom): void {
    // The first writer names a pad's visit. If that is here already, its connection has died unnoticed.
    for (const other of this.#members())
      if (
        member.writers[0] &&
        other.member.writers[0] === member.writers[0] &&
        other.member.role === member.role
      )
        this.#remove(other.socket, CLOSE.busy, 'This pad has connected again.');
    const peers = this.#members().filter((other) => other.member.role === member.role);
    if (peers.length >= MAX_MEMBERS_PER_ROLE) {
      const silent = peers.find((peer) => this.#isSilent(peer));
      if (!silent) throw new Fault(CLOSE.busy, 'The room is full.');
      this.#remove(silent.socket, CLOSE.busy, 'This socket has been silent for too long.');
    }
    send(connection.socket, JSON.stringify(welcome()));
    connection.member = member;
    connection.socket.serializeAttachment({ opened: connection.opened, member } satisfies Attachment);
    this.#announceUsers();
  }

  close(socket: WebSocket, code: number, reason: string): void {
    const member = this.get(socket)?.member;
    this.#remove(socket, code, reason);
    if (member) this.#announceUsers();
  }

  closeAll(code: number, reason: string): void {
    for (const socket of [...this.#connections.keys()]) this.#remove(socket, code, reason);
  }

  broadcast(message: FromRoom, except?: WebSocket): void {
    const text = JSON.stringify(message);
    for (const { socket } of this.#members()) if (socket !== except) send(socket, text);
  }

  /** Answers the sender of a batch, and gives its entries to the others. */
  publish(sender: WebSocket, seq: number, { entries, receipts }: Outcome): void {
    const textFor = (writers: string[], isSender: boolean): string =>
      JSON.stringify({
        type: 'changes',
        seq,
        entries: entries.map((entry) => entryFor(entry, writers)),
        receipts: isSender ? receipts : [],
      } satisfies FromRoom);
    const own = this.get(sender)?.member;
    if (own) send(sender, textFor(own.writers, true));
    if (!entries.length) return;
    const authors = new Set(entries.map((entry) => entry.own[0]));
    let common: string | undefined;
    for (const { socket, member } of this.#members()) {
      if (socket === sender) continue;
      if (member.writers.some((writer) => authors.has(writer))) send(socket, textFor(member.writers, false));
      else {
        common ??= textFor([], false);
        send(socket, common);
      }
    }
  }

  #add(socket: WebSocket, attachment: Attachment): void {
    this.#connections.set(socket, { ...attachment, socket, meter: new Meter(), heard: attachment.opened });
  }

  #members(): Required<Connection>[] {
    return [...this.#connections.values()].filter((each): each is Required<Connection> => !!each.member);
  }

  #isSilent({ socket, heard }: Connection): boolean {
    const pinged = this.#ctx.getWebSocketAutoResponseTimestamp(socket)?.getTime() ?? 0;
    return Date.now() - Math.max(heard, pinged) > MAX_SILENCE_MS;
  }

  #announceUsers(): void {
    const users = this.#members().map(({ member: { id, name, role } }) => ({ id, name, role }));
    this.broadcast({ type: 'users', users });
  }

  #remove(socket: WebSocket, code: number, reason: string): void {
    this.#connections.delete(socket);
    try {
      // A peer need not answer a close, and must not be a member again after hibernation.
      socket.serializeAttachment(null);
      socket.close(code, reason);
    } catch {
      // The socket is closed already.
    }
  }
}
