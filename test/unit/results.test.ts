// Runs every action of every sidebar entry in and beside containers, with neighbours close by.

import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../core/base/random.ts';
import { arrangeResults } from '../../core/engine/arrange.ts';
import { afterDrop } from '../../core/engine/drop.ts';
import { Edit, Refusal } from '../../core/engine/edit.ts';
import { resultsOf } from '../../core/engine/edit-results.ts';
import { freeSpot } from '../../core/engine/free-space.ts';
import { box, encloses, overlaps, shifted } from '../../core/geometry/box.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { prepare } from '../../core/tiles/loading.ts';
import { paletteOf } from '../../core/tiles/palette.ts';
import { BOARDS, holdings, isSolid, newlyCovered, PLACES } from '../support/results.ts';
import { applyChange, definitions, sceneFrom } from '../support/scene.ts';

const entries = paletteOf(definitions).filter(({ tiles }) => tiles.length === 1);
await prepare(entries.flatMap(({ tiles }) => tiles));

/** Makes an edit as the pad does: the edit, then the placing of its results, then the tiles' reactions. */
function perform(scene, build) {
  const edit = new Edit(scene, seededRandom(1));
  build(edit);
  const replaced = scene.update(Object.keys(scene.doc.apply(edit.change())));
  const arranging = new Edit(scene);
  arrangeResults(arranging, resultsOf(edit, replaced), edit.animationPoints);
  applyChange(scene, arranging.change());
  const reaction = new Edit(scene);
  for (const node of scene.tiles(['balance', 'zone'])) node.def.results?.afterChange?.(node, reaction);
  applyChange(scene, reaction.change());
}

/** Lets the tiles on the balance come to rest. */
function settled(tiles) {
  const scene = sceneFrom({ tiles });
  perform(scene, () => {});
  return Object.fromEntries(scene.doc.entries());
}

function centredOn(data, { x, y }) {
  const { centre, tile } = sceneFrom({ tiles: { a: data } }).nodes.get('a');
  return { ...data, x: tile.x + x - centre.x, y: tile.y + y - centre.y };
}

const run = (scene, ids, id) => (edit) =>
  actionsOf(scene, scene.tiles(ids))
    .find((action) => action.id === id)
    .run(edit);

/** These are meant to move tiles, or to leave them overlapping. */
const MOVES = /^(copy|delete|put-in|rotate|quarter-turn|align-|distribute-)/;

/** Of each tile, the sidebar's first and last entries, and the largest in value. */
const samples = Object.entries(Object.groupBy(entries, ({ name }) => name)).map(([name, items]) => {
  const size = ({ tiles: [data] }) =>
    Math.abs(sceneFrom({ tiles: { a: data } }).nodes.get('a').value?.number ?? 0);
  const picked = new Set([
    items[0],
    items.at(-1),
    items[items.length >> 1],
    items.toSorted((a, b) => size(b) - size(a))[0],
  ]);
  return [name, [...picked].map(({ tiles: [data] }) => data)];
});

describe.each(samples.filter(([name]) => !/^(balance|categorizer)$/.test(name)))('%s', (_, variants) => {
  test('keeps what each container holds, and its results cover nothing', () => {
    const faults = [];
    for (const data of variants) {
      for (const [place, at] of Object.entries(PLACES)) {
        let tiles = settled({ ...BOARDS, a: centredOn(data, at) });
        const { bounds } = sceneFrom({ tiles }).nodes.get('a');
        tiles.right = { name: 'polygon', shape: 'square', x: bounds.maxX + 40, y: bounds.minY + 25 };
        tiles.below = { name: 'polygon', shape: 'square', x: bounds.minX + 25, y: bounds.maxY + 40 };
        for (const selection of [['a'], ['a', 'b', 'c']]) {
          if (selection.length > 1)
            Object.assign(tiles, {
              b: centredOn(data, PLACES.right),
              c: centredOn(data, { x: 230, y: -220 }),
            });
          tiles = settled(tiles);
          const start = sceneFrom({ tiles });
          const offered = actionsOf(start, start.tiles(selection)).filter(
            ({ id, input }) => !input && !MOVES.test(id),
          );
          for (const { id } of offered) {
            if (id === 'flip' && selection.length > 1) continue;
            const scene = sceneFrom({ tiles });
            const before = new Map(scene.nodes);
            try {
              perform(scene, run(scene, selection, id));
            } catch (error) {
              if (error instanceof Refusal) continue;
              throw error;
            }
            const [held, holds] = [start, scene].map(holdings);
            const isChance = /roll|shuffle|flip-coin|spin|random/.test(id);
            const where = `${id} of ${selection.length} × ${JSON.stringify(data).slice(0, 70)} at ${place}`;
            if (held.all === holds.all && !isChance && JSON.stringify(held) !== JSON.stringify(holds))
              faults.push(`${where}: ${JSON.stringify([held, holds])}`);
            faults.push(...newlyCovered(before, scene).map((pair) => `${where}: ${pair}`));
          }
        }
      }
    }
    expect(faults.slice(0, 3)).toEqual([]);
  });
});

test('no tile stays hidden when it is dropped under a newer, larger one, in any layer', () => {
  const cover = { name: 'polygon', shape: '-2000 -2000,2000 -2000,2000 2000,-2000 2000' };
  const hidden = samples.flatMap(([name, [data]]) =>
    [undefined, 'front'].flatMap((layer) => {
      const scene = sceneFrom({ tiles: { a: data, cover: { ...cover, layer } } });
      const node = scene.nodes.get('a');
      // A music track holds the polygon, and so belongs under it.
      if (node.ctx.inputs.contents.length || !(isSolid(node) || node.def.container)) return [];
      perform(scene, (edit) => afterDrop(edit, ['a']));
      return scene.shownIn(node.bounds).at(-1).id === 'a' ? [] : [`${name} under ${layer}`];
    }),
  );
  expect(hidden).toEqual([]);
});

test('a balance weighs a ten frame once, and carries its counters with it', () => {
  const frame = { name: 'ten-frame', x: -325, y: -200 };
  const counter = { name: 'ten-frame-counter', x: -300, y: -175 };
  const scene = sceneFrom({
    tiles: settled({ ...BOARDS, frame, counter, one: { name: 'number-card', value: 1, x: 200, y: -80 } }),
  });
  expect([scene.nodes.get('balance').state.level, scene.nodes.get('frame').value.number]).toEqual([0, 1]);
  expect(scene.nodes.get('frame').bounds.maxY).toBe(0);
});

test('tiles of any size find free space when the view is full', () => {
  const view = box(0, 0, 390, 500);
  const scene = sceneFrom({ tiles: {} });
  const placed = [];
  for (const [, [data]] of samples) {
    const { bounds, tile, def } = sceneFrom({ tiles: { a: data } }).nodes.get('a');
    if (def.movement?.absolute) continue;
    const offset = freeSpot(scene, bounds, view);
    const place = shifted(bounds, offset);
    expect(
      placed.filter((other) => overlaps(other, place)),
      data.name,
    ).toEqual([]);
    placed.push(place);
    applyChange(scene, { [data.name]: [undefined, { ...data, x: tile.x + offset.x, y: tile.y + offset.y }] });
  }
});

test('on a full page, new tiles stay on it and never lie exactly on each other', () => {
  const page = box(0, 0, 400, 400);
  const scene = sceneFrom({ tiles: {}, options: { canvas: 'fixed', canvasX: 400, canvasY: 400 } });
  const corners = new Set();
  for (let count = 1; count <= 8; count++) {
    const { x, y } = freeSpot(scene, box(0, 0, 250, 250), page);
    applyChange(scene, { [count]: [undefined, { name: 'number-tile', value: 100, x, y }] });
    expect([encloses(page, box(x, y, 250, 250)), corners.add(`${x} ${y}`).size]).toEqual([true, count]);
  }
});
