import { number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { path } from '../../drawing/shapes.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { MAX_FACTORISED, primeFactors } from '../../math/primes.ts';
import { exactValue } from '../../math/value.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { exactOf, storable, withinLimit } from '../../tile-kit/exact.ts';
import { uprightLabel } from '../../tile-kit/labels.ts';
import { primeColor } from '../../tile-kit/number-colors.ts';
import { mergeAction, splitAction } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';

/** The length that a bar gains when its value doubles. */
const DOUBLING_PX = 50;
/** A bar of 1 would have no length, so it is drawn this long to be picked up. */
const MIN_LENGTH_PX = 4;

const FIELDS = { value: number(2, 1, MAX_FACTORISED) };
type Bar = Placed<Tile<typeof FIELDS>, number[]>;

const lengthOf = (value: number): number => Math.max(MIN_LENGTH_PX, Math.log2(value) * DOUBLING_PX);
/** Returns the x at which the prime factor with this index starts. */
const startOf = (primes: number[], index: number): number =>
  primes.slice(0, index).reduce((sum, prime) => sum + lengthOf(prime), 0);

export const logBar = defineTile({
  name: 'log-bar',
  label: 'tile.log-bar',
  fields: FIELDS,
  derive: ({ value }) => (Number.isInteger(value) ? primeFactors(value) : []),
  outline: ({ value }) => rectangle(0, 0, lengthOf(value), CELL),
  draw(tile, { state, theme, locale, options }) {
    const length = lengthOf(tile.value);
    const fill = tile.color ?? (state.length === 1 ? primeColor(tile.value, theme) : theme.orange);
    const notches = state
      .slice(1)
      .map((_, i) => linePath(point(startOf(state, i + 1), CELL - 4), point(startOf(state, i + 1), CELL)));
    const style = { size: 17, fill: theme.on(fill), maxWidth: length - 3 };
    return [
      solid(rectPath(0, 0, length, CELL), fill, theme),
      path(notches.join(''), { stroke: theme.edge(fill), width: 1.5 }),
      ...(options.noLabels
        ? []
        : uprightLabel(tile, locale.number(tile.value, 3), point(length / 2, CELL / 2), style)),
    ];
  },
  describe: ({ value }, { locale }) => locale.t('tile.log-bar.value', { value }),
  value: ({ value }) => ({ ...exactValue(exactOf(value)), multiplies: true }),
  actions: [
    {
      id: 'edit',
      label: 'action.number',
      input: { type: 'field' },
      applies: (bars) => bars.length === 1,
      get: ({ tile, ctx }) => spell(writeNumber(exactOf(tile.value)), ctx.locale.decimalMark),
      run([first], edit, text) {
        const value = withinLimit(edit, storable(edit, typedNumber(edit, text).value), MAX_FACTORISED);
        if (value < 1) edit.refuse(edit.env.locale.t('logBar.tooSmall'));
        if (first) edit.update(first.id, { value });
      },
    },
    splitAction<Bar>({
      count: ({ state }) => state.length,
      // The pieces have no gaps between them, so that together they are still as long as their product.
      piece: ({ state }, i) => ({
        fields: { value: state[i] },
        at: point(startOf(state, i), 0),
        from: point(startOf(state, i), 0),
      }),
    }),
    mergeAction<Bar>({
      merged: (bars, edit) => ({
        value: bars.reduce(
          (product, { tile }) =>
            withinLimit(edit, storable(edit, exactOf(product).mul(exactOf(tile.value))), MAX_FACTORISED),
          1,
        ),
      }),
    }),
  ],
  palette: [2, 3, 5, 7, 10, 12].map((value) => ({ section: 'algebra', data: { value } })),
});
