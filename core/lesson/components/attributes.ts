// Reads the attributes of a component.
import { looseFlag, looseNumber } from '../../base/loose.ts';
import type { Draft } from '../builder.ts';

/** An attribute that is present is on, unless its value says otherwise. */
export function flagIn({ attributes }: Draft, name: string): boolean | undefined {
  return attributes.has(name) ? (looseFlag(attributes.get(name)) ?? true) : undefined;
}

export const numberIn = ({ attributes }: Draft, name: string): number | undefined =>
  looseNumber(attributes.get(name)?.replace('px', ''));

export const wordsOf = (text: string | undefined): string[] => text?.split(/[\s,]+/).filter(Boolean) ?? [];

export const hasClass = ({ attributes }: Draft, name: string): boolean =>
  wordsOf(attributes.get('class')).includes(name);
