import type { Viewport } from '../../core/document/types.ts';
import type { Effect } from '../../core/engine/edit.ts';
import type { Camera } from '../state/camera.ts';

/** The viewport that a second press returns to, by the id of the button. */
const departures = new Map<string, Viewport>();

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/**
 * Animates the camera to a region. This works even where learners may not pan, because the author chose the
 * region.
 */
export async function navigate(
  camera: Camera,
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
    // The user or the host has moved the camera in the meantime.
    if (camera.viewport.peek() !== shown) return;
  }
  camera.adopt(to);
  camera.report(to);
}
