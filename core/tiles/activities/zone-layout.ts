// Moving tiles into a drop zone, about in it, and out of it.

import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';
import type { SceneNode } from '../../engine/node.ts';
import { canMove } from '../../engine/permissions.ts';
import { freeSpot } from '../../engine/placement.ts';
import { withMembers } from '../../engine/relatives.ts';
import type { Scene } from '../../engine/scene.ts';
import { type Box, boundsOf, centreOf, grown, heightOf, widthOf } from '../../geometry/box.ts';
import { translation } from '../../geometry/matrix.ts';
import { add, type Point, point, subtract } from '../../geometry/point.ts';
import { transformAll } from '../../tile-kit/common-actions.ts';
import { allows, heldBy, inReadingOrder, type Zone } from './zone-state.ts';

/** In px. */
export const LABEL_HEIGHT = 26;
const GAP = 10;
/** In px: how far from the zone a tile that is pushed out may land, besides its own size. */
const PUSH_REACH = 200;

/** A group moves as one, and what the task has pinned down stays. */
const loose = (scene: Scene, pieces: readonly Placed[]): SceneNode[] =>
  [...new Set(pieces.map((piece) => scene.rootOf(piece as SceneNode)))].filter((root) =>
    canMove(scene, root),
  );

function shift(edit: Edit, nodes: readonly SceneNode[], by: Point): void {
  if (Math.hypot(by.x, by.y) > 1e-6) transformAll(edit, nodes, translation(by));
}

/** The part of the canvas in which it arranges tiles. */
function innerBox({ tile, bounds }: Zone): Box {
  const inner = grown(bounds, -Math.min(tile.padding, tile.width / 3, tile.height / 3));
  return { ...inner, minY: Math.min(inner.minY + (tile.label ? LABEL_HEIGHT : 0), centreOf(bounds).y) };
}

/** The middles of boxes that are set in rows. Rows close up if they must, so that no tile ends up outside. */
function flow(boxes: readonly Box[], inner: Box): Point[] {
  const height = Math.min(
    heightOf(inner),
    boxes.reduce((most, one) => Math.max(most, heightOf(one)), 0),
  );
  let x = 0;
  let row = 0;
  const places = boxes.map((one) => {
    const width = Math.min(widthOf(one), widthOf(inner));
    if (x && x + width > widthOf(inner) + 1e-6) [x, row] = [0, row + 1];
    x += width + GAP;
    return point(x - GAP - width / 2, row);
  });
  const step = Math.min(height + GAP, (heightOf(inner) - height) / Math.max(1, row));
  return places.map((place) => point(inner.minX + place.x, inner.minY + height / 2 + place.y * step));
}

export function arrange(zone: Zone, edit: Edit, pieces: readonly Placed[] = zone.state.pieces): void {
  const { layout } = zone.tile;
  if (layout === 'none') return;
  const nodes = inReadingOrder(loose(edit.scene, pieces));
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

/** Pushes out what is not allowed, and what is beyond `max`. The tiles in `kept` are the last to go. Returns what stays. */
export function enforce(zone: Zone, edit: Edit, kept: readonly Placed[] = []): Placed[] {
  const { scene } = edit;
  const { tile, state, bounds } = zone;
  const refused = loose(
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
  const leaving = [...refused, ...loose(scene, spare.slice(0, Math.max(0, excess)))];
  if (refused.length) edit.effects.push({ type: 'message', text: edit.env.locale.t('zone.refuses') });
  const all = boundsOf(leaving);
  if (leaving.length)
    shift(
      edit,
      leaving,
      freeSpot(scene, all, grown(bounds, PUSH_REACH + Math.max(widthOf(all), heightOf(all)))),
    );
  return state.pieces.filter((piece) => !leaving.includes(scene.rootOf(piece)));
}

/** Puts tiles after those that it holds already, as they lie to each other. */
export function putIn(zone: Zone, nodes: readonly SceneNode[], edit: Edit): void {
  const inner = innerBox(zone);
  const bounds = boundsOf(nodes);
  const held = enforce(zone, edit, nodes).filter((piece) => !nodes.includes(piece as SceneNode));
  const places = flow([...held.map((piece) => piece.bounds), bounds], inner);
  const offset = subtract(places.at(-1) ?? centreOf(inner), centreOf(bounds));
  const isInside = (node: SceneNode): boolean =>
    (zone as Placed as SceneNode).distanceTo(add(node.centre, offset)) === 0;
  // Tiles that lie far apart come one by one.
  if (withMembers(nodes).every(isInside)) shift(edit, nodes, offset);
  else {
    const each = flow(
      [...held, ...nodes].map((piece) => piece.bounds),
      inner,
    ).slice(-nodes.length);
    for (const [i, node] of nodes.entries()) shift(edit, [node], subtract(each[i] as Point, node.centre));
  }
}
