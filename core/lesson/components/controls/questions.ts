// Reads the controls that ask the learner something, each of which is worth a point.
import { seededRandom } from '../../../base/random.ts';
import { type Draft, elementsIn, textOf } from '../../builder.ts';
import type { ComponentReader, StepContext } from '../../step-context.ts';
import type { Attributes, LessonNode } from '../../tree.ts';
import { hasClass, numberIn } from '../attributes.ts';
import { type Item, isContent, readItem, textIn } from './parts.ts';

export interface QuestionParts {
  picker: {
    goal: string;
    attributes: Attributes;
    items: (Item & { isRight: boolean; hint: string | undefined })[];
  };
  sortable: {
    goal: string;
    attributes: Attributes;
    /** The items are in order when their ranks never fall. */
    items: (Item & { rank: number })[];
    /** The indices of the items, in the order in which they are first shown. */
    start: number[];
  };
  solved: object;
}

const MAX_ITEMS = 100;

/** Returns the children of class `item`, or all child elements if none has that class. */
function itemsIn(element: Draft): Draft[] {
  const all = elementsIn(element);
  const marked = all.filter((child) => hasClass(child, 'item'));
  return marked.length ? marked : all;
}

function othersIn({ children }: Draft, items: (Draft | string)[], step: StepContext): LessonNode[] {
  return step.nodes(children.filter((node) => isContent(node) && !items.includes(node)));
}

function refuse({ line, tag }: Draft, items: Draft[], step: StepContext): LessonNode[] {
  return [step.placeholder(line, items.length > MAX_ITEMS ? 'tooMuch' : 'items', { name: tag })];
}

export const readPicker: ComponentReader = (element, step) => {
  const goal = `picker-${step.count('picker')}`;
  const drafts = itemsIn(element);
  const isRight = ({ attributes }: Draft): boolean => !attributes.has('data-error');
  if (drafts.length < 2 || drafts.length > MAX_ITEMS || !drafts.some(isRight))
    return refuse(element, drafts, step);
  const items = drafts.map((item) => {
    // A value such as `wrong-chart` names a message that only the course's own files have.
    const error = textIn(item, 'data-error');
    return {
      ...readItem(item, step),
      isRight: isRight(item),
      hint: /^[\w-]*$/.test(error ?? '') ? undefined : error,
    };
  });
  const attributes = step.commonAttributes(element);
  return [...othersIn(element, drafts, step), { type: 'picker', goal: step.goal(goal), items, attributes }];
};

export const isSorted = (ranks: number[]): boolean =>
  ranks.every((rank, i) => rank >= (ranks[i - 1] ?? rank));

/** Keeps the written order, unless that is the answer. The same text always gives the same shuffle. */
function startingOrder(ranks: number[], seed: string): number[] {
  const written = [...ranks.keys()];
  if (!isSorted(ranks)) return written;
  const random = seededRandom(seed);
  const shuffled = written
    .map((index) => ({ index, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ index }) => index);
  return isSorted(shuffled.map((index) => ranks[index] ?? 0)) ? written.reverse() : shuffled;
}

export const readSortable: ComponentReader = (element, step) => {
  const goal = `sortable-${step.count('sortable')}`;
  const drafts = itemsIn(element);
  const given = drafts.flatMap((item) => numberIn(item, 'data-index') ?? []);
  if (given.length && given.length < drafts.length)
    return [step.placeholder(element.line, 'needs', { name: element.tag, text: 'data-index' })];
  const ranks = given.length ? given : [...drafts.keys()];
  if (new Set(ranks).size < 2 || drafts.length > MAX_ITEMS) return refuse(element, drafts, step);
  return [
    ...othersIn(element, drafts, step),
    {
      type: 'sortable',
      goal: step.goal(goal),
      attributes: step.commonAttributes(element),
      items: drafts.map((item, i) => ({ ...readItem(item, step), rank: ranks[i] ?? 0 })),
      start: startingOrder(ranks, textOf(element)),
    },
  ];
};

export const readSolved: ComponentReader = () => [{ type: 'solved' }];
