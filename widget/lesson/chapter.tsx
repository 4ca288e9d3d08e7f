import { useComputed } from '@preact/signals';
import { CircleCheck } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isComplete, revealedCount } from '../../core/lesson/progress.ts';
import type { Lesson, Step } from '../../core/lesson/tree.ts';
import { Contents, skipTo } from './contents.tsx';
import { drawNodes } from './nodes.tsx';
import type { Reader } from './reader.ts';
import { goTo, stepElement } from './scroll.ts';
import { StepModel } from './step-model.ts';

interface Props {
  reader: Reader;
  lesson: Lesson;
}

const NO_STEP: Step = {
  id: '',
  line: 1,
  unreachable: [],
  renumbered: [],
  title: undefined,
  sections: [],
  goals: [],
  nodes: [],
  inputs: [],
  gaps: { placeholders: 0, omissions: 0 },
};

function StepView({ reader, step, epoch }: { reader: Reader; step: Step; epoch: number }): JSX.Element {
  const content = useMemo(() => drawNodes(step.nodes, new StepModel(reader, step)), [step, epoch]);
  return <section data-step={step.id}>{content}</section>;
}

function Heading({ reader, lesson: { heading, stage, description, icon } }: Props): JSX.Element | null {
  if (!heading.length && !description) return null;
  return (
    <header>
      {icon && <img src={icon} alt="" />}
      {stage && (
        <p class="l-stage" dir={document.dir === 'rtl' ? 'rtl' : 'ltr'}>
          {reader.locale.t(`lesson.stage.${stage}`)}
        </p>
      )}
      {heading.length > 0 && <h1>{drawNodes(heading, new StepModel(reader, NO_STEP))}</h1>}
      {description && <p class="l-description">{description}</p>}
    </header>
  );
}

function Ending({ reader, lesson: { steps, next }, shown }: Props & { shown: number }): JSX.Element | null {
  const { t } = reader.locale;
  const hasGoals = reader.outline.value.some(({ goals }) => goals.some(({ blocks }) => blocks));
  const isDone = useComputed(() => isComplete(reader.outline.value, reader.state.value)).value;
  const skip = (index: number) => (): void => {
    skipTo(reader, index);
    goTo(() => stepElement(shown), 'start');
  };

  if (shown < steps.length)
    return (
      <footer class="l-skip">
        <button type="button" onClick={skip(shown)}>
          {t('lesson.skip')}
        </button>
        <button type="button" onClick={skip(steps.length - 1)}>
          {t('lesson.showAll')}
        </button>
      </footer>
    );
  const onward = next && t('lesson.next', { title: next.title });
  return (
    <div class="l-end" role="status">
      {isDone && hasGoals && (
        <strong>
          <CircleCheck /> {t('lesson.complete')}
        </strong>
      )}
      {isDone && onward && (
        <span>
          {next.url ? (
            <a href={next.url} target="_blank" rel="noopener noreferrer">
              {onward}
            </a>
          ) : (
            onward
          )}
        </span>
      )}
    </div>
  );
}

function Announcer({ reader }: { reader: Reader }): JSX.Element {
  const said = reader.announcement.value;
  return (
    <div class="l-unseen" role="status">
      <span key={said}>{said.text}</span>
    </div>
  );
}

/** Shows a lesson. Its text sets its own direction, which need not be that of the interface. */
export function Chapter({ reader, lesson, epoch }: Props & { epoch: number }): JSX.Element {
  const shown = useComputed(() => revealedCount(reader.outline.value, reader.state.value)).value;
  return (
    <>
      <Contents reader={reader} lesson={lesson} />
      <main>
        <article dir="auto">
          <Heading reader={reader} lesson={lesson} />
          {lesson.steps.slice(0, shown).map((step) => (
            <StepView key={step.id} reader={reader} step={step} epoch={epoch} />
          ))}
        </article>
        <Ending reader={reader} lesson={lesson} shown={shown} />
        <Announcer reader={reader} />
      </main>
    </>
  );
}
