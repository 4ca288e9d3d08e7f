// The format of a release's manifest and archive. Later releases must go on reading all of this.

export interface Release {
  version: string;
  /** The folder of the release's assets, such as `assets/0123456789ab`. */
  folder: string;
  /**
   * For each locale code, the integrity hashes of the script and the module, and the frame's Content Security
   * Policy.
   */
  locales: Record<string, { js: string; mjs: string; policy: string }>;
}

/**
 * The position of each file within a folder's single archived object. One object spares a deploy hundreds of
 * uploads.
 */
export type ArchiveIndex = Record<string, [offset: number, length: number]>;

export const archiveKeys = {
  release: (version: string): string => `releases/${version}.json`,
  index: (folder: string): string => `${folder}.json`,
  files: (folder: string): string => `${folder}.bin`,
};

export const IMMUTABLE = 'public, max-age=31536000, immutable';

export const ASSET_HEADERS = {
  'Cache-Control': IMMUTABLE,
  'Access-Control-Allow-Origin': '*',
  'Cross-Origin-Resource-Policy': 'cross-origin',
  'X-Content-Type-Options': 'nosniff',
};
