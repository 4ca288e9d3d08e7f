import type { Context } from 'hono';
import type { App } from '../env.ts';

const IPV6_GROUPS = 8;
const NETWORK_GROUPS = 4;

/** Returns the caller's network address. For IPv6 that is the first half, since a caller can choose the second. */
export function addressOf(c: Context<App>): string {
  const address = c.req.header('CF-Connecting-IP') ?? '';
  if (!address.includes(':') || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array.from({ length: IPV6_GROUPS - head.length - tail.length }, () => '0');
  return [...head, ...zeros, ...tail].slice(0, NETWORK_GROUPS).join(':');
}
