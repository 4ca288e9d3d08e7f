import type { Color } from '../drawing/color.ts';
import { path, type Shape } from '../drawing/shapes.ts';
import type { Pose } from '../geometry/matrix.ts';
import { circlePath } from '../geometry/path.ts';
import { type Point, point } from '../geometry/point.ts';
import type { Locale } from '../locales/locale.ts';
import { label } from '../text/label.ts';
import { upright } from './labels.ts';

/** The cells of a 3 × 3 grid, numbered row by row, that hold a pip for each value from 0 to 9. */
const PATTERNS = ['', '4', '26', '246', '0268', '02468', '023568', '0234568', '01235678', '012345678'];

export const hasPips = (value: number): boolean => value in PATTERNS;

/** Draws the value on one 50 px face of a die or a domino as a numeral. */
export function numeral(tile: Pose, value: number, centre: Point, fill: Color, locale: Locale): Shape[] {
  return upright(tile, centre, [label(locale.number(value), centre, { size: 28, fill, maxWidth: 40 })]);
}

/** Draws the value on one 50 px face of a die or a domino as pips. */
export function pips(value: number, centre: Point, fill: Color): Shape[] {
  const spots = [...(PATTERNS[value] ?? '')].map((place) =>
    point(centre.x + ((Number(place) % 3) - 1) * 12.5, centre.y + (Math.floor(Number(place) / 3) - 1) * 12.5),
  );
  return value ? [path(spots.map((spot) => circlePath(4.6, spot)).join(''), { fill })] : [];
}
