// Rolling, tabulating and charting, and the ways in and out of a table.
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';
import { colorAt } from '../support/driver.ts';
import { transfer } from '../support/transfer.ts';

const p = (x, y) => ({ x, y });
const open = (tiles, more = {}, document = {}) =>
  openPad({ tiles, ...document }, { view: [0, 0, 1], ...more });
const tablesIn = async (pad) =>
  Object.values(await pad.tiles())
    .filter(({ name }) => name === 'table')
    .map(({ data }) => JSON.parse(data));
const RAIN = [
  ['Town', 'Rain'],
  ['Oslo', 1234.5],
  ['Köln', '45%'],
];
const t = { name: 'table', x: 100, y: 150, data: JSON.stringify(RAIN) };

describe('two dice', () => {
  const DICE = { a: { name: 'dice', x: 20, y: 100 }, b: { name: 'dice', x: 80, y: 100 } };

  test('grouped, tabulated, run 1,000 times and cabled to a chart, make a triangle', async () => {
    const pad = await open(
      { ...DICE, chart: { name: 'chart', x: 375, y: 200 } },
      { options: { seed: 'lesson' } },
    );
    await pad.select('a', 'b');
    for (const action of ['group', 'tabulate', 'trials-1000']) await pad.action(action);
    await pad.drag(pad.handle('port-out'), p(600, 350));
    const [[, ...rows]] = await tablesIn(pad);
    expect(rows.map(([sum]) => sum)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    expect(rows.reduce((total, [, count]) => total + count, 0)).toBe(1000);

    // The heights of the columns, in blue pixels on the screen.
    const corner = await pad.locate(p(375, 200));
    const image = await pad.screenshot();
    const blue = Array.from(
      { length: 400 },
      (_, x) =>
        Array.from({ length: 300 }, (_, y) => colorAt(image, corner.x + x, corner.y + y)).filter(
          (color) => color === '#0f82f2',
        ).length,
    );
    const heights = blue.filter((height, x) => height > 8 && blue[x - 4] > 8 && blue[x - 5] <= 8);
    const total = heights.reduce((a, b) => a + b);
    expect(heights).toHaveLength(11);
    for (const [i, height] of heights.entries()) {
      const chance = (6 - Math.abs(i - 5)) / 36;
      expect(Math.abs(height / total - chance)).toBeLessThan(3.5 * Math.sqrt((chance * (1 - chance)) / 1000));
    }
    expect((await pad.described()).chart.description).toContain(`7: ${rows[5][1]};`);
  });

  test('roll the same for the same seed, and undo in one step', async () => {
    const pad = await open({});
    async function countsFor(seed) {
      await pad.create({ initial: { tiles: DICE }, seed });
      await pad.call('select', 'a', 'b');
      for (const action of ['tabulate', 'trials-100']) await pad.call('runAction', action);
      return tablesIn(pad);
    }
    const first = await countsFor(7);
    expect(await countsFor(7)).toEqual(first);
    expect(await countsFor(8)).not.toEqual(first);
    await pad.call('undo');
    expect((await tablesIn(pad))[0].slice(1).map(([, count]) => count)).toEqual(Array(11).fill(0));
  });
});

test('a spin changes the document once and at once, is read out, and is then seen to turn', async () => {
  const spinner = { name: 'custom-spinner', sectorSizes: '360', colors: '#0000ff', x: 300, y: 300 };
  const pad = await open({ spinner }, { reducedMotion: 'no-preference' });
  // Its frames are stepped by hand, since a slow machine might show none of them.
  await pad.find('body').evaluate(() => {
    const start = performance.now();
    window.elapsed = 0;
    performance.now = () => start + window.elapsed;
  });
  const needleAfter = async (ms) => {
    await pad.find('body').evaluate((_, elapsed) => {
      window.elapsed = elapsed;
      return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    }, ms);
    const angle = (await pad.page.evaluate(() => pad.serialize().tiles.spinner.angle)) * (Math.PI / 180);
    const image = await pad.screenshot();
    return colorAt(image, centre.x + 43 * Math.sin(angle), centre.y - 43 * Math.cos(angle));
  };
  const centre = await pad.locate('spinner');
  await pad.page.mouse.click(centre.x, centre.y);
  await pad.page.waitForFunction(() => pad.serialize().tiles.spinner.angle);
  const early = [await needleAfter(500), await needleAfter(600)];
  expect(early).toContain('#0000ff');
  expect(await needleAfter(5000)).toBe('#2b2835');
  expect(await pad.events('change')).toHaveLength(1);
  await expect
    .poll(() => pad.find('[role="status"]').allTextContents().then(String))
    .toContain('pointing at sector 1');
});

test('a boundary is dragged, a card drawn and put back, and dominoes snap end to end', async () => {
  const pad = await open({
    spinner: { name: 'custom-spinner', sectorSizes: '180,180', x: 150, y: 200 },
    deck: { name: 'card', cards: 'asf:khf', x: 400, y: 150 },
    first: { name: 'domino', a: 1, b: 2, x: 103, y: 457 },
    second: { name: 'domino', a: 2, b: 3, x: 400, y: 450 },
  });
  await pad.drag('second', p(257, 479));
  await pad.click(p(100, 200));
  await pad.drag(pad.handle('boundary-1'), p(230, 201));
  await pad.click('deck');
  await pad.action('draw');
  expect((await pad.tiles()).deck.cards).toBe('asf');
  await pad.drag(p(555, 210), p(450, 215));
  expect(await pad.tiles()).toMatchObject({
    spinner: { sectorSizes: '90,270' },
    deck: { cards: 'asf:kh' },
    second: { x: 203, y: 457 },
  });
});

describe('the table editor', () => {
  const cell = (pad, row, column) => pad.find(`[data-cell="${row} ${column}"]`);
  async function editing(tile = t, more = {}) {
    const pad = await open({ t: tile, ...more });
    await pad.doubleClick({ x: tile.x + 30, y: tile.y + 37 });
    await pad.find('.sheet input:focus').waitFor();
    return pad;
  }

  test('works by keyboard, and its session is one change', async () => {
    const pad = await editing(
      { ...t, cables: [{ toTileId: 'pie' }] },
      { pie: { name: 'pie-chart', x: 450, y: 150 } },
    );
    await pad.press('ArrowRight');
    await pad.page.keyboard.type('1,5');
    await pad.press('Enter', 'Enter');
    await pad.page.keyboard.type('<b>3</b>');
    await pad.press('Shift+Tab');
    await pad.page.keyboard.type('Rome');
    await pad.press('Escape');
    expect(await tablesIn(pad)).toEqual([[RAIN[0], ['Oslo', 1.5], RAIN[2], ['Rome', '<b>3</b>']]]);
    expect(await pad.events('change')).toHaveLength(1);
    expect((await pad.described()).pie.description).toContain('Oslo: 1.5');
  });

  test('adds and deletes rows and columns, and takes a block of cells', async () => {
    const pad = await editing();
    for (const tool of ['delete-row', 'add-column']) await pad.use(`[data-table="${tool}"]`);
    await cell(pad, 1, 2).click();
    await pad.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await pad.page.evaluate(() => navigator.clipboard.writeText('1\t2\r\n3\t4,5\r\n'));
    await pad.press('Control+v');
    await cell(pad, 0, 1).click();
    for (const tool of ['delete-column', 'done']) await pad.use(`[data-table="${tool}"]`);
    expect(await tablesIn(pad)).toEqual([
      [
        ['Town', 'Rain', ''],
        ['Köln', 1, 2],
        ['', 3, 4.5],
      ],
    ]);
  });

  test('reaches the end of 10,000 rows with few of them in the page', async () => {
    const pad = await editing({ ...t, data: `n\n${'1\n'.repeat(10_000)}` });
    await pad.find('.sheet .cells').evaluate((view) => view.scrollTo(0, view.scrollHeight));
    await cell(pad, 10_000, 0).fill('7');
    expect(await pad.find('.sheet input').count()).toBeLessThan(100);
    await pad.press('Enter');
    expect(await pad.find('.toast').textContent()).toContain('at most 10,000 rows');
    await pad.press('Escape');
    expect((await tablesIn(pad))[0].slice(-2)).toEqual([[1], [7]]);
  });
});

describe('data', () => {
  const CSV = 'Rain <2024>\r\n\r\nTown;Rain\r\nOslo;1.234,5\r\nKöln;45%\r\n';
  const toast = (pad) => pad.find('.toast').textContent();

  test('is dropped in any encoding, and a guessed one is named', async () => {
    const pad = await open({});
    const utf16 = Buffer.from(`\ufeff${CSV}`, 'utf16le');
    for (const bytes of [`\ufeff${CSV}`, utf16, Buffer.from(utf16).swap16()]) {
      await transfer(pad, 'drop', { files: [['rain.csv', 'application/vnd.ms-excel', bytes]] });
      expect(await tablesIn(pad)).toEqual([RAIN]);
      expect(Object.values(await pad.described()).map(({ description }) => description)).toContain(
        'Rain <2024>',
      );
      await pad.call('undo');
    }
    expect(await pad.find('.toast').count()).toBe(0);
    await transfer(pad, 'drop', { files: [['rain.CSV', '', Buffer.from(CSV, 'latin1')]] });
    expect(await tablesIn(pad)).toEqual([RAIN]);
    expect(await toast(pad)).toContain('read as Western European');
    await transfer(pad, 'drop', { files: [['rain.xlsx', '', 'PK\x03\x04\x14\0\0\0\x08\0']] });
    expect(await toast(pad)).toContain('is a workbook');
  });

  test('is pasted as cells and not as their picture, into the selected table, and says what it guessed', async () => {
    const pad = await open({ t });
    const picture = ['image.png', 'image/png', PNG.sync.write(new PNG({ width: 2, height: 2 }))];
    await pad.click('t');
    await transfer(pad, 'paste', { plain: 'Town\tPeople\r\nA\t1,234\r\n', files: [picture] });
    expect(await pad.tiles()).toEqual({ t: { ...t, data: '[["Town","People"],["A",1234]]' } });
    expect(await toast(pad)).toContain('could mean 1.234');
  });

  test('is not what a paragraph with many commas is', async () => {
    const pad = await open({});
    await transfer(pad, 'paste', { plain: `${'one thing, another, '.repeat(40)}\n`.repeat(2) });
    expect(Object.values(await pad.tiles()).map(({ name }) => name)).toEqual(['text']);
  });

  test('stays out of a pad whose sidebar has no tables', async () => {
    const pad = await open({}, {}, { options: { sidebar: ['fractions'] } });
    await transfer(pad, 'drop', { files: [['rain.csv', 'text/csv', CSV]] });
    await transfer(pad, 'paste', { plain: CSV });
    expect([await tablesIn(pad), await toast(pad)]).toEqual([[], 'Tables cannot be added here.']);
  });

  test('is downloaded as CSV in which a formula stays text', async () => {
    const pad = await open({ t: { ...t, data: '[["a","b"],["=1+1",-2]]' } }, {}, { title: 'Survey' });
    await pad.click('t');
    const [download] = await Promise.all([pad.page.waitForEvent('download'), pad.action('export-csv')]);
    expect(download.suggestedFilename()).toBe('Survey.csv');
    expect(readFileSync(await download.path(), 'utf8')).toBe("\ufeffa,b\r\n'=1+1,-2\r\n");
  });
});
