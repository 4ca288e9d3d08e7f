// The changes that a room has yet to confirm. They are also kept in storage, so that a later visit can send them.
import { number, oneOf, shape, text } from '../validate.ts';
import { CHANGE_KINDS, fromJson, MAX_BATCH_CHANGES, type Receipt, type Submission } from './messages.ts';
import { isChange } from './validate.ts';

/** Keeps texts by key for one room, across visits. */
export interface OutboxStorage {
  values(): string[];
  /** Returns whether the text was kept. */
  set(key: string, value: string): boolean;
  delete(key: string): void;
}

export interface Pending extends Omit<Submission, 'after'> {
  /** The change's id in the replica. */
  id: number;
  /** The length of its JSON. */
  chars: number;
  isKept: boolean;
}

/** A later release must still read what is kept in this version. */
const STORED_VERSION = 1;
const MAX_BATCH_CHARS = 500_000;
/** A socket may name only so many writers. Those of further visits wait for the next one. */
export const MAX_WRITERS = 20;

const keyOf = ({ writer, number }: Receipt): string => `${writer}/${number}`;

const isStored = shape({
  version: (version) => version === STORED_VERSION,
  writer: text,
  number,
  base: number,
  time: number,
  kind: oneOf(...CHANGE_KINDS),
  change: isChange,
});

/** Returns what earlier visits have left, in the order in which they did it. */
function leftIn(storage: OutboxStorage): Pending[] {
  const found = storage.values().flatMap((json): (Pending & { time: number })[] => {
    try {
      const kept = JSON.parse(json);
      return isStored(kept)
        ? [{ ...kept, change: fromJson(kept.change), id: 0, chars: json.length, isKept: true }]
        : [];
    } catch {
      return [];
    }
  });
  const writers = [...new Set(found.sort((a, b) => a.time - b.time).map(({ writer }) => writer))];
  return writers
    .slice(0, MAX_WRITERS - 1)
    .flatMap((writer) =>
      found.filter((other) => other.writer === writer).sort((a, b) => a.number - b.number),
    );
}

export class Outbox {
  /** This visit's writer, and those of the changes that earlier visits have left. */
  readonly writers: string[];
  readonly #writer: string;
  readonly #storage: OutboxStorage;
  #left: Pending[];
  #pending: Pending[] = [];
  #inFlight = new Set<Pending>();
  #lastNumber = 0;

  constructor(writer: string, storage: OutboxStorage) {
    this.#writer = writer;
    this.#storage = storage;
    this.#left = leftIn(storage);
    this.writers = [writer, ...new Set(this.#left.map((left) => left.writer))];
  }

  get size(): number {
    return this.#pending.length;
  }

  get hasUnkept(): boolean {
    return this.#pending.some(({ isKept, kind }) => !isKept && kind !== 'results');
  }

  get undos(): Pending[] {
    return this.#pending.filter(({ kind }) => kind === 'undo');
  }

  add(id: number, given: Pick<Submission, 'kind' | 'change' | 'base'>): void {
    const submission = { ...given, writer: this.#writer, number: ++this.#lastNumber };
    const json = JSON.stringify({ version: STORED_VERSION, time: Date.now(), ...submission });
    this.#pending.push({
      ...submission,
      id,
      chars: json.length,
      isKept: this.#storage.set(keyOf(submission), json),
    });
  }

  /** Takes over what earlier visits have left and the room lacks. The caller must give each its `id`. */
  adopt(stored: readonly Receipt[]): Pending[] {
    const isDone = coveredBy(stored);
    for (const left of this.#left.filter(isDone)) this.#storage.delete(keyOf(left));
    const adopted = this.#left.splice(0).filter((left) => !isDone(left));
    this.#pending = [...adopted, ...this.#pending];
    return adopted;
  }

  /** Removes and returns the changes up to each receipt. */
  remove(receipts: readonly Receipt[]): Pending[] {
    if (!receipts.length) return [];
    const isDone = coveredBy(receipts);
    const done = this.#pending.filter(isDone);
    this.#pending = this.#pending.filter((pending) => !isDone(pending));
    for (const pending of done) {
      this.#inFlight.delete(pending);
      this.#storage.delete(keyOf(pending));
    }
    return done;
  }

  removeOwn(): Pending[] {
    return this.remove([{ writer: this.#writer, number: this.#lastNumber }]);
  }

  /** Returns the next submissions to send. There are none while earlier ones are unanswered, which paces the pad. */
  nextBatch(): Submission[] {
    if (this.#inFlight.size) return [];
    const batch: Submission[] = [];
    let total = 0;
    for (const pending of this.#pending) {
      const { writer, number, base, kind, change, chars } = pending;
      total += chars;
      if (batch.length && (total > MAX_BATCH_CHARS || batch.length === MAX_BATCH_CHANGES)) break;
      const previous = batch.at(-1);
      batch.push({
        writer,
        number,
        base,
        kind,
        change,
        after: previous?.writer === writer ? previous.number : 0,
      });
      this.#inFlight.add(pending);
    }
    return batch;
  }

  /** Forgets what was sent, because the connection has ended. */
  rewind(): void {
    this.#inFlight = new Set();
  }
}

function coveredBy(receipts: readonly Receipt[]): (pending: Pending) => boolean {
  const last = new Map<string, number>();
  for (const { writer, number } of receipts) last.set(writer, Math.max(number, last.get(writer) ?? 0));
  return ({ writer, number }) => number <= (last.get(writer) ?? 0);
}
