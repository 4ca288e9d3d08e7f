// Sends the canvas area's pointer and wheel input to the active tool, or to the camera.

import { effect, untracked } from '@preact/signals';
import type { Stage } from '../canvas/stage.ts';
import { bindGestures, deferred, pointerOf } from '../input/bind-gestures.ts';
import { trackEngagement } from '../input/engagement.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import { isPalm, trackStylus } from '../input/palm.ts';
import { bindPinch } from '../input/pinch.ts';
import { fingerGesture } from '../input/swipe.ts';
import { bindWheel } from '../input/wheel.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import { panGesture } from './pan.ts';
import type { Toolbox } from './toolbox.ts';

interface PointerDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  toolbox: Toolbox;
  tasks: Tasks;
}

const MIDDLE_BUTTON = 1;
/** With these tools, any touch would leave a mark. */
const MARKING_TOOLS = ['pen', 'eraser'];

function begin(
  { model, ui, camera, stage, edits, toolbox, tasks }: PointerDeps,
  pointer: Pointer,
  event: PointerEvent,
): Gesture | undefined {
  const { element, mirror } = stage;
  const wasEditing = !!ui.editing.peek();
  edits.interrupt();
  element.focus({ preventScroll: true });
  if (event.button === MIDDLE_BUTTON || element.hasAttribute('data-panning'))
    return panGesture(camera, pointer);
  const { variant, usesEditor } = toolbox.active;
  // A press beside the editor only closes it.
  if (wasEditing && usesEditor) return undefined;
  const tool = toolbox.loadedTool;
  const gesture = tool
    ? tool.down(pointer, variant)
    : deferred(
        tasks,
        toolbox.load().then((late) => late?.down(pointer, variant)),
      );
  if (model.selection.peek().length) mirror.focus();
  return gesture;
}

export function bindPointer(deps: PointerDeps): void {
  const { stage, camera, toolbox, host } = deps;
  const { element } = stage;
  const engaged = trackEngagement();
  const holdsStylus = trackStylus();
  const marks = (): boolean => MARKING_TOOLS.includes(toolbox.active.id);
  const slider = bindGestures(deps, element, (pointer, event) => {
    if (isPinching() || isPalm(event)) return undefined;
    if (marks() && holdsStylus(event)) return { allowsPinch: true };
    const gesture = begin(deps, pointer, event);
    return gesture && pointer.touch ? fingerGesture(gesture, engaged.peek(), camera) : gesture;
  });
  const isPinching = bindPinch(camera, stage, slider);
  bindWheel(camera, stage, engaged);

  // The browser would move the focus to whichever element lies on top, which need not be the tile that was hit.
  element.addEventListener('mousedown', (event) => event.preventDefault());
  // This keeps the page still under a gesture of the pad. Chromium would also take a quick stroke for a fling
  // where nothing scrolls, and spend the next tap on stopping it.
  element.addEventListener(
    'touchmove',
    (event) => {
      const isOurs = isPinching() || (slider.active && !slider.gesture()?.scrollsPage);
      if (isOurs && event.cancelable) event.preventDefault();
    },
    { passive: false },
  );
  // A tap that opens an editor must not go on to click whatever the editor has put under the finger.
  element.addEventListener('touchend', (event) => {
    if (deps.ui.editing.peek() && event.cancelable) event.preventDefault();
  });
  element.addEventListener('contextmenu', (event) => event.preventDefault());
  element.addEventListener('pointermove', (event) => {
    // A palm may land as a small touch, and spread.
    if (event.pointerId === slider.active?.id && marks() && isPalm(event)) slider.cancel();
    if (slider.active || event.pointerType === 'touch') return;
    const { variant, cursor } = toolbox.active;
    element.style.cursor = toolbox.loadedTool?.hover?.(pointerOf(camera, stage, event), variant) ?? cursor;
  });
  effect(() => {
    // The browser reads this before a touch begins, so it must allow scrolling wherever a swipe might scroll.
    const mayScroll = host.readOnly || (!engaged.value && ['move', 'pan'].includes(toolbox.active.id));
    element.style.touchAction = mayScroll ? 'manipulation' : '';
  });
  effect(() => {
    element.style.cursor = toolbox.active.cursor;
    element.toggleAttribute('data-inert', host.readOnly && camera.isLocked);
    toolbox.load();
    const tool = toolbox.loadedTool;
    untracked(() => {
      stage.showOverlay([]);
      tool?.begin?.();
    });
  });
}
