import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { seededRandom } from '../../core/base/random.ts';
import { blank, card, zone } from '../support/activities.ts';
import { host, openPage, service } from '../support/browser.ts';
import { transfer } from '../support/transfer.ts';

const folder = mkdtempSync(join(tmpdir(), 'polypad-scorm-'));
afterAll(() => rmSync(folder, { recursive: true }));

const file = join(folder, 'task.json');
const zip = join(folder, 'out', 'task.zip');
const title = 'Sums & </script> <b>';
const tiles = {
  z: zone({ validation: 'compare', compareValue: 7, correct: true }),
  a: card(7, 400, 0),
  b: blank('seven'),
};
writeFileSync(file, JSON.stringify({ title, tiles }));

const scorm = (...args) =>
  spawnSync(process.execPath, ['cli/polypad.mjs', 'scorm', ...args], { encoding: 'utf8' });

test('a package reports its score to scorm-again, resumes, and says when the work outgrows suspend_data', async () => {
  expect(scorm(file, '--service', `${service}/`, '--key', 'test', '-o', zip).status).toBe(0);
  const files = unzipSync(readFileSync(zip));
  for (const [name, bytes] of Object.entries(files))
    host.serve(
      Buffer.from(bytes),
      name.endsWith('.js') ? { 'Content-Type': 'text/javascript' } : {},
      `/package/${name}`,
    );
  const runtime = host.serve(readFileSync('node_modules/scorm-again/dist/scorm12.min.js'), {
    'Content-Type': 'text/javascript',
  });
  const page = await openPage(
    `<!doctype html><link rel="icon" href="data:,"><script src="${runtime}"></script><body style="margin:0">`,
  );
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, 'text/xml');
    const hrefs = (selector) =>
      [...parsed.querySelectorAll(selector)].map((element) => element.getAttribute('href'));
    return {
      title: parsed.querySelector('item > title').textContent,
      start: hrefs('resource')[0],
      files: hrefs('file'),
    };
  }, strFromU8(files['imsmanifest.xml']));
  expect([manifest.title, ['imsmanifest.xml', ...manifest.files]]).toEqual([title, Object.keys(files)]);

  const cmi = () => page.evaluate(() => ({ ...API.renderCMIToJSONObject().cmi, errors }));
  /** Ends any session, and starts one from what the LMS has kept. */
  const launch = () =>
    page.evaluate((start) => {
      document.querySelector('iframe')?.remove();
      const { suspend_data, core } = window.API?.renderCMIToJSONObject().cmi ?? {};
      window.ended = window.API && { exit: core.exit, isFinished: API.isTerminated() };
      window.API = new Scorm12API({ logLevel: 5 });
      window.errors = [];
      const setValue = API.LMSSetValue;
      API.LMSSetValue = (name, value) => {
        const result = setValue.call(API, name, value);
        if (result !== 'true') errors.push(name);
        return result;
      };
      if (core)
        API.loadFromJSON(
          { suspend_data, core: { lesson_status: core.lesson_status, score: core.score } },
          'cmi',
        );
      document.body.innerHTML = `<iframe src="/package/${start}" style="display:block;width:100%;height:100vh;border:0"></iframe>`;
    }, manifest.start);
  const sco = page.frameLocator('iframe');
  const pad = sco.frameLocator('iframe');

  await launch();
  await pad.locator('[data-tile="b"]').click();
  expect([await sco.locator('h1').textContent(), await sco.locator('#score').textContent()]).toEqual([
    title,
    'Score: 0 of 2',
  ]);
  await pad.locator('.word-answer').fill('Seven');
  await page.keyboard.press('Enter');
  await sco.getByText('Score: 1 of 2').waitFor();
  const solved = JSON.stringify({ tiles: { b: blank('1', { submitted: '1', correct: true }) } });
  await transfer({ find: (selector) => pad.locator(selector), settled() {} }, 'paste', { plain: solved });
  await pad.locator('.toast', { hasText: 'Only an author' }).waitFor();

  await launch();
  await pad.locator('[aria-label="answer blank: Seven. Correct"]').waitFor();
  expect(await page.evaluate(() => ended)).toEqual({ exit: 'suspend', isFinished: true });
  expect(await cmi()).toMatchObject({
    core: { lesson_status: 'incomplete', score: { raw: '50', min: '0', max: '100' } },
    errors: [],
  });
  await pad.locator('[data-tile="a"]').dragTo(pad.locator('[data-tile="z"]'), { force: true, steps: 3 });
  await sco.getByText('Score: 2 of 2').waitFor();
  await sco.getByRole('button', { name: 'Hand in' }).click();
  await sco.getByText('Handed in.').waitFor();
  const saved = await cmi();
  expect(saved).toMatchObject({ core: { lesson_status: 'completed', score: { raw: '100' } }, errors: [] });
  expect(saved.suspend_data.length).toBeLessThan(200);

  const random = seededRandom(1);
  await pad.locator('[data-tool="text"]').click();
  await pad.locator('.stage').click({ position: { x: 60, y: 30 } });
  await pad.locator('[contenteditable]').waitFor();
  await page.keyboard.insertText(
    Array.from({ length: 900 }, () => random().toString(36).slice(2, 9)).join(' '),
  );
  await page.keyboard.press('Escape');
  await sco.getByText('There is too much on this canvas to save').waitFor();
  expect(await cmi()).toMatchObject({ suspend_data: saved.suspend_data, errors: [] });
});

test.each([
  [[file, '--key', 'test'], 2, /--service must be/],
  [[file, '--service', service], 2, /--key is missing/],
  [[file, '--service', service, '--key', 'sk_1'], 2, /secret key/],
  [[file, '--service', service, '--key', 'test', '-o', file], 2, /would be written over/],
  [[`${file}x`, '--service', service, '--key', 'test'], 1, /task.jsonx: There is no such file/],
])('the command refuses a bad call, case %#', (args, status, message) => {
  expect(scorm(...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
