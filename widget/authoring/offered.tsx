// The checkboxes with which an author chooses the tools, tiles and actions that learners get.

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isListed, readOptions } from '../../core/document/options.ts';
import type { Definition } from '../../core/engine/define.ts';
import { listedSections, SECTIONS, type Section, type Subsection } from '../../core/engine/sections.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { COMMON_ACTIONS } from '../../core/tile-kit/common-actions.ts';
import { familiesIn, loadFamilies } from '../../core/tiles/loading.ts';
import { setOptions } from '../chrome/set-options.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Tasks } from '../state/tasks.ts';
import { TOOLS } from '../tools/tool-list.ts';

interface OfferedDeps {
  model: Model;
  edits: Edits;
  tasks: Tasks;
  locale: Locale;
}

type List = 'toolbar' | 'sidebar' | 'actionbar' | 'settings';

interface Item {
  id: string;
  label: string;
  checked: boolean;
}

interface ChecklistProps {
  deps: OfferedDeps;
  list: List;
  title: string;
  items: Item[];
  /** Returns the option's entries for the checked items, if those are not simply their ids. */
  toEntries?(ids: string[]): string[];
}

function Checklist({ deps, list, title, items, toEntries }: ChecklistProps): JSX.Element {
  const { edits, locale } = deps;
  const checked = items.filter((item) => item.checked).map(({ id }) => id);
  function set(ids: string[]): void {
    // `hidden` would also take away the actions that stand in for a drag.
    const nothing = list === 'actionbar' || list === 'settings' ? 'none' : 'hidden';
    setOptions(edits, {
      [list]: ids.length === items.length ? undefined : (toEntries?.(ids) ?? ids).join() || nothing,
    });
  }
  const isAll = checked.length === items.length;
  return (
    <details data-list={list}>
      <summary>
        {title}
        <span>{`${locale.number(checked.length)} / ${locale.number(items.length)}`}</span>
      </summary>
      <label class="all">
        <input
          type="checkbox"
          data-all
          checked={isAll}
          indeterminate={!isAll && checked.length > 0}
          onChange={() => set(isAll ? [] : items.map(({ id }) => id))}
        />
        {locale.t('author.all')}
      </label>
      {items.map(({ id, label, checked: isOn }) => (
        <label key={id}>
          <input
            type="checkbox"
            data-item={id}
            checked={isOn}
            onChange={() => set(isOn ? checked.filter((other) => other !== id) : [...checked, id])}
          />
          {label}
        </label>
      ))}
    </details>
  );
}

/**
 * Lists each subsection after its section, because only that order tells a section from a subsection with the
 * same id.
 */
const withSections = (ids: string[]): string[] =>
  (Object.entries(SECTIONS) as [Section, readonly string[]][]).flatMap(([section, all]) => {
    const chosen = all.filter((id) => ids.includes(id));
    return chosen.length === all.length ? [section] : chosen.length ? [section, ...chosen] : [];
  });

export function Offered({ deps }: { deps: OfferedDeps }): JSX.Element {
  const { locale, model, tasks } = deps;
  const { t, tag } = locale;
  // Reading this signal renders the component again when the document changes.
  model.revision.value;
  const options = readOptions(model.scene.doc.options);
  const subsections: Subsection[] = listedSections(options.sidebar).flatMap(([, listed]) => listed);
  const [inSidebar, setInSidebar] = useState<Definition[]>([]);
  useEffect(() => {
    const isListed = ({ palette }: Definition): boolean =>
      !!palette?.some(({ section }) => subsections.includes(section));
    let isCurrent = true;
    tasks.track(loadFamilies(subsections.flatMap(familiesIn))).then((all) => {
      if (isCurrent) setInSidebar(all?.filter(isListed) ?? []);
    });
    return () => {
      isCurrent = false;
    };
  }, [subsections.join()]);

  const itemsOf = (list: List, labels: [id: string, label: string][]): Item[] =>
    [...new Map(labels.toReversed())]
      .toReversed()
      .map(([id, label]) => ({ id, label, checked: isListed(options[list], id) }));
  const tools = TOOLS.filter(({ hidden, listedAs }) => !hidden && !listedAs).map(
    ({ id, label }): [string, string] => [id, t(label)],
  );
  const onCanvas = [...model.scene.nodes.values()].map(({ def }) => def).filter((def) => !def.activity);
  // Only the actions of tiles that a learner can meet are listed.
  const actions = [
    ...COMMON_ACTIONS,
    ...[...new Set([...onCanvas, ...inSidebar])].flatMap((def) => def.actions ?? []),
  ]
    .filter(({ id }) => id !== 'status')
    .map(({ id, label }): [string, string] => [id, t(id === 'edit' ? 'action.edit' : label)]);
  const controls: [string, string][] = [
    ['grid', t('option.grid')],
    ['clear', t('settings.clear')],
    ['download', t('settings.download')],
    ['fullscreen', t('settings.fullscreen')],
    ['customise', t('settings.customise')],
  ];
  const tiles = Object.values(SECTIONS).flatMap((ids) =>
    ids.map((id) => ({ id, label: t(`subsection.${id}`), checked: subsections.includes(id) })),
  );
  return (
    <>
      <Checklist
        deps={deps}
        list="toolbar"
        title={t('toolbar.label')}
        items={itemsOf('toolbar', [...tools, ['image', t('tool.image')], ['color', t('action.color')]])}
      />
      <Checklist
        deps={deps}
        list="sidebar"
        title={t('sidebar.tiles')}
        items={tiles}
        toEntries={withSections}
      />
      <Checklist
        deps={deps}
        list="actionbar"
        title={t('actions.label')}
        items={itemsOf('actionbar', actions).sort((a, b) => a.label.localeCompare(b.label, tag))}
      />
      <Checklist
        deps={deps}
        list="settings"
        title={t('settings.label')}
        items={itemsOf('settings', controls)}
      />
    </>
  );
}
