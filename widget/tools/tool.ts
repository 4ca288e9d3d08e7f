import type { LucideIcon } from 'lucide-preact';
import type { SceneNode } from '../../core/engine/node.ts';
import type { MessageKey } from '../../core/locales/locale.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';

export interface Choice {
  id: string;
  label: MessageKey;
  icon: LucideIcon;
}

export interface Tool {
  /** The variants that load with the tool. Until it has loaded, any name is accepted as its variant. */
  variants?: Choice[];
  /** This is called when the tool is chosen or the view state changes, just after the overlay is cleared. */
  begin?(): void;
  /** Handles a key on the canvas before the usual shortcuts do. Returns whether the key was used. */
  key?(event: KeyboardEvent, variant: string | undefined): boolean;
  down(pointer: Pointer, variant: string | undefined): Gesture | undefined;
  /** Handles a pointer that moves without being pressed. Returns the cursor, if that is not the tool's usual one. */
  hover?(pointer: Pointer, variant: string | undefined): string | undefined;
  /** Handles Enter on the canvas. `node` is the tile that has the focus. */
  enter?(node: SceneNode | undefined, variant: string | undefined): void;
}

/** A tool, or a function that loads it. */
export type ToolSource = Tool | (() => Promise<Tool>);
