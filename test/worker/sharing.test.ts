// One caller must not harm another.
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { deflateRawSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { cards, equations, strokes } from '../bench/documents.ts';
import { openPage, scriptUrl } from '../support/browser.ts';
import { Driver, padPage } from '../support/driver.ts';
import { startService } from '../support/service.ts';

const ADMIN_TOKEN = 'admin-token-of-this-test';
const ORIGIN = 'https://school.example';

/** This server answers only when a test tells it to. */
const images = createServer();
await once(images.listen(0, '127.0.0.1'), 'listening');
const imageOrigin = `http://127.0.0.1:${images.address().port}`;
const remoteImage = { name: 'image', href: `${imageOrigin}/photo` };

const service = await startService({ variables: { ADMIN_TOKEN, IMAGE_ORIGINS: imageOrigin } });
afterAll(async () => {
  images.close().closeAllConnections();
  await service.stop();
});

const createKey = (origins, { url } = service) =>
  fetch(`${url}/api/v1/keys`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${ADMIN_TOKEN}` },
    body: JSON.stringify({ name: 'School', origins }),
  });
const { key } = await (await createKey([ORIGIN])).json();

async function call(
  path,
  { from = '192.0.2.1', body, headers, apiKey = key, url = service.url, ...init } = {},
) {
  const response = await fetch(`${url}/api/v1/${path}`, {
    method: 'POST',
    body: body && JSON.stringify(body),
    headers: { Authorization: `Bearer ${apiKey}`, Origin: ORIGIN, 'CF-Connecting-IP': from, ...headers },
    ...init,
  });
  return { status: response.status, headers: response.headers, text: await response.text() };
}
const checkKey = (options) => call(`session?origin=${ORIGIN}`, options);
const packed = (data) => deflateRawSync(JSON.stringify(data)).toString('base64url');
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

async function logOf({ headers }) {
  const find = () => service.logs.find((line) => line.includes(headers.get('X-Request-Id')));
  await expect.poll(find).toBeDefined();
  return JSON.parse(find());
}

describe('rates', () => {
  test('forty pupils at one address get their pads and thumbnails, while a flood of the same key is slowed', async () => {
    const pictures = Array.from({ length: 40 }, (_, value) =>
      packed({ tiles: { a: { name: 'number-card', value } } }),
    );
    async function pupil() {
      const statuses = [(await checkKey({ from: '192.0.2.40' })).status];
      for (const d of pictures)
        statuses.push((await call(`image?width=60&d=${d}`, { from: '192.0.2.40', method: 'GET' })).status);
      return statuses;
    }
    // The flood changes the second half of its address, as any IPv6 client can.
    let sent = 0;
    const refusals = [];
    async function flood() {
      while (!refusals.length && sent < 10_000) {
        const answer = await call('evaluate', { from: `2001:db8::${(++sent).toString(16)}`, body: {} });
        if (answer.status === 429) refusals.push(answer);
      }
    }
    const [pupils] = await Promise.all([times(40, pupil), times(20, flood)]);
    expect(new Set(pupils.flat())).toEqual(new Set([204, 200]));
    expect(refusals[0].headers.get('Retry-After')).toBe('60');
  }, 180_000);

  test('a picture that the caller already has is not counted, and a cached one arrives fresh', async () => {
    const limited = await startService({
      ratelimits: { RATE_LIMIT: { namespace_id: '1', simple: { limit: 3, period: 60 } } },
    });
    onTestFinished(limited.stop);
    const options = { url: limited.url, apiKey: 'test', body: {} };
    const withTag = (tag) => call('image?width=9', { ...options, headers: { 'If-None-Match': tag } });
    const tag = (await call('image?width=9', options)).headers.get('ETag');
    expect(new Set((await times(12, () => withTag(tag))).map(({ status }) => status))).toEqual(
      new Set([304]),
    );
    expect((await times(8, () => withTag('"other"'))).map(({ status }) => status)).toContain(429);

    let cached = { headers: new Headers() };
    await expect
      .poll(async () => {
        cached = await call('image?width=9', { body: {} });
        return (await logOf(cached)).cache;
      })
      .toBe('hit');
    expect([cached.headers.get('Age'), cached.headers.get('ETag')]).toEqual([null, expect.any(String)]);
  });

  test('a pad that is told to wait tries again', async () => {
    const pad = new Driver(await openPage(padPage(scriptUrl())));
    let refusals = 0;
    await pad.page.route('**/api/v1/session*', (route) =>
      refusals++ < 2 ? route.fulfill({ status: 429, headers: { 'Retry-After': '0' } }) : route.continue(),
    );
    await pad.create();
    expect([refusals, await pad.events('error')]).toEqual([3, []]);
  });

  test('an address that guesses keys is stopped, and its real key goes on working', async () => {
    const from = '192.0.2.66';
    await checkKey({ from });
    const guesses = await times(60, (index) =>
      checkKey({ from, apiKey: `pk_${String(index).padStart(40, '0')}` }),
    );
    // The count may start again once in between.
    expect(guesses.filter(({ status }) => status === 401).length).toBeLessThanOrEqual(40);
    expect(new Set(guesses.map(({ status }) => status))).toEqual(new Set([401, 429]));
    expect((await checkKey({ from })).status).toBe(204);
  });

  test('the list of releases is not read again for each unknown version', async () => {
    const listed = async (version) =>
      (await (await fetch(`${service.url}/api/polypad-en-v${version}.js`)).json()).versions;
    const before = await listed('9.9.9');
    await (await service.miniflare.getR2Bucket('ARCHIVE')).put('releases/7.0.0.json', '{}');
    expect(await times(50, (patch) => listed(`8.0.${patch}`))).toEqual(Array(50).fill(before));
  });
});

test.each([
  ['https://*.co.uk', 422],
  ['https://*.github.io', 422],
  ['https://*.pages.dev:8443', 422],
  ['https://*.CO.UK./', 422],
  ['https://*.k12.ca.us', 422],
  ['https://*.kent.sch.uk', 422],
  ['https://*.oak.kent.sch.uk', 201],
  ['https://*.school.co.uk', 201],
  ['https://*.teacher.github.io', 201],
  ['https://teacher.github.io', 201],
  ['http://*.localhost:3000', 201],
])('a new key for %s gets %i', async (origin, status) => {
  expect((await createKey([origin])).status).toBe(status);
});

describe('turns', () => {
  const startPost = (headers = {}) =>
    request(`${service.url}/api/v1/image`, {
      method: 'POST',
      agent: false,
      headers: { Authorization: `Bearer ${key}`, Origin: ORIGIN, ...headers },
    }).on('error', () => {});

  test('a slow server of images does not hold up a large picture', async () => {
    const waiting = call('image', { body: { title: 'slow', tiles: { remoteImage } } });
    const [, response] = await once(images, 'request');
    expect((await call('image?width=3000&height=2001&type=svg', { body: {} })).status).toBe(200);
    response.end(PNG.sync.write(new PNG({ width: 2, height: 2 })));
    const { status, headers } = await waiting;
    expect([status, headers.get('Polypad-Warnings')]).toEqual([200, null]);
  });

  test('key checks and small pictures are answered while a large picture is drawn', async () => {
    const { tiles } = cards(3000);
    let isDone = false;
    const large = call('image?width=3000', {
      body: { tiles: { ...tiles, remoteImage }, ...strokes(1000) },
    }).finally(() => {
      isDone = true;
    });
    // Drawing starts when the image has arrived.
    const [, response] = await once(images, 'request');
    response.end(PNG.sync.write(new PNG({ width: 2, height: 2 })));
    await once(response, 'finish');
    for (const title of ['a', 'b', 'c']) {
      expect((await checkKey()).status).toBe(204);
      expect((await call('image?width=30', { body: { title } })).status).toBe(200);
    }
    expect(isDone).toBe(false);
    expect((await large).status).toBe(200);
  });

  test('a caller who leaves during the fetch of an image gives up the turn', async () => {
    const post = startPost().end(JSON.stringify({ tiles: { remoteImage } }));
    await once(images, 'request');
    // workerd notices a reset, but not a connection that is closed politely.
    post.socket.resetAndDestroy();
    // Without the abort, the request would end with a placeholder and a 200.
    await expect.poll(() => service.logs.some((line) => line.includes('"status":408'))).toBe(true);
    expect((await call('image?width=3000&height=2000&type=svg', { body: {} })).status).toBe(200);
  });

  test('large bodies wait unread in a queue with a bound, and a stalled one loses its place', async () => {
    const posts = Array.from({ length: 15 }, () => {
      const post = startPost({ 'Content-Length': 9_000_000 });
      post.write('{');
      return post;
    });
    const answers = [];
    await new Promise((resolve) => {
      for (const post of posts)
        post.on('response', ({ statusCode, headers }) => {
          answers.push([statusCode, headers['retry-after']]);
          if (statusCode === 408) resolve();
        });
    });
    for (const post of posts) post.destroy();
    // One post has the room, and seven of 9 MB fit in the queue of 64 MB.
    expect(answers).toEqual([...Array(7).fill([503, '10']), [408, undefined]]);
  });

  test('a large document works without a Content-Length, and from an address', async () => {
    const data = { title: 'x'.repeat(300_000), tiles: { a: { name: 'number-card', value: 7 } } };
    const chunked = await fetch(`${service.url}/api/v1/image?type=svg`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${key}`, Origin: ORIGIN },
      body: new Blob([JSON.stringify(data)]).stream(),
      duplex: 'half',
    });
    const fromAddress = await call(`image?type=svg&d=${packed(data)}`, { method: 'GET' });
    expect(fromAddress.text).toContain('aria-label="7"');
    expect(await chunked.text()).toBe(fromAddress.text);
  });
});

describe('the limit of work', () => {
  const many = (count, make) => ({
    tiles: Object.fromEntries(Array.from({ length: count }, (_, i) => [i, make(i)])),
  });

  test.each([
    ['equations', 'image', equations(25_000)],
    ['equations to describe', 'evaluate', equations(25_000)],
    [
      'long number lines',
      'image',
      many(20_000, (i) => ({ name: 'number-line', width: 1000, start: `${i}` })),
    ],
    [
      'shapes that each fill the picture',
      'image?width=2800',
      many(9000, () => ({ name: 'circle', color: '#f008' })),
    ],
  ])('thousands of %s are refused after little work', async (_, path, body) => {
    const answer = await call(path, { body });
    expect([answer.status, JSON.parse(answer.text).detail]).toEqual([
      413,
      expect.stringContaining('limit of work'),
    ]);
    expect((await logOf(answer)).work).toBeLessThan(3_000_000);
  });

  test('copies of a few equations are cheap, and are drawn', async () => {
    const body = many(12_000, (i) => ({ name: 'equation', expr: `y=${i % 20}x^2+1/7`, x: 200 * i, y: 0 }));
    expect((await call('image?viewBox=0,0,600,100', { body })).status).toBe(200);
  });
});
