import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import type { Bucket } from './archive.ts';
import { inRoot, ROOT } from './build/paths.ts';

export function wrangler(
  args: string[],
  options: SpawnSyncOptions = {},
): { ok: boolean; output: string; errors: string } {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [inRoot('node_modules/wrangler/bin/wrangler.js'), ...args],
    { cwd: ROOT, ...options },
  );
  return { ok: status === 0, output: String(stdout ?? ''), errors: String(stderr ?? '') };
}

/** `where` is `--remote`, or the options for a local bucket. */
export function r2Bucket(name: string, where: string[]): Bucket {
  return {
    async get(key) {
      const { ok, output, errors } = wrangler(['r2', 'object', 'get', `${name}/${key}`, '--pipe', ...where]);
      // Any other failure must not be mistaken for a version that has not been published.
      if (!ok && !/key does not exist/i.test(errors)) throw new Error(errors);
      return ok ? output : undefined;
    },
    async put(key, input) {
      const { ok, errors } = wrangler(['r2', 'object', 'put', `${name}/${key}`, '--pipe', ...where], {
        input,
      });
      if (!ok) throw new Error(errors);
    },
  };
}
