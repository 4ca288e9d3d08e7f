// Adapts a change to what others have done since it was made. The room and its pads use the same rules.
import { type Fields, isEmpty, mapValues, own } from '../../base/json.ts';
import { afterStep, type Change, type Step } from '../../document/change.ts';
import { mergeTable } from './merge-table.ts';
import { mergeText } from './merge-text.ts';
import { essentialNames, isEssential, isWholeUndo } from './whole-changes.ts';

/** These fields hold typing, so concurrent edits are merged. In any other field, the later edit wins. */
const MERGES = { html: mergeText, data: mergeTable };

/** Returns the value that a field gets, when `mine` was made from `base` and the field now holds `theirs`. */
export function mergeField(
  name: string,
  base: unknown = '',
  theirs: unknown = '',
  mine: unknown = undefined,
): unknown {
  const merge = own(MERGES, name);
  if (!merge || typeof base !== 'string' || typeof theirs !== 'string' || typeof mine !== 'string')
    return mine;
  if (theirs === base || theirs === mine) return mine;
  return mine === base ? theirs : merge(base, theirs, mine);
}

/** Returns the change with its typing merged into the items as they now are. */
export function withTypingMerged(change: Change, itemOf: (id: string) => Fields | undefined): Change {
  return mapValues(change, ([before, after], id): Step => {
    const item =
      before && after && Object.keys(MERGES).some((name) => name in after) ? itemOf(id) : undefined;
    if (!before || !after || !item) return [before, after];
    return [
      before,
      mapValues(after, (value, name) => mergeField(name, own(before, name), own(item, name), value)),
    ];
  });
}

function stepGivingWay(step: Step, other: Step): Step | undefined {
  const [before, after] = step;
  if (!other[0] || !other[1] || !after) return undefined;
  // An item that is about to be restored comes back with the edit that it had when it was deleted.
  if (!before) return [undefined, afterStep(after, other)];
  const taken = { ...other[0], ...other[1] };
  const [first = {}, second = {}] = [before, after].map((side) =>
    Object.fromEntries(Object.entries(side).filter(([name]) => !Object.hasOwn(taken, name))),
  );
  return isEmpty(first) && isEmpty(second) ? undefined : [first, second];
}

/** Returns an undo or a redo without the parts that would revert someone else's change. It may be empty. */
export function givingWay(undo: Change, other: Change): Change {
  let result = undo;
  for (const [id, theirs] of Object.entries(other)) {
    const step = own(result, id);
    if (!step) continue;
    if (result === undo) result = { ...undo };
    const kept = stepGivingWay(step, theirs);
    const losesEssentials = kept
      ? essentialNames(...kept).length < essentialNames(...step).length
      : isEssential(step);
    const isAltered = losesEssentials || (!step[0] && isEssential(theirs));
    if (isAltered && isWholeUndo(undo)) return {};
    if (kept) result[id] = kept;
    else delete result[id];
  }
  return result;
}
