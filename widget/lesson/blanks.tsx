import { Check, ChevronDown, CircleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { judge, MAX_TYPED_CHARS, type Verdict } from '../../core/lesson/blanks.ts';
import type { Part } from '../../core/lesson/tree.ts';
import { drawNodes, type Props } from './nodes.tsx';
import { Popup } from './popup.tsx';
import type { StepModel } from './step-model.ts';

/** A right answer is submitted after this pause, so that nobody needs to know about Enter. */
const AUTO_SUBMIT_MS = 1200;

function answerIn(model: StepModel, { goal }: Part<'blank' | 'choice'>): string {
  const answer = model.get('answers', goal);
  return typeof answer === 'string' ? answer : '';
}

/** Returns how many wrong answers before the stored one have had a general hint. */
function hintsGiven(model: StepModel, { goal }: Part<'blank' | 'choice'>): number {
  const count = model.get('components', `${goal} hints`);
  return Number.isInteger(count) ? Math.max(0, count as number) : 0;
}

/** Moves on to the next general hint, if the answer that is being replaced has had one. */
function advanceHints(model: StepModel, node: Part<'blank'>): void {
  const previous = answerIn(model, node);
  const hint = previous && node.hints.length > 1 && judge(node, previous, model.reader.locale).hint;
  if (hint && hint.answer === undefined)
    model.act({ kind: 'components', key: `${node.goal} hints`, value: hintsGiven(model, node) + 1 });
}

function submit(model: StepModel, node: Part<'blank' | 'choice'>, answer: string): void {
  const { locale } = model.reader;
  const { verdict, help } = judge(node, answer, locale, hintsGiven(model, node));
  const mark = (verdict === 'right' || verdict === 'wrong') && locale.t(`lesson.${verdict}`);
  model.act(
    { kind: 'answers', key: node.goal, value: answer },
    verdict === 'right' ? node.goal : undefined,
    [mark, help].filter(Boolean).join(' '),
  );
}

/** Shows the verdict as an icon, so that it does not depend on colour alone. */
function Mark({ verdict, model, id }: { verdict: Verdict; model: StepModel; id: string }): JSX.Element {
  const Icon = { right: Check, nearly: CircleAlert, wrong: X, notNumber: X }[verdict];
  const label = model.reader.locale.t(verdict === 'right' ? 'lesson.right' : 'lesson.wrong');
  return <Icon id={id} class="l-mark" role="img" aria-hidden={false} aria-label={label} strokeWidth={3} />;
}

/** `suffix` is the sign or punctuation that follows the blank, and so comes before its hint. */
export function Blank({ node, model, suffix }: Props<'blank'> & { suffix?: string }): JSX.Element {
  const { locale } = model.reader;
  const answer = answerIn(model, node);
  const isDone = model.isDone(node.goal);
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const text = isDone ? answer || node.written : (typed ?? answer);
  const judgement =
    !isDone && typed === undefined && answer
      ? judge(node, answer, locale, hintsGiven(model, node))
      : undefined;
  const verdict = isDone ? 'right' : judgement?.verdict;
  const help = judgement?.hint ? drawNodes(judgement.hint.children, model) : judgement?.help;

  function commit(): void {
    setTyped(undefined);
    if (isDone || typed === undefined) return;
    if (judge(node, typed.trim(), locale).verdict !== 'right') advanceHints(model, node);
    if (typed.trim()) submit(model, node, typed.trim());
    else model.act({ kind: 'answers', key: node.goal });
  }

  useLayoutEffect(() => setTyped(undefined), [answer, isDone]);
  useEffect(() => {
    const timer =
      typed && judge(node, typed, locale).verdict === 'right'
        ? setTimeout(commit, AUTO_SUBMIT_MS)
        : undefined;
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <span class={suffix ? 'l-field l-glued' : 'l-field'}>
      <span class="l-blank" data-verdict={verdict}>
        <span class="l-sizer" data-text={text || node.placeholder}>
          <input
            type="text"
            dir="auto"
            size={1}
            value={text}
            placeholder={node.placeholder}
            readOnly={isDone}
            maxLength={MAX_TYPED_CHARS}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            enterKeyHint="done"
            aria-label={locale.t('lesson.blank', { number: node.number })}
            aria-invalid={!!verdict && !isDone}
            aria-describedby={verdict && id}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            onKeyDown={({ key, isComposing }) => {
              if (key === 'Enter' && !isComposing) commit();
            }}
            onBlur={commit}
          />
        </span>
        {verdict && <Mark verdict={verdict} model={model} id={id} />}
      </span>
      {suffix}
      {help && <span class="l-hint">{help}</span>}
    </span>
  );
}

function shuffled<T>(items: readonly T[]): T[] {
  const ranked = items.map((item) => ({ item, rank: Math.random() }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

export function Choice({ node, model }: Props<'choice'>): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const id = useId();
  const choices = useMemo(() => shuffled(node.choices), [node]);
  const answer = answerIn(model, node);
  const isDone = model.isDone(node.goal);
  const chosen = isDone ? node.choices[0] : node.choices.find(({ written }) => written === answer);
  const verdict = isDone ? 'right' : chosen && 'wrong';
  const label = model.reader.locale.t(isDone ? 'lesson.blank' : 'lesson.choice', { number: node.number });

  function choose(written: string): void {
    button.current?.focus();
    setOpen(false);
    submit(model, node, written);
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        class="l-blank"
        data-verdict={verdict}
        aria-haspopup="listbox"
        aria-expanded={isOpen}
        aria-disabled={isDone}
        onClick={() => setOpen(!isOpen && !isDone)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown' || isDone) return;
          event.preventDefault();
          setOpen(true);
        }}
      >
        <span class="l-unseen">{label}</span>
        <span class="l-chosen">{chosen ? drawNodes(chosen.children, model) : '\u00a0'}</span>
        {verdict ? <Mark verdict={verdict} model={model} id={id} /> : <ChevronDown class="l-mark" />}
      </button>
      {isOpen && button.current && (
        <Popup
          anchor={button.current}
          role="listbox"
          class="l-choices"
          label={label}
          onClose={() => setOpen(false)}
        >
          {choices.map((choice) => (
            <button
              key={choice.written}
              type="button"
              role="option"
              tabIndex={-1}
              aria-label={choice.label}
              aria-selected={choice === chosen}
              onClick={() => choose(choice.written)}
            >
              {drawNodes(choice.children, model)}
            </button>
          ))}
        </Popup>
      )}
    </>
  );
}
