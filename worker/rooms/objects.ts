// Finds the Durable Objects of rooms and of ledgers.
import type { Env } from '../env.ts';
import { Problem } from '../problem.ts';
import type { RoomLedger } from './ledger.ts';
import type { Room } from './room.ts';

export const hasRooms = (env: Env): boolean => !!env.ROOMS && !!env.ROOM_LEDGERS;

function objectNamed<T extends Rpc.DurableObjectBranded>(
  env: Env,
  namespace: DurableObjectNamespace<T> | undefined,
  name: string,
): DurableObjectStub<T> {
  if (!namespace || !hasRooms(env))
    throw new Problem(
      404,
      'This service has no rooms, because it lacks the ROOMS and ROOM_LEDGERS bindings.',
    );
  const place = env.ROOM_JURISDICTION as DurableObjectJurisdiction | undefined;
  return (place ? namespace.jurisdiction(place) : namespace).getByName(name);
}

export const roomNamed = (env: Env, id: string): DurableObjectStub<Room> => objectNamed(env, env.ROOMS, id);

export const ledgerOf = (env: Env, keyId: string): DurableObjectStub<RoomLedger> =>
  objectNamed(env, env.ROOM_LEDGERS, keyId);
