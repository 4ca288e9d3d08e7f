// Decides which tab and sections the sidebar shows. The sidebar and the settings bar both depend on this.

import { signal } from '@preact/signals';
import { isListed } from '../../core/document/options.ts';
import { listedSections, type Section, type Subsection } from '../../core/engine/sections.ts';
import { playsMusic } from '../../core/engine/sound.ts';
import { pageData } from '../frame/page-data.ts';
import type { Camera } from '../state/camera.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';

interface SidebarStateDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
}

export type Tab = 'tiles' | 'settings';

const wantedTab = signal<Tab>('tiles');

export function shownSections(model: Model, host: Host): [Section, Subsection[]][] {
  if (host.readOnly || !host.config.value.sidebarTiles) return [];
  return listedSections(model.options.sidebar)
    .map(([section, all]): [Section, Subsection[]] => [
      section,
      all.filter((id) => pageData.palette[id]?.length && (id !== 'music' || playsMusic(model.options))),
    ])
    .filter(([, subsections]) => subsections.length);
}

export function canCustomise(model: Model, host: Host): boolean {
  const { sidebarSettings, authoring } = host.config.value;
  return !host.readOnly && sidebarSettings && (authoring || isListed(model.options.settings, 'customise'));
}

/** Returns the tab that the sidebar shows, or `undefined` if it is closed. */
export function shownTab({ model, host, ui }: SidebarStateDeps): Tab | undefined {
  const wanted = ui.view.value.sidebar;
  if (!(wanted ?? !model.options.initiallyClosedSidebar)) return undefined;
  if (wantedTab.value === 'settings' && canCustomise(model, host)) return 'settings';
  if (shownSections(model, host).length) return 'tiles';
  // A host that asks for the settings alone gets them at once. A document that only hides the tiles gets no sidebar.
  return canCustomise(model, host) && !host.config.value.sidebarTiles ? 'settings' : undefined;
}

export function showTab({ model, host, ui, camera }: SidebarStateDeps, tab: Tab | undefined): void {
  camera.hold();
  wantedTab.value = tab ?? 'tiles';
  ui.setView({ sidebar: tab === 'settings' || (tab === 'tiles' && shownSections(model, host).length > 0) });
}
