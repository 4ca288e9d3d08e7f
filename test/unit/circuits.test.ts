import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pressHandle, update } from '../support/number-tiles.ts';
import { runAction, sceneFrom } from '../support/scene.ts';

/** `gate.a` is a cable from `out` to the input `a` of `gate`, and `!gate.a` is one from `not-out`. */
const cablesTo = (targets) =>
  targets.map((target) => {
    const [, negated, toTileId, toPort] = /^(!?)(\w+)(?:\.(\w+))?$/.exec(target);
    return { fromPort: negated ? 'not-out' : 'out', toTileId, toPort };
  });
const lever = (...targets) => ({ name: 'logic-switch', cables: cablesTo(targets) });
const gate = (kind, ...targets) => ({ name: 'logic-gate', gate: kind, cables: cablesTo(targets) });
const bulb = { name: 'logic-bulb' };
const display = { name: 'logic-display' };

function circuit(tiles, settings) {
  const scene = sceneFrom({ tiles }, settings);
  const set = (states) => {
    for (const [id, state] of Object.entries(states)) update(scene, id, { state: !!state });
  };
  return {
    scene,
    set,
    read: (id) => scene.nodes.get(id).value?.number,
    pulse(id) {
      set({ [id]: 1 });
      set({ [id]: 0 });
    },
  };
}

describe('gates', () => {
  test.each([
    ['and', '0001'],
    ['or', '0111'],
    ['xor', '0110'],
    ['nand', '1110'],
    ['nor', '1000'],
    ['xnor', '1001'],
    ['not', '1100'],
    ['buffer', '0011'],
  ])('%s has the truth table %s, with cables that name no ports', (kind, table) => {
    const { set, read } = circuit({ a: lever('g'), b: lever('g'), g: gate(kind, 'bulb'), bulb });
    const outputs = [0, 1, 2, 3].map((row) => {
      set({ a: row >> 1, b: row & 1 });
      return read('bulb');
    });
    expect(outputs.join('')).toBe(table);
  });

  test('make a half adder', () => {
    const { scene, set, read } = circuit({
      a: lever('sum.a', 'carry.a'),
      b: lever('sum.b', 'carry.b'),
      sum: gate('xor', 'display.1'),
      carry: gate('and', 'display.2'),
      display,
    });
    for (const [a, b] of ['00', '01', '10', '11'].map((bits) => [...bits].map(Number))) {
      set({ a, b });
      expect(read('display')).toBe(a + b);
    }
    expect(scene.nodes.get('sum').description).toBe('XOR gate, input a on, input b on, output off');
    const { green } = scene.env.theme;
    expect(scene.nodes.get('display').wires.map(({ color }) => color === green)).toEqual([false, true]);
  });

  test('keep their cables when swapped for another', () => {
    const { scene, read } = circuit({ a: lever('g.a'), g: gate('and', 'bulb'), bulb });
    pressHandle(scene, 'a', 'toggle');
    runAction(scene, ['g'], 'gate', 'or');
    expect(read('bulb')).toBe(1);
  });
});

describe('loops', () => {
  const latch = {
    s: lever('lower.b'),
    r: lever('upper.a'),
    upper: gate('nor', 'lower.a', 'q'),
    lower: gate('nor', 'upper.b', 'notQ'),
    q: bulb,
    notQ: bulb,
  };

  test('an SR latch of NOR gates holds the last pulse, in any order of tiles and while they are moved', async () => {
    const entries = Object.entries(latch);
    const shuffled = fc.shuffledSubarray(entries, { minLength: entries.length });
    await fc.assert(
      fc.property(shuffled, fc.array(fc.constantFrom('s', 'r')), (tiles, pulses) => {
        const { scene, pulse, read } = circuit(Object.fromEntries(tiles));
        expect(read('q') + read('notQ')).toBe(1);
        for (const [i, id] of pulses.entries()) {
          pulse(id);
          update(scene, i % 2 ? 'upper' : 'lower', { x: i });
          update(scene, '$options', { noLabels: i % 2 });
          expect([read('q'), read('notQ')]).toEqual(id === 's' ? [1, 0] : [0, 1]);
        }
        expect(scene.warnings()).toEqual([]);
      }),
    );
  });

  test('a NOT gate wired to itself is marked as oscillating, and settles once it is a buffer', () => {
    const { scene, read } = circuit({ g: gate('not', 'g', 'bulb'), bulb });
    expect(scene.nodes.get('g').description).toBe('NOT gate, input a oscillating, output oscillating');
    expect([scene.nodes.get('bulb').description, read('bulb')]).toEqual([
      'light bulb, oscillating',
      undefined,
    ]);
    runAction(scene, ['g'], 'gate', 'buffer');
    expect(read('bulb')).toBe(0);
  });

  test('an oscillation stops at a gate that is held, and when its loop is', () => {
    const { set, read } = circuit({
      run: lever('g.a'),
      pass: lever('valve.b'),
      g: gate('nand', 'g.b', 'valve.a'),
      valve: gate('and', 'bulb'),
      bulb,
    });
    const lit = (states) => set(states) ?? read('bulb');
    expect([lit({ run: 1 }), lit({ pass: 1 }), lit({ run: 0 })]).toEqual([0, undefined, 1]);
  });

  test.each([2, 3, 4, 5, 2000, 2001])('a ring of %i NOT gates rests only if that is even', (count) => {
    const ring = Array.from({ length: count }, (_, i) => gate('not', String((i + 1) % count)));
    const gates = [...circuit({ ...ring }).scene.nodes.values()];
    expect(gates.filter(({ state }) => state.out === 'oscillating')).toHaveLength(count % 2 ? count : 0);
  });

  test('whatever the wiring, every gate ends up agreeing with its inputs, or is marked', async () => {
    const rules = {
      and: (a, b) => a && b,
      nor: (a, b) => !(a || b),
      nand: (a, b) => !(a && b),
      xor: (a, b) => a !== b,
    };
    const part = fc.tuple(fc.constantFrom(...Object.keys(rules)), fc.nat(8), fc.nat(8));
    await fc.assert(
      fc.property(fc.array(part, { minLength: 8, maxLength: 8 }), (parts) => {
        const fedBy = (source) =>
          parts.flatMap(([, a, b], i) => [
            ...(a === source ? [`${i}.a`] : []),
            ...(b === source ? [`${i}.b`] : []),
          ]);
        const { scene, set } = circuit({
          ...parts.map(([kind], i) => gate(kind, ...fedBy(i))),
          8: lever(...fedBy(8)),
        });
        const out = (i) => (i === 8 ? scene.nodes.get('8').state : scene.nodes.get(String(i)).state.out);
        for (const state of [1, 0]) {
          set({ 8: state });
          for (const [i, [kind, a, b]] of parts.entries())
            if (![i, a, b].map(out).includes('oscillating')) expect(out(i)).toBe(rules[kind](out(a), out(b)));
        }
      }),
      { numRuns: 300 },
    );
  });
});

describe('flip-flops', () => {
  test.each([
    ['d', (_, d) => d],
    ['t', (q, t) => q ^ t],
    ['jk', (q, j, k) => (j && k ? 1 - q : j || k ? j : q)],
    ['sr', (q, s, r) => (s === r ? q : s)],
  ])('%s follows its characteristic table, and only as its clock rises', async (kind, next) => {
    await fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(1), fc.nat(1))), (rows) => {
        const { set, read } = circuit({
          x: lever(`f.${kind[0]}`),
          y: lever(...(kind[1] ? [`f.${kind[1]}`] : [])),
          clock: lever('f.clk'),
          f: gate(kind, 'q', '!notQ'),
          q: bulb,
          notQ: bulb,
        });
        let q = 0;
        for (const [x, y] of rows) {
          set({ x, y, clock: 0 });
          expect(read('q')).toBe(q);
          set({ clock: 1 });
          q = next(q, x, y);
          expect([read('q'), read('notQ')]).toEqual([q, 1 - q]);
        }
      }),
      { numRuns: 25 },
    );
  });

  test('an SR flip-flop with no clock acts at once', () => {
    const { pulse, read } = circuit({ s: lever('f.s'), r: lever('f.r'), f: gate('sr', 'q'), q: bulb });
    expect(['s', 's', 'r'].map((id) => pulse(id) ?? read('q'))).toEqual([1, 1, 0]);
  });

  const COUNTERS = {
    'a ripple counter of T flip-flops': {
      clock: lever('f0.clk'),
      high: { ...lever('f0.t', 'f1.t', 'f2.t', 'f3.t'), state: true },
      f0: gate('t', 'display.1', '!f1.clk'),
      f1: gate('t', 'display.2', '!f2.clk'),
      f2: gate('t', 'display.4', '!f3.clk'),
      f3: gate('t', 'display.8'),
    },
    'a ripple counter of D flip-flops wired to themselves': {
      clock: lever('f0.clk'),
      f0: gate('d', 'display.1', '!f0.d', '!f1.clk'),
      f1: gate('d', 'display.2', '!f1.d', '!f2.clk'),
      f2: gate('d', 'display.4', '!f2.d', '!f3.clk'),
      f3: gate('d', 'display.8', '!f3.d'),
    },
    'a synchronous counter': {
      clock: lever('f0.clk', 'f1.clk', 'f2.clk', 'f3.clk'),
      f0: gate('d', 'display.1', '!f0.d', 'f1.j', 'f1.k', 'two.a'),
      f1: gate('jk', 'display.2', 'two.b'),
      two: gate('and', 'f2.t', 'three.a'),
      f2: gate('t', 'display.4', 'three.b'),
      three: gate('and', 'f3.t'),
      f3: gate('t', 'display.8'),
    },
  };

  test.each(Object.keys(COUNTERS))('%s counts to 15 and starts again', (name) => {
    const { pulse, read } = circuit({ ...COUNTERS[name], display });
    for (let count = 0; count < 35; count++) {
      expect(read('display')).toBe(count % 16);
      pulse('clock');
    }
  });

  test('a twisted ring on one clock shifts by one place a pulse', () => {
    const { pulse, read } = circuit({
      clock: lever('f0.clk', 'f1.clk', 'f2.clk'),
      f0: gate('d', 'f1.d', 'display.1'),
      f1: gate('d', 'f2.d', 'display.2'),
      f2: gate('d', '!f0.d', 'display.4'),
      display,
    });
    expect(Array.from({ length: 7 }, () => pulse('clock') ?? read('display'))).toEqual([1, 3, 7, 6, 4, 0, 1]);
  });
});

test('a metronome is on for every other tick, a button while it is held, and a speaker sounds while it is on', () => {
  const live = new Map();
  const { scene } = circuit(
    {
      beat: { name: 'logic-metronome', bpm: 120, running: true, cables: cablesTo(['speaker.in']) },
      button: { name: 'logic-button', cables: cablesTo(['speaker.in']) },
      speaker: { name: 'logic-speaker' },
    },
    { live },
  );
  const toneAfter = (id, state) => {
    live.set(id, state);
    scene.update([id]);
    const { def, tile, ctx } = scene.nodes.get('speaker');
    return def.sound?.tone(tile, ctx);
  };
  const { def, tile } = scene.nodes.get('beat');
  expect([def.live?.tickInterval(tile), def.live?.tickInterval({ ...tile, running: false })]).toEqual([
    250,
    undefined,
  ]);
  expect([1, 2, 3, 4].map((ticks) => toneAfter('beat', { ticks }))).toEqual([69, undefined, 69, undefined]);
  expect([toneAfter('button', { held: 'press' }), toneAfter('button', {})]).toEqual([69, undefined]);
});
