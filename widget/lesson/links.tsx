// These inline elements open a note, point at a figure, or complete a goal.
import { Check, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { drawNodes, type Props } from './nodes.tsx';
import { Popup } from './popup.tsx';
import { goTo } from './scroll.ts';

/**
 * How long the pointer must rest on a target before the page scrolls. One that only passes over must not move
 * it.
 */
const HOVER_DELAY_MS = 600;

export function NoteLink({ node: { note, attributes, children }, model }: Props<'note'>): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const { t } = model.reader.locale;
  return (
    <>
      <button
        {...attributes}
        ref={button}
        type="button"
        class={`l-term ${attributes.class ?? ''}`}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {drawNodes(children, model)}
      </button>
      {isOpen && button.current && (
        <Popup
          anchor={button.current}
          role="dialog"
          class="l-note"
          label={note.title}
          onClose={() => setOpen(false)}
        >
          <button
            type="button"
            class="l-close"
            aria-label={t('lesson.note.close')}
            onClick={() => {
              button.current?.focus();
              setOpen(false);
            }}
          >
            <X size={18} />
          </button>
          <strong>{note.title}</strong>
          {note.detail && <small>{note.detail}</small>}
          {note.image && <img src={note.image} alt="" />}
          {drawNodes(note.body, model)}
          {note.link && (
            <a href={note.link} target="_blank" rel="noopener noreferrer">
              {t('lesson.note.more')}
            </a>
          )}
        </Popup>
      )}
    </>
  );
}

function matching(selector: string): Element[] | undefined {
  try {
    return [...document.querySelectorAll(selector)].filter((element) => element.closest('[data-step]'));
  } catch {
    return undefined;
  }
}

/** Figures reuse short names. A pill means those of its own step, or else of the nearest step before it. */
function nearestTo(stepId: string, elements: Element[]): Element[] {
  const steps = [...document.querySelectorAll<HTMLElement>('[data-step]')];
  const own = steps.findIndex(({ dataset }) => dataset.step === stepId);
  const nearest = steps
    .slice(0, own + 1)
    .findLast((step) => elements.some((element) => step.contains(element)));
  return nearest ? elements.filter((element) => nearest.contains(element)) : elements;
}

export function Target({
  node: { selector, isLocal, tag, line, attributes, children },
  model,
}: Props<'target'>): JSX.Element {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const lit = useRef<Element[]>([]);
  const scroll = (): void => lit.current[0]?.scrollIntoView({ block: 'nearest' });
  const Tag = tag as 'button';

  function highlight(isOn: boolean): void {
    clearTimeout(timer.current);
    if (isOn)
      lit.current = isLocal ? nearestTo(model.step.id, matching(selector) ?? []) : (matching(selector) ?? []);
    for (const element of lit.current) {
      element.toggleAttribute('data-highlighted', isOn);
      for (const figure of [element.closest('svg'), element.closest('.l-figure')])
        figure?.toggleAttribute('data-has-highlight', !!figure.querySelector('[data-highlighted]'));
    }
  }

  function leave({ currentTarget }: Event): void {
    if (document.activeElement !== currentTarget) highlight(false);
  }

  useLayoutEffect(() => {
    if (!matching(selector)) model.reader.warn(line, 'selector', { text: selector });
    return () => highlight(false);
  }, [selector, model]);

  return (
    <Tag
      {...attributes}
      {...(tag === 'button' ? { type: 'button' } : { tabindex: 0 })}
      class={`l-target ${attributes.class ?? ''}`}
      onFocus={() => highlight(true)}
      onBlur={() => highlight(false)}
      onPointerLeave={leave}
      onPointerEnter={({ currentTarget }) => {
        highlight(true);
        timer.current = setTimeout(() => {
          scroll();
          // Scrolling takes the word from under the pointer, so the highlight is kept a little longer.
          currentTarget.addEventListener(
            'pointerleave',
            () => {
              highlight(true);
              timer.current = setTimeout(
                () => highlight(document.activeElement === currentTarget),
                2 * HOVER_DELAY_MS,
              );
            },
            { once: true, signal: AbortSignal.timeout(HOVER_DELAY_MS) },
          );
        }, HOVER_DELAY_MS);
      }}
      onClick={({ currentTarget }) => {
        // Safari does not focus a button that is pressed.
        if (!currentTarget.contains(document.activeElement)) currentTarget.focus({ preventScroll: true });
        highlight(true);
        scroll();
      }}
    >
      {drawNodes(children, model)}
    </Tag>
  );
}

export function GoalButton({ node: { goal, attributes, children }, model }: Props<'button'>): JSX.Element {
  const isDone = model.isDone(goal);

  function press({ currentTarget }: { currentTarget: HTMLElement }): void {
    if (isDone) return;
    const step = currentTarget.closest('[data-step]');
    const wasLast = !step?.nextElementSibling;
    model.act(undefined, goal);
    if (wasLast) goTo(() => step?.nextElementSibling, 'start');
  }

  return (
    <button
      {...attributes}
      type="button"
      class={`l-button ${attributes.class ?? ''}`}
      aria-disabled={isDone}
      onClick={press}
    >
      {drawNodes(children, model)}
      {isDone && <Check class="l-mark" strokeWidth={3} />}
    </button>
  );
}
