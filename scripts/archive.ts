import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type ArchiveIndex, archiveKeys, type Release } from '../core/protocol/release.ts';

export interface Bucket {
  get(key: string): Promise<string | undefined>;
  put(key: string, content: Uint8Array): Promise<unknown>;
}

export interface StagedRelease {
  release: Release;
  /** Lists the version in the archive. From then on, it can never have other files. */
  publish(): Promise<unknown>;
}

/**
 * Uploads a built release's files. They are named after their content, so this does not yet use up the version.
 * An archived version is never replaced, because sites may have pinned its hash.
 */
export async function stageRelease(dist: string, bucket: Bucket): Promise<StagedRelease> {
  const manifest = readFileSync(join(dist, 'release.json'));
  const release: Release = JSON.parse(manifest.toString());
  const earlier = await bucket.get(archiveKeys.release(release.version));
  if (earlier && JSON.parse(earlier).folder !== release.folder)
    throw new Error(
      `Version ${release.version} has been published with other files. Raise the version in core/version.ts and package.json.`,
    );
  if (earlier) return { release, publish: async () => {} };

  const folder = join(dist, 'public', release.folder);
  const index: ArchiveIndex = {};
  let offset = 0;
  const files = globSync('**', { cwd: folder })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => {
      const content = readFileSync(join(folder, path));
      index[path.replaceAll('\\', '/')] = [offset, content.length];
      offset += content.length;
      return content;
    });
  await bucket.put(archiveKeys.files(release.folder), Buffer.concat(files));
  await bucket.put(archiveKeys.index(release.folder), Buffer.from(JSON.stringify(index)));
  // The manifest is written last, so that a version is never listed without its files.
  return { release, publish: () => bucket.put(archiveKeys.release(release.version), manifest) };
}

/** Stages and publishes at once. The recorder of a release's fixtures calls this in that release's checkout. */
export async function archiveRelease(dist: string, bucket: Bucket): Promise<Release> {
  const { release, publish } = await stageRelease(dist, bucket);
  await publish();
  return release;
}
