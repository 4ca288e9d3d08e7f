// Ink as an object, the stylus, clearing and opening, and swipes that belong to the host's page.
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { openPad, openPage, scriptUrl, service } from '../support/browser.ts';
import { colorAt, Driver } from '../support/driver.ts';

const p = (x, y) => ({ x, y });
const square = (x, y, more) => ({ name: 'polygon', shape: 'square', x, y, ...more });
const START = {
  tiles: { a: square(100, 200) },
  strokes: {
    s: { points: 'M300 300L400 300L400 400' },
    r: { points: 'segment(point(500,100),point(600,100))' },
  },
};
const open = (data = START, settings = {}) => openPad(data, { view: [0, 0, 1], ...settings });
const strokes = async (pad) => (await pad.data()).strokes;
const points = async (pad) => Object.values(await strokes(pad)).map((stroke) => stroke.points);

/** Does something, checks that it was one change, and returns the document before undoing it. */
async function oneStep(pad, work) {
  const before = await pad.data();
  await pad.events('change');
  await work();
  const after = await pad.data();
  expect(await pad.events('change')).toHaveLength(1);
  await pad.call('undo');
  expect(await pad.data()).toEqual(before);
  return after;
}

describe('selected ink', () => {
  test.each([false, true])('is moved, recoloured, copied and deleted (touch: %s)', async (touch) => {
    const pad = await open(START, { touch });
    const moved = await oneStep(pad, () => pad.drag(p(350, 300), p(380, 340)));
    expect(moved.strokes.s.points).toBe('M330 340l100 0 0 100');
    const byGap = await oneStep(pad, () => pad.drag(p(330, 370), p(330, 420)));
    expect(byGap.strokes.s.points).toBe('M300 350l100 0 0 100');
    await pad.action('color');
    expect((await oneStep(pad, () => pad.use('.popover [aria-label="Red"]'))).strokes.s.color).toBe(
      '#cd0e66',
    );
    expect([await pad.selection(), await pad.events('selection'), await pad.events('move')]).toEqual([
      [],
      [],
      [],
    ]);
    await pad.click(p(550, 100));
    const copied = await oneStep(pad, () => pad.action('copy'));
    expect(Object.values(copied.strokes)[2]).toEqual({ points: 'M525 125l100 0' });
    await pad.click(p(400, 350));
    expect(Object.keys((await oneStep(pad, () => pad.action('delete'))).strokes)).toEqual(['r']);
  });

  test('goes along with tiles, and the host hears only of those', async () => {
    const pad = await open();
    // This rectangle crosses the stroke's bounding box, but not its line.
    await pad.drag(p(250, 450), p(350, 350));
    expect(await pad.find('.action-bar').count()).toBe(0);
    await pad.drag(p(40, 140), p(320, 320));
    expect(await pad.selection()).toEqual(['a']);
    const moved = await oneStep(pad, () => pad.drag('a', p(100, 250)));
    expect([moved.tiles.a.y, moved.strokes.s.points]).toEqual([250, 'M300 350l100 0 0 100']);
    await pad.press('Control+c');
    const pasted = await oneStep(pad, () => pad.press('Control+v'));
    const [, tile] = Object.values(pasted.tiles);
    expect(Object.values(pasted.strokes)[2].points).toBe(`M${tile.x + 200} ${tile.y + 100}l100 0 0 100`);
    await pad.press('Control+a');
    expect(await oneStep(pad, () => pad.press('Delete'))).toMatchObject({ tiles: {}, strokes: {} });
  });

  test('is reached and moved by keys', async () => {
    const pad = await open();
    await pad.click('a');
    await pad.press('Escape', 'ArrowRight', 'Enter', 'Shift+ArrowDown');
    expect((await strokes(pad)).r.points).toBe('M500 125l100 0');
    await pad.press('Escape', 'ArrowRight', 'Enter', 'Delete');
    expect(Object.keys(await strokes(pad))).toEqual(['r']);
  });

  test('stays put if it is locked, or if the pad has no pen or eraser', async () => {
    const locked = { strokes: { s: { ...START.strokes.s, status: 'locked' } } };
    for (const data of [locked, { ...START, options: { toolbar: 'move' } }]) {
      const pad = await open(data);
      await pad.drag(p(350, 300), p(380, 340));
      await pad.press('Control+a', 'Delete');
      expect(await strokes(pad)).toEqual(data.strokes);
    }
  });
});

describe('a stylus', () => {
  async function write(pad, y, forceAt) {
    const protocol = await pad.page.context().newCDPSession(pad.page);
    const send = (type, i) =>
      protocol.send('Input.dispatchMouseEvent', {
        type,
        x: 340 + 20 * i,
        y,
        button: 'left',
        buttons: 1,
        clickCount: 1,
        pointerType: 'pen',
        force: forceAt(i / 20),
      });
    await send('mousePressed', 0);
    for (let i = 1; i <= 20; i++) await send('mouseMoved', i);
    await send('mouseReleased', 20);
  }
  const thickness = (image, x) =>
    Array.from({ length: image.height }, (_, y) => colorAt(image, x, y)).filter(
      (color) => color === '#3a3645',
    ).length;

  test('draws wider where it is pressed harder, in thumbnails too', async () => {
    const pad = await open({});
    await pad.tool('pen', 'marker');
    await write(pad, 200, (share) => 0.1 + 0.9 * share);
    const screen = await pad.screenshot();
    expect(thickness(screen, 700)).toBeGreaterThan(2 * thickness(screen, 380));
    const response = await fetch(`${service}/api/v1/image?format=png&width=800`, {
      method: 'POST',
      headers: { Authorization: 'Bearer test' },
      body: JSON.stringify(await pad.data()),
    });
    const image = PNG.sync.read(Buffer.from(await response.arrayBuffer()));
    expect(thickness(image, 0.85 * image.width)).toBeGreaterThan(2 * thickness(image, 0.15 * image.width));
    await write(pad, 300, () => 0.5);
    expect(Object.values(await strokes(pad))[1].pressure).toBeUndefined();
  });

  test('lets the hand rest, until a finger chooses a tool', async () => {
    const pad = await open({}, { touch: true });
    const hand = (x, radius) => [{ x, y: 450, radiusX: radius, radiusY: radius }];
    await pad.tool('pen');
    await pad.fingers('touchStart', hand(600, 5));
    await pad.fingers('touchMove', hand(630, 60));
    await pad.release();
    await pad.fingers('touchStart', hand(600, 5));
    await pad.fingers('touchMove', hand(630, 5));
    await write(pad, 200, () => 0.5);
    await pad.release();
    await pad.drag(p(300, 400), p(350, 400));
    expect(await points(pad)).toEqual(['M100 200l400 0']);
    await pad.tool('pen', 'marker');
    await pad.drag(p(300, 400), p(350, 400));
    expect(await points(pad)).toHaveLength(2);
  });
});

test('clearing keeps what is locked or part of a task, and is one undo step', async () => {
  const kept = {
    locked: square(200, 100, { status: 'locked' }),
    hidden: square(300, 100, { status: 'hidden' }),
    blank: { name: 'question-blank', x: 100, y: 400, solution: '3' },
  };
  const pad = await open({ ...START, tiles: { ...START.tiles, ...kept } });
  const cleared = await oneStep(pad, () => pad.use('[data-setting="clear"]'));
  expect([Object.keys(cleared.tiles), cleared.strokes]).toEqual([Object.keys(kept), {}]);
  expect(await pad.find('[data-setting="open"]').count()).toBe(0);
  await pad.call('unSerialize', { ...START, options: { noDeleting: true } });
  const inkless = await oneStep(pad, () => pad.use('[data-setting="clear"]'));
  expect([inkless.tiles, inkless.strokes]).toEqual([START.tiles, {}]);
});

test('a saved file is opened from the bar', async () => {
  const pad = await open({ tiles: { old: square(0, 0) } });
  const [chooser] = await Promise.all([
    pad.page.waitForEvent('filechooser'),
    pad.use('[data-setting="open"]'),
  ]);
  const opened = await oneStep(pad, async () => {
    await chooser.setFiles({
      name: 'work.json',
      mimeType: 'application/json',
      buffer: Buffer.from(JSON.stringify(START)),
    });
    await pad.tile('a').waitFor();
  });
  expect([opened.tiles, opened.strokes]).toEqual([START.tiles, START.strokes]);
});

describe('a swipe', () => {
  /** The page is short enough for the pad to stay on screen after a fling, or its frames would stop. */
  async function inLongPage(options) {
    const html = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:calc(100vh + 300px)"><script src="${scriptUrl()}"></script><div id="host" style="height:700px"></div>`;
    const pad = new Driver(await openPage(html, { touch: true }), true);
    await pad.create({ initial: START, ...options });
    await pad.call('setViewport', 0, 0, 1);
    return pad;
  }
  const swipe = (pad) => pad.drag(p(200, 550), p(200, 450), p(200, 350));
  const scrolled = (pad) => pad.page.evaluate(() => scrollY);

  test('on empty canvas scrolls the page, and does not count as a tap', async () => {
    const pad = await inLongPage();
    await swipe(pad);
    await expect.poll(() => scrolled(pad)).toBeGreaterThan(100);
    expect(await pad.find('.stage').evaluate((stage) => getComputedStyle(stage).touchAction)).not.toBe(
      'none',
    );
  });

  test('selects once the pad has been tapped', async () => {
    const pad = await inLongPage();
    await pad.click(p(200, 550));
    await pad.drag(p(200, 450), p(110, 210));
    expect([await scrolled(pad), await pad.selection()]).toEqual([0, ['a']]);
  });

  test('moves a tile, or draws, at once', async () => {
    const pad = await inLongPage();
    await pad.drag('a', p(100, 50));
    expect([await scrolled(pad), (await pad.tiles()).a.y]).toEqual([0, 50]);
    const other = await inLongPage();
    await other.call('setTool', 'pen');
    await swipe(other);
    expect([await scrolled(other), (await points(other)).length]).toEqual([0, 3]);
  });

  test('always scrolls past a pad that is read-only and fixed', async () => {
    const pad = await inLongPage({ readOnly: true, noPanAndZoom: true });
    await pad.click(p(200, 550));
    await pad.drag(p(100, 200), p(100, 120), p(100, 40));
    await expect.poll(() => scrolled(pad)).toBeGreaterThan(100);
  });
});
