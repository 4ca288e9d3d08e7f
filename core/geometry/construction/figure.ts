// The values of the construction language.
import { arcPath, circlePath, linePath, polygonPath } from '../path.ts';
import { between, distance, type Point } from '../point.ts';
import type { Polygon } from '../polygon.ts';

export interface PointFigure extends Point {
  type: 'point';
}

/** A segment, ray or line from `a` towards `b`. Only a segment's two points may coincide. */
export interface Straight {
  type: 'segment' | 'ray' | 'line';
  a: Point;
  b: Point;
}

/** Angles are in degrees clockwise, and `sweep` may be negative. A circle runs from 0 through 360. */
export interface Round {
  type: 'circle' | 'arc';
  centre: Point;
  radius: number;
  from: number;
  sweep: number;
}

export interface Closed {
  type: 'polygon';
  points: Polygon;
}

/** The smaller of the two angles at `b`. */
export interface Angle {
  type: 'angle';
  a: Point;
  b: Point;
  c: Point;
}

/** What a point can lie on. */
export type Path = Straight | Round | Closed;
export type Figure = PointFigure | Path | Angle;
/** A result is `undefined` while it does not exist, as with the intersection of two parallel lines. */
export type Result = number | Figure | readonly Figure[] | undefined;

/** Points that are nearer than this count as the same point. */
export const EPSILON_PX = 1e-7;
/** How far a line or ray is drawn beyond the points that define it. */
export const LINE_EXTENSION_PX = 20_000;

export const pointFigure = ({ x, y }: Point): PointFigure => ({ type: 'point', x, y });

export function straight(type: Straight['type'], a: Point, b: Point): Straight | undefined {
  return type === 'segment' || distance(a, b) > EPSILON_PX ? { type, a, b } : undefined;
}

export function circle(centre: Point, radius: number): Round {
  return { type: 'circle', centre, radius: Math.abs(radius), from: 0, sweep: 360 };
}

export const isFigure = (value: Result): value is Figure => typeof value === 'object' && 'type' in value;
export const isStraight = (f: Figure): f is Straight => ['segment', 'ray', 'line'].includes(f.type);
export const isRound = (f: Figure): f is Round => f.type === 'circle' || f.type === 'arc';
export const isPath = (f: Figure): f is Path => f.type !== 'point' && f.type !== 'angle';

/** Returns the points between which a segment, ray or line is drawn. */
export function drawnEnds({ type, a, b }: Straight): [Point, Point] {
  if (type === 'segment') return [a, b];
  const extra = LINE_EXTENSION_PX / distance(a, b);
  return [type === 'ray' ? a : between(a, b, -extra), between(a, b, 1 + extra)];
}

/** Returns a figure as SVG path data. */
export function figurePath(figure: Figure): string {
  switch (figure.type) {
    case 'point':
      return linePath(figure, figure);
    case 'polygon':
      return polygonPath(figure.points);
    case 'angle':
      return linePath(figure.a, figure.b, figure.c);
    case 'circle':
      return circlePath(figure.radius, figure.centre);
    case 'arc': {
      const from = figure.from + Math.min(0, figure.sweep);
      return arcPath(figure.radius, from, from + Math.abs(figure.sweep), figure.centre);
    }
    default:
      return linePath(...drawnEnds(figure));
  }
}
