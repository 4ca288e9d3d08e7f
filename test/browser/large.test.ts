// The short cuts that large documents take must not show.
import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';
import { difference, pngFrom, post } from '../support/http.ts';

const BARE = { sidebar: false, toolbar: false, settings: false };
const RED = '#cd0e66';
const BLUE = '#0f82f2';
const PAPER = '#ffffff';

const inGrid = (count, columns, pitch, make) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `t${i}`,
      { ...make(i), x: pitch * (i % columns), y: pitch * Math.floor(i / columns) },
    ]),
  );
const squares = inGrid(400, 20, 50, () => ({ name: 'rectangle', width: 40, height: 40, color: RED }));

test('400 tiles are dragged as one picture, and the drop is one change that Escape would have spared', async () => {
  const pad = await openPad(
    { tiles: squares, options: { noSnapping: true } },
    { options: BARE, view: [-100, -100, 0.5] },
  );
  await pad.call('select', Object.keys(squares));
  const from = { x: 20, y: 20 };
  const to = { x: 1020, y: 120 };
  await pad.hold(from, to);
  expect(await pad.colors(from, to)).toEqual([PAPER, RED]);
  expect((await pad.events('move')).at(-1).tiles.at(-1)).toEqual({ id: 't399', x: 1950, y: 1050 });
  await pad.press('Escape');
  await pad.release();
  expect(await pad.colors(from, to)).toEqual([RED, PAPER]);
  expect(await pad.events('change')).toEqual([]);

  await pad.call('select', Object.keys(squares));
  await pad.drag(from, to);
  expect(await pad.colors(from, to)).toEqual([PAPER, RED]);
  expect((await pad.tiles()).t399).toMatchObject({ x: 1950, y: 1050 });
  expect(await pad.events('change')).toHaveLength(1);
});

test('far zoomed out, identical tiles look as the Worker draws them, also after scattered changes', async () => {
  const kinds = [
    { name: 'rectangle', width: 200, height: 100, color: RED, rot: 30 },
    { name: 'rectangle', width: 200, height: 100, color: RED },
    { name: 'circle', radius: 100, color: BLUE },
  ];
  const pad = await openPad(
    { tiles: inGrid(200, 20, 300, (i) => kinds[i % 3]), options: { background: PAPER } },
    { options: BARE, view: [-200, -200, 0.1], size: [640, 340] },
  );
  await pad.page.evaluate(() => {
    for (const id of ['t0', 't47', 't199']) pad.update(id, { color: '#22ab24', rot: 75 });
    pad.delete('t100');
  });
  const drawn = await pngFrom(await post('image?viewBox=-200,-200,6400,3400&width=640', await pad.data()));
  const shown = await pad.screenshot();
  expect(difference(shown, drawn)).toBeLessThan(0.0005);
});

test.each([200, 1200])('%i identical tiles keep their places to a fraction of a pixel', async (count) => {
  const pad = await openPad(
    {
      tiles: inGrid(count, 50, 123.7, () => ({ name: 'rectangle', width: 60, height: 60, color: RED })),
      options: { background: PAPER },
    },
    { options: BARE, view: [-100, -100, 0.1], size: [640, 340] },
  );
  const { data, width } = await pad.screenshot();
  for (let i = 0; i < count; i += 7) {
    const centre = [i % 50, Math.floor(i / 50)].map((place) => (100 + 123.7 * place + 30) / 10);
    // The centre of mass of the ink round it.
    let mass = 0;
    let across = 0;
    let down = 0;
    for (let cell = 0; cell < 121; cell++) {
      const x = Math.floor(centre[0]) - 5 + (cell % 11);
      const y = Math.floor(centre[1]) - 5 + Math.floor(cell / 11);
      const ink = 255 - data[4 * (y * width + x) + 1];
      [mass, across, down] = [mass + ink, across + ink * (x + 0.5), down + ink * (y + 0.5)];
    }
    // Whole pixels would be out by up to a half.
    for (const off of [across / mass - centre[0], down / mass - centre[1]])
      expect(Math.abs(off)).toBeLessThan(1 / 4);
  }
});

test('the outlines of a large selection follow a pan, and go with the selection', async () => {
  const pad = await openPad({ tiles: squares }, { options: BARE, view: [-100, -100, 1] });
  const ACCENT = '#0b62c4';
  const edge = { x: 520, y: 400 };
  await pad.click('t0');
  await pad.call('select', Object.keys(squares));
  await pad.page.mouse.wheel(30, 20);
  await expect.poll(async () => (await pad.call('getViewport')).x).toBe(-70);
  expect(await pad.colors(edge)).toEqual([ACCENT]);
  await pad.call('select');
  expect(await pad.colors(edge)).not.toEqual([ACCENT]);
});

test('a long pan uncovers tiles that were far out of view', async () => {
  const far = { name: 'rectangle', width: 200, height: 200, color: BLUE, x: 2500, y: 200 };
  const pad = await openPad({ tiles: { ...squares, far } }, { options: BARE, view: [0, 0, 0.5] });
  await pad.call('setTool', 'pan');
  await pad.hold({ x: 2100, y: 1200 }, { x: 100, y: 1200 });
  expect(await pad.colors({ x: 2600, y: 300 })).toEqual([BLUE]);
  await pad.release();
});
