// Shows an author how a blank's solution was read, and lets them try answers and write hints.

import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { feedbackOn } from '../../core/math/answers/feedback.ts';
import { FORMS } from '../../core/math/answers/forms.ts';
import {
  type Hint,
  MAX_ANSWER_LENGTH,
  MAX_HINTS,
  markAnswer,
  type Question,
} from '../../core/math/answers/mark.ts';
import { storedForm } from '../../core/math/answers/readings.ts';
import { reportOn } from '../../core/math/answers/report.ts';
import type { Blank } from '../../core/tiles/activities/question-blank.ts';
import { Choice, TextInput } from '../ui/fields.tsx';
import type { AuthorPanelProps } from './editor.ts';
import './solution-panel.css';

function Examples({
  kind,
  examples,
  locale,
}: {
  kind: 'right' | 'nearly' | 'wrong';
  examples: string[];
  locale: Locale;
}): JSX.Element | null {
  if (!examples.length) return null;
  return (
    <>
      <dt data-verdict={kind}>{locale.t(`solution.${kind}`)}</dt>
      <dd data-examples={kind}>
        {examples.map((example) => (
          <bdi key={example}>{example}</bdi>
        ))}
      </dd>
    </>
  );
}

function Trial({ question, locale }: { question: Question; locale: Locale }): JSX.Element {
  const [typed, setTyped] = useState('');
  const verdict = typed.trim()
    ? markAnswer(question, storedForm(typed, locale.decimalMark), locale)
    : undefined;
  const kind = verdict?.correct ? 'right' : verdict?.advice ? 'nearly' : 'wrong';
  const feedback = verdict && feedbackOn(verdict, locale);
  return (
    <div class="solution-trial">
      <input
        data-trial
        dir="auto"
        aria-label={locale.t('solution.try')}
        placeholder={locale.t('solution.try')}
        maxLength={MAX_ANSWER_LENGTH}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <output>
        {verdict && (kind !== 'nearly' || verdict.hint) && (
          <b data-verdict={kind}>{locale.t(`solution.${kind}`)} </b>
        )}
        {feedback}
      </output>
    </div>
  );
}

interface HintsProps {
  hints: readonly Hint[];
  locale: Locale;
  save(hints: Hint[]): void;
}

/** Shows a row for each hint, and an empty row for one more. Emptying a row removes its hint. */
function Hints({ hints, locale, save }: HintsProps): JSX.Element {
  const rows = [...hints, { answer: '', hint: '' }].slice(0, MAX_HINTS);
  function field(index: number, part: keyof Hint, key: MessageKey): JSX.Element {
    function set(typed: string): void {
      const text = part === 'answer' ? storedForm(typed, locale.decimalMark) : typed.trim();
      const edited = rows.map((row, i) => (i === index ? { ...row, [part]: text } : row));
      save(edited.filter(({ answer, hint }) => answer || hint));
    }
    const label = locale.t(key);
    return (
      <TextInput
        key={`${index} ${part}`}
        label={label}
        placeholder={label}
        value={rows[index]?.[part] ?? ''}
        set={set}
      />
    );
  }
  return (
    <div class="solution-hints" data-hints>
      {rows.flatMap((_, index) => [
        field(index, 'answer', 'solution.hint.answer'),
        field(index, 'hint', 'solution.hint.text'),
      ])}
    </div>
  );
}

export default function SolutionPanel({ deps, node }: AuthorPanelProps): JSX.Element | null {
  const { locale, edits, stage } = deps;
  const { id, tile } = node as unknown as Blank;
  const report = useMemo(() => reportOn(tile, locale), [tile.solution, tile.form]);
  // The bar and this panel are placed whenever the canvas is painted, so a change of size asks for that.
  const placeAgain = (): void => stage.requestPaint();
  useLayoutEffect(placeAgain, [report]);
  if (!report.alternatives.length) return null;
  const problem = report.alternatives.find((alternative) => alternative.problem)?.problem;
  const save = (hints: Hint[]): unknown =>
    edits.apply((edit) => edit.update(id, { hints: hints.length ? hints : undefined }));
  return (
    <section class="solution-panel" aria-label={locale.t('solution.report')} onInput={placeAgain}>
      <div role="status">
        {report.alternatives.map(({ kind, text }) => (
          <p key={text} data-read-as={kind}>
            <span>{locale.t(`solution.kind.${kind}`)}</span> <bdi>{text}</bdi>
          </p>
        ))}
        {problem && <p data-warning>{`${problem.explain(locale)} ${locale.t('solution.unreadable')}`}</p>}
        {!report.right.length && <p data-warning>{locale.t('solution.formless')}</p>}
      </div>
      {report.alternatives.some(({ kind }) => kind !== 'words') && (
        <Choice
          label={locale.t('action.answer-form')}
          value={tile.form}
          options={FORMS.map((form) => [form, locale.t(`form.${form}`)])}
          set={(form) => edits.apply((edit) => edit.update(id, { form }))}
          attributes={{ 'data-form': '' }}
        />
      )}
      <dl>
        <Examples kind="right" examples={report.right} locale={locale} />
        <Examples kind="nearly" examples={report.nearly} locale={locale} />
        <Examples kind="wrong" examples={report.wrong} locale={locale} />
      </dl>
      <Trial question={tile} locale={locale} />
      <details onToggle={placeAgain}>
        <summary>
          {locale.t('solution.hints')}
          {tile.hints.length > 0 && ` (${locale.number(tile.hints.length)})`}
        </summary>
        <Hints hints={tile.hints} locale={locale} save={save} />
      </details>
    </section>
  );
}
