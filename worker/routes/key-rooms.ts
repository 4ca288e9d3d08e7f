// The operator's routes for the rooms of a key. They go on working after the key is revoked.
import type { Context } from 'hono';
import * as v from 'valibot';
import type { App } from '../env.ts';
import { operation } from '../operation.ts';
import { Problem } from '../problem.ts';
import { present } from '../rooms/access.ts';
import { eraseRoom } from '../rooms/create.ts';
import { ledgerOf, roomNamed } from '../rooms/objects.ts';
import { historyPage, historyQuery } from '../schemas.ts';
import { PRIVATE_JSON } from './rooms.ts';

const PAGE_ROOMS = 100;

function keyIdOf(c: Context<App>): string {
  const id = c.req.param('id') ?? '';
  if (!/^([\da-f]{16}|default)$/.test(id))
    throw new Problem(404, 'A key’s id is 16 hexadecimal digits, or "default" for DEFAULT_KEY.');
  return id;
}

async function roomIdIn(c: Context<App>): Promise<string> {
  const id = c.req.param('room') ?? '';
  if (!(await ledgerOf(c.env, keyIdOf(c)).has(id)))
    throw new Problem(404, 'This key has no room with this id.');
  return id;
}

const listed = v.object({
  id: v.string(),
  unavailable: v.optional(v.picklist(['missing', 'newer'])),
  title: v.optional(v.string()),
  seq: v.optional(v.number()),
  documentBytes: v.optional(v.number()),
  bytes: v.optional(v.number()),
  created: v.optional(v.string()),
  updated: v.optional(v.string()),
  expires: v.optional(v.string()),
});

export const keyRoomOperations = [
  operation({
    method: 'get',
    path: '/api/v1/keys/{id}/rooms',
    summary: 'A page of a key’s rooms, by id',
    guard: 'admin',
    query: v.object({ after: v.optional(v.string(), '') }),
    answers: {
      200: [
        '`next` is the `after` of the next page, or null',
        v.object({ rooms: v.array(listed), next: v.nullable(v.string()) }),
      ],
    },
    async handle(c, { query }) {
      const ids = await ledgerOf(c.env, keyIdOf(c)).list(query.after, PAGE_ROOMS);
      const rooms = await Promise.all(
        ids.map(async (id) => {
          const summary = await roomNamed(c.env, id).summary();
          return typeof summary === 'string' ? { id, unavailable: summary } : summary;
        }),
      );
      return c.json({ rooms, next: ids[PAGE_ROOMS - 1] ?? null }, 200, PRIVATE_JSON);
    },
  }),
  operation({
    method: 'get',
    path: '/api/v1/keys/{id}/rooms/{room}',
    summary: 'Exports the document of one of a key’s rooms',
    guard: 'admin',
    answers: { 200: ['The document', v.looseObject({})] },
    problems: [503],
    async handle(c) {
      const { json } = present(await roomNamed(c.env, await roomIdIn(c)).document());
      return c.body(json, 200, PRIVATE_JSON);
    },
  }),
  operation({
    method: 'get',
    path: '/api/v1/keys/{id}/rooms/{room}/history',
    summary: 'Exports a page of the changes of one of a key’s rooms',
    guard: 'admin',
    query: historyQuery,
    answers: { 200: ['`next` is the `after` of the next page, or null', historyPage] },
    problems: [400, 503],
    async handle(c, { query: { after = 0, limit = 100 } }) {
      const { json } = present(await roomNamed(c.env, await roomIdIn(c)).history(after, limit));
      return c.body(json, 200, PRIVATE_JSON);
    },
  }),
  operation({
    method: 'delete',
    path: '/api/v1/keys/{id}/rooms/{room}',
    summary: 'Erases one of a key’s rooms',
    guard: 'admin',
    answers: { 204: ['It is erased, and its open pads are closed'] },
    problems: [503],
    async handle(c) {
      if (!(await eraseRoom(c.env, keyIdOf(c), await roomIdIn(c)))) present('newer');
      return c.body(null, 204);
    },
  }),
];
