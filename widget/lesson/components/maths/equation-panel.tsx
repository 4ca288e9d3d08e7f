import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import { ArrowLeft, ArrowRight, CornerDownLeft } from 'lucide-preact';
import { type ComponentChildren, createPortal, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { displayOf } from '../../../../core/lesson/components/maths/equation-display.ts';
import { drawNodes, type Props } from '../../nodes.tsx';
import { keysOf, moveCaret, press } from './equation-keys.ts';

interface PanelProps extends Props<'equation'> {
  input: HTMLInputElement;
  text: string;
  onType(): void;
  onSubmit(): void;
}

const MARGIN_PX = 8;

/** Keeps the panel by its field. A keyboard at the foot of a tall frame could be far out of sight. */
function attach(panel: HTMLElement, anchor: HTMLElement): () => void {
  const middleware = [offset(MARGIN_PX), flip({ crossAxis: false }), shift({ padding: MARGIN_PX })];
  let isPlaced = false;
  return autoUpdate(anchor, panel, async () => {
    const { x, y } = await computePosition(anchor, panel, { strategy: 'fixed', middleware });
    Object.assign(panel.style, { left: `${x}px`, top: `${y}px` });
    if (!isPlaced) panel.scrollIntoView({ block: 'nearest' });
    isPlaced = true;
  });
}

/** Shows the typed text as maths, above the keys. The focus stays in the field, where every sign can be typed. */
export function EquationPanel({ node, model, input, text, onType, onSubmit }: PanelProps): JSX.Element {
  const { locale } = model.reader;
  const ref = useRef<HTMLFieldSetElement>(null);
  const keys = useMemo(() => keysOf(node, locale), [node]);
  const vocabulary = { words: node.words, names: ['n', 'x', ...node.names] };
  useLayoutEffect(() => attach(ref.current as HTMLElement, input.closest('.l-blank') ?? input), []);

  const button = (
    label: string,
    face: ComponentChildren,
    onClick: () => void,
    name?: string,
  ): JSX.Element => (
    <button type="button" tabIndex={-1} class={name} title={label} aria-label={label} onClick={onClick}>
      {face}
    </button>
  );

  return createPortal(
    <fieldset
      ref={ref}
      class="l-popup l-keypad"
      aria-label={locale.t('keyboard.label')}
      onMouseDown={(event) => event.preventDefault()}
    >
      {text.trim() ? (
        <div class="l-preview" dir="ltr">
          {drawNodes(displayOf(text, node, locale.decimalMark), model)}
        </div>
      ) : (
        <div class="l-preview l-typing-help">{locale.t('lesson.equation.help')}</div>
      )}
      <div class="l-keys" dir="ltr">
        {keys.map((key) =>
          button(
            key.label,
            key.face.includes('□') ? drawNodes(displayOf(key.face, vocabulary, '.'), model) : key.face,
            () => {
              press(input, key);
              onType();
            },
            /^[a-z]{4}/i.test(key.face) ? 'l-long-key' : undefined,
          ),
        )}
        <span>
          {button(locale.t('keyboard.left'), <ArrowLeft />, () => moveCaret(input, -1))}
          {button(locale.t('keyboard.right'), <ArrowRight />, () => moveCaret(input, 1))}
          {button(locale.t('key.enter'), <CornerDownLeft />, onSubmit, 'l-submit')}
        </span>
      </div>
    </fieldset>,
    input.closest('main') as Element,
  );
}
