// Writes docs/tiles.md and its pictures from the tile definitions. It needs a build first.
import { rmSync } from 'node:fs';
import { loadFamilies } from '../core/tiles/loading.ts';
import { inRoot, write } from './build/paths.ts';
import { pictureOfTile } from './docs/tile-picture.ts';
import { PICTURES, tileReference } from './docs/tile-reference.ts';

const definitions = await loadFamilies();
rmSync(inRoot('docs', PICTURES), { recursive: true, force: true });

const pictured = new Set<string>();
for (const definition of definitions) {
  const svg = await pictureOfTile(definition);
  if (!svg) continue;
  write(`docs/${PICTURES}/${definition.name}.svg`, svg);
  pictured.add(definition.name);
}
write('docs/tiles.md', tileReference(definitions, pictured));
console.log(`Wrote docs/tiles.md, with ${definitions.length} tiles and ${pictured.size} pictures.`);
