import { IMMUTABLE } from '../../core/protocol/release.ts';
import { type Env, findAsset } from '../env.ts';
import { archivedFile, archivedRelease } from './archive.ts';
import { EARLIER_RELEASES } from './history.ts';
import { SHORT_CACHE } from './versions.ts';

/** Matches a path that cannot leave its folder, because none of its segments starts with a dot. */
const PLAIN_PATH = /^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/;

export interface Asset {
  content: ArrayBuffer;
  caching: string;
}

/** Finds a file of an earlier release. If that release is not archived, the newest one's file of that name stands in. */
export async function findEarlierAsset(env: Env, folder: string, path: string): Promise<Asset | undefined> {
  const archived = await archivedFile(env, folder, path);
  if (archived) return { content: archived, caching: IMMUTABLE };

  const earlier = EARLIER_RELEASES.find((release) => release.folder === folder);
  if (!earlier || !PLAIN_PATH.test(path) || (await archivedRelease(env, earlier.version))) return undefined;
  const standIn = await findAsset(env, path);
  return standIn && { content: await standIn.arrayBuffer(), caching: SHORT_CACHE };
}
