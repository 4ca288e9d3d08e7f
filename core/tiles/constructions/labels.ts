// A construction's label and description. Lengths are in grid cells, and y increases upwards as on a graph.

import { own } from '../../base/json.ts';
import { CELL } from '../../document/options.ts';
import { type Figure, isRound } from '../../geometry/construction/figure.ts';
import { areaOf, degreesOf, lengthOf } from '../../geometry/construction/measure.ts';
import type { Point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import { angleText } from '../../tile-kit/angle-text.ts';

const MAX_LABEL_LENGTH = 200;
const SLOT = /\$\{([^{}]*)\}/g;

const cells = (px: number | undefined, locale: Locale): string | undefined =>
  px === undefined ? undefined : locale.number(px / CELL, 2);

const position = ({ x, y }: Point, locale: Locale): string =>
  locale.t('geo.position', { x: locale.number(x / CELL, 2), y: locale.number(-y / CELL, 2) });

/** The measurements of its own figure that a label can show. */
const MEASURES = {
  position: (figure, locale) => (figure.type === 'point' ? position(figure, locale) : undefined),
  length: (figure, locale) => cells(lengthOf(figure), locale),
  perimeter: (figure, locale) => cells(lengthOf(figure), locale),
  radius: (figure, locale) => cells(isRound(figure) ? figure.radius : undefined, locale),
  area(figure, locale) {
    const area = areaOf(figure);
    return cells(area && area / CELL, locale);
  },
  angle(figure, locale, inRadians = false) {
    const degrees = degreesOf(figure);
    return degrees === undefined ? undefined : angleText(degrees, inRadians, locale);
  },
} satisfies Record<string, (figure: Figure, locale: Locale, inRadians?: boolean) => string | undefined>;

/** The measurement that the `show-measure` action shows for each type of figure. */
export const DEFAULT_MEASURE: Partial<Record<Figure['type'], keyof typeof MEASURES>> = {
  point: 'position',
  segment: 'length',
  arc: 'length',
  circle: 'radius',
  polygon: 'area',
  angle: 'angle',
};

export const slotFor = (source: string): string => `\${${source}}`;

/** Returns the expressions in a label's `${}` slots, other than the names of its own measurements. */
export function slotsIn(label: string): string[] {
  const blanks = [...label.slice(0, MAX_LABEL_LENGTH).matchAll(SLOT)].map(([, source = '']) => source.trim());
  return blanks.filter((source) => !own(MEASURES, source));
}

export function filledLabel(
  label: string,
  figure: Figure | undefined,
  locale: Locale,
  numberOf: (source: string) => number | undefined,
  inRadians = false,
): string {
  return label.slice(0, MAX_LABEL_LENGTH).replace(SLOT, (_, source: string) => {
    const measure = own<(typeof MEASURES)['angle']>(MEASURES, source.trim());
    if (measure) return (figure && measure(figure, locale, inRadians)) ?? '?';
    const value = numberOf(source);
    return value === undefined ? '?' : locale.number(value, 2);
  });
}

export function describeFigure(figure: Figure, locale: Locale): string {
  const measure = DEFAULT_MEASURE[figure.type];
  const params = {
    measure: (measure && MEASURES[measure](figure, locale)) ?? '',
    ...('a' in figure && { a: position(figure.a, locale), b: position(figure.b, locale) }),
    ...('centre' in figure && { centre: position(figure.centre, locale) }),
    ...('points' in figure && { count: figure.points.length }),
  };
  return locale.t(`geo.${figure.type}`, params);
}
