import type { Fields } from '../base/json.ts';
import { isEmpty } from '../base/json.ts';
import { type Change, invert, type Step, stepBetween } from '../document/change.ts';
import type { Doc, Place } from '../document/doc.ts';
import type { Size } from '../document/limits.ts';

interface Unconfirmed {
  id: number;
  change: Change;
  /** What the change really changed in this replica, the last time it was replayed. */
  applied: Change;
}

let lastId = 0;

function changeSince(earlier: ReadonlyMap<string, Fields | undefined>, doc: Doc): Change {
  const steps = [...earlier].map(([id, before]): [string, Step | undefined] => [
    id,
    stepBetween(before, doc.get(id)),
  ]);
  return Object.fromEntries(steps.filter(([, step]) => step)) as Change;
}

/**
 * A copy of a document that another party owns: the widget's copy of the SDK's, or the SDK's of a room's. It has
 * three layers: what the owner has confirmed, the changes sent but not yet confirmed, and the draft in progress.
 */
export class Replica {
  readonly doc: Doc;
  /** Adapts a change to the document as it now is, before the change is replayed. */
  adapt: (change: Change) => Change;
  private unconfirmed: Unconfirmed[] = [];
  /** Each item that the draft has touched, as it was before. */
  private readonly beforeDraft = new Map<string, Fields | undefined>();
  private sizeBeforeDraft: Size;

  constructor(doc: Doc, adapt: Replica['adapt'] = (change) => change) {
    this.doc = doc;
    this.adapt = adapt;
    this.sizeBeforeDraft = { ...doc.size };
  }

  get hasDraft(): boolean {
    return this.beforeDraft.size > 0;
  }

  /** The whole draft, as one change. */
  get draft(): Change {
    return changeSince(this.beforeDraft, this.doc);
  }

  /** Adds to the draft, and returns the ids of what is now different. */
  extend(change: Change): string[] {
    return Object.keys(this.applyToDraft(change));
  }

  /** Adds to the draft, and returns what really changed. */
  applyToDraft(change: Change): Change {
    if (!this.hasDraft) this.sizeBeforeDraft = { ...this.doc.size };
    for (const id of Object.keys(change))
      if (!this.beforeDraft.has(id)) this.beforeDraft.set(id, this.doc.get(id));
    return this.doc.apply(change);
  }

  discard(): string[] {
    const reverted = this.doc.apply(invert(this.draft));
    this.beforeDraft.clear();
    return Object.keys(reverted);
  }

  /** Ends the draft, and returns what to send. Throws, keeping the draft, if it passes a limit. */
  commit(): { id: number; change: Change } | undefined {
    if (this.hasDraft) this.doc.checkGrowth(this.sizeBeforeDraft);
    return this.commitUnchecked();
  }

  commitUnchecked(): { id: number; change: Change } | undefined {
    const change = this.draft;
    this.beforeDraft.clear();
    if (isEmpty(change)) return undefined;
    this.unconfirmed.push({ id: ++lastId, change, applied: change });
    return { id: lastId, change };
  }

  /** Applies a change from the owner. It returns the ids of the items that are now different or in another place. */
  confirm(change: Change, places: Place[], ack: number | undefined): string[] {
    const moved = places.filter(([id, rank]) => rank !== this.doc.rank(id) && this.doc.items.has(id));
    const difference = this.rebase(ack === undefined ? [] : [ack], places, (touch) => {
      touch(Object.keys(change));
      this.doc.apply(change);
    });
    return [...new Set([...Object.keys(difference), ...moved.map(([id]) => id)])];
  }

  /**
   * Takes the unconfirmed changes and the draft off the document, lets `update` change what is left, and replays all
   * but the `finished` ones on top. `update` must `touch` an item before changing it. Returns the whole difference.
   */
  rebase(
    finished: readonly number[],
    places: Place[],
    update: (touch: (ids: string[]) => void) => void,
  ): Change {
    const { doc, draft } = this;
    const was = new Map<string, Fields | undefined>();
    function touch(ids: string[]): void {
      for (const id of ids) if (!was.has(id)) was.set(id, doc.get(id));
    }
    touch([draft, ...this.unconfirmed.map((entry) => entry.change)].flatMap(Object.keys));

    this.discard();
    for (const { applied } of this.unconfirmed.toReversed()) doc.apply(invert(applied));
    for (const [id, rank, stroke] of places) doc.reserve(id, { stroke }, rank);
    const gone = new Set(finished);
    this.unconfirmed = this.unconfirmed.filter(({ id }) => !gone.has(id));
    update(touch);
    for (const entry of this.unconfirmed) {
      touch(Object.keys(entry.change));
      entry.applied = doc.apply(this.adapt(entry.change));
    }
    this.extend(this.adapt(draft));
    return changeSince(was, doc);
  }

  /** Adds a change below all the unconfirmed ones, and returns its id. Call it only during a rebase. */
  putFirst(change: Change): number {
    this.unconfirmed.unshift({ id: ++lastId, change, applied: {} });
    return lastId;
  }

  /** Rewrites an unconfirmed change. Call it only during a rebase. */
  amend(id: number, rewrite: (change: Change) => Change): void {
    for (const entry of this.unconfirmed) if (entry.id === id) entry.change = rewrite(entry.change);
  }
}
