// Earlier releases, which `npm run deploy` has put in R2.

import { own } from '../../core/base/json.ts';
import { type ArchiveIndex, archiveKeys, type Release } from '../../core/protocol/release.ts';
import type { Env } from '../env.ts';
import { MissCounter } from '../limits/misses.ts';
import { sharedRead } from '../limits/shared-read.ts';

/** What has been archived never changes. */
const known = new Map<string, unknown>();

/** The listing is a paid call, so it is kept for this long. */
const LISTING_MS = 60_000;
let listing: { keys: string[]; expires: number } | undefined;
const misses = new MissCounter();

/** Returns the key of every object in the archive. A release has three. */
async function listedKeys(env: Env): Promise<string[]> {
  if (!listing || listing.expires < Date.now()) {
    const { objects } = await sharedRead('listing', () => env.ARCHIVE.list());
    listing = { keys: objects.map(({ key }) => key), expires: Date.now() + LISTING_MS };
  }
  return listing.keys;
}

async function readJson(env: Env, key: string): Promise<unknown> {
  const read = async (): Promise<unknown> => (await env.ARCHIVE.get(key))?.json();
  const found = await misses.read('archive', read);
  if (found !== 'refused') return found;
  // After many misses, only what the listing names is read.
  return (await listedKeys(env)).includes(key) ? read() : undefined;
}

async function archivedJson<T>(env: Env, key: string): Promise<T | undefined> {
  const value = known.get(key) ?? (await readJson(env, key));
  if (value) known.set(key, value);
  return value as T | undefined;
}

export const archivedRelease = (env: Env, version: string): Promise<Release | undefined> =>
  archivedJson(env, archiveKeys.release(version));

export async function archivedVersions(env: Env): Promise<string[]> {
  const keys = new Set([...(await listedKeys(env)), ...known.keys()]);
  return [...keys].flatMap((key) => /^releases\/(\d+\.\d+\.\d+)/.exec(key)?.[1] ?? []);
}

export async function archivedFile(env: Env, folder: string, path: string): Promise<ArrayBuffer | undefined> {
  const [offset, length] =
    own((await archivedJson<ArchiveIndex>(env, archiveKeys.index(folder))) ?? {}, path) ?? [];
  return length
    ? (await env.ARCHIVE.get(archiveKeys.files(folder), { range: { offset, length } }))?.arrayBuffer()
    : undefined;
}
