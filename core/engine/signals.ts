// Propagates logic signals along cables, including loops of cables.

import { portsOf, type Wire } from './cables.ts';
import type { Signal } from './context.ts';
import type { SceneNode } from './node.ts';

/** How often, on average, each tile of a loop may be evaluated before the loop counts as oscillating. */
const MAX_EVALUATIONS_PER_TILE = 16;

/** Returns the signal at each input port. A port with several cables is on if any of them is. */
export function signalsOf(
  wires: readonly Wire[],
  nodeOf: (id: string) => SceneNode | undefined,
): Map<string, Signal> {
  const signals = new Map<string, Signal>();
  for (const { fromId, fromPort, toPort } of wires) {
    const source = nodeOf(fromId);
    const signal = source?.def.wiring?.signal?.(source.tile, source.ctx, fromPort);
    const other = signals.get(toPort) ?? false;
    if (signal !== undefined) signals.set(toPort, other === true || signal || other);
  }
  return signals;
}

function outputsOf(node: SceneNode | undefined): string | undefined {
  const signalAt = (port: string): Signal | undefined =>
    node?.def.wiring?.signal?.(node.tile, node.ctx, port);
  return node && String(portsOf(node.entry, 'out').map(({ id }) => signalAt(id)));
}

export interface Loop {
  /** The tiles of the loop. As far as a loop allows, each comes after those that feed it. */
  members: readonly string[];
  nodeOf(id: string): SceneNode | undefined;
  dependentsOf(id: string): readonly string[];
  /** Evaluates a tile from the current nodes, and replaces its node. */
  evaluate(id: string, oscillates: boolean): void;
}

/**
 * Passes signals round a loop until they stop changing. Tiles whose outputs never stop are marked with
 * `oscillates`.
 */
export function propagateSignals({ members, nodeOf, dependentsOf, evaluate }: Loop): void {
  const inLoop = new Set(members);
  const marked = new Set<string>();

  /** Returns the tiles that were still changing when the step budget ran out. */
  function run(): Set<string> {
    const budget = MAX_EVALUATIONS_PER_TILE * members.length;
    const changing = new Set<string>();
    const queue = new Set(members);
    let steps = 0;
    for (const id of queue) {
      if (++steps > budget) return changing;
      queue.delete(id);
      const before = outputsOf(nodeOf(id));
      evaluate(id, marked.has(id));
      if (outputsOf(nodeOf(id)) === before) continue;
      if (steps > budget / 2) changing.add(id);
      for (const next of dependentsOf(id)) if (inLoop.has(next)) queue.add(next);
    }
    return new Set();
  }

  for (const id of run()) marked.add(id);
  if (marked.size) run();
}
