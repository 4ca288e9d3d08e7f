// Turns a table into a chart of any kind, both as a drawing and as a description.
import { rollups, sum } from 'd3-array';
import { bestFit, fitText } from '../../data/best-fit.ts';
import { binsOf } from '../../data/bins.ts';
import { isBlank, numberText } from '../../data/cells.ts';
import type { Locale } from '../../locales/locale.ts';
import type { Sheet } from '../../tile-kit/tables/sheet.ts';
import { boxPlot } from './box-plot.ts';
import { createCache } from './cache.ts';
import { cartesianChart } from './cartesian.ts';
import {
  asPercentages,
  datasetOf,
  pairsOf,
  type Sample,
  samplesOf,
  sortedByPosition,
  type Unit,
} from './dataset.ts';
import { dotPlot, type Stack } from './dot-plot.ts';
import { amountText, type ChartContext, type ChartDrawing } from './frame.ts';
import { histogram } from './histogram.ts';
import { pieChart, slicesOf } from './pie.ts';
import { scatterPlot } from './scatter.ts';

export const KINDS = [
  'column',
  'row',
  'line',
  'area',
  'pie',
  'donut',
  'box-whisker',
  'scatter',
  'dot-plot',
  'histogram',
] as const;
export const LAYOUTS = ['grouped', 'stacked', 'percentage', 'outliers'] as const;
export type Kind = (typeof KINDS)[number];
export type Layout = (typeof LAYOUTS)[number];

/** The fields of a chart that decide what it shows. */
export interface Settings {
  kind: Kind;
  layout?: Layout;
  bestFit: boolean;
  binWidth: number | undefined;
}

export interface Content {
  /** Whether the chart is a lone series of bars, which can each have a colour. */
  hasLoneBars?: boolean;
  /** The width of a histogram's intervals. */
  binWidth?: number;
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

function scatterContent(sheet: Sheet, showsFit: boolean, locale: Locale): Content | undefined {
  const { title, series } = pairsOf(sheet.rows, locale);
  if (!series.length)
    return sheet.rows.slice(1).every(isBlank) ? undefined : { description: locale.t('chart.needsPairs') };
  const separator = locale.decimalMark === ',' ? '; ' : ', ';
  const sentences = series.flatMap(({ name, points }) => {
    const fit = showsFit && bestFit(points);
    return [
      locale.t('chart.by', { series: name, labels: title }),
      ...(fit ? [`${locale.t('action.best-fit')}: ${fitText(fit, locale)}`] : []),
      abridged(
        points,
        Math.ceil(MAX_DESCRIBED_VALUES / 2 / series.length),
        ({ x, y }) => `(${numberText(x, locale)}${separator}${numberText(y, locale)})`,
        locale,
      ),
    ];
  });
  return {
    draw: (canvas) => scatterPlot(title, series, showsFit, canvas),
    description: sentences.join('. '),
  };
}

/** Returns the first column of numbers. In a list of trials it is the last, which holds their sums. */
function mainSample(sheet: Sheet, locale: Locale): (Sample & { unit: Unit }) | undefined {
  if (sheet.aggregation === 'sequence') return undefined;
  const { spreads, unit } = samplesOf(sheet, locale);
  const sample = spreads.at(sheet.aggregation === 'timeseries' ? -1 : 0);
  return sample && { ...sample, unit };
}

const countsText = (title: string, stacks: readonly Stack[], locale: Locale): string =>
  `${locale.t('chart.by', { series: locale.t('trial.frequency'), labels: title })}. ${abridged(stacks, MAX_DESCRIBED_VALUES, ({ label, count }) => `${label.slice(0, 100)}: ${locale.number(count)}`, locale)}`;

function dotPlotContent(sheet: Sheet, locale: Locale): Content | undefined {
  const sample = mainSample(sheet, locale);
  const data = datasetOf(sheet, locale);
  const { name: title = data.title, unit = data.unit } = sample ?? {};
  const stacks: Stack[] = sample
    ? rollups(
        sample.tallies,
        (alike) => sum(alike, ([, count]) => count),
        ([value]) => value,
      )
        .sort(([a], [b]) => a - b)
        .map(([value, count]) => ({ label: amountText(value, unit, locale), value, count }))
    : (data.series[0]?.values ?? []).map((count = 0, row) => ({ label: data.labels[row] ?? '', count }));
  if (!stacks.some(({ count }) => count > 0)) return undefined;
  return {
    draw: (canvas) => dotPlot(title, stacks, unit, canvas),
    description: countsText(title, stacks, locale),
  };
}

function histogramContent(sheet: Sheet, binWidth: number | undefined, locale: Locale): Content | undefined {
  const sample = mainSample(sheet, locale);
  if (!sample) return undefined;
  const { name, unit, tallies } = sample;
  const bins = binsOf(tallies, binWidth);
  const stacks = bins.map(({ from, to, count }) => ({
    label: `${amountText(from, unit, locale)} ≤ x < ${amountText(to, unit, locale)}`,
    count,
  }));
  return {
    draw: (canvas) => histogram(name, bins, unit, canvas),
    description: countsText(name, stacks, locale),
    binWidth: Number(((bins[0]?.to ?? 0) - (bins[0]?.from ?? 0)).toPrecision(10)),
  };
}

function kindContent(sheet: Sheet, settings: Settings, locale: Locale): Content | undefined {
  const { kind, layout } = settings;
  if (kind === 'scatter') return scatterContent(sheet, settings.bestFit, locale);
  if (kind === 'dot-plot') return dotPlotContent(sheet, locale);
  // Words, and outcomes that the table has already put in intervals, can only be drawn as columns.
  if (kind === 'histogram')
    return (
      histogramContent(sheet, settings.binWidth, locale) ??
      kindContent(sheet, { ...settings, kind: 'column', layout: 'grouped' }, locale)
    );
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
    hasLoneBars: data.series.length === 1 && (kind === 'column' || kind === 'row'),
    draw: (canvas) => cartesianChart(kind, data, layout === 'stacked' || layout === 'percentage', canvas),
    description: `${data.title ? locale.t('chart.by', { series: names, labels: data.title }) : names}. ${abridged(data.labels, maxRows, row, locale)}`,
  };
}

const cachedContent = createCache<Content>();

export const contentOf = (sheet: Sheet, settings: Settings, locale: Locale): Content =>
  cachedContent(
    sheet.rows,
    [settings.kind, settings.layout, settings.bestFit, settings.binWidth, sheet.aggregation, locale],
    () => kindContent(sheet, settings, locale) ?? { description: locale.t('chart.empty') },
  );
