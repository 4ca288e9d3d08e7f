import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { integer, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { type Color, faded } from '../../drawing/color.ts';
import { path } from '../../drawing/shapes.ts';
import { PALETTE } from '../../drawing/theme.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Handle } from '../../engine/handle.ts';
import { circlePath, rectPath } from '../../geometry/path.ts';
import { distance, ORIGIN, type Point, point, signedAngle } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { colorList } from '../../tile-kit/color-list.ts';
import {
  isConsumable,
  type MergeRule,
  mergeAction,
  mergeInto,
  type Piece,
  partnersOf,
  splitAction,
  splitInto,
} from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { sumFields } from './amounts.ts';
import { summary, summaryOutline } from './summary.ts';

const MAX_DRAWN_CUBES = 200;
/** How far the stud sticks out at the right end. */
const STUD_PX = 4;
/** The gap that a break leaves. It is just too wide for the pieces to join again by themselves. */
const BREAK_GAP_PX = CELL / 2;

const FIELDS = { value: integer(1, 0), colors: string('') };
/** A row of cubes on the canvas. Its state is the colour of each cube that is drawn. */
type Train = Placed<Tile<typeof FIELDS>, Color[]>;

function colorFields(colors: readonly Color[]): Fields {
  if (!colors.length) return {};
  return new Set(colors).size > 1 ? { colors: colors.join() } : { colors: undefined, color: colors[0] };
}

/**
 * Returns the piece with the cubes from `first` up to but not including `end`, moved right by a number of
 * gaps.
 */
function pieceOf({ state }: Train, first: number, end: number, gaps: number): Piece {
  return {
    fields: { value: end - first, ...colorFields(state.slice(first, end)) },
    from: point(first * CELL, 0),
    at: point(first * CELL + gaps * BREAK_GAP_PX, 0),
  };
}

const joining: MergeRule<Train> = {
  merged: (trains, edit) => ({
    ...sumFields(trains, edit),
    ...colorFields(trains.flatMap(({ state }) => state).slice(0, MAX_DRAWN_CUBES)),
  }),
};

const endOf = (train: Train): Point => train.toCanvas(point(train.tile.value * CELL, 0));

function joinEnds(self: Train, touching: readonly Placed[], edit: Edit): void {
  const inLine = partnersOf(self, touching, edit).filter(
    ({ tile }) =>
      Math.abs(signedAngle(tile.rot - self.tile.rot)) < 1 && tile.isFlipped === self.tile.isFlipped,
  );
  const meets = (left: Train, right: Train): boolean =>
    distance(endOf(left), right.toCanvas(ORIGIN)) < BREAK_GAP_PX;
  const before = inLine.find((other) => meets(other, self));
  const after = inLine.filter((other) => other !== before && meets(self, other)).slice(0, 1);
  if (before) mergeInto(edit, [before, self, ...after], joining);
  else if (after.length) mergeInto(edit, [self, ...after], joining);
}

function breakAt(joint: number, edit: Edit, train: Train): void {
  if (!isConsumable(edit.scene, train)) return;
  const pieces = [pieceOf(train, 0, joint, 0), pieceOf(train, joint, train.tile.value, 1)];
  edit.select(splitInto(edit, train, pieces).slice(1));
}

export const snapCube = defineTile({
  name: 'snap-cube',
  label: 'tile.snap-cube',
  fields: FIELDS,
  derive({ value, color, colors }, { theme }, warn): Color[] {
    const listed = colorList(colors, MAX_DRAWN_CUBES, warn);
    return repeat(
      value > MAX_DRAWN_CUBES ? 0 : value,
      (i) => listed[i % listed.length] ?? color ?? theme.blue,
    );
  },
  outline: ({ value }, { state }) =>
    state.length ? rectangle(0, 0, value * CELL, CELL) : summaryOutline(value),
  draw(tile, ctx) {
    const { state, theme } = ctx;
    const last = state.at(-1);
    if (!last) return summary(tile, tile.value, tile.color ?? theme.blue, ctx);
    return [
      solid(rectPath(tile.value * CELL - STUD_PX, CELL * 0.3, 2 * STUD_PX, CELL * 0.4, 1.5), last, theme),
      ...state.flatMap((fill, i) => [
        solid(rectPath(i * CELL, 0, CELL, CELL, 3), fill, theme),
        path(circlePath(CELL * 0.22, point((i + 0.5) * CELL, CELL / 2)), {
          fill: faded(theme.edge(fill), 0.35),
          stroke: theme.edge(fill),
        }),
      ]),
    ];
  },
  describe: ({ value }, { locale }) => locale.t('tile.snap-cube.count', { count: value }),
  value: ({ value }) => exactValue(value),
  handles: (_, { state, locale }) =>
    state.slice(1).map(
      (_color, i): Handle => ({
        id: `joint-${i + 1}`,
        label: locale.t('handle.joint', { count: i + 1 }),
        at: point((i + 1) * CELL, CELL + 6),
        press: (edit, self) => breakAt(i + 1, edit, self as Train),
      }),
    ),
  actions: [
    splitAction<Train>({ count: ({ tile }) => tile.value, piece: (train, i) => pieceOf(train, i, i + 1, i) }),
    mergeAction(joining),
    {
      id: 'color',
      label: 'action.color',
      input: { type: 'color' },
      get: ({ state }) => state[0] ?? '',
      run(trains, edit, color) {
        for (const { id } of trains) edit.update(id, { color: color || undefined, colors: undefined });
      },
    },
  ],
  appearance: { margin: () => STUD_PX + 2 },
  drops: { onDrop: joinEnds },
  palette: [
    ...[PALETTE.red, PALETTE.yellow, PALETTE.green, PALETTE.blue].map((color) => ({ color })),
    { value: 5, color: PALETTE.purple },
    { value: 6, colors: `${PALETTE.red},${PALETTE.yellow}` },
  ].map((data) => ({ section: 'number-bars', data })),
});
