// What painting a bitmap costs, in the units of `base/work.ts`.

import type { SceneNode } from '../engine/node.ts';
import type { Box } from '../geometry/box.ts';

/** The cost of writing and then reading one character of SVG. */
export const CHARACTER_COST = 0.2;
/** The cost of decoding any image, and the cost of each character of its file. */
export const DECODING_COST = 5000;
export const FILE_COST = 0.05;

// These costs are for each pixel.
export const ENCODING_COST = 0.1;
export const LAYER_COST = 0.01;
const FILLING_COST = 0.008;

/** Returns the cost of painting the part of a tile that lies in `view`, at `scale` pixels to a canvas px. */
export function fillingCost({ bounds, entry }: SceneNode, view: Box, scale: number): number {
  const width = Math.min(bounds.maxX, view.maxX) - Math.max(bounds.minX, view.minX);
  const height = Math.min(bounds.maxY, view.maxY) - Math.max(bounds.minY, view.minY);
  if (!(width > 0 && height > 0)) return 0;
  // A stroke covers little of its bounds, so it costs by its extent.
  return entry.isStroke ? (width + height) * scale : width * height * scale ** 2 * FILLING_COST;
}
