import { initVirtualKeyboardInCurrentBrowsingContext, MathfieldElement } from 'mathlive';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { attempt, MathError, unlessError } from '../../core/math/errors/error.ts';
import type { Row } from '../../core/math/notation/notation.ts';
import { keptLatex, readLatex } from '../../core/math/notation/read-latex.ts';
import { speak } from '../../core/math/notation/speak.ts';
import { writeAscii } from '../../core/math/notation/write-ascii.ts';
import { writeLatex } from '../../core/math/notation/write-latex.ts';
import type { Pad } from '../pad.ts';
import { pastedPlain, SHORTCUTS, Typist } from './typing.ts';
import './math.css';

// Before any field exists, or MathLive would ask the host's page to show the keyboard.
initVirtualKeyboardInCurrentBrowsingContext();
MathfieldElement.fontsDirectory = new URL('mathlive', import.meta.url).href;
MathfieldElement.soundsDirectory = null;
MathfieldElement.computeEngine = null;
MathfieldElement.scientificNotationTemplate = null;
MathfieldElement.keypressVibration = false;
MathfieldElement.restoreFocusWhenDocumentFocused = false;

export interface Entry {
  /** In ASCII-Math, and the same in every locale. It is missing if there is more than can be kept. */
  source: string | undefined;
  /** Why it cannot be taken as it stands. */
  problem: MathError | undefined;
}

export interface MathFieldProps {
  pad: Pad;
  label: string;
  /** What it starts with. Text is for what could not be read as maths. */
  initial: Row | string;
  onEntry(entry: Entry): void;
  onEnter(): void;
  onEscape(): void;
}

function entryOf(latex: string, decimalMark: string): Entry {
  const read = attempt(() => readLatex(latex, decimalMark));
  const problem = read instanceof MathError ? read : undefined;
  const row = read instanceof MathError ? unlessError(() => keptLatex(latex)) : read;
  return { source: row && writeAscii(row), problem };
}

function configure(field: MathfieldElement): void {
  field.mathVirtualKeyboardPolicy = 'sandboxed';
  field.inlineShortcuts = SHORTCUTS;
  field.menuItems = [];
  field.environmentPopoverPolicy = 'off';
  field.letterShapeStyle = 'tex';
  // It would end the exponent of 2^100 after the 1.
  field.smartSuperscript = false;
  field.onExport = (_, latex) => latex;
  // Left alone, it would scroll the host's page.
  field.onScrollIntoView = () => {};
}

function bindClipboard(field: MathfieldElement, holder: HTMLElement, pad: Pad): void {
  function intercept(event: ClipboardEvent): void {
    const data = event.type === 'paste' && field.mode === 'math' ? event.clipboardData : null;
    const text = data?.types.includes('application/x-latex') ? '' : data?.getData('text/plain');
    const latex = text && pastedPlain(text, pad.locale.decimalMark);
    if (!latex && !pad.options.noCopyPaste) return;
    event.preventDefault();
    event.stopPropagation();
    if (latex && !pad.options.noCopyPaste) field.insert(latex, { format: 'latex', selectionMode: 'after' });
  }
  for (const name of ['cut', 'copy', 'paste'] as const) holder.addEventListener(name, intercept, true);
}

/** A MathLive field that takes the focus, and reports what is typed as ASCII-Math. Its size and colour are inherited. */
export function MathField(props: MathFieldProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const { pad, label, initial } = props;
    const { tag, decimalMark } = pad.locale;
    const element = holder.current as HTMLDivElement;
    MathfieldElement.locale = tag;
    MathfieldElement.decimalSeparator = decimalMark === ',' ? ',' : '.';
    const field = new MathfieldElement();
    field.setAttribute('aria-label', label);
    element.append(field);
    configure(field);
    field.setValue(
      typeof initial === 'string'
        ? initial.replace(/[\\{}$%#&]/g, (char) => (char === '\\' ? '\\backslash ' : `\\${char}`))
        : writeLatex(initial, { decimalMark, editing: true }),
      { format: 'latex', silenceNotifications: true },
    );
    // MathLive's own `focus` takes effect later, and a quick typist's first keys would go to the canvas.
    field.shadowRoot?.querySelector<HTMLElement>('[part=keyboard-sink]')?.focus({ preventScroll: true });

    const typist = new Typist(field);
    let reported = field.getValue('latex-expanded');
    function report(): void {
      const latex = field.getValue('latex-expanded');
      if (latex === reported) return;
      reported = latex;
      latest.current.onEntry(entryOf(latex, decimalMark));
    }

    function onKeyDown(event: KeyboardEvent): void {
      // While a LaTeX command is being spelled, these keys complete it.
      if (event.isComposing || field.mode === 'latex') return;
      const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
      if (event.key === 'Escape' || (event.key === 'Enter' && isPlain)) {
        report();
        latest.current[event.key === 'Enter' ? 'onEnter' : 'onEscape']();
      } else if (!isPlain || !typist.takes(event.key)) return;
      event.preventDefault();
      event.stopPropagation();
    }

    function onVirtualKey(event: Event): void {
      const [, typed] = [(event as CustomEvent).detail].flat();
      typist.takes(String(typed));
      queueMicrotask(() => field.isConnected && report());
    }

    element.addEventListener('keydown', onKeyDown, true);
    // MathLive's `input` event comes late, and the field may have been closed by then.
    for (const name of ['input', 'keyup']) element.addEventListener(name, report);
    bindClipboard(field, element, pad);
    // MathLive describes the caret's moves in English only.
    if (!tag.startsWith('en'))
      field.addEventListener('announce', (event) => {
        event.preventDefault();
        const row = unlessError(() => readLatex(field.getValue('latex-expanded'), decimalMark));
        if (row) pad.announce(speak(row, pad.locale));
      });
    window.mathVirtualKeyboard.addEventListener('math-virtual-keyboard-command', onVirtualKey);
    return () => {
      window.mathVirtualKeyboard.removeEventListener('math-virtual-keyboard-command', onVirtualKey);
      // A keyboard that is still showing would stay connected to the field that has gone.
      window.mathVirtualKeyboard.hide({ animate: false });
      field.remove();
    };
  }, []);

  return <div ref={holder} class="math-field" data-field />;
}
