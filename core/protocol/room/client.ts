// A pad's side of the protocol. The SDK's document becomes a replica of the room's, as the frame's is of the SDK's.
import type { ErrorCode, PolypadError } from '../../base/error.ts';
import { type Fields, isEmpty } from '../../base/json.ts';
import { type Change, invert, OPTIONS } from '../../document/change.ts';
import { type Place, replacement } from '../../document/doc.ts';
import type { Authority, ChangeRoute } from '../authority.ts';
import { Replica } from '../replica.ts';
import { readSnapshot } from '../snapshot.ts';
import {
  type ChangeKind,
  type Entry,
  type FromRoom,
  fromJson,
  type Receipt,
  type Role,
  type ToRoom,
} from './messages.ts';
import { Outbox, type OutboxStorage, type Pending } from './outbox.ts';
import { givingWay, withTypingMerged } from './rebase.ts';
import { yieldHistory } from './shared-history.ts';
import { isWhole, mustApplyWhole, stillApplies } from './whole-changes.ts';

const READ_ONLY = 'This token can only view the room.';

export interface RoomClientDeps {
  authority: Authority;
  /** The id of this visit. It must be unguessable. */
  writer: string;
  storage: OutboxStorage;
  errorOf(code: ErrorCode, message: string): PolypadError;
  send(message: ToRoom): void;
  /** Asks for a new connection, because a message was missed. */
  reconnect(): void;
  /** Reports what others have changed. */
  remote(change: Change): void;
  refused(error: PolypadError): void;
  /** Reports that an action was taken back, because someone else had changed its tiles first. */
  overtaken(): void;
  /** This is called whenever `isSaved` or `isConnected` may have changed. */
  progressed(): void;
}

export class RoomClient implements ChangeRoute {
  /** This is `undefined` until the room has first answered. */
  role: Role | undefined;
  isConnected = false;
  readonly #deps: RoomClientDeps;
  readonly #outbox: Outbox;
  readonly #replica: Replica;
  #seq: number | undefined;
  /**
   * The replica's draft holds either this tick's edits, which become one submission, or the results that the frame
   * has worked out. Results are sent only by the writer of the last edit, so two frames that disagree cannot keep
   * correcting each other.
   */
  #draftKind: ChangeKind = 'results';
  #madeLastEdit = false;
  /** The items whose stored results this frame has overruled without an edit of its own. They are never sent. */
  readonly #disputed = new Set<string>();
  /** The unconfirmed changes that are replayed whole or not at all. */
  readonly #actions = new WeakSet<Change>();
  readonly #itemOf = (id: string): Fields | undefined => this.#replica.doc.get(id);

  /** What the document already holds becomes the first change. */
  constructor(deps: RoomClientDeps) {
    const { authority, writer, storage } = deps;
    const { doc } = authority;
    this.#deps = deps;
    this.#outbox = new Outbox(writer, storage);
    this.#replica = new Replica(doc, (change) => {
      if (!this.#actions.has(change)) return withTypingMerged(change, this.#itemOf);
      return stillApplies(change, this.#itemOf) ? change : {};
    });
    const early = invert(doc.apply(replacement(doc, { items: [], options: {} })));
    if (!isEmpty(early)) this.apply(early, 'edit');
    authority.route = this;
  }

  get isSaved(): boolean {
    return !this.#outbox.size && !(this.#draftKind !== 'results' && this.#replica.hasDraft);
  }

  /** Whether a change would be lost if the page were closed now. */
  get hasUnkeptChanges(): boolean {
    return this.#outbox.hasUnkept;
  }

  apply(change: Change, given: ChangeKind): Change {
    const wanted = given === 'action' && !isWhole(change, this.#itemOf) ? 'edit' : given;
    // A viewer's options are a matter of how the pad looks, so they stay on this side as results do.
    const isLocal = this.role === 'view' && Object.keys(change).every((id) => id === OPTIONS);
    const kind = isLocal ? 'results' : wanted;
    if (this.role === 'view' && kind !== 'results') throw this.#deps.errorOf('read-only', READ_ONLY);
    if (mustApplyWhole(change, kind) && !stillApplies(change, this.#itemOf)) {
      this.#deps.overtaken();
      return {};
    }
    if (kind !== this.#draftKind || kind === 'undo' || kind === 'action') this.#commit();
    this.#draftKind = kind;
    if (kind !== 'results') this.#madeLastEdit = true;
    const applied = this.#replica.applyToDraft(
      kind === 'edit' ? withTypingMerged(change, this.#itemOf) : change,
    );
    const isOwnDoing = kind !== 'results' || this.#madeLastEdit || this.#outbox.size > 0;
    for (const [id, [before = {}]] of Object.entries(applied)) {
      if (isOwnDoing) this.#disputed.delete(id);
      else if (Object.values(before).some((value) => value !== undefined)) this.#disputed.add(id);
    }
    Promise.resolve().then(() => this.flush());
    return applied;
  }

  /** Ends this tick's submission, and sends what is waiting unless a batch is still unanswered. */
  flush(): void {
    if (this.#madeLastEdit) this.#commit();
    this.#endEdits();
    const submissions = this.isConnected ? this.#outbox.nextBatch() : [];
    if (submissions.length) this.#deps.send({ type: 'changes', submissions });
    this.#deps.progressed();
  }

  /** Returns the first message for a socket that has just opened. */
  hello(): Pick<ToRoom & { type: 'hello' }, 'since' | 'writers'> {
    return { since: this.#seq, writers: this.#outbox.writers };
  }

  disconnected(): void {
    this.isConnected = false;
    this.#outbox.rewind();
    this.#deps.progressed();
  }

  receive(message: FromRoom): void {
    if (message.type === 'welcome') this.#welcome(message);
    else if (message.type === 'changes' && this.isConnected)
      this.#confirm(message.seq, message.entries, message.receipts);
    this.flush();
  }

  /** Notes how a change is to be replayed, and returns it. */
  #noted(change: Change, kind: ChangeKind): Change {
    if (mustApplyWhole(change, kind)) this.#actions.add(change);
    return change;
  }

  #endEdits(): void {
    if (this.#draftKind !== 'results') this.#commit();
  }

  #commit(): void {
    const kind = this.#draftKind;
    // A viewer sends nothing, and results from before the room has answered are about an empty document.
    if (kind === 'results' && (this.role === 'view' || !this.role)) return;
    const { doc, draft } = this.#replica;
    const held = Object.fromEntries(Object.entries(draft).filter(([id]) => this.#disputed.has(id)));
    doc.apply(invert(held));
    const committed = this.#replica.commitUnchecked();
    this.#replica.extend(held);
    this.#draftKind = 'results';
    if (committed)
      this.#outbox.add(committed.id, {
        kind,
        change: this.#noted(committed.change, kind),
        base: this.#seq ?? 0,
      });
  }

  #welcome({ role, seq, stored, entries, snapshot }: FromRoom & { type: 'welcome' }): void {
    if (this.isConnected) return;
    const { authority } = this.#deps;
    const loaded = snapshot === undefined ? undefined : readSnapshot(snapshot);
    if (snapshot !== undefined && !loaded) {
      this.#deps.reconnect();
      return;
    }
    this.#endEdits();
    const isFirst = !this.role;
    this.role = role;
    this.isConnected = true;
    if (role === 'view') this.#dropChanges();
    if (!loaded) {
      this.#confirm(seq, entries, stored);
      return;
    }

    this.#seq = seq;
    const finished = this.#outbox.remove(stored).map(({ id }) => id);
    const { doc } = this.#replica;
    const difference = this.#replica.rebase(finished, [], (touch) => {
      const change = replacement(doc, loaded.doc);
      touch(Object.keys(change));
      for (const id of loaded.doc.items.keys())
        doc.reserve(id, { stroke: loaded.doc.isStroke(id) }, loaded.doc.rank(id));
      doc.apply(change);
      doc.head = loaded.doc.head;
      // The changes that an earlier visit has left unsent are older than any of this one.
      if (isFirst && role !== 'view')
        for (const left of this.#outbox.adopt(stored).toReversed()) {
          left.id = this.#replica.putFirst(this.#noted(left.change, left.kind));
        }
    });
    if (isFirst) {
      authority.show(loaded.warnings);
      return;
    }
    // Without the entries between, nothing tells which steps of the history others have since overwritten.
    authority.history.rewrite(() => ({}));
    this.#publish(
      difference,
      [...doc.items.keys()].map((id) => doc.placeOf(id)),
      true,
    );
  }

  /** Takes back what was done before the room said that this token cannot write. */
  #dropChanges(): void {
    const dropped = this.#outbox.removeOwn();
    if (!dropped.length) return;
    this.#publish(
      this.#replica.rebase(
        dropped.map(({ id }) => id),
        [],
        () => {},
      ),
      [],
      false,
    );
    this.#deps.authority.history.rewrite(() => ({}));
    this.#deps.refused(this.#deps.errorOf('read-only', READ_ONLY));
  }

  #confirm(seq: number, all: Entry[], receipts: Receipt[]): void {
    const known = this.#seq ?? 0;
    const entries = all
      .filter((entry) => entry.seq > known)
      .map((entry) => ({ ...entry, change: fromJson(entry.change) }));
    if (seq > known + entries.length) {
      this.disconnected();
      this.#deps.reconnect();
      return;
    }
    this.#endEdits();
    this.#seq = known + entries.length;
    const storedOwn = entries.flatMap(({ own }) => (own ? { writer: own[0], number: own[1] } : []));
    const finished = this.#outbox.remove([...receipts, ...storedOwn]);
    const places = entries.flatMap((entry) => entry.places);
    const { doc } = this.#replica;
    const difference = this.#replica.rebase(
      finished.map(({ id }) => id),
      places,
      (touch) => {
        for (const entry of entries) {
          touch(Object.keys(entry.change));
          doc.apply(entry.change);
          this.#madeLastEdit =
            entry.own?.[0] === this.#deps.writer && (entry.kind !== 'results' || this.#madeLastEdit);
          if (entry.kind !== 'results') this.#giveWayTo(entry);
        }
      },
    );
    const isRemote = entries.some(({ own, kind }) => own?.[0] !== this.#deps.writer && kind !== 'results');
    this.#publish(difference, places, isRemote);
    this.#reportRefusals(receipts, finished);
  }

  #giveWayTo({ own, change }: Entry): void {
    const isMine = own?.[0] === this.#deps.writer;
    if (!isMine) yieldHistory(this.#deps.authority.history, change);
    for (const { id, writer } of this.#outbox.undos)
      if (writer !== own?.[0])
        this.#replica.amend(id, (undo) => this.#noted(givingWay(undo, change), 'undo'));
  }

  #reportRefusals(receipts: Receipt[], finished: Pending[]): void {
    if (receipts.some(({ wasOvertaken }) => wasOvertaken)) this.#deps.overtaken();
    for (const { writer, number, refusal } of receipts) {
      const isNews =
        refusal &&
        finished.some(
          (other) => other.writer === writer && other.number === number && other.kind !== 'results',
        );
      if (isNews) this.#deps.refused(this.#deps.errorOf('limit-exceeded', refusal));
    }
  }

  #publish(difference: Change, places: Place[], isRemote: boolean): void {
    this.#deps.authority.announce(difference, places);
    if (isRemote && !isEmpty(difference)) this.#deps.remote(difference);
  }
}
