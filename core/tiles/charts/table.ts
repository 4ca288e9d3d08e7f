import { sum, transpose } from 'd3-array';
import { looseText } from '../../base/loose.ts';
import { type Cell, isBlank, padRows, type Rows, shownForm } from '../../data/cells.ts';
import { writeCsv } from '../../data/delimited.ts';
import { DataError, notesText } from '../../data/read-table.ts';
import { readData } from '../../data/stored.ts';
import { choice, type Field } from '../../document/fields.ts';
import type { Action } from '../../engine/action.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile, TileError } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Scene } from '../../engine/scene.ts';
import { point } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/polygon.ts';
import type { PointSeries } from '../../math/plot/plot.ts';
import { editAction, resizing } from '../../tile-kit/field-actions.ts';
import { chanceOf } from '../../tile-kit/tables/chance.ts';
import { AGGREGATIONS, type Aggregation, freshRows } from '../../tile-kit/tables/records.ts';
import { addCabled, dataFor, type Rule, type Sheet, withResults } from '../../tile-kit/tables/sheet.ts';
import { chancesOf, runTrials, sourcesOf } from '../../tile-kit/tables/trials.ts';
import { createCache } from './cache.ts';
import { pairsOf } from './dataset.ts';
import { columnWidths, drawTable, heightOfTable, ROW_HEIGHT_PX } from './table-drawing.ts';

/** The number of rows that a description reads out. */
const MAX_DESCRIBED_ROWS = 42;

const data: Field<string> = {
  type: 'string',
  fallback: '',
  read: (value) => (Array.isArray(value) ? JSON.stringify(value) : looseText(value)),
};

const FIELDS = { data, aggregation: choice(AGGREGATIONS, undefined) };
type TableTile = Tile<typeof FIELDS>;
type PlacedTable = Placed<TableTile, Sheet>;

function storedRows({ data: text, aggregation }: TableTile): Rows {
  const stored = readData(text);
  if (stored instanceof DataError) return [['']];
  return aggregation === 'function' && stored.rows[0]?.length === 1 ? padRows(stored.rows, 2) : stored.rows;
}

/** Column widths depend only on the stored rows, because ports are placed before the tile is evaluated. */
const widthsOf = (tile: TableTile): number[] => columnWidths(storedRows(tile));

const cachedRows = createCache<Rows>();
const cachedSeries = createCache<PointSeries[]>();

const haveRandomSources = (tables: readonly PlacedTable[], scene: Scene): boolean =>
  tables.every((table) => sourcesOf(scene, table).length);

function trialsAction(id: string, label: Action['label'], count: number): Action<PlacedTable> {
  return {
    id,
    label,
    applies: haveRandomSources,
    run: (tables, edit) =>
      runTrials(
        edit,
        tables.flatMap((table) => sourcesOf(edit.scene, table)),
        count,
      ),
  };
}

function restart(edit: Edit, table: PlacedTable, aggregation: Aggregation): void {
  const rows = freshRows(aggregation, chancesOf(sourcesOf(edit.scene, table)), edit.env.locale);
  edit.update(table.id, { aggregation, data: dataFor(edit, rows) });
}

function rowColorsOf(rows: Rows, [source, another]: readonly Placed[]): Sheet['rowColors'] {
  const { outcomes = [], colors } = (source && !another && chanceOf(source)) || {};
  if (!colors) return undefined;
  return rows
    .slice(1)
    .filter((row) => !isBlank(row))
    .map(([outcome]) => colors[outcomes.indexOf(Number(outcome))]);
}

const ACTIONS: Action<PlacedTable>[] = [
  trialsAction('roll', 'action.trial', 1),
  trialsAction('trials-10', 'action.trials-10', 10),
  trialsAction('trials-100', 'action.trials-100', 100),
  trialsAction('trials-1000', 'action.trials-1000', 1000),
  {
    id: 'chart',
    label: 'action.make-chart',
    applies: (tables) => tables.length === 1,
    run(tables, edit) {
      const isSequence = tables.some(
        ({ state }) => state.aggregation === 'function' || state.aggregation === 'timeseries',
      );
      addCabled(edit, tables, { name: 'chart', kind: isSequence ? 'line' : 'column' });
    },
  },
  editAction(),
  {
    id: 'aggregation',
    label: 'action.aggregation',
    menu: true,
    input: {
      type: 'choice',
      options: AGGREGATIONS.map((value) => ({ value, label: `aggregation.${value}` })),
    },
    applies: haveRandomSources,
    get: ({ state }) => state.aggregation ?? 'cumulative',
    run(tables, edit, wanted) {
      for (const table of tables)
        if (wanted !== table.tile.aggregation) restart(edit, table, wanted as Aggregation);
    },
  },
  {
    id: 'clear',
    label: 'action.clear-table',
    menu: true,
    run(tables, edit) {
      for (const table of tables) {
        if (haveRandomSources([table], edit.scene))
          restart(edit, table, table.state.aggregation ?? 'cumulative');
        else edit.update(table.id, { data: dataFor(edit, [table.state.rows[0] ?? [], [], [], []]) });
      }
    },
  },
  resizing({
    id: 'transpose',
    label: 'action.transpose',
    menu: true,
    // A table that other tiles fill must keep its columns.
    applies: (tables) => tables.every(({ ctx }) => !ctx.inputs.cables.length),
    run(tables, edit) {
      for (const { id, state } of tables) {
        const rows = state.rows.filter((row, index) => !index || !isBlank(row));
        edit.update(id, { data: dataFor(edit, transpose<Cell>(rows)), aggregation: undefined });
      }
    },
  }),
  {
    id: 'export-csv',
    label: 'action.export-csv',
    menu: true,
    applies: (tables) => tables.length === 1,
    run([table], edit) {
      const rows = table?.state.rows.filter((row, index) => !index || !isBlank(row)) ?? [];
      const text = writeCsv(rows, edit.env.locale.decimalMark);
      edit.effects.push({ type: 'download', extension: 'csv', mediaType: 'text/csv', text });
    },
  },
];

export const table = defineTile({
  name: 'table',
  label: 'tile.table',
  fields: FIELDS,
  derive(tile, { inputs, locale }, warn): Sheet {
    const stored = readData(tile.data);
    if (stored instanceof DataError) throw new TileError('data', notesText([stored.note], locale));
    if (stored.notes.length) warn('data', notesText(stored.notes, locale));
    const found = inputs.cables
      .map(({ from }) => from.state as Partial<Rule> | undefined)
      .filter((state) => state?.resultOf);
    const aggregation = tile.aggregation ?? (found.length ? 'function' : undefined);
    const rules = aggregation === 'function' ? (found as Rule[]) : [];
    const complete = (rows: Rows): Rows => (rules.length ? withResults(rows, rules) : rows);
    const rows = cachedRows(stored, [tile.aggregation, ...rules], () => complete(storedRows(tile)));
    const sources = inputs.cables.map(({ from }) => from);
    return {
      rows,
      aggregation,
      computed: rules.length,
      complete,
      series: () => cachedSeries(rows, [locale], () => pairsOf(rows, locale).series),
      rowColors: aggregation === 'cumulative' ? rowColorsOf(rows, sources) : undefined,
    };
  },
  outline: (tile, { state }) => rectangle(0, 0, sum(widthsOf(tile)), heightOfTable(state.rows)),
  draw: (tile, ctx) => drawTable(ctx.state.rows, widthsOf(tile), tile.color ?? ctx.theme.blue, ctx),
  describe(_, { state, locale }) {
    const [headings = [], ...body] = state.rows;
    const filled = body.filter((row) => !isBlank(row));
    const lines = [headings, ...filled.slice(0, MAX_DESCRIBED_ROWS)].map((row) =>
      row.map((cell) => shownForm(cell, locale).slice(0, 100)).join(', '),
    );
    if (filled.length > MAX_DESCRIBED_ROWS)
      lines.push(locale.t('table.more', { count: filled.length - MAX_DESCRIBED_ROWS }));
    return locale.t('tile.table.rows', { count: filled.length, rows: lines.join('; ') });
  },
  actions: ACTIONS,
  appearance: { margin: () => 6 },
  movement: { rotates: false },
  wiring: {
    ports: (tile) => [
      { id: 'in', direction: 'in', at: point(0, ROW_HEIGHT_PX / 2), many: true },
      { id: 'out', direction: 'out', at: point(sum(widthsOf(tile)), ROW_HEIGHT_PX / 2) },
    ],
    reads: {
      from: (source) => !!(chanceOf(source) || (source.state as Partial<Rule> | undefined)?.resultOf),
      refusal: 'cable.needs-results',
    },
  },
  editing: { editor: 'table' },
  palette: [
    { section: 'charts', data: {} },
    { section: 'axes', data: { data: '[["x","y"],[1,2],[2,4],[3,6]]' } },
  ],
});
