// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is the syntax of lessons
import { expect, test } from 'vitest';
import { violationsIn } from '../support/axe.ts';
import { openLesson } from '../support/lesson-page.ts';

const SOURCE = `# Shapes

---
> id: ramp
> goals: move

The ramp rises by \${b.y - a.y} over [its base](target:base). The wheel has turned \${round(turn.deg)}°, and
its hub has size \${k}{k|2|1,4,1}.

    x-geopad(width=600 height=300 x-axis="0,12,1" y-axis="0,6,1" grid snap): svg
      circle(name="a" x="point(1,1)" label="A")
      circle.move(name="b" cx=5 cy=4 label="B")
      path(x="segment(a,b)" label="\${distance(a,b)}")
      path.red.transparent(x="segment(a,point(b.x,a.y))" target="base")
      path#late(x="segment(b,point(b.x,a.y))" when="move")

    x-geopad(width=200): svg
      circle(name="c" x="point(100,100)")
      path(name="rim" x="circle(c,80)")
      circle.move(name="p" cx=100 cy=180 project="rim")
      path(name="turn" x="angle(point(180,100),c,p)")
      circle#hub(cx=100 cy=100 r="\${10 * k}" :show="k < 4")

---
> id: draw

    x-geopad(width=200 tools="move|line|circle"): svg
      circle(name="u" cx=40 cy=100 label="U")
      circle(name="v" cx=160 cy=100 label="V")
`;

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('points move by pointer and keys, the text follows, and the work is saved', async () => {
  const { page, frame, step, call, expectSteps } = await openLesson({ source: SOURCE });
  const text = () => step('ramp').locator('p').first().textContent();
  const b = await centreOf(frame.getByLabel('Point B at (5, 4)'));
  expect(await text()).toMatch(/rises by 3 .* turned 90°/s);
  expect(await frame.locator('#late').count()).toBe(0);
  await frame.getByRole('slider').press('ArrowLeft');
  await expectSteps('ramp');

  // A unit is 50 px, so this lands nearest to (4, 5).
  await page.mouse.move(b.x + 15, b.y);
  await page.mouse.down();
  await page.mouse.move(b.x - 42, b.y - 44, { steps: 3 });
  await page.mouse.up();
  await expectSteps('ramp', 'draw');
  expect(await frame.locator('#late').count()).toBe(1);
  await frame.getByRole('img', { name: 'Segment A B (5)' }).waitFor();

  await frame.getByLabel('Point p').focus();
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(text).toMatch(/rises by 4 .* turned 102°/s);

  const state = await call('serialize');
  await call('unSerialize');
  await expect.poll(text).toMatch(/rises by 3 /);
  await call('unSerialize', state);
  await expect.poll(text).toMatch(/rises by 4 .* turned 102°/s);
});

test('a point that cannot be reached does not block', async () => {
  const figure = '    x-geopad(width=100): svg\n      circle.move(cx=900 cy=50)';
  const source = `---\n> id: far\n> goals: move\n\n${figure}\n\n---\n> id: after\n\nDone.`;
  await (await openLesson({ source })).expectSteps('far', 'after');
});

test('a pill shows a transparent part, and a slider drives plain SVG', async () => {
  const { page, frame } = await openLesson({ source: SOURCE });
  const opacity = () =>
    frame.locator('[data-target="base"]').evaluate((part) => getComputedStyle(part).opacity);
  expect(await opacity()).toBe('0');
  await frame.getByRole('button', { name: 'its base' }).focus();
  await expect.poll(opacity).toBe('1');

  await frame.getByRole('slider').press('ArrowRight');
  await expect.poll(() => frame.locator('#hub').getAttribute('r')).toBe('30');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => frame.locator('#hub').count()).toBe(0);
});

test('on a phone, a finger drags a point, and scrolls the page from the rest of the figure', async () => {
  const { page, frame } = await openLesson({ source: SOURCE }, { touch: true, size: [360, 480] });
  const session = await page.context().newCDPSession(page);
  async function swipe({ x, y }, dx, dy) {
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    for (const t of [0.25, 0.5, 0.75, 1])
      await session.send('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: [{ x: x + t * dx, y: y + t * dy }],
      });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  const b = await centreOf(frame.getByLabel('Point B at'));
  const { x, width } = await frame.locator('.l-figure').first().boundingBox();
  expect(x + width).toBeLessThanOrEqual(360);
  const unit = width / 12;
  await swipe({ x: b.x + 16, y: b.y }, 2 * unit, -unit);
  await frame.getByLabel('Point B at (7, 5)').waitFor();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await swipe({ x: b.x - 3 * unit, y: b.y + unit }, 0, -100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('a learner draws by dragging and by keys, and can undo', async () => {
  const state = { version: 1, steps: { draw: { marks: { revealed: true } } } };
  const { page, step, call } = await openLesson({ source: SOURCE, state });
  const strokes = async () => (await call('serialize')).steps.draw.components?.['figure-0'];
  await step('draw').getByRole('button', { name: 'Segment' }).click();
  const { x, y } = await centreOf(step('draw').getByRole('application'));
  await page.mouse.move(x - 55, y + 4);
  await page.mouse.down();
  await page.mouse.move(x + 64, y - 6, { steps: 3 });
  await page.mouse.up();
  await expect.poll(strokes).toEqual([['line', 'u', 'v']]);

  await step('draw').getByRole('button', { name: 'Circle' }).click();
  await step('draw').getByRole('application').focus();
  for (const key of ['Space', 'Enter', 'Shift+ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect.poll(strokes).toContainEqual(['circle', 'u', [40, 75]]);
  expect(await violationsIn(page.frames()[1])).toEqual([]);
  await step('draw').getByRole('button', { name: 'Undo' }).click();
  await expect.poll(strokes).toHaveLength(1);
});

test('geometry loads only for a lesson that has a figure', async () => {
  const loadsGeometry = async (source, ready) => {
    const { frame } = await openLesson({ source });
    await frame.getByText(ready).first().waitFor();
    return frame.locator('body').evaluate(async () => {
      const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
      const texts = await Promise.all(scripts.map(({ name }) => fetch(name).then((reply) => reply.text())));
      return texts.some((text) => text.includes('must be convex'));
    });
  };
  expect(await loadsGeometry('${n}{n|4|1,5,1} things have ${factorial(n)} orders.', '24')).toBe(false);
  expect(await loadsGeometry(SOURCE, '90')).toBe(true);
});
