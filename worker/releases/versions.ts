import { findLocale, LOCALE_CODES } from '../../core/locales/codes.ts';
import { IMMUTABLE, type Release } from '../../core/protocol/release.ts';
import { type Env, fetchAsset, ownRelease } from '../env.ts';
import { Problem } from '../problem.ts';
import { archivedFile, archivedRelease, archivedVersions } from './archive.ts';
import { EARLIER_RELEASES } from './history.ts';

/** The last version of the published API. It and all before it stand for our newest release. */
const LAST_PUBLISHED = '5.0.5';
const FULL_VERSION = /^\d{1,4}\.\d{1,4}\.\d{1,4}$/;

/** The `Cache-Control` of an address whose content changes with the next deploy. */
export const SHORT_CACHE = 'public, max-age=300';

export interface FoundRelease {
  release: Release;
  /** The `Cache-Control` of the release's files under the version that was asked for. */
  caching: string;
  /** The earlier version that `release` stands in for, because the archive lacks it. */
  standsInFor?: string;
}

/** A part that is left out counts as zero. */
function compareVersions(first: string, second: string): number {
  const partOf = (version: string, index: number): number => Number(version.split('.')[index] ?? 0);
  return [0, 1, 2].map((index) => partOf(first, index) - partOf(second, index)).find(Boolean) ?? 0;
}

/** Returns every full version that this service answers, oldest first. */
async function knownVersions(env: Env): Promise<string[]> {
  const earlier = EARLIER_RELEASES.map(({ version }) => version);
  return [...new Set([...earlier, ...(await archivedVersions(env)), ownRelease.version])].sort(
    compareVersions,
  );
}

async function missing(env: Env, what: string, locales: readonly string[] = LOCALE_CODES): Promise<Problem> {
  const versions = await knownVersions(env);
  const detail = `${what} Locales: ${locales.join(', ')}. Versions: ${versions.join(', ')}, and 1.0 to ${LAST_PUBLISHED} as aliases of ${ownRelease.version}.`;
  return new Problem(404, detail, { locales, versions });
}

function isAliasOfNewest(version: string): boolean {
  if (!/^[1-9]\d*(\.\d+){0,2}$/.test(version)) return version === 'latest';
  return compareVersions(version, LAST_PUBLISHED) <= 0 || ownRelease.version.startsWith(`${version}.`);
}

async function findFullVersion(env: Env, version: string): Promise<FoundRelease | undefined> {
  const release = version === ownRelease.version ? ownRelease : await archivedRelease(env, version);
  if (release) return { release, caching: IMMUTABLE };
  const wasReleased = EARLIER_RELEASES.some((earlier) => earlier.version === version);
  return wasReleased ? { release: ownRelease, caching: SHORT_CACHE, standsInFor: version } : undefined;
}

/** A partial version, such as 5.1, means the last release that starts with it. */
async function findPartialVersion(env: Env, partial: string): Promise<FoundRelease | undefined> {
  const last = EARLIER_RELEASES.findLast(({ version }) => version.startsWith(`${partial}.`));
  const found = last && (await findFullVersion(env, last.version));
  return found && { ...found, caching: SHORT_CACHE };
}

/** Returns the release that answers for a version, or throws a 404 that lists the versions there are. */
export async function findRelease(env: Env, version: string): Promise<FoundRelease> {
  if (isAliasOfNewest(version)) return { release: ownRelease, caching: SHORT_CACHE };
  const find = FULL_VERSION.test(version) ? findFullVersion : findPartialVersion;
  const found = await find(env, version);
  if (!found) throw await missing(env, `There is no version ${version}.`);
  return found;
}

export async function localeIn(env: Env, { locales }: Release, tag: string): Promise<string> {
  const code = findLocale(tag);
  if (!code || !locales[code]) throw await missing(env, `There is no locale ${tag}.`, Object.keys(locales));
  return code;
}

/** The scripts and pages of all languages come to about 2 MB, and every pad asks for two of them. */
const ownFiles = new Map<string, ArrayBuffer>();

async function ownFile(env: Env, path: string): Promise<ArrayBuffer> {
  const file = ownFiles.get(path) ?? (await (await fetchAsset(env, path)).arrayBuffer());
  ownFiles.set(path, file);
  return file;
}

export async function releaseFile(env: Env, release: Release, path: string): Promise<ArrayBuffer> {
  const file =
    release === ownRelease ? await ownFile(env, path) : await archivedFile(env, release.folder, path);
  if (!file) throw new Error(`The archive of ${release.version} has no ${path}.`);
  return file;
}
