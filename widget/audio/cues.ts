// The short sounds of actions. They are quieter than music, since a whole class may be making them.
import type { Cue } from '../../core/engine/sound.ts';
import type { Hit } from './timbres.ts';

type TimedHit = readonly [seconds: number, hit: Hit];

export const CUES: Record<Cue, readonly TimedHit[]> = {
  rattle: [0, 0.13, 0.24, 0.33, 0.4, 0.45].map((at, i) => [
    at,
    { toneHertz: [700, 400], noiseHertz: i % 2 ? 1800 : 2600, gain: 0.16 - 0.02 * i, seconds: 0.05 },
  ]),
  ring: [
    [0, { toneHertz: [2100, 2100], gain: 0.07, seconds: 0.4 }],
    [0.45, { toneHertz: [2800, 2750], noiseHertz: 5000, gain: 0.05, seconds: 0.15 }],
  ],
  ticks: [0, 0.04, 0.09, 0.15, 0.22, 0.31, 0.42, 0.56].map((at) => [
    at,
    { noiseHertz: 3200, gain: 0.2, seconds: 0.025 },
  ]),
  blips: [660, 880, 590, 990].map((hertz, i) => [
    0.11 * i,
    { toneHertz: [hertz, hertz], gain: 0.08, seconds: 0.09 },
  ]),
  swish: [[0, { noiseHertz: 4000, gain: 0.15, seconds: 0.14 }]],
  pop: [[0, { toneHertz: [320, 760], gain: 0.14, seconds: 0.09 }]],
};
