// Works out which notes the tiles on a track play, and when.

import { clamp } from '../../base/numbers.ts';
import { choice, flag, integer, number } from '../../document/fields.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import {
  drumAt,
  hasRhythm,
  INSTRUMENTS,
  inScale,
  type MusicScore,
  type Note,
  notesOf,
  rhythmOf,
  SCALE_NAMES,
  soundSettingsOf,
} from '../../engine/sound.ts';
import { boxAround } from '../../geometry/box.ts';
import { inverse, poseMatrix, transform } from '../../geometry/matrix.ts';
import { tidy } from '../../geometry/point.ts';
import { startNote } from './pitch.ts';

export const PLAYBACK_TYPES = ['timeline', 'sequence'] as const;
export const MIN_SIDE_PX = 50;
export const MAX_WIDTH_PX = 10_000;
export const MAX_HEIGHT_PX = 2000;

export const SONG_FIELDS = {
  width: number(600, MIN_SIDE_PX, MAX_WIDTH_PX),
  height: number(400, MIN_SIDE_PX, MAX_HEIGHT_PX),
  colSize: number(75, 10, 1000),
  rowSize: number(50, 10, 1000),
  barLength: integer(4, 1, 64),
  showGrid: flag(true),
  startNote,
  loops: integer(1, 0, 100),
  playbackType: choice(PLAYBACK_TYPES, 'timeline'),
  bpm: number(120, 20, 400),
  instrument: choice(INSTRUMENTS, undefined),
  rowScale: choice(SCALE_NAMES, 'major'),
  pressesButtons: flag(),
};
export type SongTile = Tile<typeof SONG_FIELDS>;

/** The music of one tile. `left` is in px along the track, and the times are in seconds. */
export interface Passage {
  left: number;
  start: number;
  end: number;
  notes: Note[];
  /** The tile's id, if it is a button. */
  button?: string;
}

export const rowsOf = ({ height, rowSize }: SongTile): number => Math.ceil(tidy(height / rowSize));

/** Rows count from the top, and pitches from the bottom. */
export const pitchOfRow = (song: SongTile, row: number): number =>
  inScale(song.startNote, rowsOf(song) - 1 - row, song.rowScale);

const secondsPerPx = ({ bpm, colSize }: SongTile): number => 60 / bpm / colSize;

/** Returns a passage for each tile, from left to right and then from the top down. */
export function passagesOf(song: SongTile, tiles: readonly Placed[]): Passage[] {
  const toTrack = inverse(poseMatrix(song));
  const pace = secondsPerPx(song);
  const places = tiles
    .map((tile) => ({ tile, box: boxAround(tile.outline.map((p) => transform(toTrack, p))) }))
    .sort((a, b) => tidy(a.box.minX - b.box.minX) || a.box.minY - b.box.minY);
  let next = 0;
  return places.map(({ tile, box: { minX, maxX, minY, maxY } }) => {
    const start = song.playbackType === 'sequence' ? next : minX * pace;
    if (!hasRhythm(tile)) return { left: minX, start, end: next, notes: [], button: tile.id };
    const rhythm = rhythmOf(tile);
    const seconds = (rhythm.keepsBeats ? rhythm.beats * song.colSize : maxX - minX) * pace;
    next = start + seconds;
    const row = clamp(Math.floor((minY + maxY) / 2 / song.rowSize), 0, rowsOf(song) - 1);
    const raised = row - (rhythm.steps ?? 0);
    const notes = notesOf(tile, {
      start,
      seconds,
      pitch: pitchOfRow(song, raised),
      drum: drumAt(rowsOf(song) - 1 - raised),
      instrument:
        song.instrument === 'drums' ? 'drums' : (soundSettingsOf(tile).instrument ?? song.instrument),
    });
    return { left: minX, start, end: next, notes };
  });
}

/**
 * Returns the score of a track. A timeline lasts as long as the track, and notes beyond either end are cut
 * off.
 */
export function scoreOf(song: SongTile, passages: readonly Passage[]): MusicScore {
  const seconds = tidy(
    song.playbackType === 'sequence' ? (passages.at(-1)?.end ?? 0) : song.width * secondsPerPx(song),
  );
  const notes = passages
    .flatMap((passage) => passage.notes)
    .map(({ start, length, ...note }) => ({
      ...note,
      start: Math.max(0, start),
      length: tidy(Math.min(seconds, start + length) - Math.max(0, start)),
    }))
    .filter(({ length }) => length > 0)
    .sort((a, b) => a.start - b.start);
  const presses = song.pressesButtons
    ? passages.flatMap(({ button, start }) => (button ? [{ id: button, start: Math.max(0, start) }] : []))
    : undefined;
  return { notes, seconds, loops: song.loops || Infinity, presses };
}

/** Returns the x of the playhead in px, a number of seconds into a loop. */
export function playheadAt(song: SongTile, passages: readonly Passage[], seconds: number): number {
  const passage = song.playbackType === 'sequence' && passages.findLast(({ start }) => start <= seconds);
  const x = passage
    ? passage.left + (seconds - passage.start) / secondsPerPx(song)
    : seconds / secondsPerPx(song);
  return clamp(x, 0, song.width);
}
