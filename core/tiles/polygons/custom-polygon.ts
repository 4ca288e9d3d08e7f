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

const MOST_HANDLES = 60;
/** In px: a vertex that is dropped this near to a neighbour merges with it. */
const MERGE = 8;
/** In px: a shorter side has no room for a handle in its middle. */
const SHORTEST_DIVIDED = 36;
const KEY_STEP = CELL / 5;

function handlesOf(tile: Tile<typeof FIELDS>, ctx: Context<Flat>): Handle[] {
  const { vertices } = ctx.state;
  if (vertices.length > MOST_HANDLES) return [];
  const { t, number } = ctx.locale;
  const shaped = (points: Polygon): Fields => ({ shape: writeVertices(scaled(points, 1 / tile.scale)) });
  const placed = ({ x, y }: Point): Point => point(snapLength(x, ctx), snapLength(y, ctx));
  const nudged = (from: Point, arrow: Point): Point => add(from, times(ownDirection(tile, arrow), KEY_STEP));
  const removable = !tile.vertexCountLocked && vertices.length > 3;

  const corners = vertices.map((at, index): Handle => {
    const without = (): Fields => shaped(vertices.toSpliced(index, 1));
    const neighbours = [vertices.at(index - 1), vertices[(index + 1) % vertices.length]] as Point[];
    return {
      id: `vertex-${index}`,
      label: t('handle.vertex', { number: index + 1, x: number(at.x / CELL, 2), y: number(-at.y / CELL, 2) }),
      at,
      drag: (to) =>
        removable && neighbours.some((other) => distance(other, to) < MERGE)
          ? without()
          : shaped(vertices.with(index, placed(to))),
      step: (_, arrow) => shaped(vertices.with(index, nudged(at, arrow))),
      ...(removable && { press: (edit, self) => edit.update(self.id, without()) }),
    };
  });
  if (tile.vertexCountLocked || vertices.length === MOST_HANDLES) return corners;

  const middles = midpointsOf(vertices).flatMap((at, index): Handle[] => {
    if (distance(at, vertices[index] as Point) < SHORTEST_DIVIDED / 2) return [];
    const inserted = (p: Point): Fields => shaped(vertices.toSpliced(index + 1, 0, p));
    return [
      {
        id: `side-${index}`,
        label: t('handle.add-vertex', { number: index + 1 }),
        at,
        adds: true,
        drag: (to) => inserted(placed(to)),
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
