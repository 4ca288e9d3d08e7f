import type { Fields } from '../base/json.ts';
import type { Action } from '../engine/action.ts';
import { fontSizeOf } from '../text/measure.ts';
import { fieldAction } from './field-actions.ts';
import { toggleAction } from './menu-actions.ts';

/** Offers an action only for tiles that have a `textLabel`. */
export const whenLabelled = (action: Action): Action => ({
  ...action,
  applies: (tiles) => tiles.every(({ tile }) => (tile as Fields).textLabel),
});

export const TEXT_LABEL_ACTIONS = [
  {
    ...fieldAction('textLabelFontSize', {
      id: 'label-size',
      label: 'action.font-size',
      input: { type: 'stepper', min: -3, max: 9 },
      menu: true,
    }),
    // A size that is stored in px is shown as the nearest step.
    get: ({ tile }) =>
      Math.round(
        Math.log(fontSizeOf(Number((tile as Fields).textLabelFontSize)) / fontSizeOf(0)) / Math.log(1.2),
      ) + 0,
  } satisfies Action,
  toggleAction('textLabelRotate', 'label-turns', 'action.label-turns'),
].map(whenLabelled);
