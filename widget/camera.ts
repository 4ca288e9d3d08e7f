import { signal } from '@preact/signals';
import { sameJson } from '../core/base/json.ts';
import { clamp } from '../core/base/numbers.ts';
import type { Viewport } from '../core/document/types.ts';
import { keptWithin } from '../core/engine/placement.ts';
import {
  type Box,
  boundsOf,
  box,
  centreOf,
  grown,
  heightOf,
  isBox,
  NO_BOX,
  union,
  widthOf,
} from '../core/geometry/box.ts';
import type { Matrix } from '../core/geometry/matrix.ts';
import { type Point, point, round } from '../core/geometry/point.ts';
import { firstView, fixedPage } from '../core/render/picture.ts';
import type { Pad } from './pad.ts';

/** In screen px, round framed content. */
const PADDING = 24;

export const viewMatrix = ({ x, y, zoom }: Viewport): Matrix => [zoom, 0, 0, zoom, -x * zoom, -y * zoom];

/** Which part of the canvas is shown. Screen coordinates are px from the canvas area's top-left corner. */
export class Camera {
  readonly viewport = signal<Viewport>({ x: 0, y: 0, zoom: 1 });
  readonly size = signal({ width: 0, height: 0 });
  /** The content is to be framed as soon as there is a size, and again on a resize until someone takes over. */
  private framing: 'due' | 'done' | undefined;
  private framesAll = false;
  private readonly pad: Pad;

  constructor(pad: Pad) {
    this.pad = pad;
  }

  get zoom(): number {
    return this.viewport.value.zoom;
  }

  get screen(): Box {
    return box(0, 0, this.size.value.width, this.size.value.height);
  }

  /** The canvas that is in view. */
  get view(): Box {
    return this.boxToCanvas(this.screen);
  }

  /** The canvas that is in view and clear of the bars. */
  get clearView(): Box {
    return this.boxToCanvas(this.pad.stage.clearArea());
  }

  get isLocked(): boolean {
    return this.pad.config.value.noPanAndZoom || this.pad.options.noPinchPan;
  }

  toCanvas(p: Point): Point {
    const { x, y, zoom } = this.viewport.value;
    return point(x + p.x / zoom, y + p.y / zoom);
  }

  toScreen(p: Point): Point {
    const { x, y, zoom } = this.viewport.value;
    return point((p.x - x) * zoom, (p.y - y) * zoom);
  }

  boxToScreen(b: Box): Box {
    const { x, y } = this.toScreen(point(b.minX, b.minY));
    return box(x, y, widthOf(b) * this.zoom, heightOf(b) * this.zoom);
  }

  /** The host's viewport, taken as it is. */
  adopt(viewport: Viewport): void {
    this.framing = undefined;
    this.viewport.value = viewport;
  }

  /** Shows the first view if the document has one, and otherwise, or if asked to, everything. */
  frame(everything = false): void {
    this.framesAll = everything;
    this.framing = 'due';
    this.pad.stage.requestPaint();
  }

  /** From now on a resize keeps the view, so that tiles do not jump under someone's hands. */
  hold(): void {
    if (this.framing === 'done' && this.pad.options.canvas === 'infinite') this.framing = undefined;
  }

  /** Takes the size of the canvas area, and frames the content if that is due. */
  measure(width: number, height: number): void {
    const resized = !sameJson({ width, height }, this.size.peek());
    if (resized) this.size.value = { width, height };
    if (!width || !height || !(this.framing === 'due' || (this.framing && resized))) return;
    this.framing = 'done';
    this.report(this.framed());
  }

  /** Puts a canvas point at a screen point, as the user's pan or zoom. */
  anchor(onCanvas: Point, onScreen: Point, wantedZoom = this.zoom): void {
    if (this.isLocked) return;
    const zoom = this.limited(wantedZoom);
    const { width, height } = this.size.value;
    const wanted = point(onCanvas.x - onScreen.x / zoom, onCanvas.y - onScreen.y / zoom);
    const page = this.page();
    // The page may be pushed a third of the way out of view, and no further.
    const inner = box(width / zoom / 3, height / zoom / 3, width / zoom / 3, height / zoom / 3);
    const { x, y } = keptWithin(inner, wanted, page, false);
    this.framing = undefined;
    this.report({ x, y, zoom });
  }

  panBy(onScreen: Point): void {
    this.anchor(this.toCanvas(onScreen), point(0, 0));
  }

  zoomBy(factor: number, about: Point = centreOf(this.screen)): void {
    this.anchor(this.toCanvas(about), about, this.zoom * factor);
  }

  /** Pans as little as will show a box. */
  reveal(bounds: Box): void {
    const { x, y } = keptWithin(
      this.boxToScreen(bounds),
      point(0, 0),
      grown(this.pad.stage.clearArea(), -8),
      false,
    );
    if (x || y) this.panBy(point(-x, -y));
  }

  /** The paper of a fixed or notebook canvas. */
  page(): Box | undefined {
    const { scene, options } = this.pad;
    if (options.canvas !== 'notebook') return fixedPage(scene);
    return { ...union(box(0, 0, options.canvasX, 0), boundsOf(scene.shown())), maxY: Infinity };
  }

  private boxToCanvas(b: Box): Box {
    const { x, y } = this.toCanvas(point(b.minX, b.minY));
    return box(x, y, widthOf(b) / this.zoom, heightOf(b) / this.zoom);
  }

  private limited(zoom: number): number {
    return clamp(zoom, this.pad.config.value.minZoom, this.pad.config.value.maxZoom);
  }

  /** The viewport that shows a region, or else the content. */
  framed(region = this.framesAll ? undefined : firstView(this.pad.scene)): Viewport {
    const { scene, stage, config, options } = this.pad;
    const page = region ? undefined : this.page();
    const content = region ?? union(page ?? NO_BOX, boundsOf(scene.shown()));
    if (!isBox(content)) return { x: 0, y: 0, zoom: this.limited(1) };

    const clear = stage.clearArea();
    const margin = Math.min(
      page ? config.value.canvasMargin : PADDING,
      Math.min(widthOf(clear), heightOf(clear)) / (page ? 4 : 12),
    );
    // The bars may stand in a page's margin, but never on the page.
    const inset = grown(this.screen, -margin);
    const area = page
      ? {
          minX: Math.max(inset.minX, clear.minX),
          minY: Math.max(inset.minY, clear.minY),
          maxX: Math.min(inset.maxX, clear.maxX),
          maxY: Math.min(inset.maxY, clear.maxY),
        }
      : grown(clear, -margin);
    const scrolls = !region && options.canvas === 'notebook';
    const fit = Math.min(
      widthOf(area) / widthOf(content),
      scrolls ? Infinity : heightOf(area) / heightOf(content),
    );
    const zoom = this.limited(page || region ? fit : Math.min(1, fit));
    const [target, middle] = [centreOf(content), centreOf(area)];
    // Whole pixels keep straight edges sharp.
    const corner = (onCanvas: number, onScreen: number): number =>
      Math.round(onCanvas * zoom - onScreen) / zoom;
    return {
      x: corner(target.x, middle.x),
      y: scrolls ? corner(content.minY, area.minY) : corner(target.y, middle.y),
      zoom,
    };
  }

  /** Takes a viewport, and tells the host of it. */
  report({ x, y, zoom }: Viewport): void {
    const viewport = { x: round(x, 6), y: round(y, 6), zoom };
    if (!sameJson(viewport, this.viewport.peek())) this.viewport.value = viewport;
    this.pad.link.send({ type: 'viewport', viewport });
  }
}
