import { Pencil } from 'lucide-preact';
import type { JSX } from 'preact';
import type { ColorName } from '../../core/drawing/theme.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { IconButton } from '../ui/buttons.tsx';

interface PencilsProps {
  deps: { model: Model; ui: UiState; toolbox: Toolbox; locale: Locale };
  isRoomy: boolean;
}

const FEW: readonly ColorName[] = ['red', 'yellow', 'green', 'blue'];
const MANY: readonly ColorName[] = ['red', 'orange', 'yellow', 'green', 'teal', 'blue', 'purple'];

/** Shows one button for each colour, which chooses the pen and that colour together. */
export function Pencils({ deps: { model, ui, toolbox, locale }, isRoomy }: PencilsProps): JSX.Element {
  const { theme } = model.env.value;
  function pencil(name: ColorName | 'default'): JSX.Element {
    const color = name === 'default' ? undefined : theme[name];
    function choose(): void {
      ui.ink.value = color;
      toolbox.choose('pen', 'pen');
    }
    return (
      <IconButton
        key={name}
        class="icon-button pencil"
        label={locale.t('toolbar.pencil', { color: locale.t(`color.${name}`) })}
        data-pencil={name}
        aria-pressed={toolbox.active.id === 'pen' && ui.ink.value === color}
        onClick={choose}
      >
        <Pencil aria-hidden fill={color ?? theme.ink} />
      </IconButton>
    );
  }
  return <>{(['default', ...(isRoomy ? MANY : FEW)] as const).map(pencil)}</>;
}
