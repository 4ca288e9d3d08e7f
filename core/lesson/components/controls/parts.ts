// Helpers for the readers of controls.

import { type Draft, textOf } from '../../builder.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { Attributes, LessonNode, Part } from '../../tree.ts';

/** Returns an element whose class and style come before the author's own. */
export function box(
  tag: string,
  name: string,
  children: LessonNode[],
  given: Attributes = {},
  style = '',
): Part<'element'> {
  const attributes: Attributes = { ...given, class: `${name} ${given.class ?? ''}`.trim() };
  if (style) attributes.style = `${style};${given.style ?? ''}`;
  return { type: 'element', tag, attributes, children };
}

export const textIn = ({ attributes }: Draft, name: string): string | undefined =>
  attributes.get(name)?.trim() || undefined;

export const isContent = (node: Draft | string): boolean => typeof node === 'object' || !!node.trim();

export const holds = (node: Draft | string, tag: string): boolean =>
  typeof node === 'object' && (node.tag === tag || node.children.some((child) => holds(child, tag)));

/** A control that contains maths needs a label, because MathML gives it no accessible name. */
export const labelOf = (element: Draft): string | undefined =>
  holds(element, '#math') ? textOf(element).trim() : undefined;

/** The content of an item, which lies inside a control. */
export interface Item {
  label: string | undefined;
  attributes: Attributes;
  children: LessonNode[];
}

/** An item that is itself a picture or a component keeps its tag. Any other gives only its content. */
export function readItem(element: Draft, step: StepContext): Item {
  const isWrapper = /^(div|p|span|li)$/.test(element.tag);
  const attributes = new Map([...element.attributes].filter(([name]) => !/^(data-|value$)/.test(name)));
  return {
    label: labelOf(element),
    attributes: isWrapper ? step.commonAttributes(element) : {},
    children: step.inertNodes(isWrapper ? element.children : [{ ...element, attributes }]),
  };
}

/** A control cannot lie inside a choice, a button or a note. */
export function onlyInText(read: ComponentReader): ComponentReader {
  return (element, step) =>
    step.isInert ? [step.placeholder(element.line, 'component', { name: element.tag })] : read(element, step);
}
