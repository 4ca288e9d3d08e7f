import { signal } from '@preact/signals';
import { sameJson } from '../../core/base/json.ts';
import { clamp } from '../../core/base/numbers.ts';
import type { Viewport } from '../../core/document/types.ts';
import { keptWithin } from '../../core/engine/placement.ts';
import {
  type Box,
  boundsOf,
  box,
  centreOf,
  encloses,
  grown,
  heightOf,
  isBox,
  NO_BOX,
  union,
  widthOf,
} from '../../core/geometry/box.ts';
import type { Matrix } from '../../core/geometry/matrix.ts';
import { type Point, point, round } from '../../core/geometry/point.ts';
import { firstView, fixedPage } from '../../core/render/picture.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Link } from '../frame/link.ts';
import type { Host } from './host.ts';
import type { Model } from './model.ts';

/** The space in screen px that is left around framed content. */
const PADDING_PX = 24;
/** The space in screen px that is left beside a tile that is brought into view. */
const REVEAL_MARGIN_PX = 8;
/** The view zooms out this far to keep earlier tiles in sight beside a new one, and pans away from them after that. */
const MIN_OVERVIEW_ZOOM = 0.4;
/** The factor by which one press of a zoom button or key zooms. */
export const ZOOM_STEP = 1.25;

export const viewMatrix = ({ x, y, zoom }: Viewport): Matrix => [zoom, 0, 0, zoom, -x * zoom, -y * zoom];

/** The two things that the camera asks of the stage. */
type CanvasArea = Pick<Stage, 'clearArea' | 'requestPaint'>;

/**
 * Decides which part of the canvas is shown. Screen coordinates are px from the canvas area's top-left
 * corner.
 */
export class Camera {
  readonly viewport = signal<Viewport>({ x: 0, y: 0, zoom: 1 });
  readonly size = signal({ width: 0, height: 0 });
  /**
   * When this is `due`, the content is framed as soon as the area has a size. When it is `done`, each resize
   * frames the content again, until the user or the host takes over.
   */
  private framing: 'due' | 'done' | undefined;
  private framesAll = false;
  private readonly model: Model;
  private readonly host: Host;
  private readonly link: Link;
  private readonly area: CanvasArea;

  constructor(model: Model, host: Host, link: Link, area: CanvasArea) {
    this.model = model;
    this.host = host;
    this.link = link;
    this.area = area;
  }

  get zoom(): number {
    return this.viewport.value.zoom;
  }

  get screen(): Box {
    return box(0, 0, this.size.value.width, this.size.value.height);
  }

  /** The part of the canvas that is in view. */
  get view(): Box {
    return this.boxToCanvas(this.screen);
  }

  /** The part of the canvas that is in view and not covered by the bars. */
  get clearView(): Box {
    return this.boxToCanvas(this.area.clearArea());
  }

  get isLocked(): boolean {
    return this.host.config.value.noPanAndZoom || this.model.options.noPinchPan;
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

  /** Sets the viewport exactly as given, without limits and without telling the host. */
  adopt(viewport: Viewport): void {
    this.framing = undefined;
    this.viewport.value = viewport;
  }

  /**
   * Shows the document's initial view. Shows all the content instead if there is none, or if `everything` is
   * set.
   */
  frame(everything = false): void {
    this.framesAll = everything;
    this.framing = 'due';
    this.area.requestPaint();
  }

  /** Stops framing the content again on a resize, so that tiles do not jump while someone works on them. */
  hold(): void {
    if (this.framing === 'done' && this.model.options.canvas === 'infinite') this.framing = undefined;
  }

  /** Records the size of the canvas area, and frames the content if that is due. */
  measure(width: number, height: number): void {
    const resized = !sameJson({ width, height }, this.size.peek());
    if (resized) this.size.value = { width, height };
    if (!width || !height || !(this.framing === 'due' || (this.framing && resized))) return;
    this.framing = 'done';
    this.report(this.framed());
  }

  /** Pans and zooms for the user, so that a canvas point lies at a screen point. */
  anchor(onCanvas: Point, onScreen: Point, wantedZoom = this.zoom): void {
    if (this.isLocked) return;
    const zoom = this.clampZoom(wantedZoom);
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

  /** Pans by the smallest distance that brings a box into view. */
  reveal(bounds: Box): void {
    const { x, y } = keptWithin(
      this.boxToScreen(bounds),
      point(0, 0),
      grown(this.area.clearArea(), -REVEAL_MARGIN_PX),
      false,
    );
    if (x || y) this.panBy(point(-x, -y));
  }

  /**
   * Shows a box that is not wholly in view. Where a modest zoom is enough, the tiles that were in view stay in
   * view too.
   */
  bringIntoView(bounds: Box): void {
    const view = this.clearView;
    if (!isBox(bounds) || !widthOf(view) || encloses(grown(view, 1), bounds)) return;
    const area = grown(this.area.clearArea(), -REVEAL_MARGIN_PX);
    const zoomFor = (wanted: Box): number =>
      Math.min(this.zoom, widthOf(area) / widthOf(wanted), heightOf(area) / heightOf(wanted));
    const inView = this.model.scene.shownIn(view).filter((node) => encloses(view, node.bounds));
    const withOthers = union(bounds, boundsOf(inView));
    const shown = zoomFor(withOthers) >= Math.min(this.zoom, MIN_OVERVIEW_ZOOM) ? withOthers : bounds;
    if (zoomFor(shown) < this.zoom) this.anchor(centreOf(shown), centreOf(area), zoomFor(shown));
    else this.reveal(shown);
    if (!encloses(this.clearView, bounds)) this.reveal(bounds);
  }

  /** Returns the page of a fixed or notebook canvas. */
  page(): Box | undefined {
    const { scene, options } = this.model;
    if (options.canvas !== 'notebook') return fixedPage(scene);
    return { ...union(box(0, 0, options.canvasX, 0), boundsOf(scene.shown())), maxY: Infinity };
  }

  private boxToCanvas(b: Box): Box {
    const { x, y } = this.toCanvas(point(b.minX, b.minY));
    return box(x, y, widthOf(b) / this.zoom, heightOf(b) / this.zoom);
  }

  private clampZoom(zoom: number): number {
    return clamp(zoom, this.host.config.value.minZoom, this.host.config.value.maxZoom);
  }

  /** Returns the viewport that shows a region, or the content if there is no region. */
  framed(region = this.framesAll ? undefined : firstView(this.model.scene)): Viewport {
    const { scene, options } = this.model;
    const { config } = this.host;
    const page = region ? undefined : this.page();
    const content = region ?? union(page ?? NO_BOX, boundsOf(scene.shown()));
    if (!isBox(content)) return { x: 0, y: 0, zoom: this.clampZoom(1) };

    const clear = this.area.clearArea();
    const margin = Math.min(
      page ? config.value.canvasMargin : PADDING_PX,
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
    const zoom = this.clampZoom(page || region ? fit : Math.min(1, fit));
    const target = centreOf(content);
    const middle = centreOf(area);
    // Whole pixels keep straight edges sharp.
    const corner = (onCanvas: number, onScreen: number): number =>
      Math.round(onCanvas * zoom - onScreen) / zoom;
    return {
      x: corner(target.x, middle.x),
      y: scrolls ? corner(content.minY, area.minY) : corner(target.y, middle.y),
      zoom,
    };
  }

  /** Sets the viewport, and tells the host. */
  report({ x, y, zoom }: Viewport): void {
    const viewport = { x: round(x, 6), y: round(y, 6), zoom };
    if (!sameJson(viewport, this.viewport.peek())) this.viewport.value = viewport;
    this.link.send({ type: 'viewport', viewport });
  }
}
