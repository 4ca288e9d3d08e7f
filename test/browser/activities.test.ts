import { expect, test } from 'vitest';
import { activity, blank, card, zone } from '../support/activities.ts';
import { newPage, openPad, service } from '../support/browser.ts';
import { post } from '../support/http.ts';

const p = (x, y) => ({ x, y });
const view = [0, 0, 1];
const points = async (pad) => (await pad.call('getScore')).score;
const heard = (pad) => expect.poll(() => pad.find('[role="status"]').textContent());

/** Types in the editor that has just been asked for. */
async function answer(pad, text, field = 'math-field') {
  await pad.find(field).waitFor();
  await pad.page.keyboard.type(text);
  await pad.press('Enter');
}

test('a task that is authored by pointer gets one score from the pad, the Worker and a reload', async () => {
  const tiles = {
    a: card(5, 50, 50),
    b: card(7, 150, 50),
    c: card(9, 250, 50),
    die: { name: 'dice', x: 600, y: 50, value: 1 },
  };
  const author = await openPad(
    { tiles },
    { options: { authoring: true, exportToCL: true }, view, size: [1200, 800] },
  );
  async function place(name, at) {
    await author.drag(author.find(`[data-palette="${name}"]`), at);
    return (await author.selection())[0];
  }
  const z = await place('categorizer', p(175, 325));
  await author.drag(author.handle('size'), p(350, 400));
  await author.action('validation', 'compare');
  await author.action('export-name', 'total');
  await author.click(p(750, 550));
  await author.drag('a', p(100, 300));
  await author.drag('b', p(200, 340));
  await author.click(p(320, 380));
  await author.action('record-solution');
  for (const [id, x] of [
    ['a', 75],
    ['b', 175],
  ])
    await author.drag(id, p(x, 75));
  const b = await place('question-blank', p(500, 300));
  await author.action('edit', '2x+2');
  const button = await place('action-card', p(600, 450));
  await author.drag(author.handle('link'), 'die');
  await author.click('die');
  await author.action('status', 'locked');
  await author.use('[data-author="offered"]');
  for (const selector of [
    '[data-list="sidebar"] summary',
    '[data-list="sidebar"] [data-all]',
    '[data-list="toolbar"] summary',
    '[data-item="pen"]',
  ])
    await author.use(selector);
  await author.press('Escape');
  const task = await author.data();
  expect(task.options).toEqual({ sidebar: 'hidden', toolbar: 'move,geo,text,equation,eraser,image,color' });
  expect([task.tiles[z], task.tiles[button].cables]).toMatchObject([
    { width: 300, compareValue: 12 },
    [{ toTileId: 'die' }],
  ]);
  expect(await author.find('.sidebar, [data-tool="pen"]').count()).toBe(2);

  // A preview is a learner's pad, with its own history, and leaves no trace.
  await author.events('change');
  await author.use('[data-author="preview"]');
  expect(await author.find('.sidebar, [data-tool="pen"]').count()).toBe(0);
  for (const id of ['a', 'b']) await author.drag(id, z);
  expect(await author.find('[data-score]').textContent()).toBe('Score: 1 of 2');
  await author.use('[data-setting="undo"]');
  expect(await author.find('[data-score]').textContent()).toBe('Score: 0 of 2');
  for (const [button, score] of Object.entries({ redo: 1, reset: 0, undo: 1 })) {
    await author.use(`[data-setting="${button}"]`);
    expect(await author.find('[data-score]').textContent(), button).toBe(`Score: ${score} of 2`);
  }
  await author.use('[data-author="preview"]');
  expect([await author.data(), await author.events('change'), (await author.described()).a.bounds.y]).toEqual(
    [task, [], task.tiles.a.y],
  );

  const learner = await openPad(task, { view, options: { resetState: task } });
  await learner.drag(z, p(700, 100));
  await learner.press('Control+a');
  expect([await learner.selection(), await learner.tiles()]).toEqual([['a', 'b', 'c'], task.tiles]);
  await learner.press('Escape');
  await learner.drag('a', p(100, 300));
  await learner.drag('b', p(250, 350));
  await learner.click(b);
  await answer(learner, '2x+1');
  await heard(learner).toMatch(/Not correct yet$/);
  await learner.click(b);
  await learner.find('math-field').waitFor();
  await learner.press('Backspace');
  await answer(learner, '2');
  const score = { score: 2, maxScore: 2, items: [z, b].map((id) => ({ id, correct: true })) };
  const work = await learner.data();
  expect(work.tiles[b]).toMatchObject({ submitted: '2x+2', attempts: 2 });
  expect((await learner.events('score')).map((event) => event.score)).toEqual([1, 2]);
  expect(await learner.call('getScore')).toEqual(score);
  expect(await (await post('evaluate', { task, work })).json()).toMatchObject({
    score,
    exports: { total: { value: 12 } },
  });
  await learner.page.reload();
  await learner.create({ initial: work, resetState: task });
  expect([await learner.call('getScore'), (await learner.call('describe')).score]).toEqual([score, score]);
  await learner.call('reset');
  expect([await points(learner), await learner.tiles()]).toEqual([0, task.tiles]);
});

test('exports follow a move, delete, split, roll and undo, and the host’s add and update', async () => {
  const exports = { total: { fn: 'sum' }, count: { fn: 'count' }, least: { fn: 'min' } };
  const pad = await openPad(
    { tiles: { z: zone({ x: 50, y: 100, width: 500, height: 400, exports }), a: card(23, 650, 200) } },
    { view, options: { seed: 1 } },
  );
  const entry = (value) => (value === undefined ? undefined : { type: 'number', value });
  let told = {};
  async function expectExports(total, count, least) {
    const wanted = { total: entry(total), count: entry(count), least: entry(least) };
    told = Object.assign(told, ...(await pad.events('export')));
    const stored = await pad.page.evaluate(() => Polypad.getExports(pad.serialize()));
    expect([await pad.call('getExports'), stored, told]).toEqual([wanted, wanted, wanted]);
  }
  await pad.drag('a', p(200, 250));
  await expectExports(23, 1, 23);
  await pad.action('split-tiles');
  await expectExports(23, 2, 3);
  await pad.press('Delete');
  await expectExports(0, 0, undefined);
  await pad.press('Control+z');
  await expectExports(23, 2, 3);
  const die = await pad.call('add', { name: 'dice', x: 400, y: 400, value: 1, faces: '1,40,40,40,40,40' });
  await expectExports(24, 3, 1);
  await pad.click(die);
  await pad.action('roll');
  await expectExports(63, 3, 3);
  await pad.call('update', die, { x: 700 });
  await expectExports(23, 2, 3);
  await pad.call('undo');
  await expectExports(63, 3, 3);
  await pad.call('delete', 'z');
  await expectExports();
});

test('buttons lead to another view and back, and reset only what is cabled from them', async () => {
  const button = (actionId, toTileId, y, more) => ({
    name: 'action-card',
    x: 320,
    y,
    actionId,
    cables: [{ toTileId }],
    ...more,
  });
  const tiles = {
    first: { name: 'initial-viewport', x: 0, y: 0, width: 500, height: 400 },
    second: { name: 'initial-viewport', x: 300, y: 0, width: 200, height: 150 },
    z: zone(),
    a: card(1, 200, 300),
    far: card(2, 4000, 0),
    b: blank('yes'),
    go: button('navigate', 'second', 20, { alternateZoom: true }),
    again: button('reset', 'z', 200),
  };
  const pad = await openPad({ tiles }, { options: { noPanAndZoom: true } });
  const start = await pad.call('getViewport');
  expect([start.zoom > 1, await pad.tile('far').count(), await pad.tile('first').count()]).toEqual([
    true,
    0,
    0,
  ]);
  await pad.click('go');
  await expect.poll(async () => (await pad.call('getViewport')).zoom / start.zoom).toBeCloseTo(2.5, 1);
  await pad.click('go');
  await expect.poll(() => pad.call('getViewport')).toEqual(start);
  await pad.click('b');
  await answer(pad, ' Yes', '.word-answer');
  await pad.drag('a', p(100, 100));
  await pad.click('again');
  expect([(await pad.tiles()).a, await points(pad)]).toEqual([tiles.a, 1]);
});

test('three of the samples are completed by keyboard alone, and the marks are read out', async () => {
  const pad = await openPad(activity('primes'));
  await pad.find('body').evaluate(() => {
    window.pointerEvents = 0;
    addEventListener('pointerdown', () => pointerEvents++, true);
  });
  const isFocused = (selector) =>
    pad.find(selector).evaluateAll(([element]) => element === document.activeElement);
  async function reach(selector, key) {
    for (let presses = 0; !(await isFocused(selector)); presses++) {
      if (presses > 40) throw new Error(`${key} does not reach ${selector}.`);
      await pad.page.keyboard.press(key);
    }
  }
  const goTo = (id) => reach(`[data-tile="${id}"]`, 'ArrowRight');
  async function use(id) {
    await goTo(id);
    await pad.press('Enter');
    await pad.press('Enter');
  }
  async function put(id, number) {
    await goTo(id);
    await pad.press('Enter');
    await pad.find('.action-bar').waitFor();
    await reach('.action-bar button[tabindex="0"]', 'Tab');
    await reach('[data-more]', 'End');
    await pad.press('Enter');
    await reach(`[data-action="put-in-${number}"]`, 'ArrowDown');
    await pad.press('Enter');
  }
  const letGo = () => pad.press('Escape', 'Escape');
  async function open(name) {
    await pad.call('unSerialize', activity(name));
    await reach('[data-tile][tabindex="0"]', 'Tab');
  }

  await reach('[data-tile][tabindex="0"]', 'Tab');
  for (const [number, values] of [
    [1, [2, 13, 29]],
    [2, [9, 15, 21]],
  ]) {
    for (const value of values) {
      await put(`n${value}`, number);
      await letGo();
    }
  }
  await use('composite');
  await heard(pad).toContain('drop zone “Composite”, with 3 tiles. Correct');
  expect(await points(pad)).toBe(2);

  await open('one-whole');
  for (const part of [2, 3]) {
    await put(`part${part}`, 1);
    await letGo();
  }
  await heard(pad).toMatch(/with 2 tiles. Not correct yet/);
  await goTo('part6');
  await pad.press('Enter', ...Array(5).fill('Shift+ArrowDown'), ...Array(3).fill('Shift+ArrowLeft'));
  await heard(pad).toMatch(/with 3 tiles. Correct/);
  await letGo();
  await use('rest');
  await answer(pad, '3/8');
  await heard(pad).toBe('answer blank: 3/8. Correct');
  expect(await points(pad)).toBe(2);

  await open('area');
  await use('help');
  await heard(pad).toMatch(/How high is it/);
  await pad.press('Escape');
  for (const [id, text, field] of [
    ['area', '(x+2)(x+3)'],
    ['perimeter', '2(2x+5)'],
    ['shape', 'Square', '.word-answer'],
  ]) {
    await use(id);
    await answer(pad, text, field);
  }
  expect([await points(pad), await pad.find('body').evaluate(() => pointerEvents)]).toEqual([3, 0]);
});

test('the LMS example saves, resumes and hands in, and its wall follows and opens read-only', async () => {
  const learner = await newPage({ fresh: true });
  const teacher = await learner.context().newPage();
  const address = `${service}/examples/lms?task=activity-area`;
  await Promise.all([learner.goto(`${address}&learner=2`), teacher.goto(`${address}&view=teacher`)]);
  const entry = teacher.getByRole('button', { name: 'Learner 2' });
  const frame = learner.frameLocator('iframe');
  await entry.getByText('Not started').waitFor();
  const before = await entry.locator('img').getAttribute('src');
  await frame.locator('[data-tile="shape"]').click();
  await frame.locator('.word-answer').fill('square');
  await learner.keyboard.press('Enter');
  await entry.getByText('1 of 3').waitFor();
  expect(await entry.locator('img').getAttribute('src')).not.toBe(before);
  await learner.reload();
  expect(await frame.locator('[data-tile="shape"]').getAttribute('aria-label')).toBe(
    'answer blank: square. Correct',
  );
  await learner.getByRole('button', { name: 'Hand in' }).click();
  await learner.getByText('Handed in: 1 of 3').waitFor();
  await entry.getByText('Handed in').click();
  const viewed = teacher.frameLocator('iframe');
  await viewed.getByRole('img', { name: 'answer blank: square. Correct' }).waitFor();
  expect(await viewed.locator('[data-tool]').count()).toBe(0);
});
