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
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Section } from '../../core/engine/sections.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Tasks } from '../state/tasks.ts';
import type { UiState } from '../state/ui-state.ts';
import type { Placer } from '../tools/placer.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { lazy } from '../ui/lazy.tsx';
import { GroupTabs } from './group-tabs.tsx';
import { Palette, scrollToStart } from './palette.tsx';
import { groupsOf, type PaletteGroup } from './palette-groups.ts';
import { canCustomise, shownSections, shownTab, showTab, type Tab } from './sidebar-state.ts';

interface SidebarDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  placer: Placer;
  tasks: Tasks;
  notices: Notices;
  locale: Locale;
}

const SettingsTab = lazy(() => import('./settings-tab.tsx'));

const ICONS: Record<Section, LucideIcon> = {
  geometry: Shapes,
  numbers: Hash,
  fractions: ChartPie,
  algebra: Variable,
  probability: Dices,
  applications: Puzzle,
};

/** Changes the tab. If that removes the focused button, the element that matches `selector` gets the focus. */
function switchTo(deps: SidebarDeps, tab: Tab | undefined, selector: string): void {
  showTab(deps, tab);
  requestAnimationFrame(() => {
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  });
}

function Tiles({ deps, buttons }: { deps: SidebarDeps; buttons: JSX.Element }): JSX.Element {
  const { locale, model, host } = deps;
  const { t } = locale;
  const sections = shownSections(model, host);
  const [query, setQuery] = useState('');
  const groups = useMemo(() => groupsOf(locale, sections), [String(sections)]);
  const [currentId, setCurrent] = useState<string>();
  const current = groups.find(({ id }) => id === currentId) ?? groups[0];
  const holder = useRef<HTMLDivElement>(null);

  function jump(group: PaletteGroup | undefined): void {
    setQuery('');
    setCurrent(group?.id);
    // Only the list scrolls. `scrollIntoView` would scroll the host's page too.
    requestAnimationFrame(() => {
      const target = holder.current?.querySelector<HTMLElement>(`[data-group="${group?.id}"]`);
      target?.parentElement?.scrollTo(scrollToStart(target));
    });
  }

  return (
    <div class="tiles-tab" ref={holder}>
      <header>
        <label class={query || sections.length < 2 ? 'search wide' : 'search'}>
          <Search aria-hidden />
          <input
            type="search"
            aria-label={t('sidebar.search')}
            placeholder={t('sidebar.search')}
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
        </label>
        <Bar class="sections" label={t('sidebar.sections')} hidden={sections.length < 2}>
          {sections.map(([section]) => (
            <IconButton
              key={section}
              icon={ICONS[section]}
              label={t(`section.${section}`)}
              data-section={section}
              aria-current={!query && section === current?.section}
              onClick={() => jump(groups.find((group) => group.section === section))}
            />
          ))}
        </Bar>
        {buttons}
      </header>
      {current && !query && (
        <GroupTabs
          label={t(`section.${current.section}`)}
          groups={groups.filter(({ section }) => section === current.section)}
          current={current}
          choose={jump}
        />
      )}
      <Palette deps={deps} groups={groups} query={query} reached={setCurrent} />
    </div>
  );
}

export function Sidebar({ deps }: { deps: SidebarDeps }): JSX.Element | null {
  const { locale, model, host, tasks } = deps;
  const { t } = locale;
  const tab = shownTab(deps);
  if (!tab) return null;
  const hasOther = tab === 'tiles' ? canCustomise(model, host) : shownSections(model, host).length > 0;
  const other = tab === 'tiles' ? 'settings' : 'tiles';
  const buttons = (
    <>
      {hasOther && (
        <IconButton
          icon={tab === 'tiles' ? SlidersHorizontal : Shapes}
          label={t(tab === 'tiles' ? 'settings.customise' : 'sidebar.tiles')}
          data-tab={other}
          onClick={() => switchTo(deps, other, '[data-tab]')}
        />
      )}
      <IconButton
        icon={PanelLeftClose}
        label={t('sidebar.close')}
        data-sidebar="close"
        onClick={() => switchTo(deps, undefined, '[data-sidebar]')}
      />
    </>
  );
  return (
    <aside
      class="sidebar"
      data-showing={tab}
      aria-label={t(tab === 'tiles' ? 'sidebar.tiles' : 'settings.customise')}
    >
      {tab === 'tiles' ? (
        <Tiles deps={deps} buttons={buttons} />
      ) : (
        <SettingsTab tasks={tasks} deps={deps} buttons={buttons} />
      )}
    </aside>
  );
}

/** Shows the button that opens a closed sidebar. */
export function SidebarOpener({ deps }: { deps: SidebarDeps }): JSX.Element | null {
  const { model, host, locale } = deps;
  const tab = shownSections(model, host).length
    ? 'tiles'
    : canCustomise(model, host) && !host.config.value.settings && 'settings';
  if (!tab || shownTab(deps)) return null;
  return (
    <div class="bar sidebar-opener">
      <IconButton
        icon={PanelLeftOpen}
        label={locale.t(tab === 'tiles' ? 'sidebar.open' : 'settings.customise')}
        data-sidebar="open"
        onClick={() => switchTo(deps, tab, '[data-sidebar]')}
      />
    </div>
  );
}
