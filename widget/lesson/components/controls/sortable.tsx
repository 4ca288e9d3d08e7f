import { Check, ChevronDown, ChevronUp, GripVertical } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isSorted } from '../../../../core/lesson/components/controls/questions.ts';
import type { Part } from '../../../../core/lesson/tree.ts';
import { drawNodes, type Props } from '../../nodes.tsx';
import type { StepModel } from '../../step-model.ts';
import { dragRow } from './row-drag.ts';
import { savedIndices } from './saved.ts';

/** A list that is done shows a right order, even if the host completed it or the text has changed. */
function orderOf({ goal, items, start }: Part<'sortable'>, model: StepModel): number[] {
  const saved = savedIndices(model, goal, items.length);
  const order = saved.length === items.length ? saved : start;
  return model.isDone(goal) ? order.toSorted((a, b) => (items[a]?.rank ?? 0) - (items[b]?.rank ?? 0)) : order;
}

export function Sortable({ node, model }: Props<'sortable'>): JSX.Element {
  const { goal, items, attributes } = node;
  const { t } = model.reader.locale;
  const id = useId();
  const pressed = useRef<HTMLElement>(null);
  const [refusedOrder, setRefusedOrder] = useState<string>();
  const isDone = model.isDone(goal);
  const order = orderOf(node, model);
  const total = order.length;

  // An element loses the focus when it is moved in the document.
  useLayoutEffect(() => {
    pressed.current?.focus({ preventScroll: true });
    pressed.current = null;
  });

  function move(from: number, to: number): void {
    const value = order.toSpliced(from, 1).toSpliced(to, 0, order[from] ?? 0);
    model.act(
      { kind: 'components', key: goal, value },
      undefined,
      t('lesson.sort.moved', { number: to + 1, total }),
    );
  }

  function nudge(button: HTMLElement, from: number, to: number): void {
    if (to < 0 || to >= total) return;
    pressed.current = button;
    move(from, to);
  }

  function onPointerDown(event: PointerEvent, from: number): void {
    const target = event.target as Element;
    // A finger drags only by the grip, so that it can still scroll past a list that fills the screen.
    const canDrag = event.pointerType === 'mouse' ? !target.closest('button') : target.closest('.l-grip');
    if (!isDone && event.button === 0 && canDrag) dragRow(event, (to) => move(from, to));
  }

  function check(): void {
    if (isDone) return;
    if (isSorted(order.map((index) => items[index]?.rank ?? 0)))
      model.act(undefined, goal, t('lesson.right'));
    else {
      setRefusedOrder(order.join());
      model.reader.announce(t('lesson.wrong'));
    }
  }

  const arrow = (index: number, place: number, way: 1 | -1): JSX.Element => (
    <button
      type="button"
      aria-label={t(way < 0 ? 'lesson.sort.up' : 'lesson.sort.down')}
      aria-describedby={`${id}-${index}`}
      aria-disabled={order[place + way] === undefined}
      onClick={({ currentTarget }) => nudge(currentTarget, place, place + way)}
      onKeyDown={(event) => {
        const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
        if (!by) return;
        event.preventDefault();
        nudge(event.currentTarget, place, place + by);
      }}
    >
      {way < 0 ? <ChevronUp /> : <ChevronDown />}
    </button>
  );

  return (
    <div {...attributes} class={`l-sortable ${attributes.class ?? ''}`} data-done={isDone || undefined}>
      <ol aria-label={t('lesson.sort')}>
        {order.map((index, place) => (
          <li key={index} onPointerDown={(event) => onPointerDown(event, place)}>
            {!isDone && (
              <span class="l-grip">
                <GripVertical size={20} />
              </span>
            )}
            <div id={`${id}-${index}`}>
              <div {...items[index]?.attributes}>{drawNodes(items[index]?.children ?? [], model)}</div>
            </div>
            {!isDone && arrow(index, place, -1)}
            {!isDone && arrow(index, place, 1)}
          </li>
        ))}
      </ol>
      <button type="button" class="l-button" aria-disabled={isDone} onClick={check}>
        {t(isDone ? 'lesson.right' : 'zone.check')}
        {isDone && <Check class="l-mark" strokeWidth={3} />}
      </button>
      {!isDone && refusedOrder === order.join() && <span class="l-hint">{t('lesson.wrong')}</span>}
    </div>
  );
}
