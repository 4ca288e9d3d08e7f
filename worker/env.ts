import type { Release } from '../core/protocol/release.ts';
import type { KeyRecord } from './keys/store.ts';
import type { RoomLedger } from './rooms/ledger.ts';
import type { Room, RoomAccess } from './rooms/room.ts';

export interface Env {
  ASSETS: Fetcher;
  KEYS: KVNamespace;
  /** The archive of earlier releases. */
  ARCHIVE: R2Bucket;
  RATE_LIMIT: RateLimit;
  /** A configuration that lacks these two limits for publishable keys uses `RATE_LIMIT` alone. */
  PAGE_RATE_LIMIT?: RateLimit;
  PAGE_WORK_LIMIT?: RateLimit;
  /**
   * The key that is assumed for requests without one. A production deployment has none unless it is given
   * one.
   */
  DEFAULT_KEY?: string;
  /** If this is `true`, a `DEFAULT_KEY` that the service has not issued may create rooms. */
  DEFAULT_KEY_STORE?: string | boolean;
  /** A configuration that lacks these two has no rooms. */
  ROOMS?: DurableObjectNamespace<Room>;
  ROOM_LEDGERS?: DurableObjectNamespace<RoomLedger>;
  /** Where rooms are stored, such as `eu`. Rooms that were made under another value cannot be found. */
  ROOM_JURISDICTION?: string;
  /** The quota of each key. */
  KEY_MAX_ROOMS?: string;
  KEY_MAX_MEGABYTES?: string;
  /** Without this token, the routes that manage keys do not exist. */
  ADMIN_TOKEN?: string;
  /** The origins that images may be fetched from, with commas between. */
  IMAGE_ORIGINS?: string;
}

export interface App {
  Bindings: Env;
  Variables: { requestId: string; key?: KeyRecord; room?: RoomAccess; cache?: 'hit' | 'miss'; work?: number };
}

// Both are set by the build.
declare const RELEASE: Release;
declare const BUILD_ID: string;

export const ownRelease = RELEASE;
export const buildId = BUILD_ID;

export async function findAsset(env: Env, path: string): Promise<Response | undefined> {
  const response = await env.ASSETS.fetch(`https://assets.invalid/${ownRelease.folder}/${path}`);
  return response.ok ? response : undefined;
}

export async function fetchAsset(env: Env, path: string): Promise<Response> {
  const response = await findAsset(env, path);
  if (!response) throw new Error(`The asset ${path} is missing.`);
  return response;
}
