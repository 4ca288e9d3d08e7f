// What the live layer draws over the tiles: the selection, and the tile that has the keyboard's focus.

import { type Color, faded } from '../../core/drawing/color.ts';
import { group, path, type Shape } from '../../core/drawing/shapes.ts';
import type { Theme } from '../../core/drawing/theme.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import { cornersOf, grown } from '../../core/geometry/box.ts';
import { polygonPath } from '../../core/geometry/path.ts';
import type { Pad } from '../pad.ts';

export const accentOf = (theme: Theme): Color => (theme.dark ? '#7db9ff' : '#0b62c4');

/** A line has no inside to go round, so it gets a glow along its length. */
function glow(shapes: readonly Shape[], color: Color, zoom: number): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    if (shape.type === 'group') return [{ ...shape, children: glow(shape.children, color, zoom) }];
    return shape.type === 'path'
      ? [path(shape.d, { stroke: faded(color, 0.35), width: (shape.width ?? 1) + 8 / zoom })]
      : [];
  });
}

export function selectionShapes(pad: Pad, selected: readonly SceneNode[]): Shape[] {
  const { zoom } = pad.camera;
  const { theme } = pad.scene.env;
  const accent = accentOf(theme);
  const shown = selected.filter(
    (node) => node.id !== pad.editing.peek()?.id && !pad.stage.motions.has(node.id),
  );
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
    // Paper on both sides keeps the line clear on any fill.
    ...(d
      ? [path(d, { stroke: theme.paper, width: 5 / zoom }), path(d, { stroke: accent, width: 2.5 / zoom })]
      : []),
  ];
}
