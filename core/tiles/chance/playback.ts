// How the number on a die or a spinner sounds.

import { clamp } from '../../base/numbers.ts';
import { choice } from '../../document/fields.ts';
import type { Action } from '../../engine/action.ts';
import { evenRhythm, playsMusic, type Rhythm } from '../../engine/sound.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';

const PLAYBACKS = ['subdivisions', 'beats', 'duration', 'pitch'] as const;
const MAX_PLAYED_NUMBER = 64;

export const playback = choice(PLAYBACKS, 'subdivisions');

/** Returns the rhythm for a number. A number that rounds to less than 1 is a rest. */
export function rhythmOfNumber(kind: (typeof PLAYBACKS)[number], value: number): Rhythm {
  const count = clamp(Math.round(value), 0, MAX_PLAYED_NUMBER);
  if (!count) return evenRhythm(1, 0, 1);
  if (kind === 'pitch') return { ...evenRhythm(1, 1), steps: count - 1 };
  if (kind === 'subdivisions') return evenRhythm(2, count);
  return { ...evenRhythm(count, kind === 'beats' ? count : 1), keepsBeats: true };
}

export const playbackAction: Action = {
  ...fieldAction('playback', {
    id: 'playback',
    label: 'action.number-sound',
    menu: true,
    input: { type: 'choice', options: PLAYBACKS.map((value) => ({ value, label: `number-sound.${value}` })) },
  }),
  applies: (_, scene) => playsMusic(scene.options),
};
