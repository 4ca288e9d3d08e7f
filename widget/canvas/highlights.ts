// Draws the highlight that the live layer shows around selected tiles.

import { type Color, faded } from '../../core/drawing/color.ts';
import { group, path, type Shape } from '../../core/drawing/shapes.ts';
import type { Theme } from '../../core/drawing/theme.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { cornersOf, grown } from '../../core/geometry/box.ts';
import { polygonPath } from '../../core/geometry/path.ts';

export const accentOf = (theme: Theme): Color => (theme.dark ? '#7db9ff' : '#0b62c4');

/** Returns a glow along the paths, for a thin tile that has no area to outline. */
function glow(shapes: readonly Shape[], color: Color, zoom: number): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    if (shape.type === 'group') return [{ ...shape, children: glow(shape.children, color, zoom) }];
    return shape.type === 'path'
      ? [path(shape.d, { stroke: faded(color, 0.35), width: (shape.width ?? 1) + 8 / zoom })]
      : [];
  });
}

export function selectionShapes(shown: readonly SceneNode[], theme: Theme, zoom: number): Shape[] {
  const accent = accentOf(theme);
  const outlineOf = (node: SceneNode): string =>
    polygonPath(node.def.dependencies?.children ? cornersOf(grown(node.bounds, 5 / zoom)) : node.outline);
  const d = shown
    .filter((node) => !node.def.hitArea?.thin)
    .map(outlineOf)
    .join('');
  return [
    ...shown
      .filter((node) => node.def.hitArea?.thin)
      .map((node) => group(glow(node.drawing, accent, zoom), node.matrix)),
    // Ink is drawn again over its glow, so that a new colour shows truly.
    ...shown.flatMap((node) => (node.entry.isStroke ? node.drawing : [])),
    // A wider line in the paper's colour keeps the outline visible on any fill.
    ...(d
      ? [path(d, { stroke: theme.paper, width: 5 / zoom }), path(d, { stroke: accent, width: 2.5 / zoom })]
      : []),
  ];
}
