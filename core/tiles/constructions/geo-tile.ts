import { choice, flag, string } from '../../document/fields.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { type Figure, isFigure, type Result } from '../../geometry/construction/figure.ts';
import type { Polygon } from '../../geometry/polygon.ts';

export const ARROWS = ['start', 'end', 'both'] as const;
export const MARKS = ['bar', 'bar2', 'arrow', 'arrow2'] as const;

export const GEO_FIELDS = {
  key: string(''),
  expr: string('point(0,0)'),
  label: string(''),
  arrows: choice(ARROWS, undefined),
  marks: choice(MARKS, undefined),
  radians: flag(),
};
export type GeoTile = Tile<typeof GEO_FIELDS>;

export interface GeoState {
  result: Result;
  /**
   * The figures to draw. There are several if the result is a list, and none if it is a number or undefined.
   */
  figures: readonly Figure[];
  /** The label, with its measurements and variables filled in. */
  label: string;
  /** The outlines of the shape tiles that the figure is built on. */
  sources: readonly Polygon[];
}
export type PlacedGeo = Placed<GeoTile, GeoState>;

/** Whether a tile is a construction. One that cannot be read has become a placeholder, and does not count. */
export const isGeo = (node: Placed): node is PlacedGeo => node.name === 'geo';

export function figureOf(node: Placed): Figure | undefined {
  return isGeo(node) && isFigure(node.state.result) ? node.state.result : undefined;
}
