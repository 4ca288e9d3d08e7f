// A net is a set of flat faces that are joined along whole edges.
import { cornersIn } from '../corners.ts';
import { distance } from '../point.ts';
import { edgesOf, type Polygon, type Segment, signedArea } from '../polygon.ts';
import {
  composeRotations,
  minus,
  NO_ROTATION,
  plus,
  type Rotation,
  rotated,
  rotationAbout,
  type Vector,
} from './space.ts';

export const MAX_FACES = 40;
export const MAX_EDGES = 200;
/** How far apart two corners may be and still meet. */
export const CORNER_TOLERANCE_PX = 0.5;

/** An edge of one face, clockwise. Its index is that of the corner it starts from. */
export interface Side {
  face: number;
  index: number;
  ends: Segment;
  /** The face's angle at the side's end. */
  degrees: number;
  /** The neighbour's side along the same crease. */
  twin?: Side | undefined;
}

export interface Net {
  /** The faces, each with its vertices clockwise. */
  faces: readonly Polygon[];
  sides: readonly (readonly Side[])[];
  /**
   * For each face but the first, its side along the crease to its parent. Parents come before their children.
   */
  hinges: readonly Side[];
}

export type NetFault = 'too-large' | 'apart' | 'ring' | 'open';

export function netOf(polygons: readonly Polygon[]): Net | NetFault {
  if (polygons.length > MAX_FACES || polygons.flat().length > MAX_EDGES) return 'too-large';
  const faces = polygons.map((polygon) => (signedArea(polygon) > 0 ? polygon : polygon.toReversed()));
  const sides = faces.map((polygon, face) => {
    const corners = cornersIn(polygon);
    return edgesOf(polygon).map(
      (ends, index): Side => ({
        face,
        index,
        ends,
        degrees: corners[(index + 1) % corners.length]?.degrees ?? 0,
      }),
    );
  });
  const all = sides.flat();
  for (const side of all) {
    const [a, b] = side.ends;
    side.twin = all.find(
      ({ face, ends }) =>
        face !== side.face &&
        distance(ends[0], b) < CORNER_TOLERANCE_PX &&
        distance(ends[1], a) < CORNER_TOLERANCE_PX,
    );
  }
  // Two faces on top of each other both claim their neighbour's side.
  if (all.some((side) => side.twin && side.twin.twin !== side)) return 'open';

  const reached: Set<number> = new Set([0]);
  const hinges: Side[] = [];
  for (const face of reached) {
    for (const { twin } of sides[face] ?? []) {
      if (!twin || reached.has(twin.face)) continue;
      reached.add(twin.face);
      hinges.push(twin);
    }
  }
  if (reached.size < faces.length) return 'apart';
  return all.filter((side) => side.twin).length > 2 * hinges.length ? 'ring' : { faces, sides, hinges };
}

export interface Face {
  corners: Vector[];
  /** The unit normal, which points into the solid. */
  normal: Vector;
}

/**
 * Returns the faces, each folded towards the viewer by its hinge's angle in radians. The first stays where it
 * is.
 */
export function folded({ faces, hinges }: Net, angles: readonly number[]): Face[] {
  const poses = faces.map((): [Rotation, Vector] => [NO_ROTATION, [0, 0, 0]]);
  for (const [
    i,
    {
      face,
      ends: [a, b],
      twin,
    },
  ] of hinges.entries()) {
    const [parentTurn, parentShift] = poses[twin?.face ?? 0] as [Rotation, Vector];
    const turn = composeRotations(rotationAbout([b.x - a.x, b.y - a.y, 0], angles[i] ?? 0), parentTurn);
    const pin: Vector = [a.x, a.y, 0];
    poses[face] = [turn, minus(plus(rotated(parentTurn, pin), parentShift), rotated(turn, pin))];
  }
  return poses.map(([turn, shift], face) => ({
    corners: (faces[face] ?? []).map(({ x, y }) => plus(rotated(turn, [x, y, 0]), shift)),
    normal: turn[2],
  }));
}
