import { X } from 'lucide-preact';
import { type JSX, render } from 'preact';
import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { offScreen } from '../frame/visible-part.ts';
import type { Camera } from '../state/camera.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { IconButton } from '../ui/buttons.tsx';
import { commandKeys } from '../ui/shortcut-labels.ts';
import './keys-dialog.css';

interface KeysDialogDeps {
  model: Model;
  host: Host;
  camera: Camera;
  toolbox: Toolbox;
  locale: Locale;
}

type Row = [keys: string[], meaning: string];

const PLACES: Record<string, MessageKey> = {
  sidebar: 'sidebar.tiles',
  toolbar: 'toolbar.label',
  canvas: 'canvas.label',
  actionbar: 'actions.label',
};

/** Lists only the keys that do something on this pad. */
function rowsOf({ model, host, camera, toolbox, locale }: KeysDialogDeps): Row[] {
  const { t } = locale;
  const { options } = model;
  const edits = !host.readOnly;
  const { shortcuts } = host.config.peek();
  const command = (...letters: string[]): string[] => letters.map((letter) => commandKeys(locale, letter));
  const shifted = (key: string): string => `${t('key.shift')}+${key}`;
  const fixed: [boolean, ...Row][] = [
    [true, [t('key.tab')], t('keys.tab')],
    [true, ['←', '↑', '↓', '→'], t('keys.arrows')],
    [edits, [shifted('← ↑ ↓ →')], t('keys.far')],
    [edits, [t('key.enter')], t('keys.enter')],
    [edits, [shifted(t('key.enter'))], t('keys.more')],
    [edits, [t('key.escape')], t('keys.escape')],
    [edits && !options.noDeleting, [t('key.delete')], t('action.delete')],
    [edits && !options.noRotating, ['R', shifted('R')], t('action.rotate')],
    [!camera.isLocked, ['+'], t('settings.zoomIn')],
    [!camera.isLocked, ['−'], t('settings.zoomOut')],
    [edits && !options.noUndoRedo, command('Z'), t('settings.undo')],
    [edits && !options.noUndoRedo, command('Y'), t('settings.redo')],
    [edits, command('A'), t('keys.all')],
    [edits, command('G'), t('action.group')],
    [edits && !options.noCopyPaste, command('X', 'C', 'V'), t('keys.clipboard')],
    [edits && !options.noCopyPaste && !!shortcuts && !shortcuts.c, ['C'], t('action.copy')],
  ];
  const bound = Object.entries(shortcuts ?? {}).flatMap(([letter, [kind, target]]): Row[] => {
    const keys = [letter.toUpperCase()];
    if (kind === 'tool') return toolbox.canUse(target) ? [[keys, t(`tool.${target}` as MessageKey)]] : [];
    const place = Object.hasOwn(PLACES, target) && PLACES[target];
    return place ? [[keys, t('keys.go', { place: t(place) })]] : [];
  });
  return [...fixed.filter(([works]) => works).map(([, ...row]) => row), ...bound];
}

function Keys({ deps, close }: { deps: KeysDialogDeps; close(): void }): JSX.Element {
  const { t } = deps.locale;
  return (
    <>
      <header>
        <h1>{t('keys.title')}</h1>
        <IconButton icon={X} label={t('common.close')} onClick={close} />
      </header>
      <dl>
        {rowsOf(deps).map(([keys, meaning]) => (
          <div key={String(keys)}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** Opens a modal dialog. The browser keeps the focus inside it, and restores the focus afterwards. */
export function showKeys(deps: KeysDialogDeps): void {
  if (document.querySelector('dialog.keys')) return;
  const dialog = Object.assign(document.createElement('dialog'), {
    className: 'keys',
    ariaLabel: deps.locale.t('keys.title'),
  });
  dialog.addEventListener('keydown', (event) => event.stopPropagation());
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog) dialog.close();
  });
  dialog.addEventListener('close', () => {
    render(null, dialog);
    dialog.remove();
  });
  render(<Keys deps={deps} close={() => dialog.close()} />, dialog);
  const { top, bottom } = offScreen.peek();
  dialog.style.cssText = `top:${top}px;bottom:${bottom}px;max-height:calc(100% - ${top + bottom}px - 2em)`;
  document.body.appendChild(dialog).showModal();
}
