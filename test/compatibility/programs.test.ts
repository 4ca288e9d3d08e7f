// Programs that were written against each release must keep working.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { VERSION } from '../../core/version.ts';
import { inRoot, ROOT } from '../../scripts/build/paths.ts';
import { host, openPad, openPage, scriptUrl, service } from '../support/browser.ts';
import { padPage } from '../support/driver.ts';
import { recordedReleases } from './support/fixtures.ts';
import { openLesson, readLesson } from './support/lesson.ts';
import { losses } from './support/losses.ts';
import { publicNames } from './support/public-names.ts';

/** Opens the page of a host that has bundled a release's module, and so runs that SDK against the newest frames. */
function openBundled(module) {
  const address = host.serve(module, { 'Content-Type': 'text/javascript' });
  return openPage(`<!doctype html><div id="host" style="height:100vh"></div><script type="module">
    import { Polypad } from '${address}';
    Polypad.configure({ serviceUrl: '${service}' });
    window.Polypad = Polypad;
  </script>`);
}

test('the changelog has this version, and every earlier release in it is recorded', () => {
  const released = readFileSync(inRoot('CHANGELOG.md'), 'utf8').match(/(?<=^## )[\d.]+/gm);
  const recorded = recordedReleases().map(({ version }) => version);
  expect(released.filter((version) => version === VERSION || !recorded.includes(version))).toEqual([VERSION]);
});

test('every public name of every release is still there', async () => {
  const { page } = await openPad();
  const current = await publicNames(ROOT, service, page);
  for (const { version, json } of recordedReleases()) {
    for (const [kind, names] of Object.entries(json('names.json'))) {
      const removed = names.filter((name) => !current[kind].includes(name));
      expect.soft(removed, `${kind} of ${version}`).toEqual([]);
    }
  }
});

describe.each(recordedReleases())('release $version', ({ version, json, bytes }) => {
  test('its addresses answer on a service that has no archive', async () => {
    for (const [path, { type }] of Object.entries(json('archive.json').answers)) {
      const { status, headers } = await fetch(service + path);
      expect.soft([status, headers.get('content-type').split(';')[0]], path).toEqual([200, type]);
    }
  });

  describe.each([
    ['its script address', () => openPage(padPage(scriptUrl(version)))],
    ['its own module', () => openBundled(bytes('program/package-module.js'))],
  ])('through %s', (_, open) => {
    test('a host’s program sees the same results and events', async () => {
      const page = await open();
      const results = await page.evaluate(bytes('program/source.js').toString());
      expect(losses(json('program/results.json'), results)).toEqual([]);
    });

    test('a lesson resumes with the same answers, goals and score', async () => {
      const { state, meaning, ...lesson } = json('lesson.json');
      const page = await open();
      await openLesson(page, host, lesson, state);
      await expect.poll(async () => losses({ state, meaning }, await readLesson(page))).toEqual([]);
    });
  });
});
