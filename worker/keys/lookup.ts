// Finds an issued key, while keeping unknown ones from causing many reads of KV.

import type { Context } from 'hono';
import type { App } from '../env.ts';
import { sha256 } from '../hash.ts';
import { addressOf } from '../limits/address.ts';
import { MISS_PERIOD_SECONDS, MissCounter } from '../limits/misses.ts';
import { sharedRead } from '../limits/shared-read.ts';
import { Problem } from '../problem.ts';
import { findKey, type KeyRecord } from './store.ts';

const MAX_REMEMBERED_KEYS = 5000;

/** For the hash of each key that was seen lately, the time until which it is known to be missing, or 0 if it exists. */
const missingUntil = new Map<string, number>();
const misses = new MissCounter();

export async function lookUpKey(c: Context<App>, key: string): Promise<KeyRecord | undefined> {
  const hash = await sha256(key);
  const until = missingUntil.get(hash);
  if (until && until > Date.now()) return undefined;

  const read = (): Promise<KeyRecord | undefined> => findKey(c.env.KEYS, key);
  // A key that exists is read each time, so that revoking it takes no longer than KV does.
  const found = await sharedRead<KeyRecord | undefined | 'refused'>(`key ${hash} ${addressOf(c)}`, () =>
    until === 0 ? read() : misses.read(addressOf(c), read),
  );
  if (found === 'refused')
    throw new Problem(429, 'This address has sent too many unknown API keys.').retryAfter(
      MISS_PERIOD_SECONDS,
    );

  if (missingUntil.size >= MAX_REMEMBERED_KEYS)
    for (const [other, time] of missingUntil) if (time) missingUntil.delete(other);
  missingUntil.set(hash, found ? 0 : Date.now() + MISS_PERIOD_SECONDS * 1000);
  return found;
}
