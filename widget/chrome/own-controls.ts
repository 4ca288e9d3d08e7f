// Someone who drags a slider or shades a fraction is working with the tile, and has not asked for its action bar.

import { signal } from '@preact/signals';
import type { Handle } from '../../core/engine/handle.ts';
import type { Scene } from '../../core/engine/scene.ts';
import { contains } from '../../core/geometry/polygon.ts';
import type { Stage } from '../canvas/stage.ts';
import { pointerOf } from '../input/bind-gestures.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';
import { handlesOf } from '../tools/controls.ts';

interface OwnControlsDeps {
  model: Model;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  controls: ControlLayer;
}

/**
 * How the action bar shows. After a tap on a control it is `folded` into one button, because such controls may
 * cover the whole tile, and leave nowhere to tap for the bar.
 */
export const barState = signal<'raised' | 'folded' | 'hidden'>('raised');

export function raiseBar(): void {
  barState.value = 'raised';
}

/** Returns the control of the top tile under the pointer. A locked tile lets the pointer through. */
function controlAt(scene: Scene, { at, reach }: Pointer): Handle | undefined {
  for (const node of scene.at(at, reach)) {
    const status = scene.statusOf(node);
    if (status === 'generator') return undefined;
    const handle = handlesOf(node).findLast(({ area }) => area && contains(area, node.toOwn(at)));
    if (handle || (status !== 'locked' && !node.entry.isStroke)) return handle;
  }
  return undefined;
}

/** Keeps the action bar down when a tile is selected by the use of its own control. */
export function watchOwnControls({ model, ui, camera, stage, controls }: OwnControlsDeps): void {
  /** The control under the pointer that is down. */
  let pressed: Handle | undefined;
  let hasSlid = false;

  function onPress(event: PointerEvent): void {
    const pointer = pointerOf(camera, stage, event);
    pressed = undefined;
    hasSlid = false;
    if (controls.near(pointer.screen, pointer.reach) || controls.element.contains(event.target as Node))
      return;
    pressed = pointer.shift ? undefined : controlAt(model.scene, pointer);
    if (!pressed) raiseBar();
  }

  function onRelease(): void {
    if (!pressed) return;
    // A slide from a button moves the tile, and a tap on a knob only selects it.
    const wasUsed = hasSlid ? pressed.drag || pressed.trace : pressed.press || pressed.holds;
    if (!wasUsed) raiseBar();
    else if (barState.peek() !== 'raised') barState.value = hasSlid ? 'hidden' : 'folded';
    pressed = undefined;
  }

  stage.element.addEventListener('pointerdown', onPress, { capture: true });
  for (const name of ['pointerup', 'pointercancel']) addEventListener(name, onRelease);
  // The keyboard must be able to reach the bar.
  stage.element.addEventListener('keydown', raiseBar, { capture: true });
  model.selection.subscribe(() => {
    barState.value = pressed ? 'hidden' : 'raised';
  });
  ui.dragging.subscribe((isDragging) => {
    hasSlid ||= isDragging;
  });
  ui.openAction.subscribe((id) => {
    if (id) raiseBar();
  });
}
