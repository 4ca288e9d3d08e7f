// Labels that show a shape's area, perimeter, sides or angles. The unit of length is the grid cell.

import { choice } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { Color } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context } from '../../engine/context.ts';
import { type Box, boxAround, grown, overlaps, widthOf } from '../../geometry/box.ts';
import { cornersIn, crossesItself, innerPoint } from '../../geometry/corners.ts';
import { arcPath, linePath } from '../../geometry/path.ts';
import { add, between, direction, distance, type Point, point, polar, times } from '../../geometry/point.ts';
import { area, edgesOf, type Polygon, perimeter, signedArea } from '../../geometry/polygon.ts';
import { label } from '../../text/label.ts';
import { textWidth } from '../../text/measure.ts';
import { angleText } from '../angle-text.ts';
import { clearance } from '../clearance.ts';
import { upright } from '../labels.ts';
import { ownDirection } from '../sizing.ts';
import type { Flat, FlatTile, PlacedFlat } from './flat-shape.ts';
import { innerLabel, platedLabel } from './inner-label.ts';
import { labelBox, levelled, sideOf, widthWithin } from './label-room.ts';

const MEASURES = ['area', 'perimeter', 'area-perimeter', 'sides', 'angles', 'radians'] as const;
export const MEASURE_FIELDS = { measure: choice(MEASURES, undefined) };

const MAX_LABELLED_VERTICES = 24;
const LABEL_SIZE_PX = 13;
const LINE_HEIGHT_PX = 16;
const LINES_BELOW_LABEL = 1.125;
const ARC_RADIUS_PX = 16;

interface Measurement {
  text: string;
  at: Point;
  /** The direction in degrees from `at` to the label, if the label lies outside the shape. */
  away?: number;
  isReflex?: boolean;
}

const showsAngles = (measure: FlatTile['measure']): boolean => measure === 'angles' || measure === 'radians';

/** Returns the measurements that are written inside the shape, from the top down. */
const innerMeasures = ({ measure }: FlatTile): ('area' | 'perimeter')[] =>
  (['area', 'perimeter'] as const).filter((each) => measure?.includes(each));

function measurementsOf({ measure }: FlatTile, { state, locale }: Context<Flat>): Measurement[] {
  const { vertices, curved } = state;
  if (measure === 'area' || measure === 'perimeter') {
    if (measure === 'area' && crossesItself(vertices)) return [];
    const size =
      measure === 'area'
        ? area(curved?.traced ?? vertices) / CELL
        : (curved?.perimeter ?? perimeter(vertices));
    return [{ text: locale.number(size / CELL, 2), at: innerPoint(vertices) }];
  }
  if (!measure || curved || vertices.length > MAX_LABELLED_VERTICES) return [];
  if (showsAngles(measure))
    return cornersIn(vertices).map(({ at, degrees, inward }) => ({
      text: angleText(degrees, measure === 'radians', locale),
      at,
      away: inward + 180,
      isReflex: degrees > 180,
    }));
  const outward = signedArea(vertices) > 0 ? -90 : 90;
  return edgesOf(vertices).map(([a, b]) => ({
    text: locale.number(distance(a, b) / CELL, 2),
    at: between(a, b),
    away: direction(a, b) + outward,
  }));
}

/** Returns the radius of a corner's arc, which leaves room for the arcs at the other ends of its sides. */
function arcRadius(vertices: Polygon, index: number): number {
  const at = vertices[index] as Point;
  const neighbours = [vertices.at(index - 1), vertices[(index + 1) % vertices.length]] as Point[];
  return Math.min(ARC_RADIUS_PX, ...neighbours.map((other) => distance(at, other) / 4));
}

/** Draws an arc in each corner, or a square in a right angle. */
function angleMarks(vertices: Polygon, color: Color): Shape {
  const marks = cornersIn(vertices).map(({ at, degrees, inward }, index) => {
    const radius = arcRadius(vertices, index);
    if (Math.abs(degrees - 90) >= 0.05)
      return arcPath(radius, inward - degrees / 2, inward + degrees / 2, at);
    const side = radius * Math.SQRT1_2;
    return linePath(
      add(at, polar(inward - 45, side)),
      add(at, polar(inward, radius)),
      add(at, polar(inward + 45, side)),
    );
  });
  return path(marks.join(''), { stroke: color, width: 1.25 });
}

/**
 * Draws each label just outside its side or corner. In a notch it moves further out, or else inside the shape,
 * until it is clear of the edges and of the other labels.
 */
function edgeLabels(tile: FlatTile, fill: Color, ctx: Context<Flat>): Shape[] {
  const { theme, state } = ctx;
  const outline = state.vertices.map((p) => levelled(tile, p));
  const taken: Box[] = [];
  return measurementsOf(tile, ctx).flatMap(({ text, at, away = 0, isReflex }, index) => {
    const width = textWidth(text, { size: LABEL_SIZE_PX, bold: true });
    const gap = 5 + clearance(text, LABEL_SIZE_PX, tile.rot + (tile.isFlipped ? -away : away));
    const inset = showsAngles(tile.measure) ? arcRadius(state.vertices, index) - 2 : 0;
    const offsets = [gap, gap + 4, -gap - inset, gap + 10, -gap - inset - 8, gap + 18];
    // A label in the notch of a reflex angle would seem to measure the notch.
    if (isReflex) offsets.unshift(-gap - inset + 2);
    const places = offsets.map((offset) => {
      const centre = add(at, polar(away, offset));
      const room = grown(labelBox(levelled(tile, centre), width, LABEL_SIZE_PX), 1);
      return { centre, room, side: sideOf(outline, room), wanted: offset > 0 ? 'outside' : 'inside' };
    });
    const free = places.filter(({ room }) => !taken.some((other) => overlaps(other, room)));
    const clear = free.find(({ side, wanted }) => side === wanted);
    const { centre, room, side } = (clear ?? free[0] ?? places[0]) as (typeof places)[number];
    taken.push(room);
    if (side === 'edge') return upright(tile, centre, platedLabel(text, centre, LABEL_SIZE_PX, theme));
    const style = { size: LABEL_SIZE_PX, fill: side === 'inside' ? theme.on(fill) : theme.ink };
    return upright(tile, centre, [label(text, centre, style)]);
  });
}

export function measureLabels(tile: FlatTile, fill: Color, ctx: Context<Flat>): Shape[] {
  const { theme, state, locale } = ctx;
  const { measure } = tile;
  if (!measure) return [];
  const inner = innerMeasures(tile);
  if (!inner.length) {
    const labels = edgeLabels(tile, fill, ctx);
    return showsAngles(measure) && labels.length
      ? [angleMarks(state.vertices, theme.on(fill)), ...labels]
      : labels;
  }
  const outline = state.vertices.map((p) => levelled(tile, p));
  const down = ownDirection(tile, point(0, LINE_HEIGHT_PX));
  return inner.flatMap((each, line) => {
    const [found] = measurementsOf({ ...tile, measure: each }, ctx);
    if (!found) return [];
    const { text } = found;
    const at = add(
      found.at,
      times(down, tile.textLabel ? line + LINES_BELOW_LABEL : line - (inner.length - 1) / 2),
    );
    const style = {
      size: 14,
      on: fill,
      maxWidth: widthOf(boxAround(state.vertices)) * 0.7,
      room: (width: number, size: number) => widthWithin(outline, levelled(tile, at), width, size),
    };
    return upright(
      tile,
      at,
      innerLabel(locale.t(`measure.${each}.short`, { value: text }), at, style, theme),
    );
  });
}

export function describeMeasure(tile: FlatTile, ctx: Context<Flat>): string {
  const { locale, state } = ctx;
  const shown = tile.measure === 'area-perimeter' ? innerMeasures(tile) : [tile.measure];
  return shown.reduce((title: string, measure) => {
    const values = measurementsOf({ ...tile, measure }, ctx).map(({ text }) => text);
    if (!measure || !values.length) return title;
    const name = measure === 'radians' ? 'angles' : measure;
    return locale.t(`measure.${name}.spoken`, { tile: title, value: locale.list(values) });
  }, state.title);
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
