// `npm run bench [part ...]`. docs/performance.md has the method.
import { chromiumPath, launch } from '../support/chromium.ts';
import { startHost } from '../support/host.ts';
import { startService } from '../support/service.ts';
import { calls } from './calls.ts';
import { comparing, growing, heap, starting } from './canvas.ts';
import { contendersFor } from './contenders.ts';
import { startEdge } from './edge.ts';
import { holdups } from './holdups.ts';
import { RUNS, showBudgets } from './measure.ts';
import { rooms } from './rooms.ts';
import { thumbnails } from './thumbnails.ts';

const PARTS = { starting, comparing, growing, heap, calls, thumbnails, holdups, rooms };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`"${unknown}" is not one of: ${Object.keys(PARTS).join(', ')}.`);

const chromium = await chromiumPath();
const [service, host, browser, oneProcess] = await Promise.all([
  startService(),
  startHost(),
  launch(chromium),
  // Slowing the CPU and reading the heap reach only one process, so there the frame shares the page's.
  launch(chromium, '--disable-site-isolation-trials'),
]);
const edge = await startEdge(service.url);
try {
  const contenders = await contendersFor(host, edge.url);
  console.log(`Chromium ${browser.version()}, medians of ${RUNS} runs`);
  for (const name of wanted) await PARTS[name]({ browser, oneProcess, contenders });
  showBudgets();
} finally {
  host.stop();
  edge.stop();
  await Promise.all([browser.close(), oneProcess.close(), service.stop()]);
}
