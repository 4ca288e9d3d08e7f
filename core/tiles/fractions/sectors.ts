// The geometry of a fraction circle. Parts beyond one whole continue in further circles to the right.
import { clamp } from '../../base/numbers.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import {
  add,
  direction,
  distance,
  normalAngle,
  ORIGIN,
  type Point,
  point,
  polar,
  signedAngle,
  tidy,
} from '../../geometry/point.ts';
import { arcPoints, circlePoints, type Polygon } from '../../geometry/polygon.ts';
import type { Parts, PartsTile, PlacedParts } from './parts.ts';

export const TOP_DEGREES = -90;
/** More wholes than this are drawn as one circle that shows the total. */
export const MAX_WHOLES = 12;
const CIRCLE_GAP_PX = 10;
/** Sectors that overlap by less than this count as only touching. */
const OVERLAP_TOLERANCE_DEGREES = 0.01;

export const radiusOf = ({ size }: PartsTile): number => (size * 25) / 2;
export const isSummary = ({ count, denominator }: Parts): boolean => count > MAX_WHOLES * denominator;
export const wholesOf = (parts: Parts): number =>
  isSummary(parts) ? 1 : Math.ceil(parts.count / parts.denominator);
export const centreOfWhole = (tile: PartsTile, index: number): Point =>
  point(index * (2 * radiusOf(tile) + CIRCLE_GAP_PX), 0);

/** Returns the angle in degrees at which a number of parts of one circle ends. */
export const angleAfter = (parts: number, { denominator }: Parts): number =>
  TOP_DEGREES + 360 * Math.min(1, parts / denominator);

/** Returns the parts that lie in the circle with this index. */
export function partsIn({ denominator, count, active }: Parts, index: number): Parts {
  const share = (parts: number): number => clamp(parts - index * denominator, 0, denominator);
  return { denominator, count: share(count), active: share(active) };
}

export function outlineOf(tile: PartsTile, parts: Parts): Polygon {
  const radius = radiusOf(tile);
  if (parts.count < parts.denominator)
    return [ORIGIN, ...arcPoints(radius, TOP_DEGREES, angleAfter(parts.count, parts))];
  const last = wholesOf(parts) - 1;
  if (!last) return circlePoints(radius);
  const centre = centreOfWhole(tile, last);
  const end = Math.min(90, angleAfter(partsIn(parts, last).count, parts));
  // Less than half of the last circle leaves a notch, which the outline follows back to the circle before.
  const notch = end < 90 ? [centre, ...arcPoints(radius, 0, 90, centreOfWhole(tile, last - 1))] : [];
  return [...arcPoints(radius, 90, 270), ...arcPoints(radius, TOP_DEGREES, end, centre), ...notch];
}

/**
 * Returns the point at which a number of parts ends. `reach` is its distance from the centre, as a share of
 * the radius.
 */
export function pointAfter(tile: PartsTile, parts: Parts, number: number, reach: number): Point {
  const index = Math.max(0, Math.ceil(number / parts.denominator) - 1);
  const angle = angleAfter(number - index * parts.denominator, parts);
  return add(centreOfWhole(tile, index), polar(angle, radiusOf(tile) * reach));
}

/** Returns the index of the circle that a pointer is working on. */
function wholeAt(tile: PartsTile, parts: Parts, to: Point): number {
  const wholes = wholesOf(parts);
  // A new circle begins only when the pointer is well inside it, so that a wide sweep round the last one adds
  // none.
  return distance(to, centreOfWhole(tile, wholes)) < radiusOf(tile) * 0.7
    ? wholes
    : clamp(Math.round(to.x / centreOfWhole(tile, 1).x), 0, wholes - 1);
}

/**
 * Returns the number of parts at the end of a drag that began at `before` parts. Winding on past the top of a
 * circle goes into the next whole, and so does moving over to that whole's circle.
 */
export function partsAlong(tile: PartsTile, parts: Parts, path: readonly Point[], before: number): number {
  const { denominator } = parts;
  let index = Math.max(0, Math.ceil(before / denominator) - 1);
  let degrees = 360 * (before / denominator - index);
  for (const to of path) {
    const whole = wholeAt(tile, parts, to);
    const angle = normalAngle(direction(centreOfWhole(tile, whole), to) - TOP_DEGREES);
    degrees = whole === index ? degrees + signedAngle(angle - degrees) : angle;
    index = whole;
  }
  return Math.round((index + degrees / 360) * denominator);
}

interface Span {
  start: number;
  sweep: number;
}

function spanOf({ tile, state }: PlacedParts): Span {
  const sweep = (360 * state.count) / state.denominator;
  return { start: tile.isFlipped ? tile.rot - sweep : tile.rot, sweep };
}

const overlap = (a: Span, b: Span): boolean =>
  normalAngle(b.start - a.start + OVERLAP_TOLERANCE_DEGREES) < a.sweep ||
  normalAngle(a.start - b.start + OVERLAP_TOLERANCE_DEGREES) < b.sweep;

/** When a sector is dropped on others with the same centre, rotates it into the first gap in which it fits. */
export function turnIntoGap(self: PlacedParts, touching: readonly Placed[], edit: Edit): void {
  const taken = (touching.filter(({ name }) => name === self.name) as PlacedParts[])
    .filter(({ tile }) => tile.size === self.tile.size && distance(tile, self.tile) < 1)
    .map(spanOf)
    .filter(({ sweep }) => sweep < 360);
  const own = spanOf(self);
  const fits = (start: number): boolean => !taken.some((span) => overlap(span, { ...own, start }));
  if (fits(own.start)) return;
  const ahead = taken.map(({ start, sweep }) => normalAngle(start + sweep - own.start));
  const turn = ahead.sort((a, b) => a - b).find((by) => fits(own.start + by));
  if (turn !== undefined) edit.update(self.id, { rot: tidy(normalAngle(self.tile.rot + turn)) });
}
