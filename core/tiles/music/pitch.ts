// Pitches are MIDI numbers: 60 is middle C, and 12 more is an octave higher.
import { type Field, integer } from '../../document/fields.ts';
import type { Action } from '../../engine/action.ts';
import { MAJOR, MIDDLE_C } from '../../engine/sound.ts';
import type { Locale } from '../../locales/locale.ts';
import { countAction } from '../../tile-kit/field-actions.ts';

/** The lowest and highest keys of a full piano. */
export const MIN_PITCH = 21;
export const MAX_PITCH = 108;

export const startNote: Field<number> = integer(MIDDLE_C, MIN_PITCH, MAX_PITCH);
export const startNoteAction: Action = {
  ...countAction('startNote', 'start-note', 'action.start-note', MIN_PITCH, MAX_PITCH),
  menu: true,
};

const LETTERS = ['c', 'd', 'e', 'f', 'g', 'a', 'b'] as const;

export const isBlack = (pitch: number): boolean => !MAJOR.includes(pitch % 12);

/** Returns the name of a pitch, as it is written (`C#4`) or spoken (`C sharp 4`). */
export function nameOf(pitch: number, locale: Locale, form: 'written' | 'spoken'): string {
  const letter = LETTERS[MAJOR.findLastIndex((step) => step <= pitch % 12)] ?? 'c';
  return locale.t(`pitch.${form}.${isBlack(pitch) ? 'sharp' : 'natural'}`, {
    letter: locale.t(`pitch.${letter}`),
    octave: Math.floor(pitch / 12) - 1,
  });
}
