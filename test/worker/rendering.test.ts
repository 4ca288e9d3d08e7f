import { once } from 'node:events';
import { createServer } from 'node:http';
import * as fc from 'fast-check';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, test } from 'vitest';
import { paletteOf } from '../../core/tiles/palette.ts';
import { colorAt } from '../support/driver.ts';
import { difference, pngFrom, post, renderRegion, service } from '../support/http.ts';
import { svgOf } from '../support/image-files.ts';
import { definitions, fixtureText } from '../support/scene.ts';
import { startService } from '../support/service.ts';

const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());
const box = (x, y, color) => ({ name: 'polygon', shape: '0 0,100 0,100 100,0 100', x, y, color });

test('a picture has an ETag for its content and query, and a 304 for a caller who has it', async () => {
  const data = { tiles: { a: box(0, 0, 'red') } };
  const tagOf = async (...args) => (await post(...args)).headers.get('etag');
  const tag = await tagOf('image', data);
  expect(await tagOf('image?type=PNG', data)).toBe(tag);
  expect([
    await tagOf('image?width=9', data),
    await tagOf('image', { tiles: { a: box(0, 0, 'blue') } }),
  ]).not.toContain(tag);
  const again = await post('image', data, { 'If-None-Match': `W/${tag}` });
  expect([again.status, again.headers.get('cache-control'), await again.text()]).toEqual([
    304,
    expect.stringMatching(/^private/),
    '',
  ]);
});

test('a byte-order mark, UTF-16 and CRLF give the clean file’s picture', async () => {
  const text = fixtureText('loosely-typed');
  const files = [
    text,
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    text.replaceAll('\n', '\r\n'),
  ];
  const [clean, ...others] = await Promise.all(files.map((file) => post('image', file).then(bytesOf)));
  expect(others.map((other) => other.equals(clean))).toEqual([true, true, true]);
});

test('every tile draws as JPG, and as an SVG that stands alone', async () => {
  const items = definitions.flatMap(
    (definition) => paletteOf([definition])[0]?.tiles ?? [{ name: definition.name }],
  );
  const data = {
    options: { background: 'white' },
    tiles: Object.fromEntries(
      items.map((tile, i) => [i, { ...tile, x: 300 * (i % 10), y: 300 * Math.floor(i / 10) }]),
    ),
  };
  const [png, jpg, svg] = await Promise.all(
    ['png', 'jpg', 'svg'].map((type) => post(`image?type=${type}&width=900`, data).then(bytesOf)),
  );
  expect(difference(PNG.sync.read(png), jpeg.decode(jpg))).toBeLessThan(0.002);
  expect(svg.toString().replace('xmlns="http://www.w3.org/2000/svg"', '')).not.toMatch(
    /<script|<text|https?:|href="(?!#)|url\((?!#)/,
  );
});

test('a picture drawn in several bands and batches has no seam, and keeps its paint order and its transparency', async () => {
  const filler = Array.from({ length: 2500 }, (_, i) => [
    `f${i}`,
    { name: 'number-card', value: i, x: 900, y: 900 },
  ]);
  const tiles = {
    under: { ...box(0, 0, '#ff0000'), shape: '0 0,100 0,100 1500,0 1500' },
    ...Object.fromEntries(filler),
    over: { ...box(50, 0, '#0000ff33'), shape: '0 0,100 0,100 1500,0 1500' },
  };
  const image = await renderRegion({ tiles }, [0, 0, 1400, 1400]);
  const column = (x) => [...new Set(Array.from({ length: 1390 }, (_, y) => colorAt(image, x, y + 5)))];
  expect([column(25), column(75), column(125), column(200)]).toEqual([
    ['#ff0000'],
    ['#cc0033'],
    ['#0000ff33'],
    ['#00000000'],
  ]);
});

test('a JPG of several bands is one picture', async () => {
  const data = {
    options: { background: '#ffeecc' },
    tiles: { a: { ...box(0, 0, '#cd0e66'), shape: '0 0,1001 0,0 1203' } },
  };
  const [png, jpg] = await Promise.all(
    ['png', 'jpg'].map((type) => post(`image?type=${type}&width=1001&height=1203`, data).then(bytesOf)),
  );
  expect(difference(PNG.sync.read(png), jpeg.decode(jpg))).toBeLessThan(0.0001);
});

test('a body past the limit is refused without Content-Length too', async () => {
  let sent = 0;
  const body = new ReadableStream({
    pull: (stream) => (++sent > 44 ? stream.close() : stream.enqueue(new Uint8Array(256 * 1024).fill(32))),
  });
  const response = await fetch(`${service}/api/v1/image`, { method: 'POST', body, duplex: 'half' });
  expect(await response.json()).toMatchObject({ status: 413, detail: expect.stringContaining('10 MB') });
});

test('what is nested past the limit is refused in JSON, and is a warning in a group, an expression or HTML', async () => {
  expect((await post('image', `{"tiles":{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}}`)).status).toBe(413);
  const groups = Array.from({ length: 40 }, (_, i) => [`g${i}`, { name: 'group', children: `g${i + 1}` }]);
  const tiles = {
    ...Object.fromEntries(groups),
    g40: box(0, 0),
    text: { name: 'text', html: `${'<b>'.repeat(5000)}x` },
    geo: { name: 'geo', expr: `${'('.repeat(200)}1${')'.repeat(200)}` },
    sum: { name: 'equation', expr: `${'('.repeat(200)}1${')'.repeat(200)}` },
  };
  const { warnings } = await (await post('evaluate', { tiles })).json();
  for (const id of ['g\\d+', 'text', 'geo', 'sum'])
    expect(warnings).toContainEqual({
      path: expect.stringMatching(`^tiles\\.${id}`),
      message: expect.stringContaining('32'),
    });
});

test('no generated document gets a 500', async () => {
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.double(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom(0, -1, 1e9, 1e-9, 'a', 'b', 'M0 0A1 1 0 0 0 1e9 0', '\0'),
  );
  const tile = fc
    .constantFrom(...definitions)
    .chain(({ name, fields }) =>
      fc
        .dictionary(fc.constantFrom('x', 'y', 'rot', 'color', 'altText', ...Object.keys(fields)), odd)
        .map((data) => ({ ...data, name, cables: [{ toTileId: 'a' }] })),
    );
  const documents = fc.record({
    title: odd,
    tiles: fc.record({ a: tile, b: tile, c: tile }),
    strokes: fc.record({ s: fc.record({ points: odd }) }),
    options: fc.record({ canvas: fc.constantFrom('fixed', 1), canvasX: odd, background: odd }),
  });
  await fc.assert(
    fc.asyncProperty(
      documents,
      fc.constantFrom(
        'image?width=90',
        'image?type=jpg&height=1',
        'image?type=svg',
        'image?viewBox=0,0,1,1&width=90',
        'evaluate',
      ),
      async (data, path) => {
        const response = await post(path, data);
        await response.arrayBuffer();
        expect(response.status).toBe(200);
      },
    ),
    { numRuns: 250 },
  );
});

function redPng(width, height) {
  const image = new PNG({ width, height });
  image.data.fill(Buffer.from([255, 0, 0, 255]));
  return PNG.sync.write(image);
}
const dataUrl = (bytes) => `data:image/png;base64,${bytes.toString('base64')}`;

describe('images in documents', async () => {
  const asked = [];
  const mocks = [];
  const startMock = async (answer) => {
    const server = createServer(
      (request, response) => asked.push(request.url) && answer(request.url, response),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    mocks.push(server);
    return `http://127.0.0.1:${server.address().port}`;
  };
  const unlisted = await startMock((_, response) => response.end(redPng(8, 4)));
  const listed = await startMock((path, response) => {
    const location = { '/moved': '/red', '/away': `${unlisted}/unlisted`, '/loop': '/loop' }[path];
    if (location) response.writeHead(302, { location }).end();
    else if (path === '/endless') response.write(Buffer.alloc(6e6));
    else if (path === '/missing') response.writeHead(404).end();
    else if (path !== '/silent')
      response.end(
        {
          '/wide': redPng(3000, 1500),
          '/page': '<p>A page</p>',
          '/drawing': svgOf('<rect width="64" height="32" fill="red"/>'),
        }[path] ?? redPng(8, 4),
      );
  });
  const operator = await startService({
    variables: { DEFAULT_KEY: 'test', IMAGE_ORIGINS: `https://cdn.example, ${listed}/` },
  });
  afterAll(async () => {
    for (const server of mocks) server.close().closeAllConnections();
    await operator.stop();
  });

  async function draw(href, url = operator.url) {
    const body = JSON.stringify({ tiles: { a: { name: 'image', href, width: 100 } } });
    const response = await fetch(`${url}/api/v1/image?viewBox=0,0,100,100&width=100`, {
      method: 'POST',
      body,
    });
    const image = await pngFrom(response);
    return {
      colors: [colorAt(image, 8, 25), colorAt(image, 8, 60)],
      warning: JSON.parse(response.headers.get('polypad-warnings') ?? '[]')[0]?.message,
      headers: response.headers,
    };
  }

  test('a data URL is drawn, and so is an image from a listed origin, in its own proportions', async () => {
    for (const href of [dataUrl(redPng(8, 4)), `${listed}/red`, `${listed}/moved`, `${listed}/drawing`])
      expect(await draw(href)).toMatchObject({ colors: ['#ff0000', '#00000000'], warning: undefined });
  });

  test.each([
    ['away', /redirects to an address that is not among/],
    ['loop', /more than 3 times/],
    ['missing', /answered 404/],
    ['endless', /5 MB/],
    ['wide', /4 megapixels/],
    ['page', /not a PNG/],
    ['silent', /5 seconds/],
  ])('/%s is a placeholder and a warning', async (path, warning) => {
    const drawn = await draw(`${listed}/${path}`);
    expect([drawn.colors[0], drawn.warning]).toEqual([
      expect.not.stringMatching('#ff0000'),
      expect.stringMatching(warning),
    ]);
    if (path === 'missing') expect(drawn.headers.get('cache-control')).toBe('no-store');
  });

  test('nothing is fetched from an origin that is not listed, and by default none is', async () => {
    for (const drawn of [await draw(`${unlisted}/unlisted`), await draw(`${listed}/unlisted`, service)])
      expect(drawn.warning).toMatch(/IMAGE_ORIGINS/);
    expect(asked).not.toContain('/unlisted');
  });

  test('the second request for a picture comes from the cache, and draws nothing', async () => {
    await draw(`${listed}/once`);
    await expect
      .poll(() => draw(`${listed}/once`).then(() => operator.logs.at(-1)))
      .toContain('"cache":"hit"');
    const fetched = asked.length;
    expect((await draw(`${listed}/once`)).colors[0]).toBe('#ff0000');
    expect(asked).toHaveLength(fetched);
  });

  test('an image that is cut off does not affect the next render', async () => {
    expect((await draw(dataUrl(redPng(500, 500).subarray(0, 60)))).colors[0]).not.toBe('#ff0000');
    expect((await draw(dataUrl(redPng(9, 9)))).colors[0]).toBe('#ff0000');
  });
});

test('the OpenAPI document has every route, with the limits that the requests are checked by', async () => {
  const { openapi, paths } = await (await fetch(`${service}/api/v1/openapi.json`)).json();
  expect([
    openapi,
    ...Object.entries(paths).map(([path, methods]) => `${Object.keys(methods).sort()} ${path}`),
  ]).toEqual([
    '3.1.0',
    'get,post /api/v1/image',
    'post /api/v1/evaluate',
    'post /api/v1/session',
    'post /api/v1/rooms',
    'delete,get /api/v1/rooms/{id}',
    'get /api/v1/rooms/{id}/image',
    'get /api/v1/rooms/{id}/history',
    'get /api/v1/rooms/{id}/socket',
    'get,post /api/v1/keys',
    'delete /api/v1/keys/{id}',
    'get /api/v1/keys/{id}/rooms',
    'delete,get /api/v1/keys/{id}/rooms/{room}',
    'get /api/v1/keys/{id}/rooms/{room}/history',
    'get /api/v1/releases/{version}',
    'get /health',
  ]);
  const parameters = Object.fromEntries(
    paths['/api/v1/image'].get.parameters.map(({ name, ...rest }) => [name, rest]),
  );
  expect(parameters).toMatchObject({
    width: { required: false, schema: { type: 'number', minimum: 1, maximum: 4096 } },
    type: { schema: { enum: ['png', 'jpg', 'svg'] } },
    d: { required: true },
  });
  expect(
    paths['/api/v1/keys'].post.requestBody.content['application/json'].schema.properties.kind.enum,
  ).toEqual(['publishable', 'secret']);
});
