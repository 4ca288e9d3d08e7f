import { choice, number } from '../../document/fields.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Scene } from '../../engine/scene.ts';
import { add, ORIGIN, type Point, point, subtract } from '../../geometry/point.ts';
import { exactValue, type Value, valueLabel } from '../../math/value.ts';
import { exactOf } from '../../tile-kit/exact.ts';
import { isConsumable, type Piece, SPLIT_GAP_PX, splitAction, splitInto } from '../../tile-kit/regroup.ts';
import { coin, NOTE_HEIGHT_PX, NOTE_WIDTH_PX, note, outlineOf, tag } from './artwork.ts';
import { type Change, CODES, CURRENCIES, changeFor, type Denomination } from './denominations.ts';

const FIELDS = { value: number(1, -1e9, 1e9), currency: choice(CODES, 'USD') };
type MoneyTile = Tile<typeof FIELDS>;

interface State {
  /**
   * The amount in cents. It is `undefined` if it cannot be paid, because it is negative or has a fraction of
   * a cent.
   */
  cents: number | undefined;
  denomination: Denomination | undefined;
}
type Money = Placed<MoneyTile, State>;

const PIECES_PER_ROW = 5;

const worth = ({ value, currency }: MoneyTile): Value => ({
  ...exactValue(exactOf(value)),
  money: CURRENCIES[currency].sign,
});

const countOf = (change: Change): number => change.reduce((sum, [, count]) => sum + count, 0);

/** Returns the offset from a tile's origin to its centre. */
const middleOf = (denomination: Denomination | undefined): Point =>
  denomination?.radius ? ORIGIN : point(NOTE_WIDTH_PX / 2, NOTE_HEIGHT_PX / 2);

/** Returns one piece of change. The pieces are laid out in rows that start at the centre of `source`. */
function pieceOf(change: Change, index: number, source: Money): Piece {
  let left = index;
  const [denomination] = change.find(([, count]) => {
    left -= count;
    return left < 0;
  }) as Change[number];
  const radius = Math.max(...change.map(([one]) => one.radius ?? Infinity));
  const width = radius < Infinity ? 2 * radius : NOTE_WIDTH_PX;
  const height = radius < Infinity ? 2 * radius : NOTE_HEIGHT_PX;
  const from = subtract(middleOf(source.state.denomination), middleOf(denomination));
  const cell = point(
    (index % PIECES_PER_ROW) * (width + SPLIT_GAP_PX),
    Math.floor(index / PIECES_PER_ROW) * (height + SPLIT_GAP_PX),
  );
  return { fields: { value: denomination.cents / 100 }, from, at: add(from, cell) };
}

const smallerChange = ({ tile, state: { cents = 0, denomination } }: Money): Change =>
  changeFor(tile.currency, cents, denomination?.cents);

/** Returns the tiles to hand in and the change to give back, for each currency in which fewer pieces would do. */
function exchanges(tiles: readonly Money[], scene: Scene): [Money[], Change][] {
  return CODES.flatMap((code): [Money[], Change][] => {
    const given = tiles.filter(
      (one) => one.tile.currency === code && one.state.cents && isConsumable(scene, one),
    );
    const change = changeFor(
      code,
      given.reduce((sum, { state }) => sum + (state.cents ?? 0), 0),
    );
    return countOf(change) < given.length ? [[given, change]] : [];
  });
}

const merge: Action<Money> = {
  id: 'merge-tiles',
  label: 'action.exchange',
  combines: true,
  applies: (tiles, scene) => exchanges(tiles, scene).length > 0,
  run(tiles, edit) {
    const made = exchanges(tiles, edit.scene).flatMap(([given, change]) => {
      const first = given.reduce((a, b) => (b.centre.x + b.centre.y < a.centre.x + a.centre.y ? b : a));
      for (const one of given)
        edit.remove(one.id, { to: subtract(first.centre, middleOf(one.state.denomination)) });
      const pieces = Array.from({ length: countOf(change) }, (_, i) => pieceOf(change, i, first));
      const ids = splitInto(edit, first, pieces);
      const sources = [first, ...given];
      for (const id of ids) edit.sources.set(id, sources);
      return ids;
    });
    edit.select([...made, ...tiles.map(({ id }) => id).filter((id) => edit.current(id))]);
  },
};

export const currency = defineTile({
  name: 'currency',
  label: 'tile.currency',
  fields: FIELDS,
  derive({ value, currency: code }): State {
    const exact = exactOf(value).mul(100);
    const cents = exact.d === 1n && value >= 0 ? exact.valueOf() : undefined;
    return { cents, denomination: CURRENCIES[code].denominations.find((one) => one.cents === cents) };
  },
  outline: (_, { state }) => outlineOf(state.denomination),
  draw(tile, { state: { denomination }, theme, locale }) {
    if (!denomination)
      return tag(valueLabel(worth(tile), locale.decimalMark), tile.color ?? '#f5dfa6', theme);
    const { symbol, centSymbol } = CURRENCIES[tile.currency];
    const { cents, radius, color } = denomination;
    const text = cents < 100 ? cents + centSymbol : symbol + cents / 100;
    const fill = tile.color ?? color;
    return radius ? coin(denomination, text, fill, theme) : note(text, tile.currency, fill, theme);
  },
  describe(tile, { state: { denomination }, locale }) {
    if (!denomination)
      return locale.t('tile.currency.tag', { amount: valueLabel(worth(tile), locale.decimalMark) });
    const { cents, radius } = denomination;
    const amount =
      cents < 100
        ? locale.t(`money.${tile.currency}.cents`, { count: cents })
        : locale.t(`money.${tile.currency}`, { count: cents / 100 });
    return locale.t(radius ? 'tile.currency.coin' : 'tile.currency.note', { amount });
  },
  value: worth,
  actions: [
    {
      ...splitAction<Money>({
        count: (whole) => countOf(smallerChange(whole)),
        piece: (whole, index) => pieceOf(smallerChange(whole), index, whole),
      }),
      label: 'action.make-change',
    },
    merge,
  ],
  snapping: {
    points: (_, { state }) => (state.denomination?.radius ? [ORIGIN] : outlineOf(state.denomination)),
  },
  palette: CODES.flatMap((code) =>
    CURRENCIES[code].denominations.map(({ cents }) => ({
      section: 'currency' as const,
      caption: `money.${code}.caption` as const,
      data: { currency: code, value: cents / 100 },
    })),
  ),
});
