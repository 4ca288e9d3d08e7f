import { looseNumber } from '../../base/loose.ts';
import { excerpt, number, string } from '../../document/fields.ts';
import type { Shape } from '../../drawing/shapes.ts';
import { type ColorName, PALETTE } from '../../drawing/theme.ts';
import type { Action } from '../../engine/action.ts';
import type { Env, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { SOUND_FIELDS } from '../../engine/sound.ts';
import { rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { hasPips, numeral, pips } from '../../tile-kit/pips.ts';
import { solid } from '../../tile-kit/solid.ts';
import { fair, type Rollable } from '../../tile-kit/tables/chance.ts';
import { chanceActions, lockedRollHandles } from '../../tile-kit/tables/trials.ts';
import { refuseTyped } from '../../tile-kit/typed-input.ts';
import { playback, playbackAction, rhythmOfNumber } from './playback.ts';
import { tumbling } from './tumble.ts';

const SIZE_PX = 50;
const CENTRE = point(SIZE_PX / 2, SIZE_PX / 2);
const OUTLINE = rectangle(0, 0, SIZE_PX, SIZE_PX);
const DEFAULT_FACES = [1, 2, 3, 4, 5, 6];
const MAX_FACES = 100;
const MAX_FACE_VALUE = 1e6;

const FIELDS = { value: number(undefined), faces: string(''), playback, ...SOUND_FIELDS };
type DieTile = Tile<typeof FIELDS>;

interface State extends Rollable {
  faces: readonly number[];
  value: number;
}

function readFaces(text: string): number[] | undefined {
  const faces = text
    .normalize('NFKC')
    .split(/[\s,;、]+/, MAX_FACES + 2)
    .filter(Boolean)
    .map(looseNumber);
  const fits = (face: number | undefined): face is number =>
    Number.isInteger(face) && Math.abs(face ?? 0) <= MAX_FACE_VALUE;
  return faces.length && faces.length <= MAX_FACES && faces.every(fits) ? faces : undefined;
}

function drawFace(tile: DieTile, faces: readonly number[], value: number, { theme, locale }: Env): Shape[] {
  const fill = tile.color ?? theme.red;
  return [
    solid(rectPath(0, 0, SIZE_PX, SIZE_PX, 9), fill, theme),
    ...(faces.every(hasPips)
      ? pips(value, CENTRE, theme.on(fill))
      : numeral(tile, value, CENTRE, theme.on(fill), locale)),
  ];
}

const facesAction: Action<Placed<DieTile, State>> = {
  id: 'faces',
  label: 'action.faces',
  input: { type: 'field' },
  get: ({ state }) => state.faces.join(', '),
  run(dice, edit, typed) {
    const faces = readFaces(String(typed)) ?? refuseTyped(edit, 'dice.badFaces', typed, { max: MAX_FACES });
    for (const { id, state } of dice)
      edit.update(id, { faces: faces.join(), value: faces.includes(state.value) ? state.value : faces[0] });
  },
};

/**
 * Sets of non-transitive dice. In each set, every die beats the next more often than not, and the last beats
 * the first.
 */
export const NON_TRANSITIVE: readonly (readonly [faces: string, color: ColorName])[][] = [
  [
    ['2,2,4,4,9,9', 'orange'],
    ['1,1,6,6,8,8', 'teal'],
    ['3,3,5,5,7,7', 'purple'],
  ],
  // Bradley Efron's dice.
  [
    ['0,0,4,4,4,4', 'red'],
    ['3,3,3,3,3,3', 'blue'],
    ['2,2,2,2,6,6', 'green'],
    ['1,1,1,5,5,5', 'yellow'],
  ],
];

export const dice = defineTile({
  name: 'dice',
  label: 'tile.dice',
  fields: FIELDS,
  derive(tile, ctx, warn): State {
    const given = readFaces(tile.faces);
    if (tile.faces && !given)
      warn(
        'faces',
        `${excerpt(tile.faces)} is not a list of up to ${MAX_FACES} whole numbers; 1 to 6 are used.`,
      );
    const faces = given ?? DEFAULT_FACES;
    const value = faces.find((face) => face === tile.value) ?? faces[0] ?? 1;
    if (tile.value !== undefined && tile.value !== value)
      warn('value', `${tile.value} is not one of its faces; drawn as ${value}.`);
    const rolling = tumbling(faces, value, CENTRE, (shown) => drawFace(tile, faces, shown, ctx));
    return { faces, value, chance: { name: 'trial.die', ...fair(faces), rolling } };
  },
  outline: () => OUTLINE,
  draw: (tile, ctx) => drawFace(tile, ctx.state.faces, ctx.state.value, ctx),
  describe: (_, { state: { faces, value }, locale }) =>
    faces.join() === DEFAULT_FACES.join()
      ? locale.t('tile.dice.showing', { value })
      : locale.t('tile.dice.faces', { value, faces: locale.list(faces.map((face) => locale.number(face))) }),
  value: (_, { state }) => exactValue(state.value),
  handles: (tile, { locale }) => lockedRollHandles(tile, locale.t('action.roll'), OUTLINE),
  actions: [...chanceActions('action.roll'), facesAction, playbackAction],
  wiring: { ports: () => [{ id: 'out', direction: 'out', at: point(SIZE_PX / 2, SIZE_PX) }] },
  sound: { rhythm: (tile, { state }) => rhythmOfNumber(tile.playback, state.value) },
  editing: { defaultAction: 'roll' },
  palette: [
    { section: 'probability', data: { value: 5 } },
    { section: 'probability', data: { value: 3, color: PALETTE.blue } },
    ...NON_TRANSITIVE.flat().map(([faces, color]) => ({
      section: 'non-trans-dice' as const,
      data: { faces, value: Number(faces.at(-1)), color: PALETTE[color] },
    })),
  ],
});
