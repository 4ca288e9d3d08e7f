import { waitUntil } from 'cloudflare:workers';

const KEEP_ALIVE_MS = 60_000;
const reads = new Map<string, Promise<unknown>>();

/** Runs a read of a store, or joins the one of the same name that another request has in progress. */
export function sharedRead<T>(name: string, read: () => Promise<T>): Promise<T> {
  let result = reads.get(name) as Promise<T> | undefined;
  if (!result) {
    result = read().finally(() => reads.delete(name));
    reads.set(name, result);
    // Others may be waiting, so the read must finish even if this request's caller leaves.
    waitUntil(result.catch(() => {}));
  }
  // The runtime takes a request that has nothing of its own to wait for to have hung.
  const timer = setTimeout(() => {}, KEEP_ALIVE_MS);
  return result.finally(() => clearTimeout(timer));
}
