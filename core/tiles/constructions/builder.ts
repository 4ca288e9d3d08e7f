import type { Fields } from '../../base/json.ts';
import type { Edit } from '../../engine/edit.ts';
import type { PlacedGeo } from './geo-tile.ts';

const USABLE_KEY = /^(?!(?:pi|π)$)[\p{L}_][\p{L}\d_]*$/u;

/** Adds constructions to an edit, each under a key that nothing else has. */
export class Builder {
  /** Of the tiles that it has added. */
  readonly ids: string[] = [];
  private readonly edit: Edit;
  private readonly given = new Map<string, string>();
  private count: number;

  constructor(edit: Edit) {
    this.edit = edit;
    this.count = edit.scene.doc.size.tiles;
  }

  /** Returns the key. */
  add(expr: string, fields: Fields = {}): string {
    const key = this.freshKey();
    this.ids.push(this.edit.add({ name: 'geo', key, expr, ...fields }));
    return key;
  }

  /** A tile gets a key if it has none, or none by which an expression would find it. */
  keyOf({ id, tile }: PlacedGeo): string {
    const own = tile.key.trim();
    if (USABLE_KEY.test(own) && this.edit.scene.links.providerOf(own) === id) return own;
    const key = this.given.get(id) ?? this.freshKey();
    this.given.set(id, key);
    this.edit.update(id, { key });
    return key;
  }

  private freshKey(): string {
    do this.count++;
    while (this.edit.scene.links.providerOf(`_x${this.count}`));
    return `_x${this.count}`;
  }
}
