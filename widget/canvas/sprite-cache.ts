// When the view is far zoomed out, thousands of tiles are a few pixels each and most look alike. Each such
// drawing is painted once, as a sprite, and then copied.

import type { Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { heightOf, widthOf } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { type Painting, paintShapes, prepareContext } from './paint.ts';

/** A tile with a longer side than this, in device px, gets no sprite. */
const MAX_SIDE_PX = 64;
/**
 * Copying onto whole pixels is over twice as quick. A drawing with more uses than this therefore gets a
 * picture for each subpixel offset.
 */
const FREQUENT_USES = 256;
/** The number of subpixel offsets in each direction. */
const PHASES = 4;

interface Sprite {
  uses: number;
  /**
   * A frequent sprite has a picture for each subpixel offset. Any other has one picture, with a transparent
   * margin.
   */
  pictures: HTMLCanvasElement[];
  isFrequent?: boolean;
}

/**
 * Holds the sprites for one scale. They are copied in device px, so the context must have no transform during
 * `draw`.
 */
export class SpriteCache {
  private readonly painting: Painting;
  private readonly corner: Point;
  private readonly sprites = new WeakMap<readonly Shape[], Sprite>();

  /** `corner` is the canvas point at the first pixel. */
  constructor(painting: Painting, corner: Point) {
    this.painting = painting;
    this.corner = corner;
  }

  /** Returns each tile's sprite, or `undefined` for a tile that must be painted directly. */
  spritesFor(nodes: readonly SceneNode[]): (Sprite | undefined)[] {
    const sprites = nodes.map(({ paintBounds, drawing, wires }) => {
      const side = Math.max(widthOf(paintBounds), heightOf(paintBounds)) * this.painting.scale;
      if (side > MAX_SIDE_PX || wires.length) return undefined;
      const sprite = this.sprites.get(drawing) ?? { uses: 0, pictures: [] };
      if (sprite.uses === 0) this.sprites.set(drawing, sprite);
      sprite.uses++;
      return sprite;
    });
    return sprites.map((sprite) => (sprite && sprite.uses > 1 ? sprite : undefined));
  }

  draw(context: CanvasRenderingContext2D, node: SceneNode, sprite: Sprite): void {
    const x = (node.paintBounds.minX - this.corner.x) * this.painting.scale;
    const y = (node.paintBounds.minY - this.corner.y) * this.painting.scale;
    sprite.isFrequent ??= sprite.uses > FREQUENT_USES;
    if (!sprite.isFrequent) {
      sprite.pictures[0] ??= this.pictureOf(node, 1, 1, 1);
      context.drawImage(sprite.pictures[0], x - 1, y - 1);
      return;
    }
    const left = Math.floor(x + 0.5 / PHASES);
    const top = Math.floor(y + 0.5 / PHASES);
    const across = Math.round((x - left) * PHASES);
    const down = Math.round((y - top) * PHASES);
    const phase = down * PHASES + across;
    sprite.pictures[phase] ??= this.pictureOf(node, across / PHASES, down / PHASES, 0);
    context.drawImage(sprite.pictures[phase], left, top);
  }

  /**
   * Paints one picture. Tiles share a drawing only if they differ in nothing but position. The numbers are
   * margins in device px.
   */
  private pictureOf(
    { paintBounds, shapes }: SceneNode,
    left: number,
    top: number,
    after: number,
  ): HTMLCanvasElement {
    const { scale } = this.painting;
    const [width, height] = [left + widthOf(paintBounds) * scale, top + heightOf(paintBounds) * scale].map(
      (side) => Math.ceil(side + after) || 1,
    );
    const picture = Object.assign(document.createElement('canvas'), { width, height });
    const context = picture.getContext('2d') as CanvasRenderingContext2D;
    context.setTransform(scale, 0, 0, scale, left - paintBounds.minX * scale, top - paintBounds.minY * scale);
    prepareContext(context);
    paintShapes(context, shapes, this.painting);
    return picture;
  }
}
