import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Entry } from '../../../../core/lesson/state.ts';
import { drawNodes, type Props } from '../../nodes.tsx';
import { goalsIn, statusOf } from './goals.ts';
import { savedIndex } from './saved.ts';

/** More dots than this do not fit a phone, so numbers are shown instead. */
const MAX_DOTS = 16;

/** The buttons lie above the legend, so that they stay under the finger whatever the legend's length. */
export function Slideshow({ node, model }: Props<'slideshow'>): JSX.Element {
  const { key, attributes, turns } = node;
  const { locale } = model.reader;
  const { t } = locale;
  const nextButton = useRef<HTMLButtonElement>(null);
  const stage = useMemo(() => drawNodes(node.stage, model), [node, model]);
  const slides = useMemo(
    () => node.legends.map((legend) => ({ goals: goalsIn(legend), content: drawNodes(legend, model) })),
    [node, model],
  );
  const total = slides.length;
  const current = savedIndex(model, key, total);
  const isLeftOpen = slides.map(({ goals }, i) => i < current && statusOf(goals, model) === 'open');
  const firstOpen = isLeftOpen.indexOf(true);

  function show(index: number): void {
    if (index < 0 || index >= total) return;
    const step = model.step.id;
    const passed = turns.slice(0, index).filter((goal) => !model.isDone(goal));
    model.reader.act([
      { step, kind: 'components', key, value: index },
      ...passed.map((goal): Entry => ({ step, kind: 'goals', key: goal, value: true })),
    ]);
  }

  return (
    <div {...attributes} class={`l-slideshow ${attributes.class ?? ''}`}>
      {stage.length > 0 && <div class="l-scene">{stage}</div>}
      <div class="l-turner" dir={document.dir === 'rtl' ? 'rtl' : 'ltr'}>
        <button
          type="button"
          class="l-round l-quiet"
          aria-label={t('lesson.slide.previous')}
          aria-disabled={current === 0}
          onClick={() => show(current - 1)}
        >
          <ChevronLeft />
        </button>
        <span class="l-dots" role="img" aria-label={t('lesson.slide', { number: current + 1, total })}>
          {total > MAX_DOTS
            ? `${locale.number(current + 1)} / ${locale.number(total)}`
            : [...isLeftOpen.entries()].map(([i, isOpen]) => (
                <i key={i} data-current={i === current || undefined} data-open={isOpen || undefined} />
              ))}
        </span>
        <button
          ref={nextButton}
          type="button"
          class="l-round"
          aria-label={t('lesson.slide.next')}
          aria-disabled={current === total - 1}
          onClick={() => show(current + 1)}
        >
          <ChevronRight />
        </button>
      </div>
      <div class="l-legends" aria-live="polite">
        {[...slides.entries()].map(([i, { content }]) => (
          <div key={i} hidden={i !== current}>
            {content}
          </div>
        ))}
      </div>
      {firstOpen >= 0 && (
        <button
          type="button"
          class="l-back"
          onClick={() => {
            nextButton.current?.focus();
            show(firstOpen);
          }}
        >
          <span class="l-open" />
          {t('lesson.slide.unfinished', { number: firstOpen + 1 })}
        </button>
      )}
    </div>
  );
}
