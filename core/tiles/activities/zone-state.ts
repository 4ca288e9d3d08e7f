// A drop zone's fields, and the state that is derived from its contents.

import type { Fields } from '../../base/json.ts';
import { isFields, mapValues } from '../../base/json.ts';
import { looseList, looseName, looseNumber, looseText } from '../../base/loose.ts';
import { seededRandom } from '../../base/random.ts';
import { patched } from '../../document/change.ts';
import { choice, type Field, flag, integer, number, string } from '../../document/fields.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import type { SceneNode } from '../../engine/node.ts';
import { inverse, poseMatrix, transform } from '../../geometry/matrix.ts';
import { type Polygon, rectangle } from '../../geometry/polygon.ts';
import { readTypedNumber } from '../../math/written-number.ts';
import { readSketch, type Sketch, sketchesMatch, sketchIn, vertexCount } from '../../tile-kit/sketch.ts';
import { covers, readSilhouette } from './cover.ts';
import { MAX_SOLUTION_TILES, matches, readSolution } from './match.ts';
import { listOf, STATISTICS, statisticOf } from './statistics.ts';
import { MAX_SIDE_PX, statusAtLeast } from './task.ts';

export const EXPORT_FUNCTIONS = [...STATISTICS, 'list', 'correct'] as const;
/** For each operator, the signs that it accepts for the contents' statistic minus `compareValue`. */
const SIGNS = { '=': [0], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };
/** The tolerance of a comparison, which makes a third equal to the nearest number that a document can hold. */
const RELATIVE_TOLERANCE = 1e-13;

const exports: Field<Readonly<Record<string, Fields>>> = {
  type: 'Record<string, { fn: string; value?: unknown }>',
  fallback: {},
  read: (value) =>
    isFields(value) ? mapValues(value, (entry) => (isFields(entry) ? entry : { fn: entry })) : undefined,
};

export const ZONE_FIELDS = {
  width: number(250, 10, MAX_SIDE_PX),
  height: number(150, 10, MAX_SIDE_PX),
  label: string(''),
  layout: choice(['none', 'flow', 'center'], 'none'),
  padding: number(10, 0, 500),
  allowed: { ...string(''), read: (value: unknown) => looseList(value).join().toLowerCase() },
  max: integer(0, 0),
  validation: choice(['none', 'compare', 'match', 'cover', 'graph'], 'none'),
  compareType: choice(STATISTICS, 'sum'),
  compareOperator: choice(Object.keys(SIGNS) as (keyof typeof SIGNS)[], '='),
  compareValue: {
    ...number(0),
    read: (value: unknown) =>
      looseNumber(value) ?? readTypedNumber(looseText(value) ?? '')?.value.valueOf() ?? Number.NaN,
  },
  compareValueStr: string(undefined),
  correct: flag(),
  storedSolution: { ...string(''), read: (value: unknown) => looseText(value) ?? JSON.stringify(value) },
  useTranslations: flag(),
  tolerance: number(2, 0, 100),
  showMark: flag(true),
  autoCheck: flag(true),
  checked: string(''),
  exports,
  status: statusAtLeast('locked'),
};
export type ZoneTile = Tile<typeof ZONE_FIELDS>;

export interface ZoneState {
  /** The contents that count, in reading order. */
  pieces: readonly SceneNode[];
  /** The shape to cover, if that is not the whole zone. */
  silhouette: readonly Polygon[] | undefined;
  /** The tiles to match. */
  solution: readonly Fields[] | undefined;
  /** What is plotted on the axes in the zone, if the zone checks that. */
  sketch: Sketch | undefined;
  /** Whether the contents are correct. It is `undefined` for a zone that is not marked. */
  correct: boolean | undefined;
}
export type Zone = Placed<ZoneTile, ZoneState>;

export const allows = ({ allowed }: ZoneTile, { name }: Placed): boolean =>
  !allowed || allowed.split(',').includes(name);

/**
 * Returns the tiles in the zone, except those that another tile in it carries. A frame with ten counters
 * therefore counts as 10, not 20.
 */
export function heldBy({ inputs }: Context): SceneNode[] {
  const contents = inputs.contents as SceneNode[];
  const carried = new Set(
    contents.flatMap(({ def, ctx }) =>
      def.container?.carries ? ctx.inputs.contents.map(({ id }) => id) : [],
    ),
  );
  return contents.filter(({ id }) => !carried.has(id));
}

/**
 * Sorts items row by row. A new row starts at the first item whose centre is below the bottom of the row's
 * first item.
 */
export function inReadingOrder<P extends Pick<Placed, 'bounds'>>(items: readonly P[]): P[] {
  const middle = ({ bounds }: P): number => (bounds.minY + bounds.maxY) / 2;
  const rows: P[][] = [];
  for (const item of items.toSorted((a, b) => middle(a) - middle(b))) {
    const row = rows.at(-1);
    if (row?.[0] && middle(item) <= row[0].bounds.maxY) row.push(item);
    else rows.push([item]);
  }
  return rows.flatMap((row) =>
    row.sort((a, b) => a.bounds.minX + a.bounds.maxX - b.bounds.minX - b.bounds.maxX),
  );
}

export function outlinesIn(tile: ZoneTile, pieces: readonly Placed[]): Polygon[] {
  const toOwn = inverse(poseMatrix(tile));
  return pieces
    .map(({ outline }) => outline.map((p) => transform(toOwn, p)))
    .filter(({ length }) => length > 2);
}

function passesComparison(
  { compareType, compareOperator, compareValue }: ZoneTile,
  pieces: readonly Placed[],
): boolean {
  const gap = (statisticOf(compareType, pieces) ?? Number.NaN) - compareValue;
  return SIGNS[compareOperator].includes(
    Math.abs(gap) <= RELATIVE_TOLERANCE * Math.abs(compareValue) ? 0 : Math.sign(gap),
  );
}

export function deriveZone(
  tile: ZoneTile,
  ctx: Context,
  warn: (field: string, message: string) => void,
): ZoneState {
  const { validation, tolerance, max } = tile;
  const stored = tile.storedSolution.trim();
  const pieces = inReadingOrder(heldBy(ctx).filter((piece) => allows(tile, piece)));
  const silhouette = validation === 'cover' && stored ? readSilhouette(stored) : undefined;
  const solution = validation === 'match' && stored ? readSolution(stored) : undefined;
  const graph = validation === 'graph' && stored ? readSketch(stored) : undefined;
  const sketch = validation === 'graph' ? sketchIn(pieces, graph?.area) : undefined;
  const rules = {
    graph: () => !!graph && !!sketch && sketchesMatch(graph, sketch),
    none: () => undefined,
    compare: () => passesComparison(tile, pieces),
    match: () =>
      !!solution && matches(solution, pieces, poseMatrix(tile), tile.useTranslations ? tolerance : undefined),
    cover: () =>
      (!stored || !!silhouette) &&
      covers(silhouette ?? [rectangle(0, 0, tile.width, tile.height)], outlinesIn(tile, pieces), tolerance),
  };
  if (stored && validation === 'cover' && !silhouette)
    warn('storedSolution', 'It is not a list of vertices, so nothing is correct.');
  if (stored && validation === 'match' && !solution)
    warn('storedSolution', `It is not JSON for 1 to ${MAX_SOLUTION_TILES} tiles, so nothing is correct.`);
  if (stored && validation === 'graph' && !graph)
    warn('storedSolution', 'It is not a recorded graph, so nothing is correct.');
  if (validation === 'compare' && Number.isNaN(tile.compareValue))
    warn('compareValue', 'It is not a number, so nothing is correct.');
  for (const [name, { fn }] of Object.entries(tile.exports))
    if (!exportFunctionNamed(fn))
      warn(`exports.${name}.fn`, `It must be one of: ${EXPORT_FUNCTIONS.join(', ')}.`);
  return {
    pieces,
    silhouette,
    solution,
    sketch,
    correct: rules[validation]() && (!max || pieces.length <= max),
  };
}

export const exportFunctionNamed = (fn: unknown): (typeof EXPORT_FUNCTIONS)[number] | undefined =>
  EXPORT_FUNCTIONS.find((known) => known === looseName(fn));

export function resultsOf({ exports }: ZoneTile, { state: { pieces, correct } }: Context<ZoneState>): Fields {
  const refreshed = mapValues(exports, (entry) => {
    const fn = exportFunctionNamed(entry.fn);
    return patched(entry, {
      value: fn && (fn === 'list' ? listOf(pieces) : fn === 'correct' ? correct : statisticOf(fn, pieces)),
    });
  });
  return { correct, ...(Object.keys(refreshed).length > 0 && { exports: refreshed }) };
}

/**
 * Returns a short hash of the contents, by which the zone knows whether they have changed since they were
 * checked.
 */
export function contentsHash({ pieces, sketch }: ZoneState): string {
  const contents = pieces.map(({ data }) => Object.entries(data).sort(([a], [b]) => (a < b ? -1 : 1)));
  return seededRandom(JSON.stringify(sketch ?? contents))()
    .toString(36)
    .slice(2, 10);
}

/** Returns the mark to show a learner, or `undefined` if none is shown. */
export function markOf({ showMark, autoCheck, checked }: ZoneTile, state: ZoneState): boolean | undefined {
  const isDue = autoCheck
    ? state.correct || (state.sketch ? vertexCount(state.sketch) : state.pieces.length) > 0
    : !!checked && checked === contentsHash(state);
  return showMark && isDue ? state.correct : undefined;
}
