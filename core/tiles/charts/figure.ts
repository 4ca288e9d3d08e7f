// Turns a table into a chart of any kind, both as a drawing and as a description.
import { numberText } from '../../data/cells.ts';
import type { Locale } from '../../locales/locale.ts';
import type { Sheet } from '../../tile-kit/tables/sheet.ts';
import { boxPlot } from './box-plot.ts';
import { createCache } from './cache.ts';
import { cartesianChart } from './cartesian.ts';
import { asPercentages, datasetOf, samplesOf, sortedByPosition } from './dataset.ts';
import { amountText, type ChartContext, type ChartDrawing } from './frame.ts';
import { pieChart, slicesOf } from './pie.ts';

export const KINDS = ['column', 'row', 'line', 'area', 'pie', 'donut', 'box-whisker'] as const;
export const LAYOUTS = ['grouped', 'stacked', 'percentage', 'outliers'] as const;
export type Kind = (typeof KINDS)[number];
export type Layout = (typeof LAYOUTS)[number];

export interface Content {
  /** Draws the chart. It is absent if there is nothing to draw. */
  draw?: ((canvas: ChartContext) => ChartDrawing) | undefined;
  /** The chart's data in words, or the reason that there is none. */
  description: string;
}

/** The number of values that a description reads out. */
const MAX_DESCRIBED_VALUES = 60;

function abridged<T>(
  items: readonly T[],
  maxItems: number,
  tell: (item: T, index: number) => string,
  { t }: Locale,
): string {
  const rest = items.length > maxItems ? [t('chart.more', { count: items.length - maxItems })] : [];
  return [...items.slice(0, maxItems).map(tell), ...rest].join('; ');
}

function boxPlotContent(sheet: Sheet, showsOutliers: boolean, locale: Locale): Content | undefined {
  const { spreads, unit } = samplesOf(sheet, locale);
  const amount = (value: number): string => unit.prefix + numberText(value, locale) + unit.suffix;
  const sentences = spreads.map(({ name, summary: { count, outliers, whiskers, ...five } }) => {
    const figures = Object.fromEntries(Object.entries(five).map(([key, value]) => [key, amount(value)]));
    const beyond = showsOutliers && outliers.length ? abridged(outliers, 10, amount, locale) : '';
    const summary = locale.t('chart.summary', { ...figures, name, count });
    return beyond ? `${summary}, ${locale.t('chart.outliers', { values: beyond })}` : summary;
  });
  if (!spreads.length) return undefined;
  return {
    draw: (canvas) => boxPlot(spreads, unit, showsOutliers, canvas),
    description: sentences.join('. '),
  };
}

function pieContent(sheet: Sheet, hasHole: boolean, locale: Locale): Content | undefined {
  const data = datasetOf(sheet, locale);
  const { slices, negatives } = slicesOf(data, locale);
  const note = negatives ? locale.t('chart.negatives', { count: negatives }) : '';
  if (!slices.length) return note ? { description: note } : undefined;
  const descriptions = slices.map(
    ({ name, value, share }) => `${name}: ${amountText(value, data.unit, locale)} (${locale.percent(share)})`,
  );
  return {
    draw: (canvas) => pieChart(slices, [data.series[0]?.name ?? '', note], hasHole, canvas),
    description: [data.series[0]?.name, descriptions.join('; '), note].filter(Boolean).join('. '),
  };
}

function kindContent(sheet: Sheet, kind: Kind, layout: Layout, locale: Locale): Content | undefined {
  if (kind === 'box-whisker') return boxPlotContent(sheet, layout === 'outliers', locale);
  if (kind === 'pie' || kind === 'donut') return pieContent(sheet, kind === 'donut', locale);
  const read = datasetOf(sheet, locale);
  const given = kind === 'line' || kind === 'area' ? sortedByPosition(read) : read;
  const data = layout === 'percentage' ? asPercentages(given) : given;
  if (!data.series.length) return undefined;
  const maxRows = Math.ceil(MAX_DESCRIBED_VALUES / data.series.length);
  const amount = (value: number | undefined): string =>
    value === undefined ? '–' : amountText(value, data.unit, locale);
  const row = (name: string, i: number): string =>
    `${name.slice(0, 100)}: ${data.series.map(({ values }) => amount(values[i])).join(', ')}`;
  const names = data.series.map(({ name }) => name).join(', ');
  return {
    draw: (canvas) => cartesianChart(kind, data, layout === 'stacked' || layout === 'percentage', canvas),
    description: `${data.title ? locale.t('chart.by', { series: names, labels: data.title }) : names}. ${abridged(data.labels, maxRows, row, locale)}`,
  };
}

const cachedContent = createCache<Content>();

export const contentOf = (sheet: Sheet, kind: Kind, layout: Layout, locale: Locale): Content =>
  cachedContent(
    sheet.rows,
    [kind, layout, sheet.aggregation, locale],
    () => kindContent(sheet, kind, layout, locale) ?? { description: locale.t('chart.empty') },
  );
