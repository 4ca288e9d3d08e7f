import { type Color, faded } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import { pointAt, sidesOf } from '../../geometry/construction/along.ts';
import {
  type Angle,
  type Figure,
  figurePath,
  isRound,
  type Round,
} from '../../geometry/construction/figure.ts';
import { turnOf } from '../../geometry/construction/measure.ts';
import { innerPoint } from '../../geometry/corners.ts';
import { circlePath, polygonPath, xy } from '../../geometry/path.ts';
import { add, direction, type Point, point, polar } from '../../geometry/point.ts';
import { arcPoints, circlePoints, type Polygon } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';
import { clearance } from '../../tile-kit/clearance.ts';
import type { GeoTile } from './geo-tile.ts';
import { arrowsOn, marksOn } from './marks.ts';

export const POINT_RADIUS_PX = 6;
const LINE_WIDTH_PX = 2;
const ANGLE_RADIUS_PX = 28;
const FONT = { size: 16, bold: true };

export interface FigureStyle extends Partial<Pick<GeoTile, 'color' | 'arrows' | 'marks'>> {
  /** Whether the figure is a point that can be dragged by itself. */
  isDraggable?: boolean;
}

export function arcOf(angle: Angle): Round {
  const { a, b } = angle;
  return { type: 'arc', centre: b, radius: ANGLE_RADIUS_PX, from: direction(b, a), sweep: turnOf(angle) };
}

/** Returns a figure's outline. An infinite line uses its two defining points, so that it has finite bounds. */
export function outlineOf(figure: Figure): Polygon {
  if (figure.type === 'point') return [figure];
  if (figure.type === 'polygon') return figure.points;
  if (figure.type === 'angle') return [figure.b, ...outlineOf(arcOf(figure))];
  if (!isRound(figure)) return [figure.a, figure.b];
  const { centre, radius, from, sweep } = figure;
  if (figure.type === 'circle') return circlePoints(radius, centre);
  return arcPoints(radius, from + Math.min(0, sweep), from + Math.max(0, sweep), centre);
}

function anglePath(angle: Angle): string {
  const arc = arcOf(angle);
  if (Math.abs(Math.abs(arc.sweep) - 90) > 0.05) return `${figurePath(arc)}L${xy(angle.b)}Z`;
  const first = polar(arc.from, 18);
  const second = polar(arc.from + arc.sweep, 18);
  return polygonPath([angle.b, add(angle.b, first), add(angle.b, add(first, second)), add(angle.b, second)]);
}

export function drawFigure(
  figure: Figure,
  { color, arrows, marks, isDraggable }: FigureStyle,
  theme: Theme,
): Shape[] {
  if (figure.type === 'point') {
    const fill = color ?? (isDraggable ? theme.blue : theme.ink);
    return [
      path(circlePath(isDraggable ? POINT_RADIUS_PX : 4.5, figure), {
        fill,
        stroke: theme.paper,
        width: 1.5,
      }),
    ];
  }
  const filled = figure.type === 'polygon' || figure.type === 'angle';
  const stroke = color ?? (filled ? theme[figure.type === 'angle' ? 'orange' : 'blue'] : theme.ink);
  const lines =
    figure.type === 'polygon' ? sidesOf(figure) : [figure.type === 'angle' ? arcOf(figure) : figure];
  const extras = lines.map((line) => marksOn(line, marks) + arrowsOn(line, arrows)).join('');
  const d = figure.type === 'angle' ? anglePath(figure) : figurePath(figure);
  return [
    path(d, { stroke, width: LINE_WIDTH_PX, fill: filled ? faded(stroke, 0.22) : undefined }),
    ...(extras ? [path(extras, { stroke, width: LINE_WIDTH_PX })] : []),
  ];
}

/**
 * Returns the point that a label belongs to, and the direction in degrees in which the label is moved clear
 * of the figure.
 */
function labelPlace(figure: Figure): [at: Point, away?: number] {
  if (figure.type === 'point') return [add(figure, point(8, -13))];
  if (figure.type === 'polygon') return [innerPoint(figure.points)];
  if (figure.type === 'angle') return labelPlace(arcOf(figure));
  if (figure.type === 'circle') return [add(figure.centre, polar(-60, figure.radius)), -60];
  if (isRound(figure)) return [pointAt(figure, 0.5), figure.from + figure.sweep / 2];
  const normal = direction(figure.a, figure.b) + 90;
  return [pointAt(figure, 0.5), polar(normal).y < 0 ? normal : normal + 180];
}

export const labelWidth = (text: string): number => textWidth(text, FONT);

export function drawLabel(figure: Figure, text: string, fill: Color): Shape {
  const [at, away] = labelPlace(figure);
  if (away === undefined)
    return label(text, at, { ...FONT, fill, ...(figure.type === 'point' && { align: 'start' }) });
  return label(text, add(at, polar(away, 8 + clearance(text, FONT.size, away))), { ...FONT, fill });
}
