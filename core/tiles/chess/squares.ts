// Where pieces stand on a board, and putting them there.

import { repeat } from '../../base/arrays.ts';
import type { Context, Placed, Tile } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { canMove } from '../../engine/permissions.ts';
import { inverse, type Pose, poseMatrix, transform } from '../../geometry/matrix.ts';
import { distance, type Point, point } from '../../geometry/point.ts';
import { positionOn } from '../../tile-kit/regroup.ts';
import { type Chessman, fileOf, rowOf, type Square, squareAt } from './rules.ts';

export const BOARD = 'chess-board';
export const PIECE = 'chess-piece';
export const SQUARE_PX = 50;
export const BOARD_PX = 8 * SQUARE_PX;

export type PlacedPiece = Placed<Tile & Chessman>;

export const centreOf = (square: Square): Point =>
  point((fileOf(square) + 0.5) * SQUARE_PX, (rowOf(square) + 0.5) * SQUARE_PX);

export function squareUnder(board: Pose, onCanvas: Point): Square | undefined {
  const { x, y } = transform(inverse(poseMatrix(board)), onCanvas);
  return squareAt(Math.floor(x / SQUARE_PX), Math.floor(y / SQUARE_PX));
}

export const piecesOn = ({ inputs }: Context): readonly PlacedPiece[] =>
  inputs.contents as readonly PlacedPiece[];

/** Returns one of the places for a side's captured pieces, which fill columns to the right of the board. */
function besideBoard(dark: boolean, index: number): Point {
  const column = Math.floor(index / 4);
  const row = index % 4;
  return point(
    BOARD_PX + (column + 0.75) * SQUARE_PX,
    dark ? BOARD_PX - (row + 0.5) * SQUARE_PX : (row + 0.5) * SQUARE_PX,
  );
}

/** Moves a piece off the board, to the first place beside it that is free. */
export function setAside(edit: Edit, board: Placed, piece: PlacedPiece, used: Point[] = []): void {
  const isTaken = (place: Point): boolean =>
    used.some((other) => distance(other, place) < 1) ||
    edit.scene.at(place, 0).some(({ name }) => name === PIECE);
  const places = repeat(32, (i) => positionOn(board, besideBoard(piece.tile.dark, i)));
  const place = places.find((one) => !isTaken(one)) ?? (places[0] as Point);
  used.push(place);
  edit.update(piece.id, { ...place });
  edit.animationPoints.set(piece.id, piece.tile);
}

/**
 * Puts each piece on its square. A piece that arrives alone captures an opposing one, if that is free to
 * move. Otherwise, a piece whose square is occupied goes to the nearest empty one.
 */
export function placePieces(edit: Edit, board: Placed, arrivals: readonly [PlacedPiece, Point][]): void {
  const arriving = new Set(arrivals.map(([{ id }]) => id));
  const standing = piecesOn(board.ctx).filter(({ id }) => !arriving.has(id));
  const taken = new Map(standing.map((piece) => [squareUnder(board.tile, piece.tile), piece]));
  for (const [piece, at] of arrivals) {
    const wanted = squareUnder(board.tile, at);
    if (wanted === undefined) continue;
    const other = taken.get(wanted);
    if (other && arrivals.length === 1 && other.tile.dark !== piece.tile.dark && canMove(edit.scene, other)) {
      setAside(edit, board, other);
      taken.delete(wanted);
    }
    const gapTo = (square: Square): number => distance(board.toOwn(at), centreOf(square));
    const free = repeat(64, (square) => square).filter((square) => !taken.has(square));
    const square = taken.has(wanted) ? free.sort((a, b) => gapTo(a) - gapTo(b))[0] : wanted;
    if (square === undefined) continue;
    taken.set(square, piece);
    edit.update(piece.id, { ...positionOn(board, centreOf(square)) });
  }
}

export function moveTo(edit: Edit, board: Placed, piece: PlacedPiece, square: Square): void {
  placePieces(edit, board, [[piece, board.toCanvas(centreOf(square))]]);
  edit.select([piece.id]);
}
