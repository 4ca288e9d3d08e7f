// The recipes from which the synthesiser makes its instruments and drums.
import type { Drum, Instrument } from '../../core/engine/sound.ts';

/** A pitched sound, which rises to its peak gain and then falls to the sustained one. */
export interface Timbre {
  /** The strengths of the fundamental and its overtones. */
  harmonics: readonly number[];
  peak: number;
  sustain: number;
  attackSeconds: number;
  /** The time constant of the fall. */
  decaySeconds: number;
}

export const TIMBRES: Record<Exclude<Instrument, 'drums'>, Timbre> = {
  piano: {
    harmonics: [1, 0.42, 0.2, 0.11, 0.05, 0.03],
    peak: 0.25,
    sustain: 0.08,
    attackSeconds: 0.005,
    decaySeconds: 0.25,
  },
  marimba: { harmonics: [1, 0, 0, 0.25], peak: 0.4, sustain: 0, attackSeconds: 0.002, decaySeconds: 0.14 },
  flute: { harmonics: [1, 0.15, 0.08], peak: 0.2, sustain: 0.16, attackSeconds: 0.04, decaySeconds: 0.2 },
  strings: {
    harmonics: [1, 0.6, 0.45, 0.3, 0.24, 0.16, 0.12, 0.08, 0.05],
    peak: 0.18,
    sustain: 0.14,
    attackSeconds: 0.07,
    decaySeconds: 0.3,
  },
};

/** A sound that dies away by itself. It has a tone that slides between two frequencies, a band of noise, or both. */
export interface Hit {
  toneHertz?: readonly [from: number, to: number];
  noiseHertz?: number;
  gain: number;
  seconds: number;
}

export const DRUM_HITS: Record<Drum, Hit> = {
  kick: { toneHertz: [170, 45], gain: 0.9, seconds: 0.3 },
  snare: { toneHertz: [220, 160], noiseHertz: 2500, gain: 0.4, seconds: 0.2 },
  hihat: { noiseHertz: 9000, gain: 0.3, seconds: 0.08 },
  clap: { noiseHertz: 1200, gain: 0.9, seconds: 0.16 },
  tom: { toneHertz: [230, 120], gain: 0.55, seconds: 0.35 },
  bell: { toneHertz: [830, 820], gain: 0.25, seconds: 0.4 },
};
