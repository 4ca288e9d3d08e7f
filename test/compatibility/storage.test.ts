// An upgrade keeps the KV namespace, the R2 bucket and the data folder that earlier releases wrote to.
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { VERSION } from '../../core/version.ts';
import { ROOT } from '../../scripts/build/paths.ts';
import { startService } from '../support/service.ts';
import { serve } from './support/cli.ts';
import { recordedReleases } from './support/fixtures.ts';
import { losses } from './support/losses.ts';

const releases = recordedReleases();
const scratch = mkdtempSync(join(tmpdir(), 'polypad-data-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function emptyService() {
  const service = await startService({ variables: { ADMIN_TOKEN: 'admin' } });
  onTestFinished(service.stop);
  return service;
}

async function expectWorkingKeys(url, { list, checks }) {
  const admin = (method, path = '') =>
    fetch(`${url}/api/v1/keys${path}`, { method, headers: { Authorization: 'Bearer admin' } });
  expect(losses(list, await (await admin('GET')).json())).toEqual([]);
  for (const { headers, status } of checks) {
    const response = await fetch(`${url}/api/v1/evaluate`, { method: 'POST', headers, body: '{}' });
    expect(response.status, JSON.stringify(headers)).toBe(status);
  }
  for (const { id } of list) expect((await admin('DELETE', `/${id}`)).status).toBe(204);
  expect(await (await admin('GET')).json()).toEqual([]);
}

async function answerTo(address) {
  const response = await fetch(address);
  return {
    type: response.headers.get('content-type').split(';')[0],
    policy: response.headers.get('content-security-policy'),
    sha256: createHash('sha256')
      .update(Buffer.from(await response.arrayBuffer()))
      .digest('hex'),
  };
}

describe.each(releases)('release $version', ({ version, json, bytes }) => {
  const keys = json('keys.json');

  test('its key records are listed, work from the same origins, and can be revoked', async () => {
    const { url, miniflare } = await emptyService();
    const store = await miniflare.getKVNamespace('KEYS');
    for (const [name, value] of Object.entries(keys.entries)) await store.put(name, value);
    await expectWorkingKeys(url, keys);
  });

  test('polypad serve finds the same keys in its data folder', async () => {
    const folder = join(scratch, version);
    for (const [path, content] of Object.entries(unzipSync(bytes('data-folder.zip')))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    const { url, stop } = await serve(ROOT, folder);
    onTestFinished(stop);
    await expectWorkingKeys(url, keys);
  });

  // A service answers for its own version from its own files, and never from the archive.
  test.skipIf(version === VERSION)('its archive is served byte for byte, with the same hashes', async () => {
    const { objects, answers, hashes } = json('archive.json');
    const { url, miniflare } = await emptyService();
    const bucket = await miniflare.getR2Bucket('ARCHIVE');
    for (const key of objects) await bucket.put(key, new Uint8Array(bytes(`archive/${key}`)));

    for (const [path, answer] of Object.entries(answers))
      expect(await answerTo(url + path), path).toEqual(answer);
    const response = await fetch(`${url}/api/v1/releases/${version}`);
    expect(response.headers.get('cache-control')).toContain('immutable');
    expect(losses(hashes, await response.json())).toEqual([]);

    // An alias such as v5.1 means this release unless another one shares its minor version.
    const minor = version.replace(/\d+$/, '');
    const versions = [VERSION, ...releases.map((release) => release.version)];
    if (versions.filter((other) => other.startsWith(minor)).length === 1)
      expect(await answerTo(`${url}/api/polypad-v${minor}js`)).toEqual(
        answers[`/api/polypad-en-v${version}.js`],
      );
  });
});
