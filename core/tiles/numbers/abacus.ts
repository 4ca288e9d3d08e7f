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

const BEADS_PER_ROD = 10;
const MAX_RODS = 15;
const ROD_SPACING_PX = 50;
const BEAD_HEIGHT_PX = 17;
const BEAD_TRAVEL_PX = 45;
const BEAM_HEIGHT_PX = 30;
const HEIGHT_PX = 2 * BEAM_HEIGHT_PX + BEADS_PER_ROD * BEAD_HEIGHT_PX + BEAD_TRAVEL_PX;

const FIELDS = { positions: string('0,0,0,0') };
type Abacus = Tile<typeof FIELDS>;

function readRods({ positions }: Abacus, warn: (field: string, message: string) => void): number[] {
  const words = (positions.trim() || FIELDS.positions.fallback).split(/,|(?<=\d)-/, MAX_RODS + 1);
  const given = words.map((word) => (word.trim() ? looseNumber(word) : 0));
  const rods = given.slice(0, MAX_RODS).map((count) => clamp(Math.round(count ?? 0), 0, BEADS_PER_ROD));
  if (given.some((count, i) => count !== rods[i]))
    warn(
      'positions',
      `${excerpt(positions)} is not a list of up to ${MAX_RODS} whole numbers from 0 to ${BEADS_PER_ROD}; drawn as ${rods}.`,
    );
  return rods;
}

/**
 * Returns the y of a bead's top. Beads are numbered from the bottom, and the `moved` that are pushed down are
 * the digit.
 */
const topOf = (bead: number, moved: number): number =>
  HEIGHT_PX - BEAM_HEIGHT_PX - (bead + 1) * BEAD_HEIGHT_PX - (bead < moved ? 0 : BEAD_TRAVEL_PX);

function drawRod(tile: Abacus, rod: number, { state, theme, locale, options }: Context<number[]>): Shape[] {
  const moved = state[rod] ?? 0;
  const place = state.length - 1 - rod;
  const x = (rod + 0.5) * ROD_SPACING_PX;
  const color = tile.color ?? placeColor(10 ** (place % 4), theme);
  // The upper five beads are paler, so that a digit can be read without counting.
  const beads = repeat(BEADS_PER_ROD, (bead) =>
    solid(
      rectPath(x - 19, topOf(bead, moved), 38, BEAD_HEIGHT_PX, BEAD_HEIGHT_PX / 2),
      bead < 5 ? color : mix(color, '#ffffff', 0.45),
      theme,
    ),
  );
  const style = { fill: theme.ink, maxWidth: ROD_SPACING_PX - 6 };
  return [
    path(linePath(point(x, BEAM_HEIGHT_PX), point(x, HEIGHT_PX - BEAM_HEIGHT_PX)), {
      stroke: theme.muted,
      width: 3,
      cap: 'butt',
    }),
    ...beads,
    ...uprightLabel(tile, placeName(place, 10, locale), point(x, BEAM_HEIGHT_PX / 2), { ...style, size: 14 }),
    ...(options.noLabels
      ? []
      : uprightLabel(tile, locale.number(moved), point(x, HEIGHT_PX - BEAM_HEIGHT_PX / 2), {
          ...style,
          size: 20,
        })),
  ];
}

function beadHandles(rod: number, { state, locale }: Context<number[]>): Handle[] {
  const moved = state[rod] ?? 0;
  const set = (count: number): Fields => ({
    positions: state.with(rod, clamp(count, 0, BEADS_PER_ROD)).join(),
  });
  const place = placeName(state.length - 1 - rod, 10, locale);
  return repeat(BEADS_PER_ROD, (bead) => {
    const isDown = bead < moved;
    // A bead pushes along all those in its way.
    const across = set(isDown ? bead : bead + 1);
    return {
      id: `bead-${rod}-${bead + 1}`,
      label: locale.t('handle.bead', { bead: bead + 1, place, count: moved }),
      at: point((rod + 0.5) * ROD_SPACING_PX, topOf(bead, moved) + BEAD_HEIGHT_PX / 2),
      area: rectangle(rod * ROD_SPACING_PX + 3, topOf(bead, moved), ROD_SPACING_PX - 6, BEAD_HEIGHT_PX),
      drag: (to, from) => ((to.y - from.y) * (isDown ? -1 : 1) > BEAD_TRAVEL_PX / 3 ? across : set(moved)),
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
  outline: (_, { state }) => rectangle(0, 0, state.length * ROD_SPACING_PX, HEIGHT_PX),
  draw(tile, ctx) {
    const { state, theme } = ctx;
    const width = state.length * ROD_SPACING_PX;
    const beams =
      rectPath(0, 0, width, BEAM_HEIGHT_PX) + rectPath(0, HEIGHT_PX - BEAM_HEIGHT_PX, width, BEAM_HEIGHT_PX);
    return [
      path(rectPath(0, 0, width, HEIGHT_PX), { fill: theme.paper, stroke: theme.muted, width: 2 }),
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
      input: { type: 'stepper', min: 1, max: MAX_RODS },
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
