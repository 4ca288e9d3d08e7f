// Release 5.1.0 did not see some inputs, such as `input(3)` in a formula, and so gave lower numbers to those after
// them. Work that it saved is moved to today's numbers once, and its step is then marked as `renumbered`.
import { type Entry, type LessonState, stored } from './state.ts';
import type { Step } from './tree.ts';

const MARK = 'renumbered';

/** Returns the entry that must go with any new work in this step, if there is one. */
export function renumberedMark({ id, renumbered }: Step, state: LessonState): Entry[] {
  const isNeeded = renumbered.length > 0 && stored(state, id, 'marks', MARK) !== true;
  return isNeeded ? [{ step: id, kind: 'marks', key: MARK, value: true }] : [];
}

export function renumbering(step: Step, state: LessonState): Entry[] {
  const mark = renumberedMark(step, state);
  if (!mark.length) return [];
  const moves = (['answers', 'goals'] as const).flatMap((kind) =>
    step.renumbered.flatMap(({ from, to }) => {
      const value = stored(state, step.id, kind, from);
      return value === undefined ? [] : [{ kind, from, to, value }];
    }),
  );
  if (!moves.length) return [];
  return [
    ...moves.map(({ kind, from }) => ({ step: step.id, kind, key: from })),
    ...moves.map(({ kind, to, value }) => ({ step: step.id, kind, key: to, value })),
    ...mark,
  ];
}
