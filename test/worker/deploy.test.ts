// The deploy script and the real wrangler, against a mock of Cloudflare's API.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { VERSION } from '../../core/version.ts';
import { inRoot, readText } from '../../scripts/build/paths.ts';
import { deploysNothing, deployTarget } from '../../scripts/deploy-target.ts';
import { startCloudflare } from '../support/cloudflare.ts';

const MANIFEST = `releases/${VERSION}.json`;
const scratch = mkdtempSync(join(tmpdir(), 'polypad-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function file(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const archive = (bucket, env = '') =>
  `[[${env && `env.${env}.`}r2_buckets]]\nbinding = "ARCHIVE"\nbucket_name = "${bucket}"\n`;
const head = (name) => `name = "${name}"\nmain = "worker.js"\ncompatibility_date = "2026-12-01"\n`;
file('worker.js', 'export default { fetch: () => new Response() };');
const config = file(
  'wrangler.toml',
  [
    head('school'),
    archive('school-releases'),
    '[[env.staging.r2_buckets]]\nbinding = "OTHER"\nbucket_name = "other"\n',
    archive('staging-releases', 'staging'),
    archive('school-releases', 'careless'),
    '[env.bare]\n',
  ].join(''),
);

async function openAccount() {
  const cloudflare = await startCloudflare();
  onTestFinished(cloudflare.stop);
  // Nothing of the real environment is passed on, so no real login can be found.
  const env = {
    PATH: process.env.PATH,
    HOME: scratch,
    USERPROFILE: scratch,
    CLOUDFLARE_API_BASE_URL: cloudflare.url,
    CLOUDFLARE_API_TOKEN: 'mock',
    CLOUDFLARE_ACCOUNT_ID: 'mock',
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
    WRANGLER_SEND_METRICS: 'false',
    WRANGLER_SEND_ERROR_REPORTS: 'false',
    WRANGLER_HIDE_BANNER: 'true',
  };
  const deploy = (args = [], more = {}) =>
    new Promise((resolve) => {
      const command = [inRoot('scripts/deploy.ts'), '--config', config, ...args];
      execFile(process.execPath, command, { env: { ...env, ...more } }, (error, stdout, stderr) =>
        resolve({ ok: !error, said: stdout + stderr }),
      );
    });
  return { cloudflare, deploy };
}

const failure = (pattern) => ({ ok: false, said: expect.stringMatching(pattern) });

test('a failed deploy leaves the version free, and a failure to archive is mended by running again', {
  timeout: 400_000,
}, async () => {
  const { cloudflare, deploy } = await openAccount();
  const manifest = () => cloudflare.buckets.get('staging-releases').get(MANIFEST)?.toString();
  cloudflare.fault = { pattern: /PUT .*\/workers\/scripts\//, code: 10021 };
  expect(await deploy(['--env', 'staging'])).toEqual(failure(/10021.*did not finish the deploy/s));
  expect([cloudflare.deployed, manifest()]).toEqual([[], undefined]);

  cloudflare.fault = { pattern: /PUT .*\/objects\/releases\//, code: 10001 };
  expect(await deploy(['-e', 'staging'])).toEqual(
    failure(/LIVE BUT NOT ARCHIVED.*run the same command again/),
  );
  expect([cloudflare.deployed, manifest()]).toEqual([['school-staging'], undefined]);

  cloudflare.fault = undefined;
  const { ok, said } = await deploy([], { CLOUDFLARE_ENV: 'staging' });
  expect(ok, said).toBe(true);
  expect(manifest()).toBe(readText('dist/release.json'));
  expect([...cloudflare.buckets.keys()]).not.toContain('school-releases');
  const { folder } = JSON.parse(manifest());
  expect([...cloudflare.buckets.get('staging-releases').keys()]).toEqual([
    `${folder}.bin`,
    `${folder}.json`,
    MANIFEST,
  ]);
});

test('other files under a published version are refused before the deploy', async () => {
  const { cloudflare, deploy } = await openAccount();
  cloudflare.buckets.set('school-releases', new Map([[MANIFEST, '{"folder":"assets/other"}']]));
  expect(await deploy()).toEqual(failure(/published with other files/));
  expect(cloudflare.deployed).toEqual([]);
});

test.each([
  ['R2 is off', 10042, {}, /10042.*R2 is not turned on/s],
  ['the API fails', 10001, {}, /look up the R2 bucket school-releases.*10001/s],
  ['nobody is logged in', undefined, { CLOUDFLARE_API_TOKEN: undefined }, /npx wrangler login/],
])('if %s, the cause is given and no bucket is created', async (_, code, env, cause) => {
  const { cloudflare, deploy } = await openAccount();
  cloudflare.fault = code && { pattern: /GET .*\/r2\//, code };
  expect(await deploy([], env)).toEqual(failure(cause));
  expect([cloudflare.buckets.size, cloudflare.deployed]).toEqual([0, []]);
});

test('every way of choosing an environment finds its own bucket', () => {
  onTestFinished(vi.unstubAllEnvs);
  vi.stubEnv('CLOUDFLARE_ENV', undefined);
  const bucketOf = (...args) => deployTarget(args).bucket;
  expect(bucketOf('--message', 'Hello')).toBe('polypad-releases');
  expect(bucketOf(`--config=${config}`)).toBe('school-releases');
  const dotenv = file('staging.env', 'CLOUDFLARE_ENV=staging');
  for (const args of [
    ['--env=staging'],
    ['-e=staging'],
    ['--minify', '-e', 'staging'],
    ['--env-file', dotenv],
  ])
    expect(bucketOf('-c', config, ...args)).toBe('staging-releases');
  vi.stubEnv('CLOUDFLARE_ENV', 'staging');
  expect(bucketOf('--cwd', scratch)).toBe('staging-releases');
  expect(bucketOf('--cwd', scratch, '--env=')).toBe('school-releases');
});

test('an environment without a bucket of its own is refused', () => {
  const copy = file('copy.toml', head('trial') + archive('polypad-releases'));
  expect(() => deployTarget(['--env', 'unheard-of'])).toThrow('has no [env.unheard-of]');
  expect(() => deployTarget(['-c', config, '-e', 'bare'])).toThrow('needs an R2 binding called ARCHIVE');
  expect(() => deployTarget(['-c', config, '-e', 'careless'])).toThrow('the archive of the Worker "school"');
  expect(() => deployTarget(['-c', copy])).toThrow('the archive of the Worker "polypad"');
});

test('a dry run or a call for help archives nothing', () => {
  const lines = ['--dry-run', '--dry-run=true', '-e x --help', '--dry-run=false', '--dry-run false', '-e x'];
  expect(lines.map((line) => deploysNothing(line.split(' ')))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});
