import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Check,
  type LucideIcon,
  Minus,
  Pause,
  Play,
  Plus,
  Redo2,
  RotateCcw,
  Search,
  Shuffle,
  Star,
  Trash2,
  Undo2,
  X,
} from 'lucide-preact';
import type { JSX } from 'preact';
import type { IconName } from '../../../../core/lesson/components/controls/icon.ts';
import type { Props } from '../../nodes.tsx';

const ICONS: Record<IconName, LucideIcon> = {
  check: Check,
  close: X,
  delete: Trash2,
  down: ArrowDown,
  left: ArrowLeft,
  minus: Minus,
  pause: Pause,
  play: Play,
  plus: Plus,
  redo: Redo2,
  restart: RotateCcw,
  right: ArrowRight,
  search: Search,
  shuffle: Shuffle,
  star: Star,
  undo: Undo2,
  up: ArrowUp,
};

export function Icon({ node: { name, label, size, attributes } }: Props<'icon'>): JSX.Element {
  const Shape = ICONS[name];
  return (
    <span {...attributes} class={`l-icon ${attributes.class ?? ''}`} role="img" aria-label={label}>
      <Shape size={size ?? '1em'} />
    </span>
  );
}
