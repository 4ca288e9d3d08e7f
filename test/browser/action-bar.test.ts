import { expect, test } from 'vitest';
import { COMMON_ACTIONS } from '../../core/tile-kit/common-actions.ts';
import { barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { openPad } from '../support/browser.ts';
import { definitions, sceneFrom } from '../support/scene.ts';

const PHONE = { size: [390, 844], touch: true };

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

async function expectClear(pad, selector, ids) {
  const floating = await pad.find(selector).boundingBox();
  for (const id of ids) expect(overlap(floating, await pad.tile(id).boundingBox()), id).toBe(false);
}

const SLIDERS = Object.fromEntries(
  ['a', 'b', 'c'].map((variable, row) => [variable, { name: 'slider', variable, x: 30, y: 200 + 70 * row }]),
);

test.each([{}, PHONE])(
  'a knob does not raise the bar, and the bar leaves the next slider clear: %o',
  async (device) => {
    const pad = await openPad({ tiles: SLIDERS }, { view: [0, 0, 1], ...device });
    await pad.call('select', ['b']);
    await expectClear(pad, '.action-bar', ['a', 'b', 'c']);
    const knob = await pad.find('.controls > .area').first().boundingBox();
    const stage = await pad.find('.stage').boundingBox();
    const from = { x: knob.x + knob.width / 2 - stage.x, y: knob.y + knob.height / 2 };
    await pad.call('select', []);
    const before = (await pad.described()).b.value.number;
    await pad.drag(from, { ...from, x: from.x + 60 });
    expect((await pad.described()).b.value.number).toBeGreaterThan(before);
    expect(await pad.find('.floating').count()).toBe(0);
    await pad.click({ ...from, x: from.x + 60 });
    await pad.find('.action-bar').waitFor();
  },
);

test('a tile that is all controls keeps its bar one tap away', async () => {
  const pad = await openPad({ tiles: { a: { name: 'number-grid' } } }, PHONE);
  await pad.click('a');
  await pad.find('[data-unfold]').waitFor();
  expect(await pad.find('.action-bar').count()).toBe(0);
  await pad.use('[data-unfold]');
  await pad.click('a');
  expect(await pad.find('.action-bar').isVisible()).toBe(true);
});

test.each([
  [{}, 20],
  [{}, 130],
  [{}, 520],
  [PHONE, 130],
  [PHONE, 520],
])('the menu leaves the dice in view: %o, at y = %d', async (device, y) => {
  const tiles = { a: { name: 'dice', x: 120, y }, b: { name: 'dice', x: 190, y } };
  const pad = await openPad({ tiles }, { view: [0, -30, 1], ...device });
  await pad.call('select', ['a', 'b']);
  await pad.use('[data-more]');
  await expectClear(pad, '.popover', ['a', 'b']);
  await expectClear(pad, '.action-bar', ['a', 'b']);
});

test.each([{}, PHONE])('a stepper stays under the pointer while its tile grows: %o', async (device) => {
  const tiles = {
    a: { name: 'number-bar', value: 1, x: 40, y: 300 },
    b: { name: 'reg-polygon', sides: 3, x: 150, y: 150 },
  };
  const pad = await openPad({ tiles }, { view: [0, 0, 1], ...device });
  for (const id of ['a', 'b']) {
    await pad.click(id);
    await pad.find('.action-bar').waitFor();
    if (!(await pad.find('.stepper').count())) await pad.use('[data-more]');
    const stepper = pad.find('.stepper').first();
    const start = Number(await stepper.locator('input').inputValue());
    const { x, y } = await pad.locate(stepper.locator('button').last());
    for (let press = 1; press <= 10; press++) {
      await (device.touch ? pad.page.touchscreen.tap(x, y) : pad.page.mouse.click(x, y));
      await expect.poll(() => stepper.locator('input').inputValue()).toBe(String(start + press));
    }
    await pad.call('delete', id);
  }
});

test('on a phone, every kind of tile has its own actions before Colour and Group', async () => {
  const pad = await openPad(undefined, PHONE);
  const common = COMMON_ACTIONS.map(({ id }) => id);
  for (const { name, tiles } of new Map(paletteOf(definitions).map((item) => [item.name, item])).values()) {
    await prepare(tiles);
    const scene = sceneFrom({ tiles: { a: tiles[0] } });
    const own = barActionsOf(scene, scene.tiles(['a'])).filter(
      ({ id, menu }) => !menu && !common.includes(id),
    );
    if (!own.length) continue;
    await pad.page.evaluate((a) => {
      pad.unSerialize({ tiles: { a } });
      pad.select('a');
    }, tiles[0]);
    await pad.settled();
    const onBar = await pad
      .find('.action-bar')
      .evaluate((bar) => [...bar.querySelectorAll('[data-action]')].map(({ dataset }) => dataset.action));
    const minor = onBar.findIndex((id) => id === 'color' || id === 'group');
    if (minor >= 0)
      expect(onBar.slice(0, minor), name).toEqual(expect.arrayContaining(own.map(({ id }) => id)));
  }
});
