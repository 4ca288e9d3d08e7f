import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { faded, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Handle } from '../../engine/handle.ts';
import type { SceneNode } from '../../engine/node.ts';
import {
  DRUMS,
  type Drum,
  drumAt,
  hasRhythm,
  type Note,
  playsMusic,
  SCALE_NAMES,
} from '../../engine/sound.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { add, point, polar, tidy } from '../../geometry/point.ts';
import { circlePoints, rectangle } from '../../geometry/polygon.ts';
import type { Locale } from '../../locales/locale.ts';
import { label } from '../../text/label.ts';
import { countAction, fieldAction } from '../../tile-kit/field-actions.ts';
import { EDGE_WIDTH_PX, solid } from '../../tile-kit/solid.ts';
import { nameOf, startNoteAction } from './pitch.ts';
import {
  MAX_HEIGHT_PX,
  MAX_WIDTH_PX,
  MIN_SIDE_PX,
  type Passage,
  PLAYBACK_TYPES,
  passagesOf,
  pitchOfRow,
  playheadAt,
  rowsOf,
  SONG_FIELDS,
  type SongTile,
  scoreOf,
} from './track.ts';

type Song = Placed<SongTile, Passage[]>;

/** The margin to the left of and above the origin, which holds the note names, bar numbers and play button. */
const MARGIN_PX = 50;
const BUTTON_CENTRE = point(-MARGIN_PX / 2, -MARGIN_PX / 2);
const MAX_DESCRIBED_NOTES = 16;

function play(edit: Edit, { id, state }: Song): void {
  if (!state.length && edit.scene.nodes.get(id)?.ctx.live?.elapsed === undefined)
    edit.refuse(edit.env.locale.t('song.empty'));
  edit.effects.push({
    type: 'sound',
    id,
    score(scene) {
      const song = scene.nodes.get(id) as Song | undefined;
      return song?.name === 'song' ? scoreOf(song.tile, song.state) : undefined;
    },
  });
}

const isPitched = (songs: readonly Song[]): boolean => songs.every(({ tile }) => tile.instrument !== 'drums');

function spokenName({ pitch, instrument }: Note, locale: Locale): string {
  const drum = instrument === 'drums' && (Object.keys(DRUMS) as Drum[]).find((name) => DRUMS[name] === pitch);
  return drum ? locale.t(`drum.${drum}`) : nameOf(pitch, locale, 'spoken');
}

function grid(song: SongTile, { theme }: Context): Shape[] {
  const { width, height, colSize, rowSize, barLength } = song;
  const columns = (every: number): string =>
    repeat(Math.ceil(tidy(width / every)) - 1, (i) =>
      linePath(point((i + 1) * every, 0), point((i + 1) * every, height)),
    ).join('');
  const rows = repeat(rowsOf(song) - 1, (i) =>
    linePath(point(0, (i + 1) * rowSize), point(width, (i + 1) * rowSize)),
  );
  return [
    path(rows.join('') + columns(colSize), { stroke: faded(theme.ink, 0.14), cap: 'butt' }),
    path(columns(colSize * barLength), { stroke: faded(theme.ink, 0.45), width: 2, cap: 'butt' }),
  ];
}

function headings(song: SongTile, { theme, locale }: Context): Shape[] {
  const { width, height, colSize, rowSize, barLength } = song;
  const bar = colSize * barLength;
  const every = Math.ceil(30 / bar);
  return [
    ...repeat(rowsOf(song), (row) => {
      const room = Math.min(rowSize, height - row * rowSize);
      const isDrum = song.instrument === 'drums';
      const name = isDrum
        ? locale.t(`drum.${drumAt(rowsOf(song) - 1 - row)}`)
        : nameOf(pitchOfRow(song, row), locale, 'written');
      const style = { size: Math.min(isDrum ? 13 : 15, room), fill: theme.ink, maxWidth: MARGIN_PX - 8 };
      return label(name, point(-MARGIN_PX / 2, row * rowSize + room / 2), style);
    }),
    ...repeat(Math.ceil((width - 25) / (bar * every)), (i) =>
      label(locale.number(i * every + 1), point(i * every * bar + 4, -14), {
        size: 14,
        fill: theme.muted,
        align: 'start',
      }),
    ),
  ];
}

function draw(song: SongTile, ctx: Context<Passage[]>): Shape[] {
  const { theme, state, live, options, locale } = ctx;
  const { width, height, loops } = song;
  const color = song.color ?? theme.purple;
  const button = playsMusic(options) ? color : mix(theme.paper, theme.ink, 0.3);
  const edge = { stroke: mix(color, theme.paper, 0.4), width: EDGE_WIDTH_PX };
  const x = live?.elapsed === undefined ? undefined : playheadAt(song, state, live.elapsed);
  const icon =
    x === undefined
      ? polygonPath(repeat(3, (i) => add(BUTTON_CENTRE, polar(120 * i, 9))))
      : rectPath(BUTTON_CENTRE.x - 6, BUTTON_CENTRE.y - 6, 12, 12, 2);
  const settings = [
    ...(song.instrument ? [locale.t(`timbre.${song.instrument}`)] : []),
    locale.t(`playback-type.${song.playbackType}`),
    locale.t('metronome.bpm', { bpm: song.bpm }),
    ...(loops === 1 ? [] : [loops ? locale.t('song.loops', { count: loops }) : locale.t('song.endless')]),
  ];
  const caption = { size: 13, fill: theme.muted, bold: false, align: 'end', maxWidth: width - 12 } as const;
  return [
    path(rectPath(-MARGIN_PX, -MARGIN_PX, width + MARGIN_PX, height + MARGIN_PX, 3), {
      ...edge,
      fill: mix(theme.paper, color, 0.16),
    }),
    path(rectPath(0, 0, width, height), { ...edge, fill: mix(theme.paper, color, 0.03) }),
    ...(song.showGrid ? grid(song, ctx) : []),
    ...(options.noLabels
      ? []
      : [...headings(song, ctx), label(settings.join(' · '), point(width - 10, -35), caption)]),
    solid(circlePath(18, BUTTON_CENTRE), button, theme),
    path(icon, { fill: theme.on(button) }),
    ...(x === undefined
      ? []
      : [
          path(`${linePath(point(x, 0), point(x, height))}M${x} 0l-5-8h10Z`, {
            fill: theme.orange,
            stroke: theme.orange,
            width: 3,
          }),
        ]),
  ];
}

function handles(song: SongTile, { locale, live, options }: Context<Passage[]>): Handle[] {
  const { width, height, colSize, rowSize } = song;
  const sized = (x: number, y: number): Fields => ({
    width: clamp(tidy(Math.max(1, Math.round(x / colSize)) * colSize), MIN_SIDE_PX, MAX_WIDTH_PX),
    height: clamp(tidy(Math.max(1, Math.round(y / rowSize)) * rowSize), MIN_SIDE_PX, MAX_HEIGHT_PX),
  });
  const button: Handle = {
    id: 'play',
    label: locale.t(live?.elapsed === undefined ? 'action.play' : 'handle.stop'),
    at: BUTTON_CENTRE,
    area: circlePoints(22, BUTTON_CENTRE),
    press: (edit, self) => play(edit, self as Song),
  };
  return [
    ...(playsMusic(options) ? [button] : []),
    {
      id: 'size',
      label: locale.t('handle.grid-size', { cols: Math.round(width / colSize), rows: rowsOf(song) }),
      at: point(width, height),
      drag: (to) => sized(to.x, to.y),
      step: (_, arrow) => sized(width + arrow.x * colSize, height + arrow.y * rowSize),
    },
  ];
}

const ACTIONS: Action<Song>[] = [
  {
    id: 'play',
    label: 'action.start-stop',
    applies: (_, scene) => playsMusic(scene.options),
    run(songs, edit) {
      for (const one of songs) play(edit, one);
    },
  },
  fieldAction('bpm', {
    id: 'bpm',
    label: 'action.bpm',
    input: { type: 'stepper', min: 20, max: 400, step: 10 },
  }),
  fieldAction('playbackType', {
    id: 'playback-type',
    label: 'action.playback',
    menu: true,
    input: {
      type: 'choice',
      options: PLAYBACK_TYPES.map((value) => ({ value, label: `playback-type.${value}` })),
    },
  }),
  { ...countAction('loops', 'loops', 'action.loops', 0, 100), menu: true },
  { ...countAction('barLength', 'bar-length', 'action.bar-length', 1, 64), menu: true },
  { ...startNoteAction, applies: isPitched },
  {
    ...fieldAction('rowScale', {
      id: 'sound-row-scale',
      label: 'action.sound-scale',
      menu: true,
      input: {
        type: 'choice',
        options: SCALE_NAMES.map((value) => ({ value, label: `music-scale.${value}` })),
      },
    }),
    applies: isPitched,
  },
  fieldAction('colSize', {
    id: 'beat-width',
    label: 'action.beat-width',
    menu: true,
    input: { type: 'stepper', min: 10, max: 1000, step: 5 },
  }),
  fieldAction('rowSize', {
    id: 'row-height',
    label: 'action.track-row-height',
    menu: true,
    input: { type: 'stepper', min: 10, max: 1000, step: 5 },
  }),
  fieldAction('pressesButtons', {
    id: 'presses-buttons',
    label: 'action.presses-buttons',
    menu: true,
    input: { type: 'toggle' },
  }),
  fieldAction('showGrid', {
    id: 'show-grid',
    label: 'action.track-grid',
    menu: true,
    input: { type: 'toggle' },
  }),
];

export const song = defineTile({
  name: 'song',
  label: 'tile.song',
  fields: SONG_FIELDS,
  container: {
    region: ({ width, height }) => rectangle(0, 0, width, height),
    accepts: (placed, { pressesButtons }) =>
      hasRhythm(placed) || (pressesButtons && !!(placed as SceneNode).def.activity?.isButton),
    carries: true,
  },
  derive: (tile, { inputs }) => passagesOf(tile, inputs.contents),
  outline: ({ width, height }) => rectangle(-MARGIN_PX, -MARGIN_PX, width + MARGIN_PX, height + MARGIN_PX),
  draw,
  describe(tile, { state, locale }) {
    const { notes, seconds } = scoreOf(tile, state);
    if (!notes.length) return locale.t('tile.song.empty');
    const names = notes.slice(0, MAX_DESCRIBED_NOTES).map((note) => spokenName(note, locale));
    return locale.t('tile.song.notes', {
      count: notes.length,
      seconds: locale.number(seconds, 1),
      notes: names.join(', ') + (notes.length > MAX_DESCRIBED_NOTES ? '…' : ''),
    });
  },
  handles,
  actions: ACTIONS,
  appearance: { layer: 'back', margin: () => 8 },
  snapping: {
    points(tile) {
      const { width, height, colSize, rowSize } = tile;
      const cols = Math.floor(width / colSize) + 1;
      const rows = Math.floor(height / rowSize) + 1;
      if (cols * rows > 1000) return rectangle(0, 0, width, height);
      return repeat(cols * rows, (i) => point((i % cols) * colSize, Math.floor(i / cols) * rowSize));
    },
  },
  movement: { rotates: false },
  palette: [
    { section: 'music', data: {} },
    { section: 'music', data: { instrument: 'drums', height: 300, loops: 0 } },
  ],
});
