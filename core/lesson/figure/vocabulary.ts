// The pad's construction language, with the words that published lessons add to it.
import { pointAt, sidesOf } from '../../geometry/construction/along.ts';
import { Arguments } from '../../geometry/construction/arguments.ts';
import {
  type Angle,
  type Closed,
  type Figure,
  isFigure,
  isPath,
  isRound,
  isStraight,
  pointFigure,
  type Result,
  type Round,
  type Straight,
  straight,
} from '../../geometry/construction/figure.ts';
import { intersections } from '../../geometry/construction/intersect.ts';
import { LANGUAGE, mapped } from '../../geometry/construction/language.ts';
import { lengthOf } from '../../geometry/construction/measure.ts';
import { scaling, translation } from '../../geometry/matrix.ts';
import {
  add,
  between,
  direction,
  distance,
  ORIGIN,
  type Point,
  point,
  polar,
  radians,
  subtract,
  times,
} from '../../geometry/point.ts';
import type { Words } from '../expressions/evaluate.ts';
import { drawnSidesOf, isRight, type LessonFigure, reversed, sweepOf } from './kinds.ts';
import { overlapOf } from './overlap.ts';
import { stretched } from './stretch.ts';

type Word = (args: Arguments) => Result | LessonFigure | boolean;

const MAX_SIDES = 360;

/** Applies one of the pad's own words. */
const pad = (name: string, args: readonly Result[]): Result => LANGUAGE[name]?.(new Arguments(name, args));

const degrees = (value: number): number => (value * 180) / Math.PI;
const subject = (args: Arguments): LessonFigure => args.figure(0, isFigure, 'a figure');
const line = (args: Arguments): Straight => args.figure(0, isStraight, 'a segment, ray or line');
const round = (args: Arguments): Round => args.figure(0, isRound, 'a circle or an arc');
const angle = (args: Arguments): Angle => args.figure(0, (f) => f.type === 'angle', 'an angle');
const polygon = (args: Arguments): Closed => args.figure(0, (f) => f.type === 'polygon', 'a polygon');
const optional = (args: Arguments, index: number, usual: number): number =>
  index < args.all.length ? args.number(index) : usual;

function unit(vector: Point): Figure | undefined {
  const size = distance(ORIGIN, vector);
  return size ? pointFigure(times(vector, 1 / size)) : undefined;
}

/** A point is its own vector, and a line's runs from its first point to its second. */
function vectorOf(args: Arguments): Point {
  const figure = subject(args);
  return isStraight(figure) ? subtract(figure.b, figure.a) : args.point(0);
}

function degreesOf(args: Arguments): number {
  const figure = subject(args);
  return isRound(figure) ? Math.abs(figure.sweep) : sweepOf(angle(args));
}

/** Returns the same arc if it is of the wanted size, and otherwise the rest of its circle. */
function arcOfSize(args: Arguments, isMajor: boolean): Round {
  const arc = round(args);
  if (Math.abs(arc.sweep) > 180 === isMajor) return arc;
  return { ...arc, from: arc.from + arc.sweep, sweep: 360 * Math.sign(arc.sweep || 1) - arc.sweep };
}

function length(args: Arguments): number | undefined {
  const [list] = args.all;
  if (Array.isArray(list)) return list.length;
  const figure = subject(args);
  if (figure.type === 'point') return distance(ORIGIN, figure);
  if (isStraight(figure)) return distance(figure.a, figure.b);
  if (figure.type !== 'polygon') return lengthOf(figure);
  return drawnSidesOf(figure).reduce((sum, { a, b }) => sum + distance(a, b), 0);
}

function perimeter(args: Arguments): number | undefined {
  const figure = subject(args);
  const around = length(args);
  return around !== undefined && figure.isSector && isRound(figure) ? around + 2 * figure.radius : around;
}

/** Returns a segment from each corner of a triangle to a point on the opposite side. */
function cevians(args: Arguments, foot: (side: Straight, corner: Figure) => Result): Straight[] {
  const triangle = polygon(args);
  if (triangle.points.length !== 3) args.reject(0, 'a triangle');
  return sidesOf(triangle).map((_, i, sides) => {
    const corner = pointFigure(triangle.points[i] as Point);
    return { type: 'segment', a: corner, b: foot(sides[(i + 1) % 3] as Straight, corner) as Point };
  });
}

const corner = (args: Arguments, name: 'a' | 'b' | 'c', index: number): Figure | undefined => {
  const figure = subject(args);
  const found = figure.type === 'polygon' ? figure.points[index] : angle(args)[name];
  return found && pointFigure(found);
};

const end = (args: Arguments, t: number): Figure =>
  pointFigure(pointAt(args.figure(0, isPath, 'a line or an arc'), t));

const WORDS: Record<string, Word> = {
  ...LANGUAGE,
  sector: (args) => ({ ...(pad('arc', args.all) as Round), isSector: true }),
  polyline: (args) => ({ type: 'polygon', points: args.points(2), isOpen: true }),
  ellipse(args) {
    const unitCircle = pad('circle', [pointFigure(ORIGIN), 1]) as Round;
    const { x, y } = args.point(0);
    return stretched(unitCircle, [args.number(1), 0, 0, args.number(2), x, y]);
  },
  rectangle: (args) =>
    pad('rectangle', args.all.length === 2 && args.isNumber(1) ? [...args.all, args.all[1]] : args.all),
  'Polygon.regular'(args) {
    const count = args.number(0);
    if (!Number.isInteger(count) || count < 3 || count > MAX_SIDES) return undefined;
    const at = (i: number): Point => polar(90 + (360 * (i + 0.5)) / count, optional(args, 1, 1));
    return { type: 'polygon', points: Array.from({ length: count }, (_, i) => at(i)) };
  },
  'Point.fromPolar': (args) => pointFigure(polar(degrees(args.number(0)), optional(args, 1, 1))),
  'Point.average': (args) => pointFigure(times(args.points(1).reduce(add), 1 / args.all.length)),
  'Point.interpolate': (args) => pointFigure(between(args.point(0), args.point(1), optional(args, 2, 0.5))),
  'Point.distance': (args) => pad('distance', args.all),

  '.length': length,
  '.perimeter': perimeter,
  '.circumference': perimeter,
  '.deg': degreesOf,
  '.rad': (args) => radians(degreesOf(args)),
  '.size': (args) => radians(degreesOf(args)),
  '.isRight': (args) => isRight(angle(args)),
  '.r': (args) => round(args).radius,
  '.slope': (args) => vectorOf(args).y / vectorOf(args).x,
  '.intercept': (args) => line(args).a.y - (line(args).a.x * vectorOf(args).y) / vectorOf(args).x,
  '.angle'(args) {
    if (isRound(subject(args))) return radians(degreesOf(args));
    return radians(direction(args.all.length > 1 ? args.point(1) : ORIGIN, vectorOf(args)));
  },

  '.a': (args) => corner(args, 'a', 0),
  '.b': (args) => corner(args, 'b', 1),
  '.c': (args) => (isRound(subject(args)) ? pointFigure(round(args).centre) : corner(args, 'c', 2)),
  '.p1': (args) => pointFigure(line(args).a),
  '.p2': (args) => pointFigure(line(args).b),
  '.start': (args) => end(args, 0),
  '.end': (args) => end(args, 1),
  '.points': (args) => pad('.vertices', args.all),
  '.edges': (args) => drawnSidesOf(polygon(args)),
  '.orthocenter'(args) {
    const around = pad('.circumcircle', args.all) as Round | undefined;
    return around && pointFigure(subtract(polygon(args).points.reduce(add), times(around.centre, 2)));
  },
  '.medians': (args) => cevians(args, (side) => pointFigure(pointAt(side, 0.5))),
  '.altitudes': (args) => cevians(args, (side, from) => pad('.project', [side, from])),

  '.line': (args) => straight('line', line(args).a, line(args).b),
  '.segment': (args) => straight('segment', line(args).a, line(args).b),
  '.polygon': polygon,
  '.perpendicular': (args) =>
    pad(args.all.length > 1 ? '.perpendicular' : '.perpendicularBisector', args.all),
  '.tangentAt'(args) {
    const touching = pointAt(round(args), args.number(1));
    return pad('.perpendicular', [straight('segment', round(args).centre, touching), pointFigure(touching)]);
  },
  '.sup': (args) => (sweepOf(angle(args)) > 180 ? reversed(angle(args)) : angle(args)),
  '.minor': (args) => arcOfSize(args, false),
  '.major': (args) => arcOfSize(args, true),
  '.contract'(args) {
    const figure = subject(args);
    const share = args.number(1);
    if (isRound(figure))
      return {
        ...figure,
        type: 'arc',
        from: figure.from + figure.sweep * share,
        sweep: figure.sweep * (1 - 2 * share),
      };
    return straight('segment', pointAt(line(args), share), pointAt(line(args), 1 - share));
  },
  '.intersect'(args) {
    const first = args.figure(0, isPath, 'a path');
    const second = args.figure(1, isPath, 'a path');
    if (first.type !== 'polygon' || second.type !== 'polygon')
      return intersections(first, second).map(pointFigure);
    const points = overlapOf(first.points, second.points);
    return points.length > 2 ? { type: 'polygon', points } : undefined;
  },

  '.add': (args) => pointFigure(add(args.point(0), args.point(1))),
  '.subtract': (args) => pointFigure(subtract(args.point(0), args.point(1))),
  '.unitVector': (args) => unit(vectorOf(args)),
  '.perpendicularVector': (args) => unit(point(vectorOf(args).y, -vectorOf(args).x)),
  '.inverse': (args) => pointFigure(times(args.point(0), -1)),
  '.flip': (args) => pointFigure(point(args.point(0).y, args.point(0).x)),
  '.shift': (args) =>
    mapped(subject(args), translation(point(args.number(1), optional(args, 2, args.number(1))))),
  '.translate'(args) {
    const by = args.figure(1, isFigure, 'a point or a segment');
    return by.type === 'point' ? mapped(subject(args), translation(by)) : pad('.translate', args.all);
  },
  '.scale': (args) =>
    args.isNumber(2)
      ? stretched(subject(args), scaling(args.number(1), args.number(2)))
      : pad('.scale', args.all),
  '.reflect'(args) {
    const image = pad('.reflect', args.all);
    const isMirrored = args.figure(1, isFigure, 'a line or a point').type !== 'point';
    return isMirrored && isFigure(image) && image.type === 'angle' ? reversed(image) : image;
  },
};

export const GEOMETRY: Words = Object.fromEntries(
  Object.entries(WORDS).map(([name, word]) => [
    name,
    (args: unknown[]) => word(new Arguments(name, args as Result[])),
  ]),
);
