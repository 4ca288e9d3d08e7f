// The room's side of the protocol: it gives each submission its place in the one true order.
import { messageOf, PolypadError } from '../../base/error.ts';
import { type Fields, isEmpty } from '../../base/json.ts';
import { type Change, OPTIONS } from '../../document/change.ts';
import { Doc } from '../../document/doc.ts';
import type { Size } from '../../document/limits.ts';
import type { ChangeKind, Entry, Receipt, Submission } from './messages.ts';
import { givingWay, withTypingMerged } from './rebase.ts';
import { isWholeUndo, stillApplies } from './whole-changes.ts';

/** An entry as a room stores it. Unlike an entry that is sent, it always names its writer. */
export type StoredEntry = Required<Entry> & { own: [writer: string, number: number] };

export interface Update {
  submission: Submission;
  change: Change;
  /** The touched items as they now are, the options among them. A deleted item is `undefined`. */
  items: Map<string, Fields | undefined>;
  size: Size;
}

/** A room's storage. Nothing here needs the whole document, so a change costs the same in a room of any size. */
export interface RoomStore {
  readonly seq: number;
  readonly size: Size;
  /** This also gives the options, under their key in a change. */
  item(id: string): Fields | undefined;
  /** An id keeps its kind for good, so this is `undefined` only for one that the room has never had. */
  isStroke(id: string): boolean | undefined;
  /** The number of the writer's last submission that was dealt with, or 0. */
  lastNumber(writer: string): number;
  entriesAfter(seq: number): Iterable<{ kind: ChangeKind; change: Change; own: [string, number] }>;
  /** Stores a change under the next `seq`, and notes its number. It may throw a `PolypadError`, having stored nothing. */
  append(update: Update): StoredEntry;
  /** Records that a submission has been dealt with, so that a repeat of it is ignored. */
  skip(submission: Submission): void;
}

export interface Outcome {
  entries: StoredEntry[];
  receipts: Receipt[];
  /** Whether a submission came before the one that it follows. The rest were then not looked at. */
  hasGap: boolean;
}

/** Returns `undefined` for a change that others have overtaken. */
function wantedBy({ writer, base, kind, change }: Submission, store: RoomStore): Change | undefined {
  const itemOf = (id: string): Fields | undefined => store.item(id);
  if (kind === 'edit') return withTypingMerged(change, itemOf);
  if (kind === 'action') return stillApplies(change, itemOf) ? change : undefined;
  if (kind === 'results') return change;
  let undo = change;
  for (const entry of store.entriesAfter(base))
    if (entry.own[0] !== writer && entry.kind !== 'results') undo = givingWay(undo, entry.change);
  return isEmpty(undo) || (isWholeUndo(undo) && !stillApplies(undo, itemOf)) ? undefined : undo;
}

/** Throws if the document would pass a limit. */
function updateFor(submission: Submission, wanted: Change, store: RoomStore): Update {
  // The document holds only the items that the change names, but counts the size of the whole.
  const doc = new Doc();
  for (const id of Object.keys(wanted)) {
    const item = store.item(id);
    const stroke = store.isStroke(id);
    if (id === OPTIONS) doc.options = item ?? {};
    else if (item) doc.put(id, item, { stroke: !!stroke });
    else if (stroke !== undefined) doc.reserve(id, { stroke });
  }
  Object.assign(doc.size, store.size);
  const change = doc.apply(wanted);
  doc.checkGrowth(store.size);
  return {
    submission,
    change,
    size: doc.size,
    items: new Map(Object.keys(change).map((id) => [id, doc.get(id)])),
  };
}

/** Stores each submission that the room has not dealt with before. */
export function accept(submissions: readonly Submission[], store: RoomStore): Outcome {
  const outcome: Outcome = { entries: [], receipts: [], hasGap: false };
  for (const submission of submissions) {
    const { writer, number, after } = submission;
    const last = store.lastNumber(writer);
    if (after > last) return { ...outcome, hasGap: true };
    const receipt: Receipt = { writer, number };
    outcome.receipts.push(receipt);
    if (number <= last) continue;
    try {
      const wanted = wantedBy(submission, store);
      if (!wanted) receipt.wasOvertaken = true;
      const update = updateFor(submission, wanted ?? {}, store);
      if (isEmpty(update.change)) store.skip(submission);
      else outcome.entries.push(store.append(update));
    } catch (error) {
      if (!(error instanceof PolypadError)) throw error;
      receipt.refusal = messageOf(error);
      store.skip(submission);
    }
  }
  return outcome;
}

/** Returns an entry as it is sent to a socket that has named these writers. */
export function entryFor({ own, ...entry }: StoredEntry, writers: readonly string[]): Entry {
  return writers.includes(own[0]) ? { ...entry, own } : entry;
}
