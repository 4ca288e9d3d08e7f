// What a token may change. Every write to a room passes both of these checks.
import type { Update } from '../../core/protocol/room/accept.ts';
import { CLOSE, type Role, type Submission } from '../../core/protocol/room/messages.ts';
import { Fault } from './fault.ts';
import type { Member } from './sockets.ts';

/** Throws a `Fault` for a batch that no honest pad would send. */
export function checkBatch({ role, writers }: Member, submissions: readonly Submission[]): void {
  if (role === 'view') throw new Fault(CLOSE.readOnly, 'This token can only view the room.');
  if (submissions.some(({ writer }) => !writers.includes(writer)))
    throw new Fault(CLOSE.malformed, 'A change must come from a writer that hello has named.');
}

/** Throws a `PolypadError` to refuse one change, which its pad then takes back. It sees the change as it would be stored. */
type Rule = (update: Update) => void;

/**
 * Whoever may edit a plain room is one of its authors, and may lock, unlock and set options through the SDK. So no
 * role has a rule here. One that is bound by locks or options needs a rule for each.
 */
const RULES: Record<Role, Rule[]> = { owner: [], edit: [], view: [] };

export function checkUpdate({ role }: Member, update: Update): void {
  for (const rule of RULES[role]) rule(update);
}
