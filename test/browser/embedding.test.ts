import { expect, test } from 'vitest';
import { VERSION } from '../../core/version.ts';
import { host, newPage, openPad, openPage, scriptUrl, service } from '../support/browser.ts';
import { Driver, padPage } from '../support/driver.ts';

const square = { name: 'polygon', shape: 'square', x: 100, y: 100 };

test('the three lines of the published API show a working pad', async () => {
  const page = await openPage(`<script src="${scriptUrl('5.0.5')}"></script>
    <div id="polypad" style="width: 800px; height: 500px;"></div>
    <script>Polypad.create(document.querySelector('#polypad'))</script>`);
  expect(new URL(page.url()).hostname).not.toBe(new URL(service).hostname);
  expect(await page.locator('iframe').boundingBox()).toMatchObject({ width: 800, height: 500 });
  const frame = page.frameLocator('iframe');
  await frame.locator('[data-palette="polygon"]').first().click();
  expect(await frame.locator('[data-tile]').getAttribute('aria-label')).toMatch(/triangle/);
});

test('a drag is one change, which serializes, undoes and reloads', async () => {
  const pad = await openPad({ tiles: { a: square } }, { view: [0, 0, 1] });
  await pad.drag('a', { x: 180, y: 150 }, { x: 300, y: 220 });
  expect(await pad.events('change')).toEqual([
    {
      a: [
        { x: 100, y: 100 },
        { x: 300, y: 220 },
      ],
    },
  ]);
  const saved = await pad.data();
  expect(saved.tiles.a).toEqual({ ...square, x: 300, y: 220 });

  await pad.use('[data-setting="undo"]');
  expect(await pad.tiles()).toEqual({ a: square });

  const other = await openPad(saved, { view: [0, 0, 1] });
  expect(await other.data()).toEqual(saved);
  expect(await other.colors({ x: 300, y: 220 }, { x: 100, y: 100 })).toEqual(['#0f82f2', '#ffffff']);
});

test('add and serialize agree in the same tick, before the frame has loaded', async () => {
  const page = await openPage(padPage(scriptUrl()));
  const { id, tiles } = await page.evaluate((tile) => {
    window.pad = Polypad.create('#host');
    return { id: pad.add(tile), tiles: pad.serialize().tiles };
  }, square);
  expect(tiles).toEqual({ [id]: square });
  await new Driver(page).tile(id).waitFor();
});

test('a pad is a guest: no focus, scrolling, style or other global', async () => {
  const page = await openPage('<input autofocus><div style="height:2000px"></div><div id="host"></div>');
  const snapshot = () =>
    page.evaluate(() => ({
      globals: Object.keys(window).filter((key) => !/^(\d+|Polypad)$/.test(key)),
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
      scrollY,
      focus: document.activeElement.tagName,
    }));
  await page.focus('input');
  const before = await snapshot();
  await page.addScriptTag({ url: scriptUrl() });
  await page.evaluate((a) => Polypad.create('#host', { initial: { tiles: { a } } }).ready, square);
  expect(await snapshot()).toEqual(before);
});

test('the wheel scrolls the page until the pad has been clicked', async () => {
  const page = await openPage(`${padPage(scriptUrl())}<div style="height:2000px"></div>`);
  const pad = new Driver(page);
  await pad.create();
  await page.mouse.move(600, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
  expect(await pad.call('getViewport')).toEqual({ x: 0, y: 0, zoom: 1 });
  await page.mouse.click(600, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => pad.call('getViewport')).toEqual({ x: 0, y: 100, zoom: 1 });
  expect(await page.evaluate(() => scrollY)).toBe(100);
});

/** Runs in a window that is no party to the pad: it hears all it can, and then says what each party would. */
function impersonate(helloId) {
  window.heard = [];
  addEventListener('message', ({ data, ports }) => heard.push({ data, ports: ports.length }));
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => heard.push(data);
  const wipe = [{ type: 'change', id: 1, seq: 99, places: [], change: { a: [{}, undefined] } }];
  parent.postMessage({ polypad: 'hello', id: helloId }, '*');
  parent.postMessage(wipe, '*');
  parent.frames[0].postMessage({ polypad: 'connect', id: helloId }, '*', [port2]);
  parent.frames[0].postMessage(wipe, '*');
  port1.postMessage([{ type: 'request', id: 1, seq: 1, request: { method: 'describe' } }]);
  // Messages arrive in order, so once this one has, so have the others.
  for (const target of [parent, parent.frames[0]]) target.postMessage('last', '*');
}

const listenForLast = () => {
  window.last = new Promise((done) => addEventListener('message', ({ data }) => data === 'last' && done()));
};

test.each([
  ['the host’s origin', () => host.serve('<p>Another window')],
  ['the service’s origin', () => `${service}/health`],
])('a message from another window of %s changes nothing and learns nothing', async (_, address) => {
  const page = await openPage(padPage(scriptUrl()));
  await page.evaluate(() => {
    window.overheard = [];
    addEventListener('message', ({ data }) => overheard.push(data));
  });
  const pad = new Driver(page);
  await pad.create({ initial: { tiles: { a: square } } });
  const [hello, ...others] = await page.evaluate(() => overheard);
  expect(Object.keys(hello).sort()).toEqual(['id', 'polypad']);
  expect(others).toEqual([]);

  await page.evaluate(
    (src) =>
      new Promise((onload) =>
        document.body.append(Object.assign(document.createElement('iframe'), { src, onload })),
      ).then(() => {}),
    address(),
  );
  const [main, own, stranger] = page.frames();
  for (const frame of [main, own]) await frame.evaluate(listenForLast);
  await stranger.evaluate(impersonate, hello.id);
  for (const frame of [main, own]) await frame.evaluate(() => last);

  expect(await pad.tiles()).toEqual({ a: square });
  expect(Object.keys(await pad.described())).toEqual(['a']);
  expect(await stranger.evaluate(() => heard)).toEqual([]);
});

test('the SDK does not answer its own frame once that shows another origin', async () => {
  const pad = await openPad({ tiles: { a: square } });
  await pad.page.evaluate(listenForLast);
  await pad.page.evaluate(
    (src) =>
      new Promise((onload) => Object.assign(document.querySelector('iframe'), { src, onload })).then(
        () => {},
      ),
    host.serve('<p>Elsewhere'),
  );
  const [main, frame] = pad.page.frames();
  await frame.evaluate(() => {
    window.heard = [];
    addEventListener('message', ({ data }) => heard.push(data));
    parent.postMessage({ polypad: 'hello', id: 'x' }, '*');
    parent.postMessage('last', '*');
  });
  await main.evaluate(() => last.then(() => frames[0].postMessage('end', '*')));
  await expect.poll(() => frame.evaluate(() => heard)).toEqual(['end']);
});

test('a frame that has no host yet takes none but its parent', async () => {
  const page = await newPage();
  await page.goto(
    host.serve(
      `<script>addEventListener('message', ({ data }) => { window.hello ??= data })</script><iframe src="${service}/embed/${VERSION}/en"></iframe><iframe src="${host.serve('<p>Another window')}"></iframe>`,
    ),
  );
  const id = await (await page.waitForFunction(() => window.hello?.id)).jsonValue();
  const [, own, stranger] = page.frames();
  const checks = [];
  page.on(
    'request',
    (request) =>
      request.url().includes('/session') && checks.push(new URL(request.url()).searchParams.get('apiKey')),
  );
  await own.evaluate(listenForLast);
  await stranger.evaluate(impersonate, id);
  await own.evaluate(() => last);
  await page.evaluate(
    (helloId) =>
      frames[0].postMessage({ polypad: 'connect', id: helloId, apiKey: 'test' }, '*', [
        new MessageChannel().port2,
      ]),
    id,
  );
  await expect.poll(() => checks).toEqual(['test']);
  expect(await stranger.evaluate(() => heard)).toEqual([]);
});
