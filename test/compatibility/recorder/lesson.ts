// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Lessons have this syntax.
import { openLesson, readLesson } from '../support/lesson.ts';

const SOURCE = [
  '# Recorded lesson',
  '---\n> id: blanks',
  'Half of 8 is [[4]], which is [[even|odd]].',
  '[Continue](btn:next)',
  '---\n> id: slider',
  'Twice ${n}{n|2|1,9,1} is ${2n}.',
  '---\n> id: pad',
  '    x-polypad(src="task.json" goal="built" height=250)',
  '---\n> id: open',
  'A third of 9 is [[3]].',
  '---\n> id: unseen',
  'A [[triangle]] has three sides.',
].join('\n\n');

const TASK = {
  tiles: {
    zone: { name: 'categorizer', x: 0, y: 0, validation: 'compare', compareValue: 7 },
    card: { name: 'number-card', value: 7, x: 350, y: 50 },
  },
};

/** A learner completes a goal of each kind, and then stops at a wrong answer. */
export async function recordLesson({ host, openScript, write }) {
  const lesson = { options: { source: SOURCE }, files: { 'task.json': JSON.stringify(TASK) } };
  const page = await openScript();
  await openLesson(page, host, lesson);
  const frame = page.frameLocator('iframe');
  const step = (id) => frame.locator(`[data-step="${id}"]`);

  await step('blanks').getByRole('textbox').fill('four');
  await page.keyboard.press('Enter');
  await step('blanks').getByRole('button', { name: 'Choose answer' }).click();
  await frame.getByRole('option', { name: 'even' }).click();
  await frame.getByRole('button', { name: 'Continue' }).click();
  await step('slider').getByRole('slider').press('End');
  const pad = step('pad').frameLocator('iframe');
  await pad
    .locator('[data-tile="card"]')
    .dragTo(pad.locator('[data-tile="zone"]'), { force: true, steps: 3 });
  await step('open').getByRole('textbox').fill('6');
  await page.keyboard.press('Enter');
  await step('open').locator('[aria-invalid="true"]').waitFor();
  write('lesson.json', { ...lesson, ...(await readLesson(page)) });
}
