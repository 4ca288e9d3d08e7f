import type { Context } from 'hono';
import * as v from 'valibot';
import { PolypadError } from '../../core/base/error.ts';
import { MAX_BYTES } from '../../core/document/limits.ts';
import { describeInSteps } from '../../core/marking/describe.ts';
import { sceneFor } from '../../core/render/open.ts';
import type { App } from '../env.ts';
import { checkRate } from '../limits/rate.ts';
import { operation } from '../operation.ts';
import { Problem } from '../problem.ts';
import { present } from '../rooms/access.ts';
import { createRoom } from '../rooms/create.ts';
import { roomNamed } from '../rooms/objects.ts';
import type { RoomAccess } from '../rooms/room.ts';
import { description, historyPage, historyQuery, locale, numberIn } from '../schemas.ts';
import { Job, LARGE_DOCUMENT_BYTES } from '../turns/job.ts';
import { documentInBody } from '../turns/receive.ts';
import { IMAGE_ANSWERS, imageQuery, respondWithImage } from './image.ts';
import { roomSocket } from './room-socket.ts';

const DEFAULT_KEEP_DAYS = 365;
const MAX_KEEP_DAYS = 3650;
export const PRIVATE_JSON = { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' };

/** The route's guard has set this. */
const accessOf = (c: Context<App>): RoomAccess => c.get('room') as RoomAccess;

/** Gets the room's document, once there is memory for it. */
async function documentOf(c: Context<App>, job: Job): Promise<{ json: string; updated: string }> {
  const { id, documentBytes } = accessOf(c);
  if (documentBytes > LARGE_DOCUMENT_BYTES) await job.reserveRoom(Math.min(documentBytes, MAX_BYTES));
  return present(await roomNamed(c.env, id).document());
}

const create = operation({
  method: 'post',
  path: '/api/v1/rooms',
  summary: 'Stores a document as a new room. The key must have been created with `store`.',
  guard: 'key',
  query: v.object({
    keepDays: v.optional(
      v.pipe(
        numberIn(0, MAX_KEEP_DAYS),
        v.check((days) => days > 0, 'must be more than 0.'),
        v.description('The room is erased this long after its last change; 365 by default'),
      ),
    ),
  }),
  takesDocument: 'A document in either format',
  answers: {
    201: [
      'The only time that the tokens are shown',
      v.object({
        id: v.string(),
        tokens: v.object({ owner: v.string(), edit: v.string(), view: v.string() }),
        links: v.object({ edit: v.string(), view: v.string() }),
      }),
    ],
  },
  problems: [400, 404, 408, 413, 422, 503],
  async handle(c, { query: { keepDays = DEFAULT_KEEP_DAYS } }) {
    const key = c.get('key');
    if (!key?.store)
      throw new Problem(
        403,
        'This key may not store rooms. The operator can create one that may, with "polypad keys create --store".',
      );
    await checkRate(c, 'request');
    await checkRate(c, 'work');
    return Job.run(c, async (job) =>
      job.inTurn(await documentInBody(job, c.req.raw), false, async ({ read }) => {
        const { id, tokens } = await createRoom(c.env, key.id, keepDays, read().doc);
        const linkFor = (token: string): string => new URL(`/room?token=${token}`, c.req.url).href;
        const links = { edit: linkFor(tokens.edit), view: linkFor(tokens.view) };
        return c.json({ id, tokens, links }, 201, PRIVATE_JSON);
      }),
    );
  },
});

const get = operation({
  method: 'get',
  path: '/api/v1/rooms/{id}',
  summary: 'A room’s document, and its score worked out afresh',
  guard: 'token',
  query: v.object({ locale }),
  answers: {
    200: [
      'The score is null if marking would pass a limit',
      v.object({
        document: v.looseObject({}),
        score: v.nullable(description.entries.score),
        updated: v.string(),
      }),
    ],
  },
  problems: [400, 404, 503],
  async handle(c, { query }) {
    await checkRate(c, 'work');
    return Job.run(c, async (job) => {
      const { json, updated } = await documentOf(c, job);
      const score = await job
        .inTurn(new TextEncoder().encode(json), false, async ({ read, pacer }) => {
          const scene = await sceneFor(read(), query.locale, pacer);
          return (await pacer.run(describeInSteps(scene, []))).score;
        })
        .catch((error) => {
          // The work itself must always be readable.
          if (error instanceof PolypadError) return null;
          throw error;
        });
      const body = `{"document":${json},"score":${JSON.stringify(score)},"updated":"${updated}"}`;
      return c.body(body, 200, PRIVATE_JSON);
    });
  },
});

const image = operation({
  method: 'get',
  path: '/api/v1/rooms/{id}/image',
  summary: 'Draws a room’s document',
  guard: 'imageToken',
  query: imageQuery,
  answers: IMAGE_ANSWERS,
  problems: [400, 404, 413, 503],
  handle: (c, { query }) =>
    Job.run(c, (job) =>
      respondWithImage(c, job, query, async () => ({
        name: `room ${accessOf(c).id} ${accessOf(c).seq}`,
        isChanging: true,
        bytes: async () => new TextEncoder().encode((await documentOf(c, job)).json),
      })),
    ),
});

const history = operation({
  method: 'get',
  path: '/api/v1/rooms/{id}/history',
  summary: 'A page of a room’s changes, oldest first',
  guard: 'token',
  query: historyQuery,
  answers: { 200: ['`next` is the `after` of the next page, or null', historyPage] },
  problems: [400, 404, 503],
  async handle(c, { query: { after = 0, limit = 100 } }) {
    const { json } = present(await roomNamed(c.env, accessOf(c).id).history(after, limit));
    return c.body(json, 200, PRIVATE_JSON);
  },
});

const erase = operation({
  method: 'delete',
  path: '/api/v1/rooms/{id}',
  summary: 'Erases a room and its history. This needs the owner’s token.',
  guard: 'token',
  answers: { 204: ['It is erased, and its open pads are closed'] },
  problems: [404, 503],
  async handle(c) {
    const { id, role } = accessOf(c);
    if (role !== 'owner') throw new Problem(403, 'Only the owner’s token can erase a room.');
    present(await roomNamed(c.env, id).erase());
    return c.body(null, 204);
  },
});

export const roomOperations = [create, get, image, history, erase, roomSocket];
