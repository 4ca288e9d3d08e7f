import { add, between, cross, direction, distance, type Point, polar, subtract } from '../point.ts';
import { distanceToPath, footParameter, sidesOf } from './along.ts';
import { EPSILON_PX, isRound, type Path, type Round, type Straight } from './figure.ts';
import { ConstructionError } from './parse.ts';

/** A gap smaller than this is a rounding error, and counts as touching. */
const TOUCH_TOLERANCE_PX = 1e-5;
const MAX_SIDE_PAIRS = 2500;

function ofLines(first: Straight, second: Straight): Point[] {
  const u = subtract(first.b, first.a);
  const v = subtract(second.b, second.a);
  const turn = cross(u, v);
  if (Math.abs(turn) <= 1e-10 * distance(first.a, first.b) * distance(second.a, second.b)) return [];
  return [between(first.a, first.b, cross(subtract(second.a, first.a), v) / turn)];
}

/**
 * Returns the ends of a chord with this midpoint. A tangent gives its one point twice, so that neither
 * intersection disappears there.
 */
function chord(middle: Point, degrees: number, radius: number, offset: number): Point[] {
  if (Math.abs(offset) > radius + TOUCH_TOLERANCE_PX) return [];
  const half = polar(degrees, Math.sqrt(Math.max(0, radius ** 2 - offset ** 2)));
  return [subtract(middle, half), add(middle, half)];
}

function ofLineAndCircle(line: Straight, { centre, radius }: Round): Point[] {
  const foot = between(line.a, line.b, footParameter(line, centre));
  return chord(foot, direction(line.a, line.b), radius, distance(foot, centre));
}

function ofCircles(first: Round, second: Round): Point[] {
  const apart = distance(first.centre, second.centre);
  if (apart < EPSILON_PX) return [];
  const offset = (apart ** 2 + first.radius ** 2 - second.radius ** 2) / (2 * apart);
  const middle = between(first.centre, second.centre, offset / apart);
  return chord(middle, direction(first.centre, second.centre) + 90, first.radius, offset);
}

function ofParts(first: Straight | Round, second: Straight | Round): Point[] {
  if (isRound(first)) return isRound(second) ? ofCircles(first, second) : ofLineAndCircle(second, first);
  return isRound(second) ? ofLineAndCircle(first, second) : ofLines(first, second);
}

const partsOf = (path: Path): (Straight | Round)[] => (path.type === 'polygon' ? sidesOf(path) : [path]);

/**
 * Returns the intersections in an order that is stable under dragging: along a line, or round a polygon. For
 * two circles, the first is on the left as seen from the first centre towards the second.
 */
export function intersections(first: Path, second: Path): Point[] {
  const ours = partsOf(first);
  const theirs = partsOf(second);
  if (ours.length * theirs.length > MAX_SIDE_PAIRS)
    throw new ConstructionError('The polygons have more than the limit of 2,500 pairs of sides.');
  const found = ours.flatMap((a) =>
    theirs.flatMap((b) =>
      ofParts(a, b).filter((p) => distanceToPath(a, p) + distanceToPath(b, p) < 4 * TOUCH_TOLERANCE_PX),
    ),
  );
  if (ours.length * theirs.length === 1) return found;
  // A path through a corner meets both of its sides there.
  return found.filter((p, index) => found.findIndex((q) => distance(p, q) < TOUCH_TOLERANCE_PX) === index);
}
