import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { textWidth } from '../../core/text/measure.ts';
import { COMMON_ACTIONS } from '../../core/tile-kit/common-actions.ts';
import type { OfferedAction } from '../../core/tile-kit/offered-actions.ts';
import type { Model } from '../state/model.ts';
import { ACTION_ICONS } from './action-control.tsx';
import { targetSize } from './target-size.ts';

/** The approximate width that the style sheet gives each kind of control beside its label, in button widths. */
const EXTRA_WIDTHS = { stepper: 2.9, choice: 1.5, field: 2.8, toggle: 1.5, color: 0, button: 0.6 };

/** On a bar with less room than this, Colour and Group wait until all of the tile's own actions have a place. */
const MIN_WIDE_ROOM_PX = 480;

/** More of a tile's own actions than this would make the bar hard to scan, so the rest go in the menu. */
const MAX_OWN_ACTIONS = 3;

const isOwn = ({ id }: OfferedAction): boolean => !COMMON_ACTIONS.some((common) => common.id === id);
const isMinor = ({ id }: OfferedAction): boolean => id === 'color' || id === 'group';

/** Returns the actions that fit on the bar. Delete is placed first, and then the tile's own actions. */
export function actionsThatFit(
  model: Model,
  locale: Locale,
  actions: OfferedAction[],
  room: number,
): OfferedAction[] {
  const side = targetSize(model);
  const isIcon = ({ id, input }: OfferedAction): boolean =>
    input ? input.type === 'color' : !!ACTION_ICONS[id];
  const widthOfText = (key: MessageKey): number =>
    textWidth(locale.t(key), { size: side * 0.35, bold: true });
  function widthFor(action: OfferedAction): number {
    const { label, input } = action;
    const options = input?.type === 'choice' ? input.options.map((option) => widthOfText(option.label)) : [];
    return isIcon(action)
      ? side
      : widthOfText(label) + Math.max(0, ...options) + side * EXTRA_WIDTHS[input?.type ?? 'button'];
  }
  const own = actions.filter((action) => !action.menu && isOwn(action));
  // Every editable tile has Edit, so it takes none of the places.
  const main = own.slice(0, MAX_OWN_ACTIONS + (own.some(({ id }) => id === 'edit') ? 1 : 0));
  const candidates = actions.filter((action) => (isOwn(action) ? main.includes(action) : !action.menu));
  const priority = (action: OfferedAction): number =>
    action.id === 'delete' ? 0 : isOwn(action) ? 1 : isMinor(action) ? 3 : 2;
  let left = room - side;
  let isOwnLeftOut = false;
  const placed = candidates
    .toSorted((a, b) => priority(a) - priority(b))
    .filter((action) => {
      const fits = widthFor(action) <= left;
      isOwnLeftOut ||= !fits && isOwn(action);
      if (!fits || (isOwnLeftOut && isMinor(action) && room < MIN_WIDE_ROOM_PX)) return false;
      left -= widthFor(action);
      return true;
    });
  return candidates.filter((action) => placed.includes(action));
}
