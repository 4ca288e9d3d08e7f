// Where a point goes when it is dragged, or moved with a key.
import { clamp } from '../../base/numbers.ts';
import { nearestOn, parameterOf, pointAt } from '../../geometry/construction/along.ts';
import { isPath, isRound, isStraight, type Path } from '../../geometry/construction/figure.ts';
import { inverse, transform } from '../../geometry/matrix.ts';
import {
  add,
  distance,
  dot,
  ORIGIN,
  type Point,
  point,
  round,
  subtract,
  tidy,
  times,
} from '../../geometry/point.ts';
import { perimeter } from '../../geometry/polygon.ts';
import type { Frame } from '../components/figures/types.ts';
import { drawnSidesOf, type LessonFigure } from './kinds.ts';
import { clampedTo, extentOf, viewOf } from './view.ts';

const KEY_STEP_PX = 5;
const KEY_STEP_DEGREES = 3;

export type Track = Path & LessonFigure;

export const trackOf = (figure: LessonFigure | undefined): Track | undefined =>
  figure && isPath(figure) ? figure : undefined;

export function onTrack(track: Track | undefined, p: Point): Point {
  if (!track) return p;
  if (track.type !== 'polygon') return nearestOn(track, p);
  const feet = drawnSidesOf(track).map((side) => nearestOn(side, p));
  return feet.reduce((best, foot) => (distance(foot, p) < distance(best, p) ? foot : best));
}

/** Reads a saved position. */
export function positionIn(saved: unknown, frame: Frame): Point | undefined {
  if (!Array.isArray(saved) || saved.length !== 2 || !saved.every(Number.isFinite)) return undefined;
  return clampedTo(extentOf(frame), point(saved[0], saved[1]));
}

/** Returns the place for a point that is wanted at `p`: on the grid or at about a px, and inside the plot. */
export function settled(p: Point, frame: Frame, track?: Track): Point {
  const extent = extentOf(frame);
  const [across, , , down] = viewOf(frame);
  const { snap } = frame;
  const onAxis = (value: number, min: number, max: number, pxPerUnit: number): number => {
    if (!snap) return round(clamp(value, min, max), Math.ceil(Math.log10(Math.abs(pxPerUnit))));
    return tidy(
      snap * clamp(Math.round(value / snap), Math.ceil(tidy(min / snap)), Math.floor(tidy(max / snap))),
    );
  };
  if (track && !snap) return clampedTo(extent, onTrack(track, p));
  return point(onAxis(p.x, extent.minX, extent.maxX, across), onAxis(p.y, extent.minY, extent.maxY, down));
}

/**
 * Returns where an arrow key takes a point. `arrow` points on the screen, and its length is the number of steps.
 * On a circle or a polygon, right and down go one way round, and left and up the other.
 */
export function nudged(p: Point, arrow: Point, frame: Frame, track?: Track): Point {
  const view = viewOf(frame);
  const back = inverse(view);
  const steps = arrow.x + arrow.y;
  const shift = subtract(transform(back, times(arrow, KEY_STEP_PX)), transform(back, ORIGIN));
  const stride = frame.snap ? frame.snap * Math.abs(steps) : distance(ORIGIN, shift);
  const heading = times(shift, 1 / distance(ORIGIN, shift));
  if (!track) return settled(add(p, times(heading, stride)), frame);
  const t = parameterOf(track, p);
  if (isStraight(track)) {
    const along = subtract(track.b, track.a);
    const sense = Math.sign(tidy(dot(along, heading))) || Math.sign(steps);
    return settled(pointAt(track, t + (sense * stride) / (distance(track.a, track.b) || 1)), frame, track);
  }
  if (!isRound(track))
    return settled(
      pointAt(track, t + (Math.sign(steps) * stride) / (perimeter(track.points) || 1)),
      frame,
      track,
    );
  const degrees = frame.snap
    ? (Math.sign(steps) * stride * 180) / Math.PI / track.radius
    : steps * KEY_STEP_DEGREES;
  const next = t + (degrees * Math.sign(view[3])) / (track.sweep || 1);
  return settled(pointAt(track, track.type === 'arc' ? clamp(next, 0, 1) : next), frame, track);
}
