// Deploys the built release and archives it. Arguments go to `wrangler deploy`.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../core/base/error.ts';
import { stageRelease } from './archive.ts';
import { inRoot } from './build/paths.ts';
import { deploysNothing, deployTarget } from './deploy-target.ts';
import { ensureBucket, r2Bucket, wrangler } from './wrangler.ts';

const args = process.argv.slice(2);
const AGAIN = 'run the same command again from this checkout, without changing any source';

/** wrangler exits with 0 when the user declines one of its questions. Only its report tells that from a deploy. */
function wasDeclined(report: string): boolean {
  const lines = existsSync(report) ? readFileSync(report, 'utf8').split('\n').filter(Boolean) : [];
  // Each run starts with a session entry, and only one that uploaded the Worker adds a deploy entry with a version.
  const last = lines
    .map((line) => JSON.parse(line))
    .findLast(({ type }) => type === 'deploy' || type === 'wrangler-session');
  return !!last && !last.version_id;
}

/** Returns whether the Worker was deployed. */
function deploy(): boolean {
  const scratch = mkdtempSync(join(tmpdir(), 'polypad-deploy-'));
  const report = process.env.WRANGLER_OUTPUT_FILE_PATH ?? join(scratch, 'report.json');
  try {
    const env = { ...process.env, WRANGLER_OUTPUT_FILE_PATH: report };
    return wrangler(['deploy', ...args], { stdio: 'inherit', env }).ok && !wasDeclined(report);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

async function deployAndArchive(): Promise<void> {
  const { bucket, where } = deployTarget(args);
  ensureBucket(bucket, where);
  const { release, publish } = await stageRelease(inRoot('dist'), r2Bucket(bucket, ['--remote', ...where]));
  const { version } = release;
  console.log(`Deploying ${version}. It is archived last, so if this is interrupted, ${AGAIN}.`);
  if (!deploy()) {
    throw new Error(
      `wrangler did not finish the deploy, so nothing was added to the releases in ${bucket}. If it uploaded the Worker before it stopped, ${version} is live all the same: fix the cause, and ${AGAIN}.`,
    );
  }
  await publish().catch((error) => {
    throw new Error(
      `${messageOf(error)}\nVersion ${version} is LIVE BUT NOT ARCHIVED, so the next release would break pages that pin it. To archive it, ${AGAIN}.`,
    );
  });
  console.log(`Version ${version} is deployed, and archived in ${bucket}.`);
}

try {
  if (!deploysNothing(args)) await deployAndArchive();
  else if (!wrangler(['deploy', ...args], { stdio: 'inherit' }).ok) process.exitCode = 1;
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
