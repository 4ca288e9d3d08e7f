import { createHash } from 'node:crypto';
import { cpSync, globSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { VERSION } from '../../core/version.ts';
import { archiveRelease } from '../../scripts/archive.ts';
import { inRoot, readText } from '../../scripts/build/paths.ts';
import { r2Bucket, wrangler } from '../../scripts/wrangler.ts';
import { openPage } from '../support/browser.ts';
import { Driver } from '../support/driver.ts';
import { service } from '../support/http.ts';
import { startService } from '../support/service.ts';

const scratch = mkdtempSync(join(tmpdir(), 'polypad-'));
afterAll(() => rmSync(scratch, { recursive: true }));
const OFFLINE = {
  WRANGLER_SEND_METRICS: 'false',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_LOG_PATH: scratch,
};
Object.assign(process.env, OFFLINE);

/** The present build under another version, with none of its files at their old addresses. */
function laterBuild(version) {
  const dist = join(scratch, version);
  const { folder } = JSON.parse(readText('dist/release.json'));
  const later = 'assets/bbbbbbbbbbbb';
  cpSync(inRoot('dist'), dist, { recursive: true });
  renameSync(join(dist, 'public', folder), join(dist, 'public', later));
  for (const path of globSync(['release.json', 'worker/index.js', `public/${later}/{sdk,embed}/*`], {
    cwd: dist,
  }).map((file) => join(dist, file)))
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(folder, later).replaceAll(VERSION, version));
  return dist;
}

test('after release B is deployed, a pad loads from release A’s pinned address, byte for byte', {
  timeout: 200_000,
}, async ({ onTestFinished }) => {
  const state = join(scratch, 'state');
  const bucket = r2Bucket('polypad-releases', ['--local', '--persist-to', state]);
  await archiveRelease(inRoot('dist'), bucket);
  await expect(archiveRelease(laterBuild(VERSION), bucket)).rejects.toThrow(/published with other files/);
  const b = await startService({ dist: laterBuild('99.0.0'), resourcePersistencePath: join(state, 'v3') });
  onTestFinished(b.stop);

  const pinned = `/api/polypad-en-v${VERSION}.js`;
  const { integrity } = await (await fetch(`${b.url}/api/v1/releases/${VERSION}`)).json();
  const page = await openPage(
    `<!doctype html><script src="${b.url}${pinned}" integrity="${integrity[pinned]}" crossorigin></script><div id="host"></div>`,
  );
  const fetched = new Set();
  page.on(
    'request',
    (request) => request.url().includes('/assets/') && fetched.add(new URL(request.url()).pathname),
  );
  const pad = new Driver(page);
  await pad.create({ initial: { tiles: { a: { name: 'fraction-bar', denominator: 2, count: 1 } } } });
  expect([await page.evaluate(() => Polypad.version), (await pad.described()).a.value.text]).toEqual([
    VERSION,
    '1/2',
  ]);

  expect(fetched.size).toBeGreaterThan(3);
  for (const path of [pinned, ...fetched]) {
    const [then, now] = await Promise.all([service, b.url].map((url) => fetch(url + path)));
    for (const { headers } of [then, now]) expect(headers.get('cache-control')).toContain('immutable');
    expect(Buffer.compare(Buffer.from(await then.arrayBuffer()), Buffer.from(await now.arrayBuffer()))).toBe(
      0,
    );
  }
  expect(await (await fetch(`${b.url}/api/polypad-en-v5.0.5.js`)).text()).toContain('99.0.0');
  expect((await (await fetch(`${b.url}/api/polypad-v100.0.0.js`)).json()).versions.slice(-2)).toEqual([
    VERSION,
    '99.0.0',
  ]);
});

test('the published hashes are those of the scripts, and the package has the same version', async () => {
  const { version, integrity } = await (await fetch(`${service}/api/v1/releases/latest`)).json();
  expect(version).toBe(JSON.parse(readText('package.json')).version);
  for (const [path, hash] of Object.entries(integrity))
    expect(
      `sha384-${createHash('sha384')
        .update(await (await fetch(service + path)).text())
        .digest('base64')}`,
    ).toBe(hash);
});

test('the frame’s policy allows no script but the service’s own', async () => {
  const response = await fetch(`${service}/embed/${VERSION}/en`);
  const inline = [...(await response.text()).matchAll(/<script(?: type="importmap")?>(.*?)<\/script>/gs)];
  const hashes = inline.map(([, text]) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`);
  const [fallback, scripts] = response.headers.get('content-security-policy').split('; ');
  expect(fallback).toBe("default-src 'none'");
  expect(scripts.split(' ').sort()).toEqual(['script-src', "'self'", ...hashes].sort());
});

test('wrangler deploy --dry-run passes, within the 3 MB that even the free plan allows', () => {
  const { ok, output, errors } = wrangler(['deploy', '--dry-run', '--outdir', join(scratch, 'out')]);
  expect(ok, errors).toBe(true);
  expect(Number(/gzip: ([\d.]+) KiB/.exec(output)[1])).toBeLessThan(3 * 1024);
});
