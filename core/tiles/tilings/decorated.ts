import type { Color } from '../../drawing/color.ts';
import { group, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import { polygonPath } from '../../geometry/path.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { solid } from '../../tile-kit/solid.ts';

/** Draws a tile with a pattern that is clipped at its edge, where the next tile's pattern continues it. */
export function decorated(outline: Polygon, fill: Color, pattern: Shape[], theme: Theme): Shape[] {
  const body = solid(polygonPath(outline), fill, theme);
  return [
    { ...body, stroke: undefined },
    group(pattern, undefined, body.d),
    { ...body, fill: undefined, width: 1 },
  ];
}
