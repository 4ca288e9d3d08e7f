import type { Fields } from '../base/json.ts';
import { utf8Length } from '../base/json.ts';
import { afterStep, type Change, OPTIONS, type Step, stepBetween } from './change.ts';
import { checkSize, type Size } from './limits.ts';

/** An item's place in the document. It outlives the item, so that undoing a delete restores the paint order. */
export interface Slot {
  rank: number;
  stroke: boolean;
  /** The key under which the item is stored, if that clashed with another id and so could not be its id. */
  key?: string;
  /** The item as it was given, if it was in the older format or was not an object. */
  given?: unknown;
}

/** A slot, as it is sent in a message. */
export type Place = [id: string, rank: number, stroke: boolean];

export function isStrokeData(data: Fields): boolean {
  return data.name == null && data.points != null;
}

/** Returns the number of bytes that these fields add to a JSON object. */
function byteSizeOf(fields: Fields | undefined): number {
  const json = JSON.stringify(fields ?? {});
  return json.length > 2 ? utf8Length(json) - 1 : 0;
}

/** An open document. Items are never mutated, so a changed item is a new object. */
export class Doc {
  readonly items = new Map<string, Fields>();
  readonly slots = new Map<string, Slot>();
  readonly size: Size = { tiles: 0, strokes: 0, bytes: 0 };
  options: Fields = {};
  /** The title, the version and any unknown top-level fields. */
  head: Fields = { version: 2 };
  /** The top-level fields as they were given, if the document came in the older format. */
  olderHead?: Fields;
  #nextRank = 0;

  get(id: string): Fields | undefined {
    return id === OPTIONS ? this.options : this.items.get(id);
  }

  isStroke(id: string): boolean {
    return this.slots.get(id)?.stroke ?? false;
  }

  hasTile(id: string): boolean {
    return this.items.has(id) && !this.isStroke(id);
  }

  rank(id: string): number {
    return this.slots.get(id)?.rank ?? 0;
  }

  /** Returns the tiles and strokes in document order. */
  entries(isWanted: (data: Fields) => boolean = Boolean): [string, Fields][] {
    return [...this.items]
      .filter((entry) => isWanted(entry[1]))
      .sort(([a], [b]) => this.rank(a) - this.rank(b));
  }

  placeOf(id: string): Place {
    return [id, this.rank(id), this.isStroke(id)];
  }

  /** Reserves the slot of an item that is about to be added. */
  reserve(id: string, slot: Omit<Slot, 'rank'>, rank = this.#nextRank): void {
    this.slots.set(id, { rank, ...slot });
    this.#nextRank = Math.max(this.#nextRank, rank + 1);
  }

  /** Adds an item while loading. It does not count the item's bytes, because the caller knows the total. */
  put(id: string, data: Fields, slot: Omit<Slot, 'rank'>, rank?: number): void {
    this.reserve(id, slot, rank);
    this.items.set(id, data);
    this.size[slot.stroke ? 'strokes' : 'tiles']++;
  }

  /** Returns what really changed, with true `before` sides, so its inverse is an exact undo. */
  apply(change: Change): Change {
    const applied: [string, Step][] = [];
    for (const [id, wanted] of Object.entries(change)) {
      const before = this.get(id);
      const after = afterStep(before, wanted) ?? (id === OPTIONS ? {} : undefined);
      const step = stepBetween(before, after);
      if (!step) continue;
      applied.push([id, step]);
      this.size.bytes += byteSizeOf(step[1]) - byteSizeOf(step[0]);
      if (id === OPTIONS) this.options = after ?? {};
      else this.#store(id, before, after);
    }
    return Object.fromEntries(applied);
  }

  /**
   * Throws if the document is past a limit and has grown since `earlier`. An oversized document may still
   * shrink.
   */
  checkGrowth(earlier: Size): void {
    const grown = (kind: keyof Size): number => (this.size[kind] > earlier[kind] ? this.size[kind] : 0);
    checkSize({ tiles: grown('tiles'), strokes: grown('strokes'), bytes: grown('bytes') });
  }

  #store(id: string, before: Fields | undefined, after: Fields | undefined): void {
    if (after && !this.slots.has(id)) this.reserve(id, { stroke: isStrokeData(after) });
    if (after) this.items.set(id, after);
    else this.items.delete(id);
    const added = Number(!before) - Number(!after);
    this.size[this.isStroke(id) ? 'strokes' : 'tiles'] += added;
    this.size.bytes += added * (utf8Length(id) + 5);
  }
}

/** Returns the change that gives `doc` the items and options of `target`, or just those that `only` names. */
export function replacement(
  doc: Doc,
  target: Pick<Doc, 'options'> & { items: Iterable<[string, Fields]> },
  only?: string[],
): Change {
  const steps = new Map<string, Step>([[OPTIONS, [undefined, target.options]]]);
  for (const [id, data] of doc.items) steps.set(id, [data, undefined]);
  for (const [id, data] of target.items) steps.set(id, [undefined, data]);
  return Object.fromEntries([...steps].filter(([id]) => !only?.length || only.includes(id)));
}

/** A title that the user has typed is kept among the options until the document is saved, so that it can be undone. */
export function titleOf({ options, head }: Doc): string {
  const title = options.title ?? head.title;
  return typeof title === 'string' ? title : '';
}
