import { Pointer } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { clamp } from '../../../../core/base/numbers.ts';
import type { Part } from '../../../../core/lesson/tree.ts';
import type { Props } from '../../nodes.tsx';

const OPERABLE = 'button, input, iframe, [tabindex]:not([data-step], [tabindex="-1"])';
/** The hand stays this far inside its step, so that it never widens the page. */
const MARGIN_PX = 24;

/** Returns the target only if it responds, since a hand over a still picture would mislead. */
function targetIn(step: Element, selector: string): Element | undefined {
  try {
    return [...step.querySelectorAll(selector)].find(
      (element) =>
        element.getClientRects().length && (element.closest(OPERABLE) || element.querySelector(OPERABLE)),
    );
  } catch {
    return undefined;
  }
}

function place(
  anchor: HTMLElement,
  step: Element,
  target: Element,
  { offset, slide = [0, 0] }: Part<'gesture'>,
): void {
  const origin = anchor.getBoundingClientRect();
  const { left, right } = step.getBoundingClientRect();
  const range = target.querySelector('input[type="range"]');
  const box = (range ?? target).getBoundingClientRect();
  // On a slider the hand stays on the track, which follows the direction of the text.
  const way = range?.matches(':dir(rtl)') ? -1 : 1;
  const inside = (x: number): number =>
    clamp(range ? clamp(x, box.left, box.right) : x, left + MARGIN_PX, right - MARGIN_PX);
  const x = inside(box.x + box.width / 2 + offset[0]);
  const y = clamp(box.y + box.height / 2 + offset[1], box.top, box.bottom);
  const lengths = { x: x - origin.x, y: y - origin.y, dx: inside(x + way * slide[0]) - x, dy: slide[1] };
  for (const [name, length] of Object.entries(lengths)) anchor.style.setProperty(`--${name}`, `${length}px`);
}

/** Keeps the hand on its target, which may load late or move, and returns a function that stops. */
function follow(anchor: HTMLElement, node: Part<'gesture'>, onTouch: () => void): () => void {
  const step = anchor.closest('[data-step]') ?? anchor;
  let target: Element | undefined;
  const sight = new IntersectionObserver((entries) =>
    anchor.toggleAttribute('data-seen', !!entries.at(-1)?.isIntersecting),
  );

  function update(): void {
    const found = targetIn(step, node.selector);
    if (found) place(anchor, step, found, node);
    if (found === target) return;
    target = found;
    anchor.removeAttribute('data-seen');
    sight.disconnect();
    if (found) sight.observe(found);
  }

  const sizes = new ResizeObserver(update);
  const changes = new MutationObserver(update);
  const ended = new AbortController();
  sizes.observe(step);
  changes.observe(step, { childList: true, subtree: true, attributeFilter: ['hidden'] });

  function endIfOnTarget(touched: EventTarget | null): void {
    if (!target?.contains(touched as Node)) return;
    ended.abort();
    onTouch();
  }

  // Saving redraws the step, so listening for `input` would reset a slider before it had read its new value.
  for (const type of ['pointerdown', 'focusin'])
    step.addEventListener(type, (event) => endIfOnTarget(event.target), {
      capture: true,
      signal: ended.signal,
    });
  // A press on a pad stays in its own frame, and shows here only as a loss of focus.
  addEventListener('blur', () => endIfOnTarget(document.activeElement), ended);
  return () => {
    for (const observer of [sight, sizes, changes]) observer.disconnect();
    ended.abort();
  };
}

/** Shows a hand over a control until the learner first touches it. */
export function Gesture({ node, model }: Props<'gesture'>): JSX.Element | null {
  const anchor = useRef<HTMLSpanElement>(null);
  const isOver = model.get('components', node.key) === true;
  useEffect(() => {
    const end = (): void => model.act({ kind: 'components', key: node.key, value: true });
    return anchor.current ? follow(anchor.current, node, end) : undefined;
  }, [node, model, isOver]);
  if (isOver) return null;
  return (
    <span ref={anchor} class="l-gesture" data-slides={node.slide && ''}>
      <Pointer size={36} strokeWidth={1.5} />
    </span>
  );
}
