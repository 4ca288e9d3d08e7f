// Fields that point at other tiles or hold language. The SDK needs these without any definition.
import { freshId } from '../base/ids.ts';
import type { Fields } from '../base/json.ts';
import { isFields } from '../base/json.ts';
import { looseList, looseName, looseText } from '../base/loose.ts';

const constructionKey = (tile: Fields): string | undefined =>
  looseName(tile.name) === 'geo' ? looseText(tile.key)?.trim() : undefined;

/**
 * The same tiles under fresh ids and construction keys, pointing at each other as before. A cable or a
 * group child that is not among them is dropped; a construction keeps leaning on keys outside.
 */
export function withFreshIds(tiles: [string, Fields][]): [string, Fields][] {
  const ids = new Map(tiles.map(([id]) => [id, freshId()]));
  const keys = new Map<string, string>();
  for (const [, tile] of tiles) {
    const key = constructionKey(tile);
    if (key) keys.set(key, `_x${Math.floor(Math.random() * 1e12)}`);
  }

  return tiles.map(([id, original]) => {
    const tile = { ...original };
    const name = looseName(tile.name);
    if (Array.isArray(tile.cables)) {
      const cables = tile.cables
        .filter(isFields)
        .map((cable) => ({ ...cable, toTileId: ids.get(String(cable.toTileId)) }));
      tile.cables = cables.filter((cable) => cable.toTileId);
    }
    if (name === 'group')
      tile.children = looseList(tile.children)
        .flatMap((child) => ids.get(child) ?? [])
        .join();
    if (constructionKey(tile)) tile.key = keys.get(constructionKey(tile) ?? '');
    if (name === 'geo' && typeof tile.expr === 'string') {
      // A word after a dot is a member, and one before a bracket is a function.
      tile.expr = tile.expr.replace(/(\.\s*)?([\p{L}_][\p{L}\d_]*)(\s*\()?/gu, (all, dot, word, call) =>
        dot || call ? all : (keys.get(word) ?? all),
      );
    }
    return [ids.get(id) as string, tile];
  });
}

export type TranslatableType = 'html' | 'url' | 'expr';

/** The field of a tile that `Polypad.translate` offers, by tile name. */
export const TRANSLATABLE: Record<string, [field: string, type: TranslatableType]> = {
  text: ['html', 'html'],
  equation: ['expr', 'expr'],
  image: ['href', 'url'],
};
