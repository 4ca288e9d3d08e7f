// An LMS keeps both a package and its learners' suspend_data, and a teacher may replace the package later.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/build/paths.ts';
import { host, newPage, service } from '../support/browser.ts';
import { polypad } from './support/cli.ts';
import { recordedReleases } from './support/fixtures.ts';
import { launchScorm } from './support/scorm.ts';

const scratch = mkdtempSync(join(tmpdir(), 'polypad-scorm-'));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(recordedReleases())('release $version', ({ version, json, bytes, pathOf }) => {
  const { placeholder, cmi, shownTiles } = json('scorm/attempt.json');

  function recordedPackage() {
    const files = unzipSync(bytes('scorm/package.zip'));
    return {
      ...files,
      'index.html': Buffer.from(files['index.html']).toString().replaceAll(placeholder, service),
    };
  }

  async function newPackage() {
    const zip = join(scratch, `${version}.zip`);
    await polypad(ROOT, 'scorm', pathOf('scorm/task.json'), '--service', service, '--key', 'test', '-o', zip);
    return unzipSync(readFileSync(zip));
  }

  test.each([
    ['its own package', recordedPackage],
    ['a new package of the same task', newPackage],
  ])('its suspend_data resumes in %s, with the same tiles and score', async (_, filesOf) => {
    // The LMS is given no score, so the one that it ends with has been worked out from the resumed work.
    const sco = await launchScorm(await newPage(), host, await filesOf(), { suspend_data: cmi.suspend_data });
    await expect.poll(sco.shownTiles).toEqual(shownTiles);
    expect((await sco.handIn()).core).toEqual(cmi.core);
  });
});
