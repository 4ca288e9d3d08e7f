import { expect, describe as group, test } from 'vitest';
import { readDocument } from '../../core/document/read.ts';
import { writeDocument } from '../../core/document/write.ts';
import { afterDrop } from '../../core/engine/drop.ts';
import { Edit } from '../../core/engine/edit.ts';
import { describe } from '../../core/marking/describe.ts';
import { backdropOf } from '../../core/render/picture.ts';
import { actionsOf, barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import { packProgress, unpackProgress } from '../../public/scorm/progress.ts';
import { activity, blank, card, zone } from '../support/activities.ts';
import { applyChange, fixture, runAction, sceneFrom } from '../support/scene.ts';

const sceneOf = (tiles, settings) => sceneFrom({ tiles }, settings);
const isCorrect = (scene) => describe(scene).score.items[0].correct;
const marked = (tiles) => isCorrect(sceneOf(tiles));
const cards = (...values) =>
  Object.fromEntries(values.map((value, i) => [`c${i}`, card(value, 10 + 55 * i, 10)]));
const held = (scene) => scene.nodes.get('z').state.pieces.map(({ id }) => id);
const move = (scene, id, fields) => applyChange(scene, { [id]: [{}, fields] });

function perform(scene, build) {
  const edit = new Edit(scene, () => 0.99);
  build(edit);
  applyChange(scene, edit.change());
  return edit.effects;
}

function press(scene, id) {
  const node = scene.nodes.get(id);
  return perform(scene, (edit) => node.def.handles(node.tile, node.ctx)[0].press(edit, node));
}

function drop(scene, id, x, y) {
  move(scene, id, { x, y });
  return perform(scene, (edit) => afterDrop(edit, [id]));
}

group('a cover zone', () => {
  const square = (more) => zone({ x: 110, y: 110, width: 200, height: 200, validation: 'cover', ...more });
  const pieces = () => writeDocument(readDocument(fixture('tangram-square-v1')).doc, {}).tiles;
  const ids = Object.keys(pieces());
  const shifted = (id, dx, dy) => ({
    ...pieces(),
    [id]: { ...pieces()[id], x: pieces()[id].x + dx, y: pieces()[id].y + dy },
  });

  test('accepts the tangram square', () => expect(marked({ z: square(), ...pieces() })).toBe(true));

  test.each(ids)(
    'rejects it with %s moved, missing or doubled, and forgives a slip within the tolerance',
    (id) => {
      const { [id]: piece, ...others } = pieces();
      const faults = [
        ...[
          [20, 0],
          [-20, 0],
          [0, 20],
          [0, -20],
          [8, 0],
        ].map((by) => shifted(id, ...by)),
        others,
        { ...pieces(), twin: piece },
      ];
      expect(faults.map((tiles) => marked({ z: square(), ...tiles }))).toEqual(faults.map(() => false));
      expect(
        [2, 0].map((tolerance) => marked({ z: square({ tolerance }), ...shifted(id, 1.4, -1.4) })),
      ).toEqual([true, false]);
    },
  );

  test('rejects one small triangle laid over the other, though the areas add up', () => {
    const tiles = pieces();
    expect(marked({ z: square(), ...tiles, [ids[4]]: { ...tiles[ids[5]], index: 4 } })).toBe(false);
  });

  test('records a silhouette without its seams, which other pieces can fill', () => {
    const scene = sceneOf(
      { z: square({ x: 60, y: 60, width: 400, height: 300 }), ...pieces() },
      { authoring: true },
    );
    expect(isCorrect(scene)).toBe(false);
    runAction(scene, ['z'], 'record-solution');
    const z = scene.doc.get('z');
    expect(z.storedSolution.split(',').sort()).toEqual(['250 250', '250 50', '50 250', '50 50']);
    const big = (x) => ({ z, r: { name: 'rectangle', x, y: 110, width: 200, height: 200 } });
    expect([isCorrect(scene), marked(big(110)), marked(big(120))]).toEqual([true, true, false]);
  });

  test('a hole in a silhouette must stay open', () => {
    const z = zone({
      validation: 'cover',
      storedSolution: '0 0,150 0,150 150,0 150|50 50,100 50,100 100,50 100',
    });
    const cells = (list) =>
      Object.fromEntries(list.map((i) => [i, card(1, (i % 3) * 50, Math.floor(i / 3) * 50)]));
    const ring = [0, 1, 2, 3, 5, 6, 7, 8];
    expect([marked({ z, ...cells(ring) }), marked({ z, ...cells([...ring, 4]) })]).toEqual([true, false]);
  });
});

group('a zone that compares', () => {
  const FNS = ['count', 'sum', 'product', 'min', 'max', 'range', 'mean', 'median', 'list'];
  const exports = Object.fromEntries(FNS.map((fn) => [fn, { fn }]));
  const exported = (tiles) =>
    Object.fromEntries(
      Object.entries(describe(sceneOf({ z: zone({ exports }), ...tiles })).exports).map(
        ([name, { value }]) => [name, value],
      ),
    );

  test('works out each figure exactly, and has no minimum of nothing', () => {
    expect(exported(cards(7, -2, 4, 1))).toEqual({
      count: 4,
      sum: 10,
      product: -56,
      min: -2,
      max: 7,
      range: 9,
      mean: 2.5,
      median: 2.5,
      list: [7, -2, 4, 1],
    });
    expect(exported({})).toEqual({ count: 0, sum: 0, product: 1, list: [] });
    expect(exported(cards(0.1, 0.2)).sum).toBe(0.3);
  });

  test.each([
    ['=', [false, true, false]],
    ['<', [false, false, true]],
    ['<=', [false, true, true]],
    ['>', [true, false, false]],
    ['>=', [true, true, false]],
  ])('by %s', (compareOperator, expected) => {
    expect(
      [4, 5, 6].map((compareValue) =>
        marked({ z: zone({ validation: 'compare', compareOperator, compareValue }), ...cards(2, 3) }),
      ),
    ).toEqual(expected);
  });

  test('a third is 1/3 however that is stored, and not 0.333', () => {
    const third = { name: 'fraction-bar', denominator: 3, count: 1 };
    expect(
      [1 / 3, '1/3', 0.333, 'a third'].map((compareValue) =>
        marked({ z: zone({ validation: 'compare', compareValue }), third }),
      ),
    ).toEqual([true, true, false, false]);
  });

  test('counts a frame with its counters once, and no label, hidden tile or generator', () => {
    const tiles = {
      frame: { name: 'ten-frame', x: 0, y: 100 },
      one: { name: 'ten-frame-counter', x: 25, y: 125 },
      two: { name: 'ten-frame-counter', x: 75, y: 125 },
      label: { name: 'text', html: 'Sum', status: 'locked' },
      given: card(10, 60, 10, { status: 'locked' }),
      secret: card(100, 110, 10, { status: 'hidden' }),
      source: card(1000, 160, 10, { status: 'generator' }),
      member: card(10000, 210, 10),
      bundle: { name: 'group', children: 'member', status: 'hidden' },
    };
    expect(exported(tiles)).toMatchObject({ count: 2, sum: 12 });
    const scene = sceneOf({ z: zone({ exports }), ...tiles }, { authoring: true });
    move(scene, 'bundle', { status: undefined });
    expect(describe(scene).exports.sum.value).toBe(10012);
  });
});

test('a zone matches the tiles that were recorded, and their places only if asked to', () => {
  const author = sceneOf({ z: zone({ x: -5 }), ...cards(2, 2, 3) }, { authoring: true });
  runAction(author, ['z'], 'record-solution');
  const z = author.doc.get('z');
  const tries = [cards(2, 2, 3), cards(3, 2, 2), cards(2, 3, 3), cards(2, 3), cards(2, 2, 3, 3)];
  expect(tries.map((tiles) => marked({ z, ...tiles }))).toEqual([true, true, false, false, false]);
  expect(tries.map((tiles) => marked({ z: { ...z, useTranslations: true }, ...tiles }))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  const turned = (rot) =>
    marked({
      z: zone({
        validation: 'match',
        useTranslations: true,
        storedSolution: [{ name: 'polygon', x: 50, y: 50 }],
      }),
      p: { name: 'polygon', x: 50, y: 50, rot },
    });
  expect([turned(90), turned(45)]).toEqual([true, false]);
});

test('a zone pushes out a tile too many and one of the wrong kind, and arranges the rest', () => {
  const scene = sceneOf({
    z: zone({ max: 2, layout: 'flow', allowed: 'Number-Card' }),
    ...cards(1, 2),
    c2: card(3, 400, 0),
    p: { name: 'polygon', x: 500, y: 300 },
  });
  drop(scene, 'c2', 200, 20);
  expect([held(scene), scene.doc.get('c1'), scene.doc.get('c2')]).toEqual([
    ['c1', 'c2'],
    card(2, 10, 10),
    card(3, 70, 10),
  ]);
  expect(drop(scene, 'p', 150, 150)).toContainEqual({
    type: 'message',
    text: 'That tile does not belong in this drop zone.',
  });
  expect(scene.nodes.get('z').ctx.inputs.contents).toHaveLength(2);
  runAction(scene, ['c0'], 'put-in-1');
  expect(held(scene).sort()).toEqual(['c0', 'c2']);
  expect(marked({ z: zone({ max: 1, validation: 'compare', compareValue: 3 }), ...cards(1, 2) })).toBe(false);

  const centring = sceneOf({ z: zone({ layout: 'center' }), ...cards(1) });
  drop(centring, 'c0', 20, 20);
  expect(centring.doc.get('c0')).toEqual(card(1, 125, 75));
});

test('a mark shows at once, after a check of these very contents, or never', () => {
  const said = (scene) => scene.nodes.get('z').description;
  const sum = (more) =>
    sceneOf({ z: zone({ validation: 'compare', compareValue: 3, ...more }), ...cards(1, 2) });
  expect([said(sum()), said(sum({ showMark: false }))]).toEqual([
    'drop zone, with 2 tiles. Correct',
    'drop zone, with 2 tiles',
  ]);
  const scene = sum({ autoCheck: false });
  const heard = [said(scene)];
  for (const step of [
    () => press(scene, 'z'),
    () => move(scene, 'c0', { value: 5 }),
    () => press(scene, 'z'),
  ]) {
    step();
    heard.push(said(scene));
  }
  expect(heard.map((text) => text.split('. ')[1])).toEqual([
    undefined,
    'Correct',
    undefined,
    'Not correct yet',
  ]);
});

test('a learner has no action on a tile of the task, whatever its status', () => {
  for (const name of ['categorizer', 'question-blank', 'action-card', 'initial-viewport']) {
    for (const status of [undefined, 'fixed', 'generator']) {
      const scene = sceneOf({ a: { name, status } });
      expect([scene.statusOf(scene.nodes.get('a')), actionsOf(scene, scene.tiles(['a']))]).toEqual([
        name === 'initial-viewport' ? 'hidden' : 'locked',
        [],
      ]);
    }
  }
});

test('the lists bind learners and not authors, and only "hidden" takes away putting a tile in a zone', () => {
  const offered = (actionbar, settings) => {
    const scene = sceneFrom(
      { options: { actionbar, noDeleting: true }, tiles: { z: zone(), c: card(1, 400, 0) } },
      settings,
    );
    return barActionsOf(scene, scene.tiles(['c'])).map(({ id }) => id);
  };
  expect([offered('copy,delete'), offered('hidden')]).toEqual([['put-in-1', 'copy'], []]);
  expect(offered('hidden', { authoring: true })).toContain('delete');
});

test('a button rolls, plays, switches, shows and hides the tiles cabled from it, and may work only once', () => {
  const button = (actionId, ids, more) => ({
    name: 'action-card',
    actionId,
    cables: ids.map((toTileId) => ({ toTileId })),
    ...more,
  });
  const scene = sceneOf({
    die: { name: 'dice', value: 1, status: 'locked' },
    slider: { name: 'slider' },
    light: { name: 'logic-switch' },
    hint: card(1, 0, 0, { status: 'hidden' }),
    free: card(2, 0, 0),
    roll: button('roll', ['die'], { singleUse: true }),
    play: button('play', ['slider']),
    toggle: button('toggle', ['light', 'hint', 'free']),
    orphan: button('reset', ['gone']),
  });
  const states = () => [
    scene.doc.get('light').state,
    scene.doc.get('hint').status,
    scene.doc.get('free').status,
  ];
  press(scene, 'roll');
  const { def, tile, ctx } = scene.nodes.get('roll');
  expect([scene.doc.get('die').value, def.handles(tile, ctx)]).toEqual([6, []]);
  expect(press(scene, 'play')).toMatchObject([{ type: 'play', id: 'slider' }]);
  press(scene, 'toggle');
  expect(states()).toEqual([true, 'locked', 'hidden']);
  press(scene, 'toggle');
  expect(states()).toEqual([false, 'hidden', undefined]);
  expect(press(scene, 'orphan')).toEqual([]);
});

test('a thumbnail shows the first view', () => {
  const scene = sceneOf({
    v: { name: 'initial-viewport', x: 100, y: 50, width: 300, height: 200 },
    far: card(1, 5000, 0),
    b: blank('1'),
  });
  expect(backdropOf(scene, {}).view).toEqual({ minX: 100, minY: 50, maxX: 400, maxY: 250 });
});

test('a mask gives an image its outline, and grows with it', () => {
  const imageWith = (mask) => sceneOf({ i: { name: 'image', width: 200, aspect: 0.5, mask } }).nodes.get('i');
  const sides = ({ bounds }) => Object.values(bounds).map(Math.round);
  expect(['Circle', '0 0,100 0,0 50', 'M10 10h40v20z', 'nonsense'].map(imageWith).map(sides)).toEqual([
    [50, 0, 150, 100],
    [0, 0, 100, 50],
    [10, 10, 50, 30],
    [0, 0, 200, 100],
  ]);
  const { def, tile, ctx } = imageWith('0 0,100 0,0 50');
  expect(def.handles(tile, ctx)[0].drag({ x: 400, y: 200 })).toEqual({ width: 400, mask: '0 0,200 0,0 100' });
});

test('progress is restored exactly, and refused for another task or when cut short', () => {
  const task = { ...activity('primes'), strokes: {} };
  const { n9, n2, ...rest } = task.tiles;
  const { y, ...unset } = n2;
  const work = {
    ...task,
    options: { grid: 'tri-dots' },
    tiles: { ...rest, n2: { ...unset, x: 5 }, new: { name: 'text', html: 'Größe 三' } },
    strokes: { s: { points: 'M0 0L9 9' } },
  };
  const packed = packProgress(task, work);
  expect(packed).toMatch(/^[\w.-]{1,300}$/);
  expect(unpackProgress(task, packed)).toEqual(work);
  expect([
    unpackProgress({ ...task, title: 'Other' }, packed),
    unpackProgress(task, packed.slice(0, -20)),
  ]).toEqual([undefined, undefined]);
});
