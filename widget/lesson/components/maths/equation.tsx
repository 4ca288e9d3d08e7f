import { batch } from '@preact/signals';
import { Check, CircleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { MAX_TYPED_CHARS } from '../../../../core/lesson/blanks.ts';
import type { Equation } from '../../../../core/lesson/components/maths/equation.ts';
import { displayOf } from '../../../../core/lesson/components/maths/equation-display.ts';
import { judgeEquation } from '../../../../core/lesson/components/maths/equation-marking.ts';
import { drawNodes, type Props } from '../../nodes.tsx';
import type { StepModel } from '../../step-model.ts';
import { isBeforeOwnBracket, moveCaret } from './equation-keys.ts';
import { EquationPanel } from './equation-panel.tsx';
import { MAX_LINES, workOn } from './equation-work.ts';

/** A right answer is submitted after this pause, so that nobody needs to know about Enter. */
const AUTO_SUBMIT_MS = 1500;
const ICONS = { right: Check, nearly: CircleAlert, wrong: X };

const hintAfter = ({ hints }: Equation, mistakes: number): string =>
  hints[Math.min(mistakes, hints.length) - 1] ?? '';

function submit(node: Equation, model: StepModel, answer: string): void {
  const { locale } = model.reader;
  const { goal: key } = node;
  const { verdict, help } = judgeEquation(node, answer, locale);
  const work = workOn(node, model);
  if (verdict === 'working' && node.steps) {
    const lines = [...new Set([...work.lines, answer])].slice(-MAX_LINES);
    model.act({ kind: 'answers', key });
    model.act({ kind: 'components', key, value: { ...work, lines } }, undefined, help);
  } else if (verdict === 'wrong') {
    const mistakes = work.mistakes + 1;
    if (node.hints.length) model.act({ kind: 'components', key, value: { ...work, mistakes } });
    const feedback = `${locale.t('lesson.wrong')} ${hintAfter(node, mistakes)}`;
    model.act({ kind: 'answers', key, value: answer }, undefined, feedback.trim());
  } else if (verdict === 'right')
    model.act({ kind: 'answers', key, value: answer }, key, locale.t('lesson.right'));
  else model.act({ kind: 'answers', key, value: answer }, undefined, help);
}

/** A text field while it is being edited, and MathML at all other times. */
export function EquationView({ node, model }: Props<'equation'>): JSX.Element {
  const { locale } = model.reader;
  const saved = model.get('answers', node.goal);
  const answer = typeof saved === 'string' ? saved : '';
  const isDone = !!node.solution && model.isDone(node.goal);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const [hasFocus, setFocus] = useState(false);
  const [isOpen, setOpen] = useState(false);

  const judged = useMemo(() => (answer ? judgeEquation(node, answer, locale) : undefined), [node, answer]);
  const isOwnAnswer = !isDone || judged?.verdict === 'right';
  const text = isOwnAnswer ? (typed ?? answer) : (node.solution ?? '');
  const judgement = typed === undefined ? judged : undefined;
  const given = isDone ? 'right' : judgement?.verdict;
  const verdict = given === 'working' ? 'nearly' : given === 'unmarked' ? undefined : given;
  const work = workOn(node, model);
  const isAfterLine = !isDone && !text && work.lines.length > 0;
  const help = isAfterLine
    ? locale.t('lesson.equation.working')
    : !isDone && (verdict === 'wrong' ? hintAfter(node, work.mistakes) : judgement?.help);
  const showsMaths = !!text && (isDone || !hasFocus);
  const Icon = verdict && ICONS[verdict];

  function commit(): void {
    setTyped(undefined);
    setOpen(false);
    if (isDone || typed === undefined) return;
    if (typed.trim()) batch(() => submit(node, model, typed.trim()));
    else model.act({ kind: 'answers', key: node.goal });
  }

  function onType(): void {
    setTyped(input.current?.value);
    setOpen(true);
  }

  useLayoutEffect(() => setTyped(undefined), [answer, isDone, model]);
  useEffect(() => {
    const now = typed ? judgeEquation(node, typed, locale) : undefined;
    const timer = now?.verdict === 'right' ? setTimeout(commit, AUTO_SUBMIT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <span {...node.attributes} class={`l-field l-expression ${node.attributes.class ?? ''}`}>
      <span class="l-blank" dir="ltr" data-verdict={verdict}>
        <span class="l-sizer" data-text={showsMaths ? '' : text} data-maths={showsMaths || undefined}>
          {showsMaths && (
            <span aria-hidden="true">
              {judgement?.isRounded && '≈\u2009'}
              {drawNodes(displayOf(text, node, locale.decimalMark), model)}
            </span>
          )}
          <input
            ref={input}
            type="text"
            size={1}
            value={text}
            readOnly={isDone}
            maxLength={MAX_TYPED_CHARS}
            autocomplete="off"
            autocapitalize="off"
            autocorrect="off"
            spellcheck={false}
            enterKeyHint="done"
            aria-label={locale.t('lesson.equation', { number: node.number })}
            aria-invalid={!!verdict && !isDone}
            aria-describedby={id}
            onBeforeInput={(event) => {
              if (event.data !== ')' || !isBeforeOwnBracket(event.currentTarget)) return;
              event.preventDefault();
              moveCaret(event.currentTarget, 1);
            }}
            onInput={onType}
            onKeyDown={({ key, isComposing }) => {
              if (key === 'Enter' && !isComposing) commit();
              if (key === 'Escape') setOpen(false);
            }}
            onClick={() => setOpen(true)}
            onFocus={() => {
              setFocus(true);
              setOpen(true);
            }}
            onBlur={() => {
              setFocus(false);
              commit();
            }}
          />
        </span>
        {Icon && <Icon class="l-mark" strokeWidth={3} />}
      </span>
      {help && (
        <span class="l-hint" dir="auto" data-working={isAfterLine || undefined}>
          {help}
        </span>
      )}
      <span id={id} hidden>
        {verdict === 'right' || verdict === 'wrong' ? locale.t(`lesson.${verdict}`) : ''} {help}{' '}
        {!isDone && locale.t('lesson.equation.help')}
      </span>
      {isOpen && !isDone && input.current && (
        <EquationPanel
          node={node}
          model={model}
          input={input.current}
          text={text}
          onType={onType}
          onSubmit={commit}
        />
      )}
    </span>
  );
}
