import { execFile } from 'node:child_process';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { inRoot } from '../../scripts/build/paths.ts';
import { host, openPage } from '../support/browser.ts';
import { startHost } from '../support/host.ts';
import { service as withoutAdmin } from '../support/http.ts';
import { startService } from '../support/service.ts';

const ADMIN_TOKEN = 'admin-token-of-this-test';
const production = await startService({ variables: { ADMIN_TOKEN } });
afterAll(production.stop);

const call = (method, path, key, { body, ...headers } = {}, { url } = production) =>
  fetch(`${url}/api/v1/${path}`, {
    method,
    body: body && JSON.stringify(body),
    headers: { ...(key && { Authorization: `Bearer ${key}` }), ...headers },
  });
const create = async (body) => (await call('POST', 'keys', ADMIN_TOKEN, { body })).json();
const draw = (key, headers = {}) => call('POST', 'image?width=20', key, { body: {}, ...headers });

const school = await create({
  name: 'School',
  kind: 'publishable',
  origins: ['HTTPS://Learn.Example.org:443/', 'https://*.school.example', host.url],
});
const server = await create({ name: 'Server', kind: 'secret' });

describe('the admin routes', () => {
  test('list keys without the keys, and KV holds only their hashes', async () => {
    const listed = await (await call('GET', 'keys', ADMIN_TOKEN)).json();
    expect(listed.find(({ id }) => id === school.id)).toEqual({
      id: school.id,
      name: 'School',
      store: false,
      kind: 'publishable',
      created: expect.any(String),
      origins: ['https://learn.example.org', 'https://*.school.example', host.url],
    });
    const store = await production.miniflare.getKVNamespace('KEYS');
    const { keys } = await store.list();
    const stored = JSON.stringify([keys, listed, await Promise.all(keys.map(({ name }) => store.get(name)))]);
    for (const { key } of [school, server]) expect(stored).not.toContain(key.slice(3, 19));
  });

  test('need the token, and do not exist without one', async () => {
    const statuses = [
      await call('GET', 'keys'),
      await call('GET', 'keys', server.key),
      await call('GET', 'keys', 'test', {}, { url: withoutAdmin }),
      await call('DELETE', 'keys/nothing', ADMIN_TOKEN),
    ];
    expect(statuses.map(({ status }) => status)).toEqual([401, 401, 404, 404]);
  });

  test.each([
    [{ origins: ['https://a.example'] }, /^name is missing/],
    [{ name: 'A', kind: 'master' }, /^kind must be/],
    [{ name: 'A' }, /^origins must name at least one/],
    ...['https://a.example/path', 'null', '*', 'https://*.com', 'https://a.*.example', 'ftp://a.example'].map(
      (origin) => [{ name: 'A', origins: [origin] }, /^origins\.0 must be an origin/],
    ),
  ])('refuse %j', async (body, detail) => {
    expect(await create(body)).toMatchObject({ status: 422, detail: expect.stringMatching(detail) });
  });
});

describe('a publishable key', () => {
  test.each([
    ['https://learn.example.org', true],
    ['https://a.school.example', true],
    ['https://a.b.school.example', true],
    ['https://school.example', false],
    ['https://evilschool.example', false],
    ['https://a.school.example.evil.example', false],
    ['https://learn.example.org.evil.example', false],
    ['https://xlearn.example.org', false],
    ['https://learn.example.org:8443', false],
    ['https://a.school.example:8443', false],
    ['http://learn.example.org', false],
    ['https://evil.example/.school.example', false],
    ['null', false],
  ])('from %s works: %s', async (origin, works) => {
    const image = await draw(school.key, { Origin: origin });
    const session = await call('POST', `session?origin=${encodeURIComponent(origin)}`, school.key);
    expect([image.status, session.status]).toEqual(works ? [200, 204] : [403, 403]);
    if (works) expect(image.headers.get('access-control-allow-origin')).toBe(origin);
  });

  test('goes by the referrer where there is no Origin, and needs one of them', async () => {
    const statuses = [
      await draw(school.key, { Referer: 'https://learn.example.org/unit/3' }),
      await draw(school.key, { Referer: 'https://other.example/learn.example.org' }),
      await draw(school.key),
    ];
    expect(statuses.map(({ status }) => status)).toEqual([200, 403, 403]);
  });

  test('opens a pad and its thumbnails on its own origin alone, and a secret key opens none', async () => {
    const other = await startHost();
    onTestFinished(other.stop);
    const html = `<script src="${production.url}/api/latest/polypad.js"></script><div id="host"></div>`;
    const page = await openPage(html);
    const outcomes = (apiKey) =>
      page.evaluate(async (key) => {
        Polypad.configure({ apiKey: key });
        const image = Object.assign(new Image(), { src: Polypad.toImage({ title: location.href }) });
        const settled = await Promise.allSettled([
          Polypad.create('#host').ready,
          image.decode(),
          Polypad.toImage({}),
        ]);
        return settled.map(({ status }) => status === 'fulfilled');
      }, apiKey);
    expect(await outcomes(school.key)).toEqual([true, true, true]);
    expect(await outcomes(server.key)).toEqual([false, false, false]);
    await page.goto(other.serve(html));
    expect(await outcomes(school.key)).toEqual([false, false, false]);
  });
});

test('with no default key a request needs one, and a revoked key gets neither the cache nor a 304', async () => {
  expect([(await draw()).status, (await draw('test')).status]).toEqual([401, 401]);
  const { id, key } = await create({ name: 'Brief', kind: 'secret' });
  const drawn = await draw(key);
  expect([drawn.status, drawn.headers.has('access-control-allow-origin')]).toEqual([200, false]);
  expect((await call('DELETE', `keys/${id}`, ADMIN_TOKEN)).status).toBe(204);
  expect([
    (await draw(key)).status,
    (await draw(key, { 'If-None-Match': drawn.headers.get('etag') })).status,
  ]).toEqual([401, 401]);
});

test('a page of 200 thumbnails is within the rate limit', async () => {
  const statuses = await Promise.all(
    Array.from({ length: 200 }, async () => (await draw(server.key)).status),
  );
  expect(new Set(statuses)).toEqual(new Set([200]));
});

test('past the rate limit a key gets 429 with Retry-After, while its pads and other keys go on', async () => {
  const limited = await startService({
    variables: { ADMIN_TOKEN, DEFAULT_KEY: 'test' },
    ratelimits: { RATE_LIMIT: { namespace_id: '1', simple: { limit: 3, period: 60 } } },
  });
  onTestFinished(limited.stop);
  const { key } = await (
    await call('POST', 'keys', ADMIN_TOKEN, { body: { name: 'Other', kind: 'secret' } }, limited)
  ).json();
  const evaluate = (apiKey) => call('POST', 'evaluate', apiKey, { body: {} }, limited);
  // Seven, so that four fall in one period wherever it turns.
  const responses = await Promise.all(Array.from({ length: 7 }, () => evaluate('test')));
  expect(Number(responses.find(({ status }) => status === 429).headers.get('retry-after'))).toBeGreaterThan(
    0,
  );
  expect([(await evaluate(key)).status, (await call('POST', 'session', 'test', {}, limited)).status]).toEqual(
    [200, 204],
  );
});

test('each request has one line of JSON with its id, and no line has a key or a document', async () => {
  const response = await call('POST', `evaluate?apiKey=${server.key}`, undefined, {
    body: { tiles: { a: { name: 'PRIVATE-WORDS' } } },
  });
  await call('GET', `${server.key}?d=PRIVATE-WORDS`);
  const last = await call('POST', 'image', server.key, { body: { tiles: 'PRIVATE-WORDS' } });
  const lineOf = ({ headers }) =>
    production.logs
      .map((line) => JSON.parse(line))
      .find((line) => line.requestId === headers.get('x-request-id'));
  await expect.poll(() => lineOf(last)?.status).toBe(422);
  expect(lineOf(response)).toMatchObject({
    method: 'POST',
    route: '/api/v1/evaluate',
    status: 200,
    keyId: server.id,
  });
  for (const secret of [school.key, server.key, ADMIN_TOKEN, 'PRIVATE-WORDS'])
    expect(production.logs.join()).not.toContain(secret);
});

test('polypad keys creates, lists and revokes', async () => {
  const polypad = (...args) =>
    new Promise((done) =>
      execFile(
        process.execPath,
        [inRoot('cli/polypad.mjs'), 'keys', ...args, '--service', production.url],
        { env: { ADMIN_TOKEN } },
        (error, stdout, stderr) => done({ code: error?.code ?? 0, stdout, stderr }),
      ),
    );
  const key = (await polypad('create', 'By \x1b[2Jcommand', '--origin', 'https://a.example')).stdout.trim();
  expect((await draw(key, { Origin: 'https://a.example' })).status).toBe(200);
  const { stdout } = await polypad('list');
  expect(stdout).not.toContain('\x1b');
  await polypad('revoke', /^(\w+).*command/m.exec(stdout)[1]);
  expect((await draw(key, { Origin: 'https://a.example' })).status).toBe(401);
  expect(await polypad('create', 'No origin')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('origins must name'),
  });
});
