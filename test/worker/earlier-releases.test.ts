// The shared service has an empty archive, as one started with `npm start` has.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { VERSION } from '../../core/version.ts';
import { readText } from '../../scripts/build/paths.ts';
import { openPage, service } from '../support/browser.ts';

const SHORT_CACHE = 'public, max-age=300';
const OLD_ASSETS = '/assets/c6b78b918925';
/** This is the integrity hash that release 5.1.0 published for its English script. */
const OLD_HASH = 'sha384-TiZcO3PNhUdFik7vLhOmWMkJgethe2kNCT9V3sI5kKXWKvxAggocYEJM50of0f93';
const NEW_ASSETS = `/${JSON.parse(readText('dist/release.json')).folder}`;

const get = (path) => fetch(service + path);
const hashOf = async (response) =>
  `sha384-${createHash('sha384')
    .update(Buffer.from(await response.arrayBuffer()))
    .digest('base64')}`;

test.each([
  ['/api/polypad-en-v5.1.0.js', `/api/polypad-en-v${VERSION}.js`, SHORT_CACHE],
  ['/api/polypad-de-v5.1.0.mjs', `/api/polypad-de-v${VERSION}.mjs`, SHORT_CACHE],
  ['/api/polypad-v5.1.0.js', `/api/polypad-v${VERSION}.js`, SHORT_CACHE],
  ['/api/polypad-fr-v5.1.js', `/api/polypad-fr-v${VERSION}.js`, SHORT_CACHE],
  ['/embed/5.1.0/ar', `/embed/${VERSION}/ar`, 'no-cache'],
  ['/embed/5.1/en', `/embed/${VERSION}/en`, 'no-cache'],
  ['/lesson/5.1.0/en', `/lesson/${VERSION}/en`, 'no-cache'],
  [`${OLD_ASSETS}/fonts.css`, `${NEW_ASSETS}/fonts.css`, SHORT_CACHE],
  [`${OLD_ASSETS}/fonts/latin-400-normal.woff2`, `${NEW_ASSETS}/fonts/latin-400-normal.woff2`, SHORT_CACHE],
])('%s is answered by the newest release, and is not cached for good', async (path, newestPath, caching) => {
  const [earlier, newest] = await Promise.all([get(path), get(newestPath)]);
  expect([earlier.status, earlier.headers.get('cache-control')]).toEqual([200, caching]);
  for (const name of ['content-type', 'content-security-policy', 'access-control-allow-origin'])
    expect(earlier.headers.get(name), name).toBe(newest.headers.get(name));
  expect(await hashOf(earlier)).toBe(await hashOf(newest));
});

test.each([
  '/api/polypad-v5.1.1.js',
  '/api/polypad-v5.01.js',
  '/api/polypad-v5.1.0.0.js',
  '/api/polypad-v5.99.js',
  '/api/polypad-v99.0.0.js',
  '/api/polypad-xx-v5.1.0.js',
  '/embed/5.1.1/en',
  '/api/v1/releases/5.1.1',
  '/assets/0123456789ab/fonts.css',
  `${OLD_ASSETS}/nothing.js`,
  `${OLD_ASSETS}/..%2F..%2Ficon.svg`,
])('%s never existed, and is a 404', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test('a 404 lists the earlier releases among the versions', async () => {
  const { versions } = await (await get('/api/polypad-v99.0.0.js')).json();
  expect([versions[0], versions.at(-1)]).toEqual(['5.1.0', VERSION]);
});

test.each(['5.1.0', '5.1'])(
  'the integrity route of %s has the hash of what each address serves',
  async (asked) => {
    const response = await get(`/api/v1/releases/${asked}`);
    const { version, integrity } = await response.json();
    expect([version, response.headers.get('cache-control')]).toEqual([VERSION, SHORT_CACHE]);
    for (const path of [
      '/api/polypad-en-v5.1.0.js',
      '/api/polypad-ko-v5.1.0.mjs',
      `/api/polypad-en-v${VERSION}.js`,
    ])
      expect(integrity[path], path).toBe(await hashOf(await get(path)));
  },
);

test('a browser refuses the newest script under the hash of 5.1.0, and takes it if both hashes are listed', async () => {
  const path = '/api/polypad-en-v5.1.0.js';
  const { integrity } = await (await get('/api/v1/releases/5.1.0')).json();
  async function versionWith(hashes) {
    const page = await openPage(
      `<script src="${service}${path}" integrity="${hashes}" crossorigin></script>`,
    );
    return page.evaluate(() => window.Polypad?.version);
  }
  expect(await versionWith(OLD_HASH)).toBeUndefined();
  expect(await versionWith(`${OLD_HASH} ${integrity[path]}`)).toBe(VERSION);
});

test('the snippet in the README of 5.1.0 shows a pad that a tile can be added to', async () => {
  const page = await openPage(`<script src="${service}/api/polypad-en-v5.1.0.js"></script>
<div id="polypad" style="width: 800px; height: 500px"></div>
<script>Polypad.create(document.querySelector('#polypad'))</script>`);
  const frame = page.frameLocator('iframe');
  await frame.locator('[data-palette="polygon"]').first().click();
  expect(await frame.locator('[data-tile]').getAttribute('aria-label')).toMatch(/triangle/);
});
