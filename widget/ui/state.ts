// What the parts of the chrome agree on.
import { signal } from '@preact/signals';
import { isListed } from '../../core/document/options.ts';
import { listedSections, type Section, type Subsection } from '../../core/engine/sections.ts';
import { playsMusic } from '../../core/engine/sound.ts';
import type { Pad } from '../pad.ts';
import { pageData } from '../page-data.ts';

export type Tab = 'tiles' | 'settings';

const wantedTab = signal<Tab>('tiles');

/** In px: the side of a button, as the style sheet sets it. */
export function targetSize(pad: Pad): number {
  return pad.options.largeUI ? 56 : 44;
}

export function shownSections(pad: Pad): [Section, Subsection[]][] {
  if (pad.readOnly || !pad.config.value.sidebarTiles) return [];
  return listedSections(pad.options.sidebar)
    .map(([section, all]): [Section, Subsection[]] => [
      section,
      all.filter((id) => pageData.palette[id]?.length && (id !== 'music' || playsMusic(pad.options))),
    ])
    .filter(([, subsections]) => subsections.length);
}

export function canCustomise(pad: Pad): boolean {
  const { sidebarSettings, authoring } = pad.config.value;
  return !pad.readOnly && sidebarSettings && (authoring || isListed(pad.options.settings, 'customise'));
}

/** What the sidebar shows, if it is open. */
export function shownTab(pad: Pad): Tab | undefined {
  const wanted = pad.view.value.sidebar;
  if (!(wanted ?? !pad.options.initiallyClosedSidebar)) return undefined;
  if (wantedTab.value === 'settings' && canCustomise(pad)) return 'settings';
  if (shownSections(pad).length) return 'tiles';
  // A host that asks for the settings alone gets them at once. A document that only hides the tiles gets no sidebar.
  return canCustomise(pad) && !pad.config.value.sidebarTiles ? 'settings' : undefined;
}

export function showTab(pad: Pad, tab: Tab | undefined): void {
  pad.camera.hold();
  wantedTab.value = tab ?? 'tiles';
  pad.show({ sidebar: tab === 'settings' || (tab === 'tiles' && shownSections(pad).length > 0) });
}
