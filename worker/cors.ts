import type { MiddlewareHandler } from 'hono';
import type { App } from './env.ts';

/**
 * The service sets no cookies, so a key or a token is all that a request can bring. Any page may ask, and may read a refusal.
 * A publishable key has been checked against the page's origin by then. No page can read what a secret key or the
 * admin token gets.
 */
export const cors: MiddlewareHandler<App> = async (c, next) => {
  const isAdmin = c.req.path.startsWith('/api/v1/keys');
  if (c.req.method === 'OPTIONS' && !isAdmin) {
    return c.body(null, 204, {
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Allow-Methods': 'GET, POST, DELETE',
      'Access-Control-Allow-Headers': 'Authorization, Content-Type, If-None-Match',
      'Access-Control-Max-Age': '86400',
    });
  }
  await next();
  c.header('X-Content-Type-Options', 'nosniff');
  const key = c.get('key');
  const isPrivate = isAdmin || (key?.kind === 'secret' && c.res.status < 400);
  c.header('Cross-Origin-Resource-Policy', isPrivate ? 'same-origin' : 'cross-origin');
  if (isPrivate) return;
  const origin = key?.origins.length && c.res.status < 400 ? c.req.header('Origin') : '*';
  if (key) c.header('Vary', 'Origin, Authorization');
  if (origin) c.header('Access-Control-Allow-Origin', origin);
  c.header('Access-Control-Expose-Headers', 'ETag, Retry-After, X-Request-Id, Polypad-Warnings');
  return;
};
