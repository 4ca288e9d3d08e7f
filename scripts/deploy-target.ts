// Works out which archive belongs to the Worker that `wrangler deploy` would deploy with some arguments.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs, parseEnv } from 'node:util';
import { unstable_readConfig } from 'wrangler';
import { inRoot, ROOT } from './build/paths.ts';

export interface DeployTarget {
  bucket: string;
  /** The options that give an `r2` command the same account and jurisdiction as the deploy. */
  where: string[];
}

interface Archive {
  worker: string | undefined;
  account: string | undefined;
  bucket: string | undefined;
  jurisdiction: string | undefined;
}

/** The options that all of wrangler's commands take, and that decide the configuration and the account. */
const GLOBAL_OPTIONS = {
  config: { type: 'string', short: 'c', multiple: true },
  env: { type: 'string', short: 'e', multiple: true },
  cwd: { type: 'string', multiple: true },
  'env-file': { type: 'string', multiple: true },
  profile: { type: 'string', multiple: true },
} as const;
type GlobalOptions = Partial<Record<keyof typeof GLOBAL_OPTIONS, string[]>>;

/** Whether wrangler would only build or print, and deploy nothing. */
export function deploysNothing(args: string[]): boolean {
  return args.some(
    (arg, index) =>
      /^(--dry-run|--dryRun|--help|-h|--version|-v)(=true)?$/.test(arg) && args[index + 1] !== 'false',
  );
}

function globalOptions(args: string[]): GlobalOptions {
  // wrangler also takes `-e=staging`, in which Node's parser would keep the sign.
  const split = args.flatMap((arg) => /^(-[ce])=(.*)/.exec(arg)?.slice(1) ?? arg);
  const { values } = parseArgs({ args: split, options: GLOBAL_OPTIONS, strict: false });
  const given = Object.entries(values).filter(([name]) => name in GLOBAL_OPTIONS);
  for (const [name, list] of given) {
    if ((list as unknown[]).some((value) => typeof value !== 'string'))
      throw new Error(`--${name} needs a value.`);
  }
  return Object.fromEntries(given);
}

/** wrangler reads its own variables from dotenv files too. The last file that has one wins. */
function environmentOf(options: GlobalOptions, folder: string): string {
  const inFiles = (options['env-file'] ?? ['.env', '.env.local'])
    .map((file) => resolve(folder, file))
    .filter((file) => existsSync(file))
    .map((file) => parseEnv(readFileSync(file, 'utf8')).CLOUDFLARE_ENV);
  return (
    options.env?.at(-1) ?? process.env.CLOUDFLARE_ENV ?? inFiles.findLast((env) => env !== undefined) ?? ''
  );
}

/** An empty `env` is the top level of the file. */
function archiveOf(config: string, env: string): Archive {
  const { name, account_id, r2_buckets } = unstable_readConfig({ config, env }, { hideWarnings: true });
  const binding = r2_buckets.find((bucket: { binding: string }) => bucket.binding === 'ARCHIVE');
  return {
    worker: name,
    account: account_id,
    bucket: binding?.bucket_name,
    jurisdiction: binding?.jurisdiction,
  };
}

const isShared = (a: Archive, b: Archive): boolean =>
  a.worker !== b.worker &&
  a.bucket === b.bucket &&
  a.jurisdiction === b.jurisdiction &&
  (!a.account || !b.account || a.account === b.account);

/** Throws if the environment has no archive of its own, since a trial would then use up a version in production. */
export function deployTarget(args: string[]): DeployTarget {
  const options = globalOptions(args);
  const folder = resolve(ROOT, options.cwd?.at(-1) ?? '');
  const env = environmentOf(options, folder);
  const production = inRoot('wrangler.toml');
  const json = ['wrangler.json', 'wrangler.jsonc'].find((name) => existsSync(resolve(folder, name)));
  // Like wrangler, we prefer a JSON configuration if there is one.
  const config = resolve(folder, options.config?.at(-1) ?? json ?? 'wrangler.toml');
  const environments: string[] =
    unstable_readConfig({ config, env: '' }, { hideWarnings: true }).definedEnvironments ?? [];
  if (env && !environments.includes(env))
    throw new Error(`${config} has no [env.${env}]. Add it, with an ARCHIVE bucket of its own.`);

  const place = env ? `[env.${env}] in ${config}` : config;
  const archive = archiveOf(config, env);
  const { bucket, jurisdiction } = archive;
  if (!bucket) throw new Error(`${place} needs an R2 binding called ARCHIVE, with a bucket_name of its own.`);
  const others = [
    archiveOf(production, ''),
    ...(env ? ['', ...environments] : []).map((name) => archiveOf(config, name)),
  ];
  const sharer = others.find((other) => isShared(archive, other));
  if (sharer)
    throw new Error(
      `${place} names ${bucket}, which is the archive of the Worker "${sharer.worker}". Give it a bucket of its own.`,
    );

  const shared = Object.entries({
    ...options,
    config: [config],
    ...(jurisdiction && { jurisdiction: [jurisdiction] }),
  });
  return { bucket, where: shared.flatMap(([name, list]) => list.map((value) => `--${name}=${value}`)) };
}
