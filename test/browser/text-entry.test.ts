// Typing and pasting into tables and text.
import { describe, expect, test } from 'vitest';
import { readData } from '../../core/data/stored.ts';
import { openPad } from '../support/browser.ts';
import { PROSE, TABLES } from '../support/clipboards.ts';
import { transfer } from '../support/transfer.ts';

const p = (x, y) => ({ x, y });
const open = (tiles = {}, settings = {}) => openPad({ tiles }, { view: [0, 0, 1], ...settings });
const table = (rows) => ({ name: 'table', x: 100, y: 100, data: JSON.stringify(rows) });
const last = async (pad) => Object.values(await pad.tiles()).at(-1);
const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';
const BITMAP = ['image.png', 'image/png', Buffer.from(PIXEL, 'base64')];

/** Types text in which a tab and a newline stand for their keys. */
async function type(pad, text) {
  for (const char of text) await pad.page.keyboard.press({ '\t': 'Tab', '\n': 'Enter' }[char] ?? char);
}

describe('a table', () => {
  test.each(['1\t2\n3\t4\n5\t6', '1\t2\t3\t4\t5\t6', '1\t2\t\n3\t4\t\n5\t6'])(
    'takes rows typed as %j',
    async (keys) => {
      const pad = await open({
        t: table([
          ['x', 'y'],
          ['', ''],
        ]),
      });
      await pad.doubleClick(p(130, 137));
      await type(pad, keys);
      await pad.press('Escape');
      expect(readData((await last(pad)).data).rows).toEqual([
        ['x', 'y'],
        [1, 2],
        [3, 4],
        [5, 6],
      ]);
    },
  );

  test('opens at the cell that was clicked, also at the end of a long table', async () => {
    const rows = [['x', 'y'], ...Array.from({ length: 200 }, (_, i) => [i + 1, 2 * (i + 1)])];
    const pad = await open({ t: table(rows) });
    for (const [line, value] of [
      [0, 'y'],
      [3, '6'],
      [10, '394'],
      [13, '400'],
    ]) {
      await pad.doubleClick(p(210, 112 + 25 * line));
      expect(await pad.find('input:focus').inputValue()).toBe(value);
      await pad.press('Escape', 'Escape');
    }
    await pad.doubleClick(p(130, 112));
    await pad.press('Shift+Tab');
    expect(await pad.find('[data-table]:focus').count()).toBe(1);
  });
});

describe('text', () => {
  test.each([20, 382])('that starts at x = %d wraps within a phone’s screen', async (x) => {
    const pad = await open({}, { size: [390, 844], touch: true });
    await pad.call('setTool', 'text');
    await pad.click(p(x, 250));
    await pad.page.keyboard.type('The sum of the angles in any triangle is half of a full turn');
    for (const selector of ['.rich-text', '.editor .bar']) {
      const box = await pad.find(selector).boundingBox();
      expect([box.x >= 0, box.x + box.width <= 390]).toEqual([true, true]);
    }
    await pad.use('[data-format="done"]');
    const [{ bounds }] = Object.values(await pad.described());
    expect([bounds.x + bounds.width <= 390, bounds.width > 150, bounds.height > 40]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('takes superscripts and subscripts by button and by key', async () => {
    const pad = await open();
    await pad.tool('text');
    await pad.click(p(100, 200));
    await type(pad, 'x');
    await pad.use('[data-format="superscript"]');
    await type(pad, '2');
    await pad.use('[data-format="superscript"]');
    await pad.press('+', 'a', 'Control+,', 'n', 'Control+,', '=', 'Escape');
    expect(await last(pad)).toEqual({ name: 'text', x: 100, y: 188, html: 'x<sup>2</sup>+a<sub>n</sub>=' });
  });
});

describe('pasting', () => {
  test('text stays text and cells become a table, whatever picture comes with them', async () => {
    const pad = await open();
    for (const { plain, html, expected } of Object.values(PROSE)) {
      await transfer(pad, 'paste', { plain, html, files: [BITMAP] });
      expect(await last(pad)).toMatchObject({ name: 'text', html: expected });
    }
    for (const { plain, html, expected } of Object.values(TABLES)) {
      await pad.call('unSerialize', {});
      await transfer(pad, 'paste', { plain, html, files: [BITMAP] });
      const [{ description }] = Object.values(await pad.described());
      expect([(await last(pad)).name, description]).toEqual(['table', expect.stringContaining(expected)]);
    }
    await transfer(pad, 'paste', { plain: 'dot.png', html: '<img src="dot.png">', files: [BITMAP] });
    expect((await last(pad)).name).toBe('image');
  });

  test('into text keeps scripts, and never gives a tile’s JSON', async () => {
    const pad = await open({ c: { name: 'number-card', value: 7, x: 100, y: 100 } });
    await pad.click('c');
    await pad.press('Control+c');
    await pad.tool('text');
    await pad.click(p(100, 300));
    await pad.press('Control+v');
    await transfer(pad, 'paste', { plain: JSON.stringify({ version: 2, tiles: await pad.tiles() }) });
    const { plain, html, expected } = PROSE['Docs scripts'];
    await transfer(pad, 'paste', { plain, html });
    await pad.press('Escape');
    expect((await last(pad)).html.replaceAll('&nbsp;', ' ')).toBe(`7${expected}`);
  });
});
