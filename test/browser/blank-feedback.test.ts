import { expect, test } from 'vitest';
import { blank } from '../support/activities.ts';
import { violationsIn } from '../support/axe.ts';
import { openPad } from '../support/browser.ts';
import { fixture } from '../support/scene.ts';

const view = [0, 0, 1];

async function answer(pad, id, text) {
  await pad.click(id);
  await pad.find('math-field').waitFor();
  await pad.press('Control+a');
  await pad.page.keyboard.type(text);
  await pad.press('Enter');
  const { correct = false, attempts = 0 } = (await pad.tiles())[id];
  return [correct, attempts, (await pad.described())[id].description.split('. ').slice(2).join('. ')];
}

test('an unfinished answer gets advice and costs no attempt, and a foreseen mistake gets its hint', async () => {
  const hints = [{ answer: '2/5', hint: 'Find a common denominator first.' }];
  const pad = await openPad(
    {
      tiles: {
        sum: blank('5/6', { x: 200, y: 100, form: 'lowest-terms', hints }),
        length: blank('5 mm', { x: 200 }),
      },
    },
    { view },
  );
  expect(await answer(pad, 'sum', '10/12')).toEqual([false, 0, 'Nearly. Write it in lowest terms.']);
  await expect.poll(() => pad.find('[role="status"]').textContent()).toMatch(/lowest terms/);
  expect(await answer(pad, 'sum', '2/5')).toEqual([false, 1, hints[0].hint]);
  expect(await answer(pad, 'sum', '5/6')).toEqual([true, 2, '']);
  expect(await answer(pad, 'length', '5')).toEqual([false, 0, 'Nearly. Add the unit.']);
  expect(await answer(pad, 'length', '0.5 cm')).toEqual([true, 1, '']);
});

test.each([false, true])(
  'an author sees how a solution is read, and writes a hint (touch: %s)',
  async (touch) => {
    const author = await openPad(
      { tiles: { b: blank(undefined, { x: 250, y: 420 }) } },
      { view, touch, options: { authoring: true } },
    );
    const stored = async () => (await author.tiles()).b;
    const examples = (kind) => author.find(`[data-examples="${kind}"] bdi`).allTextContents();
    await author.click('b');
    await author.action('edit', '3/4');
    expect((await stored()).form).toBe('lowest-terms');
    await author.find('[data-read-as="number"]').waitFor();
    expect([await examples('right'), await examples('nearly'), await examples('wrong')]).toEqual([
      ['3/4'],
      ['0.75', '6/8'],
      ['3/5'],
    ]);

    // The form follows the solution, until the author chooses one.
    await author.action('edit', '(x+1)(x+2)');
    expect((await stored()).form).toBe('factored');
    await author.find('[data-form] select').selectOption('expanded');
    await author.action('edit', '(x+2)(x+3)');
    expect([(await stored()).form, await examples('right')]).toEqual(['expanded', ['x^2+5x+6']]);

    await author.use('.solution-panel summary');
    await author.use('[data-hints] input >> nth=0');
    await author.page.keyboard.type('x^2+6');
    await author.press('Tab');
    await author.page.keyboard.type('Two terms are missing.');
    await author.press('Enter');
    expect((await stored()).hints).toEqual([{ answer: 'x^2+6', hint: 'Two terms are missing.' }]);
    await author.use('[data-trial]');
    await author.page.keyboard.type('6+x*x');
    await expect
      .poll(() => author.find('.solution-panel output').textContent())
      .toBe('Wrong Two terms are missing.');
    expect(await violationsIn(author.page.mainFrame().childFrames()[0])).toEqual([]);

    await author.action('edit', '2(x+1');
    expect(await author.find('[data-warning]').first().textContent()).toMatch(/^“\(” is never closed/);
    expect((await author.call('describe')).warnings).toMatchObject([{ path: 'tiles.b.solution' }]);
  },
);

test.each(['en', 'ru'])(
  'each kind of answer gets its mark when it is typed with real keys, in %s',
  async (locale) => {
    const rows = fixture('marking').filter((row) => (row.locale ?? 'en') === locale);
    const pad = await openPad(undefined, { locale });
    const { keyboard } = pad.page;
    const mismarked = [];
    for (const { solution, form, right, wrong } of rows) {
      await pad.call('unSerialize', { tiles: { b: blank(solution, { x: 200, y: 100, form }) } });
      for (const text of [right.at(-1), wrong[0]]) {
        await pad.click('b');
        await keyboard.press('Control+a');
        await keyboard.type(text);
        await keyboard.press('Enter');
        const { correct = false, submitted } = (await pad.tiles()).b;
        if (correct !== right.includes(text)) mismarked.push([solution, text, submitted]);
      }
    }
    expect(rows.length).toBeGreaterThan(1);
    expect(mismarked).toEqual([]);
  },
);
