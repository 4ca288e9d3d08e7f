import { repeat } from '../../base/arrays.ts';
import type { Fields } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { integer, number } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { Color } from '../../drawing/color.ts';
import { path } from '../../drawing/shapes.ts';
import type { Env, Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import { evenRhythm, SOUND_FIELDS } from '../../engine/sound.ts';
import { linePath, rectPath } from '../../geometry/path.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { spell, writeNumber } from '../../math/written-number.ts';
import { exactOf, storable } from '../../tile-kit/exact.ts';
import { countAction, resizing } from '../../tile-kit/field-actions.ts';
import { formulaText, uprightLabel, writtenFormula } from '../../tile-kit/labels.ts';
import { numberColor } from '../../tile-kit/number-colors.ts';
import { mergeAction, SPLIT_GAP_PX, splitAction } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { refuseTyped, typedNumber } from '../../tile-kit/typed-input.ts';
import { sumFields } from './amounts.ts';

const FIELDS = { value: number(1), denominator: integer(1, 1, 1e9), ...SOUND_FIELDS };
type PlacedBar = Placed<Tile<typeof FIELDS>>;

const MAX_LENGTH_CELLS = 200;

/** The colours of classroom rods, from 1 to 10. */
const ROD_COLORS = '#f2f0eb #d92632 #7ac943 #a238a8 #ffd21f #14783c #2b2a30 #8a5226 #1c63d5 #ff8418'.split(
  ' ',
);

function colorOf(value: number, { theme, options }: Env): Color {
  const length = Math.max(1, Math.ceil(Math.abs(value)));
  return (options.altColors && ROD_COLORS[(length - 1) % 10]) || numberColor(length, theme);
}

/** Returns a bar's length in px. A bar of zero is still long enough to be picked up. */
const lengthOf = (value: number): number => clamp(Math.abs(value), 0.2, MAX_LENGTH_CELLS) * CELL;

/** A rod breaks along its divisions, or into ones if it has none. */
const split = splitAction<PlacedBar>({
  count: ({ tile: { value, denominator } }) =>
    value && denominator > 1 ? denominator : Math.ceil(Math.abs(value)),
  piece({ tile: { value, denominator } }, i, edit) {
    const size = exactOf(Math.abs(value));
    const each = denominator > 1 ? size.div(denominator) : exactOf(1);
    const left = size.sub(each.mul(i));
    const length = lengthOf(each.valueOf());
    return {
      fields: {
        value: Math.sign(value) * storable(edit, left.lt(each) ? left : each),
        denominator: undefined,
      },
      from: point(i * length, 0),
      at: point(i * (length + SPLIT_GAP_PX), 0),
    };
  },
});

export const numberBar = defineTile({
  name: 'number-bar',
  label: 'tile.number-bar',
  fields: FIELDS,
  derive: ({ value }, { locale }) => writtenFormula(writeNumber(exactOf(value), { mixed: true }), locale),
  outline: ({ value }) => rectangle(0, 0, lengthOf(value), CELL),
  draw(tile, ctx) {
    const { state, theme, options } = ctx;
    const length = lengthOf(tile.value);
    const fill = tile.color ?? colorOf(tile.value, ctx);
    const part = length / tile.denominator;
    const cuts = part >= 3 ? repeat(tile.denominator - 1, (i) => (i + 1) * part) : [];
    const style = { size: state.length > 1 ? 12 : 17, fill: theme.on(fill), maxWidth: length - 1 };
    // With an even number of parts, the label moves off centre, where a division would run through it.
    const middle = cuts.length % 2 && part >= 15 ? (length - part) / 2 : length / 2;
    return [
      solid(rectPath(0, 0, length, CELL), fill, theme),
      path(cuts.map((x) => linePath(point(x, 0), point(x, CELL))).join(''), { stroke: theme.edge(fill) }),
      ...(options.noLabels ? [] : uprightLabel(tile, state, point(middle, CELL / 2), style)),
    ];
  },
  describe: ({ denominator }, { state, locale }) =>
    locale.t(denominator > 1 ? 'tile.number-bar.parts' : 'tile.number-bar.value', {
      value: formulaText(state),
      parts: denominator,
    }),
  value: ({ value }) => exactValue(exactOf(value)),
  handles({ value }, { locale }) {
    const resized = (to: number): Fields => ({
      value: (value < 0 ? -1 : 1) * clamp(Math.round(to), 1, MAX_LENGTH_CELLS),
    });
    return [
      {
        id: 'length',
        label: locale.t('handle.length', { length: Math.abs(value) }),
        at: point(lengthOf(value), CELL / 2),
        drag: (to) => resized(to.x / CELL),
        step: (by) => resized(Math.abs(value) + by),
      },
    ];
  },
  actions: [
    split,
    mergeAction({ merged: (tiles, edit) => ({ ...sumFields(tiles, edit), denominator: undefined }) }),
    countAction('denominator', 'parts', 'action.parts', 1, 100),
    resizing<PlacedBar>({
      id: 'length',
      label: 'action.rod-length',
      menu: true,
      input: { type: 'field' },
      get: ({ tile, ctx }) =>
        spell(writeNumber(exactOf(tile.value), { mixed: true }), ctx.locale.decimalMark),
      run(bars, edit, typed) {
        const { value } = typedNumber(edit, typed);
        if (value.equals(0) || value.abs().gt(MAX_LENGTH_CELLS))
          refuseTyped(edit, 'number.badLength', typed, { max: MAX_LENGTH_CELLS });
        for (const { id } of bars) edit.update(id, { value: storable(edit, value) });
      },
    }),
  ],
  sound: {
    rhythm: ({ value, denominator }) => ({
      ...evenRhythm(lengthOf(value) / CELL / 2, denominator),
      parts: 'columns',
    }),
  },
  palette: repeat(10, (i) => ({ section: 'number-bars', data: { value: i + 1 } })),
});
