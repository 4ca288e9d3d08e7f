import type { MiddlewareHandler } from 'hono';
import { routePath } from 'hono/route';
import type { App } from './env.ts';

/** Returns an error's name and stack frames. Its message is left out, because that may quote a document. */
function traceOf({ name, message, stack = '' }: Error): string[] {
  return [
    name,
    ...stack
      .slice(stack.indexOf(message) + message.length)
      .split('\n')
      .filter((line) => /^\s+at /.test(line)),
  ].map((line) => line.trim());
}

/** Logs a failure that belongs to no request. */
export function logFailure(source: string, error: unknown): void {
  console.error(JSON.stringify({ source, error: error instanceof Error ? traceOf(error) : [] }));
}

/**
 * Logs one line of JSON for each request. It gives the route's pattern and not the address, which may hold a
 * key or a document.
 */
export const logRequest: MiddlewareHandler<App> = async (c, next) => {
  const requestId = crypto.randomUUID();
  const start = Date.now();
  c.set('requestId', requestId);
  await next();
  c.header('X-Request-Id', requestId);
  const { status } = c.res;
  const error = status === 500 && c.error ? traceOf(c.error) : undefined;
  const line = {
    requestId,
    method: c.req.method,
    route: routePath(c, -1),
    status,
    ms: Date.now() - start,
    keyId: c.get('key')?.id,
    cache: c.get('cache'),
    work: c.get('work'),
    error,
  };
  console[error ? 'error' : 'log'](JSON.stringify(line));
};
