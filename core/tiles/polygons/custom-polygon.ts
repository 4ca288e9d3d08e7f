import type { Fields } from '../../base/json.ts';
import { flag, string } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { Context, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Handle } from '../../engine/handle.ts';
import { midpointsOf, writeVertices } from '../../geometry/corners.ts';
import { add, distance, type Point, point, times } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/polygon.ts';
import { fieldAction } from '../../tile-kit/field-actions.ts';
import { FLAT_ACTIONS, FLAT_FIELDS, FLAT_SHAPE, type Flat } from '../../tile-kit/flat/flat-shape.ts';
import { ownDirection, snapLength } from '../../tile-kit/sizing.ts';
import { prepareShape, readShape, SCALE, scaleAction, scaled } from './shape-field.ts';

const FIELDS = {
  shape: string('0 0,75 -25,125 25,100 75,25 75'),
  scale: SCALE,
  vertexCountLocked: flag(),
  ...FLAT_FIELDS,
};

const MAX_VERTEX_HANDLES = 60;
/** A vertex that is dragged this near to a neighbour merges with it. */
const MERGE_DISTANCE_PX = 8;
/** A shorter side has no room for a handle at its midpoint. */
const MIN_DIVIDED_SIDE_PX = 36;
const KEY_STEP_PX = CELL / 5;

function handlesOf(tile: Tile<typeof FIELDS>, ctx: Context<Flat>): Handle[] {
  const { vertices } = ctx.state;
  if (vertices.length > MAX_VERTEX_HANDLES) return [];
  const { t, number } = ctx.locale;
  const shaped = (points: Polygon): Fields => ({ shape: writeVertices(scaled(points, 1 / tile.scale)) });
  const snapped = ({ x, y }: Point): Point => point(snapLength(x, ctx), snapLength(y, ctx));
  const nudged = (from: Point, arrow: Point): Point =>
    add(from, times(ownDirection(tile, arrow), KEY_STEP_PX));
  const removable = !tile.vertexCountLocked && vertices.length > 3;

  const corners = vertices.map((at, index): Handle => {
    const without = (): Fields => shaped(vertices.toSpliced(index, 1));
    const neighbours = [vertices.at(index - 1), vertices[(index + 1) % vertices.length]] as Point[];
    return {
      id: `vertex-${index}`,
      label: t('handle.vertex', { number: index + 1, x: number(at.x / CELL, 2), y: number(-at.y / CELL, 2) }),
      at,
      drag: (to) =>
        removable && neighbours.some((other) => distance(other, to) < MERGE_DISTANCE_PX)
          ? without()
          : shaped(vertices.with(index, snapped(to))),
      step: (_, arrow) => shaped(vertices.with(index, nudged(at, arrow))),
      ...(removable && { press: (edit, self) => edit.update(self.id, without()) }),
    };
  });
  if (tile.vertexCountLocked || vertices.length === MAX_VERTEX_HANDLES) return corners;

  const middles = midpointsOf(vertices).flatMap((at, index): Handle[] => {
    if (distance(at, vertices[index] as Point) < MIN_DIVIDED_SIDE_PX / 2) return [];
    const inserted = (p: Point): Fields => shaped(vertices.toSpliced(index + 1, 0, p));
    return [
      {
        id: `side-${index}`,
        label: t('handle.add-vertex', { number: index + 1 }),
        at,
        adds: true,
        drag: (to) => inserted(snapped(to)),
        press: (edit, self) => edit.update(self.id, inserted(at)),
      },
    ];
  });
  return [...corners, ...middles];
}

export const customPolygon = defineTile({
  ...FLAT_SHAPE,
  name: 'custom-polygon',
  label: 'tile.custom-polygon',
  fields: FIELDS,
  derive: (tile, ctx): Flat => ({ ...readShape(tile, ctx), color: 'purple' }),
  handles: handlesOf,
  actions: [
    ...FLAT_ACTIONS,
    scaleAction,
    fieldAction('vertexCountLocked', {
      id: 'lock-vertices',
      label: 'action.lock-vertices',
      input: { type: 'toggle' },
      menu: true,
    }),
  ],
  assets: { prepare: prepareShape },
  palette: [{ section: 'polygons', data: {} }],
});
