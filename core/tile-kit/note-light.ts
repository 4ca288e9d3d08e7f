// Draws the part of a tile that is sounding.

import { faded } from '../drawing/color.ts';
import { group, path, type Shape } from '../drawing/shapes.ts';
import type { SceneNode } from '../engine/node.ts';
import { rhythmOf } from '../engine/sound.ts';
import { boxAround } from '../geometry/box.ts';
import { linePath, polygonPath, rectPath, sectorPath } from '../geometry/path.ts';
import { distance, ORIGIN } from '../geometry/point.ts';
import { edgesOf } from '../geometry/polygon.ts';
import { interiorAngles } from './flat/shape-rhythm.ts';

const MAX_ANGLE_RADIUS_PX = 26;
const GLOW = faded('#ffffff', 0.35);

const totalOf = (lengths: readonly number[]): number =>
  lengths.reduce((sum, length) => sum + Math.abs(length), 0);

/** Returns the light for one note of a tile's rhythm, in the tile's coordinates. `progress` goes from 0 to 1. */
export function noteLight(node: SceneNode, index: number, progress: number): Shape[] {
  const { def, tile, ctx } = node;
  const { lengths, parts } = rhythmOf(node);
  const stroke = ctx.theme.ink;
  const lit = (d: string): Shape[] => [path(d, { fill: GLOW, stroke, width: 3 })];
  const own = def.sound?.partPath?.(tile, ctx, index);
  if (own) return lit(own);

  const outline = def.outline(tile, ctx);
  const whole = polygonPath(outline);
  const { minX, minY, maxX, maxY } = boxAround(outline);
  const [vertex, next] = edgesOf(outline)[index] ?? [ORIGIN, ORIGIN];
  switch (parts) {
    case 'edges':
      return [path(linePath(vertex, next), { stroke, width: 6 })];
    case 'angles': {
      const { from = 0, size = 0 } = interiorAngles(outline)[index] ?? {};
      const shorter = Math.min(distance(vertex, next), distance(vertex, outline.at(index - 1) ?? next));
      return lit(sectorPath(Math.min(MAX_ANGLE_RADIUS_PX, shorter / 2), from, from + size, vertex));
    }
    case 'area': {
      const filled = path(rectPath(minX, minY, (maxX - minX) * progress, maxY - minY), { fill: GLOW });
      return [group([filled], undefined, whole), path(whole, { stroke, width: 3 })];
    }
    case 'columns': {
      const unit = (maxX - minX) / totalOf(lengths);
      const left = minX + totalOf(lengths.slice(0, index)) * unit;
      return lit(rectPath(left, minY, (lengths[index] ?? 0) * unit, maxY - minY));
    }
    default:
      return lit(whole);
  }
}
