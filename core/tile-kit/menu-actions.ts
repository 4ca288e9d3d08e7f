// Entries of the action menu that set one field.
import type { Fields } from '../base/json.ts';
import { CELL } from '../document/options.ts';
import type { Action } from '../engine/action.ts';
import { round, tidy } from '../geometry/point.ts';
import type { MessageKey } from '../locales/locale.ts';
import { fieldAction, resizing } from './field-actions.ts';

export const toggleAction = (field: string, id: string, label: MessageKey): Action =>
  fieldAction(field, { id, label, input: { type: 'toggle' }, menu: true });

/** Returns a stepper for a length that is stored in px. It shows grid cells, after any `scale` of the tile. */
export function lengthAction(
  field: string,
  id: string,
  label: MessageKey,
  minPx: number,
  maxPx: number,
): Action {
  const cellsPerPx = (tile: Fields): number => Number(tile.scale ?? 1) / CELL;
  return resizing({
    id,
    label,
    menu: true,
    input: { type: 'stepper', min: minPx / CELL, max: maxPx / CELL },
    get: ({ tile }) => round(Number((tile as Fields)[field]) * cellsPerPx(tile), 2),
    run(tiles, edit, cells) {
      for (const { id, tile } of tiles) edit.update(id, { [field]: tidy(Number(cells) / cellsPerPx(tile)) });
    },
  });
}
