import type { ComponentChild } from 'preact';
import { useRef } from 'preact/hooks';
import { drawNodes, type Props } from './nodes.tsx';

/** Shows a part once its goals are done. It has an entrance only if the learner has just done them. */
export function Reveal({ node: { when, entrance, child }, model }: Props<'reveal'>): ComponentChild {
  const wasHidden = useRef(false);
  if (!model.hasReached(when)) {
    wasHidden.current = true;
    return null;
  }
  const isEarned = wasHidden.current && when.every((goal) => model.isDone(goal));
  if (!isEarned || typeof child === 'string' || child.type !== 'element') return drawNodes([child], model);
  const { animation, delay, duration } = entrance;
  const style = `--delay:${delay}ms;--duration:${duration}ms;${child.attributes.style ?? ''}`;
  return drawNodes(
    [{ ...child, attributes: { ...child.attributes, style, 'data-entrance': animation } }],
    model,
  );
}
