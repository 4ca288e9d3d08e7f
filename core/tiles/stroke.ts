import { messageOf } from '../base/error.ts';
import { choice, excerpt, string } from '../document/fields.ts';
import { type Color, faded } from '../drawing/color.ts';
import { path, type Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import { defineTile, TileError } from '../engine/define.ts';
import { boxAround, cornersOf } from '../geometry/box.ts';
import { constructionPath } from '../geometry/construction/evaluate.ts';
import { type FlatPath, flattenPath } from '../geometry/flatten.ts';
import { distance } from '../geometry/point.ts';
import { distanceToEdges, edgesOf } from '../geometry/polygon.ts';

const BRUSHES = {
  pen: { width: 3, alpha: 1 },
  marker: { width: 8, alpha: 1 },
  highlighter: { width: 20, alpha: 0.35 },
};
export type Brush = keyof typeof BRUSHES;

export function strokeShape(d: string, brush: Brush, color: Color | undefined, theme: Theme): Shape {
  const { width, alpha } = BRUSHES[brush];
  return path(d, {
    stroke: faded(alpha < 1 ? (color ?? theme.yellow) : theme.textColor(color), alpha),
    width,
  });
}

function readPoints(points: string): FlatPath {
  const isConstruction = /^\s*[a-z]{3,}\s*\(/i.test(points);
  let flat: FlatPath | undefined;
  try {
    flat = flattenPath(isConstruction ? constructionPath(points) : points);
  } catch (error) {
    throw new TileError('points', messageOf(error));
  }
  if (!flat) throw new TileError('points', `${excerpt(points)} is neither an SVG path nor a construction.`);
  // A path that never leaves its first point is a tap, and needs some length to show its round cap.
  const [first, ...rest] = flat.lines.flat();
  const isDot = first && rest.every(({ x, y }) => x === first.x && y === first.y);
  return isDot ? { d: `M${first.x} ${first.y}h.01`, lines: [[first]] } : flat;
}

/** Strokes are stored apart from tiles, but are drawn and hit in the same way. */
export const stroke = defineTile({
  name: 'stroke',
  label: 'tile.stroke',
  fields: { points: string(''), brush: choice(['pen', 'marker', 'highlighter'], 'pen') },
  derive({ points }) {
    const { d, lines } = readPoints(points);
    const length = lines
      .flatMap((line) => edgesOf(line, false))
      .reduce((sum, [from, to]) => sum + distance(from, to), 0);
    // The points are not kept, because they take far more memory than the text and only the eraser needs them.
    return { d, box: boxAround(lines.flat()), length };
  },
  outline: (_, { state }) => cornersOf(state.box),
  draw: ({ brush, color }, { state, theme }) => [strokeShape(state.d, brush, color, theme)],
  describe: (_, { locale }) => locale.t('tile.stroke'),
  appearance: { margin: ({ brush }) => BRUSHES[brush].width / 2 + 2 },
  hitArea: {
    thin: true,
    distance({ brush, points }, _, p) {
      const edges = readPoints(points).lines.flatMap((line) => edgesOf(line, false));
      return Math.max(0, distanceToEdges(edges, p) - BRUSHES[brush].width / 2);
    },
  },
  movement: { absolute: true },
});
