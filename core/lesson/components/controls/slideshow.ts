import type { Draft } from '../../builder.ts';
import type { ComponentReader } from '../../step-context.ts';
import type { Attributes, LessonNode } from '../../tree.ts';
import { isContent } from './parts.ts';

export interface SlideshowParts {
  slideshow: {
    key: string;
    attributes: Attributes;
    stage: LessonNode[];
    legends: LessonNode[][];
    /** Each of these is completed by going on from the slide of the same index. */
    turns: string[];
  };
}

function withoutSlot(node: Draft | string): Draft | string {
  if (typeof node === 'string') return node;
  return { ...node, attributes: new Map([...node.attributes].filter(([name]) => name !== 'slot')) };
}

export const readSlideshow: ComponentReader = (element, step) => {
  const stage: LessonNode[] = [];
  const legends: LessonNode[][] = [];
  for (const node of element.children.filter(isContent)) {
    const nodes = step.nodes([withoutSlot(node)]);
    if (typeof node === 'object' && node.attributes.get('slot') === 'stage') stage.push(...nodes);
    else if (nodes.length) legends.push(nodes);
  }
  if (step.isInert || legends.length < 2) return [...stage, ...legends.flat()];
  return [
    {
      type: 'slideshow',
      key: `slideshow-${step.count('slideshow')}`,
      attributes: step.commonAttributes(element),
      stage,
      legends,
      turns: legends.slice(1).map(() => step.goal(`slide-${step.count('slide')}`, { counts: false })),
    },
  ];
};
