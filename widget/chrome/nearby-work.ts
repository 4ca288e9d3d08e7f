import { type Box, encloses, grown, isBox } from '../../core/geometry/box.ts';
import type { Model } from '../state/model.ts';

/** How far from the selection its bar or menu can reach, in screen px. */
const REACH_PX = 600;
/** Among more tiles than this there is no gap worth the search. */
const MAX_TILES = 400;

/**
 * Returns the bounds of the tiles around `target` that the action bar should not cover, in canvas coordinates. A
 * tile that the target lies on is only its background.
 */
export function nearbyWork(model: Model, target: Box, zoom: number): Box[] {
  if (!isBox(target) || model.selected.length > MAX_TILES) return [];
  const near = model.scene.shownIn(grown(target, REACH_PX / Math.max(zoom, 0.5)));
  if (near.length > MAX_TILES) return [];
  return near
    .map(({ bounds }) => bounds)
    .filter((bounds) => !encloses(bounds, target) && !encloses(target, bounds));
}
