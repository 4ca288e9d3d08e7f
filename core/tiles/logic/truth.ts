// What gates and flip-flops make of their inputs. An oscillating input decides the output only where it matters.
import type { Signal } from '../../engine/context.ts';

export const not = (a: Signal): Signal => (a === 'oscillating' ? a : !a);
const and = (a: Signal, b: Signal): Signal => a && b && (a === true ? b : a);
const or = (a: Signal, b: Signal): Signal => not(and(not(a), not(b)));
const xor = (a: Signal, b: Signal): Signal => or(and(a, not(b)), and(not(a), b));

export const GATES = {
  and,
  or,
  not,
  xor,
  nand: (a: Signal, b: Signal): Signal => not(and(a, b)),
  nor: (a: Signal, b: Signal): Signal => not(or(a, b)),
  xnor: (a: Signal, b: Signal): Signal => not(xor(a, b)),
  buffer: (a: Signal): Signal => a,
};
export type Gate = keyof typeof GATES;

/** The next output, from the present one and the inputs in the order of the flip-flop's letters. */
const FLIP_FLOPS = {
  sr: (q: Signal, s: Signal, r: Signal): Signal => or(and(s, not(r)), and(q, or(s, not(r)))),
  d: (_: Signal, d: Signal): Signal => d,
  jk: (q: Signal, j: Signal, k: Signal): Signal => or(or(and(j, not(q)), and(not(k), q)), and(j, not(k))),
  t: xor,
};
export type FlipFlop = keyof typeof FLIP_FLOPS;

export const isFlipFlop = (kind: string): kind is FlipFlop => kind in FLIP_FLOPS;

export interface Memory {
  out: Signal;
  /** Absent while no cable brings one. */
  clock?: Signal | undefined;
  data?: readonly [Signal, Signal];
}

/**
 * When its clock rises, a flip-flop acts on its inputs as they were just before. So in a row of them on one
 * clock, a bit moves along by one place. An SR flip-flop with no clock acts at once.
 */
export function flipFlopAfter(
  kind: FlipFlop,
  before: Memory | undefined,
  data: readonly [Signal, Signal],
  clock: Signal | undefined,
): Memory {
  // What it held cannot be known after an oscillation, so it starts again.
  const held = before?.out === true;
  const next = FLIP_FLOPS[kind];
  if (clock === 'oscillating') return { out: clock, clock, data };
  if (kind === 'sr' && clock === undefined) return { out: next(held, ...data), data };
  const rises = clock && before?.clock === false;
  return { out: rises ? next(held, ...(before.data ?? data)) : held, clock, data };
}
