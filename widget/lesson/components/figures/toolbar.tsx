import {
  Circle,
  DraftingCompass,
  type LucideIcon,
  MousePointer2,
  SeparatorVertical,
  Slash,
  Undo2,
} from 'lucide-preact';
import type { JSX } from 'preact';
import type { Tool } from '../../../../core/lesson/components/figures/types.ts';
import type { Locale, MessageKey } from '../../../../core/locales/locale.ts';

export const TOOL_FACES: Record<Tool | 'move', { icon: LucideIcon; name: MessageKey }> = {
  move: { icon: MousePointer2, name: 'tool.move' },
  line: { icon: Slash, name: 'tool.geo.line' },
  circle: { icon: Circle, name: 'tool.geo.circle' },
  perpBisector: { icon: SeparatorVertical, name: 'action.perpendicular-bisector' },
  angleBisector: { icon: DraftingCompass, name: 'action.angle-bisector' },
};

interface ToolbarProps {
  tools: Tool[];
  active: Tool | 'move';
  locale: Locale;
  onPick(tool: Tool | 'move'): void;
  /** This is absent while there is nothing to undo. */
  onUndo: (() => void) | undefined;
}

export function Toolbar({ tools, active, locale: { t }, onPick, onUndo }: ToolbarProps): JSX.Element {
  return (
    <fieldset class="l-figure-tools" aria-label={t('toolbar.label')}>
      {(['move', ...tools] as const).map((tool) => {
        const { icon: Icon, name } = TOOL_FACES[tool];
        return (
          <button
            key={tool}
            type="button"
            title={t(name)}
            aria-label={t(name)}
            aria-pressed={tool === active}
            onClick={() => onPick(tool)}
          >
            <Icon size={20} />
          </button>
        );
      })}
      <button
        type="button"
        title={t('settings.undo')}
        aria-label={t('settings.undo')}
        aria-disabled={!onUndo}
        onClick={onUndo}
      >
        <Undo2 size={20} />
      </button>
    </fieldset>
  );
}
