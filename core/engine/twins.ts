// A large document is mostly copies. Tiles that differ only in position are read and evaluated once.
import type { Fields } from '../base/json.ts';
import { FURTHEST } from './common-fields.ts';
import { type Entry, type Lookup, readEntry, type Stored } from './entry.ts';
import { differInPositionAlone, type SceneNode } from './node.ts';

// These two limits bound the memory of the cache, whose key is a tile's JSON.
const MOST_KINDS = 1000;
const LONGEST_KEY = 400;

const needsNoReading = (at: unknown): at is number => typeof at === 'number' && Math.abs(at) <= FURTHEST;
const keyOf = (data: Fields): string => JSON.stringify({ ...data, x: 0, y: 0 });

/** Caches the distinct tiles that one update of a scene has met. */
export class Twins {
  private readonly firsts = new Map<string, Entry>();
  private readonly nodes = new Map<Entry, SceneNode>();
  /** Copies tend to follow each other, and comparing is quicker than making a key. */
  private last: Entry | undefined;

  read(stored: Stored, lookup: Lookup): Entry {
    const { id, data, rank, isStroke } = stored;
    const { x, y } = data;
    if (isStroke || !needsNoReading(x) || !needsNoReading(y)) return readEntry(stored, lookup);
    const key = this.last && differInPositionAlone(this.last.data, data) ? undefined : keyOf(data);
    const kind = key ? this.firsts.get(key) : this.last;
    if (kind) {
      const { def, tile, matrix: m } = kind;
      this.last = kind;
      const matrix = [m[0], m[1], m[2], m[3], x, y] as const;
      return { id, data, rank, isStroke, def, tile: { ...tile, x, y }, matrix, warnings: [], kind };
    }
    const entry = readEntry(stored, lookup);
    const isPlain = !entry.def.movement?.absolute && !entry.warnings.length;
    if (key && isPlain && key.length < LONGEST_KEY && this.firsts.size < MOST_KINDS) {
      entry.kind = entry;
      this.firsts.set(key, entry);
    }
    return entry;
  }

  /** Returns a node for a tile that depends on no other, if an identical tile has been evaluated. */
  nodeFor(entry: Entry): SceneNode | undefined {
    return entry.kind && this.nodes.get(entry.kind)?.twin(entry);
  }

  /** Caches a node if identical tiles can share its evaluation, and returns whether it did. */
  offer(node: SceneNode): boolean {
    const { kind, warnings } = node.entry;
    if (!kind || warnings.length) return false;
    this.nodes.set(kind, node);
    return true;
  }
}
