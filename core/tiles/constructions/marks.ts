// The arrowheads and marks on a line or an arc, as path data.
import { pointAt } from '../../geometry/construction/along.ts';
import { isRound, type Round, type Straight } from '../../geometry/construction/figure.ts';
import { linePath } from '../../geometry/path.ts';
import { add, direction, type Point, polar } from '../../geometry/point.ts';
import type { GeoTile } from './geo-tile.ts';

/** How far beyond its defining points a line or ray has its arrowhead. */
const ARROW_OVERHANG_PX = 40;

/** Returns the direction in degrees in which a line or arc runs at parameter `t`. */
const headingAt = (line: Straight | Round, t: number): number =>
  isRound(line) ? line.from + line.sweep * t + 90 * Math.sign(line.sweep) : direction(line.a, line.b);

const chevron = (tip: Point, heading: number, size: number): string =>
  linePath(add(tip, polar(heading + 150, size)), tip, add(tip, polar(heading - 150, size)));

export function marksOn(line: Straight | Round, marks: GeoTile['marks']): string {
  if (!marks) return '';
  const heading = headingAt(line, 0.5);
  return (marks.endsWith('2') ? [-3, 3] : [0])
    .map((offset) => add(pointAt(line, 0.5), polar(heading, offset)))
    .map((at) =>
      marks.startsWith('bar')
        ? linePath(add(at, polar(heading + 90, 6)), add(at, polar(heading - 90, 6)))
        : chevron(add(at, polar(heading, 4)), heading, 10),
    )
    .join('');
}

export function arrowsOn(line: Straight | Round, arrows: GeoTile['arrows'], size = 15): string {
  const head = (t: number, endless: boolean): string => {
    const heading = headingAt(line, t) + (t ? 0 : 180);
    return chevron(add(pointAt(line, t), polar(heading, endless ? ARROW_OVERHANG_PX : 0)), heading, size);
  };
  return (
    (arrows === 'start' || arrows === 'both' ? head(0, line.type === 'line') : '') +
    (arrows === 'end' || arrows === 'both' ? head(1, line.type === 'line' || line.type === 'ray') : '')
  );
}
