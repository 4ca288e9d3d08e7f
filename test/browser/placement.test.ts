// What a gesture makes stays in its container, covers nothing, and can be seen.

import { expect, test } from 'vitest';
import { seededRandom } from '../../core/base/random.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { card } from '../support/activities.ts';
import { openPad } from '../support/browser.ts';
import { BOARDS, holdings, isSolid, newlyCovered, PLACES, sharedPart } from '../support/results.ts';
import { definitions, preparedScene, sceneFrom } from '../support/scene.ts';

const rod = (x, y, value = 10) => ({ name: 'number-tile', value, x, y });

/** Lists the tiles that are not wholly on the canvas's part of the screen. */
async function outOfView(pad, ids) {
  const { x, y, zoom } = await pad.call('getViewport');
  const { width, height } = await pad.find('.stage').boundingBox();
  const described = await pad.described();
  return ids.filter((id) => {
    const { bounds } = described[id];
    const isInside = (start, size, room) => start > -1 && start + size < room / zoom + 1;
    return !isInside(bounds.x - x, bounds.width, width) || !isInside(bounds.y - y, bounds.height, height);
  });
}

function overlapping(scene) {
  const solids = scene.tiles(scene.nodes.keys()).filter(isSolid);
  return solids.flatMap((a, i) =>
    solids
      .slice(i + 1)
      .filter((b) => sharedPart(a, b) > 0.01)
      .map((b) => [a.id, b.id]),
  );
}

test('a ten-rod that is split on a level balance leaves it level', async () => {
  const pad = await openPad({
    tiles: { balance: BOARDS.balance, left: rod(-325, -25), right: rod(75, -25) },
  });
  await pad.click('right');
  await pad.action('split-tiles');
  const scene = sceneFrom(await pad.data());
  expect([scene.nodes.size, scene.nodes.get('balance').state.level, overlapping(scene)]).toEqual([12, 0, []]);
});

test('tiles on different pans are not merged, and the learner is told why', async () => {
  const tiles = { balance: BOARDS.balance, a: card(3, -225, -80), b: card(3, 175, -80) };
  const pad = await openPad({ tiles });
  await pad.select('a', 'b');
  await pad.action('merge-tiles');
  expect(Object.keys(await pad.tiles())).toEqual(Object.keys(tiles));
  await pad.frame.getByText('These tiles count in different places.').first().waitFor();
});

test('a split that would overfill a drop zone is refused, and the answer stays right', async () => {
  const zone = { ...BOARDS.zone, max: 2, validation: 'compare', compareValue: 345 };
  const pad = await openPad({ tiles: { zone, a: card(345, 600, -200) } });
  await pad.click('a');
  await pad.action('split-tiles');
  await pad.frame.getByText('There is no room').first().waitFor();
  expect([Object.keys(await pad.tiles()), await pad.selection(), (await pad.call('getScore')).score]).toEqual(
    [['zone', 'a'], ['a'], 1],
  );
});

test('on a phone, tapped blocks for 243 all lie apart and in view', async () => {
  const pad = await openPad(
    { tiles: {}, options: { sidebar: 'number-tiles' } },
    { touch: true, size: [390, 844] },
  );
  for (const [index, count] of [
    [3, 2],
    [1, 4],
    [0, 3],
  ])
    for (let tap = 0; tap < count; tap++)
      await pad.click(pad.find('[data-palette="number-tile"]').nth(index));
  const scene = sceneFrom(await pad.data());
  const values = scene.tiles(scene.nodes.keys()).map(({ value }) => value.number);
  expect([
    values.reduce((a, b) => a + b),
    overlapping(scene),
    await outOfView(pad, [...scene.nodes.keys()]),
  ]).toEqual([243, [], []]);
});

test('a tile that is dropped on a newer, larger one stays on top, until that is undone', async () => {
  const tiles = {
    small: { ...rod(100, 100, 1), color: '#cd0e66' },
    large: { ...rod(250, 100, 100), color: '#0f82f2' },
  };
  const pad = await openPad({ tiles }, { view: [0, 0, 1] });
  await pad.drag('small', { x: 312.5, y: 162.5 });
  await pad.click({ x: 100, y: 400 });
  await expect.poll(() => pad.colors({ x: 304, y: 154 })).toEqual(['#cd0e66']);
  await pad.click({ x: 312.5, y: 162.5 });
  expect(await pad.selection()).toEqual(['small']);
  await pad.call('undo');
  expect(await pad.tiles()).toEqual(tiles);
});

test('a new table goes to free space, and the view follows it', async () => {
  const tiles = { die: { name: 'dice', x: 560, y: 200 }, block: rod(650, 100, 100) };
  const pad = await openPad({ tiles }, { view: [0, 0, 1], size: [1000, 600] });
  await pad.click('die');
  await pad.action('tabulate');
  const scene = await preparedScene(await pad.data());
  expect([scene.nodes.size, overlapping(scene), await outOfView(pad, await pad.selection())]).toEqual([
    3,
    [],
    [],
  ]);
});

const STEPS_PER_FAMILY = 6;
/** These move tiles on purpose, leave a choice to chance, or hand over to a tool, an editor or a download. */
const SKIPPED =
  /^(copy|delete|put-in|rotate|quarter-turn|align-|distribute-|flip|color|group|roll|shuffle|spin|play|edit|cut|send-to-back|download|export|alt-text)/;
const families = Object.entries(Object.groupBy(paletteOf(definitions), ({ section }) => section));

test('random drags and actions in every part of the sidebar keep the maths true and in sight', {
  timeout: 300_000,
}, async () => {
  const random = seededRandom(18);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const pad = await openPad(undefined, { size: [1400, 900], options: { seed: 1 } });
  const sceneNow = async () => preparedScene(await pad.data());
  const faults = [];
  let preserving = 0;
  for (const [section, items] of families) {
    const usable = items.filter(
      ({ name, tiles }) => tiles.length === 1 && !/^(balance|categorizer)$/.test(name),
    );
    if (!usable.length) continue;
    const [data] = pick(usable).tiles;
    await prepare([data]);
    await pad.call('unSerialize', {
      tiles: { ...BOARDS, a: { ...data, x: -300, y: 250 }, b: { ...data, x: 350, y: 250 } },
      options: { sidebar: 'hidden' },
    });
    await pad.call('setViewport', -600, -500, 0.75);
    for (let step = 0; step < STEPS_PER_FAMILY; step++) {
      const start = await sceneNow();
      const loose = start
        .tiles(start.nodes.keys())
        .filter(({ id, centre }) => !(id in BOARDS) && start.at(centre, 0)[0]?.id === id);
      const node = pick(loose);
      if (!node || (await outOfView(pad, [node.id])).length) continue;
      await pad.call('select');
      if (step % 3 < 2) {
        await pad.drag(node.centre, pick(Object.values(PLACES)));
        const after = await sceneNow();
        const dropped = after.nodes.get(node.id);
        const isOver = (other) => other.id !== node.id && isSolid(other) && sharedPart(other, dropped) > 0.99;
        const stack = dropped && after.shownIn(dropped.bounds);
        if (
          dropped &&
          dropped.data !== node.data &&
          isSolid(dropped) &&
          stack.slice(stack.indexOf(dropped)).some(isOver)
        )
          faults.push(`${section}: ${node.description} is hidden after a drag`);
        continue;
      }
      await pad.call('select', ...(random() < 0.5 ? [node] : loose).map(({ id }) => id));
      const offered = actionsOf(start, start.tiles(await pad.selection())).filter(
        ({ id, input }) => !input && !SKIPPED.test(id),
      );
      const action = pick(offered)?.id;
      if (!action) continue;
      await pad.action(action);
      const after = await sceneNow();
      const [held, holds] = [start, after].map(holdings);
      const made = after.tiles(after.nodes.keys()).filter((one) => !start.nodes.has(one.id) && isSolid(one));
      const found = [
        ...newlyCovered(start.nodes, after),
        ...(await outOfView(
          pad,
          made.map(({ id }) => id),
        )),
      ];
      if (held.all === holds.all) preserving++;
      if (held.all === holds.all && JSON.stringify(held) !== JSON.stringify(holds))
        found.push(JSON.stringify([held, holds]));
      faults.push(...found.map((fault) => `${section}: ${action}: ${fault}`));
      await pad.call('setViewport', -600, -500, 0.75);
    }
  }
  expect(faults).toEqual([]);
  expect(preserving).toBeGreaterThan(15);
});
