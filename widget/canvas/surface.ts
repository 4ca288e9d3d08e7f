import type { Viewport } from '../../core/document/types.ts';
import type { Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { type Box, box, heightOf, widthOf } from '../../core/geometry/box.ts';
import { round } from '../../core/geometry/point.ts';
import type { Pad } from '../pad.ts';
import { type Painting, paintShapes, prepareContext } from './paint.ts';
import { Stamps } from './stamps.ts';

/** A finer screen gains nothing that a child would see, and costs a slow device a lot. */
const MOST_DENSITY = 2;
/** In device px. Resizing a canvas is slow, so its size goes in steps. */
const SIZE_STEP = 32;
/** Up to this zoom, a small tile may be a copy of its twin's picture. */
const STAMP_ZOOM = 0.2;
/** What an author sees of a hidden tile. */
const HIDDEN_ALPHA = 0.35;

/** One canvas element, which is painted in canvas coordinates. */
export class Surface {
  readonly element = document.createElement('canvas');
  private readonly context = this.element.getContext('2d') as CanvasRenderingContext2D;
  private readonly pad: Pad;
  /** Where its top left corner lies, and the zoom at which it was painted. */
  private corner: Viewport = { x: 0, y: 0, zoom: 1 };
  private stamps: Stamps | undefined;
  private painting: Painting;

  constructor(pad: Pad) {
    this.pad = pad;
    this.painting = { scale: 1, imageOf: (href) => pad.images.get(href)?.image };
    this.element.setAttribute('aria-hidden', 'true');
  }

  /** Clears it, and makes it cover at least `area`. Its pixels fall on the screen's. */
  reset(viewport: Viewport, area: Box): void {
    const { element, context } = this;
    const density = Math.min(MOST_DENSITY, devicePixelRatio);
    const scale = viewport.zoom * density;
    const [left, top] = [area.minX - viewport.x, area.minY - viewport.y].map((gap) =>
      Math.floor(gap * scale + 1e-6),
    ) as [number, number];
    const [width = 1, height = 1] = [widthOf(area), heightOf(area)].map(
      (side) => SIZE_STEP * Math.ceil((Math.max(0, side) * scale + 1) / SIZE_STEP),
    );
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    Object.assign(element.style, { width: `${width / density}px`, height: `${height / density}px` });
    this.corner = { x: viewport.x + left / scale, y: viewport.y + top / scale, zoom: viewport.zoom };
    this.painting = { ...this.painting, scale };
    this.stamps = viewport.zoom <= STAMP_ZOOM ? new Stamps(this.painting, this.corner) : undefined;
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.setTransform(scale, 0, 0, scale, -this.corner.x * scale, -this.corner.y * scale);
    prepareContext(context);
    this.follow(viewport);
  }

  /** Moves and scales what is painted, so that it fits another viewport. */
  follow({ x, y, zoom }: Viewport): void {
    const shift = (painted: number, now: number): number => round((painted - now) * zoom, 3);
    this.element.style.transform = `translate(${shift(this.corner.x, x)}px,${shift(this.corner.y, y)}px) scale(${zoom / this.corner.zoom})`;
  }

  /** Lets `paint` touch only the whole device pixels round some regions, so that no seam is left. */
  within(regions: readonly Box[], paint: (parts: Box[]) => void): void {
    const { context, element } = this;
    const { a: scale, e, f } = context.getTransform();
    context.save();
    context.resetTransform();
    context.beginPath();
    const parts = regions.map(({ minX, minY, maxX, maxY }) => {
      const [left, top] = [minX * scale + e, minY * scale + f].map((at) =>
        Math.max(0, Math.floor(at) - 2),
      ) as [number, number];
      const width = Math.min(element.width, Math.ceil(maxX * scale + e) + 2) - left;
      const height = Math.min(element.height, Math.ceil(maxY * scale + f) + 2) - top;
      context.rect(left, top, width, height);
      return box((left - 1 - e) / scale, (top - 1 - f) / scale, (width + 2) / scale, (height + 2) / scale);
    });
    context.clip();
    context.setTransform(scale, 0, 0, scale, e, f);
    paint(parts);
    context.restore();
  }

  paint(shapes: readonly Shape[]): void {
    paintShapes(this.context, shapes, this.painting);
  }

  paintNodes(nodes: readonly SceneNode[]): void {
    const { context, stamps, pad } = this;
    const { scene } = pad;
    const transform = context.getTransform();
    const found = stamps?.stampsFor(nodes);
    let inPixels = false;
    nodes.forEach((node, i) => {
      const faint = scene.env.authoring && scene.lineage(node).some(({ tile }) => tile.status === 'hidden');
      const stamp = found?.[i];
      if (inPixels !== !!stamp) context.setTransform(stamp ? undefined : transform);
      inPixels = !!stamp;
      if (faint) context.globalAlpha = HIDDEN_ALPHA;
      if (stamp) stamps?.print(context, node, stamp);
      else this.paint(node.shapes);
      if (faint) context.globalAlpha = 1;
    });
    context.setTransform(transform);
  }
}
