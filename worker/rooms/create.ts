import type { Doc } from '../../core/document/doc.ts';
import type { Role } from '../../core/protocol/room/messages.ts';
import { newRoomId, newToken } from '../../core/protocol/room/token.ts';
import type { Env } from '../env.ts';
import { randomHex, sha256 } from '../hash.ts';
import { Problem } from '../problem.ts';
import { contentsOf } from './contents.ts';
import { ledgerOf, roomNamed } from './objects.ts';

export interface NewRoom {
  id: string;
  tokens: Record<Role, string>;
}

/** The ledger comes first, so that there is never a room which the operator cannot list. */
export async function createRoom(env: Env, keyId: string, keepDays: number, doc: Doc): Promise<NewRoom> {
  const contents = contentsOf(doc);
  const id = newRoomId(randomHex);
  const token = (): string => newToken(id, randomHex);
  const tokens = { owner: token(), edit: token(), view: token() };
  const hashes = {
    owner: await sha256(tokens.owner),
    edit: await sha256(tokens.edit),
    view: await sha256(tokens.view),
  };
  const admission = await ledgerOf(env, keyId).add(id, contents.bytes);
  if ('refusal' in admission) throw new Problem(403, admission.refusal, { code: 'limit-exceeded' });
  try {
    await roomNamed(env, id).create({ id, keyId, keepDays, hashes }, contents, admission.allowance);
  } catch (error) {
    await eraseRoom(env, keyId, id);
    throw error;
  }
  return { id, tokens };
}

/** This also frees the quota of a room that has gone without telling its ledger. Returns whether it could be erased. */
export async function eraseRoom(env: Env, keyId: string, id: string): Promise<boolean> {
  const absence = await roomNamed(env, id).erase();
  if (absence === 'missing') await ledgerOf(env, keyId).remove(id);
  return absence !== 'newer';
}
