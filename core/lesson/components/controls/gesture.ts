import { looseNumber } from '../../../base/loose.ts';
import { clamp } from '../../../base/numbers.ts';
import type { Draft } from '../../builder.ts';
import type { ComponentReader } from '../../step-context.ts';
import { wordsOf } from '../attributes.ts';
import { textIn } from './parts.ts';

type Shift = [x: number, y: number];

export interface GestureParts {
  gesture: { key: string; selector: string; offset: Shift; slide: Shift | undefined };
}

const MAX_SHIFT_PX = 400;
const MAX_SELECTOR_CHARS = 200;

/** These are the classes with which the tags of components are drawn. */
const CLASSES = new Map([
  ['x-var', '.l-slider'],
  ['x-blank', '.l-blank'],
  ['x-slider', '.l-track'],
  ['x-select', '.l-select'],
  ['x-picker', '.l-picker'],
  ['x-sortable', '.l-sortable'],
  ['x-img', '.l-media'],
  ['x-video', '.l-media'],
  ['x-play-btn', '.l-play'],
  ['x-play-toggle', '.l-play'],
  ['x-polypad', '.l-pad'],
]);

function shiftIn({ attributes }: Draft, name: string): Shift | undefined {
  const [x, y = 0] = wordsOf(attributes.get(name)).map(looseNumber);
  return x === undefined ? x : [clamp(x, -MAX_SHIFT_PX, MAX_SHIFT_PX), clamp(y, -MAX_SHIFT_PX, MAX_SHIFT_PX)];
}

/** A gesture is only a hint, so one with no usable target is silent. In its selector, `#id` may name a step. */
export const readGesture: ComponentReader = (element, step) => {
  const target = textIn(element, 'target');
  if (step.isInert || !target || target.length > MAX_SELECTOR_CHARS || /:has\(/i.test(target)) return [];
  const selector = target
    .replace(/(?<![\w.#-])x-[a-z-]+/g, (tag) => CLASSES.get(tag) ?? tag)
    .replace(/#([\w-]+)/g, ':is([id="$1"],[data-step="$1"])');
  const key = `gesture-${step.count('gesture')}`;
  return [
    {
      type: 'gesture',
      key,
      selector,
      offset: shiftIn(element, 'offset') ?? [0, 0],
      slide: shiftIn(element, 'slide'),
    },
  ];
};
