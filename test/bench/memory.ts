// The Worker's memory in workerd: over a long run of mixed renders, and for the largest requests that it allows.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { startService, UNLIMITED } from '../support/service.ts';
import { cards, mixed, strokes } from './documents.ts';

/** In MB. V8's heap is capped at this, so a request that needs more ends the run. */
const HEAP_CAP = 80;
process.env.MINIFLARE_WORKERD_V8_FLAGS = `--max-old-space-size=${HEAP_CAP}`;

async function inspected() {
  const service = await startService({ inspectorPort: 0, ratelimits: UNLIMITED });
  const inspector = await service.miniflare.getInspectorURL();
  const targets = await (await fetch(`http://${inspector.host}/json`)).json();
  const socket = new WebSocket(targets.find(({ id }) => id.includes('user')).webSocketDebuggerUrl);
  await once(socket, 'open');
  const waiting = new Map();
  socket.onmessage = ({ data }) => {
    const { id, result } = JSON.parse(data);
    waiting.get(id)?.(result);
  };
  const send = (method) =>
    new Promise((answered) => {
      waiting.set(waiting.size + 1, answered);
      socket.send(JSON.stringify({ id: waiting.size, method }));
    });
  async function usage() {
    const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
    return { heap: Math.round(usedSize / 2 ** 20), buffers: Math.round(backingStorageSize / 2 ** 20) };
  }
  return {
    usage,
    /** A snapshot is the one way to make workerd collect its garbage. */
    live: () => send('HeapProfiler.takeHeapSnapshot').then(usage),
    async post(path, data) {
      const response = await fetch(`${service.url}/api/v1/${path}`, {
        method: 'POST',
        body: JSON.stringify(data),
      });
      const bytes = await response.arrayBuffer();
      if (!response.ok) throw new Error(`${path}: ${Buffer.from(bytes)}`);
    },
    async stop() {
      socket.close();
      await service.stop();
    },
  };
}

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

async function largest() {
  const full = { ...cards(25_000), ...strokes(25_000, 18) };
  const half = { ...cards(25_000), ...strokes(10_000, 18) };
  const requests = {
    '25,000 tiles and 25,000 strokes, 8 megapixel PNG': ['image?width=4000&height=2000', full],
    'the same as JPG': ['image?width=4000&height=2000&type=jpg', full],
    'the same evaluated': ['evaluate', full],
    'a task and its work, of 25,000 tiles and 10,000 strokes each': ['evaluate', { task: half, work: half }],
    '25,000 tiles of every kind, 8 megapixel PNG': ['image?width=4000&height=2000', mixed(25_000)],
    'a 4 megapixel image of 9 MB, 8 megapixel PNG': ['image?width=2800&height=2800', noisyImage()],
  };
  const rows = {};
  for (const [name, request] of Object.entries(requests)) {
    const worker = await inspected();
    const peak = { heap: 0, buffers: 0 };
    const start = performance.now();
    const done = worker.post(...request).then(() => true);
    while (!(await Promise.race([done, setTimeout(50)])))
      for (const [kind, size] of Object.entries(await worker.usage()))
        peak[kind] = Math.max(peak[kind], size);
    rows[name] = { ...peak, seconds: Math.round((performance.now() - start) / 1000) };
    await worker.stop();
  }
  return rows;
}

console.log('2,000 renders, 16 at a time, without an error. Live memory in MB:');
console.table(await longRun());
console.log(`The largest requests, with the heap capped at ${HEAP_CAP} MB. Peaks in MB, garbage included:`);
console.table(await largest());
