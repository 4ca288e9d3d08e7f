import { repeat } from '../../base/arrays.ts';
import { type Color, mix } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Theme } from '../../drawing/theme.ts';
import { circlePath, linePath, polygonPath, rectPath } from '../../geometry/path.ts';
import { add, ORIGIN, point, polar } from '../../geometry/point.ts';
import { circlePoints, type Polygon, rectangle } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { solid } from '../../tile-kit/solid.ts';
import type { Denomination } from './denominations.ts';

export const NOTE_WIDTH_PX = 150;
export const NOTE_HEIGHT_PX = 75;
const TAG: Polygon = [point(0, 25), point(22, 0), point(125, 0), point(125, 50), point(22, 50)];

const coinOutline = (radius: number, sides: number | undefined): Polygon =>
  sides ? repeat(sides, (i) => polar((360 * i) / sides - 90, radius)) : circlePoints(radius);

/** Returns the outline of a coin or note. An amount that is neither is drawn as a price tag. */
export function outlineOf(denomination: Denomination | undefined): Polygon {
  if (!denomination) return TAG;
  const { radius, sides } = denomination;
  return radius ? coinOutline(radius, sides) : rectangle(0, 0, NOTE_WIDTH_PX, NOTE_HEIGHT_PX);
}

const lighter = (fill: Color, amount: number): Color => mix(fill, '#ffffff', amount);

export function coin(
  { radius = 0, sides, core }: Denomination,
  text: string,
  fill: Color,
  theme: Theme,
): Shape[] {
  const rim = radius * (sides ? Math.cos(Math.PI / sides) : 1);
  const inner = core ? rim * 0.72 : rim - (sides ? 3 : 5);
  const face = core ?? lighter(fill, 0.28);
  const milling = repeat(sides || core ? 0 : 48, (i) =>
    linePath(polar(7.5 * i, rim - 3), polar(7.5 * i, rim)),
  );
  return [
    solid(sides ? polygonPath(coinOutline(radius, sides)) : circlePath(radius), fill, theme),
    path(milling.join(''), { stroke: mix(fill, '#000000', 0.22), width: 0.75, cap: 'butt' }),
    path(circlePath(inner), { fill: face, stroke: mix(fill, '#000000', 0.22) }),
    label(text, ORIGIN, { size: radius * 0.72, fill: theme.on(face), maxWidth: inner * 1.7 }),
  ];
}

export function note(text: string, code: string, fill: Color, theme: Theme): Shape[] {
  const seal = point(36, NOTE_HEIGHT_PX / 2);
  const panel = lighter(fill, 0.45);
  const line = mix(fill, '#000000', 0.25);
  const ink = theme.on(panel);
  return [
    solid(rectPath(0, 0, NOTE_WIDTH_PX, NOTE_HEIGHT_PX, 4), fill, theme),
    path(rectPath(6, 6, NOTE_WIDTH_PX - 12, NOTE_HEIGHT_PX - 12, 3), {
      fill: panel,
      stroke: line,
      width: 0.75,
    }),
    path(circlePath(23, seal), { fill, stroke: line, width: 0.75 }),
    path(repeat(12, (i) => circlePath(10, add(seal, polar(30 * i, 10)))).join(''), {
      stroke: line,
      width: 0.6,
    }),
    label(text, point(101, 33), { size: 32, fill: ink, maxWidth: 74 }),
    path(linePath(point(70, 57), point(86, 57)) + linePath(point(116, 57), point(132, 57)), { stroke: line }),
    label(code, point(101, 57), { size: 11, fill: ink }),
  ];
}

export function tag(text: string, fill: Color, theme: Theme): Shape[] {
  return [
    { ...solid(polygonPath(TAG) + circlePath(4, point(18, 25)), fill, theme), evenOdd: true },
    label(text, point(74, 25), { size: 24, fill: theme.on(fill), maxWidth: 88 }),
  ];
}
