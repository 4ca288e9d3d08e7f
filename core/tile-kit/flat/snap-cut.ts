// Moves a roughly drawn cut onto the vertices and right angles that the user was aiming for.

import { footParameter } from '../../geometry/construction/along.ts';
import { intersections } from '../../geometry/construction/intersect.ts';
import { add, between, direction, distance, type Point, polar, signedAngle } from '../../geometry/point.ts';
import { edgesOf, perimeter, type Segment } from '../../geometry/polygon.ts';
import type { PlacedFlat } from './flat-shape.ts';

/** How near a right angle or a parallel a cut must be to snap to it. */
const SNAP_DEGREES = 4;
/** How far a cut may turn so as to pass through two points. */
const MAX_TURN_DEGREES = 8;
/** An outline with more vertices than this is treated as a curve, of which only the long sides count. */
const MAX_POLYGON_VERTICES = 24;
const MIN_SIDE_PX = 15;

export interface Cut {
  line: Segment;
  /** The vertices, midpoints or centres that the cut has snapped to. */
  through: Point[];
  /** Where the cut meets a side at a right angle, and the directions in degrees of the angle's arms. */
  rightAngle?: { at: Point; arms: [number, number] } | undefined;
}

const footOn = ([a, b]: Segment, p: Point): Point => between(a, b, footParameter({ type: 'line', a, b }, p));
const gapTo = (line: Segment, p: Point): number => distance(p, footOn(line, p));
/** Returns the smallest turn that makes two directions parallel. */
const turnBetween = (from: number, to: number): number => signedAngle(2 * (to - from)) / 2;

function sidesOf({ outline, state }: PlacedFlat): Segment[] {
  const edges = edgesOf(outline);
  const isCurve = state.curved || outline.length > MAX_POLYGON_VERTICES;
  const shortest = isCurve ? perimeter(outline) / MAX_POLYGON_VERTICES : 1;
  return edges.filter(([a, b]) => distance(a, b) >= shortest);
}

function rightAngleOf([a, b]: Segment, sides: readonly Segment[]): Cut['rightAngle'] {
  const heading = direction(a, b);
  const meetings = sides
    .filter((side) => Math.abs(turnBetween(heading + 90, direction(...side))) < 1e-6)
    .flatMap(([c, d]) =>
      intersections({ type: 'line', a, b }, { type: 'segment', a: c, b: d }).map((at) => ({
        at,
        arms: [direction(at, between(a, b)), direction(at, distance(at, c) > distance(at, d) ? c : d)],
        room: Math.min(distance(at, c), distance(at, d)),
      })),
    );
  return meetings.sort((first, second) => second.room - first.room)[0] as Cut['rightAngle'];
}

/**
 * Returns the cut for a drawn line. It passes through a vertex within `tolerance` px, or else a midpoint or a
 * centre. With `mayTurn`, it also turns to meet a second one, or to be perpendicular or parallel to a side.
 */
export function snappedCut(
  shapes: readonly PlacedFlat[],
  drawn: Segment,
  tolerance: number,
  mayTurn = true,
): Cut {
  if (!tolerance || !distance(...drawn)) return { line: drawn, through: [] };
  const heading = direction(...drawn);
  const sides = shapes.flatMap(sidesOf);
  const near = (points: readonly Point[], reach: number): Point[] =>
    points.filter((p) => gapTo(drawn, p) <= reach).sort((a, b) => gapTo(drawn, a) - gapTo(drawn, b));
  const vertices = near(sides.flat(), tolerance);
  const centres = shapes.filter(({ state }) => state.curved).map(({ centre }) => centre);
  const midpoints = sides.map((side) => between(...side));
  const middles = near([...centres, ...midpoints], tolerance / 2);
  const [first] = [...vertices, ...middles];
  const anchor = first ?? between(...drawn);

  const towards = (points: readonly Point[]): { turn: number; other?: Point }[] =>
    points
      .filter((other) => first && distance(other, first) > MIN_SIDE_PX)
      .map((other) => ({ other, turn: turnBetween(heading, direction(anchor, other)) }))
      .filter(({ turn }) => Math.abs(turn) <= MAX_TURN_DEGREES);
  const squared = (offset: number): { turn: number; other?: Point }[] =>
    sides
      .map((side) => ({ turn: turnBetween(heading, direction(...side) + offset) }))
      .filter(({ turn }) => Math.abs(turn) <= SNAP_DEGREES);
  const ranks = mayTurn ? [[...towards(vertices), ...squared(90)], squared(0), towards(middles)] : [];
  const [best] = ranks.find((rank) => rank.length)?.sort((a, b) => Math.abs(a.turn) - Math.abs(b.turn)) ?? [];
  if (!first && !best) return { line: drawn, through: [] };

  const whole: Segment = [anchor, best?.other ?? add(anchor, polar(heading + (best?.turn ?? 0), 100))];
  const line: Segment = [footOn(whole, drawn[0]), footOn(whole, drawn[1])];
  const through = [...vertices, ...middles].filter((p) => gapTo(whole, p) < 1e-6);
  return { line, through, rightAngle: rightAngleOf(line, sides) };
}
