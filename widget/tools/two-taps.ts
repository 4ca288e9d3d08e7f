// Plays a drag from two taps: one where it would begin, and one where it would end.

import { effect } from '@preact/signals';
import { path, type Shape } from '../../core/drawing/shapes.ts';
import type { Theme } from '../../core/drawing/theme.ts';
import { circlePath } from '../../core/geometry/path.ts';
import { distance, type Point } from '../../core/geometry/point.ts';
import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { accentOf } from '../canvas/highlights.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Gesture, Pointer } from '../input/gesture.ts';
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Tool } from './tool.ts';

export interface TwoTapsDeps {
  model: Model;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  notices: Notices;
  locale: Locale;
}

/** The radius in screen px of the ring that marks a first tap. */
const RING_RADIUS_PX = 13;

export function ringAt(at: Point, zoom: number, theme: Theme): Shape[] {
  const ring = circlePath(RING_RADIUS_PX / zoom, at);
  return [
    path(ring, { stroke: theme.paper, width: 6 / zoom }),
    path(ring, { stroke: accentOf(theme), width: 3 / zoom }),
  ];
}

/** Keeps the gesture of a first tap until the second. */
export class TwoTaps {
  private readonly deps: TwoTapsDeps;
  private first: { gesture: Gesture; at: Point; stopWatching(): void } | undefined;
  private hasExplained = false;

  constructor(deps: TwoTapsDeps) {
    this.deps = deps;
  }

  /** Returns a gesture that drags as `gesture` does, but keeps it for the next tap if the pointer only taps. */
  begin(gesture: Gesture, down: Pointer, help: MessageKey): Gesture {
    return { ...gesture, click: () => this.keep(gesture, down.at, help) };
  }

  /**
   * Returns the gesture that ends the drag, if a first tap is waiting. A second tap in the same place is an
   * ordinary tap.
   */
  finish(): Gesture | undefined {
    const { first } = this;
    if (!first) return undefined;
    const { gesture, at } = first;
    this.forget();
    return {
      ...gesture,
      click: (pointer, transaction) => {
        if (distance(at, pointer.at) <= pointer.reach) return gesture.click?.(pointer, transaction);
        gesture.start?.(transaction);
        gesture.move?.(pointer, transaction);
        gesture.end?.(pointer, transaction);
      },
    };
  }

  /** Whether a first tap is waiting at the pointer's position. */
  isAt({ at, reach }: Pointer): boolean {
    return !!this.first && distance(this.first.at, at) <= reach;
  }

  forget(): void {
    const { ui, stage, notices } = this.deps;
    if (!this.first) return;
    this.first.stopWatching();
    this.first = undefined;
    ui.carrying.value = false;
    notices.dismiss();
    stage.showOverlay([]);
  }

  private keep(gesture: Gesture, at: Point, help: MessageKey): void {
    const { model, ui, camera, stage, notices, locale } = this.deps;
    this.first = { gesture, at, stopWatching: this.watch() };
    ui.carrying.value = true;
    // A message may cover the place for the second tap, so it is shown only once.
    if (this.hasExplained) notices.announce(locale.t(help));
    else notices.notify(locale.t(help));
    this.hasExplained = true;
    // The overlay is cleared as a gesture ends.
    queueMicrotask(() => stage.showOverlay(ringAt(at, camera.zoom, model.scene.env.theme)));
  }

  /** Forgets the first tap once the tool, the selection or the document has changed, which makes its gesture stale. */
  private watch(): () => void {
    const { model, ui } = this.deps;
    const view = ui.view.peek();
    const selection = model.selection.peek().join();
    const onChange = (replaced: ReadonlyMap<string, { data: unknown } | undefined> | undefined): void => {
      const isEdited = ([id, before]: [string, { data: unknown } | undefined]): boolean =>
        before?.data !== model.scene.nodes.get(id)?.data;
      if (!replaced || [...replaced].some(isEdited)) this.forget();
    };
    model.listeners.add(onChange);
    const stop = effect(() => {
      if (ui.view.value !== view || model.selection.value.join() !== selection) this.forget();
    });
    return () => {
      stop();
      model.listeners.delete(onChange);
    };
  }
}

/** Lets the pen's straight line be drawn by tapping its two ends. */
export function withTappedLines(deps: TwoTapsDeps, pen: Tool): Tool {
  const taps = new TwoTaps(deps);
  return {
    ...pen,
    down(pointer, variant) {
      const gesture = pen.down(pointer, variant);
      if (variant !== 'ruler' || !gesture) return gesture;
      const second = taps.finish();
      return second?.click
        ? { ...gesture, click: second.click }
        : taps.begin(gesture, pointer, 'taps.other-end');
    },
  };
}
