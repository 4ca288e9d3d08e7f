// Describes music as data, which the widget turns into sound.
import type { Options } from '../document/options.ts';
import { tidy } from '../geometry/point.ts';
import type { Placed } from './context.ts';
import type { SceneNode } from './node.ts';

export const MIDDLE_C = 60;

/** How a tile sounds, at no particular pitch or speed. */
export interface Rhythm {
  /** How many beats the rhythm lasts when it is played alone. On a track, the tile's width decides. */
  beats: number;
  /** The lengths of its notes, one after another and in any unit. A negative one is a rest. */
  lengths: readonly number[];
  /** Makes the rhythm last its `beats` on a track too. */
  keepsBeats?: boolean;
  /** Raises the pitch by this many steps of the major scale. */
  steps?: number;
}

/** A note's times are in seconds, and its pitch is a MIDI number. */
export interface Note {
  pitch: number;
  start: number;
  length: number;
}

export interface MusicScore {
  /** The notes, in the order in which they start. */
  notes: readonly Note[];
  /** The length of one loop. */
  seconds: number;
  loops: number;
}

/** More notes than this on one tile would run together, and are played as one. */
const MAX_NOTES = 64;

export const playsMusic = ({ noAudio, noMusic }: Options): boolean => !noAudio && !noMusic;

/** Returns `count` equal notes, followed by a silence as long as `rests` more of them. */
export const evenRhythm = (beats: number, count: number, rests = 0): Rhythm => ({
  beats,
  lengths: [...(count > MAX_NOTES ? [count] : Array.from({ length: count }, () => 1)), -rests],
});

export const MAJOR = [0, 2, 4, 5, 7, 9, 11];
/** The MIDI number beyond which a note would be too high to hear. */
const MAX_PITCH = 120;

/** Returns the MIDI number that is `steps` up the major scale that starts on `tonic`. */
export const inScale = (tonic: number, steps: number): number =>
  Math.min(MAX_PITCH, tonic + 12 * Math.floor(steps / 7) + (MAJOR[steps % 7] ?? 0));

export const hasRhythm = (placed: Placed): boolean => !!(placed as SceneNode).def.sound?.rhythm;

export function rhythmOf(placed: Placed): Rhythm {
  const { def, tile, ctx } = placed as SceneNode;
  const rhythm = def.sound?.rhythm?.(tile, ctx) ?? { beats: 0, lengths: [] };
  return rhythm.lengths.length > MAX_NOTES + 1 ? { ...rhythm, lengths: [1] } : rhythm;
}

/** Returns the notes of a rhythm that is stretched to last `seconds`. */
export function notesOf({ lengths }: Rhythm, start: number, seconds: number, pitch: number): Note[] {
  const unit = seconds / lengths.reduce((sum, length) => sum + Math.abs(length), 0);
  let passed = 0;
  return lengths.flatMap((length) => {
    const note = { pitch, start: tidy(start + passed * unit), length: tidy(length * unit) };
    passed += Math.abs(length);
    return length > 0 ? [note] : [];
  });
}
