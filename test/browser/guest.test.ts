// The pad on a host's page: in a tall frame, on a tablet or a phone, and on paper.
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { host, openPad, openPage, scriptUrl } from '../support/browser.ts';
import { Driver, padPage } from '../support/driver.ts';
import { openLesson } from '../support/lesson-page.ts';

const PHONE = { size: [390, 844], touch: true };
const TABLET = { size: [820, 1180], touch: true };

async function bottomOf(locator) {
  const { y, height } = await locator.boundingBox();
  return Math.round(y + height);
}

test('in a tall frame, the maths keyboard and a message follow the window', async () => {
  const page = await openPage(padPage(scriptUrl()).replace('100vh', '3000px'), {
    size: [800, 600],
    touch: true,
  });
  const pad = new Driver(page, true);
  await pad.create();
  await pad.call('setTool', 'equation');
  await page.touchscreen.tap(400, 500);
  for (const scroll of [0, 900, 937, 150]) {
    await page.evaluate((y) => scrollTo(0, y), scroll);
    await expect.poll(() => bottomOf(pad.find('.math-keyboard'))).toBe(600);
  }
  const { y: keysTop } = await pad.find('.math-keyboard').boundingBox();
  await expect.poll(() => bottomOf(pad.find('.math-panel'))).toBeLessThanOrEqual(keysTop);
  await pad.press('Escape');
  await pad.call('unSerialize', { tiles: { a: { name: 'reg-polygon', x: 200, y: 400 } } });
  await pad.call('setViewport', 0, 0, 1);
  await pad.call('setTool', 'move');
  await pad.call('select', 'a');
  await pad.find('.stepper input').fill('many');
  await pad.press('Enter');
  await expect.poll(() => bottomOf(pad.find('.toast'))).toBe(588);
});

test("the maths keyboard of a lesson's pad stays in the window", async () => {
  host.serve(JSON.stringify({ tiles: { a: { name: 'equation', expr: 'x' } } }), {}, '/course/tall.json');
  const source = '<x-polypad src="tall.json" height="1000"></x-polypad>';
  const { page, frame } = await openLesson({ source }, { size: [800, 700], touch: true });
  const pad = frame.frameLocator('iframe');
  await pad.locator('[data-tile="a"]').dblclick();
  await expect.poll(() => bottomOf(pad.locator('.math-keyboard'))).toBe(700);
  await page.setViewportSize({ width: 800, height: 500 });
  await expect.poll(() => bottomOf(pad.locator('.math-keyboard'))).toBe(500);
});

/** Slides a finger in small steps, from which the browser decides whether to scroll. */
async function swipe(pad, from, to) {
  await pad.fingers('touchStart', [from]);
  for (let step = 1; step <= 20; step++)
    await pad.fingers('touchMove', [
      { x: from.x + ((to.x - from.x) * step) / 20, y: from.y + ((to.y - from.y) * step) / 20 },
    ]);
  await pad.release();
}

test.each([
  ['down, on a tablet', TABLET, 0, { x: 330, y: 950 }],
  ['up, on a tablet', TABLET, 24, { x: 330, y: 120 }],
  ['sideways, on a phone', PHONE, 4, { x: 60, y: 590 }],
])('a drag that sets off along the sidebar still adds the tile: %s', async (_, device, index, to) => {
  const pad = await openPad(undefined, device);
  await swipe(pad, await pad.locate(pad.find('[data-entry]').nth(index)), to);
  await expect.poll(async () => Object.keys(await pad.tiles())).toHaveLength(1);
  const middle = await pad.locate(Object.keys(await pad.tiles())[0]);
  expect(Math.hypot(middle.x - to.x, middle.y - to.y)).toBeLessThan(15);
});

test('a swipe within the sidebar scrolls it, and adds nothing', async () => {
  const pad = await openPad(undefined, TABLET);
  await swipe(pad, await pad.locate(pad.find('[data-entry]').nth(24)), { x: 150, y: 150 });
  expect(await pad.find('.palette').evaluate((list) => list.scrollTop)).toBeGreaterThan(100);
  expect(await pad.tiles()).toEqual({});
});

test('on a phone, two taps reach each currency, and the captions follow the strip', async () => {
  const pad = await openPad(undefined, PHONE);
  await pad.use('.sections [data-section="applications"]');
  for (const [caption, currency] of [
    ['British pounds', 'GBP'],
    ['Euros', 'EUR'],
  ]) {
    await pad.use(`.group-tabs >> text=${caption}`);
    await expect
      .poll(async () => (await pad.find(`section:has(h2:text("${caption}"))`).boundingBox()).x)
      .toBeCloseTo(0, -1);
    await pad.page.touchscreen.tap(40, 810);
    await expect.poll(async () => Object.values(await pad.tiles()).at(-1)?.currency).toBe(currency);
  }
  await pad.find('[data-palette="fraction-circle"]').last().scrollIntoViewIfNeeded();
  await expect
    .poll(() => pad.find('.group-tabs [aria-current="true"]').textContent())
    .toBe('Fraction circles');
  await pad.call('unSerialize', { options: { sidebar: 'numbers,algebra' } });
  await expect
    .poll(() => pad.find('.group-tabs [aria-current="true"]').textContent())
    .toBe('Number tiles and cubes');
});

test('the search finds US words and plurals', async () => {
  const pad = await openPad();
  for (const [query, found] of [
    ['trapezoids', 'trapezium'],
    ['rectangular prism', 'cuboid'],
    ['centimeters', 'ruler'],
    ['right triangle', 'right-angled'],
    ['tetrahedra', 'tetrahedron'],
    ['rhombuses', 'rhombus'],
    ['pennies', '1 penny'],
    ['dime', '10 cents'],
    ['dollar bills', 'note worth 1 dollar'],
    ['bar graph', 'Column chart'],
    ['discs', 'disk'],
    ['ten-frames', 'frame'],
  ]) {
    await pad.find('.search input').fill(query);
    const labels = () => pad.find('[data-entry]').evaluateAll((all) => all.map((entry) => entry.ariaLabel));
    await expect.poll(async () => (await labels()).join(), { message: query }).toContain(found);
    expect((await labels()).length, query).toBeLessThan(60);
  }
});

test('on paper, the whole work takes the place of the pad', async () => {
  const square = (x, color) => ({ name: 'polygon', shape: 'square', x, y: 0, color });
  const pad = await openPad(
    { tiles: { a: square(0, '#ff0000'), b: square(3000, '#0000ff') } },
    { view: [-100, -100, 1] },
  );
  await pad.click('a');
  await pad.page.emulateMedia({ media: 'print' });
  await pad.find('.print-sheet').waitFor();
  for (const part of ['.sidebar', '.tool-dock', '.settings-bar', '.action-bar', '.controls'])
    expect(await pad.find(part).isVisible(), part).toBe(false);
  async function colorsShown() {
    const { data } = PNG.sync.read(await pad.page.screenshot());
    return ['ff0000ff', '0000ffff'].map((color) => data.includes(color.repeat(4), 0, 'hex'));
  }
  await expect.poll(colorsShown).toEqual([true, true]);
  await pad.page.emulateMedia({ media: null });
  await pad.find('.print-sheet').waitFor({ state: 'detached' });
});
