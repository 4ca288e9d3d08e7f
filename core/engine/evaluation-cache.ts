// A large document is mostly copies. Tiles that differ only in position are read and evaluated once.
import type { Fields } from '../base/json.ts';
import { MAX_COORDINATE_PX } from './common-fields.ts';
import { type Entry, type Lookup, readEntry, type StoredItem } from './entry.ts';
import { differInPositionAlone, type SceneNode } from './node.ts';

// These two limits bound the memory of the cache, whose key is a tile's JSON.
export const MAX_CACHED_TILES = 1000;
const MAX_KEY_LENGTH = 400;

const isPlainCoordinate = (at: unknown): at is number =>
  typeof at === 'number' && Math.abs(at) <= MAX_COORDINATE_PX;
const keyOf = (data: Fields): string => JSON.stringify({ ...data, x: 0, y: 0 });

/** Caches the distinct tiles that one update of a scene has met. */
export class EvaluationCache {
  private readonly firsts = new Map<string, Entry>();
  private readonly nodes = new Map<Entry, SceneNode>();
  /** Copies tend to follow each other, and comparing is quicker than making a key. */
  private last: Entry | undefined;

  read(stored: StoredItem, lookup: Lookup): Entry {
    const { id, data, rank, isStroke } = stored;
    const { x, y } = data;
    if (isStroke || !isPlainCoordinate(x) || !isPlainCoordinate(y)) return readEntry(stored, lookup);
    const key = this.last && differInPositionAlone(this.last.data, data) ? undefined : keyOf(data);
    const prototype = key ? this.firsts.get(key) : this.last;
    if (prototype) {
      const { def, tile, matrix: m } = prototype;
      this.last = prototype;
      const matrix = [m[0], m[1], m[2], m[3], x, y] as const;
      return {
        id,
        data,
        rank,
        isStroke,
        def,
        tile: { ...tile, x, y },
        matrix,
        warnings: [],
        prototype,
      };
    }
    const entry = readEntry(stored, lookup);
    const isPlain = !entry.def.movement?.absolute && !entry.warnings.length;
    if (key && isPlain && key.length < MAX_KEY_LENGTH && this.firsts.size < MAX_CACHED_TILES) {
      entry.prototype = entry;
      this.firsts.set(key, entry);
    }
    return entry;
  }

  /** Returns a node for a tile that depends on no other, if an identical tile has been evaluated. */
  nodeFor(entry: Entry): SceneNode | undefined {
    return entry.prototype && this.nodes.get(entry.prototype)?.sharedWith(entry);
  }

  /** Caches a node if identical tiles can share its evaluation, and returns whether it did. */
  offer(node: SceneNode): boolean {
    const { prototype, warnings } = node.entry;
    if (!prototype || warnings.length) return false;
    this.nodes.set(prototype, node);
    return true;
  }
}
