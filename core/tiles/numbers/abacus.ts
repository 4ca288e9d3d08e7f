import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { looseNumber } from '../../base/loose.ts';
import { clamp } from '../../base/numbers.ts';
import { excerpt, string } from '../../document/fields.ts';
import { mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { resizing } from '../../tile-kit/field-actions.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { placeColor } from '../../tile-kit/number-colors.ts';
import { solid } from '../../tile-kit/solid.ts';
import { inFull, placeName, valueOfDigits } from './place-value.ts';

const BEADS = 10;
const MOST_RODS = 15;
/** In px: from rod to rod, a bead's height, how far a bead slides, and the beams above and below. */
const PITCH = 50;
const BEAD = 17;
const SLIDE = 45;
const BEAM = 30;
const HEIGHT = 2 * BEAM + BEADS * BEAD + SLIDE;

const FIELDS = { positions: string('0,0,0,0') };
type Abacus = Tile<typeof FIELDS>;

function readRods({ positions }: Abacus, warn: (field: string, message: string) => void): number[] {
  const words = (positions.trim() || FIELDS.positions.fallback).split(/,|(?<=\d)-/, MOST_RODS + 1);
  const given = words.map((word) => (word.trim() ? looseNumber(word) : 0));
  const rods = given.slice(0, MOST_RODS).map((count) => clamp(Math.round(count ?? 0), 0, BEADS));
  if (given.some((count, i) => count !== rods[i]))
    warn(
      'positions',
      `${excerpt(positions)} is not a list of up to ${MOST_RODS} whole numbers from 0 to ${BEADS}; drawn as ${rods}.`,
    );
  return rods;
}

/** The top of a bead. Beads are counted from the bottom, and count once they are pushed down. */
const topOf = (bead: number, moved: number): number =>
  HEIGHT - BEAM - (bead + 1) * BEAD - (bead < moved ? 0 : SLIDE);

function drawRod(tile: Abacus, rod: number, { state, theme, locale, options }: Context<number[]>): Shape[] {
  const moved = state[rod] ?? 0;
  const place = state.length - 1 - rod;
  const x = (rod + 0.5) * PITCH;
  const color = tile.color ?? placeColor(10 ** (place % 4), theme);
  // The upper five are paler, so that a number can be seen without counting.
  const beads = repeat(BEADS, (bead) =>
    solid(
      rectPath(x - 19, topOf(bead, moved), 38, BEAD, BEAD / 2),
      bead < 5 ? color : mix(color, '#ffffff', 0.45),
      theme,
    ),
  );
  const style = { fill: theme.ink, maxWidth: PITCH - 6 };
  return [
    path(linePath(point(x, BEAM), point(x, HEIGHT - BEAM)), { stroke: theme.muted, width: 3, cap: 'butt' }),
    ...beads,
    ...uprightLabel(tile, placeName(place, 10, locale), point(x, BEAM / 2), { ...style, size: 14 }),
    ...(options.noLabels
      ? []
      : uprightLabel(tile, locale.number(moved), point(x, HEIGHT - BEAM / 2), { ...style, size: 20 })),
  ];
}

function beadHandles(rod: number, { state, locale }: Context<number[]>): Handle[] {
  const moved = state[rod] ?? 0;
  const set = (count: number): Fields => ({ positions: state.with(rod, clamp(count, 0, BEADS)).join() });
  const place = placeName(state.length - 1 - rod, 10, locale);
  return repeat(BEADS, (bead) => {
    const isDown = bead < moved;
    // A bead pushes along all those in its way.
    const across = set(isDown ? bead : bead + 1);
    return {
      id: `bead-${rod}-${bead + 1}`,
      label: locale.t('handle.bead', { bead: bead + 1, place, count: moved }),
      at: point((rod + 0.5) * PITCH, topOf(bead, moved) + BEAD / 2),
      area: rectangle(rod * PITCH + 3, topOf(bead, moved), PITCH - 6, BEAD),
      drag: (to, from) => ((to.y - from.y) * (isDown ? -1 : 1) > SLIDE / 3 ? across : set(moved)),
      step: (by) => set(moved + by),
      press: (edit, self) => edit.update(self.id, across),
    };
  });
}

export const abacus = defineTile({
  name: 'abacus',
  label: 'tile.abacus',
  fields: FIELDS,
  derive: (tile, _, warn) => readRods(tile, warn),
  outline: (_, { state }) => rectangle(0, 0, state.length * PITCH, HEIGHT),
  draw(tile, ctx) {
    const { state, theme } = ctx;
    const width = state.length * PITCH;
    const beams = rectPath(0, 0, width, BEAM) + rectPath(0, HEIGHT - BEAM, width, BEAM);
    return [
      path(rectPath(0, 0, width, HEIGHT), { fill: theme.paper, stroke: theme.muted, width: 2 }),
      path(beams, { fill: mix(theme.paper, theme.ink, 0.12), stroke: theme.muted, width: 2 }),
      ...state.flatMap((_, rod) => drawRod(tile, rod, ctx)),
    ];
  },
  describe: (_, { state, locale }) =>
    locale.t('tile.abacus.shows', {
      digits: state.map((digit) => locale.number(digit)).join(' '),
      value: inFull(valueOfDigits(state, 10), locale),
    }),
  value: (_, { state }) => valueOfDigits(state, 10),
  handles: (_, ctx) => ctx.state.flatMap((_count, rod) => beadHandles(rod, ctx)),
  actions: [
    resizing<Placed<Abacus, number[]>>({
      id: 'rods',
      label: 'action.rods',
      input: { type: 'stepper', min: 1, max: MOST_RODS },
      get: ({ state }) => state.length,
      run(tiles, edit, value) {
        const rods = Math.round(Number(value));
        for (const { id, state } of tiles)
          edit.update(id, { positions: repeat(rods, (i) => state[state.length - rods + i] ?? 0).join() });
      },
    }),
    {
      id: 'reset',
      label: 'action.reset-beads',
      applies: (tiles) => tiles.some(({ state }) => state.some(Boolean)),
      run(tiles, edit) {
        for (const { id, state } of tiles) edit.update(id, { positions: state.map(() => 0).join() });
      },
    },
  ],
  palette: [{ section: 'number-tools', data: {} }],
});
