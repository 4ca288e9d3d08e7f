import { hasRhythm, inScale, MIDDLE_C, notesOf, playsMusic, type Rhythm, rhythmOf } from '../engine/sound.ts';
import type { CommonAction } from './common-actions.ts';

const SECONDS_PER_BEAT = 0.5;

const MAX_BEATS = 32;

/**
 * The pitch of each voice, in steps of the major scale. Tiles that play together form a chord, so each can be
 * heard.
 */
const VOICES = [0, 4, 2, 7, 11, 9];

export const playAction: CommonAction = {
  id: 'play',
  label: 'action.play-rhythm',
  menu: true,
  applies: (nodes, scene) => playsMusic(scene.options) && nodes.every(hasRhythm),
  run(nodes, edit) {
    const rhythms = nodes.toSorted((a, b) => b.bounds.maxY - a.bounds.maxY).map(rhythmOf);
    const secondsOf = ({ beats }: Rhythm): number => Math.min(beats, MAX_BEATS) * SECONDS_PER_BEAT;
    const notes = rhythms
      .flatMap((rhythm, i) =>
        notesOf(
          rhythm,
          0,
          secondsOf(rhythm),
          inScale(MIDDLE_C, rhythm.steps ?? VOICES[i % VOICES.length] ?? 0),
        ),
      )
      .sort((a, b) => a.start - b.start);
    const seconds = Math.max(...rhythms.map(secondsOf));
    edit.effects.push({ type: 'sound', score: () => ({ notes, seconds, loops: 1 }) });
  },
};
