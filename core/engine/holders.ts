// The containers that a tile counts towards, such as a pan of a balance or a drop zone.

import { boxAround } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import type { Placed } from './context.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';

/** Names the containers that hold a tile, and its compartment in each. It is empty for a loose tile. */
export type Home = string;

/** Returns the name of the compartment of a container in which a point on the canvas lies. */
export function compartmentAt(container: SceneNode, p: Point): string {
  const part = container.def.container?.compartment?.(container.tile, container.toOwn(p)) ?? 0;
  return `${container.id} ${part}`;
}

export const homeFrom = (compartments: readonly string[]): Home => compartments.toSorted().join('\n');

/** Returns the home that a tile would have with its centre at a point. */
export function homeAt(scene: Scene, node: SceneNode, centre: Point = node.centre): Home {
  return homeFrom(scene.holdersAt(node, centre).map((holder) => compartmentAt(holder, centre)));
}

/** Splits tiles into those that share a home. */
export function byHome<P extends Placed>(scene: Scene, tiles: readonly P[]): P[][] {
  if (!scene.containersIn(boxAround(tiles.map(({ centre }) => centre))).length) return [[...tiles]];
  const homes = new Map<Home, P[]>();
  for (const tile of tiles) {
    const home = homeAt(scene, tile as Placed as SceneNode);
    const housemates = homes.get(home);
    if (housemates) housemates.push(tile);
    else homes.set(home, [tile]);
  }
  return [...homes.values()];
}
