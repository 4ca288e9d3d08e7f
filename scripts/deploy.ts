// Archives the built release, and then deploys it. Arguments go to `wrangler deploy`.
import { unstable_readConfig } from 'wrangler';
import { messageOf } from '../core/base/error.ts';
import { archiveRelease } from './archive.ts';
import { inRoot } from './build/paths.ts';
import { r2Bucket, wrangler } from './wrangler.ts';

const args = process.argv.slice(2);

function run(...command: string[]): void {
  if (!wrangler(command, { stdio: 'inherit' }).ok) throw new Error(`wrangler ${command.join(' ')} failed.`);
}

try {
  if (!args.includes('--dry-run')) {
    const name = unstable_readConfig({ config: inRoot('wrangler.toml') }).r2_buckets[0]?.bucket_name ?? '';
    if (!wrangler(['r2', 'bucket', 'info', name]).ok)
      run('r2', 'bucket', 'create', name, '--update-config=false');
    const { version } = await archiveRelease(inRoot('dist'), r2Bucket(name, ['--remote']));
    console.log(`Version ${version} is in the archive.`);
  }
  run('deploy', ...args);
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
