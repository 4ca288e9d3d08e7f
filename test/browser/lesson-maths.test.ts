// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the syntax of lessons
import { expect, test } from 'vitest';
import { host } from '../support/browser.ts';
import { openLesson } from '../support/lesson-page.ts';

const END = '\n\n---\n> id: end\n\nThe end';
const textOf = async (locator) => (await locator.textContent()).replace(/\s/g, '');

test('an equation is typed with on-screen keys on a phone, and marked again on opening', async () => {
  const source = `> id: a\n\nIt is _{x-equation(solution="π sqrt(r) / 2" keys="π sqrt frac" hints="Halve it.")}_.${END}`;
  const { page, frame, call, expectSteps } = await openLesson({ source }, { touch: true, size: [360, 640] });
  const field = frame.getByRole('textbox', { name: 'Expression 1' });
  const tap = (name) => frame.getByRole('button', { name, exact: true }).tap();
  await field.tap();
  await tap('pi');
  await tap('square root');
  await page.keyboard.type('r');
  expect(await textOf(frame.locator('.l-preview msqrt'))).toBe('r');
  const { x, width } = await frame.getByRole('group', { name: 'Maths keyboard' }).boundingBox();
  expect(x >= 0 && x + width <= 360).toBe(true);
  await tap('Enter');
  await frame.locator('.l-hint', { hasText: 'Halve it.' }).waitFor();
  await expectSteps('a');

  await page.keyboard.type(')');
  await field.tap();
  await page.keyboard.press('End');
  await tap('fraction');
  await page.keyboard.type('2\n');
  await expectSteps('a', 'end');
  await frame.locator('.l-expression mfrac').waitFor();
  expect((await call('serialize')).steps.a.answers).toEqual({ 'eqn-0': 'π√(r)/2' });
  await call('update', { source: source.replace('/ 2', '/ 3') });
  expect(await call('getScore')).toMatchObject({ score: 0, maxScore: 1 });
});

test('a system keeps each true line as a row, and the focus stays in its field', async () => {
  const source = `> id: a

    x-equation-system(steps="2 w + 2 (w + 3)")
      table: tr
        td P
        td= '='
        td: x-equation(solution="4 w + 6" substitutions="long: w + 3")${END}`;
  const { page, frame, call, expectSteps } = await openLesson({ source });
  const rows = () => frame.locator('tr').evaluateAll((all) => all.slice(0, -1).map((row) => row.textContent));
  await frame.getByRole('textbox').click();
  await page.keyboard.type('2w+2long\n2w+2(w+3)\n');
  await expect.poll(rows).toEqual(['P=2w+2long', 'P=2w+2(w+3)']);
  await expectSteps('a');
  const state = await call('serialize');
  await page.keyboard.type('6+4w\n');
  await expectSteps('a', 'end');

  state.steps.a.components['eqn-0'].lines.push('5w', 7);
  await call('unSerialize', state);
  await expectSteps('a');
  expect(await rows()).toEqual(['P=2w+2long', 'P=2w+2(w+3)']);
});

test('a graph follows a slider, and is read by pointer and keys', async () => {
  const source =
    '> id: a\n\n${k}{k|1|0,5,1}\n\n    x-coordinate-system(x-axis="-5,5,1" y-axis="-30,30,10" fn="k x^2 - 1")';
  const { page, frame } = await openLesson({ source });
  const readout = frame.locator('.l-readout');
  await frame.getByRole('slider', { name: 'Value of k' }).press('ArrowRight');
  await frame.getByRole('img', { name: /x from −5 to 5.*graph of y equals 2 x squared minus 1/ }).waitFor();
  const tick = await frame.locator('.l-axes text', { hasText: /^3$/ }).boundingBox();
  await page.mouse.move(tick.x + tick.width / 2, tick.y);
  await expect.poll(() => readout.textContent()).toBe('(3, 17)');
  await readout.press('PageDown');
  await expect.poll(() => readout.getAttribute('aria-valuetext')).toBe('(2, 7)');
});

test('a solid is turned by keys and touch, and reopens as it was left', async () => {
  const source = '> id: a\n\n    x-polyhedron(shape="SnubCube" size=200)';
  const { page, frame, call } = await openLesson({ source }, { touch: true, size: [360, 640] });
  const solid = frame.getByRole('application', { name: 'snub cube with 38 faces, 60 edges and 24 vertices' });
  const angles = async () => (await call('serialize')).steps.a?.components?.['solid-0'];
  await solid.press('ArrowUp');
  // Turning about the x-axis adds to the first angle, which starts at 66°.
  await expect.poll(angles).toEqual([81, 0, -18]);
  const picture = await solid.innerHTML();
  const state = await call('serialize');

  const { x, y } = await solid.boundingBox();
  const protocol = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => protocol.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: x + 50, y: y + 100 });
  for (const across of [80, 120]) await touch('touchMove', { x: x + across, y: y + 100 });
  await touch('touchEnd');
  await expect.poll(angles).not.toEqual([81, 0, -18]);
  expect(await solid.innerHTML()).not.toBe(picture);
  await call('unSerialize', state);
  await expect.poll(() => solid.innerHTML()).toBe(picture);
});

test('sliders in the text and a pad’s variables move together, outside the pad’s history', async () => {
  const tiles = {
    s: { name: 'slider', variable: 'side', min: 0, max: 3, stepN: 3, value: 1 },
    k: { name: 'equation', y: 100, expr: 'k=3' },
    m: { name: 'equation', y: 150, expr: 'm=k*side' },
  };
  host.serve(JSON.stringify({ tiles }), {}, '/course/linked.json');
  const source =
    '> id: a\n\n${side}{side|4|0,10,2} ${k}{k|-1|-5,5,0.5} make ${m}.\n\n    x-polypad(src="linked.json")';
  const { frame, call } = await openLesson({ source });
  const pad = frame.frameLocator('iframe');
  const slider = (name) => frame.getByRole('slider', { name: `Value of ${name}` });
  const expectProduct = (text) => expect.poll(() => frame.locator('.l-value').textContent()).toBe(text);
  await expectProduct('−4');
  await slider('side').press('ArrowRight');
  await slider('k').press('ArrowRight');
  await expectProduct('−3');
  expect(await pad.getByRole('button', { name: /^Undo/ }).isDisabled()).toBe(true);
  const early = await call('serialize');
  expect(early.steps.a.pads).toBeUndefined();

  await pad.locator('[data-tile="s"]').click();
  await pad.locator('[data-handle]').first().press('ArrowRight');
  await expectProduct('−4');
  await expect.poll(() => slider('side').inputValue()).toBe('8');
  await slider('side').press('ArrowRight');
  await expectProduct('−5');
  const late = await call('serialize');

  await call('unSerialize', early);
  await expectProduct('−3');
  await call('unSerialize', late);
  await expectProduct('−5');
  // Work that has only the pad's own values, as release 5.1.0 could save it, moves the text's sliders.
  await call('unSerialize', { version: 1, steps: { a: { pads: late.steps.a.pads } } });
  await expect.poll(() => slider('side').inputValue()).toBe('8');
  await expectProduct('−4');
});
