import type { Fields } from '../base/json.ts';
import { own } from '../base/json.ts';
import { looseName } from '../base/loose.ts';
import type { Definition } from '../engine/define.ts';
import { definitionOf, registerStroke, registerTiles, strokeDefinition } from '../engine/registry.ts';
import type { Subsection } from '../engine/sections.ts';
import { FAMILIES, FAMILY_OF, SUBSECTION_FAMILIES } from './generated/families.ts';

const loadedFamilies = new Map<string, readonly Definition[]>();

/** Strokes belong to no family, but their path parser is loaded on demand in the same way. */
export async function loadStrokes(): Promise<void> {
  registerStroke((await import('./stroke.ts')).stroke);
}

async function loadFamily(family: string): Promise<readonly Definition[]> {
  const tiles = loadedFamilies.get(family) ?? (await FAMILIES[family]?.())?.default ?? [];
  registerTiles(tiles);
  loadedFamilies.set(family, tiles);
  return tiles;
}

export async function loadFamilies(
  families: Iterable<string> = Object.keys(FAMILIES),
): Promise<Definition[]> {
  return (await Promise.all([...new Set(families)].map(loadFamily))).flat();
}

/** Returns the families that have palette entries in a subsection. */
export function familiesIn(subsection: Subsection): readonly string[] {
  return SUBSECTION_FAMILIES[subsection] ?? [];
}

/**
 * Loads what these tiles need before they can be resolved: their families, and whatever those ask for.
 * Returns `undefined` if all is there already, so that a caller can carry on in the same tick.
 */
export function prepare(tiles: Iterable<Fields>): Promise<void> | undefined {
  const list = [...tiles];
  const missing = new Set<string>();
  const waits = new Set<Promise<unknown> | undefined>();
  for (const data of list) {
    const name = looseName(data.name) ?? '';
    const family = own(FAMILY_OF, name);
    if (family && !loadedFamilies.has(family)) missing.add(family);
    else waits.add(definitionOf(name)?.assets?.prepare?.(data));
  }
  if (!strokeDefinition() && list.some(({ name, points }) => name == null || points != null))
    waits.add(loadStrokes());
  waits.delete(undefined);
  if (missing.size) waits.add(loadFamilies(missing).then(() => prepare(list)));
  return waits.size ? Promise.all(waits).then(() => {}) : undefined;
}
