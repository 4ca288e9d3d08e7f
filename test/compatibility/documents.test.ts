// Documents that each release saved must open whole, and mean what they meant then.
import { describe, expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';
import { post } from '../support/http.ts';
import { recordedReleases } from './support/fixtures.ts';
import { losses } from './support/losses.ts';
import { meaningLosses, meaningOf } from './support/meaning.ts';

const evaluate = async (body) => meaningOf(await (await post('evaluate', body)).json());

describe.each(recordedReleases())('release $version', ({ json, list }) => {
  const saved = list('documents').map((path) => ({ path, ...json(path) }));
  const older = json('older-format.json');

  test('a pad opens every document with the same meaning, and saves all of it again', async () => {
    const pad = await openPad();
    expect(saved).not.toEqual([]);
    for (const { path, document, meaning } of saved) {
      await pad.call('unSerialize', document);
      expect.soft(meaningLosses(meaning, meaningOf(await pad.call('describe'))), path).toEqual([]);
      const savedAgain = await pad.data();
      expect.soft(losses(document, savedAgain), path).toEqual([]);
      // The order of the keys is the paint order.
      expect.soft(Object.keys(savedAgain.tiles), path).toEqual(Object.keys(document.tiles));
    }
  });

  test('the service gives every document the same meaning', async () => {
    for (const { path, document, meaning } of [...saved, { path: 'older-format.json', ...older }])
      expect.soft(meaningLosses(meaning, await evaluate(document)), path).toEqual([]);
  });

  test('the older format opens under the newest script, and is saved again under an older one', async () => {
    const newest = await openPad(older.document);
    expect(meaningLosses(older.meaning, meaningOf(await newest.call('describe')))).toEqual([]);
    const pad = await openPad(older.document, { version: older.scriptVersion });
    expect(losses(older.document, await pad.data())).toEqual([]);
  });

  test('a learner’s work earns the same marks, and the task’s button does the same', async () => {
    const { marking, button, revealed } = json('activity.json');
    const [task, work] = ['task', 'work'].map((name) => json(`documents/activity-${name}.json`).document);
    expect(meaningLosses(marking, await evaluate({ task, work }))).toEqual([]);

    const pad = await openPad(task);
    await pad.click(button);
    const pressed = { [button]: work.tiles[button], [revealed]: work.tiles[revealed] };
    expect(await pad.tiles()).toEqual({ ...task.tiles, ...pressed });
  });
});
