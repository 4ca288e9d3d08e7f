import { compose, type Matrix, rotation, transform, translation } from './matrix.ts';
import {
  add,
  cross,
  direction,
  distance,
  dot,
  nearestOnSegment,
  type Point,
  signedAngle,
  subtract,
  times,
} from './point.ts';
import type { Segment } from './polygon.ts';

/** What can snap, or be snapped to. */
export interface Features {
  points: readonly Point[];
  edges: readonly Segment[];
  /** Points that snap only when none of `points` can, such as the joints between a bar's parts. */
  divisions?: readonly Point[];
}

export interface SnapRules {
  /** The distance within which features snap, in canvas px. */
  tolerance: number;
  /** Whether the moving shape may turn a little to lie flush. */
  mayTurn: boolean;
  /** How far it may turn, in degrees. The default is half a rotation step. */
  maxTurn?: number | undefined;
  nearestGridPoint?: ((p: Point) => Point | undefined) | undefined;
}

export interface Snap {
  /** The transform to apply after the move. */
  correction: Matrix;
  /** Where the shapes now meet. */
  at: Point;
  onto: 'vertex' | 'edge' | 'grid';
}

/**
 * A shape may turn by half a rotation step, so that a shape that is turned in steps can be laid along any
 * edge.
 */
const MAX_TURN_DEGREES = 7.5;
const EPSILON = 1e-4;
/** Snaps whose results are closer together than this are too close for the user to choose between by aim. */
const MAX_RIVAL_GAP_PX = 10;
const MAX_RIVALS = 16;
const END_REACH_FACTOR = 2;

function cheapest<T>(items: Iterable<T>, cost: (item: T) => number, limit: number): T | undefined {
  let best: T | undefined;
  let bestCost: number = limit;
  for (const item of items) {
    const itemCost = cost(item);
    // The first of several equal items wins, whatever the rounding errors.
    if (itemCost < bestCost - 1e-9 || (best === undefined && itemCost <= limit))
      [best, bestCost] = [item, itemCost];
  }
  return best;
}

function* pairs<A, B>(first: readonly A[], second: readonly B[]): Generator<[A, B]> {
  for (const a of first) for (const b of second) yield [a, b];
}

/** Returns the directions in which edges leave a point. An edge that passes through it leaves both ways. */
function spokes(edges: readonly Segment[], vertex: Point): number[] {
  return edges
    .filter(([a, b]) => distance(vertex, nearestOnSegment(vertex, a, b)) < EPSILON)
    .flatMap((ends) => ends.filter((end) => distance(end, vertex) >= EPSILON))
    .map((end) => direction(vertex, end));
}

/**
 * Returns the nearest pair of points within `tolerance`. Among pairs that nearly tie, the one that joins most
 * corners wins, and then the end of a row of tiles wins over a joint in it.
 */
function bestPair(
  moving: readonly Point[],
  fixed: readonly Point[],
  tolerance: number,
): [Point, Point] | undefined {
  const near: { from: Point; at: Point; shift: Point; gap: number }[] = [];
  for (const [from, at] of pairs(moving, fixed)) {
    const gap = distance(from, at);
    if (gap <= tolerance) near.push({ from, at, gap, shift: subtract(at, from) });
  }
  const nearest = cheapest(near, ({ gap }) => gap, tolerance);
  if (!nearest) return undefined;
  const rivals = near
    .filter(({ shift }) => distance(shift, nearest.shift) < MAX_RIVAL_GAP_PX)
    .sort((a, b) => (Math.abs(a.gap - b.gap) < EPSILON ? 0 : a.gap - b.gap))
    .slice(0, MAX_RIVALS);
  function cost({ shift }: (typeof near)[number]): number {
    const joined = near.filter((other) => distance(other.shift, shift) < EPSILON);
    const places = new Set(joined.map(({ at }) => `${Math.round(at.x * 8)} ${Math.round(at.y * 8)}`)).size;
    return (joined.length > places ? 0.5 : 0) - places;
  }
  // A lone point has no corners to join, and goes to the nearest.
  const { from, at } = (moving.length > 2 && cheapest(rivals, cost, 0)) || nearest;
  return [from, at];
}

function vertexSnap(moving: Features, fixed: Features, rules: SnapRules): Snap | undefined {
  const { tolerance, mayTurn, maxTurn = MAX_TURN_DEGREES } = rules;
  // Between two divided bars some pair of points is always near, so their ends need a longer reach to win.
  // Two divisions never snap, because that would suggest that 7/9 is 3/4.
  const areDivided = !!moving.divisions?.length && !!fixed.divisions?.length;
  const [from, at] =
    bestPair(moving.points, fixed.points, tolerance) ??
    (areDivided ? bestPair(moving.points, fixed.points, END_REACH_FACTOR * tolerance) : undefined) ??
    bestPair(moving.points, fixed.divisions ?? [], tolerance) ??
    bestPair(moving.divisions ?? [], fixed.points, tolerance) ??
    [];
  if (!from || !at) return undefined;
  const turns = mayTurn
    ? [...pairs(spokes(moving.edges, from), spokes(fixed.edges, at))].map(([a, b]) => signedAngle(b - a))
    : [];
  const turn = cheapest(turns, Math.abs, maxTurn) ?? 0;
  return { correction: compose(rotation(turn, at), translation(subtract(at, from))), at, onto: 'vertex' };
}

interface Contact {
  from: Point;
  at: Point;
  /** A unit vector along the fixed edge. */
  along: Point;
  turn: number;
}

/** Returns how a moving edge would lie on a fixed one, if they are side by side and nearly parallel. */
function contactOf([a, b]: Segment, [c, d]: Segment, mostTurn: number): Contact | undefined {
  const turn = signedAngle(2 * (direction(c, d) - direction(a, b))) / 2;
  const length = distance(c, d);
  if (Math.abs(turn) > mostTurn || !length) return undefined;
  const along = times(subtract(d, c), 1 / length);
  const ends = [a, b].map((p) => dot(subtract(p, c), along));
  const start = Math.max(0, Math.min(...ends));
  const end = Math.min(length, Math.max(...ends));
  if (end - start < 1) return undefined;
  const at = add(c, times(along, (start + end) / 2));
  return { from: nearestOnSegment(at, a, b), at, along, turn };
}

function contacts(moving: readonly Segment[], fixed: readonly Segment[], mostTurn: number): Contact[] {
  return [...pairs(moving, fixed)].flatMap(([a, b]) => contactOf(a, b, mostTurn) ?? []);
}

function edgeSnap(
  moving: Features,
  fixed: Features,
  { tolerance, mayTurn, maxTurn = MAX_TURN_DEGREES, nearestGridPoint }: SnapRules,
): Snap | undefined {
  const first = cheapest(
    contacts(moving.edges, fixed.edges, mayTurn ? maxTurn : EPSILON),
    ({ from, at }) => distance(from, at),
    tolerance,
  );
  if (!first) return undefined;
  const flush = compose(rotation(first.turn, first.at), translation(subtract(first.at, first.from)));

  // The shape can still slide along that edge: into a corner if one is near, or else onto the grid.
  const edges = moving.edges.map(([a, b]): Segment => [transform(flush, a), transform(flush, b)]);
  const toCorners = contacts(edges, fixed.edges, EPSILON)
    .filter(({ along }) => Math.abs(cross(first.along, along)) > 0.01)
    .map(({ from, at, along }) => cross(subtract(at, from), along) / cross(first.along, along));
  const toGrid = moving.points.flatMap((own) => {
    const p = transform(flush, own);
    const target = nearestGridPoint?.(p);
    return target && Math.abs(cross(subtract(target, p), first.along)) < EPSILON
      ? [dot(subtract(target, p), first.along)]
      : [];
  });
  const slide = cheapest(toCorners, Math.abs, tolerance) ?? cheapest(toGrid, Math.abs, tolerance) ?? 0;
  return { correction: compose(translation(times(first.along, slide)), flush), at: first.at, onto: 'edge' };
}

function gridSnap({ points }: Features, { tolerance, nearestGridPoint }: SnapRules): Snap | undefined {
  const candidates = points.flatMap((from) => {
    const at = nearestGridPoint?.(from);
    return at ? [{ from, at }] : [];
  });
  const best = cheapest(candidates, ({ from, at }) => distance(from, at), tolerance);
  return best && { correction: translation(subtract(best.at, best.from)), at: best.at, onto: 'grid' };
}

/** Snaps vertex to vertex if possible, or else edge to edge, or else to the grid. */
export function snap(moving: Features, fixed: Features, rules: SnapRules): Snap | undefined {
  return vertexSnap(moving, fixed, rules) ?? edgeSnap(moving, fixed, rules) ?? gridSnap(moving, rules);
}
