// The whole construction language: the basics, and all that is made from figures.
import { compose, type Matrix, rotation, scaling, transform, translation } from '../matrix.ts';
import {
  add,
  direction,
  distance,
  ORIGIN,
  type Point,
  point,
  polar,
  radians,
  subtract,
  times,
} from '../point.ts';
import { area, centroid, perimeter } from '../polygon.ts';
import { footParameter, nearestOn, pointAt, sidesOf } from './along.ts';
import type { Arguments, Vocabulary } from './arguments.ts';
import { BASICS } from './evaluate.ts';
import {
  type Closed,
  circle,
  EPSILON_PX,
  type Figure,
  isFigure,
  isPath,
  isRound,
  isStraight,
  type Path,
  pointFigure,
  type Round,
  type Straight,
  straight,
} from './figure.ts';
import { intersections } from './intersect.ts';
import { areaOf, degreesOf, lengthOf, turnOf } from './measure.ts';
import type { Expression } from './parse.ts';

const anyFigure = (args: Arguments, index = 0): Figure => {
  const value = args.all[index];
  return isFigure(value) ? value : args.reject(index, 'a figure');
};
const path = (args: Arguments, index = 0): Path =>
  args.figure(index, isPath, 'a line, circle, arc or polygon');
const line = (args: Arguments, index = 0): Straight =>
  args.figure(index, isStraight, 'a segment, ray or line');
const round = (args: Arguments): Round => args.figure(0, isRound, 'a circle or an arc');
const polygon = (args: Arguments): Closed => args.figure(0, (f) => f.type === 'polygon', 'a polygon');
const optionalPoint = (args: Arguments, index: number): Point =>
  index < args.all.length ? args.point(index) : ORIGIN;

function triangle(args: Arguments): [Point, Point, Point] {
  const [a, b, c, more] = polygon(args).points;
  return a && b && c && !more ? [a, b, c] : args.reject(0, 'a triangle');
}

/** Returns the image of a figure under a similarity transform. */
export function mapped(figure: Figure, by: Matrix): Figure | undefined {
  const to = (p: Point): Point => transform(by, p);
  if (isStraight(figure)) return straight(figure.type, to(figure.a), to(figure.b));
  if (figure.type === 'point') return pointFigure(to(figure));
  if (figure.type === 'polygon') return { ...figure, points: figure.points.map(to) };
  if (figure.type === 'angle') return { ...figure, a: to(figure.a), b: to(figure.b), c: to(figure.c) };
  const centre = to(figure.centre);
  const start = to(pointAt(figure, 0));
  const sweep = figure.sweep * Math.sign(by[0] * by[3] - by[1] * by[2]);
  return { ...figure, centre, radius: distance(centre, start), from: direction(centre, start), sweep };
}

const scalingAbout = (centre: Point, x: number, y = x): Matrix =>
  compose(translation(centre), compose(scaling(x, y), translation(times(centre, -1))));

function reflection({ a, b }: Straight): Matrix {
  const slope = direction(a, b);
  return compose(rotation(slope, a), compose(scalingAbout(a, 1, -1), rotation(-slope, a)));
}

function perpendicular({ a, b }: Straight, through: Point): Straight | undefined {
  return straight('line', through, add(through, point((b.y - a.y) / 2, (a.x - b.x) / 2)));
}

const perpendicularBisector = (side: Straight): Straight | undefined =>
  perpendicular(side, pointAt(side, 0.5));

function circumcircle([a, b, c]: [Point, Point, Point]): Round | undefined {
  const [first, second] = [b, c].map((end) => perpendicularBisector({ type: 'segment', a, b: end }));
  const [centre] = first && second ? intersections(first, second) : [];
  return centre && circle(centre, distance(centre, a));
}

function incircle(corners: [Point, Point, Point]): Round | undefined {
  const [a, b, c] = corners;
  const around = perimeter(corners);
  if (area(corners) < EPSILON_PX) return undefined;
  const weighted = add(add(times(a, distance(b, c)), times(b, distance(a, c))), times(c, distance(a, b)));
  return circle(times(weighted, 1 / around), (2 * area(corners)) / around);
}

/** On a segment or ray, the foot of the perpendicular may lie beyond the end, as an altitude's does. */
function projected(onto: Path, p: Point): Point {
  return isStraight(onto) ? pointAt(onto, footParameter(onto, p)) : nearestOn(onto, p);
}

const length = (args: Arguments): number =>
  lengthOf(anyFigure(args)) ?? args.reject(0, 'a segment, circle, arc or polygon');
const centre = (args: Arguments): Figure => {
  const figure = anyFigure(args);
  return pointFigure(isRound(figure) ? figure.centre : centroid(polygon(args).points));
};

export const LANGUAGE: Vocabulary = {
  ...BASICS,
  sqrt: (args) => Math.sqrt(args.number(0)),
  abs: (args) => Math.abs(args.number(0)),
  sin: (args) => Math.sin(args.number(0)),
  cos: (args) => Math.cos(args.number(0)),
  tan: (args) => Math.tan(args.number(0)),
  distance(args) {
    const first = anyFigure(args);
    const second = anyFigure(args, 1);
    if (isPath(first)) return distance(args.point(1), projected(first, args.point(1)));
    return distance(args.point(0), isPath(second) ? projected(second, args.point(0)) : args.point(1));
  },
  intersections: (args) => intersections(path(args), path(args, 1)).map(pointFigure),
  '[]'(args) {
    const [list] = args.all;
    return Array.isArray(list) ? list[args.number(1)] : args.reject(0, 'a list');
  },

  '.x': (args) => args.point(0).x,
  '.y': (args) => args.point(0).y,
  '.length': length,
  '.perimeter': length,
  '.area': (args) => areaOf(anyFigure(args)) ?? args.reject(0, 'a circle, arc or polygon'),
  '.size': (args) => radians(degreesOf(anyFigure(args)) ?? args.reject(0, 'an angle or an arc')),
  '.radius': (args) => round(args).radius,

  '.at': (args) => pointFigure(pointAt(path(args), args.number(1))),
  '.midpoint': (args) => pointFigure(pointAt(path(args), 0.5)),
  '.project': (args) => pointFigure(projected(path(args), args.point(1))),
  '.centroid': centre,
  '.centre': centre,
  '.center': centre,
  '.vertices': (args) => polygon(args).points.map(pointFigure),
  '.edges': (args) => sidesOf(polygon(args)),
  '.circumcircle': (args) => circumcircle(triangle(args)),
  '.incircle': (args) => incircle(triangle(args)),

  '.parallel'(args) {
    const { a, b } = line(args);
    return straight('line', args.point(1), add(args.point(1), subtract(b, a)));
  },
  '.perpendicular': (args) => perpendicular(line(args), args.point(1)),
  '.perpendicularBisector': (args) => perpendicularBisector(line(args)),
  '.bisector'(args) {
    const angle = args.figure(0, (figure) => figure.type === 'angle', 'an angle');
    const { a, b, c } = angle;
    const reach = Math.min(distance(b, a), distance(b, c));
    return straight('line', b, add(b, polar(direction(b, a) + turnOf(angle) / 2, reach)));
  },

  '.rotate': (args) =>
    mapped(anyFigure(args), rotation((args.number(1) * 180) / Math.PI, optionalPoint(args, 2))),
  '.shift': (args) => mapped(anyFigure(args), translation(point(args.number(1), args.number(2)))),
  '.translate'(args) {
    const { a, b } = line(args, 1);
    return mapped(anyFigure(args), translation(subtract(b, a)));
  },
  '.scale': (args) => mapped(anyFigure(args), scalingAbout(optionalPoint(args, 2), args.number(1))),
  '.reflect'(args) {
    if (anyFigure(args, 1).type === 'point') return mapped(anyFigure(args), scalingAbout(args.point(1), -1));
    const mirror = line(args, 1);
    return straight('line', mirror.a, mirror.b) && mapped(anyFigure(args), reflection(mirror));
  },
};

/** Returns the keys and variables that an expression mentions. */
export function namesIn(expression: Expression): string[] {
  if (expression.type === 'call') return expression.args.flatMap(namesIn);
  return expression.type === 'name' ? [expression.name] : [];
}
