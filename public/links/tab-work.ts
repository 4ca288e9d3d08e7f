// Keeps a learner's work for as long as the tab lives. The next learner at a shared device gets the fresh task.
import { sameJson } from '../../core/base/json.ts';
import type { PolypadInstance } from '../../sdk/types.ts';
import { readStored, writeStored } from '../storage.ts';
import { link, showNote } from './shell.ts';

const SAVE_DELAY_MS = 500;

/** FNV-1a in 64 bits. `crypto.subtle` is missing where a school serves plain HTTP. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return hash.toString(36);
}

/** Restores and keeps the work on the task that `pad` shows. The returned function saves it and stops. */
export function keepWork(pad: PolypadInstance, taskJson: string): () => void {
  const key = `polypad-view/${hashOf(taskJson)}`;
  const stopped = new AbortController();
  const { signal } = stopped;
  let untouched = pad.serialize();
  let kept = readStored('sessionStorage', key);
  let hasWarned = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Returns whether nothing would be lost by leaving. */
  function save(): boolean {
    clearTimeout(timer);
    const work = pad.serialize();
    const json = sameJson(work, untouched) ? undefined : JSON.stringify(work);
    // A page may frame one task twice, and the idle frame must not overwrite the other's work.
    if (json === kept) return true;
    if (writeStored('sessionStorage', key, json) || !json) {
      kept = json;
      return true;
    }
    if (!hasWarned) showNote(link.strings['link.notKept']);
    hasWarned = true;
    return false;
  }

  function restore(json: string): void {
    try {
      pad.unSerialize(json);
      showNote(link.strings['link.restored'], { label: 'settings.reset', run: () => pad.reset() });
    } catch {
      // Work that cannot be read leaves the task as it is.
    }
  }

  if (kept) restore(kept);
  // The frame adds results to the task, such as marks, which are not the learner's work.
  else
    pad.ready.then(
      () => {
        if (!timer) untouched = pad.serialize();
      },
      () => {},
    );

  pad.on('change', () => {
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_DELAY_MS);
  });
  document.addEventListener('visibilitychange', save, { signal });
  addEventListener('pagehide', save, { signal });
  addEventListener(
    'beforeunload',
    (event) => {
      if (!save()) event.preventDefault();
    },
    { signal },
  );
  return () => {
    if (!signal.aborted) save();
    stopped.abort();
  };
}
