import type { SceneNode } from '../engine/node.ts';
import { withMembers } from '../engine/relatives.ts';
import {
  DEFAULT_BPM,
  drumAt,
  hasRhythm,
  inScale,
  MIDDLE_C,
  notesOf,
  playsMusic,
  rhythmOf,
  soundSettingsOf,
} from '../engine/sound.ts';
import type { CommonAction } from './common-actions.ts';

const MAX_BEATS = 32;

/**
 * The pitch of each voice, in steps of the major scale. Tiles that play together form a chord, so each can be
 * heard.
 */
const VOICES = [0, 4, 2, 7, 11, 9];

function secondsOf(node: SceneNode): number {
  return (Math.min(rhythmOf(node).beats, MAX_BEATS) * 60) / (soundSettingsOf(node).tempo ?? DEFAULT_BPM);
}

export const playAction: CommonAction = {
  id: 'play',
  label: 'action.play-rhythm',
  menu: true,
  applies: (nodes, scene) =>
    playsMusic(scene.options) &&
    nodes.every((node) => hasRhythm(node) || withMembers([node]).some(hasRhythm)),
  run(nodes, edit) {
    const players = withMembers(nodes)
      .filter(hasRhythm)
      .sort((a, b) => b.bounds.maxY - a.bounds.maxY);
    const notes = players
      .flatMap((node, i) => {
        const { pitch, instrument } = soundSettingsOf(node);
        const { steps } = rhythmOf(node);
        const voice = pitch === undefined ? VOICES[i % VOICES.length] : 0;
        return notesOf(node, {
          start: 0,
          seconds: secondsOf(node),
          pitch: inScale(pitch ?? MIDDLE_C, steps ?? voice ?? 0),
          drum: drumAt(steps ?? i + 1),
          instrument,
        });
      })
      .sort((a, b) => a.start - b.start);
    const seconds = Math.max(...players.map(secondsOf));
    edit.effects.push({ type: 'sound', score: () => ({ notes, seconds, loops: 1 }) });
  },
};
