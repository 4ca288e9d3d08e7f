import { clamp } from '../../base/numbers.ts';
import { excerpt, string } from '../../document/fields.ts';
import { path } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile, TileError } from '../../engine/define.ts';
import { circlePath } from '../../geometry/path.ts';
import { distance, ORIGIN, type Point, point, times } from '../../geometry/point.ts';
import { circlePoints } from '../../geometry/polygon.ts';
import { MAX_FACTORISED, primeFactors } from '../../math/primes.ts';
import { exactValue } from '../../math/value.ts';
import { MAX_STORED_NUMBER, withinLimit } from '../../tile-kit/exact.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { primeColor } from '../../tile-kit/number-colors.ts';
import { mergeAction, SPLIT_GAP_PX, splitAction } from '../../tile-kit/regroup.ts';
import { typedInteger } from '../../tile-kit/typed-input.ts';
import { dotLayout } from './dot-layout.ts';

const MAX_DRAWN_DOTS = 1000;
/** The usual radius of a dot. Dots shrink to keep an arrangement within `MAX_RADIUS_PX`. */
const DOT_RADIUS_PX = 6;
const RIM_PX = 7;
const MIN_RADIUS_PX = 20;
const MAX_RADIUS_PX = 150;

const FIELDS = { factors: string('1') };
type Dots = Placed<Tile<typeof FIELDS>, number[]>;

const productOf = (factors: readonly number[]): number => factors.reduce((a, b) => a * b, 1);
const isDrawn = (factors: readonly number[]): boolean =>
  productOf(factors) > 0 && productOf(factors) <= MAX_DRAWN_DOTS;

function readFactors(text: string): number[] {
  const words = text.split(/[-–,×x*\s]+/i).filter(Boolean);
  const factors = words.map(Number).filter((factor) => factor !== 1);
  if (!words.every((word) => /^\d+$/.test(word)))
    throw new TileError('factors', `${excerpt(text)} is not a list of whole numbers, such as "2-3-5".`);
  if (factors.includes(0)) return [0];
  if (productOf(factors) > MAX_STORED_NUMBER)
    throw new TileError('factors', 'Their product is more than the limit of 10^15.');
  return factors;
}

/** Returns the radius of the circle that encloses the dots, in dot radii. */
const enclosingRadius = (dots: readonly Point[]): number =>
  1 + Math.max(...dots.map((dot) => distance(dot, ORIGIN)));

const radiusOf = (factors: readonly number[]): number =>
  isDrawn(factors)
    ? clamp(enclosingRadius(dotLayout(factors)) * DOT_RADIUS_PX + RIM_PX, MIN_RADIUS_PX, MAX_RADIUS_PX)
    : 50;

function dotsPath(factors: readonly number[]): string {
  const dots = dotLayout(factors);
  const radius = Math.min(DOT_RADIUS_PX, (MAX_RADIUS_PX - RIM_PX) / enclosingRadius(dots));
  return dots.map((centre) => circlePath(radius, times(centre, radius))).join('');
}

/** Returns the next permutation in lexicographic order. The last is followed by the first. */
function nextPermutation(factors: readonly number[]): number[] {
  const pivot = factors.findLastIndex((factor, i) => factor < (factors[i + 1] ?? 0));
  const tail = factors.slice(Math.max(0, pivot)).sort((a, b) => a - b);
  if (pivot < 0) return tail;
  const raised = tail.splice(
    tail.findIndex((factor) => factor > (factors[pivot] ?? 0)),
    1,
  );
  return [...factors.slice(0, pivot), ...raised, ...tail];
}

const reorder: Action<Dots> = {
  id: 'reorder',
  label: 'action.reorder',
  applies: (tiles) => tiles.some(({ state }) => new Set(state).size > 1),
  run(tiles, edit) {
    for (const { id, state } of tiles) edit.update(id, { factors: nextPermutation(state).join('-') || '1' });
  },
};

const retype: Action<Dots> = {
  id: 'edit',
  label: 'action.number',
  input: { type: 'field' },
  applies: (tiles) => tiles.length === 1,
  get: ({ state }) => String(productOf(state)),
  run(tiles, edit, typed) {
    const count = typedInteger(edit, typed, 1, MAX_FACTORISED);
    const factors = primeFactors(count).toReversed().join('-') || '1';
    for (const { id, state } of tiles) if (productOf(state) !== count) edit.update(id, { factors });
  },
};

/** Returns the factors to split into. A single ring splits into its prime factors. */
function partsOf({ state }: Dots): number[] {
  return state.length === 1 && productOf(state) <= MAX_FACTORISED ? primeFactors(productOf(state)) : state;
}

const split = splitAction<Dots>({
  count: (whole) => partsOf(whole).length,
  piece(whole, index) {
    const parts = partsOf(whole);
    const radii = parts.slice(0, index + 1).map((factor) => radiusOf([factor]));
    const x = radii.reduce(
      (sum, radius, i) => sum + (i ? (radii[i - 1] ?? 0) + SPLIT_GAP_PX + radius : 0),
      0,
    );
    return { fields: { factors: String(parts[index]) }, at: point(x, 0) };
  },
});

const merge = mergeAction<Dots>({
  merged(tiles, edit) {
    const factors = tiles.flatMap(({ state }) => state);
    if (factors.includes(0)) return { factors: '0' };
    withinLimit(edit, productOf(factors), MAX_STORED_NUMBER);
    return { factors: factors.join('-') || '1' };
  },
});

export const numberDot = defineTile({
  name: 'number-dot',
  label: 'tile.number-dot',
  fields: FIELDS,
  derive: ({ factors }) => readFactors(factors),
  outline: (_, { state }) => circlePoints(radiusOf(state)),
  draw(tile, { state, theme, locale }) {
    const color = tile.color ?? (state.length ? primeColor(Math.max(2, ...state), theme) : theme.red);
    const radius = radiusOf(state);
    const disk = path(circlePath(radius), { fill: theme.tint(color), stroke: color });
    if (isDrawn(state)) return [disk, path(dotsPath(state), { fill: color })];
    const style = { size: 22, fill: theme.ink, maxWidth: 2 * radius - 12 };
    return [{ ...disk, dash: [4, 4] }, ...uprightLabel(tile, locale.number(productOf(state)), ORIGIN, style)];
  },
  describe: (_, { state, locale }) =>
    locale.t(state.length > 1 ? 'tile.number-dot.nested' : 'tile.number-dot.count', {
      count: productOf(state),
      factors: state.map((factor) => locale.number(factor)).join(' × '),
    }),
  value: (_, { state }) => exactValue(productOf(state)),
  actions: [retype, split, merge, reorder],
  snapping: { points: () => [ORIGIN] },
  palette: ['1', '2', '3', '2-2', '5', '3-2', '7', '2-2-2', '3-3', '5-2', '3-2-2', '2-3-5'].map(
    (factors) => ({
      section: 'number-dots',
      data: { factors },
    }),
  ),
});
