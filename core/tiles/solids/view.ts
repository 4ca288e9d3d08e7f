// A solid as the viewer sees it, in parallel projection.
import { cross, distance, type Point, point, round, subtract } from '../../geometry/point.ts';
import { edgesOf, type Polygon, type Segment } from '../../geometry/polygon.ts';
import { type Face, folded } from '../../geometry/solids/net.ts';
import {
  inner,
  meanOf,
  minus,
  stretched,
  type Turn,
  turned,
  type Vector,
} from '../../geometry/solids/space.ts';
import type { Solid } from '../../tile-kit/flat/net-field.ts';

export interface SeenFace {
  /** Its place in the net. */
  index: number;
  polygon: Polygon;
  /** Whether the viewer looks at its inner side, as through a closed solid at its far faces. */
  fromInside: boolean;
  /** How much more light the side that shows gets than one that faces the viewer. */
  light: number;
}

type Placed = Face & { index: number };

/** From above, the left and the front. */
const LIGHT: Vector = [-0.42, -0.66, 0.62];
/** In px. */
const IN_PLANE = 0.6;

const towardsViewer = ({ normal }: Face): Vector => stretched(normal, normal[2] < 0 ? -1 : 1);

/** How far the corners of `face` reach behind the plane of `divider`, and how far before it. */
function reach(face: Face, divider: Face): [behind: number, before: number] {
  const heights = face.corners.map((p) =>
    inner(minus(p, divider.corners[0] as Vector), towardsViewer(divider)),
  );
  return [-Math.min(...heights), Math.max(...heights)];
}

/** A face whose plane cuts no other hides all that is behind that plane, and nothing that is before it. */
function backToFront(faces: readonly Placed[]): Placed[] {
  const cuts = (divider: Face): number =>
    faces.filter((face) => Math.min(...reach(face, divider)) > IN_PLANE).length;
  const divider = faces.find((face) => !cuts(face)) ?? faces.toSorted((a, b) => cuts(a) - cuts(b))[0];
  if (!divider) return [];
  const others = faces.filter((face) => face !== divider);
  const behind = others.filter((face) => reach(face, divider)[0] > reach(face, divider)[1]);
  return [...backToFront(behind), divider, ...backToFront(others.filter((face) => !behind.includes(face)))];
}

/** In the order of painting, about the middle of the solid. */
export function facesSeen({ net, angles }: Solid, hinge: number, turn: Turn): SeenFace[] {
  const faces = folded(
    net,
    angles.map((angle) => angle * hinge),
  );
  const middle = meanOf(faces.flatMap((face) => face.corners));
  const placed = faces.map(({ corners, normal }, index) => ({
    index,
    corners: corners.map((p) => turned(turn, minus(p, middle))),
    normal: turned(turn, normal),
  }));
  const ordered = hinge === 1 ? placed.sort((a, b) => b.normal[2] - a.normal[2]) : backToFront(placed);
  return ordered.map((face) => ({
    index: face.index,
    polygon: face.corners.map(([x, y]) => point(x, y)),
    fromInside: face.normal[2] > 0,
    light: inner(towardsViewer(face), LIGHT) - LIGHT[2],
  }));
}

/** Of a closed solid: the edges between two far faces, each once. */
export function hiddenEdges(faces: readonly SeenFace[]): Segment[] {
  const far = faces.filter((face) => face.fromInside).flatMap((face) => edgesOf(face.polygon));
  return far.filter(([a, b], index) =>
    far.slice(index + 1).some(([c, d]) => distance(a, d) + distance(b, c) < 2 * IN_PLANE),
  );
}

/** Andrew's monotone chain. */
export function convexHull(points: readonly Point[]): Point[] {
  function half(sorted: readonly Point[]): Point[] {
    const chain: Point[] = [];
    for (const p of sorted) {
      const bends = (a: Point, b: Point): boolean => cross(subtract(b, a), subtract(p, b)) > 1e-4;
      while (chain.length > 1 && !bends(chain.at(-2) as Point, chain.at(-1) as Point)) chain.pop();
      chain.push(p);
    }
    return chain.slice(0, -1);
  }
  const sorted = points
    .map(({ x, y }) => point(round(x, 4), round(y, 4)))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  return [...half(sorted), ...half(sorted.toReversed())];
}
