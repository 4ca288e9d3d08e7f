import { isEmpty } from '../../base/json.ts';
import { type Change, invert } from '../../document/change.ts';
import type { History } from '../../document/history.ts';
import { givingWay } from './rebase.ts';
import { isWholeUndo } from './whole-changes.ts';

const overlap = (a: Change, b: Change): boolean => Object.keys(a).some((id) => Object.hasOwn(b, id));

/** Removes from a history whatever would revert someone else's change. */
export function yieldHistory(history: History, other: Change): void {
  // An action that can no longer be undone stays in force, so the steps below it must give way to it as well.
  const standing = { undo: [other], redo: [other] };
  history.rewrite((recorded, stack) => {
    const obstacles = standing[stack].filter((change) => overlap(change, recorded));
    if (!obstacles.length) return recorded;
    const step = stack === 'undo' ? invert(recorded) : recorded;
    const kept = obstacles.reduce(givingWay, step);
    if (isEmpty(kept) && isWholeUndo(step)) standing[stack].push(recorded);
    return stack === 'undo' ? invert(kept) : kept;
  });
}
