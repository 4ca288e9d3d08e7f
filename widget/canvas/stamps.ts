// Far zoomed out, thousands of tiles are a few pixels each, and most look like another. Those are painted once and copied.

import type { Shape } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { heightOf, widthOf } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/point.ts';
import { type Painting, paintShapes, prepareContext } from './paint.ts';

/** In device px. */
const LARGEST = 64;
/**
 * Copying onto whole pixels is over twice as quick. A drawing that is met this often gets a picture for each
 * quarter of a pixel across and down.
 */
const [OFTEN, PHASES] = [256, 4];

interface Stamp {
  uses: number;
  /** By how many quarters of a pixel they are moved, or else one with a clear margin. */
  pictures: HTMLCanvasElement[];
  isOften?: boolean;
}

/** The pictures for one scale. They are copied in device px, so the context must have no transform meanwhile. */
export class Stamps {
  private readonly painting: Painting;
  private readonly corner: Point;
  private readonly stamps = new WeakMap<readonly Shape[], Stamp>();

  /** `corner` is the canvas point at the first pixel. */
  constructor(painting: Painting, corner: Point) {
    this.painting = painting;
    this.corner = corner;
  }

  /** For each tile its stamp, or nothing if it must be painted itself. */
  stampsFor(nodes: readonly SceneNode[]): (Stamp | undefined)[] {
    const stamps = nodes.map(({ paintBounds: reach, drawing, wires }) => {
      const side = Math.max(widthOf(reach), heightOf(reach)) * this.painting.scale;
      if (side > LARGEST || wires.length) return undefined;
      const stamp = this.stamps.get(drawing) ?? { uses: 0, pictures: [] };
      if (!stamp.uses++) this.stamps.set(drawing, stamp);
      return stamp;
    });
    return stamps.map((stamp) => (stamp && stamp.uses > 1 ? stamp : undefined));
  }

  print(context: CanvasRenderingContext2D, node: SceneNode, stamp: Stamp): void {
    const x = (node.paintBounds.minX - this.corner.x) * this.painting.scale;
    const y = (node.paintBounds.minY - this.corner.y) * this.painting.scale;
    stamp.isOften ??= stamp.uses > OFTEN;
    if (!stamp.isOften) {
      stamp.pictures[0] ??= this.pictureOf(node, 1, 1, 1);
      context.drawImage(stamp.pictures[0], x - 1, y - 1);
      return;
    }
    const left = Math.floor(x + 0.5 / PHASES);
    const top = Math.floor(y + 0.5 / PHASES);
    const across = Math.round((x - left) * PHASES);
    const down = Math.round((y - top) * PHASES);
    const phase = down * PHASES + across;
    stamp.pictures[phase] ??= this.pictureOf(node, across / PHASES, down / PHASES, 0);
    context.drawImage(stamp.pictures[phase], left, top);
  }

  /** Tiles share a drawing only if they differ in nothing but their position. The numbers are margins in device px. */
  private pictureOf(
    { paintBounds: reach, shapes }: SceneNode,
    left: number,
    top: number,
    after: number,
  ): HTMLCanvasElement {
    const { scale } = this.painting;
    const [width, height] = [left + widthOf(reach) * scale, top + heightOf(reach) * scale].map(
      (side) => Math.ceil(side + after) || 1,
    );
    const picture = Object.assign(document.createElement('canvas'), { width, height });
    const context = picture.getContext('2d') as CanvasRenderingContext2D;
    context.setTransform(scale, 0, 0, scale, left - reach.minX * scale, top - reach.minY * scale);
    prepareContext(context);
    paintShapes(context, shapes, this.painting);
    return picture;
  }
}
