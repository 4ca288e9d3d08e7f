// Links, a room's page, and the playground that makes them.
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { VERSION } from '../../core/version.ts';
import { pack } from '../../public/links/packing.ts';
import { violationsIn } from '../support/axe.ts';
import { host, newPage, openPage, service } from '../support/browser.ts';
import { startService } from '../support/service.ts';

const task = {
  title: 'Two squares',
  tiles: {
    a: { name: 'polygon', shape: 'square', x: 0, y: 0 },
    b: { name: 'polygon', shape: 'square', x: 200, y: 0 },
  },
};
const fragment = (data = task) => `#d=${pack(JSON.stringify(data))}`;
const framing = (url) => `<!doctype html><iframe src="${url}" width="900" height="600"></iframe>`;
const padIn = (page) => page.frameLocator('iframe');
const tile = (page, id) => padIn(page).locator(`[data-tile="${id}"]`);
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function remove(page, id, keyboard = page.keyboard) {
  await tile(page, id).click();
  await keyboard.press('Delete');
  await tile(page, id).waitFor({ state: 'detached' });
}

async function type(page, text) {
  await padIn(page).locator('[data-tool="text"]').click();
  await padIn(page)
    .locator('.stage')
    .click({ position: { x: 200, y: 90 } });
  await padIn(page).locator('[contenteditable]:focus').waitFor();
  await page.keyboard.type(text);
  // The frame's messages are in order, so the host has the draft once it has this one.
  await page.evaluate(() => document.querySelector('#pad')[Symbol.for('polypad')].settled());
}

test('a framed link keeps work over a reload, starts again, follows its fragment, and sends no document', async () => {
  const page = await newPage();
  const sent = [];
  page.on('request', (request) => sent.push(request.url().split('#')[0] + request.postData()));
  await page.goto(host.serve(framing(`${service}/view${fragment()}`)));
  const view = page.frameLocator('iframe');
  await remove(view, 'a', page.keyboard);
  await page.reload();
  await tile(view, 'b').waitFor();
  expect(await tile(view, 'a').count()).toBe(0);
  await button(view, 'Start again').click();
  await tile(view, 'a').waitFor();

  const frame = page.frames()[1];
  expect(await frame.title()).toBe('Two squares');
  await frame.evaluate((hash) => location.assign(hash), fragment().slice(0, -20));
  await view.getByText('The end of this link is missing.').waitFor();
  expect(sent.join()).not.toMatch(new RegExp(`Two squares|${fragment().slice(3, 30)}`));
});

test('a key is checked against the framing site, and may not make a room unless it may store', async () => {
  const own = await startService({ variables: { ADMIN_TOKEN: 'admin' } });
  onTestFinished(own.stop);
  async function keyFor(origin) {
    const body = JSON.stringify({ name: 'School', kind: 'publishable', origins: [origin] });
    const headers = { Authorization: 'Bearer admin' };
    return (await (await fetch(`${own.url}/api/v1/keys`, { method: 'POST', headers, body })).json()).key;
  }
  const [tabKey, siteKey] = [await keyFor(own.url), await keyFor(host.url)];
  const link = (key) => `${own.url}/view?apiKey=${key}${fragment()}`;
  const page = await openPage(framing(link(tabKey)));
  await page.frameLocator('iframe').getByText(`does not work from the origin ${host.url}`).waitFor();
  await page.goto(host.serve(framing(link(siteKey))));
  await tile(page.frameLocator('iframe'), 'a').waitFor();
  await page.goto(link(''));
  await page.getByText('This link has no API key.').waitFor();

  await page.goto(`${own.url}/?apiKey=${tabKey}#tilings`);
  await expect.poll(() => page.inputValue('#json')).toContain('"title"');
  await button(page, 'Share').click();
  await button(page, 'Work together').click();
  await page.getByText('This API key may not store work').waitFor();
  await page.goto(await page.getByLabel('Link', { exact: true }).inputValue());
  await padIn(page).locator('[data-tile]').first().waitFor();
});

test('a link says that it needs JavaScript, and a frame’s own page that it needs a host', async () => {
  const page = await newPage({ javaScriptEnabled: false, locale: 'fr' });
  await page.goto(`${service}/view${fragment()}`);
  expect(await page.locator('noscript p').isVisible()).toBe(true);
  expect(await page.locator('noscript p').textContent()).toContain('a besoin de JavaScript');
  const framed = await openPage(
    ['embed', 'lesson'].map((kind) => framing(`${service}/${kind}/${VERSION}/en`)).join(''),
  );
  for (const frame of framed.mainFrame().childFrames()) {
    await frame.evaluate(() => {
      for (const animation of document.getAnimations()) animation.finish();
    });
    expect(await frame.getByText('use Share in the playground').isVisible()).toBe(true);
  }
});

test('with storage blocked, a link still opens, and says that work is not kept', async () => {
  const page = await newPage({ fresh: true });
  await page.addInitScript(() =>
    Object.defineProperty(window, 'sessionStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto(`${service}/view%23${fragment().slice(1)}).`);
  await remove(page, 'a');
  await page.getByText('This browser cannot keep your work.').waitFor();
});

test('the playground keeps typing, a large document, and the work of two tabs', async () => {
  const page = await newPage({ size: [1280, 800], fresh: true });
  await page.goto(`${service}/#empty`);
  await type(page, 'half done');
  await page.reload();
  await expect.poll(() => page.inputValue('#json')).toContain('half done');
  await page.getByText('Kept in this browser').waitFor();

  const other = await page.context().newPage();
  await other.goto(service);
  await expect.poll(() => other.inputValue('#json')).toContain('half done');
  await other.fill('#json', JSON.stringify({ ...task, title: 'Other tab' }));
  await other.selectOption('#sample', 'empty');
  await other.locator('option', { hasText: 'Other tab' }).waitFor({ state: 'attached' });
  await other.close();
  await page.fill('#json', JSON.stringify(task));
  await expect
    .poll(() => page.locator('optgroup[label^="Your"] option').allTextContents())
    .toEqual([expect.stringMatching(/^Two squares/), expect.stringMatching(/^Other tab/)]);

  // A text area lays out millions of characters slowly, so it is hidden.
  await page.addInitScript(() =>
    addEventListener('DOMContentLoaded', () => {
      document.querySelector('#json')?.style.setProperty('display', 'none');
    }),
  );
  await page.evaluate((data) => {
    const json = document.querySelector('#json');
    json.style.display = 'none';
    data.tiles.a.notes = 'x'.repeat(5.5e6);
    json.value = JSON.stringify({ ...data, title: 'Large' });
    json.dispatchEvent(new Event('input'));
  }, task);
  await button(page, 'Start afresh').click();
  await page.waitForURL(/#empty$/);
  await page.goto(service);
  await tile(page, 'a').waitFor();
  expect(await page.$eval('#json', ({ value }) => JSON.parse(value).tiles.a.notes.length)).toBe(5.5e6);
});

test('Share gives a code and copies a link, and a room can be joined from a frame and erased', async () => {
  const page = await newPage({ size: [1280, 800], fresh: true });
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
    addEventListener('copy', ({ target }) => Object.assign(window, { copied: target.value }));
  });
  await page.goto(`${service}/#adding-fractions`);
  await tile(page, 'half').waitFor();
  await button(page, 'Share').click();
  await button(page, 'Work together').click();
  const link = await page.getByLabel('Link to edit', { exact: true }).inputValue();
  await page.locator('#room-links').getByText('Copy').first().click();
  await expect.poll(() => page.evaluate(() => window.copied)).toBe(link);
  const code = PNG.sync.read(await page.locator('#room-links img[src]').first().screenshot());
  expect(jsQR(new Uint8ClampedArray(code.data), code.width, code.height).data).toBe(link);
  expect(await violationsIn(page)).toEqual([]);

  const snippet = await page.locator('#room-links').getByLabel('Iframe').first().inputValue();
  const guest = await openPage(`<!doctype html>${snippet}`);
  const room = guest.frameLocator('iframe');
  await room.getByLabel('Your name or nickname').fill('<b>Jo');
  await guest.keyboard.press('Enter');
  await remove(room, 'half', guest.keyboard);
  await tile(page, 'half').waitFor({ state: 'detached' });
  await guest.reload();
  await room.getByText('You are here as <b>Jo.').waitFor();

  await page.reload();
  await page.getByText('In a room', { exact: true }).waitFor();
  await button(page, 'Share').click();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Erase the room').click();
  await button(page, 'Work together').waitFor();
  expect(Object.keys(JSON.parse(await page.inputValue('#json')).tiles).length).toBeGreaterThan(0);
  await guest.reload();
  await room.getByText('This room has been erased').waitFor();
});
