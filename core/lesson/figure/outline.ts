// Turns a figure that is already in px into path data, and into the lines that labels must avoid.
import type { Box } from '../../geometry/box.ts';
import { pointAt } from '../../geometry/construction/along.ts';
import {
  type Angle,
  figurePath,
  isRound,
  isStraight,
  type Round,
  type Straight,
} from '../../geometry/construction/figure.ts';
import { polygonPath, polylinePath, xy } from '../../geometry/path.ts';
import { add, direction, distance, polar, subtract } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { arrowsOn, marksOn } from '../../tiles/constructions/marks.ts';
import type { Construct } from '../components/figures/types.ts';
import { drawnSidesOf, type LessonFigure, sweepOf } from './kinds.ts';

const ANGLE_RADIUS_PX = 26;
const NARROW_ANGLE_RADIUS_PX = 42;
const RIGHT_ANGLE_SIDE_PX = 16;
const ARROWHEAD_PX = 11;
const ARC_SAMPLES = 24;

export interface Outline {
  d: string;
  /** What a fill covers, which for an angle is more than its stroke. */
  area: string;
  /** Arrowheads and marks. */
  extras: string;
  /** The figure as it is drawn: an angle's arc, or the part of a line that is in view. */
  drawn: LessonFigure;
  trace: Polygon;
}

/** Returns the part of a line or a ray that lies in a box. */
function cropped(line: Straight, view: Box): Straight | undefined {
  const along = subtract(line.b, line.a);
  let first = line.type === 'line' ? -Infinity : 0;
  let last = Infinity;
  for (const [start, change, min, max] of [
    [line.a.x, along.x, view.minX, view.maxX],
    [line.a.y, along.y, view.minY, view.maxY],
  ] as const) {
    const ends = [(min - start) / change, (max - start) / change];
    if (!change && (start < min || start > max)) return undefined;
    if (!change) continue;
    first = Math.max(first, Math.min(...ends));
    last = Math.min(last, Math.max(...ends));
  }
  return first < last ? { type: 'segment', a: pointAt(line, first), b: pointAt(line, last) } : undefined;
}

const traceOf = (arc: Round): Polygon =>
  Array.from({ length: ARC_SAMPLES + 1 }, (_, i) => pointAt(arc, i / ARC_SAMPLES));

function angleOutline(angle: Angle, size: number | undefined, isSquare: boolean): Omit<Outline, 'extras'> {
  const { a, b, c } = angle;
  const from = direction(b, a);
  const sweep = sweepOf(angle);
  const room = Math.max(12, 0.45 * Math.min(distance(b, a), distance(b, c)));
  const usual = isSquare ? RIGHT_ANGLE_SIDE_PX : sweep < 35 ? NARROW_ANGLE_RADIUS_PX : ANGLE_RADIUS_PX;
  const radius = size ?? Math.min(usual, room);
  const arc: Round = { type: 'arc', centre: b, radius, from, sweep };
  if (!isSquare)
    return { d: figurePath(arc), area: `${figurePath(arc)}L${xy(b)}Z`, drawn: arc, trace: traceOf(arc) };
  const first = add(b, polar(from, radius));
  const second = polar(from + sweep, radius);
  const trace = [first, add(first, second), add(b, second)];
  const drawn = { ...arc, radius: radius * Math.SQRT2 };
  return { d: polylinePath(trace), area: polygonPath([b, ...trace]), drawn, trace };
}

function plainOutline(figure: Exclude<LessonFigure, Angle>): Omit<Outline, 'extras'> {
  const outline = (d: string, trace: Polygon): Omit<Outline, 'extras'> => ({
    d,
    area: d,
    drawn: figure,
    trace,
  });
  if (figure.type === 'point') return outline('', [figure]);
  if (figure.type === 'polygon') {
    const { points, isOpen } = figure;
    return isOpen
      ? outline(polylinePath(points), points)
      : outline(polygonPath(points), [...points, ...points.slice(0, 1)]);
  }
  if (!isRound(figure)) return outline(figurePath(figure), [figure.a, figure.b]);
  if (!figure.isSector) return outline(figurePath(figure), traceOf(figure));
  return outline(`${figurePath(figure)}L${xy(figure.centre)}Z`, [
    figure.centre,
    ...traceOf(figure),
    figure.centre,
  ]);
}

export interface Look extends Partial<Pick<Construct, 'arrows' | 'mark' | 'size'>> {
  isSquare?: boolean;
}

export function outlineOf(figure: LessonFigure, look: Look, view: Box): Outline | undefined {
  const shown = isStraight(figure) && figure.type !== 'segment' ? cropped(figure, view) : figure;
  if (!shown) return undefined;
  const outline =
    shown.type === 'angle' ? angleOutline(shown, look.size, !!look.isSquare) : plainOutline(shown);
  const { drawn } = outline;
  const all =
    drawn.type === 'polygon' ? drawnSidesOf(drawn) : isStraight(drawn) || isRound(drawn) ? [drawn] : [];
  // A piece of no length has no direction for a head or a mark.
  const pieces = all.filter((piece) => distance(pointAt(piece, 0), pointAt(piece, 0.5)) > 1);
  const { arrows, mark } = look;
  const head = (piece: Straight | Round | undefined, end: 'start' | 'end'): string =>
    piece && (arrows === end || arrows === 'both') ? arrowsOn(piece, end, ARROWHEAD_PX) : '';
  const marks = pieces.map((piece) => marksOn(piece, mark)).join('');
  return { ...outline, extras: marks + head(pieces[0], 'start') + head(pieces.at(-1), 'end') };
}
