import { ImagePlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isListed } from '../../core/document/options.ts';
import type { Color } from '../../core/drawing/color.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Link } from '../frame/link.ts';
import type { Camera } from '../state/camera.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Placer } from '../tools/placer.ts';
import { TOOLS } from '../tools/tool-list.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { withKeys } from '../ui/shortcut-labels.ts';
import { ColorButton, Swatches } from '../ui/swatches.tsx';
import { CustomButtons } from './custom-buttons.tsx';
import { Pencils } from './pencils.tsx';

interface ToolbarDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  toolbox: Toolbox;
  placer: Placer;
  link: Link;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

/**
 * A narrower toolbar leaves out the pan tool and some swatches. Two fingers, the space bar and the colour
 * button replace them.
 */
const MIN_FULL_WIDTH_PX = 480;
const MAX_NARROW_TOOLS = 7;

function keyOf(host: Host, locale: Locale, tool: string): string | undefined {
  if (tool === 'pan') return locale.t('key.space');
  const shortcuts = Object.entries(host.config.value.shortcuts ?? {});
  return shortcuts.find(([, [kind, target]]) => kind === 'tool' && target === tool)?.[0].toUpperCase();
}

function ImageButton({ deps }: { deps: ToolbarDeps }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  function add({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    deps.tasks.track(
      import('../files/add-image.ts').then(async ({ addImage }) => {
        for (const file of files) await addImage(deps, file);
      }),
    );
  }
  return (
    <>
      <IconButton
        icon={ImagePlus}
        label={deps.locale.t('tool.image')}
        data-tool="image"
        onClick={() => picker.current?.click()}
      />
      <input ref={picker} type="file" accept="image/*" multiple hidden onChange={add} />
    </>
  );
}

export function Toolbar({ deps }: { deps: ToolbarDeps }): JSX.Element | null {
  const { locale, model, camera, toolbox, host, ui } = deps;
  const { t } = locale;
  const { options, theme } = model.env.value;
  const isRoomy = camera.size.value.width >= MIN_FULL_WIDTH_PX * (options.largeUI ? 1.3 : 1);
  const active = toolbox.active;
  const hasPencils = options.pens === 'pencils' && toolbox.canUse('pen');
  const tools = TOOLS.filter(
    ({ id, hidden }) => !hidden && toolbox.canUse(id) && (isRoomy || id !== 'pan' || active.id === id),
  ).filter(({ id }) => !hasPencils || id === 'move' || id === 'eraser');
  // In a narrow toolbar, the taps tool and the colour button share one place.
  const sharesPlace = !isRoomy && tools.length >= MAX_NARROW_TOOLS;
  if (sharesPlace && active.inks) tools.pop();
  const shows = (item: string): boolean =>
    !host.readOnly &&
    isListed(options.toolbar, item) &&
    !(hasPencils && (item === 'image' || item === 'color'));
  const hasCustom = host.buttons.value.some(({ target }) => target !== 'settings');
  const hasTools = TOOLS.some(({ id }) => shows(id));
  if (!host.config.value.toolbar || !(hasTools || shows('image') || hasCustom)) return null;

  const ink = {
    deps,
    value: ui.ink.value,
    defaultColor: theme.ink,
    choose(color: Color | undefined): void {
      ui.ink.value = color;
    },
  };
  const hasSwatches = active.inks && shows('color') && (isRoomy || !active.variants);
  const hasOptions =
    tools.some(({ id }) => id === active.id) && (active.variants || hasSwatches) && !ui.editing.value;
  return (
    <div class="tool-dock">
      {hasOptions && (
        <Bar class="tool-options" label={t('toolbar.options')}>
          {active.variants?.map(({ id, icon, label }) => (
            <IconButton
              key={id}
              icon={icon}
              label={t(label)}
              data-variant={id}
              aria-pressed={id === active.variant}
              onClick={() => toolbox.choose(active.id, id)}
            />
          ))}
          {active.variants && hasSwatches && <hr />}
          {hasSwatches && (
            <Swatches
              {...ink}
              names={
                (active.variants?.length ?? 0) > 4 ? ['red', 'blue'] : ['red', 'yellow', 'green', 'blue']
              }
            />
          )}
        </Bar>
      )}
      <Bar class="toolbar" label={t('toolbar.label')}>
        {hasTools &&
          tools.map(({ id, icon, label }) => (
            <IconButton
              key={id}
              icon={icon}
              label={t(label)}
              tip={withKeys(locale, t(label), keyOf(host, locale, id))}
              data-tool={id}
              aria-pressed={id === active.id}
              onClick={() => {
                if (id !== active.id) toolbox.choose(id);
              }}
            />
          ))}
        {hasPencils && <Pencils deps={deps} isRoomy={isRoomy} />}
        {shows('image') && <ImageButton deps={deps} />}
        {shows('color') && (sharesPlace ? active.inks : tools.some(({ inks }) => inks)) && (
          <ColorButton {...ink} label={t('action.color')} data-tool="color" />
        )}
        <CustomButtons deps={deps} target="toolbar" />
      </Bar>
    </div>
  );
}
