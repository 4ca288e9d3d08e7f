import { expect, test } from 'vitest';
import { host } from '../support/browser.ts';
import { openLesson } from '../support/lesson-page.ts';

const pug = (...lines) => `\n\n${lines.map((line) => `    ${line}`).join('\n')}\n\n`;
const lessonOf = (text) => `> id: a\n\n${text}\n\n---\n> id: b\n\nThe end.`;
const savedAs = (components) => ({ version: 1, steps: { a: { components } } });
const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Returns a minute of silence, which a video element plays as it would a film. */
function silence() {
  const samples = 60 * 8000;
  const file = Buffer.alloc(44 + samples, 128);
  file.write('RIFF....WAVEfmt ');
  file.write('data', 36);
  const fields = { 4: 36 + samples, 16: 16, 20: 0x10001, 24: 8000, 28: 8000, 32: 0x80001, 40: samples };
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset));
  return file;
}

host.serve(silence(), { 'Content-Type': 'audio/wav' }, '/course/film.wav');
host.serve(
  '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"><circle r="90"/></svg>',
  { 'Content-Type': 'image/svg+xml' },
  '/course/disc.svg',
);

test('a picture opens within the window of a very tall lesson, and a missing one keeps its room', async () => {
  const gap = 'div(style="height: 4000px")';
  const { page, frame } = await openLesson({
    source: pug(
      'x-img(src="gone.png" width=240 height=120 alt="A kite")',
      gap,
      'x-img(src="disc.svg" width=150 height=100 alt="A disc" lightbox)',
      gap,
      gap,
    ),
  });
  const missing = frame.getByRole('img', { name: /could not be loaded. A kite/ });
  expect(await missing.boundingBox()).toMatchObject({ width: 240, height: 120 });

  const button = frame.getByRole('button', { name: 'Enlarge the picture' });
  await expect.poll(() => page.evaluate(() => document.body.scrollHeight)).toBeGreaterThan(12_000);
  await button.click();
  const { y, width, height } = await frame
    .getByRole('dialog')
    .getByRole('img', { name: 'A disc' })
    .boundingBox();
  expect([y >= 0, y + height <= 700, width > 600]).toEqual([true, true, true]);
  await page.keyboard.press('Escape');
  await frame.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await button.evaluate((element) => element === document.activeElement)).toBe(true);
});

test('a video has sound only after a press, and pauses when its tab is put away', async () => {
  const video = pug('x-video(src="film.wav" width=200 height=100 audio hover loop)');
  const { page, frame } = await openLesson(
    { source: `::: tab\n### Film${video}::: tab\n### Text\nWords\n:::` },
    { reducedMotion: 'no-preference' },
  );
  const state = () =>
    frame.locator('video').evaluate(({ paused, muted }) => (paused ? 'paused' : muted ? 'muted' : 'loud'));
  expect(await state()).toBe('paused');
  await frame.getByRole('button', { name: 'Play' }).hover();
  await expect.poll(state).toBe('muted');
  await page.mouse.move(0, 0);
  await expect.poll(state).toBe('paused');
  await frame.getByRole('button', { name: 'Play' }).press('Enter');
  await expect.poll(state).toBe('loud');
  await frame.getByRole('button', { name: 'Pause' }).press('Enter');
  await expect.poll(state).toBe('paused');
  await frame.getByRole('button', { name: 'Play' }).press('Enter');
  await frame.getByRole('tab', { name: 'Text' }).click();
  await expect.poll(state).toBe('paused');
});

test('tabs show what is open, follow the arrow keys from right to left, and are saved', async () => {
  const source = lessonOf(
    '::: tab\n### مساحة\n3 × 3 = [[9]]\n::: tab\n### محيط\n4 × 3 = [[12]]\n::: tab\n### نص\nنص\n:::',
  );
  const { page, frame, answer, call, expectSteps } = await openLesson({
    source,
    state: savedAs({ 'tabs-0': 7 }),
  });
  await answer('a', 1, '9');
  await frame.getByRole('tab', { name: 'مساحة Finished' }).focus();
  await page.keyboard.press('ArrowLeft');
  await frame.getByRole('tab', { name: 'محيط Not finished', selected: true }).waitFor();
  const saved = await call('serialize');
  await call('unSerialize');
  await frame.getByRole('tab', { name: 'مساحة Not finished', selected: true }).waitFor();
  await call('unSerialize', saved);
  await answer('a', 2, '12');
  await expectSteps('a', 'b');
});

test('a slideshow reveals its stage, and leads back to a blank that was passed', async () => {
  const stage = pug('div(slot="stage"): p(when="slide-1") Cube');
  const { frame, step, answer, call, expectSteps } = await openLesson({
    source: lessonOf(`::: x-slideshow${stage}Twice 2 is [[4]].\n\nTwice again.\n\nEight.\n\n:::`),
  });
  const next = frame.getByRole('button', { name: 'Next slide' });
  await next.click();
  await expect.poll(() => step('a').innerText()).toMatch(/^\s*Twice again/);
  await next.press('Enter');
  await expect.poll(() => step('a').innerText()).toMatch(/^\s*Cube\s+Eight/);
  await expectSteps('a');
  await frame.getByRole('button', { name: 'Slide 1 is not finished' }).click();
  await answer('a', 1, '4');
  await expectSteps('a', 'b');
  expect(await call('getScore')).toMatchObject({ score: 1, maxScore: 1 });
});

test('a slider and a select set variables, and a gesture ends at the first touch', async () => {
  const controls = pug(
    'x-slider(:bind="n" steps=5 speed=10)',
    'x-select(:bind="sides")',
    '  div(value=3) Triangle',
    '  div(value=4) Square',
    'x-gesture(target="#a x-slider" slide="50,0")',
    'x-gesture(target="p")',
    'x-gesture(target="#none[")',
  );
  const { page, frame, call, expectSteps } = await openLesson({
    source: lessonOf(`Perimeter \${n*sides}${controls}`),
  });
  const perimeter = () => frame.locator('.l-value').innerText();
  const hand = frame.locator('.l-gesture > svg:visible');
  const slider = frame.getByRole('slider');
  const [[handX], [sliderX]] = [centre(await hand.boundingBox()), centre(await slider.boundingBox())];
  expect(Math.abs(handX - sliderX)).toBeLessThan(10);
  await slider.press('ArrowRight');
  await expect.poll(perimeter).toBe('3');
  await expect.poll(() => hand.count()).toBe(0);
  await frame.getByRole('button', { name: 'Play' }).click();
  await expect.poll(perimeter).toBe('15');
  await frame.getByRole('button', { name: 'Play' }).waitFor();
  await frame.getByRole('radio', { name: 'Triangle' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect.poll(perimeter).toBe('20');
  await expectSteps('a', 'b');
  expect(await call('getScore')).toMatchObject({ maxScore: 0 });
});

test('a toggle starts again from the beginning until it is paused', async () => {
  const { frame, events } = await openLesson(
    { source: lessonOf(`\${k}{k|2|1,3,1}${pug('x-play-toggle(:bind="k" speed=10)')}`) },
    { reducedMotion: 'no-preference' },
  );
  await frame.getByRole('button', { name: 'Play' }).click();
  const values = async () => (await events('change')).map(({ steps }) => steps.a.sliders?.k).join('');
  await expect.poll(values).toContain('3123');
  await frame.getByRole('button', { name: 'Pause' }).click();
  await frame.getByRole('button', { name: 'Play' }).waitFor();
});

test('a picker is done when every prime is picked', async () => {
  const items = ['.item 7', '.item(data-error="That is 3 times 3.") 9', '.item 11'].map(
    (item) => `  ${item}`,
  );
  const { frame, step, call, expectSteps } = await openLesson({
    source: lessonOf(pug('x-picker', ...items, 'x-solved')),
    state: savedAs({ 'picker-0': [-1, 'x', 9] }),
  });
  await frame.getByRole('button', { name: 'Option 1' }).click();
  await frame.getByRole('button', { name: 'Option 2' }).press('Space');
  await expect.poll(() => step('a').innerText()).toMatch(/That is 3 times 3. 1 of 2 found\s*$/);
  await expectSteps('a');
  await frame.getByRole('button', { name: 'Option 3' }).click();
  await step('a').getByText('Solved').waitFor();
  expect(await call('getScore')).toMatchObject({ score: 1, maxScore: 1 });
});

const LIST = lessonOf(pug('x-sortable', ...[30, 10, 40, 20].map((n) => `  .item(data-index=${n}) ${n}`)));
const orderIn = (frame) => async () => (await frame.getByRole('listitem').allTextContents()).join(' ');

test('a list is sorted by mouse and by keys', async () => {
  const { page, frame, step, expectSteps } = await openLesson({
    source: LIST,
    state: savedAs({ 'sortable-0': [0, 0, 1, 2] }),
  });
  const rows = frame.getByRole('listitem');
  await page.mouse.move(...centre(await rows.first().boundingBox()));
  await page.mouse.down();
  await page.mouse.move(...centre(await rows.last().boundingBox()), { steps: 3 });
  await page.mouse.up();
  await expect.poll(orderIn(frame)).toBe('10 40 20 30');
  await frame.getByRole('button', { name: 'Check' }).click();
  await step('a').getByText('Not quite').waitFor();
  await expectSteps('a');
  await rows.nth(1).getByRole('button', { name: 'Move down' }).press('Enter');
  await page.keyboard.press('ArrowDown');
  await expect.poll(orderIn(frame)).toBe('10 20 30 40');
  await frame.getByRole('button', { name: 'Check' }).press('Enter');
  await expectSteps('a', 'b');
});

test('a list is sorted by a finger on a phone', async () => {
  const { page, frame } = await openLesson({ source: LIST }, { touch: true, size: [360, 640] });
  const rows = frame.getByRole('listitem');
  await rows.nth(1).getByRole('button', { name: 'Move up' }).tap();
  await expect.poll(orderIn(frame)).toBe('10 30 40 20');
  const [x, from] = centre(await frame.locator('.l-grip').last().boundingBox());
  const [, to] = centre(await rows.nth(1).boundingBox());
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...ys) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x, y })) });
  await touch('touchStart', from);
  await touch('touchMove', (from + to) / 2);
  await touch('touchMove', to);
  await touch('touchEnd');
  await expect.poll(orderIn(frame)).toBe('10 20 30 40');
});
