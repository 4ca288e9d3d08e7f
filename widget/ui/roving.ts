import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { cross, dot, point } from '../../core/geometry/point.ts';
import { ARROWS } from '../input/arrows.ts';

/**
 * Returns the buttons that share the tab stop. Fields need the arrow keys themselves, so they keep their own
 * stops.
 */
function buttonsOf(group: HTMLElement): HTMLElement[] {
  return [...group.querySelectorAll<HTMLElement>('button:not(:disabled,[data-pointer-only])')].filter(
    (button) => button.closest('[data-roving]') === group,
  );
}

/**
 * Returns the button that a key leads to. If the buttons lie in rows, up and down go to the nearest one that
 * way.
 */
function neighbour(buttons: HTMLElement[], from: HTMLElement, key: string): HTMLElement | undefined {
  if (key === 'Home' || key === 'End') return buttons.at(key === 'Home' ? 0 : -1);
  const arrow = ARROWS[key];
  if (!arrow) return undefined;
  const own = from.getBoundingClientRect();
  const costs = buttons.map((button) => {
    const { x, y, width, top, bottom } = button.getBoundingClientRect();
    const offset = point(x + width / 2 - own.x - own.width / 2, y - own.y);
    const isThatWay = arrow.y > 0 ? top >= own.bottom - 1 : arrow.y < 0 && bottom <= own.top + 1;
    return isThatWay ? 2 * dot(offset, arrow) + Math.abs(cross(offset, arrow)) / 2 : Infinity;
  });
  const least = Math.min(...costs);
  const forwards = (arrow.x && getComputedStyle(from).direction === 'rtl' ? -1 : 1) * (arrow.x + arrow.y);
  return least < Infinity
    ? buttons[costs.indexOf(least)]
    : buttons.at((buttons.indexOf(from) + forwards) % buttons.length);
}

/** Makes the buttons in an element share one tab stop, and lets the arrow keys move between them. */
export function useRoving<E extends HTMLElement>(): RefObject<E | null> {
  const ref = useRef<E>(null);
  const stop = useRef<HTMLElement>(null);

  function assign(): void {
    const buttons = ref.current ? buttonsOf(ref.current) : [];
    const current =
      buttons.find((button) => button === stop.current) ??
      buttons.find((button) => button.getAttribute('aria-pressed') === 'true') ??
      buttons[0];
    for (const button of buttons) button.tabIndex = button === current ? 0 : -1;
  }

  useLayoutEffect(() => {
    const group = ref.current as E;
    group.dataset.roving = '';
    group.addEventListener('focusin', ({ target }) => {
      if (!buttonsOf(group).includes(target as HTMLElement)) return;
      stop.current = target as HTMLElement;
      assign();
    });
    group.addEventListener('keydown', (event) => {
      const buttons = buttonsOf(group).filter((button) => button.offsetWidth);
      const from = event.target as HTMLElement;
      const next = buttons.includes(from) && neighbour(buttons, from, event.key);
      if (!next) return;
      event.preventDefault();
      next.focus();
    });
  }, []);
  useLayoutEffect(assign);
  return ref;
}
