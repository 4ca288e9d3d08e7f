// Keeps a socket to a room open, and notices when it has died without closing.
import {
  CLOSE,
  type FromRoom,
  isFinalClose,
  PING,
  PONG,
  type ToRoom,
} from '../../core/protocol/room/messages.ts';
import type { FromRoomLink } from '../../core/protocol/room/relay.ts';
import { isFromRoom } from '../../core/protocol/room/validate.ts';

const FIRST_RETRY_MS = 500;
const MAX_RETRY_MS = 30_000;
/** A room that has been silent for this long is pinged. */
const QUIET_MS = 20_000;
/** How long an answer may take, apart from the time that the upload needs. */
const ANSWER_MS = 10_000;
/** The slowest upload that is waited for, which is about 64 kbit/s. */
const MIN_CHARS_PER_MS = 8;
/** A large download shows no progress, so each timeout in a row doubles the wait, up to this factor. */
const MAX_PATIENCE = 32;
/** The code that browsers give to a connection that was lost. */
const LOST = 1006;

type Answer = 'welcome' | 'receipt' | 'pong';

function parse(data: unknown): FromRoom | undefined {
  try {
    const message: unknown = JSON.parse(String(data));
    return isFromRoom(message) ? message : undefined;
  } catch {
    return undefined;
  }
}

export class RoomSocket {
  private readonly url: string;
  private readonly report: (event: FromRoomLink) => void;
  private readonly deadlines = new Map<Answer, ReturnType<typeof setTimeout>>();
  private socket: WebSocket | undefined;
  private hasSaidHello = false;
  private hasEnded = false;
  /** The number of sockets that have closed since the room last stored a change or answered a ping. */
  private failures = 0;
  private patience = 1;
  /** This waits for the next ping while there is a socket, and for the next attempt while there is none. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(url: string, report: (event: FromRoomLink) => void) {
    this.url = url;
    this.report = report;
    addEventListener('online', () => this.check());
    addEventListener('offline', () => this.drop(LOST, 'The device is offline.'));
    // A device that has slept may have lost its socket without being told.
    document.addEventListener('visibilitychange', () => {
      if (!document.hidden) this.check();
    });
    this.connect();
  }

  /** A message that was meant for an earlier socket is dropped, because each socket must start with one `hello`. */
  send(message: ToRoom): void {
    const isHello = message.type === 'hello';
    if (this.socket?.readyState !== WebSocket.OPEN || isHello === this.hasSaidHello) return;
    this.hasSaidHello = true;
    const text = JSON.stringify(message);
    this.socket.send(text);
    if (message.type === 'changes') this.expect('receipt', text.length);
  }

  reconnect(): void {
    this.drop(CLOSE.gap, 'A message was missed.');
  }

  private check(): void {
    if (this.socket) this.ping();
    else if (!this.hasEnded) this.connect();
  }

  private connect(): void {
    clearTimeout(this.timer);
    const socket = new WebSocket(this.url);
    this.socket = socket;
    this.hasSaidHello = false;
    socket.onopen = () => this.report({ type: 'opened' });
    socket.onmessage = ({ data }) => this.receive(data);
    socket.onclose = ({ code, reason }) => this.drop(code, reason);
    this.expect('welcome');
  }

  private receive(data: unknown): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.ping(), QUIET_MS);
    this.answered('pong');
    const message = data === PONG ? undefined : parse(data);
    const isReceipt =
      message?.type === 'changes' && (message.receipts.length > 0 || message.entries.some(({ own }) => own));
    if (isReceipt) this.answered('receipt');
    if (message?.type === 'welcome') this.answered('welcome');
    if (isReceipt || data === PONG) {
      this.failures = 0;
      this.patience = 1;
    }
    if (message) this.report({ type: 'received', message });
  }

  /** While another answer is due, that one shows whether the socket lives, and a ping would wait behind an upload. */
  private ping(): void {
    if (this.deadlines.size) return;
    this.socket?.send(PING);
    this.expect('pong');
  }

  private expect(answer: Answer, uploadedChars = 0): void {
    const giveUp = (): void => {
      this.patience = Math.min(MAX_PATIENCE, 2 * this.patience);
      this.drop(LOST, 'The room did not answer.');
    };
    this.answered(answer);
    this.deadlines.set(
      answer,
      setTimeout(giveUp, this.patience * ANSWER_MS + uploadedChars / MIN_CHARS_PER_MS),
    );
  }

  private answered(answer: Answer): void {
    clearTimeout(this.deadlines.get(answer));
    this.deadlines.delete(answer);
  }

  /** Forgets the socket at once, because closing a dead one can take minutes. */
  private drop(code: number, reason: string): void {
    const { socket } = this;
    if (!socket) return;
    this.socket = undefined;
    Object.assign(socket, { onopen: null, onmessage: null, onclose: null });
    socket.close();
    clearTimeout(this.timer);
    for (const answer of this.deadlines.keys()) this.answered(answer);
    this.hasEnded = isFinalClose(code);
    if (!this.hasEnded) this.timer = setTimeout(() => this.connect(), this.delayAfter(code));
    this.failures++;
    this.report({ type: 'closed', code, reason });
  }

  /** The wait is partly random, so that a whole class does not return at the same moment. */
  private delayAfter(code: number): number {
    if (code === CLOSE.gap && !this.failures) return 0;
    return (Math.min(MAX_RETRY_MS, FIRST_RETRY_MS * 2 ** this.failures) * (1 + Math.random())) / 2;
  }
}
