// The requests of one isolate share its 128 MB, so the large ones take turns.

/** A turn expires by itself, because the runtime silently ends a request whose client has disconnected. */
const MAX_TURN_MS = 30_000;

let busyUntil = 0;

export async function inTurn<T>(isLarge: boolean, work: () => Promise<T>): Promise<T> {
  if (!isLarge) return work();
  // A request may not wait on a promise that another request made.
  while (Date.now() < busyUntil) await scheduler.wait(20);
  busyUntil = Date.now() + MAX_TURN_MS;
  try {
    return await work();
  } finally {
    busyUntil = 0;
  }
}

/** A document larger than this waits for its turn. */
export const LARGE_DOCUMENT_BYTES = 200_000;
