import type { Context } from 'hono';
import { CLOSE } from '../../core/protocol/room/messages.ts';
import type { App } from '../env.ts';
import { checkRate } from '../limits/rate.ts';
import { operation } from '../operation.ts';
import { Problem } from '../problem.ts';
import { unlessGuessing } from '../rooms/guesses.ts';
import { hasRooms, roomNamed } from '../rooms/objects.ts';
import { ABSENCES, type Absence } from '../rooms/room.ts';

const ROOM_ID = /^[\da-f]{20}$/;

/** A browser hides the status of a refused upgrade, so a refusal is a socket that closes with its reason. */
function closedSocket({ code, reason }: { code: number; reason: string }): Response {
  const { 0: client, 1: server } = new WebSocketPair();
  server.accept();
  server.close(code, reason);
  return new Response(null, { status: 101, webSocket: client });
}

async function connect(c: Context<App>, id: string): Promise<Response> {
  if (!ROOM_ID.test(id) || !hasRooms(c.env)) return closedSocket(ABSENCES.missing);
  await checkRate(c, 'socket');
  const response = await unlessGuessing(
    c,
    id,
    () => roomNamed(c.env, id).fetch('https://room.invalid/', { headers: { Upgrade: 'websocket' } }),
    ({ webSocket }) => !!webSocket,
  );
  return response.webSocket ? response : closedSocket(ABSENCES[(await response.text()) as Absence]);
}

export const roomSocket = operation({
  method: 'get',
  path: '/api/v1/rooms/{id}/socket',
  summary: 'The WebSocket of a pad in a room. Its first message holds the token.',
  answers: { 101: ['A refusal closes the socket, with a code and a reason'] },
  problems: [400],
  async handle(c) {
    if (c.req.header('Upgrade')?.toLowerCase() !== 'websocket')
      throw new Problem(400, 'This address takes only WebSockets.');
    return connect(c, c.req.param('id') ?? '').catch((error) => {
      if (error instanceof Problem) return closedSocket({ code: CLOSE.busy, reason: error.message });
      throw error;
    });
  },
});
