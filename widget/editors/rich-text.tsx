import {
  Bold,
  Check,
  Italic,
  Link,
  List,
  ListOrdered,
  Subscript,
  Superscript,
  Underline,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { escapeXml } from '../../core/base/escape.ts';
import { own } from '../../core/base/json.ts';
import { looseNumber, looseText } from '../../core/base/loose.ts';
import { compose } from '../../core/geometry/matrix.ts';
import { LINE_HEIGHT, LIST_INDENT, SCRIPT_SIZE } from '../../core/text/layout.ts';
import { fontSizeOf } from '../../core/text/measure.ts';
import { pastedBlocks } from '../../core/text/pasted.ts';
import { parseRichText, plainText, safeLink, toHtml } from '../../core/text/rich-text.ts';
import { viewMatrix } from '../state/camera.ts';
import { useBeside } from '../ui/beside.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { replaceKeepingCaret, showsTextOf } from './caret.ts';
import type { EditorProps } from './editor.ts';
import { revealCaret, textFitter } from './text-fit.ts';
import { useOutsideEdits } from './use-outside-edits.ts';

const COMMANDS = [
  ['bold', 'text.bold', Bold],
  ['italic', 'text.italic', Italic],
  ['underline', 'text.underline', Underline],
  ['superscript', 'text.superscript', Superscript],
  ['subscript', 'text.subscript', Subscript],
  ['insertUnorderedList', 'text.bullets', List],
  ['insertOrderedList', 'text.numbering', ListOrdered],
] as const;

/** The commands for keys that are pressed with Control or Command. */
const SHORTCUTS: Record<string, string> = { '.': 'superscript', ',': 'subscript' };
/** On a narrower canvas area, the bar has two rows. */
const MIN_WIDTH_FOR_ONE_ROW_PX = 420;

/** Parses HTML. HTML that is nested too deeply to parse counts as empty. */
function blocksOf(html: string): ReturnType<typeof parseRichText> {
  try {
    return parseRichText(html);
  } catch {
    return [];
  }
}

const cleanHtml = (stored: unknown): string => toHtml(blocksOf(looseText(stored) ?? ''));

/** Turns a typed address into a link. `example.org` and `name@example.org` count as addresses too. */
function linkFrom(typed: string): string | undefined {
  const text = typed.trim();
  if (/^[a-z][\w+.-]*:(?!\d)/i.test(text)) return safeLink(text);
  return text.includes('.')
    ? safeLink(/^[^/]+@/.test(text) ? `mailto:${text}` : `https://${text}`)
    : undefined;
}

// `execCommand` is the only way to format a selection that keeps the browser's own undo and input methods working.
export default function RichTextEditor(props: EditorProps): JSX.Element {
  const { deps, node, shown, change, close } = props;
  const { locale, model, camera, notices } = deps;
  const { t } = locale;
  const field = useRef<HTMLDivElement>(null);
  const [linking, setLinking] = useState<Range>();
  const [, update] = useState({});
  const [fittingFields] = useState(() => textFitter(model.scene, camera, node));
  const current = model.scene.nodes.get(node.id) ?? node;
  const bar = useBeside<HTMLDivElement>(deps, () => camera.boxToScreen(current.bounds));

  useLayoutEffect(() => {
    const element = field.current as HTMLDivElement;
    element.innerHTML = cleanHtml(node.data.html);
    element.focus({ preventScroll: true });
    getSelection()?.selectAllChildren(element);
    getSelection()?.collapseToEnd();
    const refresh = (): void => update({});
    document.addEventListener('selectionchange', refresh);
    return () => document.removeEventListener('selectionchange', refresh);
  }, []);

  useOutsideEdits(props, 'html', (stored) => {
    const element = field.current as HTMLDivElement;
    const html = cleanHtml(stored);
    change({}, !plainText(blocksOf(html)));
    if (document.activeElement !== element || !showsTextOf(element, cleanHtml(shown.html))) return false;
    replaceKeepingCaret(element, html);
    return true;
  });

  function onInput(): void {
    const blocks = blocksOf(field.current?.innerHTML ?? '');
    change({ html: toHtml(blocks), ...fittingFields(blocks) }, !plainText(blocks));
    revealCaret(deps);
    update({});
  }

  function run(command: string, value?: string): void {
    field.current?.focus({ preventScroll: true });
    document.execCommand(command, false, value);
    update({});
  }

  function onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    const read = (type: string): string => event.clipboardData?.getData(type) ?? '';
    const html = toHtml(pastedBlocks(read('text/plain'), read('text/html')));
    if (model.options.noCopyPaste || !html) return;
    if (read('text/html') || /<[ou]l>/.test(html)) run('insertHTML', html);
    else run('insertText', read('text/plain'));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const shortcut = (event.ctrlKey || event.metaKey) && own(SHORTCUTS, event.key);
    if (event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey))) close();
    else if (shortcut) run(shortcut);
    // A line break would be a bare newline here, which HTML reads as a space.
    else if (event.key === 'Enter' && event.shiftKey && event.target === field.current)
      run('insertParagraph');
    else return;
    event.preventDefault();
  }

  function applyLink(event: SubmitEvent): void {
    event.preventDefault();
    const typed = String(new FormData(event.target as HTMLFormElement).get('url'));
    const url = linkFrom(typed);
    if (typed.trim() && !url) {
      notices.notify(t('text.badLink'));
      return;
    }
    field.current?.focus({ preventScroll: true });
    getSelection()?.removeAllRanges();
    if (linking) getSelection()?.addRange(linking);
    if (url && linking?.collapsed)
      run('insertHTML', `<a href="${escapeXml(url)}">${escapeXml(typed.trim())}</a>`);
    else run(url ? 'createLink' : 'unlink', url);
    setLinking(undefined);
  }

  const width = looseNumber(current.data.width);
  const style = {
    transform: `matrix(${compose(viewMatrix(camera.viewport.value), current.matrix)})`,
    width: width ? `${width}px` : 'max-content',
    fontSize: `${fontSizeOf(looseNumber(node.data.fontSize) ?? 0)}px`,
    lineHeight: LINE_HEIGHT,
    color: model.scene.env.theme.textColor(current.tile.color),
    '--indent': `${LIST_INDENT}em`,
    '--script': `${SCRIPT_SIZE}em`,
  };
  function guardClipboard(event: Event): void {
    if (model.options.noCopyPaste) event.preventDefault();
  }

  return (
    <div class="editor" data-field role="none" onKeyDown={onKeyDown}>
      {/* biome-ignore lint/a11y/useSemanticElements: a textarea cannot hold formatting */}
      <div
        ref={field}
        class="rich-text"
        role="textbox"
        tabIndex={0}
        aria-multiline
        aria-label={t('tool.text')}
        contentEditable
        style={style}
        onInput={onInput}
        onPaste={onPaste}
        onCopy={guardClipboard}
        onCut={guardClipboard}
        onDrop={(event) => event.preventDefault()}
      />
      <div ref={bar} class="floating">
        {linking ? (
          <form class="bar" onSubmit={applyLink}>
            <input
              name="url"
              inputMode="url"
              autocomplete="off"
              aria-label={t('text.address')}
              placeholder={t('text.address')}
              ref={(input) => input?.focus({ preventScroll: true })}
            />
            <IconButton type="submit" icon={Check} label={t('common.done')} />
          </form>
        ) : (
          <Bar
            label={t('text.format')}
            style={{
              flexWrap: 'wrap',
              justifyContent: 'center',
              maxWidth:
                camera.size.value.width < MIN_WIDTH_FOR_ONE_ROW_PX
                  ? 'calc(5 * var(--target) + 8px)'
                  : '100vw',
            }}
            onMouseDown={(event) => event.preventDefault()}
          >
            {COMMANDS.map(([command, label, icon]) => (
              <IconButton
                key={command}
                icon={icon}
                label={t(label)}
                data-format={command}
                aria-pressed={document.queryCommandState(command)}
                onClick={() => run(command)}
              />
            ))}
            <IconButton
              icon={Link}
              label={t('text.link')}
              data-format="link"
              onClick={() => setLinking(getSelection()?.getRangeAt(0).cloneRange())}
            />
            <IconButton icon={Check} label={t('common.done')} data-format="done" onClick={close} />
          </Bar>
        )}
      </div>
    </div>
  );
}
