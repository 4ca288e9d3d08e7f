// What a double click, or a second Enter, does to tiles that have no editor.
import { expect, test } from 'vitest';
import { openPad } from '../support/browser.ts';

const to = (toTileId) => ({ cables: [{ toTileId }] });
const open = (tiles) => openPad({ tiles }, { view: [0, 0, 1] });

test('a die rolls and a deck deals, by pointer and by keyboard', async () => {
  const pad = await open({
    die: { name: 'dice', x: 50, y: 100, ...to('t') },
    t: { name: 'table', aggregation: 'timeseries', x: 400, y: 50 },
    deck: { name: 'card', cards: 'as:2s:3s:4s', x: 50, y: 400 },
  });
  for (const id of ['die', 'deck']) {
    await pad.doubleClick(id);
    await pad.press('Enter');
  }
  const { t, deck } = await pad.tiles();
  expect(JSON.parse(t.data)).toHaveLength(3);
  expect(deck.cards).toBe('as:2s');
});

test('a graph changes colour, unless its equation is locked', async () => {
  const pad = await open({
    axes: { name: 'axes', x: 450, y: 350 },
    free: { name: 'equation', expr: 'y=x', x: 20, y: 100, ...to('axes') },
    locked: { name: 'equation', expr: 'y=-x', status: 'locked', x: 20, y: 200, ...to('axes') },
  });
  await pad.doubleClick({ x: 550, y: 450 });
  await pad.doubleClick({ x: 550, y: 250 });
  const { free, locked } = await pad.tiles();
  expect(free.color).toMatch(/^#/);
  expect(locked.color).toBeUndefined();
});
