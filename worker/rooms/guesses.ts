// Limits guessing, because anyone can make the service start a Durable Object by naming a room.
import type { Context } from 'hono';
import type { App } from '../env.ts';
import { addressOf } from '../limits/address.ts';
import { MISS_PERIOD_SECONDS } from '../limits/misses.ts';
import { Problem } from '../problem.ts';

const MAX_MISSES = 20;
/** This bounds the memory of each collection. */
const MAX_REMEMBERED = 5000;

/** Each wrong name counts once, so that a class with one dead link does not lock its school out. */
const missesByAddress = new Map<string, Set<string>>();
const found = new Set<string>();
let periodEnd = 0;

/** Looks up a room's id or a token's hash, unless it is new here and the caller has tried too many wrong ones. */
export async function unlessGuessing<T>(
  c: Context<App>,
  name: string,
  lookUp: () => Promise<T>,
  isFound: (result: T) => boolean,
): Promise<T> {
  if (Date.now() > periodEnd) {
    missesByAddress.clear();
    periodEnd = Date.now() + MISS_PERIOD_SECONDS * 1000;
  }
  const address = addressOf(c);
  if (!found.has(name) && (missesByAddress.get(address)?.size ?? 0) >= MAX_MISSES)
    throw new Problem(429, 'This address has asked for too many unknown rooms.').retryAfter(
      MISS_PERIOD_SECONDS,
    );
  const result = await lookUp();
  if (isFound(result)) {
    if (found.size >= MAX_REMEMBERED) found.clear();
    found.add(name);
  } else {
    found.delete(name);
    if (missesByAddress.has(address) || missesByAddress.size < MAX_REMEMBERED)
      missesByAddress.set(address, (missesByAddress.get(address) ?? new Set<string>()).add(name));
  }
  return result;
}
