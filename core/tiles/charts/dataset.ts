// Reads a table as the data of a chart.

import { sum } from 'd3-array';
import {
  type Cell,
  columnName,
  isBlank,
  measureOf,
  type Rows,
  shownForm,
  significant,
} from '../../data/cells.ts';
import { type Summary, summaryOf, type Tally } from '../../data/summary.ts';
import { point } from '../../geometry/point.ts';
import type { Locale } from '../../locales/locale.ts';
import type { PointSeries } from '../../math/plot/plot.ts';
import type { Sheet } from '../../tile-kit/tables/sheet.ts';

export interface Unit {
  prefix: string;
  suffix: string;
}

export interface Series {
  name: string;
  /** One value for each label. A cell without a number is `undefined`, which leaves a gap. */
  values: readonly (number | undefined)[];
}

export interface Dataset {
  /** The heading of the column of labels. */
  title: string;
  labels: readonly string[];
  /** The labels as numbers, if they are all numbers. */
  positions?: readonly number[] | undefined;
  series: readonly Series[];
  /** The unit that all the values share, if they share one. */
  unit: Unit;
}

export interface Sample {
  name: string;
  summary: Summary;
  tallies: readonly Tally[];
}

export const NO_UNIT: Unit = { prefix: '', suffix: '' };
/** Larger values are ignored, because their sums could overflow. */
const MAX_VALUE = 1e300;

interface Column extends Series {
  index: number;
  units: Unit[];
}

/** Returns the columns that hold at least as many numbers as words. */
function numericColumns([headings = [], ...body]: Rows, locale: Locale): Column[] {
  return headings.flatMap((heading, index) => {
    const measures = body
      .map((row) => measureOf(row[index] ?? ''))
      .map((m) => (m && Math.abs(m.number) < MAX_VALUE ? m : undefined));
    const units = measures.filter((measure) => !!measure);
    const words = body.filter((row, i) => !measures[i] && /\p{L}/u.test(String(row[index]))).length;
    if (!units.length || units.length < words) return [];
    const name = shownForm(heading, locale) || columnName(index);
    return [{ index, name, units, values: measures.map((measure) => measure?.number) }];
  });
}

function sharedUnit(columns: readonly Column[]): Unit {
  const units = columns.flatMap((column) => column.units);
  const [first = NO_UNIT] = units;
  const same = (unit: Unit): boolean =>
    unit.prefix === first.prefix && unit.suffix.trim() === first.suffix.trim();
  return units.every(same) ? { prefix: first.prefix, suffix: first.suffix } : NO_UNIT;
}

const TOTAL_LABEL =
  /^(?:grand )?(?:tota|sum(?:me?a?)?\b|gesamt|insgesamt|somm[ae]\b|toplam|razem|итог|всего|[合总總][计計]|합계)/i;

/**
 * Returns the rows that are not blank. The last is dropped if it is called a total and really is the sum of
 * the others.
 */
function dataRows(all: Rows): Rows {
  const rows = all.filter((row, index) => !index || !isBlank(row));
  const [name = '', ...figures] = rows.at(-1) ?? [];
  const amount = (cell: Cell = ''): number => measureOf(cell)?.number ?? 0;
  const addsUp = (figure: Cell, i: number): boolean =>
    !!amount(figure) &&
    Math.abs(sum(rows.slice(1, -1), (row) => amount(row[i + 1])) / amount(figure) - 1) < 1e-9;
  return rows.length > 3 && TOTAL_LABEL.test(String(name)) && figures.some(addsUp) ? rows.slice(0, -1) : rows;
}

/** Counts how often each word occurs in a single column, such as the answers to a survey. */
function tallied(title: string, answers: readonly Cell[], { t }: Locale): Dataset {
  const counts = new Map<string, number>();
  for (const answer of answers) counts.set(String(answer), (counts.get(String(answer)) ?? 0) + 1);
  const series = counts.size ? [{ name: t('trial.frequency'), values: [...counts.values()] }] : [];
  return { title, labels: [...counts.keys()], series, unit: NO_UNIT };
}

/** Reads a table as a dataset. The first column gives the labels, unless it is the only column. */
export function datasetOf(sheet: Sheet, locale: Locale): Dataset {
  const rows = dataRows(sheet.rows);
  const [[heading = ''] = [], ...body] = rows;
  const title = shownForm(heading, locale);
  const columns = numericColumns(rows, locale);
  const isLone = sheet.aggregation === undefined && body.every((row) => isBlank(row.slice(1)));
  const firsts = body.map(([cell = '']) => cell);
  if (isLone && !columns.length) return tallied(title, firsts, locale);
  const series = isLone ? columns : columns.filter(({ index }) => index > 0);
  const cells = isLone ? body.map((_, i) => i + 1) : firsts;
  const numbers = cells.map((cell) => measureOf(cell)?.number ?? Number.NaN);
  const isNumeric = numbers.every((number) => Math.abs(number) < MAX_VALUE);
  return {
    title: isLone ? '' : title,
    labels: cells.map((cell) => shownForm(cell, locale)),
    positions: isNumeric ? numbers : undefined,
    series,
    unit: sharedUnit(series),
  };
}

/** Pairs the first column of numbers, which gives x and the title, with each later one. */
export function pairsOf(rows: Rows, locale: Locale): { title: string; series: PointSeries[] } {
  const [across, ...others] = numericColumns(dataRows(rows), locale);
  const series = others.map(({ name, values }) => ({
    name,
    points: values.flatMap((y, row) => {
      const x = across?.values[row];
      return x === undefined || y === undefined ? [] : [point(x, y)];
    }),
  }));
  return { title: across?.name ?? '', series: series.filter(({ points }) => points.length) };
}

/** Puts the rows in the order of their positions, so that a line runs from left to right along a number axis. */
export function sortedByPosition(data: Dataset): Dataset {
  const { positions, labels, series } = data;
  if (!positions) return data;
  const order = [...positions.keys()].sort((a, b) => (positions[a] ?? 0) - (positions[b] ?? 0));
  const sorted = <T>(items: readonly T[]): T[] => order.map((row) => items[row] as T);
  return {
    ...data,
    labels: sorted(labels),
    positions: sorted(positions),
    series: series.map(({ name, values }) => ({ name, values: sorted(values) })),
  };
}

/**
 * Summarises each column of numbers as a sample. In a table that counts outcomes, the second column gives the
 * frequencies of the first.
 */
export function samplesOf({ rows, aggregation }: Sheet, locale: Locale): { spreads: Sample[]; unit: Unit } {
  const all = numericColumns(dataRows(rows), locale);
  const isCounted = aggregation === 'cumulative' && rows[0]?.length === 2;
  const hasIndex = aggregation === 'timeseries' || aggregation === 'function';
  const columns = all.filter(({ index }) => (isCounted ? !index : index > 0 || !hasIndex));
  const weights = isCounted ? (all.find(({ index }) => index === 1)?.values ?? []) : undefined;
  const spreads = columns.flatMap(({ name, values }) => {
    const tallies = values.flatMap((value, i): Tally[] =>
      value === undefined ? [] : [[value, weights ? Math.round(weights[i] ?? 0) : 1]],
    );
    const summary = summaryOf(tallies);
    return summary ? [{ name, summary, tallies: tallies.filter(([, count]) => count > 0) }] : [];
  });
  return { spreads, unit: sharedUnit(columns) };
}

/**
 * Converts each value to a percentage of the sum of the absolute values in its row, or in its column if there
 * is only one series.
 */
export function asPercentages(data: Dataset): Dataset {
  const absoluteSum = (values: Series['values']): number => sum(values, (value) => Math.abs(value ?? 0));
  const whole = data.series.length === 1 ? absoluteSum(data.series[0]?.values ?? []) : undefined;
  const totals = data.labels.map(
    (_, row) => whole ?? absoluteSum(data.series.map(({ values }) => values[row])),
  );
  const series = data.series.map(({ name, values }) => ({
    name,
    values: values.map((value, row) => value && significant((100 * value) / (totals[row] || 1))),
  }));
  return { ...data, series, unit: { prefix: '', suffix: '%' } };
}

export type Span = readonly [from: number, to: number];

/**
 * Returns where each value begins and ends on the axis. Stacked bars grow upwards and downwards from zero.
 * Stacked lines share one running total, because a line would jump if it changed stack with its sign.
 */
export function spansOf(
  { labels, series }: Dataset,
  stacking: 'none' | 'bars' | 'lines',
): (Span | undefined)[][] {
  const above = labels.map(() => 0);
  const below = labels.map(() => 0);
  return series.map(({ values }) =>
    values.map((value, row) => {
      // A missing value counts as zero in stacked lines, because a gap would leave a hole under the lines
      // above.
      if (value === undefined) return stacking === 'lines' ? [above[row] ?? 0, above[row] ?? 0] : undefined;
      if (stacking === 'none') return [0, value];
      const totals = stacking === 'bars' && value < 0 ? below : above;
      const from = totals[row] ?? 0;
      totals[row] = Number((from + value).toPrecision(13));
      return [from, totals[row]];
    }),
  );
}
