// All pointer events reach draggable things through this one layer.
import { distance, type Point, point } from '../../core/geometry/point.ts';

export interface SlideHandlers {
  /** A handler returns false to ignore this pointer. */
  down?(position: Point, event: PointerEvent): boolean | undefined;
  /** This is called just before the first `move`. */
  start?(position: Point, event: PointerEvent): void;
  move?(position: Point, event: PointerEvent): void;
  end?(position: Point, event: PointerEvent): void;
  /** The pointer was released without having slid. */
  click?(position: Point, event: PointerEvent): void;
  /** The browser took the pointer away, or `cancel` was called. */
  cancel?(): void;
}

export interface Slider {
  /** The pointer that is down, if any. */
  readonly active: { id: number; type: string; sliding: boolean; position: Point } | undefined;
  cancel(): void;
  unbind(): void;
}

/** How far in px a pointer of each type may move and still click. A finger is less steady. */
const SLOP_PX: Record<string, number> = { mouse: 3, pen: 3, touch: 7 };

/** Follows one pointer at a time, outside the element and the frame too. Positions are in the frame's px. */
export function slide(element: HTMLElement, handlers: SlideHandlers): Slider {
  const listening = new AbortController();
  let active: (NonNullable<Slider['active']> & { start: Point }) | undefined;
  const positionOf = (event: PointerEvent): Point => point(event.clientX, event.clientY);

  function cancel(): void {
    if (!active) return;
    active = undefined;
    handlers.cancel?.();
  }

  function finish(event: PointerEvent): void {
    if (event.pointerId !== active?.id) return;
    const { sliding } = active;
    active = undefined;
    if (sliding) handlers.end?.(positionOf(event), event);
    else handlers.click?.(positionOf(event), event);
  }

  const on = (
    name: `pointer${'down' | 'move' | 'up' | 'cancel'}`,
    listener: (event: PointerEvent) => void,
  ): void => element.addEventListener(name, listener, { signal: listening.signal });

  on('pointerdown', (event) => {
    // A pen takes over from the hand that rests beside it, and a pointer whose release was missed starts afresh.
    if (event.pointerId === active?.id || (event.pointerType === 'pen' && active?.type === 'touch')) cancel();
    const position = positionOf(event);
    if (active || handlers.down?.(position, event) === false) return;
    active = { id: event.pointerId, type: event.pointerType, sliding: false, position, start: position };
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    if (event.pointerId !== active?.id) return;
    if (event.pointerType === 'mouse' && event.isTrusted && !event.buttons) return finish(event);
    active.position = positionOf(event);
    if (!active.sliding) {
      if (distance(active.start, active.position) < (SLOP_PX[active.type] ?? 3)) return;
      active.sliding = true;
      handlers.start?.(active.start, event);
    }
    if (active) handlers.move?.(active.position, event);
  });
  on('pointerup', finish);
  on('pointercancel', ({ pointerId }) => {
    if (pointerId === active?.id) cancel();
  });

  return {
    get active() {
      return active;
    },
    cancel,
    unbind: () => listening.abort(),
  };
}
