import type { Color } from '../drawing/color.ts';
import { type PathShape, path } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';

export const EDGE_WIDTH_PX = 1.5;

/** Draws a path in the usual style of a tile: a flat fill with a darker edge. */
export function solid(d: string, fill: Color, theme: Theme): PathShape {
  return path(d, { fill, stroke: theme.edge(fill), width: EDGE_WIDTH_PX });
}
