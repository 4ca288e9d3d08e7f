import { pastLimit } from './limits.ts';
import { type Steps, workSoFar } from './work.ts';

/** The units of work between two pauses. */
const SLICE = 20_000;

/** Is given the work since the last pause, and may throw to end the job. */
type Pause = (slice: number) => Promise<void>;

/** Counts the work of one job, pauses the job regularly, and ends it at a limit. By default it does neither. */
export class Pacer {
  readonly limit: number;
  spent = 0;
  private readonly pause: Pause | undefined;
  private spentAtLastPause = 0;
  /** Once a pause has ended the job, each later step throws again, even if a caller has caught the error. */
  private ending: Promise<void> | undefined;

  constructor(limit = Infinity, pause?: Pause) {
    this.limit = limit;
    this.pause = pause;
  }

  /** Throws if this much more work would pass the limit. */
  expect(units: number): void {
    if (this.spent + units > this.limit)
      throw pastLimit(
        'The document is past the limit of work for one request. Send fewer tiles, or ask for a smaller picture.',
      );
  }

  /** Runs synchronous code, and counts what it spends. */
  count<T>(work: () => T): T {
    const before = workSoFar();
    const result = work();
    this.spent += workSoFar() - before;
    return result;
  }

  /** Counts some more work, and pauses if a pause is due. */
  async advance(units = 0): Promise<void> {
    if (this.ending) return this.ending;
    this.spent += units;
    this.expect(0);
    if (!this.isPauseDue()) return;
    const slice = this.spent - this.spentAtLastPause;
    this.spentAtLastPause = this.spent;
    this.ending = this.pause?.(slice);
    await this.ending;
    this.ending = undefined;
  }

  async run<T>(steps: Steps<T>): Promise<T> {
    for (;;) {
      const step = this.count(() => steps.next());
      if (step.done) return step.value;
      if (this.isPauseDue()) await this.advance();
    }
  }

  private isPauseDue(): boolean {
    return this.spent - this.spentAtLastPause >= SLICE;
  }
}
