import type { JSX } from 'preact';
import { drawNodes, type Props } from '../../nodes.tsx';
import { Mark } from './mark.tsx';
import { savedIndices } from './saved.ts';

export function Picker({ node: { goal, items, attributes }, model }: Props<'picker'>): JSX.Element {
  const { t } = model.reader.locale;
  const isDone = model.isDone(goal);
  const picked = savedIndices(model, goal, items.length);
  const total = items.filter(({ isRight }) => isRight).length;
  const countRight = (indices: number[]): number => indices.filter((index) => items[index]?.isRight).length;
  const found = (done: number): string => (total > 1 ? t('lesson.picker.found', { done, total }) : '');
  const complaint = (index: number | undefined): string => {
    const item = items[index ?? -1];
    return item && !item.isRight ? (item.hint ?? t('lesson.wrong')) : '';
  };
  const prompt = t(total > 1 ? 'lesson.picker' : 'lesson.picker.one');
  const hint = isDone ? '' : complaint(picked.at(-1));

  function pick(index: number): void {
    if (isDone) return;
    const value = [...picked.filter((other) => other !== index), index];
    const done = countRight(value);
    const feedback = complaint(index) || `${t('lesson.right')} ${found(done)}`;
    model.act({ kind: 'components', key: goal, value }, done === total ? goal : undefined, feedback);
  }

  return (
    <div {...attributes} class={`l-picker ${attributes.class ?? ''}`}>
      <fieldset aria-label={prompt}>
        {[...items.entries()].map(([index, { isRight, label, attributes: given, children }]) => {
          const isPicked = picked.includes(index) || (isDone && isRight);
          const verdict = isRight ? 'right' : 'wrong';
          return (
            <button
              key={index}
              type="button"
              data-verdict={isPicked ? verdict : undefined}
              data-shrinks={(items.length > 2 && given.style?.includes('width')) || undefined}
              aria-pressed={isPicked}
              aria-disabled={isDone}
              onClick={() => pick(index)}
            >
              <span class="l-unseen">{`${t('lesson.option', { number: index + 1 })} ${label ?? ''}`}</span>
              <span {...given} aria-hidden={label ? true : undefined}>
                {drawNodes(children, model)}
              </span>
              {isPicked && <Mark isRight={isRight} label={t(`lesson.${verdict}`)} />}
              {hint && index === picked.at(-1) && <span class="l-hint" aria-hidden="true" data-hint={hint} />}
            </button>
          );
        })}
      </fieldset>
      <p class="l-status">
        {hint ? <bdi class="l-hint">{hint}</bdi> : !isDone && !picked.length && prompt}{' '}
        {(isDone || picked.length > 0) && <bdi>{found(isDone ? total : countRight(picked))}</bdi>}
      </p>
    </div>
  );
}
