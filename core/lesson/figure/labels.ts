// Places labels beside their parts, clear of lines, points and each other.
import {
  type Box,
  box,
  boxAround,
  centreOf,
  encloses,
  grown,
  heightOf,
  overlaps,
  widthOf,
} from '../../geometry/box.ts';
import { pointAt } from '../../geometry/construction/along.ts';
import { isRound, type Round } from '../../geometry/construction/figure.ts';
import { innerPoint } from '../../geometry/corners.ts';
import { add, direction, distance, type Point, polar } from '../../geometry/point.ts';
import { edgesOf, type Segment, touchesBox } from '../../geometry/polygon.ts';
import { textWidth } from '../../text/measure.ts';
import type { Outline } from './outline.ts';
import { clampedTo } from './view.ts';

const LINE_GAP_PX = 5;
const MARKED_LINE_GAP_PX = 9;
const POINT_GAP_PX = 12;
const NARROW_ANGLE_DEGREES = 60;
const POINT_ROOM_PX = 7;
/** Past this many lines, labels no longer avoid the later ones. */
const MAX_OBSTACLES = 600;
/** A label may stick out of its figure by this much. */
const OVERHANG_PX = 6;

export interface Labelled {
  outline: Outline;
  text: string | undefined;
  isAngle: boolean;
  isFilled: boolean;
  /** A part that is not always shown is not in the way of other labels. */
  isObstacle: boolean;
}

/** A place for a label: beside `at` in the direction `away`, or else centred on it. */
interface Spot {
  at: Point;
  away?: number;
  gap?: number;
}

const rimSpot = (arc: Round, t: number, gap = LINE_GAP_PX): Spot => ({
  at: pointAt(arc, t),
  away: arc.from + arc.sweep * t,
  gap,
});

/** Returns the places that suit a label, best first. Those that face away from the figure's middle are better. */
function spotsFor({ outline: { drawn, extras }, isAngle, isFilled }: Labelled, middle: Point): Spot[] {
  if (drawn.type === 'angle') return [];
  if (drawn.type === 'point') {
    const outwards = distance(middle, drawn) > 1 ? 45 * Math.round(direction(middle, drawn) / 45) : -45;
    return [0, 45, -45, 90, -90, 135, -135, 180].map((turn) => ({
      at: drawn,
      away: outwards + turn,
      gap: POINT_GAP_PX,
    }));
  }
  if (drawn.type === 'polygon' && !drawn.isOpen) return [{ at: innerPoint(drawn.points) }];
  if (isRound(drawn)) {
    const inside = (share: number): Spot => ({
      at: pointAt({ ...drawn, radius: drawn.radius * share }, 0.5),
    });
    // A narrow angle has room for its label only further out.
    if (isAngle)
      return (drawn.sweep < NARROW_ANGLE_DEGREES ? [3, 10, 20, 32] : [3]).map((gap) =>
        rimSpot(drawn, 0.5, gap),
      );
    if (drawn.isSector) return [0.6, 0.7, 0.5].map(inside);
    if (drawn.type === 'circle' && isFilled) return [0, 0.5].map(inside);
    if (drawn.type === 'circle') return [7, 5, 1, 3].map((eighths) => rimSpot(drawn, eighths / 8));
    return [0.5, 0.35, 0.65].map((t) => rimSpot(drawn, t));
  }
  const sides: Segment[] = drawn.type === 'polygon' ? edgesOf(drawn.points, false) : [[drawn.a, drawn.b]];
  const [a, b] = sides[Math.floor(sides.length / 2)] as Segment;
  const along = (t: number): Point => pointAt({ type: 'segment', a, b }, t);
  const normal = direction(a, b) + 90;
  const reach = (away: number): number =>
    distance(middle, add(along(0.5), polar(away))) - polar(away).y / 100;
  const normals = [normal, normal + 180].sort((first, second) => reach(second) - reach(first));
  return [0.5, 0.4, 0.6, 0.28, 0.72, 0.15, 0.85].flatMap((t) =>
    normals.map((away) => ({ at: along(t), away, gap: extras ? MARKED_LINE_GAP_PX : LINE_GAP_PX })),
  );
}

function boxAt({ at, away, gap = LINE_GAP_PX }: Spot, width: number, height: number, isOnLine: boolean): Box {
  const { x, y } = polar(away ?? 0);
  // Beside a line, the nearest corner must clear it. Beside a point or an angle, the nearest side is enough.
  const reach = isOnLine
    ? (Math.abs(x) * width + Math.abs(y) * height) / 2
    : Math.min(width / 2 / Math.abs(x), height / 2 / Math.abs(y));
  const centre = away === undefined ? at : add(at, polar(away, gap + reach));
  return box(centre.x - width / 2, centre.y - height / 2, width, height);
}

/** Returns the centre of each part's label. */
export function placeLabels(
  parts: Labelled[],
  view: Box,
  fontSize: number,
  axes: Box[],
): (Point | undefined)[] {
  const obstacles = parts.filter(({ isObstacle }) => isObstacle).map(({ outline }) => outline);
  const lines = obstacles
    .flatMap(({ trace }) => edgesOf(trace, false))
    .slice(0, MAX_OBSTACLES)
    .map((ends) => ({ ends, bounds: boxAround(ends) }));
  const taken = obstacles.flatMap(({ drawn }) =>
    drawn.type === 'point' ? grown(boxAround([drawn]), POINT_ROOM_PX) : [],
  );
  const corners = obstacles.flatMap(({ trace }) => trace).map((p) => clampedTo(view, p));
  const middle = centreOf(corners.length ? boxAround(corners) : view);
  const room = grown(view, OVERHANG_PX);
  const cost = (candidate: Box): number =>
    lines.filter(({ ends, bounds }) => overlaps(bounds, candidate) && touchesBox(ends, candidate, false))
      .length +
    axes.filter((band) => overlaps(band, candidate)).length +
    3 * taken.filter((other) => overlaps(other, candidate)).length +
    (encloses(room, candidate) ? 0 : 2.5);

  const placed = new Map<string, Point | undefined>();

  function place(part: Labelled): Point | undefined {
    if (!part.text) return undefined;
    const width = textWidth(part.text, { size: fontSize, bold: true }) + 2;
    const isOnLine = !part.isAngle && part.outline.drawn.type !== 'point';
    const places = spotsFor(part, middle).map((spot) => boxAt(spot, width, fontSize * 0.85, isOnLine));
    const costs = places.map(cost);
    const best = places[costs.indexOf(Math.min(...costs))];
    if (!best || !overlaps(grown(room, width), best)) return undefined;
    taken.push(best);
    const [dx, dy] = [widthOf(best) / 2, heightOf(best) / 2];
    return clampedTo(
      { minX: room.minX + dx, maxX: room.maxX - dx, minY: room.minY + dy, maxY: room.maxY - dy },
      centreOf(best),
    );
  }

  // Parts that lie on each other with the same label share its place.
  return parts.map((part) => {
    const { minX, minY, maxX, maxY } = boxAround(part.outline.trace);
    const key = [part.text, part.isAngle, ...[minX, minY, maxX, maxY].map(Math.round)].join();
    if (!placed.has(key)) placed.set(key, place(part));
    return placed.get(key);
  });
}
