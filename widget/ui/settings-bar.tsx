import { signal } from '@preact/signals';
import {
  Download,
  Ellipsis,
  Focus,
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
import { isListed } from '../../core/document/options.ts';
import { ZOOM_STEP } from '../access/keys.ts';
import type { Pad } from '../pad.ts';
import { Bar, IconButton, type IconButtonProps } from './buttons.tsx';
import { CustomButtons } from './custom-buttons.tsx';
import { GridChoices } from './grid-choices.tsx';
import { Popover } from './popover.tsx';
import { canCustomise, shownTab, showTab, targetSize } from './state.ts';
import { commandKeys, withKeys } from './tooltip.ts';

const isFullscreen = signal(false);
document.addEventListener('fullscreenchange', () => {
  isFullscreen.value = !!document.fullscreenElement;
});

function toggleFullscreen(): void {
  // The browser may say no, and then there is nothing more to do.
  (document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen()
  ).catch(() => {});
}

function Downloads({ pad, close }: { pad: Pad; close(): void }): JSX.Element {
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
            pad.track(import('../files/export.ts').then(({ download }) => download(pad, type)));
          }}
        >
          {pad.locale.t(`download.${type}`)}
        </button>
      ))}
    </>
  );
}

type Name = 'undo' | 'redo' | 'zoomIn' | 'zoomOut' | 'fit' | 'fullscreen' | 'customise' | 'reset';

/** In the order of the bar. Those marked as minor are the first to go into its menu. */
function controlsOf(pad: Pad, closeMenu?: () => void): { element: JSX.Element; minor: boolean }[] {
  const { t } = pad.locale;
  const { camera, options, readOnly } = pad;
  const history = pad.history.value;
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
        tip={withKeys(pad, label, keys)}
        data-setting={name}
        onClick={onClick}
        {...rest}
      />
    );
  };
  const travels = !readOnly && !options.noUndoRedo;
  const listed = (item: string): boolean => isListed(options.settings, item);
  const customising = shownTab(pad) === 'settings';
  function customise(): void {
    closeMenu?.();
    showTab(pad, customising ? 'tiles' : 'settings');
  }
  const all: [shown: boolean, minor: boolean, element: JSX.Element][] = [
    [
      travels,
      false,
      button('undo', Undo2, () => pad.travel('undo'), commandKeys(pad, 'Z'), {
        'aria-disabled': !history.undo,
      }),
    ],
    [
      travels,
      false,
      button('redo', Redo2, () => pad.travel('redo'), commandKeys(pad, 'Y'), {
        'aria-disabled': !history.redo,
      }),
    ],
    [!camera.isLocked, true, button('zoomIn', ZoomIn, () => camera.zoomBy(ZOOM_STEP), '+')],
    [!camera.isLocked, true, button('zoomOut', ZoomOut, () => camera.zoomBy(1 / ZOOM_STEP), '−')],
    [!camera.isLocked, false, button('fit', Focus, () => camera.frame(true))],
    [
      !readOnly && listed('grid'),
      true,
      <Popover
        key="grid"
        icon={Grid3x3}
        label={t('option.grid')}
        data-setting="grid"
        kind="choices"
        panel={() => <GridChoices pad={pad} />}
      />,
    ],
    [
      listed('download'),
      true,
      <Popover
        key="download"
        icon={Download}
        label={t('settings.download')}
        data-setting="download"
        kind="menu"
        panel={(close) => <Downloads pad={pad} close={close} />}
      />,
    ],
    [
      listed('fullscreen') && document.fullscreenEnabled,
      true,
      button('fullscreen', isFullscreen.value ? Minimize2 : Maximize2, toggleFullscreen),
    ],
    [
      canCustomise(pad),
      true,
      button('customise', SlidersHorizontal, customise, undefined, { 'aria-expanded': customising }),
    ],
    [
      !readOnly && pad.config.value.resetButton,
      false,
      button('reset', RotateCcw, () => pad.link.send({ type: 'reset' })),
    ],
  ];
  return all.filter(([shown]) => shown).map(([, minor, element]) => ({ element, minor }));
}

/** In px: narrower than this, a column would take too much of the canvas. */
const NARROW = 460;

export function SettingsBar({ pad }: { pad: Pad }): JSX.Element | null {
  const controls = controlsOf(pad);
  const count = controls.length + pad.buttons.value.filter(({ target }) => target === 'settings').length;
  if (!pad.config.value.settings || pad.options.settings.includes('hidden') || !count) return null;
  const { width, height } = pad.camera.size.value;
  const isRow = width < NARROW;
  const fits =
    (count + 0.5) * targetSize(pad) <=
    (isRow ? width * 0.6 : height - (width < 1.3 * NARROW ? 1.5 * targetSize(pad) : 0));
  const minor = fits ? [] : controls.filter((control) => control.minor);
  return (
    <Bar
      class={isRow ? 'settings-bar row' : 'settings-bar'}
      label={pad.locale.t('settings.label')}
      aria-orientation={isRow ? 'horizontal' : 'vertical'}
    >
      {controls.filter((control) => !minor.includes(control)).map(({ element }) => element)}
      {minor.length > 0 && (
        <Popover
          icon={Ellipsis}
          label={pad.locale.t('common.more')}
          data-setting="more"
          kind="menu"
          panel={(close) =>
            controlsOf(pad, close).flatMap((control) => (control.minor ? control.element : []))
          }
        />
      )}
      <CustomButtons pad={pad} target="settings" />
    </Bar>
  );
}
