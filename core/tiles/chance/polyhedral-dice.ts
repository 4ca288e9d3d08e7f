import { repeat } from '../../base/arrays.ts';
import { clamp } from '../../base/numbers.ts';
import { integer } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { ColorName } from '../../drawing/theme.ts';
import type { Env, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { SOUND_FIELDS } from '../../engine/sound.ts';
import { polygonPath } from '../../geometry/path.ts';
import { ORIGIN, type Point, point, polar } from '../../geometry/point.ts';
import { centroid, type Polygon } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { label } from '../../text/label.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { upright } from '../../tile-kit/labels.ts';
import { EDGE_WIDTH_PX } from '../../tile-kit/solid.ts';
import { fair, type Rollable } from '../../tile-kit/tables/chance.ts';
import { chanceActions, lockedRollHandles } from '../../tile-kit/tables/trials.ts';
import { playback, playbackAction, rhythmOfNumber } from './playback.ts';
import { tumbling } from './tumble.ts';

/** The picture of a die, seen straight on to the face that shows the number. */
interface View {
  outline: Polygon;
  front: Polygon;
  sides: Polygon[];
  color: ColorName;
  /** The font size of the number, in px. */
  size: number;
  middle?: Point;
}

/** Returns a function that gives each vertex, by index, of a regular polygon with a vertex at the top. */
const ring =
  (count: number, radius: number) =>
  (index: number): Point =>
    polar(-90 + (360 * index) / count, radius);

const PHI = (1 + Math.sqrt(5)) / 2;
const triangle = ring(3, 42);
const hexagon = ring(6, 37);
const decagon = ring(10, 36);
const d4Face = ring(3, 31);
const d12Face = ring(5, 36 / PHI + 1);
const d20Face = ring(3, 26);
const kite = [point(0, -36), point(21, 11), point(0, 23), point(-21, 11)] as const;
const belt = [kite[0], point(35, -6), point(35, 10), point(0, 36), point(-35, 10), point(-35, -6)] as const;

const VIEWS: Record<number, View> = {
  4: {
    outline: repeat(3, triangle),
    front: repeat(3, d4Face),
    sides: repeat(3, (i) => [triangle(i), triangle(i + 1), d4Face(i + 1), d4Face(i)]),
    color: 'yellow',
    size: 24,
  },
  8: {
    outline: repeat(6, hexagon),
    front: repeat(3, (i) => hexagon(2 * i)),
    sides: repeat(3, (i) => [hexagon(2 * i), hexagon(2 * i + 1), hexagon(2 * i + 2)]),
    color: 'green',
    size: 26,
  },
  10: {
    outline: belt,
    front: kite,
    sides: [
      [kite[0], belt[1], belt[2], kite[1]],
      [kite[1], belt[2], belt[3], kite[2]],
      [kite[2], belt[3], belt[4], kite[3]],
      [kite[3], belt[4], belt[5], kite[0]],
    ],
    color: 'teal',
    size: 22,
    middle: point(0, 3),
  },
  12: {
    outline: repeat(10, decagon),
    front: repeat(5, d12Face),
    sides: repeat(5, (i) => [d12Face(i), ...repeat(3, (j) => decagon(2 * i + j)), d12Face(i + 1)]),
    color: 'blue',
    size: 24,
  },
  20: {
    outline: repeat(6, hexagon),
    front: repeat(3, d20Face),
    sides: repeat(3, (i) => [
      [d20Face(i), hexagon(2 * i + 1), d20Face(i + 1)],
      [d20Face(i), hexagon(2 * i), hexagon(2 * i + 1)],
      [d20Face(i), hexagon(2 * i - 1), hexagon(2 * i)],
    ]).flat(),
    color: 'purple',
    size: 19,
    middle: point(0, 2),
  },
};
const FACE_COUNTS = Object.keys(VIEWS).map(Number);

const FIELDS = { value: integer(1), faceCount: integer(20, 2, 100), playback, ...SOUND_FIELDS };
type DieTile = Tile<typeof FIELDS>;

/** A die whose number of faces has no picture uses that of the next larger die, or else the icosahedron's. */
const viewOf = ({ faceCount }: DieTile): View =>
  VIEWS[FACE_COUNTS.find((count) => count >= faceCount) ?? 20] as View;
const valueIn = ({ value, faceCount }: DieTile): number => clamp(value, 1, faceCount);

function drawFace(tile: DieTile, value: number, { theme, locale }: Env): Shape[] {
  const { outline, front, sides, color, size, middle = ORIGIN } = viewOf(tile);
  const fill = tile.color ?? theme[color];
  const stroke = theme.edge(fill);
  const shadeSide = (side: Polygon): Shape => {
    const { x, y } = centroid(side);
    // The light comes from the upper left.
    const light = (-0.6 * x - 0.8 * y) / Math.hypot(x, y);
    const shade = mix(
      fill,
      light > 0.3 ? '#ffffff' : '#000000',
      light > 0.3 ? light * 0.28 : 0.14 - light * 0.14,
    );
    return path(polygonPath(side), { fill: shade, stroke, width: 0.75 });
  };
  return [
    ...sides.map(shadeSide),
    path(polygonPath(front), { fill, stroke, width: 0.75 }),
    path(polygonPath(outline), { stroke, width: EDGE_WIDTH_PX }),
    ...upright(tile, middle, [
      label(locale.number(value), middle, { size, fill: theme.on(fill), maxWidth: size * 1.1 }),
    ]),
  ];
}

export const polyhedralDice = defineTile({
  name: 'polyhedral-dice',
  label: 'tile.polyhedral-dice',
  fields: FIELDS,
  derive(tile, ctx, warn): Rollable {
    const faces = repeat(tile.faceCount, (i) => i + 1);
    const value = valueIn(tile);
    if (value !== tile.value) warn('value', `${tile.value} is not one of its faces; drawn as ${value}.`);
    const rolling = tumbling(faces, value, ORIGIN, (shown) => drawFace(tile, shown, ctx));
    return { chance: { name: 'trial.die', ...fair(faces), rolling } };
  },
  outline: (tile) => viewOf(tile).outline,
  draw: (tile, ctx) => drawFace(tile, valueIn(tile), ctx),
  describe: (tile, { locale }) =>
    locale.t('tile.polyhedral-dice.showing', { count: tile.faceCount, value: valueIn(tile) }),
  value: (tile) => exactValue(valueIn(tile)),
  handles: (tile, { locale }) => lockedRollHandles(tile, locale.t('action.roll'), viewOf(tile).outline),
  actions: [
    ...chanceActions('action.roll'),
    {
      ...fieldAction('faceCount', {
        id: 'face-count',
        label: 'action.faces',
        input: {
          type: 'choice',
          options: FACE_COUNTS.map((count) => ({ value: count, label: 'dice.faces', count })),
        },
      }),
      run(dice, edit, faceCount) {
        for (const { id, tile } of dice)
          edit.update(id, { faceCount, value: clamp(tile.value, 1, Number(faceCount)) });
      },
    },
    playbackAction,
  ],
  snapping: { points: () => [ORIGIN] },
  wiring: { ports: (tile) => [{ id: 'out', direction: 'out', at: point(0, tile.faceCount > 4 ? 35 : 21) }] },
  sound: { rhythm: (tile) => rhythmOfNumber(tile.playback, valueIn(tile)) },
  editing: { defaultAction: 'roll' },
  palette: FACE_COUNTS.map((count) => ({
    section: 'polyhedral-dice',
    data: { faceCount: count, value: count },
  })),
});
