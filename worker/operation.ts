// A route of the API, declared once: its schemas both check the requests and make the OpenAPI document.
import type { Context, Hono } from 'hono';
import * as v from 'valibot';
import type { App } from './env.ts';
import { jsonInBody } from './input.ts';
import { requireAdmin, requireKey } from './keys/check.ts';
import { Problem, type Status } from './problem.ts';
import { requireImageToken, requirePadKeyOrToken, requireToken } from './rooms/access.ts';

const GUARDS = {
  key: requireKey,
  pad: requirePadKeyOrToken,
  token: requireToken,
  imageToken: requireImageToken,
  admin: requireAdmin,
};

type Query = v.ObjectSchema<v.ObjectEntries, undefined>;

export interface Operation<Q extends Query = Query, B extends v.GenericSchema = v.GenericSchema> {
  method: 'get' | 'post' | 'delete';
  /** The path as OpenAPI writes it: `/keys/{id}`. */
  path: string;
  summary: string;
  guard?: keyof typeof GUARDS;
  query?: Q;
  body?: B;
  /** Describes a body that is a document. The handler reads such a body itself, with `readDocument`. */
  takesDocument?: string;
  /** The successful responses by status, each with its media types or the schema of its JSON. */
  answers: Record<number, [description: string, content?: string[] | v.GenericSchema]>;
  problems?: Status[];
  handle(
    c: Context<App>,
    input: { query: v.InferOutput<Q>; body: v.InferOutput<B> },
  ): Response | Promise<Response>;
}

export function operation<Q extends Query, B extends v.GenericSchema>(declared: Operation<Q, B>): Operation {
  return declared as unknown as Operation;
}

function check<S extends v.GenericSchema>(schema: S, input: unknown, status: Status): v.InferOutput<S> {
  const { issues, output } = v.safeParse(schema, input, { abortEarly: true });
  if (!issues) return output;
  const [issue] = issues;
  throw new Problem(
    status,
    `${v.getDotPath(issue) ?? 'The body'} ${issue.path?.at(-1)?.origin === 'key' ? 'is missing.' : issue.message}`,
  );
}

export function mount(app: Hono<App>, { method, path, guard, query, body, handle }: Operation): void {
  const route = path.replace(/\{(\w+)\}/g, ':$1');
  if (guard) app.on(method, route, GUARDS[guard]);
  app.on(method, route, async (c) => {
    // An empty parameter counts as absent.
    const given = Object.fromEntries(Object.entries(c.req.query()).filter(([, value]) => value?.trim()));
    return handle(c, {
      query: query ? check(query, given, 400) : {},
      body: body && check(body, await jsonInBody(c.req.raw), 422),
    });
  });
}
