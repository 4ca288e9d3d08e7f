// Actions that set one field of every selected tile.
import type { Fields } from '../base/json.ts';
import type { Action, ActionValue, Input } from '../engine/action.ts';
import type { Placed } from '../engine/context.ts';
import { canMove } from '../engine/permissions.ts';
import type { MessageKey } from '../locales/locale.ts';
import { fontSizeOf } from '../text/measure.ts';

export function fieldAction(
  field: string,
  action: { id: string; label: MessageKey; input: Input; menu?: boolean },
): Action {
  return {
    ...action,
    get: ({ tile }) => (tile as Fields)[field] as ActionValue,
    run(tiles, edit, value) {
      for (const { id } of tiles) edit.update(id, { [field]: value });
    },
  };
}

/** Returns the `edit` action for a tile that has an in-place editor. */
export function editAction(): Action {
  return {
    id: 'edit',
    label: 'action.edit',
    applies: (tiles) => tiles.length === 1,
    run([first], edit) {
      if (first) edit.effects.push({ type: 'open-editor', id: first.id });
    },
  };
}

/** Returns a stepper action for a field that holds a whole number. */
export function countAction(field: string, id: string, label: MessageKey, min: number, max: number): Action {
  const action = fieldAction(field, { id, label, input: { type: 'stepper', min, max } });
  return { ...action, run: (tiles, edit, value) => action.run(tiles, edit, Math.round(Number(value))) };
}

/** Wraps an action that changes a tile's size, so that it is not offered for tiles that are fixed in place. */
export function resizing<P extends Placed>(action: Action<P>): Action<P> {
  return {
    ...action,
    applies: (tiles, scene) =>
      tiles.every((tile) => canMove(scene, tile)) && action.applies?.(tiles, scene) !== false,
  };
}

/** Returns a stepper action for `fontSize`. A size that is stored in px is shown as the nearest step. */
export function fontSizeAction(): Action {
  return resizing({
    ...fieldAction('fontSize', {
      id: 'font-size',
      label: 'action.font-size',
      input: { type: 'stepper', min: -3, max: 9 },
    }),
    get: ({ tile }) =>
      Math.round(Math.log(fontSizeOf(Number((tile as Fields).fontSize)) / fontSizeOf(0)) / Math.log(1.2)) + 0,
  });
}
