import { own } from '../../base/json.ts';
import { clamp } from '../../base/numbers.ts';
import { direction, distance, normalAngle, point, subtract } from '../point.ts';
import { rectangle } from '../polygon.ts';
import { Arguments, type Vocabulary } from './arguments.ts';
import { circle, type Figure, figurePath, isFigure, pointFigure, type Result, straight } from './figure.ts';
import { ConstructionError, type Expression, parseConstruction } from './parse.ts';

/**
 * Arithmetic and the basic figures, which are all that strokes need. The rest of the language loads with
 * constructions.
 */
export const BASICS: Vocabulary = {
  '+': (args) => args.number(0) + args.number(1),
  '-': (args) => args.number(0) - args.number(1),
  '*': (args) => args.number(0) * args.number(1),
  '/': (args) => args.number(0) / args.number(1),
  '^': (args) => args.number(0) ** args.number(1),
  point: (args) => pointFigure(point(args.number(0), args.number(1))),
  distance: (args) => distance(args.point(0), args.point(1)),
  segment: (args) => straight('segment', args.point(0), args.point(1)),
  ray: (args) => straight('ray', args.point(0), args.point(1)),
  line: (args) => straight('line', args.point(0), args.point(1)),
  circle: (args) =>
    circle(args.point(0), args.isNumber(1) ? args.number(1) : distance(args.point(0), args.point(1))),
  polygon: (args) => ({ type: 'polygon', points: args.points(3) }),
  triangle: (args) => ({ type: 'polygon', points: args.points(3).slice(0, 3) }),
  rectangle(args) {
    const corner = args.point(0);
    const size = args.isNumber(1) ? point(args.number(1), args.number(2)) : subtract(args.point(1), corner);
    return { type: 'polygon', points: rectangle(corner.x, corner.y, size.x, size.y) };
  },
  arc(args) {
    const centre = args.point(0);
    const start = args.point(1);
    const from = direction(centre, start);
    const sweep = args.isNumber(2)
      ? clamp((args.number(2) * 180) / Math.PI, -360, 360)
      : normalAngle(direction(centre, args.point(2)) - from);
    return { type: 'arc', centre, radius: distance(centre, start), from, sweep };
  },
  angle(args) {
    const a = args.point(0);
    const b = args.point(1);
    const c = args.point(2);
    return straight('ray', b, a) && straight('ray', b, c) && { type: 'angle', a, b, c };
  },
};

/** An expression is `undefined` if any of its arguments is. */
export function evaluate(expression: Expression, words: Vocabulary, named: (name: string) => Result): Result {
  if (expression.type === 'number') return Number.isFinite(expression.value) ? expression.value : undefined;
  if (expression.type === 'name') return named(expression.name);
  const { name } = expression;
  const apply = own(words, name) ?? own(words, name.toLowerCase());
  if (!apply) throw new ConstructionError(`"${name}" is not defined.`);
  const args = expression.args.map((arg) => evaluate(arg, words, named));
  const result = args.includes(undefined) ? undefined : apply(new Arguments(name, args));
  return typeof result === 'number' && !Number.isFinite(result) ? undefined : result;
}

/** Returns the figure of a construction that refers to no other, such as a stroke's. */
export function constructionFigure(source: string): Figure {
  const result = evaluate(parseConstruction(source), BASICS, (name) => {
    throw new ConstructionError(`"${name}" is not defined.`);
  });
  if (!isFigure(result)) throw new ConstructionError('The construction gives nothing to draw.');
  return result;
}

export const constructionPath = (source: string): string => figurePath(constructionFigure(source));
