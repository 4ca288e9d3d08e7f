import { type Box, boundsOf, isBox, NO_BOX, shifted } from '../../core/geometry/box.ts';
import { compose, translation } from '../../core/geometry/matrix.ts';
import { ORIGIN, type Point, point, round } from '../../core/geometry/point.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Camera } from '../state/camera.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { MAX_IDS, MAX_INK_POINTS, type Presence, poseOf } from './presence.ts';

export interface PresenceSenderDeps {
  model: Model;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  toolbox: Toolbox;
}

/** This allows at most 15 messages a second. */
const MIN_INTERVAL_MS = 67;
/** A document's author chooses its ids, so their length needs a limit too. */
const MAX_IDS_CHARS = 800;
const NOTHING = '{}';

const coordinatesOf = (points: Point[], places = 1): number[] =>
  points.flatMap(({ x, y }) => [round(x, places), round(y, places)]);

/** Tells the room what the user is pointing at, selecting, dragging and drawing, whenever that changes. */
export class PresenceSender {
  private readonly deps: PresenceSenderDeps;
  private readonly send: (state: Presence) => void;
  private audience: string[] = [];
  /** The JSON of the last state that everyone has, or `undefined` if some have missed it. */
  private sent: string | undefined = NOTHING;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private sentAt = -Infinity;
  /** The pointer's position in the frame. */
  private pointer: Point | undefined;
  private trail: Point[] = [];
  /** Measuring thousands of tiles is slow, so their bounds are kept until the scene or the tiles change. */
  private measured: { items: object | undefined; bounds: Box } = { items: undefined, bounds: NO_BOX };

  constructor(deps: PresenceSenderDeps, send: (state: Presence) => void) {
    this.deps = deps;
    this.send = send;
    for (const name of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerout'] as const)
      addEventListener(name, (event) => this.follow(event), { capture: true, passive: true });
    deps.stage.watchers.add(() => this.schedule());
    deps.model.listeners.add(() => {
      this.measured.items = undefined;
    });
  }

  /** Takes the ids of the others in the room. The room stores no presence, so a newcomer is sent it again. */
  setAudience(ids: string[]): void {
    if (!this.audience.length) this.sent = NOTHING;
    if (this.sent !== NOTHING && ids.some((id) => !this.audience.includes(id))) this.sent = undefined;
    this.audience = ids;
    this.schedule();
  }

  private follow(event: PointerEvent): void {
    const { stage, camera, ui, toolbox } = this.deps;
    const { type, pointerType, target, relatedTarget } = event;
    if (!event.isPrimary || (type === 'pointerout' && relatedTarget)) return;
    const hasLeft =
      type === 'pointerout' || type === 'pointercancel' || (type === 'pointerup' && pointerType === 'touch');
    const isOnCanvas =
      ui.dragging.peek() || stage.transient.lifted.size > 0 || stage.element.contains(target as Node);
    this.pointer = isOnCanvas && !hasLeft ? point(event.clientX, event.clientY) : undefined;
    const { id, variant } = toolbox.active;
    if (this.pointer && id === 'pen' && event.buttons && this.audience.length) {
      if (variant === 'ruler') this.trail.splice(1);
      this.trail.push(camera.toCanvas(stage.locate(this.pointer)));
    } else this.trail = [];
    this.schedule();
  }

  private schedule(): void {
    if (this.timer || !this.audience.length) return;
    this.timer = setTimeout(() => this.flush(), Math.ceil(this.sentAt + MIN_INTERVAL_MS - performance.now()));
  }

  private flush(): void {
    this.timer = undefined;
    // An author's preview runs on a copy, which the others do not have.
    const state = this.deps.ui.endPreview.peek() ? {} : { ...this.pointing(), ...this.holding() };
    const json = JSON.stringify(state);
    if (json === this.sent || !this.audience.length) return;
    this.sent = json;
    this.sentAt = performance.now();
    this.send(state);
  }

  private pointing(): Presence {
    const { camera, stage, ui } = this.deps;
    const { pointer, trail } = this;
    const stride = Math.ceil(trail.length / (MAX_INK_POINTS - 1));
    const ink = trail.filter((_, index) => index % stride === 0 || index === trail.length - 1);
    return {
      at: pointer && coordinatesOf([camera.toCanvas(stage.locate(pointer))]),
      ink: ui.dragging.peek() && ink.length > 1 ? coordinatesOf(ink, camera.zoom > 1 ? 1 : 0) : undefined,
    };
  }

  private holding(): Presence {
    const { model, stage, ui } = this.deps;
    const { lifted, carriedBy } = stage.transient;
    const editing = ui.editing.peek();
    const items = lifted.size ? lifted : editing ? [editing.id] : model.selection.peek();
    if (this.measured.items !== items)
      this.measured = { items, bounds: boundsOf(model.scene.items([...items])) };
    if (!isBox(this.measured.bounds)) return {};
    const offset = carriedBy ?? ORIGIN;
    const { minX, minY, maxX, maxY } = shifted(this.measured.bounds, offset);
    const box = coordinatesOf([point(minX, minY), point(maxX, maxY)]);
    const ids = [...items];
    if (ids.length > MAX_IDS || ids.join().length > MAX_IDS_CHARS) return { box };
    const first = model.hasDraft && !editing ? model.scene.nodes.get(ids[0] ?? '') : undefined;
    const pose = first && compose(translation(offset), poseOf(first));
    return { ids, box, pose: pose?.map((value) => round(value, 4)) };
  }
}
