import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const settings = { view: [-300, -300, 1], options: { sidebarTiles: false, sidebarSettings: false } };
const at = (x, y) => ({ x, y });
const rectangle = { name: 'rectangle', x: 100, y: 0, width: 100, height: 50 };

async function expectBounds(pad, id, wanted, digits = 3) {
  const { x, y, width, height } = (await pad.described())[id].bounds;
  expect([x, y, width, height]).toEqual(wanted.map((value) => expect.closeTo(value, digits)));
}
const newTile = async (pad) => Object.keys(await pad.tiles()).find((id) => id.length > 1);

test('the image of a rotation follows a drag and the arrow keys', async () => {
  const pad = await openPad({ tiles: { a: rectangle, o: { name: 'geo', expr: 'point(0,0)' } } }, settings);
  await pad.select('a', 'o');
  await pad.action('rotate-about');
  const image = await newTile(pad);
  await expectBounds(pad, image, [0, -200, 50, 100]);
  await pad.action('rotation-angle', 180);
  await pad.click(at(400, 250));
  await pad.drag(at(150, 25), at(200, 125));
  await expectBounds(pad, image, [-250, -150, 100, 50]);
  await pad.press('ArrowRight');
  const { x } = (await pad.tiles()).a;
  expect(x).toBeGreaterThan(150);
  await expectBounds(pad, image, [-x - 100, -150, 100, 50]);
});

test('an arrow translates a shape on a canvas that has no construction yet', async () => {
  const pad = await openPad(
    { tiles: { a: rectangle, v: { name: 'arrow', x: 0, y: 150, width: 150 } } },
    settings,
  );
  await pad.select('a', 'v');
  await pad.action('translate');
  await expectBounds(pad, await newTile(pad), [250, 0, 100, 50]);
});

test('Shift keeps a rectangle square, and its label can become its value', async () => {
  const pad = await openPad({ tiles: { a: { ...rectangle, textLabel: '5' } } }, settings);
  await pad.select('a');
  await pad.page.keyboard.down('Shift');
  await pad.drag(at(200, 50), at(250, 75));
  await pad.page.keyboard.up('Shift');
  await expectBounds(pad, 'a', [100, 0, 150, 150]);
  await pad.action('label-is-value');
  expect((await pad.described()).a.value.number).toBe(5);
});

test("an image's outline is traced from its pixels", async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M2 1h4v4H2z"/></svg>';
  const href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  const pad = await openPad({ tiles: { a: { name: 'image', href, width: 160, aspect: 1 } } }, settings);
  await pad.select('a');
  await pad.action('mask', 'visible');
  await expectBounds(pad, 'a', [40, 20, 80, 80], 1);
});
