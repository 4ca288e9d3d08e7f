// The split and merge actions. A tile that has them only has to say what its pieces are, or what its sum is.

import type { Fields } from '../base/json.ts';
import { patched } from '../document/change.ts';
import type { Action } from '../engine/action.ts';
import type { Placed } from '../engine/context.ts';
import type { Edit } from '../engine/edit.ts';
import { byHome } from '../engine/holders.ts';
import { canMove } from '../engine/permissions.ts';
import type { Scene } from '../engine/scene.ts';
import { distance, normalAngle, ORIGIN, type Point, point, tidy } from '../geometry/point.ts';

/** How far pieces move apart, so that the user can see the split. */
export const SPLIT_GAP_PX = 6;

/** One piece of a split tile. Its points are in the coordinates of that tile. */
export interface Piece {
  /** The fields in which the piece differs from the whole tile. */
  fields: Fields;
  at: Point;
  /** Where the piece lay as part of the whole. The default is the origin of the whole. */
  from?: Point;
  /** The piece's rotation relative to the whole, in degrees clockwise. */
  turn?: number;
}

export interface SplitRule<P> {
  /**
   * Returns the number of pieces. With fewer than two, the tile is not split. Pieces are counted first, so
   * that a million can be refused before any is built.
   */
  count(whole: P): number;
  piece(whole: P, index: number, edit: Edit): Piece;
}

export interface MergeRule<P> {
  /** Returns the fields that turn the first tile into the result of merging them all. */
  merged(tiles: readonly [P, ...P[]], edit: Edit): Fields;
  /** Orders the tiles, lowest rank first. By default, the tile nearest the top left comes first. */
  rank?(tile: P): number;
}

/** Whether an action may remove or replace the tile: the user can move it, and it is in no group. */
export const isConsumable = (scene: Scene, placed: Placed): boolean =>
  canMove(scene, placed) && !scene.links.parentsOf(placed.id).length;

/**
 * Returns the fields that put a tile's origin at a point on the canvas, with the rotation of another tile
 * plus `turn`.
 */
export function poseOn({ tile }: Placed, onCanvas: Point, turn = 0): Fields {
  const rot = tidy(normalAngle(tile.rot + (tile.isFlipped ? -turn : turn)));
  return { x: tidy(onCanvas.x), y: tidy(onCanvas.y), rot: rot || undefined };
}

/** Replaces a tile with its pieces, and returns their ids. */
export function splitInto(edit: Edit, whole: Placed, pieces: readonly Piece[]): string[] {
  edit.remove(whole.id);
  // A description and cables belong to the whole, and would be wrong on a piece.
  const inherited = patched(whole.data, { altText: undefined, cables: undefined });
  const ids = pieces.map(({ fields, at, from = ORIGIN, turn }) =>
    edit.add(
      { ...inherited, ...poseOn(whole, whole.toCanvas(at), turn), ...fields },
      { from: whole.toCanvas(from) },
    ),
  );
  const sources = [whole];
  for (const id of ids) edit.sources.set(id, sources);
  return ids;
}

export function splitAction<P extends Placed>({ count, piece }: SplitRule<P>): Action<P> {
  const splits = (scene: Scene, whole: P): boolean => count(whole) > 1 && isConsumable(scene, whole);
  return {
    id: 'split-tiles',
    label: 'action.split-tiles',
    applies: (tiles, scene) => tiles.some((whole) => splits(scene, whole)),
    run(tiles, edit) {
      const wholes = new Set(tiles.filter((whole) => splits(edit.scene, whole)));
      edit.reserve([...wholes].reduce((sum, whole) => sum + count(whole) - 1, 0));
      const piecesOf = (whole: P): Piece[] =>
        Array.from({ length: count(whole) }, (_, index) => piece(whole, index, edit));
      edit.select(
        tiles.flatMap((whole) => (wholes.has(whole) ? splitInto(edit, whole, piecesOf(whole)) : whole.id)),
      );
      edit.effects.push({ type: 'cue', cue: 'pop' });
    },
  };
}

/** Merges the tiles into the first of them, and selects it. */
export function mergeInto<P extends Placed>(
  edit: Edit,
  tiles: readonly [P, ...P[]],
  rule: MergeRule<P>,
): void {
  const [first, ...others] = tiles;
  edit.update(first.id, { altText: undefined, ...rule.merged(tiles, edit) });
  for (const { id } of others) edit.remove(id, { to: first.toCanvas(ORIGIN), into: first.id });
  edit.sources.set(first.id, tiles);
  edit.select([first.id]);
  edit.effects.push({ type: 'cue', cue: 'pop' });
}

export function mergeAction<P extends Placed>(rule: MergeRule<P>): Action<P> {
  const { rank = ({ tile }: P): number => tile.x + tile.y } = rule;
  const consumable = (tiles: readonly P[], scene: Scene): P[] =>
    tiles.filter((tile) => isConsumable(scene, tile));
  return {
    id: 'merge-tiles',
    label: 'action.merge-tiles',
    combines: true,
    applies: (tiles, scene) => consumable(tiles, scene).length > 1,
    run(tiles, edit) {
      const [first, ...others] = consumable(tiles, edit.scene).sort((a, b) => rank(a) - rank(b));
      if (first) mergeInto(edit, [first, ...others], rule);
    },
  };
}

/**
 * Returns the tiles of the same kind that a dropped tile may combine with, except any that this edit has
 * changed.
 */
export function partnersOf<P extends Placed>(self: P, touching: readonly Placed[], edit: Edit): P[] {
  const free = (tile: Placed): boolean => !edit.touches(tile.id) && isConsumable(edit.scene, tile);
  // A tile that is dropped beside a pan must not combine with one on it.
  const sharesHome = (other: Placed): boolean => byHome(edit.scene, [self, other]).length === 1;
  return free(self)
    ? (touching.filter((other) => other.name === self.name && free(other) && sharesHome(other)) as P[])
    : [];
}

/**
 * Returns an `onDrop` hook. With the `mergeTiles` option, a dropped tile merges into one whose centre is
 * within `reach` px of its own.
 */
export function mergeOnDrop<P extends Placed>(
  rule: MergeRule<P>,
  reach: number,
): (self: P, touching: readonly Placed[], edit: Edit) => void {
  return (self, touching, edit) => {
    if (!edit.env.options.mergeTiles) return;
    const target = partnersOf(self, touching, edit).find(
      ({ centre }) => distance(centre, self.centre) < reach,
    );
    if (target) mergeInto(edit, [target, self], rule);
  };
}

export function positionOn(holder: Placed, own: Point): Point {
  const { x, y } = holder.toCanvas(own);
  return point(tidy(x), tidy(y));
}
