// The main job, and what has gone wrong before, in the engine of Safari and of every iPad.
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { textWidth } from '../../core/text/measure.ts';
import { VERSION } from '../../core/version.ts';
import { padPage } from '../support/driver.ts';
import { startHost } from '../support/host.ts';
import { startService } from '../support/service.ts';
import { launchWebKit, until } from './webdriver.ts';

const ARROW_RIGHT = '\uE014';
const ENTER = '\uE007';

const browser = await launchWebKit();
const [service, host] = await Promise.all([startService(), startHost()]);
after(async () => {
  host.stop();
  await Promise.all([browser.close(), service.stop()]);
});

async function open(initial = {}, height = '100vh') {
  await browser.open(
    host.serve(padPage(`${service.url}/api/polypad-en-v${VERSION}.js`).replace('100vh', height)),
  );
  await browser.onPage(async (data) => {
    window.pad = Polypad.create('#host', { initial: data });
    window.errors = [];
    pad.on('error', ({ message }) => errors.push(message));
    await pad.ready;
    pad.setViewport(0, 0, 1);
    await pad.settled();
  }, initial);
}

const call = (method, ...args) =>
  browser.onPage(
    async (name, given) => {
      await pad.settled();
      const result = await pad[name](...given);
      await pad.settled();
      return result;
    },
    method,
    args,
  );

const boxOf = (selector) =>
  until(() =>
    browser.inFrame((wanted) => document.querySelector(wanted)?.getBoundingClientRect().toJSON(), selector),
  );

/** The frame fills the page, so its coordinates are the page's. */
async function middleOf(selector) {
  const { x, y, width, height } = await boxOf(selector);
  return [x + width / 2, y + height / 2];
}

test('a tile is dragged out, moved by key, saved, opened again and drawn', async () => {
  await open();
  await browser.drag(await middleOf('[data-palette="polygon"]'), [600, 300]);
  await boxOf('.action-bar');
  const [[id, dropped]] = Object.entries((await call('serialize')).tiles);
  await browser.press(ARROW_RIGHT);
  await until(async () => (await call('serialize')).tiles[id].x === dropped.x + 5);

  const saved = await call('serialize');
  await open(saved);
  assert.deepEqual(await call('serialize'), saved);
  assert.equal((await call('describe')).tiles[id].description, 'equilateral triangle');
  assert.match(await call('image'), /^data:image\/png;base64,.{1000}/);
});

test('1/2 + 1/3 is typed, and makes 5/6', async () => {
  await open();
  await browser.drag(await middleOf('[data-tool="equation"]'));
  await browser.drag([500, 200]);
  await until(() => browser.inFrame(() => !!document.activeElement.shadowRoot?.activeElement));
  await browser.press(...'1/2', ARROW_RIGHT, ...'+1/3', ENTER);
  await boxOf('.action-bar');
  const [{ value }] = Object.values((await call('describe')).tiles);
  assert.equal(value.text, '5/6');
});

test('every sample opens without an error', async () => {
  await open();
  for (const path of globSync('public/samples/*.json')) {
    await call('unSerialize', JSON.parse(readFileSync(path, 'utf8')));
    assert.ok(Object.keys((await call('describe')).tiles).length, path);
  }
  assert.deepEqual(await browser.onPage(() => errors), []);
});

/** Returns the x of each column of pixels in a box that has ink, or `undefined` if nothing is painted yet. */
async function inkedColumns({ left, right, top, bottom }) {
  const { data, width } = PNG.sync.read(await browser.screenshot());
  const columns = new Set();
  for (let x = Math.ceil(left); x < right; x++)
    for (let y = Math.ceil(top); y < bottom; y++) if (data[4 * (y * width + x) + 1] < 170) columns.add(x);
  return columns.size ? [...columns] : undefined;
}

test('the space before a bold word is as wide as a space', async () => {
  const lines = [
    'Drag all the little tiles into the box until it is full',
    'AVATAR To Way, Yet AVATAR Today I fill',
  ];
  for (const [size, words] of [14, 18, 26].flatMap((px) => lines.map((line) => [px, line]))) {
    const html = `${words} <b>HI</b>`;
    await open({
      tiles: { a: { name: 'text', x: 20, y: 100, width: 700, fontSize: size, color: '#000000', html } },
    });
    const columns = await until(async () => inkedColumns(await boxOf('[data-tile="a"]')));
    const gaps = columns.slice(1).map((x, index) => x - columns[index] - 1);
    const font = { size };
    // The bold word's first stroke is the first ink after the point where the plain run should end.
    const end = columns[0] + textWidth(words, font);
    const gap = gaps[columns.findIndex((x) => x > end) - 1];
    const space = textWidth(' ', font);
    assert.ok(gap >= Math.floor(space) && gap <= space + 0.3 * size, `${size} px, "${words}": ${gap} px`);
  }
});

test("the sidebar's tabs follow the document", async () => {
  const tabs = () =>
    browser.inFrame(() =>
      [...document.querySelectorAll('.sections button')]
        .filter((tab) => tab.offsetWidth)
        .map((tab) => tab.dataset.section),
    );
  await open({ options: { sidebar: 'fractions' } });
  assert.deepEqual(await tabs(), []);
  await call('unSerialize', { options: { sidebar: 'numbers,algebra' } });
  assert.deepEqual(await tabs(), ['numbers', 'algebra']);
  await call('unSerialize', { options: { sidebar: 'geometry' } });
  assert.deepEqual(await tabs(), []);
  await call('unSerialize', {});
  assert.equal((await tabs()).length, 6);
});

test('the maths keyboard of a tall pad stays at the bottom of the window', async () => {
  await open({}, '2400px');
  await call('setTool', 'equation');
  await browser.drag([500, 200]);
  await browser.drag(await middleOf('[data-math="keyboard"]'));
  for (const scroll of [0, 500, 730]) {
    const bottom = await browser.onPage((y) => {
      scrollTo(0, y);
      return y + document.documentElement.clientHeight;
    }, scroll);
    await until(async () => Math.abs((await boxOf('.math-keyboard')).bottom - bottom) <= 1);
  }
});
