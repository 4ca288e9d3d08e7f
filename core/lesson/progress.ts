// Computes a learner's progress from the state. The SDK and the frame both use this.
import type { Score } from '../document/types.ts';
import { type Entry, type LessonState, stored } from './state.ts';
import type { Step } from './tree.ts';

export type Outline = Pick<Step, 'id' | 'goals'>[];

export const isDone = (state: LessonState, step: string, goal: string): boolean =>
  stored(state, step, 'goals', goal) === true;

export const isFinished = (state: LessonState, { id, goals }: Outline[number]): boolean =>
  goals.every((goal) => !goal.blocks || isDone(state, id, goal.id));

/** Returns how many steps are shown. A step that has once been shown stays shown, and so do all before it. */
export function revealedCount(steps: Outline, state: LessonState): number {
  let last = Math.max(
    0,
    steps.findLastIndex(({ id }) => stored(state, id, 'marks', 'revealed') === true),
  );
  for (let step = steps[last]; step && isFinished(state, step); step = steps[last]) last++;
  return Math.min(steps.length, last + 1);
}

/** Returns the entries that record the newly shown steps. */
export function revealing(steps: Outline, state: LessonState): Entry[] {
  return steps
    .slice(0, revealedCount(steps, state))
    .filter(({ id }) => stored(state, id, 'marks', 'revealed') !== true)
    .map(({ id }) => ({ step: id, kind: 'marks', key: 'revealed', value: true }));
}

/** Returns the entries that show the step at `index` and skip those before it. Their goals stay open. */
export function skippingTo(steps: Outline, state: LessonState, index: number): Entry[] {
  return steps.slice(0, index + 1).flatMap((step, i) => {
    const key = i === index ? 'revealed' : 'skipped';
    return i < index && isFinished(state, step) ? [] : [{ step: step.id, kind: 'marks', key, value: true }];
  });
}

/** Scores one point for each goal. The items are named `step/goal`. */
export function scoreOf(steps: Outline, state: LessonState): Score {
  const items = steps.flatMap(({ id, goals }) =>
    goals
      .filter(({ counts }) => counts)
      .map((goal) => ({ id: `${id}/${goal.id}`, correct: isDone(state, id, goal.id) })),
  );
  return { score: items.filter(({ correct }) => correct).length, maxScore: items.length, items };
}

export const isComplete = (steps: Outline, state: LessonState): boolean =>
  steps.every((step) => isFinished(state, step));
