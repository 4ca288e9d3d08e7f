// A queue with a bound, which serves its callers in rotation so that none can crowd out the others.

import { Problem } from '../problem.ts';

/** The right to use some of a lane's capacity. */
export interface Turn {
  /** Shows that the holder is still at work. */
  renew(): void;
  leave(): void;
}

export interface TurnRequest {
  /** Who is asking. Callers with the same name share one place in the rotation. */
  client: string;
  /** How much of the capacity the turn takes. */
  weight: number;
  /** How much of the waiting room the request takes until then. */
  bytes: number;
  signal: AbortSignal;
}

interface Waiter extends TurnRequest {
  admit(turn: Turn): void;
  refuse(reason: unknown): void;
}

/** A turn that is not renewed for this long ends, because the runtime can end a request without notice. */
const LEASE_MS = 15_000;
const MAX_WAIT_MS = 60_000;
const CHECK_INTERVAL_MS = 1000;
const RETRY_AFTER_SECONDS = 10;

const busy = (): Problem =>
  new Problem(503, 'The service is busy with other documents. Try again shortly.').retryAfter(
    RETRY_AFTER_SECONDS,
  );
const bytesOf = (waiters: readonly Waiter[]): number => waiters.reduce((sum, { bytes }) => sum + bytes, 0);

export class Lane {
  private readonly capacity: number;
  private readonly maxWaitingBytes: number;
  private readonly running = new Set<{ weight: number; expires: number }>();
  /** Each client's requests, oldest first. The client that was served last is at the end. */
  private readonly waiting = new Map<string, Waiter[]>();
  private waitingBytes = 0;

  constructor(capacity: number, maxWaitingBytes: number) {
    this.capacity = capacity;
    this.maxWaitingBytes = maxWaitingBytes;
  }

  get hasWaiters(): boolean {
    return this.waiting.size > 0;
  }

  /** Waits for a turn. Rejects with a 503 if there is no room to wait, or if the wait is too long. */
  enter(request: TurnRequest): Promise<Turn> {
    const { client, signal } = request;
    signal.throwIfAborted();
    const { promise, resolve, reject } = Promise.withResolvers<Turn>();
    const waiter: Waiter = { ...request, admit: resolve, refuse: reject };
    const queue = this.waiting.get(client) ?? [];
    queue.push(waiter);
    this.waiting.set(client, queue);
    this.waitingBytes += waiter.bytes;
    this.admitWaiters();
    this.shedLoad();

    // The timer also tells the runtime that a request which waits for another one has not hung.
    const deadline = Date.now() + MAX_WAIT_MS;
    const timer = setInterval(() => {
      if (Date.now() > deadline) this.turnAway(waiter, busy());
      this.admitWaiters();
    }, CHECK_INTERVAL_MS);
    signal.addEventListener('abort', () => this.turnAway(waiter, signal.reason));
    return promise.finally(() => clearInterval(timer));
  }

  private admitWaiters(): void {
    let free = this.capacity;
    for (const lease of this.running) {
      if (lease.expires < Date.now()) this.running.delete(lease);
      else free -= lease.weight;
    }
    // A client that is moved to the end is met again in this same loop.
    for (const [client, queue] of this.waiting) {
      const [waiter] = queue;
      if (!waiter || waiter.weight > free) continue;
      free -= waiter.weight;
      this.remove(waiter);
      if (this.waiting.delete(client)) this.waiting.set(client, queue);
      waiter.admit(this.startTurn(waiter.weight));
    }
  }

  private startTurn(weight: number): Turn {
    const lease = { weight, expires: Date.now() + LEASE_MS };
    this.running.add(lease);
    return {
      renew: () => {
        lease.expires = Date.now() + LEASE_MS;
        this.running.add(lease);
      },
      leave: () => {
        if (this.running.delete(lease)) this.admitWaiters();
      },
    };
  }

  /** Makes room at the cost of the client that takes the most of it. */
  private shedLoad(): void {
    while (this.waitingBytes > this.maxWaitingBytes) {
      const longest = [...this.waiting.values()].reduce((a, b) => (bytesOf(a) > bytesOf(b) ? a : b));
      this.turnAway(longest.at(-1) as Waiter, busy());
    }
  }

  private turnAway(waiter: Waiter, reason: unknown): void {
    if (this.remove(waiter)) waiter.refuse(reason);
  }

  private remove(waiter: Waiter): boolean {
    const queue = this.waiting.get(waiter.client) ?? [];
    const index = queue.indexOf(waiter);
    if (index < 0) return false;
    queue.splice(index, 1);
    this.waitingBytes -= waiter.bytes;
    if (!queue.length) this.waiting.delete(waiter.client);
    return true;
  }
}
