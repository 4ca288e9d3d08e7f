// What all plain shapes share: they flip, show labels and measurements, and can be cut, joined and folded.

import type { Fields } from '../../base/json.ts';
import { color, flag, string } from '../../document/fields.ts';
import type { Color } from '../../drawing/color.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { ColorName } from '../../drawing/theme.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import type { Rhythm } from '../../engine/sound.ts';
import type { Figure } from '../../geometry/construction/figure.ts';
import { polygonPath } from '../../geometry/path.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import type { Value } from '../../math/value.ts';
import { fieldAction } from '../field-actions.ts';
import { toggleAction } from '../menu-actions.ts';
import { solid } from '../solid.ts';
import { fillTemplate, prepareTemplate, templateNeeds } from '../template.ts';
import { TEXT_LABEL_ACTIONS, whenLabelled } from '../text-label-actions.ts';
import { describeMeasure, MEASURE_FIELDS, measureAction, measureLabels } from './measures.ts';
import { PAPER_ACTIONS } from './paper-actions.ts';
import { SHAPE_SOUND_FIELDS, shapeRhythm } from './shape-rhythm.ts';
import { TEXT_LABEL_FIELDS, textLabel } from './text-label.ts';

export const FLAT_FIELDS = {
  ...TEXT_LABEL_FIELDS,
  ...MEASURE_FIELDS,
  ...SHAPE_SOUND_FIELDS,
  labelIsValue: flag(),
  backColor: color,
  key: string(''),
};
export type FlatTile = Tile<typeof FLAT_FIELDS>;

/** What the `derive` of a plain shape returns. */
export interface Flat {
  vertices: Polygon;
  color: ColorName;
  /** The shape's name, in the user's language. */
  title: string;
  /** Path data for lines that are drawn on the shape, in the colour of its edge. */
  lines?: string;
  /** What constructions see, if that is not a polygon. */
  figure?: Figure;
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
  ...TEXT_LABEL_ACTIONS,
  whenLabelled(toggleAction('labelIsValue', 'label-is-value', 'action.label-is-value')),
  {
    id: 'back-color',
    label: 'action.back-color',
    input: { type: 'color' },
    menu: true,
    get: ({ tile }) => tile.backColor ?? '',
    run(shapes, edit, value) {
      for (const { id } of shapes) edit.update(id, { backColor: value || undefined });
    },
  } satisfies Action<PlacedFlat>,
];

let labelValues: typeof import('./label-value.ts') | undefined;

/** Loads the code for a label's slots and for its value, if it has them. */
export function prepareLabel({ textLabel, labelIsValue }: Fields): Promise<unknown> | undefined {
  const template = prepareTemplate(textLabel);
  if (labelValues || !labelIsValue) return template;
  return import('./label-value.ts').then((loaded) => {
    labelValues = loaded;
    return template;
  });
}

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
  value: (tile: FlatTile, ctx: Context<Flat>): Value | undefined =>
    tile.labelIsValue ? labelValues?.labelValue(fillTemplate(tile.textLabel, ctx)) : undefined,
  movement: {
    flips: true,
    onFlip: (tile: FlatTile, ctx: Context<Flat>): Fields | undefined =>
      tile.backColor ? { color: tile.backColor, backColor: fillOf(tile, ctx) } : undefined,
  },
  references: { key: 'key' },
  dependencies: {
    provides: ({ key }: FlatTile): string[] => (key.trim() ? [key.trim()] : []),
    needs: (tile: FlatTile): string[] => templateNeeds(tile.textLabel),
    figure(_: FlatTile, { state }: Context): Figure {
      const { figure, curved, vertices } = state as Flat;
      return figure ?? { type: 'polygon', points: curved?.traced ?? vertices };
    },
  },
  sound: {
    rhythm: ({ playsBy }: FlatTile, { state }: Context<Flat>): Rhythm =>
      shapeRhythm(playsBy, state.vertices, !!state.curved),
  },
  assets: { prepare: prepareLabel },
};
