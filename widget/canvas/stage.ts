import { effect } from '@preact/signals';
import type { Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced } from '../../core/engine/scene.ts';
import type { Box } from '../../core/geometry/box.ts';
import { type Point, point } from '../../core/geometry/point.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Camera } from '../state/camera.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';
import { onNewFonts } from './fonts.ts';
import type { Images } from './images.ts';
import { LiveLayer } from './live-layer.ts';
import { Mirror } from './mirror.ts';
import { Motions } from './motions.ts';
import { RestingLayer } from './resting-layer.ts';

interface StageDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  images: Images;
  locale: Locale;
}

/** How long the view must be still before a moved picture is painted sharply. */
const REST_MS = 120;
/**
 * The wait before a new scene is indexed. By then it is on the screen, and nobody has reached for a tile yet.
 */
const INDEX_DELAY_MS = 250;

/**
 * Owns the canvas area, with its two layers and the parallel DOM. It paints only when something has changed.
 */
export class Stage {
  readonly element = document.createElement('div');
  readonly motions: Motions;
  readonly mirror: Mirror;
  /** These functions are called after each paint. */
  readonly watchers = new Set<() => void>();
  private readonly deps: StageDeps;
  private readonly resting: RestingLayer;
  private readonly live: LiveLayer;
  /** The ids of the tiles that are being dragged, which are painted on the live layer. */
  private lifted = new Set<string>();
  /** Whether the whole scene has been replaced since the last paint. */
  private isNew = false;
  private frameRequest = 0;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(deps: StageDeps) {
    const { model, ui, camera, host } = deps;
    this.deps = deps;
    this.motions = new Motions(model, (region) => this.invalidate(region));
    this.resting = new RestingLayer(
      deps,
      ({ id }) => this.lifted.has(id) || this.motions.has(id) || id === ui.editing.peek()?.id,
    );
    this.live = new LiveLayer(deps, ({ id }) => id !== ui.editing.peek()?.id && !this.motions.has(id));
    this.mirror = new Mirror(deps, this.element, () => this.requestPaint());
    this.element.className = 'stage';
    this.element.append(this.resting.surface.element, this.live.surface.element, this.mirror.element);

    model.listeners.add((replaced) => this.sceneChanged(replaced));
    onNewFonts(() => this.invalidate());
    // A hidden frame gets no animation frames, and a resized one should not show a stretched picture.
    new ResizeObserver(() => this.paint(true)).observe(this.element);
    // The bare reads below subscribe each effect to the signals that the picture depends on.
    effect(() => {
      camera.size.value;
      ui.editing.value;
      this.invalidate();
    });
    effect(() => {
      for (const watched of [camera.viewport, model.selection, ui.dragging, ui.cabling, ui.view, host.config])
        watched.value;
      this.requestPaint();
    });
  }

  /** The tiles that are being dragged, and the offset by which only their picture has moved. */
  get transient(): { lifted: ReadonlySet<string>; carriedBy: Point | undefined } {
    return { lifted: this.lifted, carriedBy: this.live.carriedBy };
  }

  /** Converts a point in the frame to screen coordinates. */
  locate({ x, y }: Point): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return point(x - left, y - top);
  }

  /** Returns the part of the canvas area that no bar covers, in screen coordinates. */
  clearArea(): Box {
    const area = { ...this.deps.camera.screen };
    const stage = this.element.getBoundingClientRect();
    const [settings, tools, room] = ['.settings-bar', '.tool-dock', '.room-bar'].map((selector) =>
      document.querySelector(selector)?.getBoundingClientRect(),
    );
    if (tools?.height) area.maxY = Math.max(area.maxY / 2, tools.top - stage.top);
    const isRow = !!document.querySelector('.settings-bar.row');
    if (settings?.height && isRow) area.minY = Math.min(area.maxY / 2, settings.bottom - stage.top);
    else if (settings?.height && document.dir === 'rtl')
      area.minX = Math.min(area.maxX / 2, settings.right - stage.left);
    else if (settings?.height) area.maxX = Math.max(area.maxX / 2, settings.left - stage.left);
    if (room?.height) area.minY = Math.min(area.maxY / 2, room.bottom - stage.top);
    return area;
  }

  /** Moves these tiles to the live layer, and all others back to the resting layer. */
  lift(ids: Iterable<string>): void {
    const before = this.lifted;
    this.lifted = new Set(ids);
    this.live.carriedBy = undefined;
    this.live.invalidate();
    for (const node of this.nodes([...before, ...this.lifted])) this.invalidate(node.paintBounds);
  }

  /** Shows the lifted tiles moved, without a change to the document. */
  carry(offset: Point): void {
    this.live.carriedBy = offset;
    this.requestPaint();
  }

  /**
   * Shows a tool's temporary shapes, given in canvas coordinates. Painting is quicker if their bounds are
   * given.
   */
  showOverlay(shapes: Shape[], bounds?: Box): void {
    this.live.overlay = { shapes, bounds };
    this.requestPaint();
  }

  invalidate(region?: Box): void {
    this.resting.invalidate(region);
    this.requestPaint();
  }

  requestPaint(): void {
    this.frameRequest ||= requestAnimationFrame(() => this.paint(false));
  }

  measure(): void {
    this.deps.camera.measure(this.element.clientWidth, this.element.clientHeight);
  }

  /** Brings everything up to date at once, sharply, whether or not the frame is visible. */
  paintNow(): void {
    this.measure();
    if (this.frameRequest || this.restTimer) this.paint(true);
  }

  private nodes(ids: Iterable<string>): SceneNode[] {
    return [...ids].flatMap((id) => this.deps.model.scene.nodes.get(id) ?? []);
  }

  private sceneChanged(replaced: Replaced | undefined): void {
    const { model } = this.deps;
    this.mirror.sceneChanged(replaced);
    this.live.invalidate();
    // The page of a fixed canvas grows to include a tile that the host puts outside it.
    const pageMayChange = model.scene.options.canvas !== 'infinite' && !model.hasDraft;
    if (!replaced || pageMayChange) this.invalidate();
    this.isNew ||= !replaced;
    for (const [id, before] of replaced ?? []) {
      if (this.lifted.has(id)) continue;
      for (const node of [before, model.scene.nodes.get(id)])
        if (node) this.resting.invalidate(node.paintBounds);
    }
    this.requestPaint();
  }

  private paint(sharply: boolean): void {
    const { deps } = this;
    this.measure();
    this.motions.advance();
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    clearTimeout(this.restTimer);
    this.restTimer = undefined;
    if (!deps.camera.size.peek().width) return;

    const outcome = this.resting.paint(sharply);
    if (outcome === 'stale') this.restTimer = setTimeout(() => this.paint(true), REST_MS);
    this.live.paint(() => this.nodes(this.lifted), this.motions.shapes(), outcome === 'stale');
    this.mirror.sync(outcome);
    for (const watcher of this.watchers) watcher();
    if (!this.motions.isEmpty) this.requestPaint();
    if (this.isNew) setTimeout(() => deps.model.scene.updateIndex(), INDEX_DELAY_MS);
    this.isNew = false;
  }
}
