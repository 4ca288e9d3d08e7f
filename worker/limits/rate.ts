// Requests are counted for each key at each address, so that one visitor cannot lock out a whole site.

import type { Context } from 'hono';
import type { App } from '../env.ts';
import { Problem } from '../problem.ts';
import { addressOf } from './address.ts';

// These are the periods of the rate limits in wrangler.toml.
const SHORT_PERIOD_SECONDS = 10;
const LONG_PERIOD_SECONDS = 60;

/** Each kind of request has its own count, so that a flood of thumbnails cannot keep a class out of its pads. */
type Kind = 'request' | 'work' | 'pad' | 'admin' | 'room' | 'socket';

/**
 * Counts a request, and throws a 429 past the limit. `work` is a request that the cache could not answer, and is
 * counted a second time.
 */
export async function checkRate(c: Context<App>, kind: Kind): Promise<void> {
  const { RATE_LIMIT, PAGE_RATE_LIMIT, PAGE_WORK_LIMIT } = c.env;
  const key = c.get('key');
  // A class opens its pages all at once, so pages get a larger burst over a longer period.
  const pageLimits: Partial<Record<Kind, RateLimit | undefined>> =
    key?.kind === 'publishable' || c.get('room') ? { request: PAGE_RATE_LIMIT, work: PAGE_WORK_LIMIT } : {};
  const limiter = pageLimits[kind] ?? (kind === 'work' ? undefined : RATE_LIMIT);
  if (!limiter || (await limiter.limit({ key: `${kind} ${key?.id} ${addressOf(c)}` })).success) return;
  throw new Problem(
    429,
    'There have been too many requests from this address. Try again shortly.',
  ).retryAfter(pageLimits[kind] ? LONG_PERIOD_SECONDS : SHORT_PERIOD_SECONDS);
}
