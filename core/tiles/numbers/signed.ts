import { type Field, number } from '../../document/fields.ts';
import type { Color } from '../../drawing/color.ts';
import { path, type Shape } from '../../drawing/shapes.ts';
import type { Action } from '../../engine/action.ts';
import type { Context, Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { Scene } from '../../engine/scene.ts';
import { inverse, type Pose, poseMatrix, transform } from '../../geometry/matrix.ts';
import { linePath } from '../../geometry/path.ts';
import { between, distance, type Point, point } from '../../geometry/point.ts';
import { isConsumable, partnersOf } from '../../tile-kit/regroup.ts';
import type { ValueTile } from './amounts.ts';

export const COUNTER = 'ten-frame-counter';

export const sign: Field<number> = {
  ...number(1, -1, 1),
  read(value, warn) {
    const given = number(1).read(value, () => {});
    if (given === undefined) return undefined;
    const used = given < 0 ? -1 : 1;
    if (used !== given) warn(`${given} is neither 1 nor -1; drawn as ${used}.`);
    return used;
  },
};

/** Draws a plus or minus sign as strokes, so that it is exactly centred. */
export function signMark(value: number, { x, y }: Point, arm: number, stroke: Color): Shape {
  const upright = value > 0 ? linePath(point(x, y - arm), point(x, y + arm)) : '';
  return path(linePath(point(x - arm, y), point(x + arm, y)) + upright, {
    stroke,
    width: Math.min(2.5, arm / 2.5),
  });
}

/** Whether a tile is a counter without signs. Both of its sides count as one, and neither cancels the other. */
export const isPlain = ({ tile }: Placed): boolean => 'plain' in tile && !!tile.plain;

export const heldBy = ({ inputs }: Context): readonly ValueTile[] => inputs.contents as readonly ValueTile[];
export const netOf = (tiles: readonly ValueTile[]): number =>
  tiles.reduce((sum, held) => sum + (isPlain(held) ? 1 : held.tile.value), 0);

/** Returns the position of a tile in the coordinates of the container that holds it. */
export const placeIn = (holder: Pose, held: Placed): Point =>
  transform(inverse(poseMatrix(holder)), held.tile);

/** Returns the places that are more than `clear` px from every taken point. */
export const freePlaces = (places: readonly Point[], taken: readonly Point[], clear: number): Point[] =>
  places.filter((place) => taken.every((p) => distance(p, place) > clear));

function cancel(edit: Edit, a: Placed, b: Placed): void {
  for (const { id } of [a, b]) edit.remove(id, { to: between(a.tile, b.tile) });
}

/** Returns the action that cancels zero pairs. `groupsOf` says which tiles may pair with each other. */
export function annihilateAction<P extends Placed>(
  groupsOf: (tiles: readonly P[], scene: Scene) => (readonly ValueTile[])[],
): Action<P> {
  const pairsOf = (tiles: readonly P[], scene: Scene): [ValueTile, ValueTile][] =>
    groupsOf(tiles, scene).flatMap((members) => {
      const loose = members.filter((member) => isConsumable(scene, member) && !isPlain(member));
      const negatives = loose.filter(({ tile }) => tile.value < 0);
      return loose
        .filter(({ tile }) => tile.value > 0)
        .flatMap((positive): [ValueTile, ValueTile][] => {
          const negative = negatives.shift();
          return negative ? [[positive, negative]] : [];
        });
    });
  return {
    id: 'annihilate',
    label: 'action.annihilate',
    combines: true,
    applies: (tiles, scene) => pairsOf(tiles, scene).length > 0,
    run(tiles, edit) {
      for (const [a, b] of pairsOf(tiles, edit.scene)) cancel(edit, a, b);
      edit.select(tiles.map(({ id }) => id).filter((id) => edit.current(id)));
    },
  };
}

/** Cancels a dropped tile against an opposite one whose centre is within `reach` px. */
export function cancelOnDrop(self: ValueTile, touching: readonly Placed[], edit: Edit, reach: number): void {
  const opposite = partnersOf(self, touching, edit).find(
    (other) =>
      !isPlain(other) && other.tile.value !== self.tile.value && distance(other.tile, self.tile) < reach,
  );
  if (opposite && !isPlain(self)) cancel(edit, self, opposite);
}
