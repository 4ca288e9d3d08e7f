import { sameJson } from '../../core/base/json.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';

let stopTracking: (() => void) | undefined;

/** Keeps the host's gesture hint over an element of the frame, until the user touches that element. */
export function trackElement(stage: Stage, link: Link, selector: string): void {
  stopTracking?.();
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let last: Point | undefined;

  function report(): void {
    const element = document.querySelector(selector);
    if (!element) return;
    // Only the sidebar scrolls here. `scrollIntoView` would scroll the host's page too.
    const list = !last && element.closest('.palette');
    const own = element.getBoundingClientRect();
    const outer = list ? list.getBoundingClientRect() : undefined;
    if (list && outer)
      list.scrollBy({
        left: own.x - outer.x - outer.width / 3,
        top: own.y - outer.y - outer.height / 3,
        behavior: 'instant',
      });
    const { x, y, width, height } = element.getBoundingClientRect();
    const at = { x: x + width / 2, y: y + height / 2 };
    if (!sameJson(at, last)) link.send({ type: 'tracked', at });
    last = at;
  }

  function stop(): void {
    listening.abort();
    stage.watchers.delete(report);
  }

  function onUse({ target }: Event): void {
    if (!(target instanceof Element) || !target.closest(selector)) return;
    stop();
    link.send({ type: 'tracked' });
  }

  stopTracking = stop;
  stage.watchers.add(report);
  addEventListener('scroll', report, options);
  for (const name of ['pointerdown', 'keydown']) addEventListener(name, onUse, options);
  stage.paintNow();
  report();
  if (!last)
    link.send({
      type: 'warnings',
      warnings: [{ path: 'showGesture', message: `Nothing in view matches "${selector}" yet.` }],
    });
}
