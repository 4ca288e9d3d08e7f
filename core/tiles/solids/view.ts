// A solid as the viewer sees it, in parallel projection.
import { cross, distance, type Point, point, round, subtract } from '../../geometry/point.ts';
import { edgesOf, type Polygon, type Segment } from '../../geometry/polygon.ts';
import { type Face, folded } from '../../geometry/solids/net.ts';
import {
  dot3,
  meanOf,
  minus,
  type Rotation,
  rotated,
  scaled3,
  type Vector,
} from '../../geometry/solids/space.ts';
import type { Solid } from '../../tile-kit/flat/net-field.ts';
import { lightOn } from './light.ts';

export interface ProjectedFace {
  /** The face's index in the net. */
  index: number;
  polygon: Polygon;
  /** Whether the viewer sees the face's inner side, as with the far faces of a closed solid. */
  fromInside: boolean;
  /** How much brighter the visible side is than a side that faces the viewer directly. */
  light: number;
}

type IndexedFace = Face & { index: number };

/** A point that is this near to a plane counts as lying in it. */
const PLANE_TOLERANCE_PX = 0.6;

const towardsViewer = ({ normal }: Face): Vector => scaled3(normal, normal[2] < 0 ? -1 : 1);

/** Returns how far the corners of `face` reach behind the plane of `divider`, and how far in front of it. */
function reach(face: Face, divider: Face): [behind: number, before: number] {
  const heights = face.corners.map((p) =>
    dot3(minus(p, divider.corners[0] as Vector), towardsViewer(divider)),
  );
  return [-Math.min(...heights), Math.max(...heights)];
}

/**
 * Sorts faces for painting, by binary space partitioning. A face whose plane cuts no other face hides
 * whatever is behind that plane, and nothing in front of it.
 */
function backToFront(faces: readonly IndexedFace[]): IndexedFace[] {
  const cuts = (divider: Face): number =>
    faces.filter((face) => Math.min(...reach(face, divider)) > PLANE_TOLERANCE_PX).length;
  const divider = faces.find((face) => !cuts(face)) ?? faces.toSorted((a, b) => cuts(a) - cuts(b))[0];
  if (!divider) return [];
  const others = faces.filter((face) => face !== divider);
  const behind = others.filter((face) => reach(face, divider)[0] > reach(face, divider)[1]);
  return [...backToFront(behind), divider, ...backToFront(others.filter((face) => !behind.includes(face)))];
}

/** Returns the projected faces in painting order, centred on the middle of the solid. */
export function projectFaces({ net, angles }: Solid, hinge: number, turn: Rotation): ProjectedFace[] {
  const faces = folded(
    net,
    angles.map((angle) => angle * hinge),
  );
  const middle = meanOf(faces.flatMap((face) => face.corners));
  const placed = faces.map(({ corners, normal }, index) => ({
    index,
    corners: corners.map((p) => rotated(turn, minus(p, middle))),
    normal: rotated(turn, normal),
  }));
  const ordered = hinge === 1 ? placed.sort((a, b) => b.normal[2] - a.normal[2]) : backToFront(placed);
  return ordered.map((face) => ({
    index: face.index,
    polygon: face.corners.map(([x, y]) => point(x, y)),
    fromInside: face.normal[2] > 0,
    light: lightOn(towardsViewer(face)),
  }));
}

/** Returns the hidden edges of a closed solid, which are those between two far faces. Each is listed once. */
export function hiddenEdges(faces: readonly ProjectedFace[]): Segment[] {
  const far = faces.filter((face) => face.fromInside).flatMap((face) => edgesOf(face.polygon));
  return far.filter(([a, b], index) =>
    far.slice(index + 1).some(([c, d]) => distance(a, d) + distance(b, c) < 2 * PLANE_TOLERANCE_PX),
  );
}

/** Returns the convex hull, by Andrew's monotone chain algorithm. */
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
