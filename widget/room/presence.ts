// What a pad tells the others about its user. All positions are in canvas coordinates.
import type { Fields } from '../../core/base/json.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Matrix } from '../../core/geometry/matrix.ts';

/** A larger selection is sent as its box alone. */
export const MAX_IDS = 30;
export const MAX_INK_POINTS = 80;
const MAX_COORDINATE = 1e7;

export type Presence = {
  /** The pointer's x and y. */
  at?: number[] | undefined;
  /** The tiles that are selected or dragged. */
  ids?: string[] | undefined;
  /** The left, top, right and bottom of those tiles. */
  box?: number[] | undefined;
  /** During a drag, the pose of the first of `ids`. The others keep their places beside it. */
  pose?: number[] | undefined;
  /** The x and y of each point of a pen stroke in progress. */
  ink?: number[] | undefined;
};

/** A tile that has no position of its own, such as a stroke, is placed by the corner of its bounds. */
export const poseOf = ({ def, matrix, bounds }: SceneNode): Matrix =>
  def.movement?.absolute ? [1, 0, 0, 1, bounds.minX, bounds.minY] : matrix;

function numbers(value: unknown, min: number, max = min): number[] | undefined {
  const fits = Array.isArray(value) && value.length >= min && value.length <= max && value.length % 2 === 0;
  return fits && value.every((item) => typeof item === 'number' && Math.abs(item) <= MAX_COORDINATE)
    ? value
    : undefined;
}

/** A pose may turn and flip a tile, but never scale it. */
function rigid(pose: number[] | undefined): number[] | undefined {
  return pose?.slice(0, 4).every((factor) => Math.abs(factor) <= 1) ? pose : undefined;
}

/** Anyone with a token can send any state, so each part that is not well formed is left out. */
export function readPresence({ at, ids, box, pose, ink }: Fields): Presence {
  const hasIds = Array.isArray(ids) && ids.length <= MAX_IDS && ids.every((id) => typeof id === 'string');
  return {
    at: numbers(at, 2),
    ids: hasIds ? [...new Set(ids)] : undefined,
    box: numbers(box, 4),
    pose: rigid(numbers(pose, 6)),
    ink: numbers(ink, 4, 2 * MAX_INK_POINTS),
  };
}
