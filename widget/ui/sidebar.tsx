import {
  ChartPie,
  Dices,
  Hash,
  type LucideIcon,
  PanelLeftClose,
  PanelLeftOpen,
  Puzzle,
  Search,
  Shapes,
  SlidersHorizontal,
  Variable,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Section } from '../../core/engine/sections.ts';
import type { Pad } from '../pad.ts';
import { Bar, IconButton } from './buttons.tsx';
import { lazy } from './lazy.tsx';
import { Palette, scrollToStart } from './palette.tsx';
import { canCustomise, shownSections, shownTab, showTab, type Tab } from './state.ts';

const SettingsTab = lazy(() => import('./settings-tab.tsx'));

const ICONS: Record<Section, LucideIcon> = {
  geometry: Shapes,
  numbers: Hash,
  fractions: ChartPie,
  algebra: Variable,
  probability: Dices,
  applications: Puzzle,
};

/** Changes the tab, and takes the focus along to where the button that was pressed has gone. */
function switchTo(pad: Pad, tab: Tab | undefined, selector: string): void {
  showTab(pad, tab);
  requestAnimationFrame(
    () =>
      document.activeElement === document.body &&
      document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true }),
  );
}

function Tiles({ pad, buttons }: { pad: Pad; buttons: JSX.Element }): JSX.Element {
  const { t } = pad.locale;
  const sections = shownSections(pad);
  const [query, setQuery] = useState('');
  const [current, setCurrent] = useState<string>();
  const holder = useRef<HTMLDivElement>(null);

  function jump(section: Section): void {
    setQuery('');
    setCurrent(section);
    // Only the list scrolls. `scrollIntoView` would scroll the host's page too.
    requestAnimationFrame(() => {
      const target = holder.current?.querySelector<HTMLElement>(`[data-in="${section}"]`);
      target?.parentElement?.scrollTo(scrollToStart(target));
    });
  }

  return (
    <div class="tiles-tab" ref={holder}>
      <header>
        <label class="search">
          <Search aria-hidden />
          <input
            type="search"
            aria-label={t('sidebar.search')}
            placeholder={t('sidebar.search')}
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
        </label>
        <Bar class="sections" label={t('sidebar.sections')}>
          {sections.map(([section]) => (
            <IconButton
              key={section}
              icon={ICONS[section]}
              label={t(`section.${section}`)}
              data-section={section}
              aria-current={!query && section === (current ?? sections[0]?.[0])}
              onClick={() => jump(section)}
            />
          ))}
        </Bar>
        {buttons}
      </header>
      <Palette pad={pad} query={query} reached={setCurrent} />
    </div>
  );
}

export function Sidebar({ pad }: { pad: Pad }): JSX.Element | null {
  const { t } = pad.locale;
  const tab = shownTab(pad);
  if (!tab) return null;
  const hasOther = tab === 'tiles' ? canCustomise(pad) : shownSections(pad).length > 0;
  const other = tab === 'tiles' ? 'settings' : 'tiles';
  const buttons = (
    <>
      {hasOther && (
        <IconButton
          icon={tab === 'tiles' ? SlidersHorizontal : Shapes}
          label={t(tab === 'tiles' ? 'settings.customise' : 'sidebar.tiles')}
          data-tab={other}
          onClick={() => switchTo(pad, other, '[data-tab]')}
        />
      )}
      <IconButton
        icon={PanelLeftClose}
        label={t('sidebar.close')}
        data-sidebar="close"
        onClick={() => switchTo(pad, undefined, '[data-sidebar]')}
      />
    </>
  );
  return (
    <aside
      class="sidebar"
      data-showing={tab}
      aria-label={t(tab === 'tiles' ? 'sidebar.tiles' : 'settings.customise')}
    >
      {tab === 'tiles' ? <Tiles pad={pad} buttons={buttons} /> : <SettingsTab pad={pad} buttons={buttons} />}
    </aside>
  );
}

/** The way back to a sidebar that is closed. */
export function SidebarOpener({ pad }: { pad: Pad }): JSX.Element | null {
  const tab = shownSections(pad).length
    ? 'tiles'
    : canCustomise(pad) && !pad.config.value.settings && 'settings';
  if (!tab || shownTab(pad)) return null;
  return (
    <div class="bar sidebar-opener">
      <IconButton
        icon={PanelLeftOpen}
        label={pad.locale.t(tab === 'tiles' ? 'sidebar.open' : 'settings.customise')}
        data-sidebar="open"
        onClick={() => switchTo(pad, tab, '[data-sidebar]')}
      />
    </div>
  );
}
