// Starting, loading and gestures, with real pointer input.
import assert from 'node:assert';
import { gzippedSize, KB, watchDownloads } from '../support/downloads.ts';
import { visit } from './contenders.ts';
import { graphs, mixed, rectangles, strokes } from './documents.ts';
import { alternate, budget, show, timed } from './measure.ts';

const SIZES = [200, 2000, 20_000];
/** A gesture has this many steps, unless it has already taken this many ms. */
const STEPS = 12;
const ENOUGH = 2500;
const GESTURES = ['drag', 'pan', 'zoom'];

export async function starting({ browser, oneProcess, contenders: { ours, Excalidraw, framed } }) {
  const start = (contender) => async () => {
    let downloads = async () => [];
    const watch = (page) => {
      downloads = watchDownloads(page);
    };
    const slowDown = async (page) =>
      (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const usual = await visit(
      browser,
      contender,
      async ({ ready }) => ({ 'KB gzipped': gzippedSize(await downloads()) / KB, ready }),
      watch,
    );
    return { ...usual, slowed: await visit(oneProcess, contender, ({ ready }) => ready, slowDown) };
  };
  const rows = await alternate({
    ours: start(ours),
    Excalidraw: start(Excalidraw),
    'an empty frame': start(framed),
  });
  show('An empty canvas until it is usable, in ms. "slowed" has a quarter of the CPU.', rows);
  budget('Ready / Excalidraw', rows.ours.ready / rows.Excalidraw.ready, 1 / 3);
}

/** All of a document in view, as far as zooming out allows, with one more rectangle on top to take hold of. */
function staged(data, leastZoom) {
  const lefts = Object.values(data.tiles ?? {}).map(({ x }) => x);
  const width = lefts.length ? lefts.reduce((a, b) => Math.max(a, b)) : 6000;
  const zoom = Math.max(leastZoom, Math.min(1, 900 / width));
  const [x, y, side] = [400 / zoom, 250 / zoom, 40 / zoom].map(Math.round);
  const target = { name: 'rectangle', x, y, width: side, height: side };
  return {
    json: JSON.stringify({ ...data, tiles: { ...data.tiles, target } }),
    view: { x: -20 / zoom, y: -20 / zoom, zoom },
    grip: { x: x + side / 2, y: y + side / 2 },
  };
}

/** The mean time of an input event and the frame that follows it. */
async function stepTime({ painted }, step) {
  let total = 0;
  let steps = 0;
  while (steps < STEPS && total < ENOUGH) total += await timed(() => step(++steps).then(painted));
  return total / steps;
}

async function drag(visited, from) {
  const { mouse } = visited.page;
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(from.x + 6, from.y + 3);
  await visited.painted();
  const time = await stepTime(visited, (i) => mouse.move(from.x + 6 + 9 * i, from.y + 3 + 5 * i));
  await mouse.up();
  return time;
}

async function gestures(visited, from, state = async () => undefined) {
  const { mouse, keyboard } = visited.page;
  const states = [await state()];
  const times = { drag: await drag(visited, from) };
  states.push(await state());
  times.pan = await stepTime(visited, () => mouse.wheel(4, 6));
  states.push(await state());
  await keyboard.down('Control');
  times.zoom = await stepTime(visited, () => mouse.wheel(0, -2));
  await keyboard.up('Control');
  const [first, dragged, panned, zoomed] = [...states, await state()];
  if (!first) return times;
  assert((dragged.tile.x - first.tile.x) * first.view.zoom > 10, 'The shape did not move.');
  assert(panned.view.y > dragged.view.y, 'The view did not pan.');
  assert(zoomed.view.zoom > panned.view.zoom, 'The view did not zoom.');
  return times;
}

function working(browser, contender, { json, view, grip }, prepare = undefined) {
  return () =>
    visit(browser, contender, async (visited) => {
      const { page } = visited;
      const load = await contender.load(page, json, view);
      await prepare?.(page);
      const state = () => contender.state(page, 'target');
      return { load, ...(await gestures(visited, await contender.locate(page, grip), state)) };
    });
}

const idling = (browser, empty) => () =>
  visit(browser, empty, (visited) => gestures(visited, { x: 400, y: 300 }));

function stepBudget(name, row, empty) {
  const worst = Math.max(...GESTURES.filter((key) => key in row).map((key) => row[key] / empty[key]));
  budget(`Slowest step, ${name} / empty page`, worst, 1.25);
}

export async function comparing({ browser, contenders: { ours, Excalidraw, empty } }) {
  const turns = { 'empty page': idling(browser, empty) };
  for (const size of SIZES) {
    const scene = staged(rectangles(size), 0.1);
    turns[`ours ${size}`] = working(browser, ours, scene);
    turns[`Excalidraw ${size}`] = working(browser, Excalidraw, scene);
  }
  const rows = await alternate(turns);
  show('Rectangles: loading, and one step of a gesture, in ms', rows);
  const loadShare = (size) => rows[`ours ${size}`].load / rows[`Excalidraw ${size}`].load;
  budget('Load 2,000 / Excalidraw', loadShare(2000), 1 / 4);
  budget('Load 20,000 / Excalidraw', loadShare(20_000), 1 / 10);
  stepBudget('20,000 rectangles', rows['ours 20000'], rows['empty page']);
}

export async function growing({ browser, contenders: { ours, empty } }) {
  const selectMany = (page) =>
    page.evaluate(() => pad.select(['target', ...Array.from({ length: 999 }, (_, i) => `t${i}`)]));
  const slide = () =>
    visit(browser, ours, async (visited) => {
      const { page } = visited;
      const load = await ours.load(page, JSON.stringify(graphs(10)), { x: -60, y: -40, zoom: 1 });
      await page.evaluate(() => pad.select('slider'));
      const knob = page.frameLocator('iframe').locator('[data-handle="value"]');
      const before = await ours.state(page, 'slider');
      const time = await drag(visited, await ours.locate(page, knob));
      assert((await ours.state(page, 'slider')).tile.value > before.tile.value, 'The slider did not move.');
      return { load, drag: time };
    });
  const rows = await alternate({
    'empty page': idling(browser, empty),
    ...Object.fromEntries(
      SIZES.map((size) => [`${size} mixed`, working(browser, ours, staged(mixed(size), 0.02))]),
    ),
    '5,000 strokes': working(browser, ours, staged(strokes(5000), 0.02)),
    '1,000 selected': working(browser, ours, staged(rectangles(2000), 0.02), selectMany),
    'a slider with ten graphs': slide,
  });
  show('Tiles of every family, and other hard cases, in ms', rows);
  budget('Load 20,000 mixed / 2,000', rows['20000 mixed'].load / rows['2000 mixed'].load, 12);
  stepBudget('20,000 mixed', rows['20000 mixed'], rows['empty page']);
}

export async function heap({ oneProcess, contenders: { ours, Excalidraw } }) {
  const holding = (contender, data, leastZoom) => {
    const { json, view } = staged(data, leastZoom);
    return () =>
      visit(oneProcess, contender, async ({ page }) => {
        await contender.load(page, json, view);
        const protocol = await page.context().newCDPSession(page);
        await protocol.send('HeapProfiler.collectGarbage');
        return { MB: (await protocol.send('Runtime.getHeapUsage')).usedSize / 2 ** 20 };
      });
  };
  const rows = await alternate({
    '20,000 rectangles': holding(ours, rectangles(20_000), 0.1),
    'the same in Excalidraw': holding(Excalidraw, rectangles(20_000), 0.1),
    '2,000 mixed': holding(ours, mixed(2000), 0.02),
    '20,000 mixed': holding(ours, mixed(20_000), 0.02),
  });
  show('The live heap of the page and the frame together', rows);
  budget('Heap at 20,000, MB', Math.max(rows['20,000 rectangles'].MB, rows['20,000 mixed'].MB), 100);
  budget('Heap 20,000 mixed / 2,000', rows['20,000 mixed'].MB / rows['2,000 mixed'].MB, 12);
}
