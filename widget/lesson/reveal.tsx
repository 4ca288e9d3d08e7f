import type { ComponentChild } from 'preact';
import { useRef } from 'preact/hooks';
import { wordsOf } from '../../core/lesson/components/attributes.ts';
import { drawNodes, type Props } from './nodes.tsx';

/** Shows a part once its goals are done. It has an entrance only if the learner has just done them. */
export function Reveal({ node: { when, entrance, child }, model }: Props<'reveal'>): ComponentChild {
  const wasHidden = useRef(false);
  const isDone = when.length > 0 && when.every((goal) => model.isDone(goal));
  // A tick says that its goals are done, so skipping them does not show it.
  const isTick =
    typeof child === 'object' &&
    child.type === 'element' &&
    wordsOf(child.attributes.class).includes('check') &&
    !child.children.length;
  if (isTick ? !isDone : !model.hasReached(when)) {
    wasHidden.current = true;
    return null;
  }
  const isEarned = wasHidden.current && isDone;
  if (!isEarned || typeof child === 'string' || child.type !== 'element') return drawNodes([child], model);
  const { animation, delay, duration } = entrance;
  const style = `--delay:${delay}ms;--duration:${duration}ms;${child.attributes.style ?? ''}`;
  return drawNodes(
    [{ ...child, attributes: { ...child.attributes, style, 'data-entrance': animation } }],
    model,
  );
}
