import type { Context } from 'hono';
import { type ErrorCode, PolypadError } from '../core/base/error.ts';
import type { App } from './env.ts';

export const TITLES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  408: 'Request Timeout',
  413: 'Content Too Large',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  503: 'Service Unavailable',
};
export type Status = keyof typeof TITLES;

/** An answer in the form of RFC 9457. The message is its `detail`, and names the cause. */
export class Problem extends Error {
  readonly status: Status;
  readonly extra: Record<string, unknown>;
  retrySeconds: number | undefined;

  constructor(status: Status, detail: string, extra: Record<string, unknown> = {}) {
    super(detail);
    this.status = status;
    this.extra = extra;
  }

  retryAfter(seconds: number): this {
    this.retrySeconds = seconds;
    return this;
  }
}

export const notFound = (c: Context<App>): Problem =>
  new Problem(404, `There is no ${c.req.method} ${c.req.path}.`);

const STATUSES: Partial<Record<ErrorCode, Status>> = { 'invalid-document': 422, 'limit-exceeded': 413 };

function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof PolypadError)
    return new Problem(STATUSES[error.code] ?? 400, error.message, { code: error.code });
  return new Problem(500, 'The service failed on this request. Its log has more, under this requestId.');
}

export function problemResponse(error: unknown, c: Context<App>): Response {
  const { status, message, extra, retrySeconds } = asProblem(error);
  const headers = new Headers({ 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' });
  if (status === 401) headers.set('WWW-Authenticate', 'Bearer');
  if (retrySeconds) headers.set('Retry-After', String(retrySeconds));
  const body = {
    type: 'about:blank',
    title: TITLES[status],
    status,
    detail: message,
    requestId: c.get('requestId'),
    ...extra,
  };
  return new Response(JSON.stringify(body), { status, headers });
}
