import { describe, expect, test } from 'vitest';
import { Edit } from '../../core/engine/edit.ts';
import { contains } from '../../core/geometry/polygon.ts';
import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import { sceneWith } from '../support/number-tiles.ts';

const bar = (x, y, fields) => ({ name: 'fraction-bar', x, y, ...fields });
const playOf = (scene, ids) => actionsOf(scene, scene.tiles(ids)).find(({ id }) => id === 'play');

function scoreOf(tiles, ids = ['0']) {
  const scene = sceneWith(tiles);
  const edit = new Edit(scene);
  playOf(scene, ids).run(edit);
  expect(edit.change()).toEqual({});
  return edit.effects[0].score(scene);
}

const near = (notes) =>
  notes.map(([pitch, start, length]) =>
    expect.objectContaining({
      pitch,
      start: expect.closeTo(start, 6),
      length: expect.closeTo(length, 6),
    }),
  );

describe('a track', () => {
  // At 120 beats a minute and 75 px a beat, a whole of 300 px lasts 2 s. The rows are C4 to C5, from the bottom.
  const BARS = [
    bar(0, 350, { denominator: 2 }),
    bar(150, 150, { denominator: 3, active: 2 }),
    bar(450, 0, { denominator: 4, count: 1 }),
  ];

  test('plays three fraction bars at their times and pitches', () => {
    expect(scoreOf([{ name: 'song' }, ...BARS])).toEqual({
      seconds: 4,
      loops: 1,
      notes: near([
        [60, 0, 1],
        [60, 1, 1],
        [67, 1, 2 / 3],
        [67, 5 / 3, 2 / 3],
        [72, 3, 0.5],
      ]),
    });
  });

  test('plays a sequence one tile after another, with rests but no gaps', () => {
    expect(scoreOf([{ name: 'song', playbackType: 'sequence', loops: 0 }, ...BARS])).toEqual({
      seconds: 4.5,
      loops: Infinity,
      notes: near([
        [60, 0, 1],
        [60, 1, 1],
        [67, 2, 2 / 3],
        [67, 8 / 3, 2 / 3],
        [72, 4, 0.5],
      ]),
    });
  });

  test('follows its own place, scale, speed and lowest note', () => {
    const song = {
      name: 'song',
      x: 1000,
      y: 500,
      height: 300,
      colSize: 50,
      rowSize: 100,
      bpm: 60,
      startNote: 45,
    };
    expect(scoreOf([song, bar(1100, 525, { denominator: 2, combine: true })]).notes).toEqual(
      near([[49, 2, 6]]),
    );
  });

  test('cuts off what hangs over its ends, and ignores what lies elsewhere or has no rhythm', () => {
    const others = [bar(0, 900), { name: 'number-card', x: 100, y: 100 }];
    expect(scoreOf([{ name: 'song' }, bar(-75, 350), bar(375, 350), ...others]).notes).toEqual(
      near([
        [60, 0, 1.5],
        [60, 2.5, 1.5],
      ]),
    );
  });

  test.each([
    ['subdivisions', [0, 1, 2].map((i) => [60, i / 6, 1 / 6])],
    ['beats', [0, 1, 2].map((i) => [60, i / 2, 1 / 2])],
    ['duration', [[60, 0, 1.5]]],
    ['pitch', [[64, 0, 0.5]]],
  ])('plays a die that shows 3 as %s', (playback, notes) => {
    const die = { name: 'dice', y: 350, value: 3, playback };
    expect(scoreOf([{ name: 'song', colSize: 50 }, die]).notes).toEqual(near(notes));
  });

  test('says what it holds, and what to do when that is nothing', () => {
    expect(sceneWith([{ name: 'song' }, ...BARS]).nodes.get('0').description).toBe(
      'music track, 5 notes in 4 seconds: C 4, C 4, G 4, G 4, C 5',
    );
    expect(() => scoreOf([{ name: 'song' }])).toThrow('on the track first');
  });
});

describe('play', () => {
  test.each([
    [{ name: 'fraction-circle', denominator: 4, active: 3 }, [0.5, 0.5, 0.5]],
    [{ name: 'number-bar', value: 6, denominator: 2 }, [0.75, 0.75]],
    [{ name: 'polygon', shape: '0 0,150 0,150 200' }, [1.5, 2, 2.5]],
    [{ name: 'fraction-bar', denominator: 1e9 }, [2]],
    [{ name: 'polyhedral-dice', value: 4 }, [0.25, 0.25, 0.25, 0.25]],
    [{ name: 'dice', faces: '0,0,4', value: 0 }, []],
  ])('sounds %j', (tile, lengths) => {
    expect(scoreOf([tile]).notes.map(({ length }) => length)).toEqual(lengths);
  });

  test('gives tiles that sound together pitches of their own', () => {
    const { notes } = scoreOf([bar(0, 0), bar(0, 100)], ['0', '1']);
    expect(notes.map(({ pitch }) => pitch)).toEqual([60, 67]);
  });

  test.each(['noMusic', 'noAudio'])('is not offered under %s', (option) => {
    const scene = sceneWith([{ name: 'song' }, bar(0, 0)], { [option]: true });
    expect([playOf(scene, ['0']), playOf(scene, ['1'])]).toEqual([undefined, undefined]);
  });
});

describe('a piano', () => {
  test('has `width` keys from `startNote`, each with an area of its own', () => {
    for (const startNote of [21, 60, 61, 64, 70]) {
      const { def, tile, ctx } = sceneWith([{ name: 'piano', width: 14, startNote }]).nodes.get('0');
      const keys = def.handles(tile, ctx).filter(({ holds }) => holds);
      expect(keys.map(({ id }) => def.sound?.tone(tile, { ...ctx, live: { held: id } }))).toEqual(
        Array.from({ length: 14 }, (_, i) => startNote + i),
      );
      for (const key of keys) expect(keys.filter(({ area }) => contains(area, key.at))).toEqual([key]);
    }
  });

  test('names its ends', () => {
    const said = (fields) => sceneWith([{ name: 'piano', ...fields }]).nodes.get('0').description;
    expect(said({ width: 88, startNote: 21 })).toBe('piano with 88 keys, from A 0 to C 8');
    expect(said({ width: 1, startNote: 70 })).toBe('piano with 1 key, A sharp 4');
  });
});
