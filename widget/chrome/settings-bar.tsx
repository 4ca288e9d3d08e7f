import { signal } from '@preact/signals';
import {
  BrushCleaning,
  Download,
  Ellipsis,
  Focus,
  FolderOpen,
  Grid3x3,
  type LucideIcon,
  Maximize2,
  Minimize2,
  Redo2,
  RotateCcw,
  SlidersHorizontal,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { isListed } from '../../core/document/options.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Images } from '../canvas/images.ts';
import { mayOpenFiles } from '../files/may-open.ts';
import type { Link } from '../frame/link.ts';
import type { Camera } from '../state/camera.ts';
import { ZOOM_STEP } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { Bar, IconButton, type IconButtonProps } from '../ui/buttons.tsx';
import { Popover } from '../ui/popover.tsx';
import { commandKeys, withKeys } from '../ui/shortcut-labels.ts';
import { CustomButtons } from './custom-buttons.tsx';
import { GridChoices } from './grid-choices.tsx';
import { canCustomise, shownTab, showTab } from './sidebar-state.ts';
import { targetSize } from './target-size.ts';

interface SettingsBarDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  images: Images;
  edits: Edits;
  toolbox: Toolbox;
  link: Link;
  notices: Notices;
  tasks: Tasks;
  locale: Locale;
}

const isFullscreen = signal(false);
document.addEventListener('fullscreenchange', () => {
  isFullscreen.value = !!document.fullscreenElement;
});

function refitAfterFullscreen({ model, camera }: SettingsBarDeps): () => void {
  function onChange(): void {
    if (!document.fullscreenElement && model.options.refitAfterFullscreen) camera.frame();
  }
  document.addEventListener('fullscreenchange', onChange);
  return () => document.removeEventListener('fullscreenchange', onChange);
}

function toggleFullscreen(): void {
  const request = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  // The browser may refuse, and then there is nothing more to do.
  request.catch(() => {});
}

function Downloads({ deps, close }: { deps: SettingsBarDeps; close(): void }): JSX.Element {
  return (
    <>
      {(['png', 'jpg', 'svg', 'json'] as const).map((type) => (
        <button
          key={type}
          type="button"
          class="text-button"
          data-download={type}
          onClick={() => {
            close();
            deps.tasks.track(import('../files/download.ts').then(({ download }) => download(deps, type)));
          }}
        >
          {deps.locale.t(`download.${type}`)}
        </button>
      ))}
    </>
  );
}

/** The picker opens before any code loads, because a browser allows that only during the click. */
function chooseFile(deps: SettingsBarDeps): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,.txt' });
  picker.addEventListener('change', () => {
    const file = picker.files?.[0];
    if (file) deps.tasks.track(import('../files/incoming.ts').then(({ openFile }) => openFile(deps, file)));
  });
  // Safari forgets a picker that is not in the page.
  document.querySelector('[data-picker]')?.remove();
  picker.hidden = true;
  picker.dataset.picker = '';
  document.body.appendChild(picker).click();
}

type Name =
  'open' | 'clear' | 'undo' | 'redo' | 'zoomIn' | 'zoomOut' | 'fit' | 'fullscreen' | 'customise' | 'reset';

interface BarControl {
  shown: boolean;
  /** A minor control moves into a menu when the bar is short of room. */
  minor: boolean;
  element: JSX.Element;
}

/** Returns the controls that the bar shows, in order. */
function controlsOf(deps: SettingsBarDeps, closeMenu?: () => void): BarControl[] {
  const { locale, camera, model, host, edits, link } = deps;
  const { t } = locale;
  const { options } = model;
  const { readOnly } = host;
  // Reading this signal renders the bar again when a tile's status forbids opening a file.
  model.revision.value;
  const history = host.history.value;
  const button = (
    name: Name,
    icon: LucideIcon,
    onClick: () => void,
    keys?: string,
    rest?: Partial<IconButtonProps>,
  ): JSX.Element => {
    const label = t(`settings.${name}`);
    return (
      <IconButton
        key={name}
        icon={icon}
        label={label}
        tip={withKeys(locale, label, keys)}
        data-setting={name}
        onClick={onClick}
        {...rest}
      />
    );
  };
  const hasUndo = !readOnly && !options.noUndoRedo;
  const listed = (item: string): boolean => isListed(options.settings, item);
  const customising = shownTab(deps) === 'settings';
  function customise(): void {
    closeMenu?.();
    showTab(deps, customising ? 'tiles' : 'settings');
  }
  function open(): void {
    closeMenu?.();
    chooseFile(deps);
  }
  function clear(): void {
    closeMenu?.();
    deps.tasks.track(import('../files/clear.ts').then(({ clearCanvas }) => clearCanvas(deps)));
  }
  const all: BarControl[] = [
    {
      shown: hasUndo,
      minor: false,
      element: button('undo', Undo2, () => edits.stepHistory('undo'), commandKeys(locale, 'Z'), {
        'aria-disabled': !history.undo,
      }),
    },
    {
      shown: hasUndo,
      minor: false,
      element: button('redo', Redo2, () => edits.stepHistory('redo'), commandKeys(locale, 'Y'), {
        'aria-disabled': !history.redo,
      }),
    },
    {
      shown: !camera.isLocked,
      minor: true,
      element: button('zoomIn', ZoomIn, () => camera.zoomBy(ZOOM_STEP), '+'),
    },
    {
      shown: !camera.isLocked,
      minor: true,
      element: button('zoomOut', ZoomOut, () => camera.zoomBy(1 / ZOOM_STEP), '−'),
    },
    { shown: !camera.isLocked, minor: false, element: button('fit', Focus, () => camera.frame(true)) },
    {
      shown: !readOnly && listed('grid'),
      minor: true,
      element: (
        <Popover
          key="grid"
          icon={Grid3x3}
          label={t('option.grid')}
          data-setting="grid"
          kind="choices"
          panel={() => <GridChoices deps={deps} />}
        />
      ),
    },
    {
      // Clearing asks no question, so it is offered only where it can be undone.
      shown: hasUndo && listed('clear') && (!options.noDeleting || deps.toolbox.canUse('eraser')),
      minor: true,
      element: button('clear', BrushCleaning, clear),
    },
    {
      shown: !readOnly && mayOpenFiles(model.scene),
      minor: true,
      element: button('open', FolderOpen, open),
    },
    {
      shown: listed('download'),
      minor: true,
      element: (
        <Popover
          key="download"
          icon={Download}
          label={t('settings.download')}
          data-setting="download"
          kind="menu"
          panel={(close) => <Downloads deps={deps} close={close} />}
        />
      ),
    },
    {
      shown: listed('fullscreen') && document.fullscreenEnabled,
      minor: true,
      element: button('fullscreen', isFullscreen.value ? Minimize2 : Maximize2, toggleFullscreen),
    },
    {
      shown: canCustomise(model, host),
      minor: true,
      element: button('customise', SlidersHorizontal, customise, undefined, { 'aria-expanded': customising }),
    },
    {
      shown: !readOnly && host.config.value.resetButton,
      minor: false,
      element: button('reset', RotateCcw, () => link.send({ type: 'reset' })),
    },
  ];
  return all.filter(({ shown }) => shown);
}

/** On a narrower canvas the bar is a row, because a column would take too much of the width. */
const MIN_WIDTH_FOR_COLUMN_PX = 460;

export function SettingsBar({ deps }: { deps: SettingsBarDeps }): JSX.Element | null {
  const { host, model, camera, locale } = deps;
  useEffect(() => refitAfterFullscreen(deps), []);
  const controls = controlsOf(deps);
  const count = controls.length + host.buttons.value.filter(({ target }) => target === 'settings').length;
  if (!host.config.value.settings || model.options.settings.includes('hidden') || !count) return null;
  const { width, height } = camera.size.value;
  const isRow = width < MIN_WIDTH_FOR_COLUMN_PX;
  const fits =
    (count + 0.5) * targetSize(model) <=
    (isRow ? width * 0.6 : height - (width < 1.3 * MIN_WIDTH_FOR_COLUMN_PX ? 1.5 * targetSize(model) : 0));
  const minor = fits ? [] : controls.filter((control) => control.minor);
  return (
    <Bar
      class={isRow ? 'settings-bar row' : 'settings-bar'}
      label={locale.t('settings.label')}
      aria-orientation={isRow ? 'horizontal' : 'vertical'}
    >
      {controls.filter((control) => !minor.includes(control)).map(({ element }) => element)}
      {minor.length > 0 && (
        <Popover
          icon={Ellipsis}
          label={locale.t('common.more')}
          data-setting="more"
          kind="menu"
          panel={(close) =>
            controlsOf(deps, close).flatMap((control) => (control.minor ? control.element : []))
          }
        />
      )}
      <CustomButtons deps={deps} target="settings" />
    </Bar>
  );
}
