// Moves tiles into a drop zone, arranges them in it, and pushes them out.

import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import { freeSpot } from '../../engine/free-space.ts';
import type { SceneNode } from '../../engine/node.ts';
import { canMove } from '../../engine/permissions.ts';
import { withMembers } from '../../engine/relatives.ts';
import type { Scene } from '../../engine/scene.ts';
import { type Box, boundsOf, centreOf, grown, heightOf, widthOf } from '../../geometry/box.ts';
import { translation } from '../../geometry/matrix.ts';
import { add, type Point, point, subtract } from '../../geometry/point.ts';
import { transformAll } from '../../tile-kit/common-actions.ts';
import { allows, heldBy, inReadingOrder, type Zone } from './zone-state.ts';

export const LABEL_HEIGHT_PX = 26;
const GAP_PX = 10;
/** How far from the zone a tile that is pushed out may land, in addition to its own size. */
const MAX_PUSH_PX = 200;

/** Returns the outermost groups, or single tiles, that hold these pieces and that the user can move. */
const movableRoots = (scene: Scene, pieces: readonly Placed[]): SceneNode[] =>
  [...new Set(pieces.map((piece) => scene.rootOf(piece as SceneNode)))].filter((root) =>
    canMove(scene, root),
  );

function shift(edit: Edit, nodes: readonly SceneNode[], by: Point): void {
  if (Math.hypot(by.x, by.y) > 1e-6) transformAll(edit, nodes, translation(by));
}

/** Returns the box on the canvas in which the zone arranges its tiles. */
function innerBox({ tile, bounds }: Zone): Box {
  const inner = grown(bounds, -Math.min(tile.padding, tile.width / 3, tile.height / 3));
  return { ...inner, minY: Math.min(inner.minY + (tile.label ? LABEL_HEIGHT_PX : 0), centreOf(bounds).y) };
}

/**
 * Lays boxes out in rows, and returns their centres. Rows overlap if they must, so that no tile ends up
 * outside.
 */
function flow(boxes: readonly Box[], inner: Box): Point[] {
  const height = Math.min(
    heightOf(inner),
    boxes.reduce((tallest, one) => Math.max(tallest, heightOf(one)), 0),
  );
  let x = 0;
  let row = 0;
  const places = boxes.map((one) => {
    const width = Math.min(widthOf(one), widthOf(inner));
    if (x && x + width > widthOf(inner) + 1e-6) {
      x = 0;
      row++;
    }
    x += width + GAP_PX;
    return point(x - GAP_PX - width / 2, row);
  });
  const step = Math.min(height + GAP_PX, (heightOf(inner) - height) / Math.max(1, row));
  return places.map((place) => point(inner.minX + place.x, inner.minY + height / 2 + place.y * step));
}

export function arrange(zone: Zone, edit: Edit, pieces: readonly Placed[] = zone.state.pieces): void {
  const { layout } = zone.tile;
  if (layout === 'none') return;
  const nodes = inReadingOrder(movableRoots(edit.scene, pieces));
  const inner = innerBox(zone);
  const places =
    layout === 'flow'
      ? flow(
          nodes.map(({ bounds }) => bounds),
          inner,
        )
      : [];
  for (const [i, node] of nodes.entries())
    shift(edit, [node], subtract(places[i] ?? centreOf(inner), centreOf(node.bounds)));
}

/**
 * Pushes out the tiles that are not allowed, and any beyond `max`, of which those in `kept` go last. Returns
 * the tiles that stay.
 */
export function enforceLimits(zone: Zone, edit: Edit, kept: readonly Placed[] = []): Placed[] {
  const { scene } = edit;
  const { tile, state, bounds } = zone;
  const refused = movableRoots(
    scene,
    heldBy(zone.ctx).filter((piece) => !allows(tile, piece)),
  );
  const isKept = (piece: SceneNode): boolean => kept.some(({ id }) => id === piece.id);
  const excess =
    tile.max &&
    new Set([...state.pieces, ...kept.filter((piece) => allows(tile, piece))].map(({ id }) => id)).size -
      tile.max;
  const spare = state.pieces
    .filter((piece) => canMove(scene, piece))
    .sort((a, b) => Number(isKept(a)) - Number(isKept(b)));
  const leaving = [...refused, ...movableRoots(scene, spare.slice(0, Math.max(0, excess)))];
  if (refused.length) edit.effects.push({ type: 'message', text: edit.env.locale.t('zone.refuses') });
  const all = boundsOf(leaving);
  if (leaving.length)
    shift(
      edit,
      leaving,
      freeSpot(scene, all, grown(bounds, MAX_PUSH_PX + Math.max(widthOf(all), heightOf(all)))),
    );
  return state.pieces.filter((piece) => !leaving.includes(scene.rootOf(piece)));
}

/**
 * Moves tiles into the zone, after those that it already holds, and keeps their positions relative to each
 * other.
 */
export function putIn(zone: Zone, nodes: readonly SceneNode[], edit: Edit): void {
  const inner = innerBox(zone);
  const bounds = boundsOf(nodes);
  const held = enforceLimits(zone, edit, nodes).filter((piece) => !nodes.includes(piece as SceneNode));
  const places = flow([...held.map((piece) => piece.bounds), bounds], inner);
  const offset = subtract(places.at(-1) ?? centreOf(inner), centreOf(bounds));
  const isInside = (node: SceneNode): boolean =>
    (zone as Placed as SceneNode).distanceTo(add(node.centre, offset)) === 0;
  // Tiles that lie too far apart to fit as a whole are placed one by one.
  if (withMembers(nodes).every(isInside)) shift(edit, nodes, offset);
  else {
    const each = flow(
      [...held, ...nodes].map((piece) => piece.bounds),
      inner,
    ).slice(-nodes.length);
    for (const [i, node] of nodes.entries()) shift(edit, [node], subtract(each[i] as Point, node.centre));
  }
}
