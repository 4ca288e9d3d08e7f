import { distance, type Point, point } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits, Transaction } from '../state/edits.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Gesture, Pointer } from './gesture.ts';
import { type Slider, slide } from './slide.ts';

interface BindGesturesDeps {
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
}

// These are the screen px within which a pointer counts as touching something.
const MOUSE_REACH_PX = 6;
const FINGER_REACH_PX = 14;
/** The longest time between the two presses of a double click. */
const MAX_DOUBLE_CLICK_MS = 400;

export function pointerOf(camera: Camera, stage: Stage, event: PointerEvent, double = false): Pointer {
  const corner = stage.locate(point(0, 0));
  const screenOf = ({ clientX, clientY }: PointerEvent): Point =>
    point(clientX + corner.x, clientY + corner.y);
  const passed = event.getCoalescedEvents?.() ?? [];
  const touch = event.pointerType === 'touch';
  const pressureOf = (sample: PointerEvent): number => (event.pointerType === 'pen' ? sample.pressure : 0);
  return {
    at: camera.toCanvas(screenOf(event)),
    screen: screenOf(event),
    trail: (passed.length ? passed : [event]).map((sample) => ({
      ...camera.toCanvas(screenOf(sample)),
      pressure: pressureOf(sample),
    })),
    pressure: pressureOf(event),
    reach: (touch ? FINGER_REACH_PX : MOUSE_REACH_PX) / camera.zoom,
    touch,
    shift: event.shiftKey,
    alt: event.altKey,
    double,
  };
}

/**
 * Stands in for a gesture whose code is still loading, and replays what the pointer did once that has loaded.
 */
export function deferred(tasks: Tasks, loading: Promise<Gesture | undefined>): Gesture {
  let gesture: Gesture | undefined;
  let missed: ((late: Gesture) => void)[] | undefined = [];
  tasks.track(
    loading.then((loaded) => {
      const calls = missed ?? [];
      gesture = loaded;
      missed = undefined;
      if (loaded) for (const call of calls) call(loaded);
    }),
  );
  function relay(call: (late: Gesture) => void): void {
    if (gesture) call(gesture);
    else missed?.push(call);
  }
  return {
    start: (transaction) => relay((late) => late.start?.(transaction)),
    move: (pointer, transaction) => relay((late) => late.move?.(pointer, transaction)),
    end: (pointer, transaction) => relay((late) => late.end?.(pointer, transaction)),
    click: (pointer, transaction) => relay((late) => late.click?.(pointer, transaction)),
    cancel() {
      missed = undefined;
      gesture?.cancel?.();
    },
  };
}

export interface GestureSlider extends Slider {
  /** Returns the gesture in progress. */
  gesture(): Gesture | undefined;
}

interface ActiveGesture {
  gesture: Gesture;
  transaction: Transaction;
}

/**
 * Runs the gestures that begin on an element. Each gets a transaction, and Escape or any other edit cancels
 * it.
 */
export function bindGestures(
  { ui, camera, stage, edits }: BindGesturesDeps,
  element: HTMLElement,
  begin: (pointer: Pointer, event: PointerEvent) => Gesture | undefined,
): GestureSlider {
  let active: ActiveGesture | undefined;
  let double = false;
  let lastClick: { time: number; position: Point } | undefined;

  function finish(call: (ending: ActiveGesture) => void): void {
    const ending = active;
    active = undefined;
    // The last handler may make an edit of its own, which must not cancel the gesture that is ending.
    ending?.transaction.release();
    ui.dragging.value = false;
    if (ending) call(ending);
    stage.showOverlay([]);
  }

  const slider = slide(element, {
    down(position, event) {
      // Only one gesture runs at a time, whichever element it began on.
      if (ui.dragging.peek() || event.button > 1) return false;
      double =
        !!lastClick &&
        event.timeStamp - lastClick.time < MAX_DOUBLE_CLICK_MS &&
        distance(position, lastClick.position) < FINGER_REACH_PX;
      const gesture = begin(pointerOf(camera, stage, event, double), event);
      active = gesture && { gesture, transaction: edits.begin(slider.cancel) };
      return !!gesture;
    },
    start() {
      ui.dragging.value = true;
      active?.gesture.start?.(active.transaction);
    },
    move: (_, event) => active?.gesture.move?.(pointerOf(camera, stage, event), active.transaction),
    end: (_, event) =>
      finish(({ gesture, transaction }) => gesture.end?.(pointerOf(camera, stage, event), transaction)),
    click(position, event) {
      lastClick = double ? undefined : { time: event.timeStamp, position };
      finish(({ gesture, transaction }) =>
        gesture.click?.(pointerOf(camera, stage, event, double), transaction),
      );
    },
    cancel: () =>
      finish(({ gesture, transaction }) => {
        transaction.revert();
        stage.lift([]);
        gesture.cancel?.();
      }),
  });
  return Object.assign(slider, { gesture: () => active?.gesture });
}
