// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the syntax of lessons
import { expect, onTestFinished, test } from 'vitest';
import { host, newPage, scriptUrl, service } from '../support/browser.ts';
import { watchDownloads } from '../support/downloads.ts';
import { Driver, padPage } from '../support/driver.ts';
import { openLesson } from '../support/lesson-page.ts';
import { SAMPLE } from '../support/lessons.ts';
import { startService } from '../support/service.ts';

const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
};

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

/** Drags these eighths straight up into the box. */
async function fillBox({ page, step }, numbers) {
  const pad = step('build').frameLocator('iframe');
  await pad.locator('[data-tile="box"]').waitFor();
  await step('build').locator('iframe').scrollIntoViewIfNeeded();
  for (const number of numbers) {
    const from = await centreOf(pad.locator(`[data-tile="eighth-${number}"]`));
    await drag(page, from, { x: from.x, y: (await centreOf(pad.locator('[data-tile="box"]'))).y });
    await step('build').getByText(`Eighths in the box: ${number}.`).waitFor();
    await page.keyboard.press('Escape');
  }
}

test('the sample lesson is completed, and resumed halfway in a new page after the author adds a step', async () => {
  const first = await openLesson(SAMPLE);
  await first.expectSteps('two-bars');
  await first.answer('two-bars', 1, '3');
  await first.step('two-bars').locator('[aria-invalid="true"]').waitFor();
  await first.answer('two-bars', 1, 'Two');
  await first.choose('two-bars', 2, 'more than');
  expect(await first.call('getScore')).toMatchObject({ score: 1, maxScore: 13 });
  expect(await first.frame.getByRole('button', { name: 'Continue' }).count()).toBe(0);
  await first.choose('two-bars', 2, 'the same as');
  await first.frame.getByRole('button', { name: 'Your piece' }).hover();
  await first.frame.locator('#yours[data-highlighted]').waitFor();
  await first.frame.getByRole('button', { name: 'Continue' }).click();

  const slider = first.frame.getByRole('slider');
  await slider.scrollIntoViewIfNeeded();
  const middle = await centreOf(slider);
  await drag(first.page, middle, { x: middle.x + 200, y: middle.y });
  await first.frame.getByText('would have 30 pieces, and 20 of them').waitFor();
  await first.choose('cutting', 1, 'stays the same');
  await first.answer('rule', 1, '9');
  await first.answer('rule', 2, '11');
  await first.step('rule').getByText('What times 2 is 8?').waitFor();
  await first.answer('rule', 2, 'twenty');
  await fillBox(first, [1, 2]);
  const saved = JSON.stringify(await first.call('serialize'));
  expect(await first.events('step')).toEqual([{ id: 'cutting' }, { id: 'rule' }, { id: 'build' }]);
  expect((await first.events('goal')).at(-1)).toEqual({ step: 'rule', id: 'blank-1' });
  expect(JSON.stringify((await first.events('change')).at(-1))).toBe(saved);

  const source = SAMPLE.source.replace('---\n> id: cutting', '---\n> id: added\n\nHalf of 8 is [[4]].\n\n$&');
  const second = await openLesson({ ...SAMPLE, source, state: saved }, { size: [360, 700] });
  await second.expectSteps('two-bars', 'added', 'cutting', 'rule', 'build');
  expect(await second.step('two-bars').getByRole('textbox').inputValue()).toBe('Two');
  expect(await second.frame.getByRole('slider').inputValue()).toBe('10');
  await second.frame.getByText('Eighths in the box: 2.').waitFor();
  await fillBox(second, [3, 4, 5, 6]);
  await second.answer('simplest', 1, '5');
  await second.answer('simplest', 2, '3');
  await second.choose('trap', 1, 'wrong');
  await second.answer('trap', 2, '3');
  await second.answer('trap', 3, '4');
  expect(await second.events('complete')).toEqual([]);
  await second.answer('added', 1, '4');
  await second.frame.getByText('You have finished this lesson.').waitFor();
  expect(await second.events('complete')).toMatchObject([{ score: 14, maxScore: 14 }]);
  expect(await second.events('warning')).toEqual([]);

  // The frame is as tall as the lesson, and nothing is too wide for a phone.
  const overflow = () =>
    second.frame
      .locator('html')
      .evaluate((html) => [html.scrollWidth > innerWidth, html.scrollHeight > innerHeight]);
  await expect.poll(overflow).toEqual([false, false]);
});

test('keys alone answer, slide, read a note and skip ahead, also from right to left', async () => {
  const source = [
    '# درس\n\n---\n> id: a\n\n## أول\n\n[[10]] [[نعم|لا|ربما]] ${a}{a|1|-4,4,1} = ${a*a} [كلمة](gloss:w) `x-1`',
    '---\n> id: b\n\n[[5]]\n\n{.reveal(when="blank-0")} مخفي',
    '---\n> id: c\n\n## ثان\n\n[[6]]',
  ].join('\n\n');
  const { page, frame, step, call, expectSteps } = await openLesson({
    source,
    glossary: 'w: شرح',
    locale: 'ar',
  });
  const focused = frame.locator(':focus');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await frame.getByRole('navigation').getByRole('button').focus();
  await press('Tab', '1', '0', 'Tab', 'ArrowDown');
  await frame.getByRole('listbox').waitFor();
  const choices = await frame.getByRole('option').allTextContents();
  expect(choices.toSorted()).toEqual(['نعم', 'لا', 'ربما'].sort());
  await press(...Array(choices.indexOf('نعم')).fill('ArrowDown'), 'Enter');
  expect((await call('getScore')).score).toBe(2);

  // Left is onward where the text runs that way.
  await press('Tab', 'ArrowLeft', 'ArrowLeft');
  await expect.poll(() => step('a').locator('.l-value').textContent()).toMatch(/^[9٩]$/);
  await expectSteps('a', 'b');
  const [x, one] = await Promise.all(['mi', 'mn'].map((tag) => centreOf(step('a').locator(tag))));
  expect(x.x).toBeLessThan(one.x);

  await press('Tab', 'Enter');
  await frame.getByRole('dialog').getByText('شرح').waitFor();
  await press('Escape');
  await expect.poll(() => focused.textContent()).toBe('كلمة');

  await press(...Array(4).fill('Shift+Tab'), 'Enter');
  await frame.getByRole('navigation').getByRole('dialog').waitFor();
  await press('End', 'Enter');
  await expectSteps('a', 'b', 'c');
  await expect.poll(() => focused.textContent()).toBe('ثان');
  expect(await step('b').textContent()).toContain('مخفي');
  expect(await call('getScore')).toMatchObject({ score: 3, maxScore: 5 });
});

test('the host completes goals, replaces the state and the text, and may move or destroy the lesson', async () => {
  const source = '# T\n\n---\n> id: a\n> goals: watch\n\nOne\n\n---\n> id: b\n\n[[7]]\n\n---\n> id: c\n\nEnd';
  const { page, call, answer, events, expectSteps } = await openLesson({ source, hostGoals: ['watch'] });
  expect(await call('describe')).toEqual({
    title: 'T',
    warnings: [],
    steps: [
      { id: 'a', revealed: true, goals: [{ id: 'watch', done: false }] },
      { id: 'b', revealed: false, goals: [{ id: 'blank-0', done: false }] },
      { id: 'c', revealed: false, goals: [] },
    ],
  });
  const atOnce = await page.evaluate(() => {
    lesson.score('watch');
    lesson.score('unknown');
    return lesson.getScore().score;
  });
  expect([atOnce, await events('warning')]).toEqual([
    1,
    [{ line: 0, message: 'The lesson has no goal “unknown”.' }],
  ]);
  await answer('b', 1, 'seven');
  await expectSteps('a', 'b', 'c');

  await page.evaluate(() => document.body.prepend(document.querySelector('#host')));
  await expectSteps('a', 'b', 'c');
  await call('update', { source: source.replace('[[7]]', '[[8]]') });
  expect((await call('getScore')).items).toEqual([
    { id: 'a/watch', correct: true },
    { id: 'b/blank-0', correct: false },
  ]);
  await expect(call('unSerialize', { version: 9 })).rejects.toThrow('state.version');
  await call('unSerialize');
  await expectSteps('a');

  const outcomes = await page.evaluate(async (source) => {
    const code = (promise) => promise.catch((error) => error.code);
    const long = await code(Polypad.createLesson('#host', { source: 'a'.repeat(2e6) }).ready);
    const replaced = await code(lesson.describe());
    const early = Polypad.createLesson('#host', { source });
    early.score('watch');
    const { steps } = await early.describe();
    early.destroy();
    return [
      long,
      replaced,
      steps.map(({ revealed }) => revealed),
      document.querySelectorAll('iframe').length,
    ];
  }, source);
  expect(outcomes).toEqual(['limit-exceeded', 'destroyed', [true, true, false], 0]);
});

test('a pad gives its variables under a key for the host alone, and one that cannot work blocks nothing', async () => {
  const keyed = await startService({ variables: { ADMIN_TOKEN: 'admin' } });
  onTestFinished(keyed.stop);
  const made = await fetch(`${keyed.url}/api/v1/keys`, {
    method: 'POST',
    headers: { Authorization: 'Bearer admin' },
    body: JSON.stringify({ name: 'School', kind: 'publishable', origins: [host.url] }),
  });
  const tiles = {
    s: { name: 'slider', variable: 'side', min: 0, max: 10, stepN: 10, value: 3 },
    e: { name: 'equation', y: 100, expr: 'k=side+1' },
  };
  host.serve(`\ufeff${JSON.stringify({ tiles })}`, {}, '/course/slider.json');
  const pads = ['slider.json', 'missing.json', `${service}/samples/welcome.json`];
  const blocks = pads.map((src, i) => `    x-polypad(src="${src}" goal="g${i}")`).join('\n');
  const { frame, call, expectSteps } = await openLesson(
    {
      source: `> id: a\n\nArea \${side^2}, then \${k}.\n\n${blocks}\n\n---\n> id: b\n\nEnd`,
      apiKey: (await made.json()).key,
    },
    { script: `${keyed.url}/api/latest/polypad.js` },
  );
  await frame.getByText('Area 9, then 4.').waitFor();
  await expectSteps('a', 'b');
  expect((await call('describe')).warnings).toEqual([
    { line: 5, message: expect.stringContaining('nothing to mark') },
    { line: 6, message: expect.stringContaining('HTTP 404') },
    { line: 7, message: expect.stringContaining('another site') },
  ]);
  expect(await call('getScore')).toMatchObject({ score: 0, maxScore: 2 });
  await frame.frameLocator('iframe').locator('[data-tile="s"]').click();
  await frame.frameLocator('iframe').locator('[data-handle]').first().press('ArrowRight');
  await frame.getByText('Area 16, then 5.').waitFor();
});

test('scripts, event attributes and javascript: links do nothing', async () => {
  const code = 'top.postMessage(`ran`,`*`)';
  const text = `<img src="none.png" onerror="${code}"> <b onclick="${code}">bold</b> <a href="javascript:${code}">link</a><script>${code}</script>`;
  const source = `${text} [word](gloss:a) [who](bio:a)\n\n    script ${code}`;
  const { page, frame } = await openLesson({ source, glossary: { a: { text } }, bios: { a: { bio: text } } });
  // The frame's policy would stop any that got through, and say so.
  const heard = [];
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && heard.push(message.text()),
  );
  for (const name of ['word', 'who']) {
    await frame.getByRole('button', { name }).click();
    for (const label of ['bold', 'link']) await frame.getByRole('dialog').getByText(label).click();
    expect(await frame.locator('main').innerHTML()).not.toContain('postMessage');
    await page.keyboard.press('Escape');
  }
  expect(heard).toEqual([]);
});

test('a plain pad loads nothing of lessons', async () => {
  const page = await newPage({ fresh: true });
  const downloads = watchDownloads(page);
  await page.goto(host.serve(padPage(scriptUrl())));
  const pad = new Driver(page);
  await pad.create({ initial: { tiles: { a: { name: 'fraction-bar', denominator: 3 } } } });
  const files = await downloads();
  expect(files.some(({ url }) => url.includes('/strings/'))).toBe(true);
  expect(files.filter(({ url, text }) => url.includes('lesson') || text.includes('lesson.warn'))).toEqual([]);
});

test('the example’s preview follows its text, and a warning leads to its line', async () => {
  const page = await newPage({ fresh: true, size: [1280, 800] });
  await page.goto(`${service}/examples/lesson`);
  await page.getByText('Steps: 6. Warnings: none.').waitFor();
  await page.fill('#text', '# Mine\n\nAn open [[10');
  await page.frameLocator('iframe').getByRole('heading', { name: 'Mine' }).waitFor();
  await page.getByRole('button', { name: 'Line 3: “[[” is never closed.' }).click();
  expect(
    await page.locator('#text').evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd)),
  ).toBe('An open [[10');
});
