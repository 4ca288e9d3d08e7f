import { ImagePlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isListed } from '../../core/document/options.ts';
import type { Color } from '../../core/drawing/color.ts';
import type { Pad } from '../pad.ts';
import { activeTool, canUseTool, chooseTool, TOOLS } from '../tools/index.ts';
import { Bar, IconButton } from './buttons.tsx';
import { CustomButtons } from './custom-buttons.tsx';
import { ColorButton, Swatches } from './swatches.tsx';
import { withKeys } from './tooltip.ts';

/** In px: below this, two fingers or the space bar must do for the pan tool, and the colour button for the swatches. */
const ROOMY = 480;

function keyOf(pad: Pad, tool: string): string | undefined {
  if (tool === 'pan') return pad.locale.t('key.space');
  const shortcuts = Object.entries(pad.config.value.shortcuts ?? {});
  return shortcuts.find(([, [kind, target]]) => kind === 'tool' && target === tool)?.[0].toUpperCase();
}

function ImageButton({ pad }: { pad: Pad }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  function add({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    pad.track(
      import('../files/add-image.ts').then(async ({ addImage }) => {
        for (const file of files) await addImage(pad, file);
      }),
    );
  }
  return (
    <>
      <IconButton
        icon={ImagePlus}
        label={pad.locale.t('tool.image')}
        data-tool="image"
        onClick={() => picker.current?.click()}
      />
      <input ref={picker} type="file" accept="image/*" multiple hidden onChange={add} />
    </>
  );
}

export function Toolbar({ pad }: { pad: Pad }): JSX.Element | null {
  const { t } = pad.locale;
  const { options, theme } = pad.model.env.value;
  const isRoomy = pad.camera.size.value.width >= ROOMY * (options.largeUI ? 1.3 : 1);
  const active = activeTool(pad);
  const tools = TOOLS.filter(
    ({ id, hidden }) => !hidden && canUseTool(pad, id) && (isRoomy || id !== 'pan' || active.id === id),
  );
  const shows = (item: string): boolean => !pad.readOnly && isListed(options.toolbar, item);
  const hasCustom = pad.buttons.value.some(({ target }) => target !== 'settings');
  const hasTools = TOOLS.some(({ id }) => shows(id));
  if (!pad.config.value.toolbar || !(hasTools || shows('image') || hasCustom)) return null;

  const ink = {
    pad,
    value: pad.ink.value,
    usual: theme.ink,
    choose(color: Color | undefined): void {
      pad.ink.value = color;
    },
  };
  const hasSwatches = active.inks && shows('color') && (isRoomy || !active.variants);
  const hasOptions =
    tools.some(({ id }) => id === active.id) && (active.variants || hasSwatches) && !pad.editing.value;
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
              onClick={() => chooseTool(pad, active.id, id)}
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
              tip={withKeys(pad, t(label), keyOf(pad, id))}
              data-tool={id}
              aria-pressed={id === active.id}
              onClick={() => id === active.id || chooseTool(pad, id)}
            />
          ))}
        {shows('image') && <ImageButton pad={pad} />}
        {shows('color') && tools.some(({ inks }) => inks) && (
          <ColorButton {...ink} label={t('action.color')} data-tool="color" />
        )}
        <CustomButtons pad={pad} target="toolbar" />
      </Bar>
    </div>
  );
}
