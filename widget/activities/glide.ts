import type { Viewport } from '../../core/document/types.ts';
import type { Effect } from '../../core/engine/edit.ts';
import type { Pad } from '../pad.ts';

/** By button, the view that its second press returns to. */
const departures = new Map<string, Viewport>();

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** It works where learners may not pan, since the author has chosen where it leads. */
export async function navigate(
  { camera }: Pad,
  { id, region, seconds, returns }: Effect & { type: 'navigate' },
): Promise<void> {
  const from = camera.viewport.peek();
  const to = (returns && departures.get(id)) || camera.framed(region);
  if (!departures.delete(id) && returns) departures.set(id, from);
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches || document.hidden;
  const end = performance.now() + (isStill ? 0 : seconds * 1000);
  while (performance.now() < end) {
    const left = (1 - Math.cos((Math.PI * (end - performance.now())) / (seconds * 1000))) / 2;
    const between = (a: number, b: number): number => b + (a - b) * left;
    const shown = {
      x: between(from.x, to.x),
      y: between(from.y, to.y),
      zoom: 1 / between(1 / from.zoom, 1 / to.zoom),
    };
    camera.adopt(shown);
    await nextFrame();
    // Someone else has taken over.
    if (camera.viewport.peek() !== shown) return;
  }
  camera.adopt(to);
  camera.report(to);
}
