import { centreOf } from '../../core/geometry/box.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Tool } from './tool.ts';

export function panGesture(camera: Camera, grabbed: Pointer): Gesture {
  return {
    allowsPinch: true,
    background: 'pan',
    move: ({ screen }) => camera.anchor(grabbed.at, screen),
  };
}

/** A drag moves the view, and a tap brings the tapped point to its middle. */
export function createPan(camera: Camera): Tool {
  return {
    down: (pointer) => ({
      ...panGesture(camera, pointer),
      click: () => camera.anchor(pointer.at, camera.toScreen(centreOf(camera.clearView))),
    }),
  };
}
