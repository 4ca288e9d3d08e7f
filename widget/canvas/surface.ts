import type { Viewport } from '../../core/document/types.ts';
import type { Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { type Box, box, heightOf, widthOf } from '../../core/geometry/box.ts';
import { round } from '../../core/geometry/point.ts';
import type { Model } from '../state/model.ts';
import type { Images } from './images.ts';
import { type Painting, paintShapes, prepareContext } from './paint.ts';
import { SpriteCache } from './sprite-cache.ts';

/** A higher pixel density makes no visible difference, and costs a slow device a lot. */
const MAX_DENSITY = 2;
/** Resizing a canvas is slow, so its size changes in steps of this many device px. */
const SIZE_STEP_PX = 32;
/** Up to this zoom, small tiles that look alike are copied from a sprite. */
const MAX_SPRITE_ZOOM = 0.2;
/** The opacity with which an author sees a hidden tile. */
const HIDDEN_ALPHA = 0.35;

/** Wraps one canvas element, which is painted in canvas coordinates. */
export class Surface {
  readonly element = document.createElement('canvas');
  private readonly context = this.element.getContext('2d') as CanvasRenderingContext2D;
  private readonly model: Model;
  /** The canvas point at the element's top-left corner, and the zoom at which it was painted. */
  private corner: Viewport = { x: 0, y: 0, zoom: 1 };
  private spriteCache: SpriteCache | undefined;
  private painting: Painting;

  constructor(model: Model, images: Images) {
    this.model = model;
    this.painting = { scale: 1, imageOf: (href) => images.get(href)?.image };
    this.element.setAttribute('aria-hidden', 'true');
  }

  /** Clears the element, and makes it cover at least `area` with its pixels aligned to the screen's. */
  reset(viewport: Viewport, area: Box): void {
    const { element, context } = this;
    const density = Math.min(MAX_DENSITY, devicePixelRatio);
    const scale = viewport.zoom * density;
    const [left, top] = [area.minX - viewport.x, area.minY - viewport.y].map((gap) =>
      Math.floor(gap * scale + 1e-6),
    ) as [number, number];
    const [width = 1, height = 1] = [widthOf(area), heightOf(area)].map(
      (side) => SIZE_STEP_PX * Math.ceil((Math.max(0, side) * scale + 1) / SIZE_STEP_PX),
    );
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    Object.assign(element.style, { width: `${width / density}px`, height: `${height / density}px` });
    this.corner = { x: viewport.x + left / scale, y: viewport.y + top / scale, zoom: viewport.zoom };
    this.painting = { ...this.painting, scale };
    this.spriteCache =
      viewport.zoom <= MAX_SPRITE_ZOOM ? new SpriteCache(this.painting, this.corner) : undefined;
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

  /** Clips `paint` to the whole device pixels around some regions, so that no seam is left. */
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
    const { context, spriteCache } = this;
    const { scene } = this.model;
    const transform = context.getTransform();
    const found = spriteCache?.spritesFor(nodes);
    let inPixels = false;
    nodes.forEach((node, i) => {
      const faint = scene.env.authoring && scene.lineage(node).some(({ tile }) => tile.status === 'hidden');
      const sprite = found?.[i];
      if (inPixels !== !!sprite) context.setTransform(sprite ? undefined : transform);
      inPixels = !!sprite;
      if (faint) context.globalAlpha = HIDDEN_ALPHA;
      if (sprite) spriteCache?.draw(context, node, sprite);
      else this.paint(node.shapes);
      if (faint) context.globalAlpha = 1;
    });
    context.setTransform(transform);
  }
}
