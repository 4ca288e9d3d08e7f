// Saves one canvas as it changes, without ever overwriting what another tab has saved.
import { freshId } from '../../core/base/ids.ts';
import type { SerializedData } from '../../sdk/types.ts';
import { readStored, writeStored } from '../storage.ts';
import type { Room } from './rooms.ts';
import { deleteWork, putWork, type Work } from './shelf.ts';

const UNSAVED_KEY = 'polypad-playground/unsaved';
const WRITER = freshId();

/** Work that a page could not finish saving before it closed, and the version that it started from. */
export interface Unsaved {
  work: Work;
  base: number;
}

export function readUnsaved(): Unsaved | undefined {
  try {
    const unsaved: Unsaved | null = JSON.parse(readStored('sessionStorage', UNSAVED_KEY) ?? 'null');
    return unsaved?.work.id ? unsaved : undefined;
  } catch {
    return undefined;
  }
}

export interface KeeperOwner {
  read(): SerializedData;
  /** This is called after each attempt to save. */
  saved(keeper: Keeper, isKept: boolean): void;
}

export class Keeper {
  id: string;
  /** The title at the last save. */
  title = '';
  readonly room: Room | undefined;
  /** Whether this is someone's work, and not an untouched sample. */
  isWork: boolean;
  readonly #owner: KeeperOwner;
  /** The stored version that the canvas was opened from. */
  readonly #base: number;
  /** The page loads whose saves this one carries on from. */
  readonly #writers = [WRITER];
  #savedText: string | undefined;
  /** The text of the copy that was left for the tab's next page. */
  #leftText: string | undefined;
  #queue = Promise.resolve();

  constructor(owner: KeeperOwner, from: { work?: Work; unsaved?: Unsaved; room?: Room } = {}) {
    const work = from.unsaved?.work ?? from.work;
    this.#owner = owner;
    this.id = work?.id ?? freshId();
    this.room = work?.room ?? from.room;
    this.isWork = !!work;
    this.#base = from.unsaved?.base ?? work?.updated ?? 0;
    if (from.unsaved) this.#writers.push(from.unsaved.work.writer);
  }

  /** Takes the canvas as it is now to need no saving. */
  markSaved(): void {
    this.#savedText = this.#snapshot().text;
  }

  /** Resolves once the canvas as it is now has been saved, or that has failed. */
  save(): Promise<void> {
    const { work, text } = this.#snapshot();
    this.#queue = this.#queue.then(() => this.#write(work, text));
    return this.#queue;
  }

  /**
   * A closing page may not live to finish a write to IndexedDB, so this also leaves a copy for the tab's next
   * page. Returns whether the work is safe.
   */
  saveBeforeLeaving(): boolean {
    const { work, text } = this.#snapshot();
    if (text === this.#leftText) return true;
    this.#dropCopy();
    if (text === this.#savedText) return true;
    this.save();
    const unsaved: Unsaved = { work, base: this.#base };
    const isLeft = writeStored('sessionStorage', UNSAVED_KEY, JSON.stringify(unsaved));
    if (isLeft) this.#leftText = text;
    return isLeft;
  }

  async delete(): Promise<void> {
    await this.#queue;
    this.#dropCopy();
    // Where storage is refused, there is nothing to delete.
    await deleteWork(this.id).catch(() => {});
    this.markSaved();
  }

  #dropCopy(): void {
    this.#leftText = undefined;
    writeStored('sessionStorage', UNSAVED_KEY, undefined);
  }

  #snapshot(): { work: Work; text: string } {
    const data = this.#owner.read();
    const { id, room } = this;
    const text = room ? '' : JSON.stringify(data);
    const content = room ? { room } : { json: text };
    return {
      work: { id, title: room?.title ?? data.title ?? '', updated: Date.now(), writer: WRITER, ...content },
      text,
    };
  }

  async #write(work: Work, text: string): Promise<void> {
    if (text === this.#savedText) return;
    this.isWork = true;
    this.title = work.title;
    const isOurs = ({ writer, updated }: Work): boolean =>
      this.#writers.includes(writer) || updated === this.#base;
    try {
      // If another tab has changed this work meanwhile, both versions are kept.
      while (!(await putWork({ ...work, id: this.id }, isOurs))) this.id = freshId();
    } catch {
      this.#owner.saved(this, false);
      return;
    }
    this.#savedText = text;
    // A reload that has begun uses the address from before this save, so it still needs the copy.
    if (text !== this.#leftText) this.#dropCopy();
    this.#owner.saved(this, true);
  }
}
