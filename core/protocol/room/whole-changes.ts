// Splitting, merging or drawing a card keeps the maths true only as a whole, and only for the tiles as their user saw
// them. Such a change is applied whole or not at all.
import { type Fields, own, sameJson } from '../../base/json.ts';
import type { Change, Step } from '../../document/change.ts';
import type { ChangeKind } from './messages.ts';

type ItemOf = (id: string) => Fields | undefined;

/** Where a tile lies, its colour and its stored results say nothing about its value. */
const INCIDENTAL = /^(x|y|rot|zIndex|color|correct|exports|level)$/;
/** A table that records trials adds to its counts, which cannot be merged as typing is. */
const RECORDING = /^(cumulative|timeseries|replace)$/;

export const essentialNames = (...sides: (Fields | undefined)[]): string[] =>
  Object.keys(Object.assign({}, ...sides)).filter((name) => !INCIDENTAL.test(name));
const addsOrDeletes = ([before, after]: Step): boolean => !before || !after;

export const isEssential = (step: Step): boolean => addsOrDeletes(step) || essentialNames(...step).length > 0;

/** Whether a user's change stands or falls as a whole. */
export function isWhole(change: Change, itemOf: ItemOf): boolean {
  const steps = Object.entries(change).filter(([, step]) => isEssential(step));
  const recordsTrials = ([id, [before, after]]: [string, Step]): boolean =>
    !!before && !!after && 'data' in after && RECORDING.test(String(itemOf(id)?.aggregation));
  return (steps.length > 1 && steps.some(([, [before]]) => before)) || steps.some(recordsTrials);
}

/** Whether an undo stands or falls as a whole. One that only deletes, such as that of a paste, may apply in part. */
export const isWholeUndo = (undo: Change): boolean =>
  isWhole(undo, () => undefined) && Object.values(undo).some((step) => step[1] && isEssential(step));

export const mustApplyWhole = (change: Change, kind: ChangeKind): boolean =>
  kind === 'action' || (kind === 'undo' && isWholeUndo(change));

/** Whether the items are still, in all that is essential, as the change found them. */
export function stillApplies(change: Change, itemOf: ItemOf): boolean {
  const movesValue = Object.values(change).some(addsOrDeletes);
  return Object.entries(change).every(([id, step]) => {
    const [before, after] = step;
    const item = itemOf(id);
    if (!before) return !item;
    if (!item) return !(movesValue && isEssential(step));
    return essentialNames(before, after ?? item).every((name) =>
      sameJson(own(before, name), own(item, name)),
    );
  });
}
