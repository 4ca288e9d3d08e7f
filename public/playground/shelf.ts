// The canvases that the playground keeps in this browser. IndexedDB holds them, since one may have 10 MB.
import { createStore, del, get, type UseStore, update, values } from 'idb-keyval';
import type { Room } from './rooms.ts';

export interface Work {
  id: string;
  title: string;
  /** The time of the last save, in ms. */
  updated: number;
  /** The page load that saved it last. */
  writer: string;
  /** Either the document, or the room that holds it. */
  json?: string;
  room?: Room;
}

let opened: UseStore | undefined;

function store(): UseStore {
  opened ??= createStore('polypad-playground', 'work');
  return opened;
}

/** Returns the newest first, and nothing if the browser refuses storage. */
export async function listWork(): Promise<Work[]> {
  try {
    return (await values<Work>(store())).sort((a, b) => b.updated - a.updated);
  } catch {
    return [];
  }
}

export async function findWork(id: string): Promise<Work | undefined> {
  try {
    return await get<Work>(id, store());
  } catch {
    return undefined;
  }
}

export async function deleteWork(id: string): Promise<void> {
  await del(id, store());
}

/** Saves the work unless `mayReplace` refuses what is stored under its id. Returns whether it did. */
export async function putWork(work: Work, mayReplace: (stored: Work) => boolean): Promise<boolean> {
  let isSaved = true;
  await update<Work>(
    work.id,
    (stored) => {
      isSaved = !stored || mayReplace(stored);
      return stored && !isSaved ? stored : work;
    },
    store(),
  );
  return isSaved;
}
