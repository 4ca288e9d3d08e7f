import { type Change, invert } from './change.ts';

export type Direction = 'undo' | 'redo';

export class History {
  readonly #stacks: Record<Direction, Change[]> = { undo: [], redo: [] };

  record(change: Change): void {
    this.#stacks.undo.push(change);
    this.#stacks.redo.length = 0;
  }

  can(direction: Direction): boolean {
    return this.#stacks[direction].length > 0;
  }

  /**
   * Returns the change that undoes or redoes one step, if there is one, and moves that step to the other
   * stack.
   */
  take(direction: Direction): Change | undefined {
    const change = this.#stacks[direction].pop();
    if (!change) return undefined;
    this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(change);
    return direction === 'undo' ? invert(change) : change;
  }
}
