import type { MusicScore } from '../../core/engine/sound.ts';
import type { Synth, Voice } from './synth.ts';

/** The wait before the first note. */
const LEAD_IN_SECONDS = 0.06;
/** How far ahead notes are handed to the synthesiser. */
const LOOK_AHEAD_SECONDS = 0.3;
/** A shorter loop would sound like a buzz. */
const MIN_LOOP_SECONDS = 0.1;
/** The silence that keeps repeated notes apart. */
const NOTE_GAP_SECONDS = 0.04;
/** More notes at once would only be noise, and would stall a slow device. */
const MAX_VOICES = 64;

/** Plays a score once, with all its loops. */
export class Performance {
  private readonly synth: Synth;
  private readonly getScore: () => MusicScore | undefined;
  private score: MusicScore | undefined;
  /**
   * When the loop being scheduled begins, on the synthesiser's clock. `previousStart` is for the loop before
   * it.
   */
  private start: number;
  private previousStart: number;
  private loop = 1;
  private next = 0;
  private voices: { voice: Voice; end: number }[] = [];

  constructor(synth: Synth, getScore: () => MusicScore | undefined) {
    this.synth = synth;
    this.getScore = getScore;
    this.score = getScore();
    this.start = synth.context.currentTime + LEAD_IN_SECONDS;
    this.previousStart = this.start;
  }

  /**
   * Schedules the notes that are coming up. Returns the seconds since the current loop began, or `undefined`
   * at the end.
   */
  advance(): number | undefined {
    const now = this.synth.context.currentTime;
    this.voices = this.voices.filter(({ end }) => end > now);
    while (this.score) {
      this.schedule(this.score, now);
      const end = this.start + Math.max(MIN_LOOP_SECONDS, this.score.seconds);
      if (this.loop >= this.score.loops) return now < end ? this.elapsed(now) : undefined;
      if (end > now + LOOK_AHEAD_SECONDS) return this.elapsed(now);
      this.previousStart = this.start;
      this.start = end;
      this.next = 0;
      this.loop++;
      this.score = this.getScore();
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
      const end = start + Math.max(note.length / 2, note.length - NOTE_GAP_SECONDS);
      if (start > now + LOOK_AHEAD_SECONDS) return;
      if (end <= now || this.voices.length >= MAX_VOICES) continue;
      const voice = this.synth.strike(note.pitch, start);
      voice.release(end);
      this.voices.push({ voice, end });
    }
  }
}
