import { between, distance, type Point, point } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Camera } from '../state/camera.ts';
import type { GestureSlider } from './bind-gestures.ts';
import { isPalm } from './palm.ts';

/** Lets two fingers pan and zoom. Returns a function that tells whether they are doing so. */
export function bindPinch(camera: Camera, stage: Stage, slider: GestureSlider): () => boolean {
  const fingers = new Map<number, Point>();
  let held: { at: Point; zoomPerPx: number } | undefined;
  const span = (): [middle: Point, length: number] => {
    const [a = point(0, 0), b = a] = fingers.values();
    return [stage.locate(between(a, b)), Math.max(1, distance(a, b))];
  };
  function release(): void {
    fingers.clear();
    held = undefined;
  }

  stage.element.addEventListener('pointerdown', (event) => {
    const first = slider.active;
    if (
      event.pointerType !== 'touch' ||
      first?.type !== 'touch' ||
      first.id === event.pointerId ||
      isPalm(event) ||
      camera.isLocked
    )
      return;
    // A drag or a stroke that is under way is never disturbed.
    if (first.sliding && !slider.gesture()?.allowsPinch) return;
    fingers.set(first.id, first.position).set(event.pointerId, point(event.clientX, event.clientY));
    slider.cancel();
    const [middle, length] = span();
    held = { at: camera.toCanvas(middle), zoomPerPx: camera.zoom / length };
  });
  addEventListener('pointermove', (event) => {
    if (!held || !fingers.has(event.pointerId)) return;
    fingers.set(event.pointerId, point(event.clientX, event.clientY));
    const [middle, length] = span();
    camera.anchor(held.at, middle, held.zoomPerPx * length);
  });
  // A resting hand can touch in two places, and must not keep the stylus from writing.
  addEventListener(
    'pointerdown',
    ({ pointerType }) => {
      if (pointerType === 'pen') release();
    },
    true,
  );
  for (const name of ['pointerup', 'pointercancel'] as const) {
    addEventListener(name, ({ pointerId }) => {
      if (fingers.has(pointerId)) release();
    });
  }
  return () => !!held;
}
