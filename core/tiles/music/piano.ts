import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { integer } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { rectPath } from '../../geometry/path.ts';
import { type Point, point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { countAction, resizing } from '../../tile-kit/field-actions.ts';
import { solid } from '../../tile-kit/solid.ts';
import { isBlack, MAX_PITCH, nameOf, startNote, startNoteAction } from './pitch.ts';

const MAX_KEYS = 88;
const FIELDS = { width: integer(13, 1, MAX_KEYS), startNote };
type PianoTile = Tile<typeof FIELDS>;

const WHITE_KEY_WIDTH_PX = 44;
const BLACK_KEY_WIDTH_PX = 28;
/** The height of the lid above the keys, by which the piano is dragged. */
const LID_HEIGHT_PX = 28;
const BORDER_PX = 6;
const HEIGHT_PX = 175;
const BLACK_KEY_LENGTH_PX = 86;

interface Key {
  pitch: number;
  x: number;
  width: number;
  height: number;
}

interface State {
  /** The keys, from the lowest up. */
  keys: Key[];
  width: number;
}

function derive({ width, startNote: first }: PianoTile): State {
  // `edge` is the left edge of the next white key, on which a black key is centred.
  let edge = BORDER_PX + (isBlack(first) ? BLACK_KEY_WIDTH_PX / 2 : 0);
  const keys = Array.from({ length: Math.min(width, MAX_PITCH + 1 - first) }, (_, i): Key => {
    const pitch = first + i;
    if (isBlack(pitch))
      return {
        pitch,
        x: edge - BLACK_KEY_WIDTH_PX / 2,
        width: BLACK_KEY_WIDTH_PX,
        height: BLACK_KEY_LENGTH_PX,
      };
    edge += WHITE_KEY_WIDTH_PX;
    return {
      pitch,
      x: edge - WHITE_KEY_WIDTH_PX,
      width: WHITE_KEY_WIDTH_PX,
      height: HEIGHT_PX - LID_HEIGHT_PX - BORDER_PX,
    };
  });
  return { keys, width: Math.max(...keys.map((key) => key.x + key.width)) + BORDER_PX };
}

const idOf = ({ pitch }: Key): string => `key-${pitch}`;
const whiteFirst = (keys: readonly Key[]): Key[] => keys.toSorted((a, b) => b.width - a.width);

function draw({ color }: PianoTile, { state, theme, locale, live, options }: Context<State>): Shape[] {
  const keyShapes = (key: Key): Shape[] => {
    const black = isBlack(key.pitch);
    const usual = black ? '#26242d' : '#ffffff';
    const fill = live?.held === idOf(key) ? mix(usual, theme.blue, black ? 0.85 : 0.4) : usual;
    const name = nameOf(key.pitch, locale, 'written');
    const at = point(key.x + key.width / 2, LID_HEIGHT_PX + key.height - 15);
    return [
      path(rectPath(key.x, LID_HEIGHT_PX, key.width, key.height, 3), {
        fill,
        stroke: '#16141c',
        width: 1.25,
      }),
      ...(options.noLabels
        ? []
        : [label(name, at, { size: black ? 11 : 15, fill: theme.on(fill), maxWidth: key.width - 5 })]),
    ];
  };
  const fill = color ?? theme.purple;
  return [
    solid(rectPath(0, 0, state.width, HEIGHT_PX, 8), fill, theme),
    path(rectPath(state.width / 2 - 12, LID_HEIGHT_PX / 2 - 2, 24, 4, 2), {
      fill: mix(fill, theme.on(fill), 0.45),
    }),
    ...whiteFirst(state.keys).flatMap(keyShapes),
  ];
}

function handles(tile: PianoTile, { state, locale }: Context<State>): Handle[] {
  const count = state.keys.length;
  const resized = (keys: number): Fields => ({
    width: clamp(Math.round(keys), 1, MAX_PITCH + 1 - tile.startNote),
  });
  return [
    // A white key's area leaves out what the black keys cover, so that the keys can be listed from the lowest up.
    ...state.keys.map((key, i): Handle => {
      const { x, width, height, pitch } = key;
      const covered = (other: Key | undefined): number =>
        other && isBlack(other.pitch) ? BLACK_KEY_WIDTH_PX / 2 : 0;
      const left = x + covered(state.keys[i - 1]);
      const right = x + width - covered(state.keys[i + 1]);
      const shoulder = LID_HEIGHT_PX + BLACK_KEY_LENGTH_PX;
      const bottom = LID_HEIGHT_PX + height;
      const side = (inner: number, outer: number): Point[] => [
        point(inner, LID_HEIGHT_PX),
        point(inner, shoulder),
        point(outer, shoulder),
        point(outer, bottom),
      ];
      return {
        id: idOf(key),
        label: nameOf(pitch, locale, 'spoken'),
        at: point(x + width / 2, bottom - 20),
        area: [...side(right, x + width), ...side(left, x).reverse()],
        holds: true,
        keepsSelection: true,
      };
    }),
    {
      id: 'width',
      label: locale.t('handle.keys', { count }),
      at: point(state.width, LID_HEIGHT_PX / 2),
      drag: (to) => resized(count + ((to.x - state.width) / WHITE_KEY_WIDTH_PX) * (12 / 7)),
      step: (by) => resized(count + by),
    },
  ];
}

export const piano = defineTile({
  name: 'piano',
  label: 'tile.piano',
  fields: FIELDS,
  derive,
  outline: (_, { state }) => rectangle(0, 0, state.width, HEIGHT_PX),
  draw,
  describe: ({ startNote: first }, { state: { keys }, locale }) =>
    locale.t('tile.piano.keys', {
      count: keys.length,
      from: nameOf(first, locale, 'spoken'),
      to: nameOf(first + keys.length - 1, locale, 'spoken'),
    }),
  handles,
  actions: [resizing(countAction('width', 'keys', 'action.keys', 1, MAX_KEYS)), startNoteAction],
  sound: {
    tone: (_, { state, live, options }) =>
      options.noMusic ? undefined : state.keys.find((key) => idOf(key) === live?.held)?.pitch,
  },
  palette: [
    { section: 'music', data: { width: 13, startNote: 60 } },
    { section: 'music', data: { width: 25, startNote: 48 } },
  ],
});
