// How long other callers wait while the Worker is busy with the largest requests.
import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { startService, UNLIMITED } from '../support/service.ts';
import { equations, fullDocument, mixed, noisyImage } from './documents.ts';
import { budget, show, timed } from './measure.ts';

const ADMIN_TOKEN = 'benchmark';
const ORIGIN = 'https://school.example';

async function during(path, data, status) {
  const service = await startService({
    variables: { DEFAULT_KEY: 'test', ADMIN_TOKEN },
    ratelimits: UNLIMITED,
  });
  async function ask(address, init = {}, expected = undefined) {
    const response = await fetch(service.url + address, init);
    const answer = Buffer.from(await response.arrayBuffer());
    assert(expected ? response.status === expected : response.ok, `${address}: ${response.status}`);
    return answer;
  }
  try {
    const headers = { Authorization: `Bearer ${ADMIN_TOKEN}` };
    const wanted = JSON.stringify({ name: 'School', origins: [ORIGIN] });
    const { key } = JSON.parse(await ask('/api/v1/keys', { method: 'POST', headers, body: wanted }));
    const probes = {
      'key check': () => ask(`/api/v1/session?apiKey=${key}&origin=${ORIGIN}`, { method: 'POST' }),
      script: () => ask('/api/latest/polypad.js'),
      'small thumbnail': (title) =>
        ask('/api/v1/image', { method: 'POST', body: JSON.stringify({ ...mixed(3), title }) }),
    };
    for (const probe of Object.values(probes)) await probe('warm');
    const body = JSON.stringify(data);
    let isDone = false;
    const large = timed(() => ask(`/api/v1/${path}`, { method: 'POST', body }, status)).finally(() => {
      isDone = true;
    });
    const longest = Object.entries(probes).map(async ([name, probe]) => {
      let ms = 0;
      for (let turn = 0; !isDone; turn++) {
        ms = Math.max(ms, await timed(() => probe(`${turn}`)));
        await setTimeout(name === 'small thumbnail' ? 1000 : 100);
      }
      return [name, ms];
    });
    return { request: await large, ...Object.fromEntries(await Promise.all(longest)) };
  } finally {
    await service.stop();
  }
}

export async function holdups() {
  const size = 'width=4000&height=2000';
  const rows = {
    '25,000 tiles and 25,000 strokes, PNG': await during(`image?${size}`, fullDocument()),
    'the same as JPG': await during(`image?${size}&type=jpg`, fullDocument()),
    'a 9 MB image': await during('image?width=2800&height=2800', noisyImage()),
    '2,000 equations': await during('image', equations(2000)),
  };
  const refused = { '25,000 equations, refused': await during('image', equations(25_000), 413) };
  show('A large request, and the longest wait of other callers during it, in ms', { ...rows, ...refused });
  for (const [name, row] of Object.entries(rows))
    budget(`Key check or script / ${name}`, Math.max(row['key check'], row.script) / row.request, 1 / 10);
}
