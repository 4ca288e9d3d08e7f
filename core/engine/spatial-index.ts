import RBush from 'rbush';
import { type Box, isBox, overlaps } from '../geometry/box.ts';

/**
 * New items are searched one by one this many times before they go into the tree. A few scans are far quicker
 * than building it.
 */
const MAX_SCANS = 4;

/** An R-tree whose entries are replaced by id. Changes are gathered, because loading many at once is far quicker. */
export class SpatialIndex<T> {
  private readonly tree = new RBush<T>();
  private readonly items = new Map<string, T>();
  private readonly added = new Set<T>();
  private removed: T[] = [];
  private scans = 0;

  constructor(boxOf: (item: T) => Box) {
    this.tree.toBBox = boxOf;
    this.tree.compareMinX = (a, b) => boxOf(a).minX - boxOf(b).minX;
    this.tree.compareMinY = (a, b) => boxOf(a).minY - boxOf(b).minY;
  }

  get isEmpty(): boolean {
    return this.items.size === 0;
  }

  set(id: string, item: T): void {
    this.delete(id);
    if (!isBox(this.tree.toBBox(item))) return;
    this.items.set(id, item);
    this.added.add(item);
  }

  delete(id: string): void {
    const item = this.items.get(id);
    if (!item) return;
    this.items.delete(id);
    if (!this.added.delete(item)) this.removed.push(item);
  }

  search(box: Box): T[] {
    if (this.removed.length || (this.added.size && ++this.scans > MAX_SCANS)) this.flush();
    const found = this.tree.search(box);
    for (const item of this.added) if (overlaps(this.tree.toBBox(item), box)) found.push(item);
    return found;
  }

  /** Brings the tree up to date. */
  flush(): void {
    if (this.removed.length > this.items.size / 4) this.tree.clear().load([...this.items.values()]);
    else if (this.removed.length || this.added.size) {
      for (const item of this.removed) this.tree.remove(item);
      this.tree.load([...this.added]);
    }
    this.removed = [];
    this.added.clear();
    this.scans = 0;
  }
}
