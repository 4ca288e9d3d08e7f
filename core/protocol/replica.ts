import type { Fields } from '../base/json.ts';
import { isEmpty, sameJson } from '../base/json.ts';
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

/**
 * The widget's copy of the document, in three layers: what the SDK has confirmed, the changes sent
 * but not yet confirmed, and the draft of the gesture in progress.
 */
export class Replica {
  readonly doc: Doc;
  private unconfirmed: Unconfirmed[] = [];
  /** Each item that the draft has touched, as it was before. */
  private readonly beforeDraft = new Map<string, Fields | undefined>();
  private sizeBeforeDraft: Size;

  constructor(doc: Doc) {
    this.doc = doc;
    this.sizeBeforeDraft = { ...doc.size };
  }

  get hasDraft(): boolean {
    return this.beforeDraft.size > 0;
  }

  /** The whole draft, as one change. */
  get draft(): Change {
    const steps = [...this.beforeDraft].map(([id, before]): [string, Step | undefined] => [
      id,
      stepBetween(before, this.doc.get(id)),
    ]);
    return Object.fromEntries(steps.filter(([, step]) => step)) as Change;
  }

  /** Adds to the draft. Like the other methods, it returns the ids of what is now different. */
  extend(change: Change): string[] {
    if (!this.hasDraft) this.sizeBeforeDraft = { ...this.doc.size };
    for (const id of Object.keys(change))
      if (!this.beforeDraft.has(id)) this.beforeDraft.set(id, this.doc.get(id));
    return Object.keys(this.doc.apply(change));
  }

  discard(): string[] {
    const reverted = this.doc.apply(invert(this.draft));
    this.beforeDraft.clear();
    return Object.keys(reverted);
  }

  /** Ends the draft, and returns what to send. Throws, keeping the draft, if it passes a limit. */
  commit(): { id: number; change: Change } | undefined {
    const change = this.draft;
    if (!isEmpty(change)) this.doc.checkGrowth(this.sizeBeforeDraft);
    this.beforeDraft.clear();
    if (isEmpty(change)) return undefined;
    this.unconfirmed.push({ id: ++lastId, change, applied: change });
    return { id: lastId, change };
  }

  /** Applies a change from the SDK, and replays the unconfirmed changes and the draft on top of it. */
  confirm(change: Change, places: Place[], ack: number | undefined): string[] {
    const { doc, draft } = this;
    const ids = [change, draft, ...this.unconfirmed.map((entry) => entry.change)].flatMap(Object.keys);
    const was = new Map(ids.map((id) => [id, { data: doc.get(id), rank: doc.rank(id) }]));

    this.discard();
    for (const { applied } of this.unconfirmed.toReversed()) doc.apply(invert(applied));
    for (const [id, rank, stroke] of places) doc.reserve(id, { stroke }, rank);
    doc.apply(change);
    this.unconfirmed = this.unconfirmed.filter(({ id }) => id !== ack);
    for (const entry of this.unconfirmed) entry.applied = doc.apply(entry.change);
    this.extend(draft);

    return [...was]
      .filter(([id, { data, rank }]) => rank !== doc.rank(id) || !sameJson(data, doc.get(id)))
      .map(([id]) => id);
  }
}
