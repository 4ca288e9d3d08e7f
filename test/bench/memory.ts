// The Worker's memory in workerd: over a long run of mixed renders, and for the largest requests that it allows.
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { cards, equations, fullDocument, mixed, noisyImage, strokes } from './documents.ts';
import { inspected } from './inspected.ts';

/** In MB. V8's heap is capped at this, so a request that needs more ends the run. */
const HEAP_CAP = 80;
const LIMIT_MB = 128;
const MIN_PAUSE_MS = 300;
process.env.MINIFLARE_WORKERD_V8_FLAGS = `--max-old-space-size=${HEAP_CAP}`;

async function longRun() {
  const worker = await inspected();
  const all = Object.entries(mixed(400).tiles);
  const rows = {};
  let sent = 0;
  async function client(until) {
    while (sent < until) {
      const index = sent++;
      // Its own title keeps each request out of the cache.
      const data = {
        title: `${index}`,
        tiles: Object.fromEntries(all.slice(index % 390, (index % 390) + 1 + (index % 10))),
      };
      await worker.post(
        `image?type=${['png', 'png', 'svg', 'jpg'][index % 4]}&width=${150 * (1 + (index % 3))}&height=200`,
        data,
      );
    }
  }
  for (const until of [500, 1000, 1500, 2000]) {
    await Promise.all(Array.from({ length: 16 }, () => client(until)));
    rows[`after ${until}`] = await worker.live();
  }
  await worker.stop();
  return rows;
}

/** Samples the memory until `work` is done, and returns the peaks in MB. */
async function peaksDuring(worker, work) {
  const peak = { heap: 0, buffers: 0, wasm: 0, together: 0 };
  const start = performance.now();
  const done = work.then(() => true);
  let pause = MIN_PAUSE_MS;
  while (!(await Promise.race([done, setTimeout(pause)]))) {
    const asked = performance.now();
    const now = await worker.live();
    // A sample stops the Worker while it collects the garbage, so the work gets at least as much time again.
    pause = Math.max(MIN_PAUSE_MS, 2 * (performance.now() - asked));
    for (const [kind, size] of Object.entries({ ...now, together: now.heap + now.buffers + now.wasm }))
      peak[kind] = Math.max(peak[kind], size);
  }
  return { ...peak, seconds: Math.round((performance.now() - start) / 1000) };
}

function largestRequests() {
  const full = fullDocument();
  const half = { ...cards(25_000), ...strokes(10_000, 18) };
  return {
    '25,000 tiles and 25,000 strokes, 8 megapixel PNG': ['image?width=4000&height=2000', full],
    'the same as JPG': ['image?width=4000&height=2000&type=jpg', full],
    'the same evaluated': ['evaluate', full],
    'a task and its work, of 25,000 tiles and 10,000 strokes each': ['evaluate', { task: half, work: half }],
    '25,000 tiles of every kind, 8 megapixel PNG': ['image?width=4000&height=2000', mixed(25_000)],
    '9,000 equations': ['image', equations(9000)],
    'a 4 megapixel image of 9 MB, 8 megapixel PNG': ['image?width=2800&height=2800', noisyImage()],
  };
}

async function largest() {
  const rows = {};
  for (const [name, request] of Object.entries(largestRequests())) {
    const worker = await inspected();
    rows[name] = await peaksDuring(worker, worker.post(...request));
    await worker.stop();
  }
  return rows;
}

/** Twenty of the largest requests arrive at once, and every third caller leaves after a while. */
async function crowd() {
  const worker = await inspected();
  const requests = Object.values(largestRequests());
  const bodies = Array.from({ length: 20 }, (_, index) => {
    const [path, data] = requests[index % requests.length];
    return [path, Buffer.from(JSON.stringify({ ...data, title: `${index}` }))];
  });
  const outcomes = { 200: 0, 503: 0, left: 0 };
  const callers = bodies.map(async ([path, body], index) => {
    const outcome = await new Promise((resolve) => {
      const post = request(`${worker.url}/api/v1/${path}`, { method: 'POST', agent: false }).end(body);
      post.on('response', (response) => response.resume().on('end', () => resolve(response.statusCode)));
      post.on('error', ({ code }) => resolve(code));
      // workerd notices a reset, but not a connection that is closed politely.
      if (index % 3 === 1)
        setTimeout(1000 * index).then(() => {
          resolve('left');
          if (!post.socket.destroyed) post.socket.resetAndDestroy();
        });
    });
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  });
  const peaks = await peaksDuring(worker, Promise.all(callers));
  // No caller may have left a turn behind.
  await worker.post('image', mixed(3000));
  await worker.stop();
  const holds = peaks.together <= LIMIT_MB && !outcomes[500];
  if (!holds) process.exitCode = 1;
  return { 'twenty at once': { ...outcomes, ...peaks, holds } };
}

const PEAKS = `with the heap capped at ${HEAP_CAP} MB. Peaks of live memory in MB:`;
const PARTS = {
  long: [longRun, '2,000 renders, 16 at a time, without an error. Live memory in MB:'],
  largest: [largest, `The largest requests, ${PEAKS}`],
  crowd: [crowd, `Twenty of them at once, ${PEAKS}`],
};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  const [measure, heading] = PARTS[name];
  console.log(heading);
  console.table(await measure());
}
