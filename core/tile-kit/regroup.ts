// Splitting and merging, for every tile that has them. A tile only says what its pieces or its sum are.

import type { Fields } from '../base/json.ts';
import { patched } from '../document/change.ts';
import type { Action } from '../engine/action.ts';
import type { Placed } from '../engine/context.ts';
import type { Edit } from '../engine/edit.ts';
import { canMove } from '../engine/permissions.ts';
import type { Scene } from '../engine/scene.ts';
import { distance, normalAngle, ORIGIN, type Point, point, tidy } from '../geometry/point.ts';

/** In px: how far pieces draw apart, so that a split can be seen. */
export const GAP = 6;

/** Its places are in the coordinates of the tile that is split. */
export interface Piece {
  /** Those that differ from the whole tile's. */
  fields: Fields;
  at: Point;
  /** Where it lay as part of the whole; the whole's origin by default. */
  from?: Point;
  /** Degrees clockwise. */
  turn?: number;
}

export interface Splitting<P> {
  /** Fewer than two leave the tile as it is. Counting comes first, so that a million are refused unbuilt. */
  count(whole: P): number;
  piece(whole: P, index: number, edit: Edit): Piece;
}

export interface Merging<P> {
  /** The fields with which the first tile stands for them all. */
  merged(tiles: readonly [P, ...P[]], edit: Edit): Fields;
  /** The tile that ranks lowest comes first; by default the one nearest the top left. */
  rank?(tile: P): number;
}

/** Whether the user may use the tile up: it is free to move, and no group counts on it. */
export const isLoose = (scene: Scene, placed: Placed): boolean =>
  canMove(scene, placed) && !scene.links.parentsOf(placed.id).length;

/** The fields that put a tile's origin at a point of another tile, turned with it. */
export function poseOn({ tile }: Placed, onCanvas: Point, turn = 0): Fields {
  const rot = tidy(normalAngle(tile.rot + (tile.isFlipped ? -turn : turn)));
  return { x: tidy(onCanvas.x), y: tidy(onCanvas.y), rot: rot || undefined };
}

/** Replaces a tile with its pieces, and returns their ids. */
export function splitInto(edit: Edit, whole: Placed, pieces: readonly Piece[]): string[] {
  edit.remove(whole.id);
  // A description and cables belong to the whole, and would be wrong on a piece.
  const inherited = patched(whole.data, { altText: undefined, cables: undefined });
  return pieces.map(({ fields, at, from = ORIGIN, turn }) =>
    edit.add(
      { ...inherited, ...poseOn(whole, whole.toCanvas(at), turn), ...fields },
      { from: whole.toCanvas(from) },
    ),
  );
}

export function splitAction<P extends Placed>({ count, piece }: Splitting<P>): Action<P> {
  const splits = (scene: Scene, whole: P): boolean => count(whole) > 1 && isLoose(scene, whole);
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
    },
  };
}

/** The first tile takes in the others. */
export function mergeInto<P extends Placed>(edit: Edit, tiles: readonly [P, ...P[]], rule: Merging<P>): void {
  const [first, ...others] = tiles;
  edit.update(first.id, { altText: undefined, ...rule.merged(tiles, edit) });
  for (const { id } of others) edit.remove(id, { to: first.toCanvas(ORIGIN) });
  edit.select([first.id]);
}

export function mergeAction<P extends Placed>(rule: Merging<P>): Action<P> {
  const { rank = ({ tile }: P): number => tile.x + tile.y } = rule;
  const loose = (tiles: readonly P[], scene: Scene): P[] => tiles.filter((tile) => isLoose(scene, tile));
  return {
    id: 'merge-tiles',
    label: 'action.merge-tiles',
    applies: (tiles, scene) => loose(tiles, scene).length > 1,
    run(tiles, edit) {
      const [first, ...others] = loose(tiles, edit.scene).sort((a, b) => rank(a) - rank(b));
      if (first) mergeInto(edit, [first, ...others], rule);
    },
  };
}

/** The tiles of its own kind that a dropped tile may combine with, leaving out any that this edit has changed. */
export function partnersOf<P extends Placed>(self: P, touching: readonly Placed[], edit: Edit): P[] {
  const free = (tile: Placed): boolean => !edit.touches(tile.id) && isLoose(edit.scene, tile);
  return free(self) ? (touching.filter((other) => other.name === self.name && free(other)) as P[]) : [];
}

/** A `dropped` hook: under the `mergeTiles` option, a tile joins the one whose centre is within `reach` px of its own. */
export function mergeOnDrop<P extends Placed>(
  rule: Merging<P>,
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
