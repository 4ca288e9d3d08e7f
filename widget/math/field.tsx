import { initVirtualKeyboardInCurrentBrowsingContext, MathfieldElement } from 'mathlive';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Locale } from '../../core/locales/locale.ts';
import { attempt, MathError, unlessError } from '../../core/math/errors/error.ts';
import type { Row } from '../../core/math/notation/notation.ts';
import { keptLatex, readLatex } from '../../core/math/notation/read-latex.ts';
import { speak } from '../../core/math/notation/speak.ts';
import { writeAscii } from '../../core/math/notation/write-ascii.ts';
import { writeLatex } from '../../core/math/notation/write-latex.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { bindTyping } from './bind-typing.ts';
import { connectiveMacros, withMacros, withoutMacros } from './connectives.ts';
import { keepFocus } from './keyboard.tsx';
import { pastedLatex } from './paste.ts';
import './math.css';

interface FieldDeps {
  model: Model;
  notices: Notices;
  locale: Locale;
}

// This must run before any field exists, or MathLive would ask the host's page to show the keyboard.
initVirtualKeyboardInCurrentBrowsingContext();
MathfieldElement.fontsDirectory = new URL('mathlive', import.meta.url).href;
MathfieldElement.soundsDirectory = null;
MathfieldElement.computeEngine = null;
MathfieldElement.scientificNotationTemplate = null;
MathfieldElement.keypressVibration = false;
MathfieldElement.restoreFocusWhenDocumentFocused = false;
// Words in a field and on its keys need the pad's fonts, which depend on its language.
document.body.style.setProperty('--text-font-family', getComputedStyle(document.body).fontFamily);

export interface Entry {
  /**
   * The input as ASCII-Math, which is the same in every locale. It is missing if the input is too large to
   * store.
   */
  source: string | undefined;
  /** The reason why the input is not valid maths, if there is one. */
  problem: MathError | undefined;
}

export interface MathFieldProps {
  deps: FieldDeps;
  label: string;
  /** The initial content. A string is for content that could not be parsed as maths. */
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

const latexIn = (field: MathfieldElement): string => withoutMacros(field.getValue('latex-expanded'));

function configure(field: MathfieldElement, locale: Locale): void {
  field.mathVirtualKeyboardPolicy = 'sandboxed';
  field.macros = { ...field.macros, ...connectiveMacros(locale) };
  field.menuItems = [];
  field.environmentPopoverPolicy = 'off';
  field.letterShapeStyle = 'tex';
  // This option would end the exponent of 2^100 after the 1.
  field.smartSuperscript = false;
  field.onExport = (_, latex) => withoutMacros(latex);
  // By default, MathLive would scroll the host's page.
  field.onScrollIntoView = () => {};
}

function bindClipboard(field: MathfieldElement, holder: HTMLElement, { model, locale }: FieldDeps): void {
  function intercept(event: ClipboardEvent): void {
    const data = event.type === 'paste' && field.mode === 'math' ? event.clipboardData : null;
    const text = data?.types.includes('application/x-latex') ? '' : data?.getData('text/plain');
    const latex = text && pastedLatex(text, locale);
    if (!latex && !model.options.noCopyPaste) return;
    event.preventDefault();
    event.stopPropagation();
    if (latex && !model.options.noCopyPaste) field.insert(latex, { format: 'latex', selectionMode: 'after' });
  }
  for (const name of ['cut', 'copy', 'paste'] as const) holder.addEventListener(name, intercept, true);
}

/**
 * Shows a MathLive field that takes the focus, and reports what is typed as ASCII-Math. Its size and colour
 * are inherited.
 */
export function MathField(props: MathFieldProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const { deps, label, initial } = props;
    const { locale, notices } = deps;
    const { tag, decimalMark } = locale;
    const element = holder.current as HTMLDivElement;
    MathfieldElement.locale = tag;
    MathfieldElement.decimalSeparator = decimalMark === ',' ? ',' : '.';
    const field = new MathfieldElement();
    field.setAttribute('aria-label', label);
    element.append(field);
    configure(field, locale);
    field.setValue(
      typeof initial === 'string'
        ? initial.replace(/[\\{}$%#&]/g, (char) => (char === '\\' ? '\\backslash ' : `\\${char}`))
        : withMacros(writeLatex(initial, { decimalMark, editing: true })),
      { format: 'latex', silenceNotifications: true },
    );
    // MathLive's own `focus` takes effect later, and a quick typist's first keys would go to the canvas.
    field.shadowRoot?.querySelector<HTMLElement>('[part=keyboard-sink]')?.focus({ preventScroll: true });

    let reported = latexIn(field);
    function report(): void {
      const latex = latexIn(field);
      if (latex === reported) return;
      reported = latex;
      latest.current.onEntry(entryOf(latex, decimalMark));
    }

    function onKeyDown(event: KeyboardEvent): void {
      // While a LaTeX command is being spelled, these keys complete it.
      if (event.isComposing || field.mode === 'latex') return;
      const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
      if (event.key !== 'Escape' && !(event.key === 'Enter' && isPlain)) return;
      event.preventDefault();
      event.stopPropagation();
      report();
      if (event.key === 'Enter') latest.current.onEnter();
      else latest.current.onEscape();
    }

    const unbindTyping = bindTyping(field, element, locale, report);
    element.addEventListener('keydown', onKeyDown, true);
    // The mouse events that follow a tap would move the browser's caret out of MathLive's hidden input.
    element.addEventListener('mousedown', keepFocus);
    // MathLive's `input` event comes late, and the field may have been closed by then.
    for (const name of ['input', 'keyup']) element.addEventListener(name, report);
    bindClipboard(field, element, deps);
    // MathLive describes the caret's moves in English only.
    if (!tag.startsWith('en'))
      field.addEventListener('announce', (event) => {
        event.preventDefault();
        const row = unlessError(() => readLatex(latexIn(field), decimalMark));
        if (row) notices.announce(speak(row, locale));
      });
    return () => {
      unbindTyping();
      // A keyboard that is still showing would stay connected to the field that has gone.
      window.mathVirtualKeyboard.hide({ animate: false });
      field.remove();
    };
  }, []);

  return <div ref={holder} class="math-field" data-field />;
}
