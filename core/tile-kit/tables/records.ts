// How a table records trials. A trial is one outcome from each of the table's sources, and its value is their
// sum.
import { range, sum, tickStep } from 'd3-array';
import { type Cell, isBlank, measureOf, padRows, type Rows, significant } from '../../data/cells.ts';
import type { Locale } from '../../locales/locale.ts';
import type { Chance } from './chance.ts';

export const AGGREGATIONS = ['cumulative', 'timeseries', 'replace', 'function', 'sequence'] as const;
export type Aggregation = (typeof AGGREGATIONS)[number];
export type Trial = readonly number[];

/** With more possible sums than this, a table counts them in class intervals. */
const MAX_OUTCOMES = 40;

/** With more possible sequences than this, a table lists only those that have come up. */
const MAX_LISTED_SEQUENCES = 64;

const totalOf = (trial: Trial): number => Number(sum(trial).toPrecision(13));

function outcomeCell(outcome: number, chance: Chance | undefined, { t }: Locale): Cell {
  const word = chance?.words?.[outcome];
  return word ? t(word) : outcome;
}

function namesOf(sources: readonly Chance[], { t }: Locale): string[] {
  return sources.map(({ name }, index) => {
    const alike = (list: readonly Chance[]): number => list.filter((other) => other.name === name).length;
    const number = alike(sources.slice(0, index + 1));
    return alike(sources) > 1 ? t('trial.nth', { name: t(name), number }) : t(name);
  });
}

/** Returns the heading for the sum of a trial. For coins, the sum is the number of heads. */
function sumName(sources: readonly Chance[], { t }: Locale): string {
  return t((sources.every(({ words }) => words) && sources[0]?.words?.[1]) || 'trial.sum');
}

function possibleSums(sources: readonly Chance[]): number[] | undefined {
  let sums = [0];
  for (const {
    outcomes,
    range: [low, high],
    isContinuous,
  } of sources) {
    if (isContinuous || (!outcomes && high - low >= MAX_OUTCOMES)) return undefined;
    const own = outcomes ?? range(low, high + 1);
    sums = [...new Set(sums.flatMap((before) => own.map((outcome) => totalOf([before, outcome]))))];
    if (sums.length > MAX_OUTCOMES) return undefined;
  }
  return sums.sort((a, b) => a - b);
}

interface ClassIntervals {
  /** The labels of the rows that a new table starts with. */
  labels: Cell[];
  labelOf(total: number): Cell;
}

function classIntervalsOf(sources: readonly Chance[], locale: Locale): ClassIntervals {
  const sums = possibleSums(sources);
  if (sums) {
    const labelOf = (total: number): Cell => outcomeCell(total, sources[1] ? undefined : sources[0], locale);
    return { labels: sums.map(labelOf), labelOf };
  }
  const low = sum(sources, (source) => source.range[0]);
  const high = sum(sources, (source) => source.range[1]);
  const isWhole = !sources.some(({ isContinuous }) => isContinuous);
  const step = Math.max(isWhole ? 1 : 0, tickStep(low, high, 12) || 1);
  const place = (value: number): number => Math.floor(significant(value / step));
  const first = place(low);
  const last = isWhole ? place(high) : Math.max(place(low), -place(-high) - 1);
  const edge = (index: number): number => significant(index * step);
  function labelAt(index: number): Cell {
    if (index < first) return `< ${locale.number(edge(first))}`;
    if (index > last) return `≥ ${locale.number(edge(last + 1))}`;
    if (isWhole && step === 1) return index;
    return locale.t('trial.range', { from: edge(index), to: edge(index + 1) - (isWhole ? 1 : 0) });
  }
  return { labels: range(first, last + 1).map(labelAt), labelOf: (total) => labelAt(place(total)) };
}

/** Writes the outcomes of a trial in order, as in HT or (3, 5). */
function sequenceLabel(trial: Trial, sources: readonly Chance[], locale: Locale): string {
  const parts = trial.map((outcome, i) => {
    const letter = sources[i]?.letters?.[outcome];
    return letter ? locale.t(letter) : locale.number(outcome);
  });
  if (sources.every(({ letters }) => letters)) return parts.join('');
  return `(${parts.join(locale.decimalMark === ',' ? '; ' : ', ')})`;
}

function possibleSequences(sources: readonly Chance[]): Trial[] {
  let sequences: Trial[] = [[]];
  for (const { outcomes = [], letters } of sources) {
    // Heads are listed before tails.
    const own = [...new Set(outcomes)].sort((a, b) => (letters ? b - a : a - b));
    sequences = sequences.flatMap((before) => own.map((outcome) => [...before, outcome]));
    if (sequences.length > MAX_LISTED_SEQUENCES) return [];
  }
  return sequences;
}

function withCounts(body: Cell[][], labels: readonly Cell[]): Cell[][] {
  const rows = new Map(body.map((row) => [String(row[0]), row]));
  for (const label of labels) {
    let row = rows.get(String(label));
    if (!row) {
      row = [label, 0];
      rows.set(String(label), row);
      const isLater = ([other]: Cell[]): boolean =>
        typeof label === 'string' ? label.startsWith('<') : Number(other) > label;
      const place = body.findIndex(isLater);
      body.splice(place < 0 ? body.length : place, 0, row);
    }
    row[1] = (measureOf(row[1] ?? '')?.number ?? 0) + 1;
  }
  return body;
}

/** Returns the rows of a table that has recorded nothing yet. */
export function freshRows(aggregation: Aggregation, sources: readonly Chance[], locale: Locale): Rows {
  const { t } = locale;
  const several = sources.length > 1 ? [sumName(sources, locale)] : [];
  switch (aggregation) {
    case 'cumulative':
      return [
        [several[0] ?? t('trial.outcome'), t('trial.frequency')],
        ...classIntervalsOf(sources, locale).labels.map((label) => [label, 0]),
      ];
    case 'sequence':
      return [
        [t('trial.outcome'), t('trial.frequency')],
        ...possibleSequences(sources).map((trial) => [sequenceLabel(trial, sources, locale), 0]),
      ];
    case 'timeseries':
      return [[t('trial.number'), ...namesOf(sources, locale), ...several]];
    case 'replace':
      return [[t('trial.source'), t('trial.value')], ...namesOf(sources, locale).map((name) => [name, ''])];
    case 'function':
      return [['x', 'y']];
  }
}

/** Returns the rows after these trials have been recorded. Only `replace` drops existing rows. */
export function recordTrials(
  rows: Rows,
  aggregation: Aggregation,
  sources: readonly Chance[],
  trials: readonly Trial[],
  locale: Locale,
): Rows {
  const fresh = freshRows(aggregation, sources, locale);
  // An empty table that still has the default headings A, B and so on can be overwritten.
  const isUnused = rows.slice(1).every(isBlank) && rows[0]?.every((cell) => /^[A-Z]?$/.test(String(cell)));
  const [own = [], ...kept] = isUnused ? fresh : rows;
  const headings = [...own, ...(fresh[0] ?? []).slice(own.length)];
  const body = kept.filter((row) => !isBlank(row)).map((row) => [...row]);
  const cellsOf = (trial: Trial): Cell[] =>
    trial.map((outcome, i) => outcomeCell(outcome, sources[i], locale));
  const withSum = (trial: Trial): Cell[] => [
    ...cellsOf(trial),
    ...(trial.length > 1 ? [totalOf(trial)] : []),
  ];
  const bodies: Record<Aggregation, () => Rows> = {
    cumulative: () => withCounts(body, trials.map(totalOf).map(classIntervalsOf(sources, locale).labelOf)),
    sequence: () =>
      withCounts(
        body,
        trials.map((trial) => sequenceLabel(trial, sources, locale)),
      ),
    timeseries: () => [...body, ...trials.map((trial, i) => [body.length + i + 1, ...withSum(trial)])],
    replace: () => namesOf(sources, locale).map((name, i) => [name, cellsOf(trials.at(-1) ?? [])[i] ?? '']),
    function: () => [...body, ...trials.map((trial) => [totalOf(trial)])],
  };
  return padRows([headings, ...bodies[aggregation]()]);
}
