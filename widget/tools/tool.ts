import type { LucideIcon } from 'lucide-preact';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { MessageKey } from '../../core/locales/locale.ts';
import type { Pad } from '../pad.ts';

export interface Pointer {
  /** In canvas coordinates. */
  at: Point;
  /** In px from the canvas area's corner. */
  screen: Point;
  /** The positions passed through since the last move, ending at `at`. */
  trail: Point[];
  /** How near counts as touching, in canvas px. */
  reach: number;
  touch: boolean;
  shift: boolean;
  /** Turns snapping off. */
  alt: boolean;
  /** The second of two quick presses in one place. */
  double: boolean;
}

/** What happens from a press until its release: either `click`, or `start`, `move`s and `end`, or at any point `cancel`. */
export interface Gesture {
  start?(): void;
  move?(pointer: Pointer): void;
  end?(pointer: Pointer): void;
  click?(pointer: Pointer): void;
  /** The draft, the overlay and lifted tiles are cleared anyway. */
  cancel?(): void;
  /** A second finger may take over, to pan and zoom, even once this is under way. */
  yields?: boolean;
}

export interface Choice {
  id: string;
  label: MessageKey;
  icon: LucideIcon;
}

export interface Tool {
  /** Variants that load with it. Until then, it may be given any name for one. */
  variants?: Choice[];
  /** It has been chosen, or the pad's view has changed. The overlay has just been cleared. */
  begin?(pad: Pad): void;
  /** A key on the canvas, before it has its usual meaning. Returns whether it was used. */
  key?(pad: Pad, event: KeyboardEvent, variant: string | undefined): boolean;
  down(pad: Pad, pointer: Pointer, variant: string | undefined): Gesture | undefined;
  /** A pointer that is not pressed. Returns the cursor, if that is not the tool's usual one. */
  hover?(pad: Pad, pointer: Pointer, variant: string | undefined): string | undefined;
  /** Enter on the canvas, with the tile that has the focus. */
  enter?(pad: Pad, node: SceneNode | undefined, variant: string | undefined): void;
}
