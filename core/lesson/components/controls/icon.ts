import { clamp } from '../../../base/numbers.ts';
import type { ComponentReader } from '../../step-context.ts';
import type { Attributes } from '../../tree.ts';
import { numberIn } from '../attributes.ts';
import { textIn } from './parts.ts';

/** These names have one plain meaning. Any other could only be guessed at. */
const NAMES = [
  'check',
  'close',
  'delete',
  'down',
  'left',
  'minus',
  'pause',
  'play',
  'plus',
  'redo',
  'restart',
  'right',
  'search',
  'shuffle',
  'star',
  'undo',
  'up',
] as const;
export type IconName = (typeof NAMES)[number];

export interface IconParts {
  icon: { name: IconName; label: string; size: number | undefined; attributes: Attributes };
}

const MIN_SIZE_PX = 8;
const MAX_SIZE_PX = 200;

export const readIcon: ComponentReader = (element, step) => {
  const written = textIn(element, 'name') ?? '';
  const name = NAMES.find((known) => known === written);
  if (!name) return [step.placeholder(element.line, 'component', { name: `x-icon ${written.slice(0, 40)}` })];
  const size = numberIn(element, 'size');
  return [
    {
      type: 'icon',
      name,
      label: textIn(element, 'alt') ?? name,
      size: size === undefined ? size : clamp(size, MIN_SIZE_PX, MAX_SIZE_PX),
      attributes: step.commonAttributes(element),
    },
  ];
};
