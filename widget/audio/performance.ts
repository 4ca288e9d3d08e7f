import type { MusicScore } from '../../core/engine/sound.ts';
import type { Synth, Voice } from './synth.ts';

/** In seconds: the wait before the first note, and how far ahead notes are handed to the synthesiser. */
const [LEAD_IN, LOOK_AHEAD] = [0.06, 0.3];
/** In seconds: a shorter loop would be a buzz, and a gap this long keeps repeated notes apart. */
const [SHORTEST_LOOP, GAP] = [0.1, 0.04];
/** More notes at once would only be noise, and would stall a slow device. */
const MOST_VOICES = 64;

/** One playing of a score, with its loops. */
export class Performance {
  private readonly synth: Synth;
  private readonly fetch: () => MusicScore | undefined;
  private score: MusicScore | undefined;
  /** On the synthesiser's clock: when the loop being scheduled begins, and when the one before it did. */
  private start: number;
  private previousStart: number;
  private loop = 1;
  private next = 0;
  private voices: { voice: Voice; end: number }[] = [];

  constructor(synth: Synth, fetch: () => MusicScore | undefined) {
    this.synth = synth;
    this.fetch = fetch;
    this.score = fetch();
    this.start = synth.context.currentTime + LEAD_IN;
    this.previousStart = this.start;
  }

  /** Schedules what is coming up. Returns the seconds since the present loop began, or `undefined` when all is over. */
  advance(): number | undefined {
    const now = this.synth.context.currentTime;
    this.voices = this.voices.filter(({ end }) => end > now);
    while (this.score) {
      this.schedule(this.score, now);
      const end = this.start + Math.max(SHORTEST_LOOP, this.score.seconds);
      if (this.loop >= this.score.loops) return now < end ? this.elapsed(now) : undefined;
      if (end > now + LOOK_AHEAD) return this.elapsed(now);
      [this.previousStart, this.start, this.next] = [this.start, end, 0];
      this.loop++;
      this.score = this.fetch();
    }
    return undefined;
  }

  stop(): void {
    for (const { voice } of this.voices) voice.release(this.synth.context.currentTime);
  }

  private elapsed(now: number): number {
    return Math.max(0, now - (now < this.start ? this.previousStart : this.start));
  }

  private schedule({ notes }: MusicScore, now: number): void {
    for (let note = notes[this.next]; note; note = notes[++this.next]) {
      const start = this.start + note.start;
      const end = start + Math.max(note.length / 2, note.length - GAP);
      if (start > now + LOOK_AHEAD) return;
      if (end <= now || this.voices.length >= MOST_VOICES) continue;
      const voice = this.synth.strike(note.pitch, start);
      voice.release(end);
      this.voices.push({ voice, end });
    }
  }
}
