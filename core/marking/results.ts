// Reads the results that activity tiles store on themselves. The SDK does so at once, without loading any
// family.

import type { Fields } from '../base/json.ts';
import { isFields } from '../base/json.ts';
import { looseFlag, looseName } from '../base/loose.ts';
import type { Exports, Score } from '../document/types.ts';
import { traitsOf } from '../tiles/traits.ts';

/** Whether a tile is worth a point. */
function isMarked(tile: Fields): boolean {
  const marked = traitsOf(tile).activity?.marked;
  if (typeof marked !== 'object') return marked === true;
  const value = looseName(tile[marked.unless.field]);
  return !!value && value !== marked.unless.is;
}

export function hasResults(tile: Fields | undefined): boolean {
  return !!tile && (isMarked(tile) || isFields(tile.exports));
}

export function storedScore(tiles: [string, Fields][]): Score {
  const items = tiles
    .filter(([, tile]) => isMarked(tile))
    .map(([id, tile]) => ({ id, correct: looseFlag(tile.correct) ?? false }));
  return { score: items.filter((item) => item.correct).length, maxScore: items.length, items };
}

export function storedExports(tiles: [string, Fields][]): Exports {
  const stored = tiles.flatMap(([, tile]) => (isFields(tile.exports) ? Object.entries(tile.exports) : []));
  return Object.fromEntries(
    stored.flatMap(([name, entry]) => {
      const value = isFields(entry) ? entry.value : undefined;
      return value == null ? [] : [[name, { type: Array.isArray(value) ? 'list' : typeof value, value }]];
    }),
  );
}
