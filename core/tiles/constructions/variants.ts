// What each variant of the geo tool builds from the points that the user places.

import type { Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import type { Edit } from '../../engine/edit.ts';
import { evaluate } from '../../geometry/construction/evaluate.ts';
import { isFigure, pointFigure } from '../../geometry/construction/figure.ts';
import { LANGUAGE } from '../../geometry/construction/language.ts';
import { parseConstruction } from '../../geometry/construction/parse.ts';
import type { Point } from '../../geometry/point.ts';
import type { Anchor } from './anchor.ts';
import { Builder } from './builder.ts';
import { drawFigure } from './drawing.ts';
import { slotFor } from './labels.ts';

interface Variant {
  /** The number of points that the variant takes. A polygon takes points until it is closed. */
  points: number;
  /**
   * Returns the expressions to add for the keys of two or more points. A preview may pass fewer than
   * `points`.
   */
  exprs(keys: string[]): string[];
}

const ofTwo = (expr: (pair: string, first: string) => string): Variant => ({
  points: 2,
  exprs: (keys) => [expr(keys.join(), keys[0] ?? '')],
});

export const VARIANTS = {
  point: { points: 1, exprs: () => [] },
  line: ofTwo((pair) => `segment(${pair})`),
  ray: ofTwo((pair) => `ray(${pair})`),
  'full-line': ofTwo((pair) => `line(${pair})`),
  circle: ofTwo((pair, centre) => `circle(${centre},distance(${pair}))`),
  rect: ofTwo((pair) => `rectangle(${pair})`),
  polygon: {
    points: Infinity,
    exprs: (keys) => [`${keys.length > 2 ? 'polygon' : 'segment'}(${keys.join()})`],
  },
  angle: {
    points: 3,
    exprs: ([a, b, c]) =>
      c ? [`angle(${a},${b},${c})`, `segment(${b},${a})`, `segment(${b},${c})`] : [`segment(${b},${a})`],
  },
} satisfies Record<string, Variant>;
export type VariantName = keyof typeof VARIANTS;

export function construct(edit: Edit, variant: VariantName, anchors: readonly Anchor[]): void {
  const builder = new Builder(edit);
  const { links } = edit.scene;
  const keys = anchors.map((anchor) => anchor.place(builder));
  // Segments that exist are skipped, so that measuring a triangle's angle does not draw its sides again.
  const users = anchors.flatMap(({ on }) => on.flatMap((id) => links.usersOf(id)));
  const drawn = new Set(edit.scene.tiles(users).map(({ data }) => data.expr));
  for (const expr of VARIANTS[variant].exprs(keys)) {
    if (drawn.has(expr) || drawn.has(expr.replace(/^segment\((.+),(.+)\)$/, 'segment($2,$1)'))) continue;
    builder.add(expr, expr.startsWith('angle') ? { label: slotFor('angle') } : {});
  }
}

/** Draws a preview of what the variant would build from these points. */
export function previewOf(variant: VariantName, points: readonly Point[], theme: Theme): Shape[] {
  const spots = points.map(pointFigure);
  const exprs = spots.length > 1 ? VARIANTS[variant].exprs(spots.map((_, i) => `p${i}`)) : [];
  const figures = exprs.map((expr) =>
    evaluate(parseConstruction(expr), LANGUAGE, (key) => spots[Number(key.slice(1))]),
  );
  return [...figures.filter(isFigure), ...spots].flatMap((figure) =>
    drawFigure(figure, { isDraggable: true }, theme),
  );
}
