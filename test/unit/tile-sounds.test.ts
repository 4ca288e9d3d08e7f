import { expect, test } from 'vitest';
import { Edit } from '../../core/engine/edit.ts';
import { noteLight } from '../../core/tile-kit/note-light.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { preparedScene, runAction, sceneFrom } from '../support/scene.ts';

function effectsOf(scene, id, action) {
  const edit = new Edit(scene, Math.random);
  actionsOf(scene, scene.tiles([id]))
    .find((offered) => offered.id === action)
    .run(edit);
  return edit.effects;
}
const scoreOf = (scene, action = 'play') => effectsOf(scene, 'a', action)[0].score(scene);
const notesOf = (tiles, field) => scoreOf(sceneFrom({ tiles })).notes.map((note) => note[field]);
const bar = (fields) => ({ name: 'fraction-bar', ...fields });
const L_SHAPE = ['0 0', '100 0', '100 50', '50 50', '50 100', '0 100'];

test('a tile plays at its own pitch and tempo, on its own instrument', () => {
  const scene = sceneFrom({ tiles: { a: bar({ denominator: 2 }) } });
  runAction(scene, ['a'], 'sound-pitch', 69);
  runAction(scene, ['a'], 'sound-tempo', 60);
  runAction(scene, ['a'], 'sound-instrument', 'flute');
  expect(scoreOf(scene).notes).toMatchObject(
    [0, 2].map((start) => ({ pitch: 69, start, length: 2, instrument: 'flute' })),
  );
});

test.each([
  ['major', [0, 2, 4, 5, 7, 9]],
  ['minor', [0, 2, 3, 5, 7, 8]],
  ['pentatonic', [0, 2, 4, 7, 9, 12]],
  ['chromatic', [0, 1, 2, 3, 4, 5]],
])('notes go up and down the %s scale', (musicScale, semitones) => {
  const up = semitones.map((step) => 60 + step);
  expect(notesOf({ a: bar({ denominator: 6, musicScale }) }, 'pitch')).toEqual(up);
  expect(notesOf({ a: bar({ denominator: 6, musicScale, descends: true }) }, 'pitch')).toEqual(
    up.toReversed(),
  );
});

test('a polygon plays a beat for each right angle, or for each square of its area', () => {
  const lengths = (vertices, playsBy) =>
    notesOf({ a: { name: 'polygon', shape: vertices.join(), playsBy, tempo: 60 } }, 'length');
  expect(lengths(L_SHAPE, 'angles')).toEqual([1, 1, 1, 3, 1, 1]);
  expect(lengths(L_SHAPE.toReversed(), 'angles')).toEqual([1, 1, 3, 1, 1, 1]);
  expect(lengths(L_SHAPE, 'area')).toEqual([3]);
});

test('a group plays the members that have a rhythm', () => {
  const tiles = {
    a: { name: 'group', children: 'b,c,d' },
    b: bar({ denominator: 2 }),
    c: bar({ y: 60 }),
    d: { name: 'number-card' },
  };
  expect(notesOf(tiles, 'start')).toEqual([0, 0, 1]);
});

test("a track's rows are drums, or the steps of its scale", () => {
  const rows = { b: bar({ y: 350 }), c: bar({ x: 75, y: 300 }), d: bar({ x: 150, y: 250 }) };
  expect(notesOf({ a: { name: 'song', instrument: 'drums' }, ...rows }, 'pitch')).toEqual([36, 38, 42]);
  expect(notesOf({ a: { name: 'song', rowScale: 'minor' }, ...rows }, 'pitch')).toEqual([60, 62, 63]);
});

test('a track presses a button only if it is set to', () => {
  const scene = sceneFrom({
    tiles: { a: { name: 'song' }, b: bar({}), c: { name: 'action-card', x: 150, y: 100 } },
  });
  expect(scoreOf(scene).presses).toBeUndefined();
  runAction(scene, ['a'], 'presses-buttons', true);
  expect(scoreOf(scene).presses).toEqual([{ id: 'c', start: 1 }]);
  runAction(scene, ['a'], 'beat-width', 25);
  expect(scoreOf(scene).presses).toEqual([{ id: 'c', start: 3 }]);
});

test('the edge that is sounding lights up', () => {
  const node = sceneFrom({ tiles: { a: { name: 'polygon', shape: L_SHAPE.join() } } }).nodes.get('a');
  expect(noteLight(node, 1, 0)).toMatchObject([{ d: 'M100 0L100 50' }]);
});

test('a graph sounds as high as it is, and is silent where it is undefined', async () => {
  const a = { name: 'axes', xMin: -4, xMax: 4, yMin: -4, yMax: 4 };
  const scene = await preparedScene({
    tiles: { a, f: { name: 'equation', expr: 'y=sqrt(x)', cables: [{ toTileId: 'a' }] } },
  });
  const [note, ...others] = scoreOf(scene, 'sound-graph').notes;
  expect([note.start, note.length, note.glide[0], note.glide.at(-1), others]).toEqual([2.5, 2.5, 66, 75, []]);
});

test.each([
  ['dice', 'rattle'],
  ['coin', 'ring'],
  ['spinner', 'ticks'],
  ['random', 'blips'],
])('rolling the %s tile asks for its sound', (name, cue) => {
  expect(effectsOf(sceneFrom({ tiles: { a: { name } } }), 'a', 'roll')).toContainEqual({ type: 'cue', cue });
});
