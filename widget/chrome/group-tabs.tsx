import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useRoving } from '../ui/roving.ts';
import type { PaletteGroup } from './palette-groups.ts';

interface GroupTabsProps {
  label: string;
  groups: PaletteGroup[];
  current: PaletteGroup;
  choose(group: PaletteGroup): void;
}

/** Shows the captions of one section as a row of buttons. Only the bottom sheet of a narrow pad displays it. */
export function GroupTabs({ label, groups, current, choose }: GroupTabsProps): JSX.Element {
  const row = useRoving<HTMLDivElement>();
  useLayoutEffect(() => {
    const element = row.current as HTMLElement;
    const tab = element.querySelector('[aria-current="true"]')?.getBoundingClientRect();
    // Only the row scrolls. `scrollIntoView` would scroll the host's page too.
    if (tab) element.scrollBy(tab.x + (tab.width - element.offsetWidth) / 2, 0);
  }, [current.id]);
  return (
    <div ref={row} class="group-tabs" role="toolbar" aria-label={label}>
      {groups.map((group) => (
        <button
          key={group.id}
          type="button"
          data-group-tab={group.id}
          aria-current={group === current}
          onClick={() => choose(group)}
        >
          <span>{group.caption}</span>
        </button>
      ))}
    </div>
  );
}
