import { isEmpty, utf8Length } from '../base/json.ts';
import { type Change, invert, OPTIONS, type Step } from './change.ts';

export type Direction = 'undo' | 'redo';

/** These limits apply to the user's steps, and separately to the host's. */
export const MAX_HISTORY_STEPS = 1000;
export const MAX_HISTORY_BYTES = 20 * 1024 * 1024;

/** How much of the history one party's steps take up, on both stacks. */
interface Usage {
  steps: number;
  bytes: number;
}

interface Entry {
  change: Change;
  bytes: number;
  usage: Usage;
}

function release(entries: Entry[]): void {
  for (const { usage, bytes } of entries) {
    usage.steps--;
    usage.bytes -= bytes;
  }
}

export class History {
  readonly #stacks: Record<Direction, Entry[]> = { undo: [], redo: [] };
  readonly #user: Usage = { steps: 0, bytes: 0 };
  readonly #host: Usage = { steps: 0, bytes: 0 };

  /** Past a limit, the oldest steps are dropped. The newest is always kept, whatever its size. */
  record(change: Change, byHost = false): void {
    const { undo, redo } = this.#stacks;
    const usage = byHost ? this.#host : this.#user;
    const bytes = utf8Length(JSON.stringify(change));
    release(redo.splice(0));
    undo.push({ change, bytes, usage });
    usage.steps++;
    usage.bytes += bytes;
    while (usage.steps > MAX_HISTORY_STEPS || (usage.bytes > MAX_HISTORY_BYTES && usage.steps > 1)) {
      const oldest = undo.findIndex((entry) => entry.usage === usage);
      // A host's step goes alone, as if it had never been recorded, so an animation spares the user's steps.
      release(byHost ? undo.splice(oldest, 1) : undo.splice(0, oldest + 1));
    }
  }

  can(direction: Direction): boolean {
    return this.#stacks[direction].length > 0;
  }

  /**
   * Returns the change that undoes or redoes one step, if there is one, and moves that step to the other
   * stack.
   */
  take(direction: Direction): Change | undefined {
    const entry = this.#stacks[direction].pop();
    if (!entry) return undefined;
    this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(entry);
    return direction === 'undo' ? invert(entry.change) : entry.change;
  }

  /** Replaces each recorded change with what `rewrite` returns for it, from the top of each stack. An emptied step is dropped. */
  rewrite(rewrite: (change: Change, stack: Direction) => Change): void {
    for (const name of ['undo', 'redo'] as const) {
      const kept = this.#stacks[name].toReversed().filter((entry) => {
        const before = entry.change;
        entry.change = rewrite(before, name);
        const isKept = entry.change === before || !isEmpty(entry.change);
        if (!isKept) release([entry]);
        return isKept;
      });
      this.#stacks[name] = kept.reverse();
    }
  }

  /** Takes these options out of every step, so that no undo or redo changes them. */
  forgetOptions(names: string[]): void {
    this.rewrite((change) => {
      if (!change[OPTIONS]) return change;
      const { [OPTIONS]: step = [], ...items } = change;
      const sides = step.map((side = {}) =>
        Object.fromEntries(Object.entries(side).filter(([name]) => !names.includes(name))),
      );
      return sides.every(isEmpty) ? items : { ...items, [OPTIONS]: sides as Step };
    });
  }
}
