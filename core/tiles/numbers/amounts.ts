// Actions for the tiles whose value is simply their `value` field.
import type Fraction from 'fraction.js';
import type { Fields } from '../../base/json.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { total } from '../../math/value.ts';
import { exactOf, storable } from '../../tile-kit/exact.ts';

export type ValueTile = Placed<Tile & { value: number }>;

const worthOf = (tiles: readonly Placed[]): Fraction =>
  total(tiles.map(({ value }) => value))?.exact ?? exactOf(0);

export const sumFields = (tiles: readonly Placed[], edit: Edit): Fields => ({
  value: storable(edit, worthOf(tiles)),
});

export const negateAction: Action<ValueTile> = {
  id: 'negate',
  label: 'action.negate-number',
  applies: (tiles) => tiles.some(({ tile }) => tile.value !== 0),
  run(tiles, edit) {
    for (const { id, tile } of tiles) edit.update(id, { value: 0 - tile.value });
  },
};
