// Tries a sample of a large document's tiles, so that one that is far past the limit of work is refused at once.

import type { Fields } from '../base/json.ts';
import type { Pacer } from '../base/pacer.ts';
import { workSoFar } from '../base/work.ts';
import { Doc } from '../document/doc.ts';
import { MAX_CACHED_TILES } from '../engine/evaluation-cache.ts';
import { resolve, type Settings } from '../engine/scene.ts';

/** A document with fewer tiles is simply evaluated. */
const MIN_TILES = 300;
const SAMPLE_SIZE = 40;
/** The costliest tiles of the sample are left out, so that a rare one is not taken to stand for hundreds. */
const OUTLIERS = 4;
/** Multiples of this spread evenly, and fall in step with no repeating pattern of tiles. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Leaves out the copies that will share an earlier tile's evaluation. */
function withoutCopies(tiles: readonly Fields[]): Fields[] {
  const known = new Set<string>();
  return tiles.filter(({ x, y, ...rest }) => {
    const key = JSON.stringify(rest);
    if (known.has(key)) return false;
    if (known.size < MAX_CACHED_TILES) known.add(key);
    return true;
  });
}

/** Returns the work that one of the tiles takes to evaluate and draw, on average, when it stands alone. */
async function meanCost(tiles: readonly Fields[], settings: Settings, pacer: Pacer): Promise<number> {
  const costs: number[] = [];
  // Each sample starts elsewhere, because the typesetter remembers the last one and would count it as free.
  const first = Math.floor(workSoFar()) % tiles.length;
  for (let index = first; index < first + SAMPLE_SIZE; index++) {
    const doc = new Doc();
    doc.put('sample', tiles[Math.floor(((index * GOLDEN_RATIO) % 1) * tiles.length)] ?? {}, {
      stroke: false,
    });
    const start = pacer.spent;
    const scene = pacer.count(() => resolve(doc, { ...settings, lowMemory: false }));
    // In low-memory mode, a tile is evaluated a second time when it is drawn or described.
    const again = settings.lowMemory ? pacer.spent - start : 0;
    pacer.count(() => scene.nodes.get('sample')?.drawing);
    costs.push(pacer.spent - start + again);
    await pacer.advance();
  }
  const usual = costs.sort((a, b) => b - a).slice(OUTLIERS);
  return usual.reduce((sum, cost) => sum + cost, 0) / usual.length;
}

/** Throws if the document can be expected to pass the pacer's limit. */
export async function checkForecast(doc: Doc, settings: Settings, pacer: Pacer): Promise<void> {
  if (pacer.limit === Infinity || doc.size.tiles < MIN_TILES) return;
  const tiles = doc.entries().flatMap(([id, data]) => (doc.isStroke(id) ? [] : [data]));
  const distinct = withoutCopies(tiles);
  if (distinct.length >= MIN_TILES)
    pacer.expect(distinct.length * (await meanCost(distinct, settings, pacer)));
}
