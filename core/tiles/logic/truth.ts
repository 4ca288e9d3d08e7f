// The truth tables of gates and flip-flops. An oscillating input makes the output oscillate only if the
// output depends on it.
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

/**
 * Each function returns the next output, given the present one and the inputs. An SR flip-flop gets S and then
 * R, and the others likewise.
 */
const FLIP_FLOPS = {
  sr: (q: Signal, s: Signal, r: Signal): Signal => or(and(s, not(r)), and(q, or(s, not(r)))),
  d: (_: Signal, d: Signal): Signal => d,
  jk: (q: Signal, j: Signal, k: Signal): Signal => or(or(and(j, not(q)), and(not(k), q)), and(j, not(k))),
  t: xor,
};
export type FlipFlop = keyof typeof FLIP_FLOPS;

export const isFlipFlop = (kind: string): kind is FlipFlop => kind in FLIP_FLOPS;

export interface GateState {
  out: Signal;
  /** The clock signal. It is `undefined` while no cable is connected to the clock input. */
  clock?: Signal | undefined;
  data?: readonly [Signal, Signal];
}

/**
 * Returns a flip-flop's next state. On a rising clock edge it uses its inputs from just before the edge, so
 * in a shift register each bit moves by one place. An SR flip-flop without a clock responds at once.
 */
export function flipFlopAfter(
  kind: FlipFlop,
  before: GateState | undefined,
  data: readonly [Signal, Signal],
  clock: Signal | undefined,
): GateState {
  // After an oscillation the stored bit is unknown, so it is reset to off.
  const held = before?.out === true;
  const next = FLIP_FLOPS[kind];
  if (clock === 'oscillating') return { out: clock, clock, data };
  if (kind === 'sr' && clock === undefined) return { out: next(held, ...data), data };
  const rises = clock && before?.clock === false;
  return { out: rises ? next(held, ...(before.data ?? data)) : held, clock, data };
}
