import { number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import { path } from '../../drawing/shapes.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { LARGEST_FACTORISED, primeFactors } from '../../math/primes.ts';
import { exactValue } from '../../math/value.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { exactOf, storable, within } from '../../tile-kit/exact.ts';
import { levelLabel } from '../../tile-kit/labels.ts';
import { primeColor } from '../../tile-kit/number-colors.ts';
import { mergeAction, splitAction } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { typedNumber } from '../../tile-kit/typed-input.ts';

/** In px: the length of a doubling. */
const OCTAVE = 50;
/** A bar of 1 has no length, and keeps a sliver to hold it by. */
const SLIVER = 4;

const FIELDS = { value: number(2, 1, LARGEST_FACTORISED) };
type Bar = Placed<Tile<typeof FIELDS>, number[]>;

const lengthOf = (value: number): number => Math.max(SLIVER, Math.log2(value) * OCTAVE);
/** Where the prime with this index begins. */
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
        : levelLabel(tile, locale.number(tile.value, 3), point(length / 2, CELL / 2), style)),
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
        const value = within(edit, storable(edit, typedNumber(edit, text).value), LARGEST_FACTORISED);
        if (value < 1) edit.refuse(edit.env.locale.t('logBar.tooSmall'));
        if (first) edit.update(first.id, { value });
      },
    },
    splitAction<Bar>({
      count: ({ state }) => state.length,
      // With no gaps, so that together they are still as long as their product.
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
            within(edit, storable(edit, exactOf(product).mul(exactOf(tile.value))), LARGEST_FACTORISED),
          1,
        ),
      }),
    }),
  ],
  palette: [2, 3, 5, 7, 10, 12].map((value) => ({ section: 'algebra', data: { value } })),
});
