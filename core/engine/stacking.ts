// Keeps a tile that has been put down from vanishing under others.

import { pointsInside } from '../geometry/overlap.ts';
import type { Edit } from './edit.ts';
import { byPaintOrder, LAYER_NAMES, type SceneNode } from './node.ts';
import { canMove } from './permissions.ts';
import { withCarried } from './relatives.ts';
import type { Scene } from './scene.ts';

/** A tile is raised once more than this share of it is hidden. */
const MAX_HIDDEN_SHARE = 0.5;
const SAMPLES_PER_SIDE = 5;
/** Looking under more tiles than this would delay a drop. */
const MAX_CHECKED_TILES = 300;

/** Whether a tile hides what lies under it. Lines, groups and see-through instruments do not. */
export function isOpaque({ def, entry }: SceneNode): boolean {
  const isInstrument = def.appearance?.layer === 'front';
  return !entry.isStroke && !isInstrument && !def.hitArea?.thin && !def.dependencies?.children;
}

/** Returns the tiles that together hide most of a node, leaving out those in `ignored`. */
function tilesHiding(scene: Scene, node: SceneNode, ignored: ReadonlySet<string>): SceneNode[] {
  const above = scene
    .shownIn(node.bounds)
    .filter((other) => !ignored.has(other.id) && isOpaque(other) && byPaintOrder(other, node) > 0);
  if (!above.length) return [];
  const samples = pointsInside(node.outline, SAMPLES_PER_SIDE);
  const covers = samples.flatMap((p) => above.findLast((other) => other.distanceTo(p) === 0) ?? []);
  return covers.length > MAX_HIDDEN_SHARE * samples.length ? [...new Set(covers)] : [];
}

/**
 * Raises the moved tiles above whatever would hide one of them. They keep their order among themselves. A
 * container is not raised above its own contents.
 */
export function raiseIfHidden(edit: Edit, moved: readonly SceneNode[]): void {
  const { scene } = edit;
  const load = withCarried(scene, moved).filter(
    (node) => !node.def.dependencies?.children && !node.entry.isStroke,
  );
  if (load.length > MAX_CHECKED_TILES) return;
  const ids = new Set(load.map(({ id }) => id));
  const top = load
    .flatMap((node) => (isOpaque(node) ? tilesHiding(scene, node, ids) : []))
    .sort(byPaintOrder)
    .at(-1);
  if (!top) return;
  const raised = load
    .filter((node) => byPaintOrder(node, top) < 0 && canMove(scene, node))
    .sort(byPaintOrder);
  for (const [index, { id, layer }] of raised.entries())
    edit.update(id, {
      zIndex: top.tile.zIndex + 1 + index,
      ...(layer < top.layer && { layer: LAYER_NAMES.get(top.layer) }),
    });
}
