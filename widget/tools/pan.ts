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

export function createPan(camera: Camera): Tool {
  return { down: (pointer) => panGesture(camera, pointer) };
}
