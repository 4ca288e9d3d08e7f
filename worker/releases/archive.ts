// Earlier releases, which `npm run deploy` has put in R2.
import { own } from '../../core/base/json.ts';
import { type ArchiveIndex, archiveKeys, type Release } from '../../core/protocol/release.ts';
import type { Env } from '../env.ts';

/** What has been archived never changes. */
const known = new Map<string, unknown>();

async function archivedJson<T>(env: Env, key: string): Promise<T | undefined> {
  const value = known.get(key) ?? (await (await env.ARCHIVE.get(key))?.json());
  if (value) known.set(key, value);
  return value as T | undefined;
}

export const archivedRelease = (env: Env, version: string): Promise<Release | undefined> =>
  archivedJson(env, archiveKeys.release(version));

export async function archivedVersions(env: Env): Promise<string[]> {
  const { objects } = await env.ARCHIVE.list({ prefix: 'releases/' });
  return objects.flatMap(({ key }) => /\d+\.\d+\.\d+/.exec(key) ?? []);
}

export async function archivedFile(env: Env, folder: string, path: string): Promise<ArrayBuffer | undefined> {
  const [offset, length] =
    own((await archivedJson<ArchiveIndex>(env, archiveKeys.index(folder))) ?? {}, path) ?? [];
  return length
    ? (await env.ARCHIVE.get(archiveKeys.files(folder), { range: { offset, length } }))?.arrayBuffer()
    : undefined;
}
