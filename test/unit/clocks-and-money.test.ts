import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDocument } from '../../core/document/read.ts';
import { Edit } from '../../core/engine/edit.ts';
import { polar } from '../../core/geometry/point.ts';
import { total, valueLabel } from '../../core/math/value.ts';
import { handleOf, named, sceneWith, textsOf, update } from '../support/number-tiles.ts';
import { applyChange, runAction } from '../support/scene.ts';

describe('clocks', () => {
  const clock = (fields, settings) => sceneWith([{ name: 'clock', ...fields }], {}, settings);
  const said = (scene) => scene.nodes.get('0').description;

  /** Drags a hand so many degrees clockwise. */
  function wind(scene, hand, degrees) {
    const handle = handleOf(scene, '0', hand);
    const from = (Math.atan2(handle.at.y, handle.at.x) * 180) / Math.PI;
    const steps = Math.ceil(Math.abs(degrees) / 40) + 1;
    const way = Array.from({ length: steps + 1 }, (_, i) => polar(from + (degrees * i) / steps, 70));
    const edit = new Edit(scene);
    handle.trace(edit, scene.nodes.get('0'), way);
    applyChange(scene, edit.change());
    return scene.doc.get('0');
  }

  test('a geared minute hand carries the hour, either way and over any number of turns', async () => {
    expect(wind(clock({ h: 3, m: 50 }), 'minute', 120)).toMatchObject({ h: 4, m: 10 });
    await fc.assert(
      fc.property(fc.nat(1439), fc.integer({ min: -300, max: 300 }), (start, by) => {
        const end = (start + by + 1440) % 1440;
        const after = wind(clock({ h: Math.floor(start / 60), m: start % 60 }), 'minute', 6 * by);
        expect([after.h, after.m]).toEqual([Math.floor(end / 60), end % 60]);
      }),
    );
  });

  test('the other geared hands carry too, by pointer and by key', () => {
    expect(wind(clock({ h: 3 }), 'hour', 45)).toMatchObject({ h: 4, m: 30 });
    const scene = clock({ h: 23, m: 59, s: 59, showSeconds: true });
    update(scene, '0', handleOf(scene, '0', 'second').step(1));
    expect(said(scene)).toBe('clock showing 12:00:00');
  });

  test('a geared hour hand lies between the numbers, and a free one where it is put', () => {
    const tip = (kind) => handleOf(clock({ clock: kind, h: 1, m: 30 }), '0', 'hour').at;
    expect(tip('geared').x).toBeCloseTo(-tip('geared').y);
    expect(tip('free').x * Math.sqrt(3)).toBeCloseTo(-tip('free').y);
    const scene = clock({ clock: 'free', h: 3, m: 50 });
    expect(wind(scene, 'minute', 120)).toMatchObject({ h: 3, m: 10 });
    wind(scene, 'hour', 15);
    expect(said(scene)).toBe('clock with the hour hand between 3 and 4 and the minute hand at 10 minutes');
  });

  test.each([
    [{ ms: 45_000_000 }, '12:30'],
    [{ h: 15, m: 5, readout: '24h' }, '15:05'],
    [{ h: 1, m: -10 }, '12:50'],
    [{ h: '2.5', m: 90 }, '4:00'],
    [{ h: 4.35 }, '4:21'],
  ])('%j reads %s', (fields, time) => {
    expect(textsOf(clock(fields).nodes.get('0')).at(-1)).toBe(time);
  });

  test('a live clock shows the time that it is given, and else its stored one', () => {
    const live = new Map([['0', { now: new Date(2030, 0, 1, 14, 7, 9).getTime() }]]);
    const fields = { clock: 'live', h: 5, showSeconds: true };
    expect([said(clock(fields, { live })), said(clock(fields))]).toEqual([
      'running clock showing 2:07:09',
      'running clock showing 5:00:00',
    ]);
  });

  test.each([
    ['7', 7, 0],
    ['12', 12, 0],
    [' 7:05 ', 7, 5],
    ['7.05 P.M.', 19, 5],
    ['19h05', 19, 5],
    ['0705', 7, 5],
    ['705', 7, 5],
    ['12am', 0, 0],
    ['１０：３０', 10, 30],
  ])('“%s” is a time', (text, h, m) => {
    const scene = clock({});
    runAction(scene, ['0'], 'time', text);
    expect(scene.doc.get('0')).toMatchObject({ h, m });
  });

  test.each(['', 'soon', '25:00', '7:60', '13 pm', '7:5'])('“%s” is refused', (text) => {
    expect(() => runAction(clock({}), ['0'], 'time', text)).toThrow('is not a time');
  });
});

describe('money', () => {
  const purse = (currency, ...values) =>
    sceneWith(values.map((value, i) => ({ name: 'currency', currency, value, x: 200 * i })));
  const sum = (scene) => total(named(scene, 'currency').map(({ value }) => value));
  const amounts = (scene) => named(scene, 'currency').map(({ tile }) => tile.value);

  test('three coins of 0.10 total exactly 0.30', () => {
    const worth = sum(purse('EUR', 0.1, 0.1, 0.1));
    expect([worth.text, worth.number]).toEqual(['3/10', 0.3]);
    expect([valueLabel(worth), valueLabel(worth, ',')]).toEqual(['€0.30', '0,30\u00a0€']);
  });

  test('different currencies have no total', () => {
    expect(
      sum(sceneWith(['USD', 'CAD'].map((currency) => ({ name: 'currency', currency })))),
    ).toBeUndefined();
  });

  test.each([
    ['USD', 0.25, [0.1, 0.1, 0.05]],
    ['USD', 1, [0.25, 0.25, 0.25, 0.25]],
    ['EUR', 0.05, [0.02, 0.02, 0.01]],
    ['GBP', 50, [20, 20, 10]],
    ['CAD', 3.35, [2, 1, 0.25, 0.1]],
  ])('%s %d makes change', (currency, value, change) => {
    const scene = purse(currency, value);
    runAction(scene, ['0'], 'split-tiles');
    expect(amounts(scene)).toEqual(change);
  });

  test('making change and exchanging keep the total, and give only real coins and notes', async () => {
    const cents = fc.array(fc.integer({ min: 2, max: 30_000 }), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.property(fc.constantFrom('USD', 'EUR', 'GBP', 'CAD'), cents, (currency, list) => {
        const scene = purse(currency, ...[...list, 10, 10, 10, 10, 10].map((one) => one / 100));
        for (const action of ['split-tiles', 'merge-tiles']) {
          runAction(scene, [...scene.nodes.keys()], action);
          expect(sum(scene).exact.mul(100).valueOf()).toBe(list.reduce((a, b) => a + b, 50));
          for (const { description } of named(scene, 'currency'))
            expect(description).toMatch(/^(coin|note) worth/);
        }
      }),
      { numRuns: 40 },
    );
  });

  test('what cannot be changed is not offered, and a fortune is refused at once', () => {
    for (const value of [0.01, 0, -5, 0.125])
      expect(() => runAction(purse('USD', value), ['0'], 'split-tiles')).toThrow('not offered');
    expect(() => runAction(purse('USD', 1e9), ['0'], 'split-tiles')).toThrow('25,000');
  });

  test('is spoken as people say it', () => {
    expect(named(purse('GBP', 0.01, 0.5, 5, -1.5), 'currency').map(({ description }) => description)).toEqual(
      ['coin worth 1 penny', 'coin worth 50 pence', 'note worth 5 pounds', 'price tag for −£1.50'],
    );
  });
});

test.each([
  ['currency', '0.25', { value: 0.25 }],
  ['logic-gate', 'xor', { gate: 'xor' }],
  ['logic-switch', 'true', { state: 'true' }],
  ['logic-metronome', '90', { bpm: 90 }],
  ['chess-piece', 'n', { piece: 'n' }],
  ['chess-board', 'danger', { highlight: 'danger' }],
  ['clock', 'live', { clock: 'live' }],
  ['piano', '25', { width: 25 }],
])('an older %s with the options “%s” is read, with a warning', (name, options, fields) => {
  const { doc, warnings } = readDocument({ tiles: [{ id: 'a', name, options }] });
  expect(doc.get('a')).toMatchObject(fields);
  expect(warnings).toHaveLength(1);
});
