import { Hono } from 'hono';
import * as v from 'valibot';
import { VERSION } from '../core/version.ts';
import { cors } from './cors.ts';
import type { App } from './env.ts';
import { discardRefusedBody } from './input.ts';
import { logRequest } from './log.ts';
import { openApiOf } from './openapi.ts';
import { mount, type Operation, operation } from './operation.ts';
import { notFound, problemResponse } from './problem.ts';
import { evaluate } from './routes/evaluate.ts';
import { getImage, postImage } from './routes/image.ts';
import { keyRoomOperations } from './routes/key-rooms.ts';
import { keyOperations, session } from './routes/keys.ts';
import { roomOperations } from './routes/rooms.ts';
import { integrity, scripts } from './routes/scripts.ts';

const health = operation({
  method: 'get',
  path: '/health',
  summary: 'Whether the service is up',
  answers: { 200: ['It is', v.object({ status: v.literal('ok'), version: v.string() })] },
  handle: (c) => c.json({ status: 'ok', version: VERSION }),
});

const OPERATIONS: Operation[] = [
  postImage,
  getImage,
  evaluate,
  session,
  ...roomOperations,
  ...keyOperations,
  ...keyRoomOperations,
  integrity,
  health,
];

const app = new Hono<App>();
app.use(logRequest, cors, discardRefusedBody);
for (const each of OPERATIONS) mount(app, each);
app.get('/api/v1/openapi.json', (c) => c.json(openApiOf(OPERATIONS)));
app.route('/', scripts);
app.notFound((c) => problemResponse(notFound(c), c));
app.onError(problemResponse);

export { RoomLedger } from './rooms/ledger.ts';
export { Room } from './rooms/room.ts';
export default app;
