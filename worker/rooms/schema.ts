// A room's stored form.

import type { Size } from '../../core/document/limits.ts';
import type { StoredEntry } from '../../core/protocol/room/accept.ts';
import type { Role } from '../../core/protocol/room/messages.ts';

/** Raise this with any change that earlier code could not read, and convert earlier rooms as they are opened. */
export const STORED_VERSION = 1;

/**
 * `room` has one row, and must keep its `version` column for good. An item's key is its id as JSON, and a deleted item
 * keeps a row with an empty `json`, for its rank. A long text goes on in rows with a higher `part`.
 */
export const TABLES = `
  CREATE TABLE room (version INTEGER NOT NULL, json TEXT NOT NULL);
  CREATE TABLE items (
    key TEXT, part INTEGER, rank INTEGER, stroke INTEGER, json TEXT NOT NULL, PRIMARY KEY (key, part)
  ) WITHOUT ROWID;
  CREATE TABLE log (seq INTEGER, part INTEGER, json TEXT NOT NULL, PRIMARY KEY (seq, part)) WITHOUT ROWID;
  CREATE TABLE writers (id TEXT PRIMARY KEY, number INTEGER NOT NULL) WITHOUT ROWID;
`;

// These rows of `items` have no rank. Their keys have no quotation marks, so no item can have them.
export const HEAD_KEY = 'head';
export const OPTIONS_KEY = 'options';
/** What was odd about the posted items, such as a key that a tile and a stroke shared. */
export const ODDITIES_KEY = 'oddities';

export type Oddity = [id: string, { key?: string | undefined; given?: unknown }];

/** What a row is taken to need besides its key and its text. */
export const ROW_BYTES = 40;

export interface RoomSettings {
  id: string;
  /** The id of the API key whose quota the room uses. */
  keyId: string;
  keepDays: number;
  /** The SHA-256 hash of each token. */
  hashes: Record<Role, string>;
}

/** The `json` of the row in `room`. Times are in ms since 1970. */
export interface RoomState extends RoomSettings {
  created: number;
  updated: number;
  seq: number;
  size: Size;
  nextRank: number;
  /** All that the room stores, its history included. */
  bytes: number;
  /** How much of its key's quota is set aside for the room. */
  allowance: number;
}

/** The `json` of a row in `log`. `name` is the name that the writer gave. */
export type LoggedEntry = StoredEntry & { time: number; name: string };
