import type { Context, MiddlewareHandler } from 'hono';
import type { App } from '../env.ts';
import { sameSecret } from '../hash.ts';
import { checkRate } from '../limits/rate.ts';
import { allowsOrigin } from '../origins.ts';
import { notFound, Problem } from '../problem.ts';
import { lookUpKey } from './lookup.ts';
import { isIssued, type KeyRecord } from './store.ts';

/** The record for a `DEFAULT_KEY` that was not issued by the service. Such a key works from any origin. */
const OPEN_KEY: KeyRecord = {
  id: 'default',
  name: 'DEFAULT_KEY',
  kind: 'publishable',
  origins: [],
  store: false,
  created: '',
};

export function bearerOf(c: Context<App>): string | undefined {
  const header = c.req.header('Authorization');
  const bearer = header && /^Bearer\s+(\S+)\s*$/i.exec(header)?.[1];
  if (header && !bearer) throw new Problem(401, 'The Authorization header must be "Bearer KEY".');
  return bearer;
}

async function keyOf(c: Context<App>): Promise<KeyRecord> {
  const { DEFAULT_KEY, DEFAULT_KEY_STORE } = c.env;
  const key = bearerOf(c) || c.req.query('apiKey')?.trim() || DEFAULT_KEY;
  if (!key) throw new Problem(401, 'An API key is needed, as "Authorization: Bearer KEY" or "?apiKey=KEY".');
  // An issued key keeps its origins, and can be revoked, even as the default.
  const record = isIssued(key)
    ? await lookUpKey(c, key)
    : DEFAULT_KEY &&
      (await sameSecret(key, DEFAULT_KEY)) && { ...OPEN_KEY, store: String(DEFAULT_KEY_STORE) === 'true' };
  if (!record) throw new Problem(401, 'The API key is not known to this service, or has been revoked.');
  c.set('key', record);
  return record;
}

function checkOrigin(key: KeyRecord, origin: string | undefined): void {
  if (key.id === OPEN_KEY.id || (origin && allowsOrigin(key.origins, origin))) return;
  throw new Problem(
    403,
    origin
      ? `This publishable key does not work from the origin ${origin.slice(0, 200)}.`
      : 'A publishable key works only from its origins, and this request names none. A server needs a secret key.',
  );
}

/** An `<img>` sends no Origin header, so its Referer is used. The route itself checks the rate. */
export const requireKey: MiddlewareHandler<App> = async (c, next) => {
  const key = await keyOf(c);
  if (key.kind === 'publishable')
    checkOrigin(key, c.req.header('Origin') ?? URL.parse(c.req.header('Referer') ?? '')?.origin);
  await next();
};

/** The frame passes on the origin that the browser reported for its host. */
export const requirePadKey: MiddlewareHandler<App> = async (c, next) => {
  const key = await keyOf(c);
  if (key.kind === 'secret')
    throw new Problem(
      403,
      'A secret key is for servers. Give a pad a publishable key, and revoke this one if a page has shown it.',
    );
  checkOrigin(key, c.req.query('origin'));
  await checkRate(c, 'pad');
  await next();
};

export const requireAdmin: MiddlewareHandler<App> = async (c, next) => {
  const { ADMIN_TOKEN } = c.env;
  if (!ADMIN_TOKEN) throw notFound(c);
  await checkRate(c, 'admin');
  if (!(await sameSecret(bearerOf(c) ?? '', ADMIN_TOKEN)))
    throw new Problem(401, 'The admin token is missing or wrong. Send "Authorization: Bearer ADMIN_TOKEN".');
  await next();
};
