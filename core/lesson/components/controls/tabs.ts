// Reads `x-tabbox`, and the `#tabs` that `::: tab` blocks build.
import { type Draft, textOf } from '../../builder.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { Attributes, LessonNode } from '../../tree.ts';
import { hasClass } from '../attributes.ts';
import { holds, isContent, labelOf } from './parts.ts';

export interface Tab {
  /** The title is empty for a tab that starts with no heading. */
  title: LessonNode[];
  label: string | undefined;
  /** The tab is offered once these goals are done. */
  when: string[];
  /** The goals that each tick in the heading waits for. */
  ticks: string[][];
  children: LessonNode[];
}

export interface TabParts {
  tabs: { key: string; attributes: Attributes; tabs: Tab[] };
}

const isTab = (node: Draft | string): node is Draft => typeof node === 'object' && hasClass(node, 'tab');
const isTick = (node: Draft | string): node is Draft => typeof node === 'object' && hasClass(node, 'check');

function readTab(element: Draft, step: StepContext): Tab {
  const first = element.children.find(isContent);
  const heading = typeof first === 'object' && /^h[1-6]$/.test(first.tag) ? first : undefined;
  // A blank cannot be answered on a button, so its heading stays in the panel.
  const asks = !!heading && holds(heading, '#blank');
  const words = heading?.children.filter((node) => !isTick(node)) ?? [];
  const children = step.nodes([
    { ...element, children: element.children.filter((node) => asks || node !== heading) },
  ]);
  const [panel] = children;
  return {
    title: asks ? [textOf(heading)] : step.inertNodes(words),
    label: heading && labelOf(heading),
    when: typeof panel === 'object' && panel.type === 'reveal' ? panel.when : [],
    ticks: heading?.children.filter(isTick).map((tick) => step.waitFor(tick)) ?? [],
    children,
  };
}

export const readTabs: ComponentReader = (element, step) => {
  const { children } = element;
  const start = children.findIndex(isTab);
  if (step.isInert || start < 0) return step.nodes(children);
  const key = `tabs-${step.count('tabs')}`;
  const before = step.nodes(children.slice(0, start).filter(isContent));
  const tabs: Tab[] = [];
  const after: LessonNode[] = [];
  // One pass keeps the blanks numbered in the order of the text.
  for (const node of children.slice(start).filter(isContent)) {
    if (isTab(node)) tabs.push(readTab(node, step));
    else after.push(...step.nodes([node]));
  }
  return [...before, { type: 'tabs', key, tabs, attributes: step.commonAttributes(element) }, ...after];
};
