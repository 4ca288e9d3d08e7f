import { expect, test } from 'vitest';
import { walk } from '../../core/drawing/shapes.ts';
import { card, zone } from '../support/activities.ts';
import { openPad } from '../support/browser.ts';
import { sceneFrom } from '../support/scene.ts';

const view = [0, 0, 1];
const bar = (value, x, y) => ({ name: 'number-bar', value, x, y });

test('tiles are aligned, spaced evenly and turned, from a menu whose sections fold', async () => {
  const pad = await openPad(
    { tiles: { a: bar(2, 100, 100), b: bar(4, 175, 200), c: bar(1, 400, 260) } },
    { view },
  );
  const corners = async () => Object.values(await pad.described()).map(({ bounds }) => [bounds.x, bounds.y]);
  await pad.select('a', 'b', 'c');
  await pad.use('[data-more]');
  expect(await pad.find('[data-action="align-top"]').count()).toBe(0);
  await pad.find('[data-menu-section="align"]').focus();
  const heightOfMenu = async () => (await pad.find('.popover').boundingBox()).height;
  const foldedHeight = await heightOfMenu();
  await pad.press('Enter');
  expect(await heightOfMenu()).toBeGreaterThan(foldedHeight + 100);
  await pad.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await pad.action('distribute-across');
  // The bars are 175 px long in all, and span 325 px, which leaves two gaps of 75 px.
  expect(await corners()).toEqual([
    [100, 100],
    [225, 100],
    [400, 100],
  ]);
  await pad.press('Escape');
  await pad.click('b');
  await pad.use('.action-bar > [data-action="quarter-turn"]');
  expect((await pad.described()).b.bounds).toMatchObject({ width: 25, height: 100 });
});

test('one tile hides its labels, and takes a see-through colour', async () => {
  const pad = await openPad({ tiles: { a: bar(7, 100, 200), b: bar(8, 100, 400) } }, { view });
  await pad.click('a');
  await pad.action('hide-labels');
  await pad.press('Escape');
  await pad.click('b');
  await pad.action('color');
  await pad.use('[data-opacity="50"]');
  const { a, b } = await pad.tiles();
  expect([a.labels, b.color]).toEqual(['hidden', expect.stringMatching(/^#[\da-f]{6}80$/)]);
  const drawn = [...sceneFrom(await pad.data()).nodes.values()].flatMap(({ drawing }) => [...walk(drawing)]);
  expect(drawn.flatMap(({ text }) => text ?? [])).toEqual(['8']);
});

test('an author places a tile by numbers, and restricts it for learners', async () => {
  const tiles = {
    t: { name: 'text', html: 'Move me', x: 100, y: 300 },
    z: zone({ x: 400, y: 250, validation: 'compare' }),
  };
  const author = await openPad({ tiles }, { view, options: { authoring: true }, size: [1200, 800] });
  await author.click('t');
  for (const [action, value] of [['position-x', 150], ['cannot-edit'], ['cannot-rotate'], ['hide-handles']])
    await author.action(action, value);
  await author.press('Escape', 'Escape');
  await author.click('z');
  await author.find('.action-bar > [data-action="compare-value"]').waitFor();
  await author.action('compare-value', '3/4');
  expect(await author.find('[data-action="compare-value"] input').inputValue()).toBe('3/4');
  await author.tool('text');
  await author.click({ x: 100, y: 100 });
  await author.page.keyboard.type('Question');
  await author.press('Escape');
  const task = await author.data();
  expect(Object.values(task.tiles)).toMatchObject([{ x: 150 }, { compareValue: 0.75 }, { status: 'locked' }]);

  const learner = await openPad(task, { view });
  await learner.drag('t', { x: 200, y: 150 });
  await learner.doubleClick('t');
  const { actions, bounds } = (await learner.described()).t;
  expect([bounds.y < 200, actions.filter((id) => /edit|rotate|turn|position/.test(id))]).toEqual([true, []]);
  expect(await learner.find('[data-handle], [contenteditable]').count()).toBe(0);
});

test('coloured pencils are the toolbar, and the cursor shows the ink', async () => {
  const pad = await openPad({ options: { pens: 'pencils', toolbar: 'pen,eraser' } }, { view });
  expect(
    await pad
      .find('[data-tool], [data-variant]')
      .evaluateAll((all) => all.map(({ dataset }) => dataset.tool)),
  ).toEqual(['eraser']);
  await pad.use('[data-pencil="green"]');
  await pad.drag({ x: 100, y: 100 }, { x: 200, y: 150 });
  await pad.page.mouse.move(500, 300);
  const [{ color }] = Object.values((await pad.data()).strokes);
  expect(await pad.find('.stage').evaluate(({ style }) => decodeURIComponent(style.cursor))).toContain(
    `fill="${color}`,
  );
  await pad.call('setOptions', { pens: 'single' });
  expect([await pad.find('[data-tool]').count(), await pad.find('[data-variant]').count()]).toEqual([2, 0]);
});

test('a learner undoes their own work, and never what the host added', async () => {
  const pad = await openPad(
    { tiles: { a: card(1, 100, 100) } },
    { view, options: { undoHostChanges: false } },
  );
  await pad.drag('a', { x: 300, y: 300 });
  const added = await pad.call('add', card(2, 500, 100));
  await pad.use('[data-setting="undo"]');
  await pad.call('undo');
  expect(await pad.tiles()).toEqual({ a: card(1, 100, 100), [added]: card(2, 500, 100) });
});

test('the title is typed in the settings, and the first view comes back after full screen', async () => {
  const pad = await openPad({
    title: 'Old',
    tiles: { a: card(1, 100, 100) },
    options: { refitAfterFullscreen: true },
  });
  const first = await pad.call('getViewport');
  await pad.use('[data-tab="settings"]');
  await pad.find('[data-option="title"] input').fill('Fractions');
  await pad.press('Enter');
  expect(await pad.data()).toMatchObject({
    title: 'Fractions',
    options: expect.not.objectContaining({ title: 'Fractions' }),
  });
  await pad.use('[data-setting="fullscreen"]');
  await expect.poll(() => pad.find('body').evaluate(() => !!document.fullscreenElement)).toBe(true);
  await pad.use('[data-setting="zoomIn"], [data-setting="zoom-in"]');
  await pad.use('[data-setting="fullscreen"]');
  await expect.poll(() => pad.call('getViewport')).toEqual(first);
});

test('a keyboard user keeps their place when an action removes its own button', async () => {
  const pad = await openPad({ tiles: { e: { name: 'equation', expr: 'y=mx+b', x: 60, y: 300 } } }, { view });
  await pad.click('e');
  await pad.press('Tab');
  await pad.find('[data-action="graph"]').focus();
  await pad.press('Enter');
  await pad.find('.action-bar :focus').waitFor();
  await pad.action('add-sliders');
  const sliders = Object.values(await pad.tiles()).filter(({ name }) => name === 'slider');
  expect(sliders.map(({ variable }) => variable).sort()).toEqual(['b', 'm']);
  expect(await pad.find('.toast').count()).toBe(0);
});
