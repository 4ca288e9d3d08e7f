// Judges what an action has done, from the scenes before and after it.

import { areaD, FillRule, intersectD } from 'clipper2-ts';
import { total } from '../../core/math/value.ts';

const leavesOf = (scene) => scene.tiles(scene.nodes.keys()).filter(({ def }) => !def.dependencies?.children);

const amountOf = (nodes) => {
  const sum = total(nodes.map(({ value }) => value));
  return sum?.number == null ? (sum?.text ?? '0') : String(Number(sum.number.toPrecision(10)));
};

/** The tiles of the scene that are not the balance and the zone, in total, and in each pan and in the zone. */
export function holdings(scene) {
  const { balance, zone } = Object.fromEntries(scene.nodes);
  const onPan = (side) =>
    balance.ctx.inputs.contents.filter(({ centre }) => Math.sign(centre.x - balance.tile.x) === side);
  return {
    all: amountOf(leavesOf(scene).filter(({ id }) => id !== 'balance' && id !== 'zone')),
    left: amountOf(onPan(-1)),
    right: amountOf(onPan(1)),
    zone: amountOf(zone.ctx.inputs.contents),
  };
}

const sizeOf = (polygons) => Math.abs(polygons.reduce((sum, polygon) => sum + areaD(polygon), 0));

/** The share of the smaller of two tiles that the other covers. The clipping library is the judge. */
export function sharedPart(a, b) {
  const smaller = Math.min(sizeOf([a.outline]), sizeOf([b.outline]));
  return smaller ? sizeOf(intersectD([a.outline], [b.outline], FillRule.NonZero, 2)) / smaller : 0;
}

/** Whether a tile is an area that could hide another, and not a line, an instrument or a board. */
export const isSolid = ({ def }) =>
  !def.container && !def.hitArea?.thin && !def.appearance?.layer && !def.dependencies?.children;

/** Lists the pairs of a new tile and another that it covers, unless a tile that has gone covered that already. */
export function newlyCovered(before, after) {
  const gone = [...before.values()].filter(({ id }) => after.nodes.get(id)?.data !== before.get(id).data);
  const solids = leavesOf(after).filter(isSolid);
  const wasCovered = (node) =>
    gone.some((other) => other.id !== node.id && sharedPart(other, before.get(node.id) ?? node) > 0.01);
  const isSetOut = (node) =>
    after.holdersAt(node, node.centre).some(({ def }) => def.container.placesContents);
  return solids
    .filter((node) => !before.has(node.id) && !isSetOut(node))
    .flatMap((made) =>
      solids
        .filter((other) => before.has(other.id) && sharedPart(made, other) > 0.1 && !wasCovered(other))
        .map((other) => `${made.description} on ${other.description}`),
    );
}

/** A balance at the origin and a drop zone on its right, with places on each and beside them. */
export const BOARDS = {
  balance: { name: 'balance', x: 0, y: 0 },
  zone: { name: 'categorizer', x: 450, y: -350, width: 400, height: 400 },
};
export const PLACES = {
  left: { x: -200, y: -100 },
  right: { x: 200, y: -100 },
  panEdge: { x: -85, y: -60 },
  zone: { x: 650, y: -150 },
  zoneEdge: { x: 835, y: 35 },
  besideZone: { x: 435, y: -150 },
  free: { x: 0, y: 400 },
};
