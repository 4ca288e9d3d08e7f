import { repeat } from '../../base/arrays.ts';
import { integer } from '../../document/fields.ts';
import { CELL } from '../../document/options.ts';
import type { Placed, Tile } from '../../engine/context.ts';
import { defineTile } from '../../engine/define.ts';
import type { Edit } from '../../engine/edit.ts';
import { canRotate } from '../../engine/permissions.ts';
import { circlePath, polygonPath } from '../../geometry/path.ts';
import { add, distance, type Point, point, subtract } from '../../geometry/point.ts';
import { type Polygon, rectangle } from '../../geometry/polygon.ts';
import { exactValue } from '../../math/value.ts';
import { numberColor } from '../../tile-kit/number-colors.ts';
import { mergeAction, poseOn, SPLIT_GAP_PX, splitAction } from '../../tile-kit/regroup.ts';
import { solid } from '../../tile-kit/solid.ts';
import { sumFields } from './amounts.ts';
import { summary, summaryOutline } from './summary.ts';

const MAX_DRAWN_HOLES = 200;
const FIELDS = { value: integer(1, 0) };
type Frame = Placed<Tile<typeof FIELDS>>;

const isDrawn = (value: number): boolean => value > 0 && value <= MAX_DRAWN_HOLES;
const isOdd = ({ tile }: Frame): boolean => isDrawn(tile.value) && tile.value % 2 === 1;
const holeAt = (index: number): Point =>
  point(((index % 2) + 0.5) * CELL, (Math.floor(index / 2) + 0.5) * CELL);

/** Returns the outline of a frame. An odd number has its unpaired hole at the bottom left. */
function outlineOf(value: number): Polygon {
  const pairs = Math.floor(value / 2) * CELL;
  if (value === 1) return rectangle(0, 0, CELL, CELL);
  if (value % 2 === 0) return rectangle(0, 0, 2 * CELL, pairs);
  const bottom = pairs + CELL;
  return [
    point(0, 0),
    point(2 * CELL, 0),
    point(2 * CELL, pairs),
    point(CELL, pairs),
    point(CELL, bottom),
    point(0, bottom),
  ];
}

/** When an odd frame is dropped at the notch of another, rotates it by 180° to lock into that notch. */
function interlock(self: Frame, touching: readonly Placed[], edit: Edit): void {
  if (!isOdd(self) || !canRotate(edit.scene, self)) return;
  for (const other of touching.filter(({ name }) => name === self.name) as Frame[]) {
    if (!isOdd(other) || other.tile.isFlipped !== self.tile.isFlipped) continue;
    const origin = point(2 * CELL, ((other.tile.value + self.tile.value) / 2) * CELL);
    const centre = other.toCanvas(subtract(origin, self.toOwn(self.centre)));
    if (distance(centre, self.centre) > 0.9 * CELL) continue;
    edit.update(self.id, poseOn(other, other.toCanvas(origin), 180));
    return;
  }
}

/** Returns the size of the pieces that a frame splits into: first tens, then pairs, then ones. */
const pieceSize = (value: number): number => (value > 10 ? 10 : value > 2 ? 2 : 1);

const split = splitAction<Frame>({
  count: ({ tile }) => Math.ceil(tile.value / pieceSize(tile.value)),
  piece({ tile: { value } }, i) {
    const each = pieceSize(value);
    const from = subtract(holeAt(i * each), holeAt(0));
    const apart = each === 1 ? point(i * SPLIT_GAP_PX, 0) : point(0, i * SPLIT_GAP_PX);
    return { fields: { value: Math.min(each, value - i * each) }, from, at: add(from, apart) };
  },
});

export const numberFrame = defineTile({
  name: 'number-frame',
  label: 'tile.number-frame',
  fields: FIELDS,
  outline: ({ value }) => (isDrawn(value) ? outlineOf(value) : summaryOutline(value)),
  draw(tile, ctx) {
    const fill = tile.color ?? numberColor(tile.value, ctx.theme);
    if (!isDrawn(tile.value)) return summary(tile, tile.value, fill, ctx);
    const holes = repeat(tile.value, (i) => circlePath(CELL * 0.3, holeAt(i))).join('');
    return [{ ...solid(polygonPath(outlineOf(tile.value)) + holes, fill, ctx.theme), evenOdd: true }];
  },
  describe: ({ value }, { locale }) => locale.t('tile.number-frame.holes', { count: value }),
  value: ({ value }) => exactValue(value),
  actions: [split, mergeAction({ merged: sumFields })],
  movement: { flips: true },
  drops: { onDrop: interlock },
  palette: repeat(10, (i) => ({ section: 'number-frames', data: { value: i + 1 } })),
});
