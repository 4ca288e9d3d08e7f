import { group, path, type Shape } from '../drawing/shapes.ts';
import {
  compose,
  IDENTITY,
  inverse,
  type Pose,
  poseMatrix,
  scaling,
  translation,
} from '../geometry/matrix.ts';
import { linePath } from '../geometry/path.ts';
import { type Point, point } from '../geometry/point.ts';
import type { Locale } from '../locales/locale.ts';
import type { WrittenNumber } from '../math/written-number.ts';
import { type LabelStyle, label, SHARE_BEFORE } from '../text/label.ts';
import { textWidth } from '../text/measure.ts';

/** Text and stacked fractions in a row: `['−1', ['1', '2']]` is minus one and a half. */
export type Formula = readonly (string | readonly [numerator: string, denominator: string])[];

/** The size of a stacked fraction's digits, relative to the text beside it. */
const FRACTION_SCALE = 0.85;

function partWidths(formula: Formula, { size, bold = true, italic }: Omit<LabelStyle, 'fill'>): number[] {
  return formula.map((part) =>
    typeof part === 'string'
      ? textWidth(part, { size, bold, italic })
      : Math.max(...part.map((line) => textWidth(line, { size: size * FRACTION_SCALE, bold }))) + size * 0.34,
  );
}

export function formulaWidth(formula: Formula, style: Omit<LabelStyle, 'fill'>): number {
  return partWidths(formula, style).reduce((sum, width) => sum + width, 0);
}

/** Draws a formula. One that includes a fraction is about 1.7 times as high as the font size. */
export function formulaLabel(formula: Formula, at: Point, style: LabelStyle): Shape[] {
  const { fill, bold = true, italic, align, maxWidth = Infinity } = style;
  const size = style.size * Math.min(1, Math.max(0, maxWidth) / (formulaWidth(formula, style) || 1));
  const widths = partWidths(formula, { size, bold, italic });
  let left = at.x - formulaWidth(formula, { size, bold, italic }) * SHARE_BEFORE[align ?? 'middle'];
  return formula.flatMap((part, i): Shape[] => {
    const width = widths[i] ?? 0;
    const x = left + width / 2;
    left += width;
    if (typeof part === 'string')
      return part ? [label(part, point(x, at.y), { size, fill, bold, italic })] : [];
    const half = width / 2 - size * 0.06;
    return [
      label(part[0], point(x, at.y - size * 0.52), { size: size * FRACTION_SCALE, fill, bold }),
      path(linePath(point(x - half, at.y), point(x + half, at.y)), {
        stroke: fill,
        width: size * 0.07,
        cap: 'butt',
      }),
      label(part[1], point(x, at.y + size * 0.52), { size: size * FRACTION_SCALE, fill, bold }),
    ];
  });
}

export function writtenFormula(
  { negative, digits, fraction, percent }: WrittenNumber,
  locale: Locale,
): Formula {
  const [units = '', places] = digits.split('.');
  // Beyond 15 digits, a number would be rounded on its way to the formatter.
  const grouped = units && units.length <= 15 ? locale.number(Number(units)) : units;
  const lead = (negative ? '−' : '') + grouped + (places ? locale.decimalMark + places : '');
  return fraction ? [lead, fraction, percent ? '%' : ''] : [lead + (percent ? '%' : '')];
}

/** Returns a formula as one line of text, for descriptions. */
export function formulaText(formula: Formula): string {
  return formula.reduce<string>(
    (text, part) => text + (typeof part === 'string' ? part : (/\d$/.test(text) ? ' ' : '') + part.join('/')),
    '',
  );
}

/** Keeps shapes that are drawn about `at` upright and unmirrored, however their tile is turned or flipped. */
export function upright({ rot, isFlipped }: Pose, at: Point, shapes: Shape[]): Shape[] {
  if (rot % 360 === 0 && !isFlipped) return shapes;
  return [group(shapes, about(at, inverse(poseMatrix({ x: 0, y: 0, rot, isFlipped }))))];
}

/** Keeps shapes that are drawn about `at` unmirrored, but lets them turn with their tile. */
export function unmirrored({ isFlipped }: Pose, at: Point, shapes: Shape[]): Shape[] {
  return isFlipped ? [group(shapes, about(at, scaling(-1, 1)))] : shapes;
}

function about(at: Point, matrix = IDENTITY): typeof IDENTITY {
  return compose(translation(at), compose(matrix, translation(point(-at.x, -at.y))));
}

/** Draws a label that stays upright however its tile is rotated or flipped. */
export const uprightLabel = (tile: Pose, text: string | Formula, at: Point, style: LabelStyle): Shape[] =>
  upright(tile, at, formulaLabel(typeof text === 'string' ? [text] : text, at, style));
