// Describes music as data, which the widget turns into sound.
import { choice, flag, integer, number, type Values } from '../document/fields.ts';
import type { Options } from '../document/options.ts';
import { tidy } from '../geometry/point.ts';
import type { Placed } from './context.ts';
import type { SceneNode } from './node.ts';

export const MIDDLE_C = 60;
export const DEFAULT_BPM = 120;

export const INSTRUMENTS = ['piano', 'marimba', 'flute', 'strings', 'drums'] as const;
export type Instrument = (typeof INSTRUMENTS)[number];

/** The General MIDI numbers of the drums, in the order of a track's rows from the bottom. */
export const DRUMS = { kick: 36, snare: 38, hihat: 42, clap: 39, tom: 45, bell: 56 };
export type Drum = keyof typeof DRUMS;

export const MAJOR = [0, 2, 4, 5, 7, 9, 11];
/** The semitones of each scale above its tonic. */
const SCALES = {
  major: MAJOR,
  minor: [0, 2, 3, 5, 7, 8, 10],
  pentatonic: [0, 2, 4, 7, 9],
  chromatic: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
};
export type MusicScale = keyof typeof SCALES;
export const SCALE_NAMES = Object.keys(SCALES) as MusicScale[];

/** The fields of every tile that has a rhythm. */
export const SOUND_FIELDS = {
  pitch: integer(undefined, 21, 108),
  tempo: number(DEFAULT_BPM, 20, 400),
  instrument: choice(INSTRUMENTS, undefined),
  musicScale: choice(SCALE_NAMES, undefined),
  descends: flag(),
};
export type SoundSettings = Partial<Values<typeof SOUND_FIELDS>>;

/** The short sounds that go with actions. */
export type Cue = 'rattle' | 'ring' | 'ticks' | 'blips' | 'swish' | 'pop';

/** How a tile sounds, at no particular pitch or speed. */
export interface Rhythm {
  /** How many beats the rhythm lasts when it is played alone. On a track, the tile's width decides. */
  beats: number;
  /** The lengths of its notes, one after another and in any unit. A negative one is a rest. */
  lengths: readonly number[];
  /** Makes the rhythm last its `beats` on a track too. */
  keepsBeats?: boolean;
  /** Raises the pitch by this many steps of the scale. */
  steps?: number;
  /** The parts of the outline that the notes stand for, which light up. By default the whole tile does. */
  parts?: 'edges' | 'angles' | 'area' | 'columns';
}

/** A note's times are in seconds, and its pitch is a MIDI number. */
export interface Note {
  pitch: number;
  start: number;
  length: number;
  instrument?: Instrument | undefined;
  /** Pitches at equal intervals of time, through which the note slides. */
  glide?: readonly number[];
  /** The tile that plays the note, and the note's index in its rhythm's `lengths`. */
  source?: { id: string; index: number };
}

export interface MusicScore {
  /** The notes, in the order in which they start. */
  notes: readonly Note[];
  /** The length of one loop. */
  seconds: number;
  loops: number;
  /** The buttons to press in each loop, with their times in seconds. */
  presses?: readonly { id: string; start: number }[] | undefined;
}

/** More notes than this on one tile would run together, and are played as one. */
const MAX_NOTES = 64;

export const playsMusic = ({ noAudio, noMusic }: Options): boolean => !noAudio && !noMusic;

/** Returns `count` equal notes, followed by a silence as long as `rests` more of them. */
export const evenRhythm = (beats: number, count: number, rests = 0): Rhythm => ({
  beats,
  lengths: [...(count > MAX_NOTES ? [count] : Array.from({ length: count }, () => 1)), -rests],
});

/** A tile's notes climb this many octaves, and then begin again. */
const MAX_CLIMB_OCTAVES = 3;
/** The MIDI number beyond which a note would be too high to hear. */
const MAX_PITCH = 120;

/** Returns the MIDI number that is `steps` up the scale that starts on `tonic`. */
export function inScale(tonic: number, steps: number, scale: MusicScale = 'major'): number {
  const semitones = SCALES[scale];
  const octaves = Math.floor(steps / semitones.length);
  return Math.min(MAX_PITCH, tonic + 12 * octaves + (semitones[steps % semitones.length] ?? 0));
}

export function drumAt(steps: number): Drum {
  const drums = Object.keys(DRUMS) as Drum[];
  return drums[steps % drums.length] ?? 'kick';
}

export const soundSettingsOf = ({ tile }: Placed): SoundSettings => tile as SoundSettings;

export const hasRhythm = (placed: Placed): boolean => !!(placed as SceneNode).def.sound?.rhythm;

export function rhythmOf(placed: Placed): Rhythm {
  const { def, tile, ctx } = placed as SceneNode;
  const rhythm = def.sound?.rhythm?.(tile, ctx) ?? { beats: 0, lengths: [] };
  return rhythm.lengths.length > MAX_NOTES + 1 ? { ...rhythm, lengths: [1], parts: 'area' } : rhythm;
}

/** When and how a tile is played. Its times are in seconds. */
export interface Voicing {
  start: number;
  seconds: number;
  /** The lowest pitch. Drums have none, and use `drum` instead. */
  pitch: number;
  drum: Drum;
  instrument: Instrument | undefined;
}

/** Returns the notes of a tile's rhythm, stretched to the given time. They follow the tile's scale, if it has one. */
export function notesOf(placed: Placed, { start, seconds, pitch, drum, instrument }: Voicing): Note[] {
  const { lengths } = rhythmOf(placed);
  const { musicScale, descends } = soundSettingsOf(placed);
  const unit = seconds / lengths.reduce((sum, length) => sum + Math.abs(length), 0);
  const count = lengths.filter((length) => length > 0).length;
  function pitchOf(order: number): number {
    if (instrument === 'drums') return DRUMS[drum];
    if (!musicScale) return pitch;
    const steps = descends ? count - 1 - order : order;
    return inScale(pitch, steps % (MAX_CLIMB_OCTAVES * SCALES[musicScale].length), musicScale);
  }
  const notes: Note[] = [];
  let passed = 0;
  for (const [index, length] of lengths.entries()) {
    if (length > 0)
      notes.push({
        pitch: pitchOf(notes.length),
        start: tidy(start + passed * unit),
        length: tidy(length * unit),
        instrument,
        source: { id: placed.id, index },
      });
    passed += Math.abs(length);
  }
  return notes;
}
