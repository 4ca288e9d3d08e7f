// What all plain shapes share: they flip, show labels and measurements, and can be cut, joined and folded.

import type { Fields } from '../../base/json.ts';
import type { Color } from '../../drawing/color.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { ColorName } from '../../drawing/theme.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import type { Rhythm } from '../../engine/sound.ts';
import { polygonPath } from '../../geometry/path.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { fieldAction } from '../field-actions.ts';
import { solid } from '../solid.ts';
import { fillTemplate, prepareTemplate, templateNeeds } from '../template.ts';
import { describeMeasure, MEASURE_FIELDS, measureAction, measureLabels } from './measures.ts';
import { PAPER_ACTIONS } from './paper-actions.ts';
import { SHAPE_SOUND_FIELDS, shapeRhythm } from './shape-rhythm.ts';
import { TEXT_LABEL_FIELDS, textLabel } from './text-label.ts';

export const FLAT_FIELDS = { ...TEXT_LABEL_FIELDS, ...MEASURE_FIELDS, ...SHAPE_SOUND_FIELDS };
export type FlatTile = Tile<typeof FLAT_FIELDS>;

/** What the `derive` of a plain shape returns. */
export interface Flat {
  vertices: Polygon;
  color: ColorName;
  /** The shape's name, in the user's language. */
  title: string;
  /** Path data for lines that are drawn on the shape, in the colour of its edge. */
  lines?: string;
  /**
   * The true form of a curved shape, which `vertices` only approximates. `traced` is a polygon with the same
   * area, which is used for cutting.
   */
  curved?: { d: string; traced: Polygon; perimeter: number } | undefined;
}

export type PlacedFlat = Placed<FlatTile, Flat>;

export const fillOf = (tile: Tile, { theme, state }: Context<Flat>): Color =>
  tile.color ?? theme[state.color];

export const FLAT_ACTIONS = [
  ...PAPER_ACTIONS,
  measureAction,
  fieldAction('textLabel', { id: 'label', label: 'action.label', input: { type: 'field' }, menu: true }),
];

export const FLAT_SHAPE = {
  actions: FLAT_ACTIONS,
  outline: (_: FlatTile, { state }: Context<Flat>): Polygon => state.vertices,
  draw(tile: FlatTile, ctx: Context<Flat>): Shape[] {
    const { vertices, curved, lines } = ctx.state;
    const fill = fillOf(tile, ctx);
    const body = solid(curved?.d ?? polygonPath(vertices), fill, ctx.theme);
    return [
      body,
      ...(lines ? [{ ...body, d: lines, fill: undefined, width: 0.5 }] : []),
      ...measureLabels(tile, fill, ctx),
      ...textLabel(tile, vertices, fill, ctx),
    ];
  },
  describe(tile: FlatTile, ctx: Context<Flat>): string {
    const shape = describeMeasure(tile, ctx);
    return tile.textLabel
      ? ctx.locale.t('tile.labelled', { tile: shape, label: fillTemplate(tile.textLabel, ctx) })
      : shape;
  },
  appearance: { margin: ({ measure }: FlatTile): number => (measure ? 60 : 3) },
  movement: { flips: true },
  dependencies: { needs: (tile: FlatTile): string[] => templateNeeds(tile.textLabel) },
  sound: {
    rhythm: ({ playsBy }: FlatTile, { state }: Context<Flat>): Rhythm =>
      shapeRhythm(playsBy, state.vertices, !!state.curved),
  },
  assets: { prepare: (data: Fields): Promise<void> | undefined => prepareTemplate(data.textLabel) },
};
