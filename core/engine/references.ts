// Copies of tiles that refer to each other, by cable, by membership of a group, or by name in an expression.

import { freshId } from '../base/ids.ts';
import { type Fields, isFields } from '../base/json.ts';
import { looseList, looseText } from '../base/loose.ts';
import type { TraitsLookup } from './traits.ts';

/** Matches a word, together with any dot before it and any opening bracket after it. */
const WORD_IN_CONTEXT = /(\.\s*)?([\p{L}_][\p{L}\d_]*)(\s*\()?/gu;

const SLOT = /\$\{[^{}]*\}/g;

function freshKey(): string {
  return `_x${Math.floor(Math.random() * 1e12)}`;
}

/** A word after a dot is a property, and a word before a bracket is a function. Neither is a key. */
function withKeysReplaced(expression: string, newKeys: Map<string, string>): string {
  return expression.replace(WORD_IN_CONTEXT, (match, dot, word, bracket) =>
    dot || bracket ? match : (newKeys.get(word) ?? match),
  );
}

/**
 * Returns the same tiles with new ids and keys, referring to each other as before. A cable or a group member
 * that is not among them is dropped. An expression goes on referring to keys that are not among them.
 */
export function withFreshIds(tiles: [string, Fields][], traitsOf: TraitsLookup): [string, Fields][] {
  function keyOf(tile: Fields): string | undefined {
    const field = traitsOf(tile).references?.key;
    return field && looseText(tile[field])?.trim();
  }

  const newIds = new Map(tiles.map(([id]) => [id, freshId()]));
  const newKeys = new Map<string, string>();
  for (const [, tile] of tiles) {
    const key = keyOf(tile);
    if (key) newKeys.set(key, freshKey());
  }

  return tiles.map(([id, original]) => {
    const tile = { ...original };
    const fields = traitsOf(tile).references ?? {};
    if (Array.isArray(tile.cables)) {
      tile.cables = tile.cables
        .filter(isFields)
        .map((cable) => ({ ...cable, toTileId: newIds.get(String(cable.toTileId)) }))
        .filter((cable) => cable.toTileId);
    }
    if (fields.members) {
      tile[fields.members] = looseList(tile[fields.members])
        .flatMap((member) => newIds.get(member) ?? [])
        .join();
    }
    const key = keyOf(tile);
    if (fields.key && key) tile[fields.key] = newKeys.get(key);
    const expression = fields.expression && tile[fields.expression];
    if (fields.expression && typeof expression === 'string')
      tile[fields.expression] = withKeysReplaced(expression, newKeys);
    const template = fields.template && tile[fields.template];
    if (fields.template && typeof template === 'string')
      tile[fields.template] = template.replace(SLOT, (slot) => withKeysReplaced(slot, newKeys));
    return [newIds.get(id) as string, tile];
  });
}
