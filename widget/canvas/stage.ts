import { effect } from '@preact/signals';
import type { Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Replaced } from '../../core/engine/scene.ts';
import type { Box } from '../../core/geometry/box.ts';
import { type Point, point } from '../../core/geometry/point.ts';
import { ControlLayer } from '../access/control-layer.ts';
import { Mirror } from '../access/mirror.ts';
import type { Pad } from '../pad.ts';
import { onNewFonts } from './fonts.ts';
import { LiveLayer } from './live-layer.ts';
import { Motions } from './motions.ts';
import { RestingLayer } from './resting-layer.ts';

/** In ms: how long the view must be still before a moved picture is painted sharply. */
const REST = 120;
/** In ms: by then a new document is on the screen, and nobody has yet reached for a tile. */
const QUIET = 250;

/** The canvas area: its two layers, the parallel DOM and the handles. It paints only when something has changed. */
export class Stage {
  readonly element = document.createElement('div');
  readonly motions: Motions;
  readonly mirror: Mirror;
  readonly controls: ControlLayer;
  /** Called after each paint. */
  readonly watchers = new Set<() => void>();
  private readonly pad: Pad;
  private readonly resting: RestingLayer;
  private readonly live: LiveLayer;
  /** Tiles that are being dragged, and so are painted on the live layer. */
  private lifted = new Set<string>();
  /** The whole scene has been replaced since the last paint. */
  private isNew = false;
  private frameRequest = 0;
  private restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(pad: Pad) {
    this.pad = pad;
    this.motions = new Motions(pad);
    this.resting = new RestingLayer(
      pad,
      ({ id }) => this.lifted.has(id) || this.motions.has(id) || id === pad.editing.peek()?.id,
    );
    this.live = new LiveLayer(pad);
    this.mirror = new Mirror(pad, this.element);
    this.controls = new ControlLayer(pad);
    this.element.className = 'stage';
    this.element.append(
      this.resting.surface.element,
      this.live.surface.element,
      this.mirror.element,
      this.controls.element,
    );

    pad.model.listeners.add((replaced) => this.sceneChanged(replaced));
    onNewFonts(() => this.invalidate());
    // A hidden frame gets no animation frames, and a resized one should not show a stretched picture.
    new ResizeObserver(() => this.paint(true)).observe(this.element);
    effect(() => {
      pad.camera.size.value;
      pad.editing.value;
      this.invalidate();
    });
    effect(() => {
      for (const watched of [
        pad.camera.viewport,
        pad.model.selection,
        pad.dragging,
        pad.cabling,
        pad.view,
        pad.config,
      ])
        watched.value;
      this.requestPaint();
    });
  }

  /** From a point in the frame to screen coordinates. */
  locate({ x, y }: Point): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return point(x - left, y - top);
  }

  /** The part of the canvas area that no bar covers, in screen coordinates. */
  clearArea(): Box {
    const area = { ...this.pad.camera.screen };
    const stage = this.element.getBoundingClientRect();
    const [settings, tools] = ['.settings-bar', '.tool-dock'].map((selector) =>
      document.querySelector(selector)?.getBoundingClientRect(),
    );
    if (tools?.height) area.maxY = Math.max(area.maxY / 2, tools.top - stage.top);
    const isRow = !!document.querySelector('.settings-bar.row');
    if (settings?.height && isRow) area.minY = Math.min(area.maxY / 2, settings.bottom - stage.top);
    else if (settings?.height && document.dir === 'rtl')
      area.minX = Math.min(area.maxX / 2, settings.right - stage.left);
    else if (settings?.height) area.maxX = Math.max(area.maxX / 2, settings.left - stage.left);
    return area;
  }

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

  /** What a tool shows while it works, in canvas coordinates. Bounds, if they are known, make it quicker. */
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
    this.pad.camera.measure(this.element.clientWidth, this.element.clientHeight);
  }

  /** Brings everything up to date at once, sharply, whether or not the frame is visible. */
  paintNow(): void {
    this.measure();
    if (this.frameRequest || this.restTimer) this.paint(true);
  }

  private nodes(ids: Iterable<string>): SceneNode[] {
    return [...ids].flatMap((id) => this.pad.scene.nodes.get(id) ?? []);
  }

  private sceneChanged(replaced: Replaced | undefined): void {
    this.mirror.sceneChanged(replaced);
    this.live.invalidate();
    // The page of a fixed canvas grows round a tile that the host puts outside it.
    const pageMayChange = this.pad.scene.options.canvas !== 'infinite' && !this.pad.model.hasDraft;
    if (!replaced || pageMayChange) this.invalidate();
    this.isNew ||= !replaced;
    for (const [id, before] of replaced ?? []) {
      if (this.lifted.has(id)) continue;
      for (const node of [before, this.pad.scene.nodes.get(id)])
        if (node) this.resting.invalidate(node.paintBounds);
    }
    this.requestPaint();
  }

  private paint(sharply: boolean): void {
    const { pad } = this;
    this.measure();
    this.motions.advance();
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    clearTimeout(this.restTimer);
    this.restTimer = undefined;
    if (!pad.camera.size.peek().width) return;

    const outcome = this.resting.paint(sharply);
    if (outcome === 'stale') this.restTimer = setTimeout(() => this.paint(true), REST);
    this.live.paint(() => this.nodes(this.lifted), this.motions.shapes(), outcome === 'stale');
    this.mirror.sync(outcome);
    this.controls.sync();
    for (const watcher of this.watchers) watcher();
    if (!this.motions.isEmpty) this.requestPaint();
    if (this.isNew) setTimeout(() => pad.scene.updateIndex(), QUIET);
    this.isNew = false;
  }
}
