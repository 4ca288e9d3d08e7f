import type { MusicScore, Note } from '../../core/engine/sound.ts';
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
  private voices: { voice: Voice; note: Note; start: number; end: number }[] = [];
  /** The buttons that are still to be pressed, with their times on the synthesiser's clock. */
  private presses: { id: string; time: number }[] = [];

  constructor(synth: Synth, getScore: () => MusicScore | undefined) {
    this.synth = synth;
    this.getScore = getScore;
    this.score = getScore();
    this.start = synth.context.currentTime + LEAD_IN_SECONDS;
    this.previousStart = this.start;
    this.queuePresses();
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
      this.queuePresses();
    }
    return undefined;
  }

  /** Returns the parts of tiles that are sounding, and how far each note has got, from 0 to 1. */
  sounding(): { id: string; index: number; progress: number }[] {
    const now = this.synth.context.currentTime;
    return this.voices.flatMap(({ note: { source }, start, end }) =>
      source && start <= now && now < end ? [{ ...source, progress: (now - start) / (end - start) }] : [],
    );
  }

  /** Returns the ids of the buttons that the playhead has reached since the last call. */
  takePresses(): string[] {
    const now = this.synth.context.currentTime;
    const due = this.presses.filter(({ time }) => time <= now);
    this.presses = this.presses.filter(({ time }) => time > now);
    return due.map(({ id }) => id);
  }

  stop(): void {
    for (const { voice } of this.voices) voice.release(this.synth.context.currentTime);
  }

  private queuePresses(): void {
    for (const { id, start } of this.score?.presses ?? [])
      this.presses.push({ id, time: this.start + start });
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
      const voice = this.synth.strike(note, start);
      voice.release(end);
      this.voices.push({ voice, note, start, end });
    }
  }
}
