// From a table to a chart of any kind, as a drawing and in words.
import { numberText } from '../../data/cells.ts';
import type { Locale } from '../../locales/locale.ts';
import type { Sheet } from '../../tile-kit/tables/sheet.ts';
import { boxPlot } from './box-plot.ts';
import { cartesianChart } from './cartesian.ts';
import { asPercentages, datasetOf, spreadsOf } from './dataset.ts';
import { amountText, type Canvas, type Figure } from './frame.ts';
import { pieChart, slicesOf } from './pie.ts';
import { remembering } from './remember.ts';

export const KINDS = ['column', 'row', 'line', 'area', 'pie', 'donut', 'box-whisker'] as const;
export const LAYOUTS = ['grouped', 'stacked', 'percentage', 'outliers'] as const;
export type Kind = (typeof KINDS)[number];
export type Layout = (typeof LAYOUTS)[number];

export interface Content {
  /** Absent where there is nothing to draw. */
  draw?: ((canvas: Canvas) => Figure) | undefined;
  /** The figures, or why there are none. */
  words: string;
}

/** Values that a description reads out. */
const MOST_TOLD = 60;

function abridged<T>(
  items: readonly T[],
  most: number,
  tell: (item: T, index: number) => string,
  { t }: Locale,
): string {
  const rest = items.length > most ? [t('chart.more', { count: items.length - most })] : [];
  return [...items.slice(0, most).map(tell), ...rest].join('; ');
}

function spreadContent(sheet: Sheet, showsOutliers: boolean, locale: Locale): Content | undefined {
  const { spreads, unit } = spreadsOf(sheet, locale);
  const amount = (value: number): string => unit.prefix + numberText(value, locale) + unit.suffix;
  const sentences = spreads.map(({ name, summary: { count, outliers, inner, ...five } }) => {
    const figures = Object.fromEntries(Object.entries(five).map(([key, value]) => [key, amount(value)]));
    const beyond = showsOutliers && outliers.length ? abridged(outliers, 10, amount, locale) : '';
    const summary = locale.t('chart.summary', { ...figures, name, count });
    return beyond ? `${summary}, ${locale.t('chart.outliers', { values: beyond })}` : summary;
  });
  if (!spreads.length) return undefined;
  return { draw: (canvas) => boxPlot(spreads, unit, showsOutliers, canvas), words: sentences.join('. ') };
}

function pieContent(sheet: Sheet, hasHole: boolean, locale: Locale): Content | undefined {
  const data = datasetOf(sheet, locale);
  const { slices, negatives } = slicesOf(data, locale);
  const note = negatives ? locale.t('chart.negatives', { count: negatives }) : '';
  if (!slices.length) return note ? { words: note } : undefined;
  const told = slices.map(
    ({ name, value, share }) => `${name}: ${amountText(value, data.unit, locale)} (${locale.percent(share)})`,
  );
  return {
    draw: (canvas) => pieChart(slices, [data.series[0]?.name ?? '', note], hasHole, canvas),
    words: [data.series[0]?.name, told.join('; '), note].filter(Boolean).join('. '),
  };
}

function kindContent(sheet: Sheet, kind: Kind, layout: Layout, locale: Locale): Content | undefined {
  if (kind === 'box-whisker') return spreadContent(sheet, layout === 'outliers', locale);
  if (kind === 'pie' || kind === 'donut') return pieContent(sheet, kind === 'donut', locale);
  const given = datasetOf(sheet, locale);
  const data = layout === 'percentage' ? asPercentages(given) : given;
  if (!data.series.length) return undefined;
  const most = Math.ceil(MOST_TOLD / data.series.length);
  const amount = (value: number | undefined): string =>
    value === undefined ? '–' : amountText(value, data.unit, locale);
  const row = (name: string, i: number): string =>
    `${name.slice(0, 100)}: ${data.series.map(({ values }) => amount(values[i])).join(', ')}`;
  const names = data.series.map(({ name }) => name).join(', ');
  return {
    draw: (canvas) => cartesianChart(kind, data, layout === 'stacked' || layout === 'percentage', canvas),
    words: `${data.title ? locale.t('chart.by', { series: names, labels: data.title }) : names}. ${abridged(data.labels, most, row, locale)}`,
  };
}

const remembered = remembering<Content>();

export const contentOf = (sheet: Sheet, kind: Kind, layout: Layout, locale: Locale): Content =>
  remembered(
    sheet.rows,
    [kind, layout, sheet.aggregation, locale],
    () => kindContent(sheet, kind, layout, locale) ?? { words: locale.t('chart.empty') },
  );
