// What real pages do with a pad, and where they put it.
import { expect, test } from 'vitest';
import { host, newPage, openPad, openPage, scriptUrl, service } from '../support/browser.ts';
import { Driver, padPage } from '../support/driver.ts';
import { startHost } from '../support/host.ts';

const a = { name: 'polygon', shape: 'square', x: 100, y: 100 };
const initial = { tiles: { a } };
const script = `<script src="${scriptUrl()}"></script>`;

/** Drags the tile 80 px of the page to the right. */
async function expectDrag(page, frame, read, scale = 1) {
  const { x, y, width, height } = await frame.locator('[data-tile="a"]').boundingBox();
  await frame.locator('[data-tile="a"]').hover();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 80, y + height / 2, { steps: 2 });
  await page.mouse.up();
  await expect.poll(read).toBeCloseTo(100 + 80 / scale, -0.5);
}
const xIn = (context) => () => context.evaluate(() => pad.serialize().tiles.a.x);

test('the result is the pad, whether it is used directly, awaited or chained', async () => {
  const page = await openPage(padPage(scriptUrl()));
  const same = await page.evaluate(async () => {
    const pad = Polypad.create('#host');
    const throughAsync = await (async () => Polypad.create('#host'))();
    return [
      (await pad) === pad,
      await pad.then((given) => given === pad),
      (await pad.catch(() => {})) === pad,
      typeof throughAsync.add,
    ];
  });
  expect(same).toEqual([true, true, true, 'function']);
});

test.each(
  [
    ['detached', 'box.style.height = "400px"', 'document.body.append(box)', 400],
    [
      'hidden',
      'box.style.cssText = "display:none;height:400px"; document.body.append(box)',
      'box.style.display = ""',
      400,
    ],
    [
      'of zero height',
      'box.style.height = "0"; document.body.append(box)',
      'box.style.height = "400px"',
      400,
    ],
    ['without a height', 'document.body.append(box)', '', 500],
  ].flatMap(([name, ...rest]) => ['<!doctype html>', '<html>'].map((doctype) => [name, doctype, ...rest])),
)(
  'a host that is %s, after %s, frames the content once it has a size',
  async (name, doctype, before, later, height) => {
    const page =
      await openPage(`${doctype}<body>${script}<script>const box = document.createElement('div'); ${before};
    window.pad = Polypad.create(box, { initial: { tiles: { a: { name: 'polygon', x: 5000, y: 5000 } } } })</script>`);
    if (name !== 'detached') await page.evaluate(() => pad.ready);
    await page.evaluate(`${later}; pad.ready`);
    await expect.poll(async () => (await page.locator('iframe').boundingBox()).height).toBe(height);
    const middle = async () => (await new Driver(page).locate('a')).y;
    await expect.poll(async () => Math.abs((await middle()) - height / 2)).toBeLessThan(40);
  },
);

test('creating again on one element replaces the old pad', async () => {
  const page = await openPage(padPage(scriptUrl()));
  const frames = await page.evaluate(async (data) => {
    Polypad.create('#host').destroy();
    Polypad.create('#host');
    window.host.innerHTML = '';
    Polypad.create('#host');
    window.pad = Polypad.create('#host', { initial: data });
    await pad.ready;
    return document.querySelectorAll('iframe').length;
  }, initial);
  expect(frames).toBe(1);
  await expectDrag(page, page.frameLocator('iframe'), xIn(page));
});

test('options, tools, fields and events that are unknown throw nothing', async () => {
  const pad = await openPad(initial, {
    options: {
      confetti: true,
      theme: 7,
      sidebarTiles: 'true',
      themeColours: null,
      locale: 'tlh',
      minZoom: 'x',
    },
  });
  await pad.page.evaluate(() => {
    pad.on('fireworks', () => {});
    pad.off('never');
    pad.setTool('wand', 'sparkle');
    pad.setOptions({ noConfetti: true, grid: 'hexagons' });
    pad.update('a', { glitter: 3 });
  });
  await expectDrag(pad.page, pad.frame, xIn(pad.page));
});

test('the script works in the head, added late and loaded twice, and as a module', async () => {
  const page = await openPage(`<head>${script}</head><body><div id="host"></div>`);
  await page.evaluate(() => Polypad.create('#host').ready);
  await page.addScriptTag({ url: scriptUrl() });
  await page.addScriptTag({ url: `${service}/api/latest/polypad.js?apiKey=test` });
  await page.evaluate(() => Polypad.create('#host').ready);
  await page.evaluate(
    `import('${service}/api/latest/polypad.mjs').then(({ Polypad }) => Polypad.create('#host').ready)`,
  );
  expect(await page.locator('iframe').count()).toBe(1);
});

test('moving the host in the DOM keeps the work, the view, the history and the text being typed', async () => {
  const pad = await openPad(initial, { view: [10, 20, 1] });
  await pad.drag('a', { x: 200, y: 100 });
  await pad.tool('text');
  await pad.click({ x: 300, y: 300 });
  await pad.page.keyboard.type('half');
  await pad.settled();
  await pad.page.evaluate(
    () =>
      new Promise((done) => {
        window.host.querySelector('iframe').onload = () => done();
        document.body.prepend(window.host);
      }),
  );
  await pad.find('[data-tile][aria-label="half"]').waitFor();
  expect(await pad.call('getViewport')).toEqual({ x: 10, y: 20, zoom: 1 });
  expect(await pad.find('[data-tool="text"]').getAttribute('aria-pressed')).toBe('true');
  await pad.use('[data-setting="undo"]');
  await pad.use('[data-setting="undo"]');
  expect(await pad.tiles()).toEqual({ a });
  expect(await pad.events('error')).toEqual([]);
});

test('eight pads on a page keep their state and events apart', async () => {
  const page = await openPage(
    `${script}<body style="display:grid;grid-template-columns:repeat(4,1fr)">${'<div style="height:300px"></div>'.repeat(8)}`,
  );
  await page.evaluate(async (tile) => {
    window.heard = [];
    window.pads = [...document.querySelectorAll('div')].map((box, index) => {
      const pad = Polypad.create(box, {
        sidebar: false,
        initial: { tiles: { a: { ...tile, altText: `pad ${index}` } } },
      });
      pad.on('change', () => heard.push(index));
      return pad;
    });
    await Promise.all(pads.map((pad) => pad.ready));
  }, a);
  await expectDrag(page, page.frameLocator('iframe >> nth=5'), () =>
    page.evaluate(() => pads[5].serialize().tiles.a.x),
  );
  const states = await page.evaluate(() =>
    Promise.all(pads.map(async (pad) => (await pad.describe()).tiles.a)),
  );
  expect(states.map(({ description, bounds }) => [description, bounds.x > 75])).toEqual(
    states.map((_, index) => [`pad ${index}`, index === 5]),
  );
  expect(await page.evaluate(() => heard)).toEqual([5]);
});

test('two hundred cycles of create and destroy leave no frame, listener or timer', async () => {
  const page = await openPage(padPage(scriptUrl()), { fresh: true });
  const protocol = await page.context().newCDPSession(page);
  async function listeners() {
    const counts = [];
    for (const expression of ['window', 'document', 'host']) {
      const { result } = await protocol.send('Runtime.evaluate', { expression });
      counts.push(
        (await protocol.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
          .length,
      );
    }
    return counts;
  }
  await page.evaluate(() => {
    window.timers = new Set();
    const set = setTimeout;
    const clear = clearTimeout;
    window.setTimeout = (...args) => [set(...args)].find((id) => timers.add(id));
    window.clearTimeout = (id) => timers.delete(id) && clear(id);
  });
  const before = await listeners();
  await page.evaluate(async () => {
    window.gone = [];
    for (let i = 0; i < 200; i++) {
      const pad = Polypad.create('#host');
      pad.on('change', () => {});
      pad.addCustomButton('toolbar', 'x');
      pad.showGesture('#host');
      if (i % 50 === 0) await pad.ready;
      gone.push(new WeakRef(window.host.firstChild));
      pad.destroy();
    }
  });
  expect(await listeners()).toEqual(before);
  expect(
    await page.evaluate(() => [frames.length, timers.size, document.querySelectorAll('div').length]),
  ).toEqual([0, 0, 1]);
  await expect
    .poll(() =>
      protocol
        .send('HeapProfiler.collectGarbage')
        .then(() => page.evaluate(() => gone.filter((ref) => ref.deref()).length)),
    )
    .toBeLessThan(3);
});

const created = (target) => `window.pad = Polypad.create(${target}, { initial: ${JSON.stringify(initial)} })`;

test('it works in a shadow root, under a CSS transform', async () => {
  const page =
    await openPage(`${script}<div id="outer" style="transform:scale(.5);transform-origin:0 0"></div>
    <script>${created(`outer.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))`)}</script>`);
  await page.evaluate(() => pad.ready);
  const frame = page.frameLocator('iframe');
  const tile = await frame
    .locator('[data-tile="a"]')
    .evaluate((element) => element.getBoundingClientRect().toJSON());
  const x = 8 + (tile.x + 25) / 2;
  const y = 8 + (tile.y + 25) / 2;
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y, { steps: 2 });
  await page.mouse.up();
  await expect.poll(xIn(page)).toBeCloseTo(180, 1);
});

test('it works inside another site’s frame that allows neither full screen nor the clipboard', async ({
  onTestFinished,
}) => {
  const middle = await startHost();
  onTestFinished(middle.stop);
  const inner = middle.serve(`${padPage(scriptUrl())}<script>${created('host')}</script>`);
  const page = await openPage(`<iframe src="${inner}" style="width:900px;height:600px"></iframe>`);
  const frame = page.frameLocator('iframe').frameLocator('iframe');
  await expectDrag(page, frame, xIn(page.frames()[1]));
  expect(await frame.locator('[data-setting="fullscreen"]').count()).toBe(0);
  for (const keys of ['Control+c', 'Control+v']) await page.keyboard.press(keys);
  await expect.poll(() => frame.locator('[data-tile]').count()).toBe(2);
});

test('a strict policy on the host needs only script-src and frame-src', async () => {
  const policy = `default-src 'none'; script-src 'nonce-n' ${service}; frame-src ${service}; require-trusted-types-for 'script'`;
  const page = await openPage(
    `<script nonce="n">window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective))</script>
    ${script}<div id="host"></div><script nonce="n">${created('host')}; pad.showGesture('[data-tile]')</script>`,
    { headers: { 'Content-Security-Policy': policy } },
  );
  await expectDrag(page, page.frameLocator('iframe'), xIn(page));
  expect((await page.locator('iframe').boundingBox()).height).toBe(500);
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('it works with cookies and storage blocked', async () => {
  const page = await newPage({ fresh: true });
  await page.addInitScript(() => {
    const blocked = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
      Object.defineProperty(window, name, { get: blocked });
    Object.defineProperty(document, 'cookie', { get: blocked, set: blocked });
  });
  await page.goto(host.serve(`${padPage(scriptUrl())}<script>${created('host')}</script>`));
  await expectDrag(page, page.frameLocator('iframe'), xIn(page));
  expect(await page.context().cookies()).toEqual([]);
});

async function stoppedService() {
  const gone = await startHost();
  gone.stop();
  return gone.url;
}

test.each([
  ['key-refused', async () => ({ apiKey: 'wrong' }), /API key was refused/],
  ['service-unreachable', async () => ({ serviceUrl: await stoppedService() }), /Check your connection/],
])('after %s the host shows why, ready rejects, and the work is kept', async (code, settings, message) => {
  const page = await openPage(padPage(scriptUrl()));
  await page.evaluate(
    ([given, data]) => {
      Polypad.configure(given);
      window.pad = Polypad.create('#host', { initial: data });
      pad.describe();
    },
    [await settings(), initial],
  );
  expect(await page.locator('#host [role="alert"]').textContent()).toMatch(message);
  expect(await page.evaluate(() => pad.ready.catch((error) => error.code))).toBe(code);
  expect(await page.evaluate(() => pad.update('a', { y: 7 }) ?? pad.serialize().tiles)).toEqual({
    a: { ...a, y: 7 },
  });
});

test('a pad that failed opens with its work once the user tries again', async () => {
  const page = await openPage(padPage(scriptUrl()));
  await page.evaluate(
    `Polypad.configure({ apiKey: 'wrong' }); ${created('host')}; pad.ready.catch(() => Polypad.configure({ apiKey: 'test' }))`,
  );
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectDrag(page, page.frameLocator('iframe'), xIn(page));
  expect(Object.keys(await new Driver(page).described())).toEqual(['a']);
});

test('a frame whose script is blocked says so, and opens once that is over', async () => {
  const page = await openPage(padPage(scriptUrl()), { fresh: true });
  await page.route('**/main.js', (route) => route.abort());
  expect(await page.evaluate(`${created('host')}; pad.ready.catch((error) => error.code)`)).toBe(
    'service-unreachable',
  );
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectDrag(page, page.frameLocator('iframe'), xIn(page));
});

test('a gesture that is asked for at once finds an entry far down the sidebar', async () => {
  const page = await openPage(padPage(scriptUrl()));
  const warnings = await page.evaluate(async () => {
    const pad = Polypad.create('#host');
    const heard = [];
    pad.on('warning', (warning) => heard.push(warning));
    pad.showGesture('[data-palette="dice"]');
    await pad.settled();
    return heard;
  });
  expect(warnings).toEqual([]);
  expect(await page.locator('[data-polypad-gesture]').count()).toBe(1);
});

test('<polypad-canvas> has live attributes and DOM events, and takes part in its form', async () => {
  const [first, second] = [initial, { tiles: { z: a } }].map((data) => host.serve(JSON.stringify(data)));
  const page =
    await openPage(`${script}<form><polypad-canvas name="work" src="${first}"></polypad-canvas></form>
    <script>const canvas = document.querySelector('polypad-canvas'); window.changes = []; document.addEventListener('change', (event) => changes.push(event.detail))</script>`);
  const submitted = () => page.evaluate(() => JSON.parse(new FormData(document.forms[0]).get('work')).tiles);
  const pad = new Driver(page);
  await expectDrag(page, pad.frame, async () => (await submitted()).a.x);
  expect(await page.evaluate(() => changes)).toEqual([{ a: [{ x: 100 }, { x: 180 }] }]);
  await page.evaluate(() => document.forms[0].reset());
  expect(await submitted()).toEqual({ a });

  await page.evaluate((src) => {
    for (const [name, value] of Object.entries({ src, theme: 'dark', readonly: '' }))
      canvas.setAttribute(name, value);
  }, second);
  await pad.tile('z').waitFor();
  expect([await pad.find('html').getAttribute('data-theme'), await pad.find('.toolbar').count()]).toEqual([
    'dark',
    0,
  ]);
  await page.evaluate(() => canvas.setAttribute('api-key', 'wrong'));
  await page.locator('[role="alert"]').waitFor();
  expect(await page.evaluate(() => canvas.pad.serialize().tiles)).toEqual({ z: a });
});
