// A finger that sets off along the sidebar scrolls it, and the browser then cancels its pointer. Its touch events
// go on, though, so a finger that still arrives on the canvas gets its drag back.

import { box, boxAround, encloses, grown } from '../../core/geometry/box.ts';
import { point } from '../../core/geometry/point.ts';

/** A finger must be this far inside the canvas, because one that scrolls may stray over the edge. */
const MIN_DEPTH_PX = 16;

function isWellInside(canvas: Element, { clientX, clientY }: Touch): boolean {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  return encloses(grown(box(x, y, width, height), -MIN_DEPTH_PX), boxAround([point(clientX, clientY)]));
}

/** Replays such a finger's touches as pointer events on the entry that it first pressed. */
export function bindDragAfterScroll(list: HTMLElement, canvas: Element): void {
  let press: { event: PointerEvent; scroll: ScrollToOptions } | undefined;
  let state: 'pressed' | 'scrolling' | 'dragging' = 'pressed';

  function replay(type: string, { clientX, clientY }: Touch | PointerEvent): void {
    const { pointerId, pointerType, target } = press?.event ?? {};
    target?.dispatchEvent(
      new PointerEvent(type, { pointerId, pointerType, clientX, clientY, bubbles: true }),
    );
  }

  const fingerOf = ({ changedTouches }: TouchEvent): Touch | undefined =>
    [...changedTouches].find(({ target }) => target === press?.event.target);

  function onMove(event: TouchEvent): void {
    const finger = fingerOf(event);
    if (!finger || !press) return;
    if (state === 'scrolling' && isWellInside(canvas, finger)) {
      state = 'dragging';
      list.style.overflow = 'hidden';
      list.scrollTo(press.scroll);
      replay('pointerdown', press.event);
    }
    if (state === 'dragging') replay('pointermove', finger);
  }

  function onEnd(event: TouchEvent): void {
    const finger = fingerOf(event);
    if (!finger || !press) return;
    // A browser may hold back the last moves of a finger that scrolls.
    if (event.type === 'touchend') onMove(event);
    if (state === 'dragging') {
      replay(event.type === 'touchend' ? 'pointerup' : 'pointercancel', finger);
      list.scrollTo(press.scroll);
      list.style.overflow = '';
    }
    state = 'pressed';
    press = undefined;
  }

  list.addEventListener('pointerdown', (event) => {
    if (state === 'dragging' || !event.isPrimary) return;
    press = { event, scroll: { left: list.scrollLeft, top: list.scrollTop } };
    state = 'pressed';
  });
  list.addEventListener('pointercancel', ({ pointerId }) => {
    if (state === 'pressed' && pointerId === press?.event.pointerId) state = 'scrolling';
  });
  list.addEventListener('touchmove', onMove, { passive: true });
  list.addEventListener('touchend', onEnd);
  list.addEventListener('touchcancel', onEnd);
}
