import type { Point } from '../core/geometry/point.ts';
import { element } from './dom.ts';

/** The outline of a pointing hand, whose fingertip is at (17, 3). */
const HAND = 'M13 7a4 4 0 0 1 8 0v11q5-3 8 1 5-2 7 2 6-1 6 5v7q0 13-14 13-9 0-13-7L5 28q2-6 8 1z';

function hand(): HTMLElement {
  const made = element(
    'div',
    'position:absolute;margin:-3px 0 0 -17px;z-index:2147483647;pointer-events:none;transform-origin:17px 3px;filter:drop-shadow(0 0 1px #000)drop-shadow(0 0 1px #000)',
    element('div', `width:48px;height:48px;background:#fff;clip-path:path('${HAND}')`),
  );
  made.dataset.polypadGesture = '';
  return made;
}

/** The floating hand of `showGesture`. It is drawn on the host's page, even when its target is in the frame. */
export class Hint {
  readonly #hand = hand();
  readonly #listening = new AbortController();

  constructor(slide: Point | undefined) {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const end = `translate(${Number(slide?.x) || 0}px,${Number(slide?.y) || 0}px)`;
    const frames = {
      transform: ['scale(1.2)', 'none', 'scale(.85)', `${end} scale(.85)`, end, end],
      opacity: [0, 1, 1, 1, 1, 0],
      offset: [0, 0.15, 0.25, slide ? 0.75 : 0.4, 0.85, 1],
    };
    this.#hand.animate(frames, { duration: slide ? 2400 : 1600, iterations: Infinity });
  }

  place(parent: Element, { x, y }: Point): void {
    Object.assign(this.#hand.style, { left: `${x}px`, top: `${y}px` });
    if (this.#hand.parentNode !== parent) parent.append(this.#hand);
  }

  /** Keeps the hand over an element of the host's page until the user touches that element. */
  follow(target: Element): void {
    const options = { capture: true, signal: this.#listening.signal };
    const update = (): void => {
      const { x, y, width, height } = target.getBoundingClientRect();
      this.place(document.documentElement, { x: x + width / 2 + scrollX, y: y + height / 2 + scrollY });
    };
    for (const name of ['scroll', 'resize']) addEventListener(name, update, options);
    for (const name of ['pointerdown', 'keydown', 'click'])
      target.addEventListener(name, () => this.remove(), options);
    update();
  }

  remove(): void {
    this.#listening.abort();
    for (const animation of this.#hand.getAnimations()) animation.cancel();
    this.#hand.remove();
  }
}
