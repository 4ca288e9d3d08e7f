// The action bar, the keyboard, the clipboard, text, images and files.
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { host, openPad } from '../support/browser.ts';
import { colorAt } from '../support/driver.ts';
import { pngInUrl } from '../support/http.ts';
import { fixture } from '../support/scene.ts';
import { transfer } from '../support/transfer.ts';

const a = { name: 'polygon', shape: '0 0,100 0,0 50', x: 100, y: 200 };
const b = { name: 'number-card', value: 7, x: 300, y: 200 };
const p = (x, y) => ({ x, y });
const IN_A = p(115, 215);
const open = (tiles = { a, b }, options = {}) => openPad({ tiles }, { view: [0, 0, 1], options });

describe('the action bar', () => {
  test('flips, colours, layers, describes, copies, groups and deletes', async () => {
    const pad = await open();
    await pad.click(IN_A);
    await pad.action('flip');
    await pad.action('color');
    await pad.use('.popover [data-color="green"]');
    await pad.action('bring-to-front');
    await pad.action('alt-text', 'a ramp');
    expect((await pad.tiles()).a).toEqual({
      ...a,
      x: 200,
      isFlipped: true,
      color: '#22ab24',
      layer: 'front',
      altText: 'a ramp',
    });
    expect(await pad.tile('a').getAttribute('aria-label')).toBe('a ramp');
    expect(await pad.events('change')).toHaveLength(4);

    await pad.select('b', p(185, 215));
    await pad.action('group');
    await pad.click(p(600, 50));
    await pad.drag('b', p(325, 325));
    expect(await pad.tiles()).toMatchObject({ a: { y: 300 }, b: { y: 300 } });
    await pad.action('copy');
    expect(Object.keys(await pad.tiles())).toHaveLength(6);
    await pad.action('delete');
    await pad.click('b');
    await pad.action('ungroup');
    expect(Object.keys(await pad.tiles())).toEqual(['a', 'b']);
  });

  test('has steppers, choices and toggles from the tile’s definition, and the total of a selection', async () => {
    const pad = await open({ bar: { name: 'fraction-bar', denominator: 4, count: 1, x: 100, y: 300 }, b });
    await pad.click('bar');
    await pad.action('denominator', '5');
    await pad.use('[data-action="denominator"] [data-step="up"]');
    await pad.action('labels', 'decimal');
    await pad.action('combine');
    expect((await pad.tiles()).bar).toMatchObject({ denominator: 6, labels: 'decimal' });
    await pad.action('denominator', 'many');
    expect(await pad.find('.toast').textContent()).toMatch(/needs a value/);
    // The menu stays open after a refusal, and lies over the other tile.
    await pad.press('Escape');
    await pad.select('b', 'bar');
    expect(await pad.find('.total').textContent()).toBe('Total: 43/6');
  });

  test('keeps clear of the rotation handle when there is no room beside the tile', async () => {
    const wide = { name: 'rectangle', width: 560, height: 260, x: 20, y: 60 };
    const pad = await openPad(
      { tiles: { wide } },
      { options: { sidebar: false }, view: [0, 0, 1], size: [660, 380] },
    );
    await pad.click('wide');
    const bar = await pad.find('.action-bar').boundingBox();
    const handle = await pad.handle('rotate').boundingBox();
    expect(bar.y).toBeGreaterThan(handle.y + handle.height);
  });

  test('a cable is laid from port to port, and pulled out again', async () => {
    const pad = await open({
      e: { name: 'equation', expr: 'y=x', x: 30, y: 300 },
      g: { name: 'axes', x: 520, y: 300 },
    });
    await pad.click('e');
    await pad.drag(pad.find('.controls .port'), p(500, 250));
    expect((await pad.tiles()).e.cables).toEqual([expect.objectContaining({ toTileId: 'g' })]);
    await pad.click(p(450, 400));
    await pad.drag(pad.find('.controls .port'), p(100, 550));
    expect((await pad.tiles()).e.cables).toBeUndefined();
  });
});

describe('the keyboard', () => {
  test('has every shortcut of the published API', async () => {
    const pad = await open({ a, b }, { bindKeyboardEvents: true });
    const count = async () => Object.keys(await pad.tiles()).length;
    await pad.click('b');
    await pad.press('ArrowRight', 'Shift+ArrowDown');
    expect((await pad.tiles()).b).toMatchObject(p(305, 225));
    await pad.press('r', 'r', 'Shift+R');
    expect((await pad.tiles()).b.rot).toBe(15);
    const counts = [];
    for (const key of [
      'c',
      'Backspace',
      'Control+z',
      'Control+Shift+Z',
      'Meta+z',
      'Control+y',
      'Control+a',
      'Delete',
    ])
      counts.push(await pad.press(key).then(count));
    expect(counts).toEqual([3, 2, 3, 2, 3, 2, 2, 0]);

    await pad.page.keyboard.down(' ');
    await pad.drag(p(400, 400), p(450, 400));
    await pad.page.keyboard.up(' ');
    expect((await pad.call('getViewport')).x).toBe(-50);

    for (const [key, tool] of Object.entries({ p: 'pen', t: 'text', e: 'eraser', v: 'move' })) {
      await pad.press(key);
      expect(await pad.find(`[data-tool="${tool}"]`).getAttribute('aria-pressed')).toBe('true');
    }
    await pad.press('Control+z', 'Control+a');
    for (const [key, region] of Object.entries({
      d: '.toolbar',
      a: '.action-bar',
      f: '.stage',
      s: '.sidebar',
    })) {
      await pad.press(key);
      expect(await pad.find(`${region}:focus-within`).count()).toBe(1);
    }
  });

  test('keys typed into a field are never shortcuts', async () => {
    const pad = await open({ a, b }, { bindKeyboardEvents: true });
    await pad.click(IN_A);
    await pad.use('input[type="search"]');
    await pad.page.keyboard.type('rcpe');
    await pad.press('Backspace', 'Control+a', 'Delete', 'ArrowLeft');
    expect([await pad.events('change'), await pad.selection()]).toEqual([[], ['a']]);
  });

  test('finds a tile in the sidebar, adds it, moves it and uses its menu', async () => {
    const pad = await open({});
    await pad.find('input[type="search"]').fill('HEXAGONS');
    expect(await pad.find('[data-palette]').first().getAttribute('aria-label')).toMatch(/hexagon/);
    await pad.find('[data-palette]').first().press('Enter');
    await pad.find('[data-tile]:focus').waitFor();
    const [before] = Object.values(await pad.tiles());
    await pad.press('ArrowUp');
    await pad.find('.action-bar').waitFor();
    await pad.press('Tab', 'Tab', 'End', 'Enter');
    await pad.find('.popover:focus-within').waitFor();
    await pad.press('Escape', 'Escape', 'Escape');
    expect([Object.values(await pad.tiles()), await pad.selection()]).toEqual([
      [{ ...before, y: before.y - 5 }],
      [],
    ]);
  });

  test('cut, copy and paste work between pads in different tabs', async () => {
    const from = await open();
    const to = await open({});
    await from.click('b');
    await from.press('Control+x');
    await to.click(p(50, 50));
    await to.press('Control+v', 'Control+v');
    expect(await from.tiles()).toEqual({ a });
    await expect
      .poll(async () => Object.values(await to.described()).map(({ value }) => value.text))
      .toEqual(['7', '7']);
  });
});

describe('text', () => {
  test('takes italic, underline, lists, links and an input method, and opens again on a double click', async () => {
    const pad = await open({ t: { name: 'text', html: 'a', x: 200, y: 200 } });
    await pad.doubleClick('t');
    await pad.find('.rich-text:focus').waitFor();
    await pad.press('Control+i', 'b', 'Control+i', 'Control+u', 'c', 'Control+u', 'Enter');
    await pad.use('[data-format="insertUnorderedList"]');
    const protocol = await pad.page.context().newCDPSession(pad.page);
    await protocol.send('Input.imeSetComposition', { text: 'shu', selectionStart: 3, selectionEnd: 3 });
    await protocol.send('Input.insertText', { text: '数' });
    await pad.use('[data-format="link"]');
    await pad.page.keyboard.type('example.org');
    await pad.press('Enter', 'Escape');
    expect((await pad.tiles()).t.html).toBe(
      'a<i>b</i><u>c</u><ul><li>数<a href="https://example.org">example.org</a></li></ul>',
    );
    expect(await pad.events('change')).toHaveLength(1);
  });

  test('pasted or loaded HTML keeps only the allow-list', async () => {
    const html =
      '<h1 onclick="x()"><b>Bold</b></h1><script>x()</script><img src="/x" onerror="x()"><a href="javascript:x()">link</a><iframe></iframe>';
    const pad = await open({ t: { name: 'text', html, x: 100, y: 100 } });
    const unsafe = /<(script|img|iframe|h1)|onclick|onerror|javascript:|x\(\)/;
    expect(await pad.tile('t').getAttribute('aria-label')).toMatch(/^Bold\s+link$/);
    expect(await (await fetch(await pad.call('image', 99, 99, 'svg'))).text()).not.toMatch(unsafe);
    await pad.doubleClick('t');
    await pad.find('.rich-text').waitFor();
    await transfer(pad, 'paste', { html, plain: 'Bold link' });
    expect(await pad.find('.rich-text').innerHTML()).not.toMatch(unsafe);
    await pad.press('Escape');
    await transfer(pad, 'paste', { html, plain: 'Bold link' });
    const stored = Object.values(await pad.tiles()).map((tile) => tile.html);
    expect(stored).toEqual([expect.stringContaining('<b>Bold</b>'), expect.stringContaining('<b>Bold</b>')]);
    expect(stored.join()).not.toMatch(unsafe);
  });
});

function redImage(width, height) {
  const image = new PNG({ width, height });
  image.data.fill(Buffer.from([255, 0, 0, 255]));
  return PNG.sync.write(image);
}

describe('images', () => {
  async function choose(pad, buffer) {
    const [chooser] = await Promise.all([
      pad.page.waitForEvent('filechooser'),
      pad.use('[data-tool="image"]'),
    ]);
    await chooser.setFiles({ name: 'red.png', mimeType: 'image/png', buffer });
  }

  test('come by upload, paste or drop, and a large one is scaled down', async () => {
    const pad = await open({});
    await choose(pad, redImage(2048, 512));
    await pad.find('[data-tile]').waitFor();
    for (const type of ['paste', 'drop'])
      await transfer(pad, type, { files: [['red.png', 'image/png', redImage(40, 40)]] });
    const tiles = await pad.tiles();
    expect(Object.values(tiles).map(({ href }) => pngInUrl(href).width)).toEqual([1024, 40, 40]);
    expect(await pad.colors(p(500, 400))).toEqual(['#ff0000']);
    await transfer(pad, 'drop', { files: [['broken.png', 'image/png', 'no image']] });
    expect(await pad.find('.toast').textContent()).toMatch(/broken\.png.* is not an image/);
    expect(await pad.events('change')).toHaveLength(3);
  });

  test('imageUpload gets the file on the host, and its failure is a message', async () => {
    const pad = await open({});
    const url = host.serve(redImage(40, 40), { 'Content-Type': 'image/png' });
    await pad.page.evaluate((address) => {
      window.files = [];
      const imageUpload = (file) =>
        files.push([file instanceof File, file.name]) > 1 ? Promise.reject(new Error('Full')) : address;
      window.pad = Polypad.create('#host', { imageUpload });
      return window.pad.ready;
    }, url);
    await choose(pad, redImage(40, 40));
    await pad.find('[data-tile]').waitFor();
    expect(Object.values(await pad.tiles())).toEqual([expect.objectContaining({ name: 'image', href: url })]);
    await choose(pad, redImage(40, 40));
    await pad.find('.toast:has-text("could not be uploaded")').waitFor();
    expect(await pad.page.evaluate(() => files)).toEqual([
      [true, 'red.png'],
      [true, 'red.png'],
    ]);
  });

  test('one that is broken, or from an origin without CORS, spoils neither the pad nor its export', async () => {
    const image = (x, href) => ({ name: 'image', href, x, y: 100, width: 100 });
    const type = { 'Content-Type': 'image/png' };
    const pad = await open({
      closed: image(100, host.serve(redImage(9, 9), type)),
      open: image(200, host.serve(redImage(9, 9), { ...type, 'Access-Control-Allow-Origin': '*' })),
      broken: image(300, `${host.url}/missing.png`),
    });
    expect(await pad.colors('closed', 'open')).toEqual(['#ff0000', '#ff0000']);
    const exported = pngInUrl(await pad.call('image', 300, 100));
    expect([50, 150, 250].map((x) => colorAt(exported, x, 30) === '#ff0000')).toEqual([false, true, false]);
    expect(
      (await (await fetch(await pad.call('image', 300, 100, 'svg'))).text()).match(/href="(?!#).{10}/g),
    ).toEqual(['href="data:image']);
  });
});

describe('files', () => {
  test('the work downloads in four types', async () => {
    const pad = await openPad({ title: 'Ramp', tiles: { a } });
    const contents = {};
    for (const type of ['png', 'jpg', 'svg', 'json']) {
      await pad.use('[data-setting="download"]');
      const [download] = await Promise.all([
        pad.page.waitForEvent('download'),
        pad.use(`[data-download="${type}"]`),
      ]);
      contents[download.suggestedFilename()] = readFileSync(await download.path(), 'latin1');
    }
    expect(contents).toEqual({
      'Ramp.png': expect.stringMatching(/^.PNG/),
      'Ramp.jpg': expect.stringMatching(/^\xff\xd8/),
      'Ramp.svg': expect.stringMatching(/^<svg/),
      'Ramp.json': JSON.stringify(await pad.data()),
    });
  });

  test('a dropped JSON file opens as one undo step, and one that is not JSON says so', async () => {
    const pad = await open();
    const lesson = fixture('fractions-lesson');
    await transfer(pad, 'drop', {
      files: [['lesson.json', '', Buffer.from(`\ufeff${JSON.stringify(lesson)}`, 'utf16le')]],
    });
    expect(await pad.data()).toMatchObject({
      options: lesson.options,
      tiles: lesson.tiles,
      strokes: lesson.strokes,
    });
    await pad.call('undo');
    await transfer(pad, 'drop', { files: [['notes.json', 'application/json', '{']] });
    expect(await pad.find('.toast').textContent()).toMatch(/notes\.json.* is not a saved canvas/);
    expect(await pad.tiles()).toEqual({ a, b });
  });

  test('full screen is entered and left', async () => {
    const pad = await open();
    const isFull = () => pad.page.evaluate(() => !!document.fullscreenElement);
    for (const wanted of [true, false]) {
      await pad.find('[data-setting="fullscreen"]').press('Enter');
      await expect.poll(isFull).toBe(wanted);
    }
  });
});
