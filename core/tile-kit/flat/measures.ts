// Labels that show a shape's area, perimeter, sides or angles. The unit of length is the grid cell.
import { choice } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { Color } from '../../drawing/color.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context } from '../../engine/context.ts';
import { boxAround, widthOf } from '../../geometry/box.ts';
import { cornersIn, crossesItself, innerPoint } from '../../geometry/corners.ts';
import { add, between, direction, distance, type Point, point, polar } from '../../geometry/point.ts';
import { area, edgesOf, perimeter, signedArea } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { clearance } from '../clearance.ts';
import { upright } from '../labels.ts';
import type { Flat, FlatTile, PlacedFlat } from './flat-shape.ts';

const MEASURES = ['area', 'perimeter', 'sides', 'angles'] as const;
export const MEASURE_FIELDS = { measure: choice(MEASURES, undefined) };

const MAX_LABELLED_VERTICES = 24;

interface Measurement {
  text: string;
  at: Point;
  /** The direction in degrees from `at` to the label, if the label lies outside the shape. */
  away?: number;
}

function measurementsOf({ measure, textLabel }: FlatTile, { state, locale }: Context<Flat>): Measurement[] {
  const { vertices, curved } = state;
  if (measure === 'area' || measure === 'perimeter') {
    if (measure === 'area' && crossesItself(vertices)) return [];
    const size =
      measure === 'area'
        ? area(curved?.traced ?? vertices) / CELL
        : (curved?.perimeter ?? perimeter(vertices));
    const at = add(innerPoint(vertices), point(0, textLabel ? 18 : 0));
    return [{ text: locale.number(size / CELL, 2), at }];
  }
  if (!measure || curved || vertices.length > MAX_LABELLED_VERTICES) return [];
  if (measure === 'angles')
    return cornersIn(vertices).map(({ at, degrees, inward }) => ({
      text: `${locale.number(degrees, 1)}°`,
      at,
      away: inward + 180,
    }));
  const outward = signedArea(vertices) > 0 ? -90 : 90;
  return edgesOf(vertices).map(([a, b]) => ({
    text: locale.number(distance(a, b) / CELL, 2),
    at: between(a, b),
    away: direction(a, b) + outward,
  }));
}

export function measureLabels(tile: FlatTile, fill: Color, ctx: Context<Flat>): Shape[] {
  const { theme, state, locale } = ctx;
  const { measure } = tile;
  return measurementsOf(tile, ctx).flatMap(({ text, at, away = 0 }) => {
    if (measure !== 'area' && measure !== 'perimeter') {
      const outside = add(
        at,
        polar(away, 5 + clearance(text, 13, tile.rot + (tile.isFlipped ? -away : away))),
      );
      return upright(tile, outside, [label(text, outside, { size: 13, fill: theme.ink })]);
    }
    const style = { size: 14, fill: theme.on(fill), maxWidth: widthOf(boxAround(state.vertices)) * 0.7 };
    return upright(tile, at, [label(locale.t(`measure.${measure}.short`, { value: text }), at, style)]);
  });
}

export function describeMeasure(tile: FlatTile, ctx: Context<Flat>): string {
  const { locale, state } = ctx;
  const values = measurementsOf(tile, ctx).map(({ text }) => text);
  if (!tile.measure || !values.length) return state.title;
  return locale.t(`measure.${tile.measure}.spoken`, { tile: state.title, value: locale.list(values) });
}

export const measureAction: Action<PlacedFlat> = {
  id: 'measure',
  label: 'action.measure',
  menu: true,
  together: true,
  input: {
    type: 'choice',
    options: (['none', ...MEASURES] as const).map((value) => ({ value, label: `measure.${value}` })),
  },
  get: ({ tile }) => tile.measure ?? 'none',
  run(tiles, edit, value) {
    for (const { id } of tiles) edit.update(id, { measure: value === 'none' ? undefined : value });
  },
};
