import { expect, onTestFinished, test } from 'vitest';
import { host } from '../support/browser.ts';
import { startHost } from '../support/host.ts';
import { openLesson } from '../support/lesson-page.ts';

test('includes show, and cannot leave the site by a redirect', async () => {
  const other = await startHost();
  onTestFinished(other.stop);
  const drawing = (name) => `<svg width="90" height="30"><text y="20">${name}</text></svg>`;
  const elsewhere = other.serve(drawing('foreign'), { 'Access-Control-Allow-Origin': '*' }, '/a.svg');
  host.serve('', { Location: elsewhere }, '/course/away.svg');
  host.serve('', { Location: '/course/own.svg' }, '/course/moved.svg');
  host.serve(drawing('own'), {}, '/course/own.svg');
  host.serve(drawing('x'.repeat(1_000_000)), {}, '/course/large.svg');
  host.serve('include moved.svg\np.md Two and two make [[4]].', {}, '/course/sum.pug');
  const source = '> id: a\n\n    include sum\n    include away.svg\n    include large.svg';
  const { step, call, answer } = await openLesson({ source });
  expect(await step('a').locator('svg text').allTextContents()).toEqual(['own']);
  expect((await call('describe')).warnings).toEqual([
    { line: 4, message: expect.stringContaining('“away.svg” could not be included') },
    { line: 5, message: expect.stringContaining('limit of 1 MB') },
  ]);
  await answer('a', 1, '4');
  await expect.poll(() => call('getScore')).toMatchObject({ score: 1, maxScore: 1 });
});

test('hints follow each other, also after a reload, and a formula reveals its end', async () => {
  const source =
    '> id: a\n\n[[12 (7: You added. | First. | Second.)]] :tada: :nonesuch:\n\n`2 + input(3) reveal(= 5, "blank-1")`';
  const { step, call, answer } = await openLesson({ source });
  const expectHint = (text) => expect.poll(() => step('a').locator('.l-hint').textContent()).toBe(text);
  for (const [given, hint] of [
    ['1', 'First.'],
    ['7', 'You added.'],
    ['2', 'Second.'],
  ]) {
    await answer('a', 1, given);
    await expectHint(hint);
  }
  await call('unSerialize', await call('serialize'));
  await expectHint('Second.');
  await step('a').getByText('🎉 :nonesuch:').waitFor();
  expect(await step('a').locator('.l-equation').textContent()).toBe('2+');
  await answer('a', 2, 'three');
  await expect.poll(() => step('a').locator('.l-equation').textContent()).toBe('2+=5');
});

test('a pill lights the parts of its own figure, by touch and by keys', async () => {
  const figure = (id) => `    svg(width=40 height=40): circle#${id}(target="c" cx=20 cy=20 r=9)`;
  const source = `> id: a\n\n${figure('one')}\n\n---\n> id: b\n\n${figure('two')}\n\n[{.red} disc](target:c) and \`pill(r, "blue", "c")\``;
  const { page, frame, step } = await openLesson({ source }, { touch: true });
  const lit = () => frame.locator('[data-highlighted]').evaluateAll((all) => all.map(({ id }) => id));
  await step('b').getByRole('button', { name: 'disc' }).tap();
  await expect.poll(lit).toEqual(['two']);
  await page.keyboard.press('Tab');
  expect([await frame.locator(':focus').textContent(), await lit()]).toEqual(['r', ['two']]);
  await step('a').tap();
  await expect.poll(lit).toEqual([]);
});

test('a host that has not announced its goal holds nobody back, and still gets its point', async () => {
  const { call, events, expectSteps } = await openLesson({
    source: '> id: a\n> goals: watch\n\nOne\n\n---\n> id: b\n\nTwo',
  });
  await expectSteps('a', 'b');
  await call('score', 'watch');
  expect(await events('goal')).toEqual([{ id: 'watch', step: 'a' }]);
  expect((await events('complete')).at(-1)).toMatchObject({ score: 1, maxScore: 1 });
});

test('work from 5.1.0 keeps its points where blanks now have other numbers, and is moved only once', async () => {
  const source = '> id: a\n\n`input(1)` [[2]] `input(3)` [[yes|no]] [[5 (Count. | Again.)]] [[6]]';
  // That release saw no blank in a formula, and took the hints for choices.
  const answers = { 'blank-0': 'two', 'blank-1': 'yes', 'blank-2': '5 (Count.', 'blank-3': '7' };
  const goals = { 'blank-0': true, 'blank-1': true, 'blank-2': true };
  const state = { version: 1, steps: { a: { marks: { revealed: true }, answers, goals } } };
  const { step, call, answer } = await openLesson({ source, state });
  const typed = () =>
    step('a')
      .locator('input')
      .evaluateAll((all) => all.map(({ value }) => value));
  for (const saved of [state, await call('serialize')]) {
    await call('unSerialize', saved);
    await expect.poll(typed).toEqual(['', 'two', '', '5', '7']);
    expect((await call('getScore')).score).toBe(3);
  }

  await call('unSerialize');
  await answer('a', 1, '1');
  await expect.poll(async () => (await call('getScore')).score).toBe(1);
  await call('unSerialize', await call('serialize'));
  await expect.poll(typed).toEqual(['1', '', '', '', '']);
});

test('a graph follows a figure’s point, a negative value gets its brackets, and a solid can keep its secret', async () => {
  const source = [
    '> id: a',
    '`var("p.y")^2`',
    '    x-geopad(width=200 x-axis="-5,5,1"): svg\n      circle.move(name="p" cx=1 cy=-3)',
    '    x-coordinate-system(width=200 height=200 fn="p.y")\n    x-polyhedron(shape="Cube" alt="A mystery")',
  ].join('\n\n');
  const { step, call } = await openLesson({ source });
  await step('a').getByText('(−3)', { exact: true }).waitFor();
  await expect
    .poll(() => step('a').locator('.l-graph svg').getAttribute('aria-label'))
    .toMatch(/y equals (minus|negative) 3/);
  await step('a')
    .getByLabel(/^A mystery/)
    .waitFor();
  expect((await call('describe')).warnings).toEqual([]);
});
