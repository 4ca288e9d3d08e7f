// Finds how a net closes into a convex solid: first which edges are glued to which, then how far each crease
// bends.
import { clamp } from '../../base/numbers.ts';
import { distance, radians } from '../point.ts';
import { solveLeastSquares } from '../solve.ts';
import { CORNER_TOLERANCE_PX, type Face, folded, type Net, type Side } from './net.ts';
import { dot3, minus, type Vector } from './space.ts';

const MAX_SEARCH_STEPS = 50_000;
const MAX_GLUINGS = 12;
/**
 * A crease that bends less than this is flat, and one that is within this of a half turn is folded back on
 * itself.
 */
const MIN_BEND_RADIANS = 0.02;

/** A vertex of the solid, as the sides that end there. */
type Vertex = readonly Side[];

const degreesAt = (vertex: Vertex): number => vertex.reduce((sum, side) => sum + side.degrees, 0);
const isConvex = (vertex: Vertex): boolean => degreesAt(vertex) < 359.9;
const isComplete = (vertex: Vertex): boolean =>
  vertex.length > 2 && isConvex(vertex) && vertex.every((side) => 2 * side.degrees < degreesAt(vertex) - 0.1);

/**
 * Walks clockwise round the net, and returns each free side together with the other sides that end at the
 * same point.
 */
function rimOf({ sides }: Net): Vertex[] {
  const after = ({ face, index }: Side): Side => sides[face]?.[index + 1] ?? (sides[face]?.[0] as Side);
  const first = sides.flat().find((side) => !side.twin);
  const rim: Vertex[] = [];
  for (let side = first; side && (side !== first || !rim.length); ) {
    const vertex = [side];
    for (side = after(side); side.twin; side = after(side.twin)) vertex.push(side.twin);
    rim.push(vertex);
  }
  return rim;
}

/**
 * Glued edges nest like brackets round the rim, so each edge is either left open or glued to the last open
 * one.
 */
function gluingsOf(net: Net): Vertex[][] {
  const rim = rimOf(net);
  const found: Vertex[][] = [];
  let steps = 0;
  function zip(at: number, waiting: readonly [Side, Vertex][], open: Vertex, done: Vertex[]): void {
    if (steps++ > MAX_SEARCH_STEPS || found.length >= MAX_GLUINGS) return;
    if (waiting.length > rim.length - at || !isConvex(open)) return;
    const next = rim[at];
    if (!next) {
      if (isComplete(open)) found.push([...done, open]);
      return;
    }
    const side = next[0] as Side;
    const [other, before = []] = waiting.at(-1) ?? [];
    if (
      other &&
      Math.abs(distance(...side.ends) - distance(...other.ends)) < CORNER_TOLERANCE_PX &&
      isComplete(open)
    )
      zip(at + 1, waiting.slice(0, -1), [...before, ...next], [...done, open]);
    zip(at + 1, [...waiting, [side, open]], next, done);
  }
  zip(0, [], [], []);
  return found;
}

/**
 * Estimates a crease's angle. The result is exact where three faces meet, by the spherical law of cosines,
 * and where all faces are alike.
 */
function bendAt(vertex: Vertex, side: Side): number {
  const index = vertex.indexOf(side);
  const [own = 0, next = 0, previous = 0] = [0, 1, -1].map((by) =>
    radians(vertex.at((index + by) % vertex.length)?.degrees ?? 0),
  );
  const { cos, sin, acos, PI } = Math;
  if (vertex.length === 3)
    return PI - acos(clamp((cos(next) - cos(own) * cos(previous)) / (sin(own) * sin(previous)), -1, 1));
  return 2 * acos(Math.min(1, cos(PI / vertex.length) / cos(radians(degreesAt(vertex)) / vertex.length / 2)));
}

function guessFor(hinge: Side, vertices: readonly Vertex[]): number {
  const ends = [hinge, hinge.twin as Side].map((side) => ({
    side,
    vertex: vertices.find((v) => v.includes(side)) ?? [],
  }));
  const exact = ends.find(({ vertex }) => vertex.length === 3);
  return (exact ? [exact, exact] : ends).reduce((sum, { side, vertex }) => sum + bendAt(vertex, side) / 2, 0);
}

function gapsIn(faces: readonly Face[], vertices: readonly Vertex[]): number[] {
  const endOf = ({ face, index }: Side): Vector =>
    faces[face]?.corners[index + 1] ?? (faces[face]?.corners[0] as Vector);
  // Sides with a twin end where the side before them does, whatever the angles.
  return vertices.flatMap((vertex) => {
    const [first, ...others] = vertex.filter((side) => !side.twin).map(endOf);
    return others.flatMap((other) => minus(other, first as Vector));
  });
}

function isConvexSolid(faces: readonly Face[]): boolean {
  const points = faces.flatMap((face) => face.corners);
  return faces.every(({ corners, normal }) =>
    points.every((p) => dot3(minus(p, corners[0] as Vector), normal) > -2 * CORNER_TOLERANCE_PX),
  );
}

/** Returns each hinge's angle in radians, or `undefined` if the net does not close into a convex solid. */
export function closingAngles(net: Net): readonly number[] | undefined {
  for (const vertices of gluingsOf(net)) {
    const guess = net.hinges.map((hinge) => guessFor(hinge, vertices));
    const { unknowns, error } = solveLeastSquares((angles) => gapsIn(folded(net, angles), vertices), guess);
    const bent = unknowns.every((angle) => angle > MIN_BEND_RADIANS && angle < Math.PI - MIN_BEND_RADIANS);
    if (error < CORNER_TOLERANCE_PX && bent && isConvexSolid(folded(net, unknowns))) return unknowns;
  }
  return undefined;
}
