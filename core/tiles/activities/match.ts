// Checks whether a drop zone holds the tiles of its solution.

import type { Fields } from '../../base/json.ts';
import { isFields, mapValues } from '../../base/json.ts';
import { looseName } from '../../base/loose.ts';
import { patched } from '../../document/change.ts';
import { readFields } from '../../document/fields.ts';
import { COMMON_FIELDS } from '../../engine/common-fields.ts';
import type { SceneNode } from '../../engine/node.ts';
import { compose, inverse, type Matrix, poseMatrix, poseOf, transform } from '../../geometry/matrix.ts';
import { round } from '../../geometry/point.ts';
import { distanceToEdges, edgesOf, type Polygon } from '../../geometry/polygon.ts';
import { SHAPE_SOUND_FIELDS } from '../../tile-kit/flat/shape-rhythm.ts';

/** How a tile sounds, and whether it shows its dimensions, make no difference to an answer. */
const UNMARKED_FIELDS = { ...mapValues(SHAPE_SOUND_FIELDS, () => undefined), showDimensions: undefined };

/** A solution is limited, because each of its tiles is compared with each tile in the zone. */
export const MAX_SOLUTION_TILES = 500;
/** Added to the tolerance, to allow for rounding. */
const ROUNDING_PX = 0.05;

/**
 * Returns the solution to store: the tiles as JSON, in the zone's coordinates, without status, cables or
 * layer.
 */
export function writeSolution(zone: Matrix, pieces: readonly SceneNode[]): string {
  const recorded = pieces.map(({ data, matrix }) => {
    const { x, y, rot, isFlipped } = poseOf(compose(inverse(zone), matrix));
    const pose = {
      x: round(x, 2),
      y: round(y, 2),
      rot: round(rot, 3) || undefined,
      isFlipped: isFlipped || undefined,
    };
    return patched(data, {
      ...pose,
      status: undefined,
      cables: undefined,
      layer: undefined,
      zIndex: undefined,
    });
  });
  return JSON.stringify(recorded);
}

/** Reads a stored solution, which is JSON for a list of tiles, for tiles by id, or for a whole document. */
export function readSolution(text: string): Fields[] | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    const tiles = Object.values((isFields(parsed) && parsed.tiles) || parsed || {});
    return tiles.length && tiles.length <= MAX_SOLUTION_TILES && tiles.every(isFields) ? tiles : undefined;
  } catch {
    return undefined;
  }
}

const ignoreWarning = (): void => {};

/**
 * Whether a piece lies in a given place. Outlines are compared, so a square rotated by a right angle still
 * matches.
 */
function liesAt(piece: SceneNode, place: Matrix, tolerance: number): boolean {
  const wanted = piece.outline.map((p) => transform(place, piece.toOwn(p)));
  const runsAlong = (points: Polygon, other: Polygon): boolean => {
    const edges = edgesOf(other);
    return points.every((p) => distanceToEdges(edges, p) <= tolerance + ROUNDING_PX);
  };
  return runsAlong(wanted, piece.outline) && runsAlong(piece.outline, wanted);
}

/**
 * Whether the pieces match the solution. Colours must match only where the solution gives one, and positions
 * only if there is a `tolerance`.
 */
export function matches(
  solution: readonly Fields[],
  pieces: readonly SceneNode[],
  zone: Matrix,
  tolerance: number | undefined,
): boolean {
  if (solution.length !== pieces.length) return false;
  const kindOf = ({ def }: SceneNode, data: Fields): string =>
    JSON.stringify(readFields(def.fields, { ...data, ...UNMARKED_FIELDS }, ignoreWarning));
  const unmatched = new Map(pieces.map((piece) => [piece, kindOf(piece, piece.data)]));
  const wanted = solution.map((data) => ({ data, common: readFields(COMMON_FIELDS, data, ignoreWarning) }));
  // Match the tiles that require a colour first, so that the others cannot take their pieces.
  wanted.sort((a, b) => Number(!a.common.color) - Number(!b.common.color));
  return wanted.every(({ data, common }) => {
    const named = [...unmatched.keys()].filter((piece) => piece.name === looseName(data.name));
    const kind = named[0] && kindOf(named[0], data);
    const found = named.find(
      (piece) =>
        unmatched.get(piece) === kind &&
        (!common.color || common.color === piece.tile.color) &&
        (tolerance === undefined || liesAt(piece, compose(zone, poseMatrix(common)), tolerance)),
    );
    if (!found) return false;
    unmatched.delete(found);
    return true;
  });
}
