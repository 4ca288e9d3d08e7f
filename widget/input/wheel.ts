import type { ReadonlySignal } from '@preact/signals';
import { point } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Camera } from '../state/camera.ts';

/** Lets the wheel pan the canvas, or zoom it with Control or Command. */
export function bindWheel(camera: Camera, stage: Stage, engaged: ReadonlySignal<boolean>): void {
  const onWheel = (event: WheelEvent): void => {
    if (!engaged.peek() || camera.isLocked) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
    const x = event.deltaX * unit;
    const y = event.deltaY * unit;
    if (event.ctrlKey || event.metaKey) {
      // A mouse's notch is far larger than a step of a trackpad's pinch.
      camera.zoomBy(
        Math.exp(-Math.max(-25, Math.min(25, y)) / 100),
        stage.locate(point(event.clientX, event.clientY)),
      );
    } else camera.panBy(event.shiftKey && !x ? point(y, 0) : point(x, y));
  };
  stage.element.addEventListener('wheel', onWheel, { passive: false });
}
