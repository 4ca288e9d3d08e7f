import { messageOf } from '../../base/error.ts';
import type { Fields } from '../../base/json.ts';
import { MAX_COORDINATE_PX } from '../../engine/common-fields.ts';
import type { Context } from '../../engine/context.ts';
import { defineTile, TileError } from '../../engine/define.ts';
import { distanceToPath } from '../../geometry/construction/along.ts';
import { evaluate } from '../../geometry/construction/evaluate.ts';
import {
  drawnEnds,
  type Figure,
  isFigure,
  isPath,
  isStraight,
  LINE_EXTENSION_PX,
  type Result,
} from '../../geometry/construction/figure.ts';
import { LANGUAGE, namesIn } from '../../geometry/construction/language.ts';
import { parseConstruction } from '../../geometry/construction/parse.ts';
import { distance, type Point, tidy } from '../../geometry/point.ts';
import { contains, edgesOf, type Polygon, type Segment } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { GEO_ACTIONS } from './actions.ts';
import { ADJUSTING_ACTIONS } from './adjusting.ts';
import { arcOf, drawFigure, drawLabel, labelWidth, outlineOf, POINT_RADIUS_PX } from './drawing.ts';
import { GEO_FIELDS, type GeoState, type GeoTile, isGeo } from './geo-tile.ts';
import { describeFigure, filledLabel, slotFor, slotsIn } from './labels.ts';
import { isDraggablePoint, movedFields, slidFields } from './moving.ts';
import { tileFigureOf, transformationsOf } from './transformations.ts';

const MAX_EXPR_LENGTH = 10_000;

function mentionedIn(source: string): string[] {
  try {
    return source.length > MAX_EXPR_LENGTH ? [] : namesIn(parseConstruction(source));
  } catch {
    // `derive` will meet the same error and report it.
    return [];
  }
}

/** Whether a figure is near enough to draw. The intersection of nearly parallel lines may not be. */
const isDrawable = (figure: Figure): boolean =>
  outlineOf(figure).every(({ x, y }) => Math.abs(x) <= MAX_COORDINATE_PX && Math.abs(y) <= MAX_COORDINATE_PX);

function derive(
  tile: GeoTile,
  { inputs, locale }: Context,
  warn: (field: string, message: string) => void,
): GeoState {
  const missing = new Set<string>();
  const sources: Polygon[] = [];
  function resultOf(source: string): Result {
    return evaluate(parseConstruction(source), LANGUAGE, (name) => {
      const node = inputs.named(name);
      if (!node) missing.add(name);
      if (node && isGeo(node)) return node.state.result;
      const figure = node && tileFigureOf(node);
      if (figure) sources.push(node.outline);
      return figure ?? node?.value?.number ?? undefined;
    });
  }
  function numberOf(source: string): number | undefined {
    try {
      const value = resultOf(source);
      return typeof value === 'number' ? value : undefined;
    } catch (error) {
      warn('label', messageOf(error));
      return undefined;
    }
  }

  if (tile.expr.length > MAX_EXPR_LENGTH)
    throw new TileError('expr', 'It is longer than the limit of 10,000 characters.');
  let result: Result;
  try {
    result = resultOf(tile.expr);
  } catch (error) {
    throw new TileError('expr', messageOf(error));
  }
  // The scene has its own warning for a cycle.
  if (!inputs.cycle.length)
    for (const name of missing) warn('expr', `"${name}" is not the key of a construction, or a variable.`);
  const figures = (typeof result === 'object' ? [result].flat() : []).filter(isDrawable);
  if (isFigure(result) && !figures.length) result = undefined;
  return {
    result,
    figures,
    sources,
    label: filledLabel(tile.label, figures[0], locale, numberOf, tile.radians),
  };
}

/** A click goes through the inside of an image to the tile that it is made from, which it may wholly cover. */
function gapToFigure(figure: Figure, p: Point, sources: readonly Polygon[]): number {
  if (figure.type === 'point') return distance(figure, p) - POINT_RADIUS_PX;
  if (
    (figure.type === 'polygon' || figure.type === 'angle') &&
    contains(outlineOf(figure), p) &&
    !sources.some((source) => contains(source, p))
  )
    return 0;
  return distanceToPath(figure.type === 'angle' ? arcOf(figure) : figure, p) - 2;
}

function linesOf(figure: Figure): Segment[] {
  if (figure.type === 'polygon') return edgesOf(figure.points);
  return isStraight(figure) ? [drawnEnds(figure)] : [];
}

const points = (...places: string[]): Fields[] =>
  places.map((place, i) => ({ name: 'geo', key: `_x${i + 1}`, expr: `point(${place})` }));

export const geo = defineTile({
  name: 'geo',
  label: 'tile.geo',
  references: { key: 'key', expression: 'expr', template: 'label' },
  fields: GEO_FIELDS,
  derive,
  outline: (_, { state }) => state.figures.flatMap(outlineOf),
  draw(tile, { state: { figures, label }, theme }) {
    const style = { ...tile, isDraggable: isDraggablePoint(tile) };
    return [
      ...figures.flatMap((figure) => drawFigure(figure, style, theme)),
      ...(label && figures[0] ? [drawLabel(figures[0], label, theme.ink)] : []),
    ];
  },
  describe(_, { state: { result, figures, label }, locale }) {
    if (typeof result === 'number') return locale.number(result, 2);
    const tile =
      locale.list(figures.slice(0, 10).map((figure) => describeFigure(figure, locale))) ||
      locale.t('geo.undefined');
    return label ? locale.t('tile.labelled', { tile, label }) : tile;
  },
  value: (_, { state }) =>
    typeof state.result === 'number'
      ? exactValue(Math.abs(state.result) < 1e15 ? tidy(state.result) : state.result)
      : undefined,
  actions: [...ADJUSTING_ACTIONS, ...GEO_ACTIONS],
  editing: { sharedActions: transformationsOf },
  appearance: {
    // Points are painted in front, so that they can still be clicked whatever is drawn through them later.
    layer: (_, { state }) => (state.figures[0]?.type === 'point' ? 'front' : undefined),
    margin: (_, { state }) =>
      20 +
      labelWidth(state.label) +
      (state.label ? 20 : 0) +
      (state.figures.some(({ type }) => type === 'line' || type === 'ray') ? LINE_EXTENSION_PX : 0),
  },
  hitArea: {
    thin: true,
    distance: (_, { state }, p) =>
      Math.max(0, Math.min(...state.figures.map((figure) => gapToFigure(figure, p, state.sources)))),
  },
  snapping: {
    points: (_, { state }) => state.figures.flatMap((figure) => (figure.type === 'point' ? [figure] : [])),
    lines: (_, { state }) => state.figures.flatMap(linesOf),
    paths: (_, { state }) => state.figures.filter(isPath),
  },
  movement: {
    absolute: true,
    rotates: false,
    transform: (tile, _, by) => movedFields(tile, by),
    slide: slidFields,
  },
  dependencies: {
    constructed: true,
    provides: ({ key }) => (key.trim() ? [key.trim()] : []),
    needs: ({ expr, label }) => [...new Set([expr, ...slotsIn(label)].flatMap(mentionedIn))],
  },
  palette: [
    { section: 'measuring', data: { expr: 'point(0,0)' } },
    {
      section: 'measuring',
      data: { expr: 'segment(_x1,_x2)', label: slotFor('length') },
      companions: points('0,40', '100,0'),
    },
    {
      section: 'measuring',
      data: { expr: 'circle(_x1,distance(_x1,_x2))' },
      companions: points('0,0', '60,0'),
    },
    {
      section: 'measuring',
      data: { expr: 'triangle(_x1,_x2,_x3)' },
      companions: points('0,100', '50,0', '150,100'),
    },
  ],
});
