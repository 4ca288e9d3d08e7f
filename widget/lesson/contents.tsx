// The bar above a lesson shows its sections, and how far the learner has come.
import { Check, List } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { isFinished, revealedCount, scoreOf, skippingTo } from '../../core/lesson/progress.ts';
import type { Lesson } from '../../core/lesson/tree.ts';
import { Popup } from './popup.tsx';
import type { Reader } from './reader.ts';
import { goTo, stepElement } from './scroll.ts';

interface ContentsEntry {
  title: string;
  step: number;
  /** The index among the step's headings, or `undefined` for the step's own title. */
  heading: number | undefined;
}

const entriesIn = ({ steps }: Lesson): ContentsEntry[] =>
  steps.flatMap(({ sections, title }, step): ContentsEntry[] => [
    ...sections.map((text, heading) => ({ title: text, step, heading })),
    ...(title && !sections.includes(title) ? [{ title, step, heading: undefined }] : []),
  ]);

export function skipTo(reader: Reader, index: number): void {
  const outline = reader.outline.value;
  const state = reader.state.value;
  if (index >= revealedCount(outline, state)) reader.act(skippingTo(outline, state, index));
}

function Menu({
  reader,
  entries,
  close,
}: {
  reader: Reader;
  entries: ContentsEntry[];
  close(): void;
}): JSX.Element {
  const outline = reader.outline.value;
  const state = reader.state.value;
  const { t } = reader.locale;
  const shown = revealedCount(outline, state);

  function go({ step, heading }: ContentsEntry): void {
    close();
    skipTo(reader, step);
    goTo(
      () =>
        (heading !== undefined && stepElement(step)?.querySelectorAll('h2')[heading]) || stepElement(step),
      'start',
    );
  }

  return (
    <>
      {entries.map((entry, i) => {
        const { title, step, heading } = entry;
        const next =
          heading === undefined ? entry : entries.slice(i + 1).find((other) => other.heading !== undefined);
        const steps = outline.slice(step, next && Math.max(step + 1, next.step));
        const isDone = step < shown && steps.every((one) => isFinished(state, one));
        return (
          <button
            key={`${step} ${heading}`}
            type="button"
            data-minor={heading === undefined || undefined}
            onClick={() => go(entry)}
          >
            <bdi>{title}</bdi>
            {isDone && (
              <Check
                class="l-mark"
                role="img"
                aria-hidden={false}
                aria-label={t('lesson.section.done')}
                strokeWidth={3}
              />
            )}
            {step >= shown && <small>{t('lesson.section.ahead')}</small>}
          </button>
        );
      })}
    </>
  );
}

export function Contents({ reader, lesson }: { reader: Reader; lesson: Lesson }): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const { t } = reader.locale;
  const { score, maxScore } = scoreOf(reader.outline.value, reader.state.value);
  const entries = entriesIn(lesson);
  const close = (): void => setOpen(false);
  if (!maxScore && !entries.length) return null;
  return (
    <nav class="l-bar" aria-label={t('lesson.sections')}>
      {entries.length > 0 && (
        <button
          ref={button}
          type="button"
          aria-haspopup="dialog"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <List size={20} /> {t('lesson.sections')}
        </button>
      )}
      {isOpen && button.current && (
        <Popup
          anchor={button.current}
          role="dialog"
          class="l-menu"
          label={t('lesson.sections')}
          onClose={close}
        >
          <Menu reader={reader} entries={entries} close={close} />
        </Popup>
      )}
      {maxScore > 0 && (
        <>
          <progress value={score} max={maxScore} aria-label={t('lesson.progress')} />
          <span>{t('lesson.progress.count', { done: score, total: maxScore })}</span>
        </>
      )}
    </nav>
  );
}
