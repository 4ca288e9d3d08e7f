import * as v from 'valibot';
import { createKey, listKeys, revokeKey } from '../keys/store.ts';
import { operation } from '../operation.ts';
import { coversPublicSuffix, readOriginPattern } from '../origins.ts';
import { Problem } from '../problem.ts';

const kind = v.picklist(['publishable', 'secret'], 'must be "publishable" or "secret".');
const NOT_AN_ORIGIN =
  'must be an origin, such as https://school.example or https://*.school.example. It needs a scheme, has no path, and may have * only as the first label of its host.';

const wanted = v.pipe(
  v.object(
    {
      name: v.pipe(
        v.string('must be text.'),
        v.trim(),
        v.nonEmpty('must not be empty.'),
        v.maxLength(100, 'is longer than the limit of 100 characters.'),
      ),
      kind: v.optional(kind, 'publishable'),
      store: v.optional(v.boolean('must be true or false.'), false),
      origins: v.optional(
        v.pipe(
          v.array(
            v.pipe(
              v.string(NOT_AN_ORIGIN),
              v.transform(readOriginPattern),
              v.string(NOT_AN_ORIGIN),
              v.check(
                (pattern) => !coversPublicSuffix(pattern),
                'would allow the sites of other owners, because anyone can have a name under that suffix. Name your own domain.',
              ),
            ),
            'must be a list.',
          ),
          v.maxLength(100, 'are more than the limit of 100.'),
        ),
        [],
      ),
    },
    'must be an object with name, kind and origins.',
  ),
  v.forward(
    v.check(
      (key) => key.kind === 'secret' || key.origins.length > 0,
      'must name at least one origin for a publishable key.',
    ),
    ['origins'],
  ),
  v.forward(
    v.check(
      (key) => key.kind !== 'secret' || !key.origins.length,
      'must be left out for a secret key, which works from any server.',
    ),
    ['origins'],
  ),
);

const record = v.object({
  id: v.string(),
  name: v.string(),
  kind,
  origins: v.array(v.string()),
  store: v.boolean(),
  created: v.string(),
});
const PRIVATE = { 'Cache-Control': 'no-store' };

export const keyOperations = [
  operation({
    method: 'post',
    path: '/api/v1/keys',
    summary: 'Creates a key',
    guard: 'admin',
    body: wanted,
    answers: {
      201: ['The only time that the key is shown', v.object({ ...record.entries, key: v.string() })],
    },
    problems: [400, 413, 422],
    handle: async (c, { body }) => c.json(await createKey(c.env.KEYS, body), 201, PRIVATE),
  }),
  operation({
    method: 'get',
    path: '/api/v1/keys',
    summary: 'Lists the keys, oldest first',
    guard: 'admin',
    answers: { 200: ['Without the keys themselves', v.array(record)] },
    handle: async (c) => c.json(await listKeys(c.env.KEYS), 200, PRIVATE),
  }),
  operation({
    method: 'delete',
    path: '/api/v1/keys/{id}',
    summary: 'Revokes a key',
    guard: 'admin',
    answers: { 204: ['It stops working everywhere within a minute'] },
    async handle(c) {
      if (!(await revokeKey(c.env.KEYS, c.req.param('id') ?? '')))
        throw new Problem(404, 'There is no key with this id.');
      return c.body(null, 204);
    },
  }),
];

export const session = operation({
  method: 'post',
  path: '/api/v1/session',
  summary: 'The check that a pad makes before it accepts a document',
  guard: 'pad',
  query: v.object({
    origin: v.optional(
      v.pipe(v.string(), v.description('Of the host, as the browser reports it to the frame')),
    ),
  }),
  answers: { 204: ['The key works from that origin, or the token opens a room'] },
  handle: (c) => c.body(null, 204),
});
