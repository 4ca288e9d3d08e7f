// Decides whether a one-finger swipe on the canvas belongs to the pad or scrolls the host's page.

import { encloses, grown } from '../../core/geometry/box.ts';
import type { Camera } from '../state/camera.ts';
import type { Gesture } from './gesture.ts';

/** A fixed page that is wholly in view has nothing more to show. */
function canPan(camera: Camera): boolean {
  const page = camera.page();
  return !camera.isLocked && !(page && encloses(grown(camera.view, 1), page));
}

/** Returns the gesture for a finger. One that leaves its swipe to the page can still tap, or begin a pinch. */
export function fingerGesture(gesture: Gesture, isEngaged: boolean, camera: Camera): Gesture {
  const { background } = gesture;
  if (!background || (isEngaged && (background === 'select' || canPan(camera)))) return gesture;
  return {
    allowsPinch: true,
    scrollsPage: true,
    click: (pointer, transaction) => gesture.click?.(pointer, transaction),
    end: () => gesture.cancel?.(),
    cancel: () => gesture.cancel?.(),
  };
}
