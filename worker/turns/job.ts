// The requests of one isolate share its thread and its 128 MB. So work on a document takes turns and pauses often.

import type { Context } from 'hono';
import { Pacer } from '../../core/base/pacer.ts';
import type { ParsedDocument } from '../../core/document/read.ts';
import type { App } from '../env.ts';
import { consume } from '../input.ts';
import { addressOf } from '../limits/address.ts';
import { Problem } from '../problem.ts';
import { Lane, type Turn } from './lane.ts';

const MB = 1024 * 1024;

/** A larger document needs room before it is read, and is then worked on alone. */
export const LARGE_DOCUMENT_BYTES = 200_000;
/** What a waiting request is taken to hold besides its document. */
const REQUEST_BYTES = 2048;
/** This is about a minute's work. It leaves a wide margin under `limits.cpu_ms` in wrangler.toml. */
const MAX_WORK = 60_000_000;
/** A job that passes this much work starts again as a heavy one, so that it does not hold up the light ones. */
const MAX_LIGHT_WORK = 1_500_000;

/** A pause lasts a millisecond for this much work, so that the requests which gathered meanwhile can finish. */
const WORK_PER_PAUSE_MS = 30_000;

/** A job with a small document gives up its turn after waiting this long for another server. */
const PATIENCE_MS = 200;
/** Such jobs keep their memory, so there may be only this many. */
const MAX_JOBS_ASIDE = 3;

/** The large documents that are being received or are waiting in memory. Those in its queue are still unread. */
const largeDocuments = new Lane(12 * MB, 64 * MB);
const heavyJobs = new Lane(1, 4 * MB);
const lightJobs = new Lane(3, 12 * MB);

const jobsAside = new Lane(MAX_JOBS_ASIDE, 0);

/** Ends a light job that has turned out to be heavy. */
class NeedsHeavyTurn extends Error {}

function renewing<T>(turn: Pick<Turn, 'renew'>, waiting: Promise<T>): Promise<T> {
  const timer = setInterval(() => turn.renew(), 1000);
  return waiting.finally(() => clearInterval(timer));
}

export interface Work {
  /** Parses the document. */
  read(): ParsedDocument;
  pacer: Pacer;
  /** Whether other jobs were ahead of this one. */
  hasWaited: boolean;
  /** Makes sure that no other heavy job is running. If this job is a light one, it throws and starts again. */
  requireHeavyTurn(): void;
  /** Waits for another server. If that is slow, other jobs may have the turn meanwhile. */
  stepAside<T>(waiting: Promise<T>): Promise<T>;
}

export class Job {
  /** Aborts when the caller disconnects. */
  readonly signal: AbortSignal;
  private readonly client: string;
  private workDone = 0;
  private room: Turn | undefined;

  private constructor(c: Context<App>) {
    const leaving = new AbortController();
    c.req.raw.signal.addEventListener('abort', () => leaving.abort(new Problem(408, 'The caller has left.')));
    this.signal = leaving.signal;
    this.client = `${c.get('key')?.id} ${addressOf(c)}`;
  }

  /** Handles a request. The job outlives a caller who disconnects, for as long as it needs to give up its turns. */
  static run(c: Context<App>, handle: (job: Job) => Promise<Response>): Promise<Response> {
    const job = new Job(c);
    const response = handle(job).finally(() => {
      job.room?.leave();
      c.set('work', Math.round(job.workDone));
    });
    c.executionCtx.waitUntil(response.catch(() => {}));
    return response;
  }

  get keepsOthersWaiting(): boolean {
    return !!this.room && largeDocuments.hasWaiters;
  }

  /** Waits until there is memory for a large document of this size. */
  async reserveRoom(bytes: number): Promise<void> {
    this.room ??= await largeDocuments.enter({
      client: this.client,
      weight: bytes,
      bytes,
      signal: this.signal,
    });
  }

  /** Runs `task` in its turn. The task may be run a second time, if the first shows that it is heavy. */
  async inTurn<T>(document: Uint8Array, isHeavy: boolean, task: (work: Work) => Promise<T>): Promise<T> {
    if (!isHeavy && !this.room) {
      try {
        return await this.inLane(lightJobs, document, task);
      } catch (error) {
        if (!(error instanceof NeedsHeavyTurn)) throw error;
      }
    }
    return this.inLane(heavyJobs, document, task);
  }

  /** Keeps the reserved room for as long as `waiting` lasts. */
  keepingRoom<T>(waiting: Promise<T>): Promise<T> {
    return renewing({ renew: () => this.room?.renew() }, waiting);
  }

  private async inLane<T>(lane: Lane, document: Uint8Array, task: (work: Work) => Promise<T>): Promise<T> {
    const { client, signal } = this;
    const bytes = REQUEST_BYTES + (this.room ? 0 : document.length);
    const request = { client, weight: 1, bytes, signal };
    const isSmall = document.length <= LARGE_DOCUMENT_BYTES;
    const entering = lane.enter(request);
    const hasWaited = lane.hasWaiters;
    let turn = await this.keepingRoom(entering);
    function requireHeavyTurn(): void {
      if (lane !== heavyJobs) throw new NeedsHeavyTurn();
    }
    const pacer: Pacer = new Pacer(MAX_WORK, async (slice) => {
      if (pacer.spent > MAX_LIGHT_WORK) requireHeavyTurn();
      await scheduler.wait(Math.ceil(slice / WORK_PER_PAUSE_MS));
      signal.throwIfAborted();
      turn.renew();
    });
    const read = (): ParsedDocument => {
      const parsed = consume(lane === heavyJobs ? document : document.slice());
      this.room?.leave();
      this.room = undefined;
      return parsed;
    };
    async function stepAside<T>(waiting: Promise<T>): Promise<T> {
      const isSlow = await Promise.race([
        waiting.then(() => false),
        scheduler.wait(PATIENCE_MS).then(() => true),
      ]);
      const aside = isSlow && isSmall && (await jobsAside.enter(request).catch(() => undefined));
      if (!aside) return waiting;
      turn.leave();
      try {
        await waiting.catch(() => {});
        turn = await renewing(aside, lane.enter(request));
      } finally {
        aside.leave();
      }
      return waiting;
    }
    try {
      return await task({ read, pacer, hasWaited, requireHeavyTurn, stepAside });
    } finally {
      turn.leave();
      this.workDone += pacer.spent;
    }
  }
}
