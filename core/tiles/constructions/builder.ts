import type { Fields } from '../../base/json.ts';
import type { Placed } from '../../engine/context.ts';
import type { Edit } from '../../engine/edit.ts';

const USABLE_KEY = /^(?!(?:pi|π)$)[\p{L}_][\p{L}\d_]*$/u;

/** Adds constructions to an edit, each with a unique key. */
export class Builder {
  /** The ids of the tiles that have been added. */
  readonly ids: string[] = [];
  private readonly edit: Edit;
  private readonly assignedKeys = new Map<string, string>();
  private count: number;

  constructor(edit: Edit) {
    this.edit = edit;
    this.count = edit.scene.doc.size.tiles;
  }

  /** Adds a construction and returns its key. */
  add(expr: string, fields: Fields = {}): string {
    const key = this.freshKey();
    this.ids.push(this.edit.add({ name: 'geo', key, expr, ...fields }));
    return key;
  }

  /** Returns a tile's key. The tile is given a new one if it has none by which an expression would find it. */
  keyOf({ id, tile }: Placed<{ key: string }>): string {
    const own = tile.key.trim();
    if (USABLE_KEY.test(own) && this.edit.scene.links.providerOf(own) === id) return own;
    const key = this.assignedKeys.get(id) ?? this.freshKey();
    this.assignedKeys.set(id, key);
    this.edit.update(id, { key });
    return key;
  }

  private freshKey(): string {
    do this.count++;
    while (this.edit.scene.links.providerOf(`_x${this.count}`));
    return `_x${this.count}`;
  }
}
