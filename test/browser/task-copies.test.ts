import { expect, test } from 'vitest';
import { blank, card, zone } from '../support/activities.ts';
import { host, openPad } from '../support/browser.ts';
import { openLesson } from '../support/lesson-page.ts';
import { transfer } from '../support/transfer.ts';

const view = [0, 0, 1];
const solved = {
  b: blank('1', { submitted: '1', correct: true }),
  z: zone({ validation: 'compare', compareType: 'count', compareValue: 0, correct: true }),
};
const json = (tiles) => JSON.stringify({ tiles });
const names = async (pad) => Object.values(await pad.tiles()).map(({ name }) => name);

test('a learner cannot paste, drop, open or duplicate a solved blank or drop zone', async () => {
  const pad = await openPad(
    {
      tiles: {
        question: blank('7'),
        given: blank('1', { x: 300, y: 100, submitted: '1', correct: true }),
        c: card(1, 450, 100),
        source: { name: 'group', children: 'given,c', status: 'generator' },
      },
    },
    { view },
  );
  const before = await pad.call('getScore');
  const start = await names(pad);
  await transfer(pad, 'paste', { plain: json(solved) });
  expect(await pad.find('.toast').textContent()).toContain('Only an author');
  await transfer(pad, 'drop', { plain: json({ ...solved, g: { name: 'group', children: 'b,z' } }) });
  await transfer(pad, 'drop', { files: [['work.json', 'application/json', json(solved)]] });
  expect(await names(pad)).toEqual(start);

  await transfer(pad, 'paste', { plain: json({ ...solved, c: card(5, 500, 0) }) });
  expect(await names(pad)).toEqual([...start, 'number-card']);
  await pad.drag('c', { x: 600, y: 450 });
  expect((await names(pad)).filter((name) => name === 'number-card')).toHaveLength(3);
  expect(await pad.call('getScore')).toEqual(before);
});

test('an author can paste and duplicate them', async () => {
  const pad = await openPad(undefined, { view, options: { authoring: true } });
  await transfer(pad, 'paste', { plain: json(solved) });
  await pad.action('copy');
  expect((await pad.call('getScore')).maxScore).toBe(4);
});

test('a lesson’s pad takes no solved blank either', async () => {
  host.serve(json({ question: blank('7') }), {}, '/course/question.json');
  const { frame, call } = await openLesson({
    source: '# Title\n\n::: x-polypad(src="question.json" goal="sum")\n:::\n',
  });
  const pad = frame.frameLocator('iframe');
  await pad.locator('[data-tile="question"]').waitFor();
  await transfer({ find: (selector) => pad.locator(selector), settled() {} }, 'paste', {
    plain: json(solved),
  });
  await pad.locator('.toast', { hasText: 'Only an author' }).waitFor();
  expect(await pad.locator('[data-tile]').count()).toBe(1);
  expect(await call('getScore')).toMatchObject({ score: 0, maxScore: 1 });
});
