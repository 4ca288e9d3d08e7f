import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Props } from '../../nodes.tsx';
import { currentGoals } from './goals.ts';

/** A step that asks nothing is never called solved. */
export function Solved({ model }: Props<'solved'>): JSX.Element | null {
  const goals = currentGoals(model).filter(({ counts }) => counts);
  if (!goals.length || !goals.every(({ id }) => model.isDone(id))) return null;
  return (
    <span class="l-solved l-step-solved">
      <Check class="l-mark" strokeWidth={3} />
      {model.reader.locale.t('lesson.pad.solved')}
    </span>
  );
}
