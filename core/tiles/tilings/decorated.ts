import type { Color } from '../../drawing/color.ts';
import { group, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import { polygonPath } from '../../geometry/path.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { solid } from '../../tile-kit/solid.ts';

/** A tile with a pattern that is cut off at its edge, where the next tile's takes over. */
export function decorated(outline: Polygon, fill: Color, pattern: Shape[], theme: Theme): Shape[] {
  const body = solid(polygonPath(outline), fill, theme);
  return [
    { ...body, stroke: undefined },
    group(pattern, undefined, body.d),
    { ...body, fill: undefined, width: 1 },
  ];
}
