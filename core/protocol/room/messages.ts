// The messages between a pad and its room. They are JSON text, in which a missing side of a step is `null`.
import { type Fields, mapValues } from '../../base/json.ts';
import type { Change, Step } from '../../document/change.ts';
import type { Place } from '../../document/doc.ts';

/** A room must keep serving every earlier version, or close with `CLOSE.outdated`. Both sides ignore unknown fields. */
export const ROOM_PROTOCOL = 1;
/** A pad sends this text now and then, and the room answers without waking. */
export const PING = 'ping';
export const PONG = 'pong';
/** A change may hold two versions of a whole document. */
export const MAX_MESSAGE_CHARS = 24 * 1024 * 1024;
export const MAX_BATCH_CHANGES = 200;
export const MAX_NAME_CHARS = 60;

/** The codes with which a room closes a socket. The reason says the same in words. */
export const CLOSE = {
  malformed: 4000,
  token: 4001,
  readOnly: 4003,
  erased: 4004,
  tooLarge: 4009,
  outdated: 4026,
  /** The pad has sent too much, or the room has too many sockets. It may come back after a pause. */
  busy: 4029,
  /** A message was missed. The pad comes back at once, and sends its changes again. */
  gap: 4100,
} as const;

/** Whether connecting again would only be refused in the same way. */
export const isFinalClose = (code: number): boolean => code >= CLOSE.malformed && code <= CLOSE.outdated;

export type Role = 'owner' | 'edit' | 'view';

/**
 * An `action` is applied whole or not at all, and an `undo` gives way to others' later edits. `results` holds only what
 * a frame has worked out, such as `correct`.
 */
export const CHANGE_KINDS = ['edit', 'action', 'undo', 'results'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Submission {
  /** A secret id for one visit of one pad. With `number`, it lets the room store each change exactly once. */
  writer: string;
  /** This counts the writer's changes from 1. */
  number: number;
  /** The number of the change that must be stored before this one, or 0. */
  after: number;
  /** The last `seq` that the writer had seen. */
  base: number;
  kind: ChangeKind;
  change: Change;
}

/** A change as the room has applied it. */
export interface Entry {
  /** This counts the room's changes from 1. */
  seq: number;
  kind: ChangeKind;
  change: Change;
  /** The places of the items that it adds. */
  places: Place[];
  /** The writer and number of its submission. Only a socket that has named that writer gets this. */
  own?: [writer: string, number: number] | undefined;
}

/** Says that a submission is dealt with, even if it changed nothing or was stored before. */
export interface Receipt {
  writer: string;
  number: number;
  /** Why the change was not stored, such as a limit that it would pass. */
  refusal?: string | undefined;
  /** Whether the change was dropped, because someone else had changed its tiles first. */
  wasOvertaken?: boolean | undefined;
}

export interface User {
  /** The id of a socket. It is public, and is new for each connection. */
  id: string;
  name: string;
  role: Role;
}

export type ToRoom =
  /** `since` is the last `seq` that the pad has, and `writers` are those whose changes it will send. */
  | {
      type: 'hello';
      protocol: number;
      token: string;
      name: string;
      since?: number | undefined;
      writers: string[];
    }
  | { type: 'changes'; submissions: Submission[] }
  /** A pointer, a selection or a drag, which the room passes on and never stores. */
  | { type: 'presence'; state: Fields };

export type FromRoom =
  /**
   * This has either the `entries` after `since`, or a `snapshot`. `stored` is the last number of each writer that the
   * room has dealt with.
   */
  | {
      type: 'welcome';
      you: string;
      role: Role;
      seq: number;
      stored: Receipt[];
      entries: Entry[];
      snapshot?: string | undefined;
    }
  /** `seq` is the room's own after these entries. */
  | { type: 'changes'; seq: number; entries: Entry[]; receipts: Receipt[] }
  | { type: 'users'; users: User[] }
  | { type: 'presence'; id: string; state: Fields };

/** Restores the missing sides of a change that has been JSON. */
export const fromJson = (change: Change): Change =>
  mapValues(change, ([before, after]): Step => [before ?? undefined, after ?? undefined]);
