// Finds out whether a part that is put away, such as a tab or a slide, still has something to do.
import type { Goal, LessonNode } from '../../../../core/lesson/tree.ts';
import type { StepModel } from '../../step-model.ts';

/** Returns the goals of these nodes, at any depth. Every kind of node names its own in `goal` or `turns`. */
export function goalsIn(nodes: LessonNode[]): string[] {
  const goals: string[] = [];
  // A set also visits what is added to it on the way, and visits shared objects once.
  const objects = new Set<object>([nodes]);
  for (const object of objects)
    for (const [key, value] of Object.entries(object)) {
      if (key === 'goal' && typeof value === 'string') goals.push(value);
      else if (key === 'turns' && Array.isArray(value)) goals.push(...value);
      else if (value && typeof value === 'object') objects.add(value);
    }
  return goals;
}

/** Returns the step's goals as they are now. A pad that fails to load waives its goal. */
export const currentGoals = ({ reader, step }: StepModel): Goal[] =>
  reader.outline.value.find(({ id }) => id === step.id)?.goals ?? [];

/** Returns `undefined` if none of these goals is asked of the learner. */
export function statusOf(ids: string[], model: StepModel): 'open' | 'done' | undefined {
  const wanted = new Set(ids);
  const goals = currentGoals(model).filter(({ id, blocks }) => blocks && wanted.has(id));
  if (!goals.length) return undefined;
  return goals.every(({ id }) => model.isDone(id)) ? 'done' : 'open';
}
