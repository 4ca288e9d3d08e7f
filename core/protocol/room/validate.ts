// Checks what a room sends. A message of an unknown type comes from a newer service, and is ignored.
import { isFields } from '../../base/json.ts';
import { flag, list, number, oneOf, optional, shape, text, variant } from '../validate.ts';
import type { FromRoom } from './messages.ts';

const isSide = (side: unknown): boolean => side == null || isFields(side);

/** Whether this is a change, as JSON has it. */
export const isChange = (change: unknown): boolean =>
  isFields(change) &&
  Object.values(change).every((step) => Array.isArray(step) && step.length === 2 && step.every(isSide));

const isPlace = (place: unknown): boolean =>
  Array.isArray(place) && text(place[0]) && number(place[1]) && flag(place[2]);
const entries = list(shape({ seq: number, kind: text, change: isChange, places: list(isPlace) }));
const receipts = list(shape({ writer: text, number, refusal: optional(text) }));
const role = oneOf('owner', 'edit', 'view');

export function isFromRoom(message: unknown): message is FromRoom {
  const kinds: Record<FromRoom['type'], Parameters<typeof shape>[0]> = {
    welcome: { you: text, role, seq: number, stored: receipts, entries, snapshot: optional(text) },
    changes: { seq: number, entries, receipts },
    users: { users: list(shape({ id: text, name: text, role: text })) },
    presence: { id: text, state: isFields },
  };
  return variant('type', kinds, message);
}
