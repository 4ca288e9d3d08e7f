import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FIXTURES = join(import.meta.dirname, '../../fixtures/releases');

/** Finds every recorded release. Each one reads files by their paths within its folder. */
export function recordedReleases() {
  return readdirSync(FIXTURES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: version }) => {
      const pathOf = (path) => join(FIXTURES, version, path);
      const bytes = (path) => readFileSync(pathOf(path));
      return {
        version,
        pathOf,
        bytes,
        json: (path) => JSON.parse(bytes(path)),
        list: (folder) => readdirSync(pathOf(folder)).map((name) => `${folder}/${name}`),
      };
    });
}
