// Calls a service's admin routes.
import { UsageError } from './command.ts';

export const SERVICE_OPTION = { value: 'URL', help: 'POLYPAD_SERVICE, or else http://localhost:8787' };

export const defaultService = (): string => process.env.POLYPAD_SERVICE || 'http://localhost:8787';

const MAX_TRIES = 5;

/** `path` follows `/api/v1/keys`. A long export can reach the rate limit, so this waits when it is told to. */
export async function ask<T>(service: string, method: string, path: string, body?: object): Promise<T> {
  const token = process.env.ADMIN_TOKEN;
  if (!token) throw new UsageError('Set ADMIN_TOKEN to the service’s admin token.');
  if (!/^https?:\/\//.test(service))
    throw new UsageError(`The service must be an http or https address, not "${service}".`);
  for (let tries = 1; ; tries++) {
    const response = await fetch(`${service.replace(/\/+$/, '')}/api/v1/keys${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}` },
      body: body && JSON.stringify(body),
      redirect: 'error',
    }).catch(() => {
      throw new Error(`${service} did not answer.`);
    });
    const text = await response.text();
    if (response.ok) return JSON.parse(text || '{}');
    const detail = detailIn(text);
    if (response.status === 404 && !path)
      throw new Error(`${service} has no key routes. Give the service an ADMIN_TOKEN.`);
    if (response.status !== 429 || tries === MAX_TRIES)
      throw new Error(detail ?? `The service answered ${response.status}.`);
    await new Promise((resolve) => setTimeout(resolve, 1000 * Number(response.headers.get('Retry-After'))));
  }
}

function detailIn(problem: string): string | undefined {
  try {
    return JSON.parse(problem).detail;
  } catch {
    return undefined;
  }
}
