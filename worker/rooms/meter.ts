// Limits how much one socket sends. A stalled network delivers many messages at once, so each limit allows a burst.
import { CLOSE } from '../../core/protocol/room/messages.ts';
import { Fault } from './fault.ts';

const LIMITS = {
  /** A pad has one batch in flight, and a host's loop makes about 250 a second. */
  changes: { perSecond: 600, burst: 1200 },
  /** A pad sends 20 a second. */
  presence: { perSecond: 50, burst: 600 },
  characters: { perSecond: 8_000_000, burst: 100_000_000 },
};

/** A leaky bucket for each limit. It is lost in hibernation, which comes only after seconds of silence. */
export class Meter {
  readonly #used = { changes: 0, presence: 0, characters: 0 };
  readonly #times = { changes: 0, presence: 0, characters: 0 };

  count(kind: keyof typeof LIMITS, amount = 1): void {
    const { perSecond, burst } = LIMITS[kind];
    const now = Date.now();
    const drained = (Math.max(0, now - this.#times[kind]) / 1000) * perSecond;
    this.#times[kind] = now;
    this.#used[kind] = Math.max(0, this.#used[kind] - drained) + amount;
    if (this.#used[kind] > burst) throw new Fault(CLOSE.busy, 'This pad has sent too much in a short time.');
  }
}
