import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { drawNodes, type Props } from '../../nodes.tsx';
import { goalsIn, statusOf } from './goals.ts';
import { Mark } from './mark.tsx';
import { savedIndex } from './saved.ts';

function moveFocus(event: KeyboardEvent): void {
  const tab = event.currentTarget as HTMLElement;
  const tabs = [...(tab.parentElement?.querySelectorAll('button') ?? [])] as HTMLElement[];
  const at = tabs.indexOf(tab);
  const right = getComputedStyle(tab).direction === 'rtl' ? -1 : 1;
  const to = { ArrowRight: at + right, ArrowLeft: at - right, Home: 0, End: -1 }[event.key];
  if (to === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const next = tabs.at(to % tabs.length);
  next?.focus();
  next?.click();
}

/** Every panel stays in the document, so that a pad in one still gives the step its variables. */
export function Tabs({ node, model }: Props<'tabs'>): JSX.Element {
  const { key, attributes } = node;
  const { t } = model.reader.locale;
  const id = useId();
  const tabs = useMemo(
    () =>
      node.tabs.map((tab, index) => ({
        ...tab,
        index,
        goals: [...goalsIn(tab.children), ...tab.ticks.flat()],
        content: drawNodes(tab.children, model),
      })),
    [node, model],
  );
  const offered = tabs.filter(({ when }) => model.hasReached(when));
  const saved = savedIndex(model, key, tabs.length);
  const current = offered.find(({ index }) => index === saved) ?? offered[0];

  return (
    <div {...attributes} class={`l-tabs ${attributes.class ?? ''}`} hidden={!current}>
      <div role="tablist">
        {offered.map(({ index, title, label, goals }) => {
          const status = statusOf(goals, model);
          const said = status && t(status === 'done' ? 'lesson.section.done' : 'lesson.unfinished');
          return (
            <button
              key={index}
              id={`${id}-tab-${index}`}
              type="button"
              role="tab"
              tabIndex={index === current?.index ? 0 : -1}
              aria-selected={index === current?.index}
              aria-controls={`${id}-panel-${index}`}
              onClick={() => model.act({ kind: 'components', key, value: index })}
              onKeyDown={moveFocus}
            >
              {label && <span class="l-unseen">{label}</span>}
              <span aria-hidden={label ? true : undefined}>
                {title.length ? drawNodes(title, model) : t('lesson.tab', { number: index + 1 })}
              </span>
              {status === 'open' && <span class="l-open" role="img" aria-label={said} title={said} />}
              {status === 'done' && <Mark isRight label={said ?? ''} />}
            </button>
          );
        })}
      </div>
      {offered.map(({ index, content }) => (
        <div
          key={index}
          id={`${id}-panel-${index}`}
          role="tabpanel"
          aria-labelledby={`${id}-tab-${index}`}
          hidden={index !== current?.index}
        >
          {content}
        </div>
      ))}
    </div>
  );
}
