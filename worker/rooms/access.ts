// Checks a room's tokens for the HTTP routes.
import type { Context, MiddlewareHandler } from 'hono';
import { roomIdOf } from '../../core/protocol/room/token.ts';
import type { App } from '../env.ts';
import { sha256 } from '../hash.ts';
import { bearerOf, requirePadKey } from '../keys/check.ts';
import { checkRate } from '../limits/rate.ts';
import { Problem } from '../problem.ts';
import { unlessGuessing } from './guesses.ts';
import { hasRooms, roomNamed } from './objects.ts';
import { ABSENCES, type Absence, type RoomAccess } from './room.ts';

/** Returns what a room has answered, or throws the problem of its absence. */
export function present<T>(answer: T | Absence): T {
  if (answer === 'missing') throw new Problem(404, ABSENCES.missing.reason);
  if (answer === 'newer') throw new Problem(503, ABSENCES.newer.reason);
  return answer;
}

async function lookUp(c: Context<App>, token: string): Promise<RoomAccess | Absence | 'refused'> {
  const id = roomIdOf(token);
  if (!id) return 'refused';
  await checkRate(c, 'room');
  const hash = await sha256(token);
  return unlessGuessing<RoomAccess | Absence | 'refused'>(
    c,
    hash,
    async () => roomNamed(c.env, id).access(hash),
    (answer) => answer !== 'missing' && answer !== 'refused',
  );
}

/**
 * Returns a token's role and its room's title, or `undefined` if it opens no room. It throws a 429 past the rate limit,
 * and a 503 for a room of a newer release.
 */
export async function findRoomAccess(c: Context<App>, token: string): Promise<RoomAccess | undefined> {
  const answer = hasRooms(c.env) ? await lookUp(c, token) : 'missing';
  return answer === 'missing' || answer === 'refused' ? undefined : present<RoomAccess>(answer);
}

function guard(tokenOf: (c: Context<App>) => string | undefined): MiddlewareHandler<App> {
  return async (c, next) => {
    const token = tokenOf(c) ?? '';
    const id = roomIdOf(token);
    if (!id)
      throw new Problem(
        401,
        'One of the room’s tokens is needed, as "Authorization: Bearer TOKEN". An API key opens no room.',
      );
    if (id !== c.req.param('id')) throw new Problem(403, 'This token is for another room.');
    const answer = await lookUp(c, token);
    if (answer === 'refused') throw new Problem(401, 'This token does not open this room.');
    c.set('room', present<RoomAccess>(answer));
    await next();
  };
}

export const requireToken = guard(bearerOf);

/** An `<img>` cannot send a header. */
export const requireImageToken = guard((c) => bearerOf(c) ?? c.req.query('token')?.trim());

/** A pad in a room shows its token in place of a key. A link must work in any page, so the origin is not checked. */
export const requirePadKeyOrToken: MiddlewareHandler<App> = async (c, next) => {
  const token = bearerOf(c);
  if (!token?.startsWith('rt_') || token === c.env.DEFAULT_KEY) return requirePadKey(c, next);
  if (!(await findRoomAccess(c, token)))
    throw new Problem(401, 'This token opens no room. It is wrong, or its room has been erased.');
  return next();
};
