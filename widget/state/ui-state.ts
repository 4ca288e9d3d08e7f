import { signal } from '@preact/signals';
import type { Color } from '../../core/drawing/color.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { View } from '../../core/protocol/messages.ts';
import type { OpenEditor } from '../editors/editor.ts';
import type { Link } from '../frame/link.ts';

/** Holds the state of the interface that the tools, the canvas and the chrome share. */
export class UiState {
  /** The chosen tool, and whether the sidebar is open. */
  readonly view = signal<View>({});
  /** The colour of the pen and of new text. Without one, the colour contrasts with the background. */
  readonly ink = signal<Color | undefined>(undefined);
  readonly editing = signal<OpenEditor | undefined>(undefined);
  /** The point of the double click that is opening an editor, in canvas coordinates. */
  editPoint: Point | undefined;
  /** While an author previews the task as a learner, this holds the function that ends the preview. */
  readonly endPreview = signal<(() => void) | undefined>(undefined);
  /** Whether a pointer is dragging. */
  readonly dragging = signal(false);
  /** The first port of a cable whose other end has not been chosen yet. */
  readonly cabling = signal<{ id: string; port: string; direction: 'in' | 'out' } | undefined>(undefined);
  /** Whether a first tap has picked something up, and the next will put it down. */
  readonly carrying = signal(false);
  /** Setting an action's id here makes the action bar focus that action's input. */
  readonly openAction = signal<string | undefined>(undefined);
  private readonly link: Link;

  constructor(link: Link) {
    this.link = link;
  }

  /** Changes parts of the view, and tells the SDK so that they survive a reload of the frame. */
  setView(view: View): void {
    this.view.value = { ...this.view.peek(), ...view };
    this.link.send({ type: 'view', view });
  }
}
