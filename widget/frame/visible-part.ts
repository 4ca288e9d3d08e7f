// A frame may be larger than the window. An observer is the only way for it to learn which part is on screen,
// and it sees through any number of frames, such as a lesson's.

import { signal } from '@preact/signals';
import { sameJson } from '../../core/base/json.ts';
import type { Box } from '../../core/geometry/box.ts';

const NOTHING_CUT = { top: 0, right: 0, bottom: 0, left: 0 };
/** A growth of the visible part is noticed in this many steps. */
const STEPS = 200;

/** The px that are off screen at each side of the frame. All are 0 while the whole frame is off screen. */
export const offScreen = signal(NOTHING_CUT);

/** Returns the part of the frame that is on screen, in the frame's px. */
export function visiblePart(): Box {
  const { top, right, bottom, left } = offScreen.value;
  return { minX: left, minY: top, maxX: innerWidth - right, maxY: innerHeight - bottom };
}

/** Keeps `offScreen` up to date. */
export function watchVisiblePart(): void {
  const root = document.documentElement;
  // The share of a tall frame that is visible stays the same while it scrolls past, so its observer is silent.
  // The probe covers the part that was last seen, and any scrolling cuts some of it off.
  const probe = root.appendChild(document.createElement('div'));
  probe.style.cssText = 'position:fixed;inset:0;visibility:hidden';

  function ask(observer: IntersectionObserver, element: Element): void {
    observer.unobserve(element);
    observer.observe(element);
  }

  function measure(entries: IntersectionObserverEntry[]): void {
    const { intersectionRect: seen, boundingClientRect: whole } = entries.at(-1) as IntersectionObserverEntry;
    const cut =
      seen.width && seen.height
        ? {
            top: Math.round(seen.top),
            right: Math.round(whole.right - seen.right),
            bottom: Math.round(whole.bottom - seen.bottom),
            left: Math.round(seen.left),
          }
        : NOTHING_CUT;
    if (sameJson(cut, offScreen.peek())) return;
    offScreen.value = cut;
    // The extra px keeps the probe wholly visible in spite of rounding.
    probe.style.inset = [cut.top, cut.right, cut.bottom, cut.left].map((px) => `${px + 1}px`).join(' ');
    ask(probeObserver, probe);
  }

  const threshold = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);
  const rootObserver = new IntersectionObserver(measure, { threshold });
  const probeObserver = new IntersectionObserver(() => ask(rootObserver, root), { threshold: 1 });
  probeObserver.observe(probe);
}
