// What a learner draws on a figure with its tools.
import { isFigure, isPath, type Path, pointFigure } from '../../geometry/construction/figure.ts';
import { intersections } from '../../geometry/construction/intersect.ts';
import { distance, type Point, point } from '../../geometry/point.ts';
import { TOOLS, type Tool } from '../components/figures/types.ts';
import type { Item } from './picture.ts';
import { GEOMETRY } from './vocabulary.ts';

export const MAX_STROKES = 30;
const MAX_COORDINATE = 1e12;

/**
 * A point of the figure by its name or expression, a free point, or a crossing of two earlier strokes. A stroke
 * follows its anchors when they move.
 */
export type Anchor = string | [x: number, y: number] | [first: number, second: number, index: number];
export type Stroke = [Tool, ...Anchor[]];

export interface Target {
  anchor: Anchor;
  at: Point;
  label: string | undefined;
}

const word = (name: string, ...args: unknown[]): unknown =>
  args.includes(undefined) ? undefined : GEOMETRY[name]?.(args);

const BUILDERS: Record<Tool, (points: unknown[]) => unknown> = {
  line: (points) => word('segment', ...points),
  circle: (points) => word('circle', ...points),
  perpBisector: (points) => word('.perpendicularBisector', word('segment', ...points)),
  angleBisector: (points) => word('.bisector', word('angle', ...points)),
};

export const pointsNeeded = (tool: Tool): number => (tool === 'angleBisector' ? 3 : 2);

export function pathOf(tool: Tool, points: (Point | undefined)[]): Path | undefined {
  const path = BUILDERS[tool](points.map((p) => p && pointFigure(p))) as Path | undefined;
  return isFigure(path) && isPath(path) ? path : undefined;
}

const isAnchor = (value: unknown): boolean =>
  typeof value === 'string' ||
  (Array.isArray(value) &&
    (value.length === 2 || value.length === 3) &&
    value.every((part) => typeof part === 'number' && Math.abs(part) < MAX_COORDINATE));

function isStroke(value: unknown): value is Stroke {
  if (!Array.isArray(value) || !TOOLS.includes(value[0])) return false;
  return value.length === 1 + pointsNeeded(value[0]) && value.slice(1).every(isAnchor);
}

export const strokesIn = (saved: unknown): Stroke[] =>
  Array.isArray(saved) ? saved.slice(0, MAX_STROKES).filter(isStroke) : [];

const crossings = (first: Path | undefined, second: Path | undefined): Point[] =>
  first && second ? intersections(first, second) : [];

export interface Sketch {
  /** A stroke's path is `undefined` while it does not exist. */
  paths: (Path | undefined)[];
  /** The points that strokes are built on, other than the figure's own. */
  dots: Point[];
  /** The points that a new stroke can hold on to. Of two in one place, the first is meant. */
  targets: Target[];
}

export function sketchOf(strokes: Stroke[], items: Item[]): Sketch {
  const own = items.flatMap(({ part, figure, text }): Target[] =>
    figure.type === 'point' && part.shows === 'always'
      ? [{ anchor: part.name ?? part.source, at: figure, label: text }]
      : [],
  );
  const paths: Sketch['paths'] = [];
  const made: Target[] = [];

  function place(anchor: Anchor): Point | undefined {
    if (typeof anchor === 'string') return own.find((target) => target.anchor === anchor)?.at;
    const at =
      anchor.length === 2 ? point(...anchor) : crossings(paths[anchor[0]], paths[anchor[1]])[anchor[2]];
    if (at) made.push({ anchor, at, label: undefined });
    return at;
  }

  for (const [tool, ...anchors] of strokes) paths.push(pathOf(tool, anchors.map(place)));
  const crossed = paths.flatMap((second, j) =>
    paths
      .slice(0, j)
      .flatMap((first, i) =>
        crossings(first, second).map(
          (at, index): Target => ({ anchor: [i, j, index], at, label: undefined }),
        ),
      ),
  );
  const fixed = [...own, ...made];
  const isNew = ({ at }: Target): boolean => fixed.every((other) => distance(other.at, at) > 1e-6);
  return { paths, dots: made.map(({ at }) => at), targets: [...fixed, ...crossed.filter(isNew)] };
}
