import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { textWidth } from '../../core/text/measure.ts';
import type { OfferedAction } from '../../core/tile-kit/offered-actions.ts';
import type { Model } from '../state/model.ts';
import { ACTION_ICONS } from './action-control.tsx';
import { targetSize } from './target-size.ts';

/** The approximate width that the style sheet gives each kind of control beside its label, in button widths. */
const EXTRA_WIDTHS = { stepper: 2.9, choice: 1.5, field: 2.8, toggle: 1.5, color: 0, button: 0.6 };

/** Returns the actions that fit on the bar. Icons take little room, so they are placed first. */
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
  const candidates = actions.filter((action) => !action.menu);
  const priority = (action: OfferedAction): number =>
    action.id === 'delete' ? 0 : action === candidates[0] ? 1 : isIcon(action) ? 2 : 3;
  let left = room - side;
  const placed = candidates
    .toSorted((a, b) => priority(a) - priority(b))
    .filter((action) => {
      if (widthFor(action) > left) return false;
      left -= widthFor(action);
      return true;
    });
  return candidates.filter((action) => placed.includes(action));
}
