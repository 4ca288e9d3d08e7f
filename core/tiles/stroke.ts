import svgpath from 'svgpath';
import { messageOf } from '../base/error.ts';
import { looseList } from '../base/loose.ts';
import { clamp } from '../base/numbers.ts';
import { choice, excerpt, type Field, string } from '../document/fields.ts';
import { type Color, faded } from '../drawing/color.ts';
import { path, type Shape } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import { defineTile, TileError } from '../engine/define.ts';
import { boxAround, centreOf, cornersOf } from '../geometry/box.ts';
import { constructionFigure, constructionPath } from '../geometry/construction/evaluate.ts';
import { isPath } from '../geometry/construction/figure.ts';
import { type FlatPath, flattenPath } from '../geometry/flatten.ts';
import { IDENTITY, type Matrix } from '../geometry/matrix.ts';
import { distance } from '../geometry/point.ts';
import { distanceToEdges, edgesOf } from '../geometry/polygon.ts';
import { pressedOutline, THINNING } from '../geometry/pressure.ts';
import { drawnPointNear } from '../tile-kit/drawn-points.ts';

const BRUSHES = {
  pen: { width: 3, alpha: 1 },
  marker: { width: 8, alpha: 1 },
  highlighter: { width: 20, alpha: 0.35 },
};
export type Brush = keyof typeof BRUSHES;

/** A line of varying width is drawn from points that lie about this far apart on its curves. */
const CURVE_STEP_PX = 2;
/** A moved path is rounded to this many decimal places. */
const PATH_DECIMALS = 2;

const pressure: Field<readonly number[] | undefined> = {
  type: 'string',
  fallback: undefined,
  read(value) {
    const percentages = looseList(value).map(Number);
    return percentages.length && percentages.every(Number.isFinite)
      ? percentages.map((percentage) => clamp(percentage, 0, 100))
      : undefined;
  },
};

/** `profile` holds the stylus's pressure along the path, in percent. Without it, the line has one width. */
export function strokeShape(
  d: string,
  brush: Brush,
  color: Color | undefined,
  theme: Theme,
  profile?: readonly number[],
): Shape {
  const { width, alpha } = BRUSHES[brush];
  const ink = faded(alpha < 1 ? (color ?? theme.yellow) : theme.textColor(color), alpha);
  const [line, another] = (profile && flattenPath(d, CURVE_STEP_PX)?.lines) ?? [];
  return profile && line && !another
    ? path(pressedOutline(line, profile, width), { fill: ink })
    : path(d, { stroke: ink, width });
}

const isConstruction = (points: string): boolean => /^\s*[a-z]{3,}\s*\(/i.test(points);
const pathOf = (points: string): string => (isConstruction(points) ? constructionPath(points) : points);

/** A stroke has no position of its own, so moving it writes a new path. */
function movedPoints(points: string, by: Matrix): string {
  if (by.every((value, i) => value === IDENTITY[i])) return points;
  const moved = svgpath(pathOf(points))
    .abs()
    .matrix([...by]);
  return moved.round(PATH_DECIMALS).rel().round(PATH_DECIMALS).toString();
}

function readPoints(points: string): FlatPath {
  let flat: FlatPath | undefined;
  try {
    flat = flattenPath(pathOf(points));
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
  fields: { points: string(''), brush: choice(['pen', 'marker', 'highlighter'], 'pen'), pressure },
  derive({ points }) {
    const { d, lines } = readPoints(points);
    const length = lines
      .flatMap((line) => edgesOf(line, false))
      .reduce((sum, [from, to]) => sum + distance(from, to), 0);
    // The points are not kept, because they take far more memory than the text and only hit tests need them.
    return { d, box: boxAround(lines.flat()), length };
  },
  outline: (_, { state }) => cornersOf(state.box),
  draw: (tile, { state, theme }) => [strokeShape(state.d, tile.brush, tile.color, theme, tile.pressure)],
  describe: (_, { locale }) => locale.t('tile.stroke'),
  appearance: { margin: (tile) => (BRUSHES[tile.brush].width / 2) * (tile.pressure ? 1 + THINNING : 1) + 2 },
  hitArea: {
    thin: true,
    lines: ({ points }) => readPoints(points).lines,
    distance({ brush, points }, _, p) {
      const edges = readPoints(points).lines.flatMap((line) => edgesOf(line, false));
      return Math.max(0, distanceToEdges(edges, p) - BRUSHES[brush].width / 2);
    },
  },
  snapping: {
    points: () => [],
    paths: ({ points }) => (isConstruction(points) ? [constructionFigure(points)].filter(isPath) : []),
    seeks: drawnPointNear,
  },
  movement: {
    absolute: true,
    flips: true,
    pivot: (_, { state }) => centreOf(state.box),
    transform: ({ points }, _, by) => ({ points: movedPoints(points, by) }),
  },
});
