// Whether a drop zone holds the tiles of its solution.

import type { Fields } from '../../base/json.ts';
import { isFields } from '../../base/json.ts';
import { looseName } from '../../base/loose.ts';
import { patched } from '../../document/change.ts';
import { readFields } from '../../document/fields.ts';
import { COMMON_FIELDS } from '../../engine/common-fields.ts';
import type { SceneNode } from '../../engine/node.ts';
import { compose, inverse, type Matrix, poseMatrix, poseOf, transform } from '../../geometry/matrix.ts';
import { round } from '../../geometry/point.ts';
import { distanceToEdges, edgesOf, type Polygon } from '../../geometry/polygon.ts';

/** Each tile is compared with each, so a solution has at most this many. */
export const MOST_MATCHED = 500;
/** In px, for rounding. */
const SLACK = 0.05;

/** The tiles as they are recorded: in the zone's coordinates, and without what ties them to others. */
export function writeSolution(zone: Matrix, pieces: readonly SceneNode[]): string {
  const recorded = pieces.map(({ data, matrix }) => {
    const { x, y, rot, isFlipped } = poseOf(compose(inverse(zone), matrix));
    const pose = {
      x: round(x, 2),
      y: round(y, 2),
      rot: round(rot, 3) || undefined,
      isFlipped: isFlipped || undefined,
    };
    return patched(data, { ...pose, status: undefined, cables: undefined, layer: undefined });
  });
  return JSON.stringify(recorded);
}

/** A list of tiles, tiles by id, or a document. */
export function readSolution(text: string): Fields[] | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    const tiles = Object.values((isFields(parsed) && parsed.tiles) || parsed || {});
    return tiles.length && tiles.length <= MOST_MATCHED && tiles.every(isFields) ? tiles : undefined;
  } catch {
    return undefined;
  }
}

const quietly = (): void => {};

/** By its outline, so that a square which has been turned by a right angle is still in its place. */
function liesAt(piece: SceneNode, place: Matrix, tolerance: number): boolean {
  const wanted = piece.outline.map((p) => transform(place, piece.toOwn(p)));
  const runsAlong = (points: Polygon, other: Polygon): boolean => {
    const edges = edgesOf(other);
    return points.every((p) => distanceToEdges(edges, p) <= tolerance + SLACK);
  };
  return runsAlong(wanted, piece.outline) && runsAlong(piece.outline, wanted);
}

/** A colour counts only where the solution gives one. With a `tolerance`, so do the positions. */
export function matches(
  solution: readonly Fields[],
  pieces: readonly SceneNode[],
  zone: Matrix,
  tolerance: number | undefined,
): boolean {
  if (solution.length !== pieces.length) return false;
  const kindOf = ({ def }: SceneNode, data: Fields): string =>
    JSON.stringify(readFields(def.fields, data, quietly));
  const left = new Map(pieces.map((piece) => [piece, kindOf(piece, piece.data)]));
  const wanted = solution.map((data) => ({ data, common: readFields(COMMON_FIELDS, data, quietly) }));
  // Those that ask for a colour choose first.
  wanted.sort((a, b) => Number(!a.common.color) - Number(!b.common.color));
  return wanted.every(({ data, common }) => {
    const named = [...left.keys()].filter((piece) => piece.name === looseName(data.name));
    const kind = named[0] && kindOf(named[0], data);
    const found = named.find(
      (piece) =>
        left.get(piece) === kind &&
        (!common.color || common.color === piece.tile.color) &&
        (tolerance === undefined || liesAt(piece, compose(zone, poseMatrix(common)), tolerance)),
    );
    return !!found && left.delete(found);
  });
}
