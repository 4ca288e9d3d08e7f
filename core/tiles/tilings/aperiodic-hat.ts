import { clamp } from '../../base/numbers.ts';
import { number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { mix } from '../../drawing/color.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { simplified } from '../../geometry/corners.ts';
import { polygonPath } from '../../geometry/path.ts';
import { add, ORIGIN, type Point, polar, round } from '../../geometry/point.ts';
import { solid } from '../../tile-kit/solid.ts';

const ROOT_3 = Math.sqrt(3);
const MAX_SIDE_CELLS = 10;
const FIELDS = { a: number(1, 0, 100), b: number(ROOT_3, 0, 100) };

/**
 * The directions in degrees of the 14 edges of Tile(a, b), two of which are collinear. Edges at multiples of
 * 60° have length a, and the others length b.
 */
const HEADINGS = [0, -60, 30, 90, 0, 60, 150, 210, 120, 180, 180, 240, -30, -90];

const KINDS = {
  hat: [1, ROOT_3],
  turtle: [ROOT_3, 1],
  spectre: [1, 1],
  chevron: [0, 1],
  comet: [1, 0],
} as const;
type Kind = keyof typeof KINDS;
const NAMES = Object.keys(KINDS) as Kind[];

/** Recognises a named tile by the ratio of its sides, whatever its size. */
const kindOf = ({ a, b }: Tile<typeof FIELDS>): Kind | undefined =>
  NAMES.find((name) => Math.abs(a * KINDS[name][1] - b * KINDS[name][0]) < 0.002 * (a + b));

function verticesOf(a: number, b: number): Point[] {
  let at = ORIGIN;
  return simplified(
    HEADINGS.map((heading) => {
      const from = at;
      at = add(at, polar(heading, (heading % 60 ? b : a) * CELL));
      return from;
    }),
  );
}

const kindAction: Action<Placed<Tile<typeof FIELDS>>> = {
  id: 'variant',
  label: 'action.variant',
  input: { type: 'choice', options: NAMES.map((value) => ({ value, label: `hat.${value}` })) },
  get: ({ tile }) => kindOf(tile) ?? '',
  run(tiles, edit, value) {
    const [a, b] = KINDS[value as Kind];
    for (const { id } of tiles) edit.update(id, { a, b });
  },
};

export const aperiodicHat = defineTile({
  name: 'aperiodic-hat',
  label: 'tile.aperiodic-hat',
  fields: FIELDS,
  derive({ a, b }, _, warn) {
    if (a + b >= 0.01) return verticesOf(a, b);
    warn('a', 'a and b cannot both be 0; drawn as the hat.');
    return verticesOf(...KINDS.hat);
  },
  outline: (_, { state }) => state,
  // Mirrored tiles get a different colour, because the few of them are the key to the hat's tiling.
  draw: ({ color, isFlipped }, { state, theme }) => [
    solid(
      polygonPath(state),
      isFlipped && color ? mix(color, '#000000', 0.25) : (color ?? theme[isFlipped ? 'purple' : 'teal']),
      theme,
    ),
  ],
  describe(tile, { locale }) {
    const kind = kindOf(tile);
    const name = locale.t(kind ? `hat.${kind}` : 'tile.aperiodic-hat');
    const text = locale.t('tile.aperiodic-hat.sides', {
      name,
      a: locale.number(tile.a, 2),
      b: locale.number(tile.b, 2),
    });
    return tile.isFlipped ? locale.t('tile.mirrored', { tile: text }) : text;
  },
  // An edge of each length meets at the origin, so each handle slides along its edge to set that length.
  handles: (tile, { locale }) =>
    (['a', 'b'] as const).map((side): Handle => {
      const minLength = tile[side === 'a' ? 'b' : 'a'] < 0.1 ? 0.1 : 0;
      const fitted = (length: number): number =>
        Math.abs(length - ROOT_3) < 0.06 ? ROOT_3 : clamp(round(length, 1), minLength, MAX_SIDE_CELLS);
      return {
        id: side,
        label: locale.t('handle.hat-side', { side, length: locale.number(tile[side], 2) }),
        at: polar(side === 'a' ? 0 : 90, tile[side] * CELL),
        drag: ({ x, y }) => ({ [side]: fitted((side === 'a' ? x : y) / CELL) }),
        step: (by) => ({ [side]: fitted(tile[side] + by / 10) }),
      };
    }),
  actions: [kindAction],
  movement: { flips: true, rotationStep: 30 },
  palette: NAMES.slice(0, 3).map((name) => ({
    section: 'penrose',
    data: { a: KINDS[name][0], b: KINDS[name][1] },
  })),
});
