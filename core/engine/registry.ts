// The definitions that have been loaded so far. The engine knows no family: `tiles/loading.ts` registers them here.

import type { Fields } from '../base/json.ts';
import { looseName } from '../base/loose.ts';
import type { Definition } from './define.ts';
import type { Traits } from './traits.ts';

const definitions = new Map<string, Definition>();
let stroke: Definition | undefined;

export function registerTiles(tiles: readonly Definition[]): void {
  for (const definition of tiles) definitions.set(definition.name, definition);
}

/** Returns `undefined` for an unknown name, and for a tile whose family has not been loaded yet. */
export function definitionOf(name: string): Definition | undefined {
  return definitions.get(name);
}

/** The traits of a stored tile whose family has been loaded, as it has for every tile in a scene. */
export function loadedTraitsOf(data: Fields): Traits {
  return definitionOf(looseName(data.name) ?? '') ?? {};
}

/** Pen strokes have a definition too, but no tile name selects it. */
export function registerStroke(definition: Definition): void {
  stroke = definition;
}

export function strokeDefinition(): Definition | undefined {
  return stroke;
}
