import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { polypad } from '../support/cli.ts';
import { meaningOf } from '../support/meaning.ts';
import { launchScorm } from '../support/scorm.ts';
import { savedBy } from './documents.ts';

const zone = (x, more) => ({ name: 'categorizer', x, y: 0, width: 200, height: 150, ...more });
const blank = (x, solution) => ({ name: 'question-blank', x, y: 320, solution });

const TASK = {
  title: 'Recorded task',
  options: { sidebar: 'hidden', actionbar: 'none' },
  tiles: {
    sum: zone(0, { validation: 'compare', compareValue: 7, exports: { total: { fn: 'sum' } } }),
    match: zone(220, { validation: 'match', storedSolution: '[{"name":"number-card","value":2}]' }),
    empty: zone(440, { validation: 'compare', compareType: 'count', compareValue: 1 }),
    seven: { name: 'number-card', value: 7, x: 50, y: 200 },
    two: { name: 'number-card', value: 2, x: 270, y: 200 },
    right: blank(0, 'square'),
    wrong: blank(150, 'circle'),
    fraction: { ...blank(300, '3/2'), submitted: '1.5' },
    button: {
      name: 'action-card',
      x: 450,
      y: 320,
      actionId: 'toggle',
      singleUse: true,
      cables: [{ toTileId: 'hint' }],
    },
    hint: { name: 'text', x: 450, y: 220, html: 'It has <b>four</b> sides.', status: 'hidden' },
  },
};

/** A learner fills two zones, answers one blank rightly and one wrongly, and presses the button. */
async function doTask(page, frame) {
  const tile = (id) => frame.locator(`[data-tile="${id}"]`);
  await tile('seven').dragTo(tile('sum'), { force: true, steps: 3 });
  await tile('two').dragTo(tile('match'), { force: true, steps: 3 });
  for (const id of ['right', 'wrong']) {
    await tile(id).click();
    await frame.locator('.word-answer').fill('Square');
    await page.keyboard.press('Enter');
    await frame.locator(`[data-tile="${id}"][aria-label*="Square"]`).waitFor();
  }
  await tile('button').click();
  await tile('hint').waitFor();
}

export async function recordActivity({ service, openPad, write }) {
  const pad = await openPad();
  await pad.call('unSerialize', TASK);
  const task = await savedBy(pad);
  await doTask(pad.page, pad.frame);
  const work = await savedBy(pad);
  const body = JSON.stringify({ task: task.document, work: work.document });
  const marking = await (await fetch(`${service}/api/v1/evaluate`, { method: 'POST', body })).json();
  write('documents/activity-task.json', task);
  write('documents/activity-work.json', work);
  write('activity.json', { marking: meaningOf(marking), button: 'button', revealed: 'hint' });
}

/** The package names a placeholder for its service, which is replaced wherever the package is launched. */
export async function recordScorm({ root, service, scratch, host, newPage, write }) {
  const placeholder = 'https://service.invalid';
  const zip = join(scratch, 'package.zip');
  const task = write('scorm/task.json', TASK);
  await polypad(root, 'scorm', task, '--service', placeholder, '--key', 'test', '-o', zip);
  write('scorm/package.zip', readFileSync(zip));

  const files = unzipSync(readFileSync(zip));
  files['index.html'] = Buffer.from(files['index.html']).toString().replaceAll(placeholder, service);
  const page = await newPage();
  const { pad, handIn, shownTiles } = await launchScorm(page, host, files);
  await doTask(page, pad);
  write('scorm/attempt.json', { placeholder, cmi: await handIn(), shownTiles: await shownTiles() });
}
