import type { Live } from '../../core/engine/context.ts';
import { isInView } from '../frame/in-view.ts';
import type { Model } from '../state/model.ts';
import type { LiveTiles } from './live-tiles.ts';

interface Beat {
  /** The time between ticks in ms. */
  period: number;
  due: number;
}

/** Ticks fall on multiples of their period, so a clock moves on the second and metronomes keep together. */
const nextTick = (period: number, now: number): number => (Math.floor(now / period) + 1) * period;

/** Runs the tiles that tick, on one timer, while the pad is in view. */
export class Ticker {
  private readonly model: Model;
  private readonly live: LiveTiles;
  private readonly beats = new Map<string, Beat>();
  private timer = 0;

  constructor(model: Model, live: LiveTiles) {
    this.model = model;
    this.live = live;
    this.review(model.scene.nodes.keys());
    model.listeners.add((replaced) => {
      const ids = [...(replaced?.keys() ?? [...this.beats.keys(), ...model.scene.nodes.keys()])];
      // This is deferred, because the model is in the middle of notifying its listeners.
      queueMicrotask(() => this.review(ids));
    });
    isInView.subscribe(() => this.wait());
  }

  /** Starts, stops or retimes each of these tiles to match its tick interval. */
  private review(ids: Iterable<string>): void {
    const now = Date.now();
    const changes: [string, Live][] = [];
    for (const id of ids) {
      const node = this.model.scene.nodes.get(id);
      const period = node?.def.live?.tickInterval?.(node.tile);
      if (period === this.beats.get(id)?.period) continue;
      if (period) this.beats.set(id, { period, due: nextTick(period, now) });
      else this.beats.delete(id);
      changes.push([id, period ? { now } : { now: undefined, ticks: undefined }]);
    }
    if (!changes.length) return;
    this.live.set(...changes);
    this.wait();
  }

  private wait(): void {
    clearTimeout(this.timer);
    if (!this.beats.size || !isInView.peek()) return;
    const now = Date.now();
    let delay = Infinity;
    for (const beat of this.beats.values()) {
      // The device's clock may have been put back.
      beat.due = Math.min(beat.due, nextTick(beat.period, now));
      delay = Math.min(delay, beat.due - now);
    }
    this.timer = setTimeout(() => this.tick(), Math.ceil(delay));
  }

  /** A tick that comes late still counts as one, so that a counter skips no number. */
  private tick(): void {
    const { live } = this;
    const now = Date.now();
    const changes: [string, Live][] = [];
    for (const [id, beat] of this.beats) {
      if (beat.due > now) continue;
      beat.due = nextTick(beat.period, now);
      changes.push([id, { now, ticks: (live.states.get(id)?.ticks ?? 0) + 1 }]);
    }
    live.set(...changes);
    this.wait();
  }
}
