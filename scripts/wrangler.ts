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

/** wrangler prints the code of an error from Cloudflare's API in this form. */
const NO_SUCH_BUCKET = '[code: 10006]';
const R2_IS_OFF = '[code: 10042]';

function failure(attempt: string, errors: string): Error {
  let remedy = '';
  if (errors.includes(R2_IS_OFF))
    remedy = 'R2 is not turned on for this account. Turn it on in the Cloudflare dashboard, and try again.';
  else if (/CLOUDFLARE_API_TOKEN|not logged in|authenticat/i.test(errors))
    remedy = 'Log in with `npx wrangler login`, or set CLOUDFLARE_API_TOKEN to a token that may edit R2.';
  return new Error(`Could not ${attempt}, so nothing was deployed.\n${errors.trim()}\n${remedy}`.trim());
}

/** Creates the bucket if Cloudflare says that it does not exist. Any other failure throws, with its cause. */
export function ensureBucket(name: string, where: string[]): void {
  const info = wrangler(['r2', 'bucket', 'info', name, ...where]);
  if (info.ok) return;
  if (!info.errors.includes(NO_SUCH_BUCKET)) throw failure(`look up the R2 bucket ${name}`, info.errors);
  const creation = wrangler(['r2', 'bucket', 'create', name, '--update-config=false', ...where]);
  if (!creation.ok) throw failure(`create the R2 bucket ${name}`, creation.errors);
  console.log(`Created the R2 bucket ${name}.`);
}
