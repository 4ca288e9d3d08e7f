// The ticks for the tools, tiles and actions that learners get.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isListed, readOptions } from '../../core/document/options.ts';
import type { Definition } from '../../core/engine/define.ts';
import { listedSections, SECTIONS, type Section, type Subsection } from '../../core/engine/sections.ts';
import { COMMON_ACTIONS } from '../../core/tile-kit/common-actions.ts';
import { familiesIn, loadFamilies } from '../../core/tiles/loading.ts';
import type { Pad } from '../pad.ts';
import { TOOLS } from '../tools/index.ts';
import { setOptions } from '../ui/grid-choices.tsx';

type List = 'toolbar' | 'sidebar' | 'actionbar' | 'settings';

interface Item {
  id: string;
  label: string;
  ticked: boolean;
}

interface TicksProps {
  pad: Pad;
  list: List;
  title: string;
  items: Item[];
  /** The list's entries for these items, where those are not simply their ids. */
  spell?(ids: string[]): string[];
}

function Ticks({ pad, list, title, items, spell }: TicksProps): JSX.Element {
  const ticked = items.filter((item) => item.ticked).map(({ id }) => id);
  function set(ids: string[]): void {
    // `hidden` would also take away the actions that stand in for a drag.
    const nothing = list === 'actionbar' || list === 'settings' ? 'none' : 'hidden';
    setOptions(pad, {
      [list]: ids.length === items.length ? undefined : (spell?.(ids) ?? ids).join() || nothing,
    });
  }
  const isAll = ticked.length === items.length;
  return (
    <details data-list={list}>
      <summary>
        {title}
        <span>{`${pad.locale.number(ticked.length)} / ${pad.locale.number(items.length)}`}</span>
      </summary>
      <label class="all">
        <input
          type="checkbox"
          data-all
          checked={isAll}
          indeterminate={!isAll && ticked.length > 0}
          onChange={() => set(isAll ? [] : items.map(({ id }) => id))}
        />
        {pad.locale.t('author.all')}
      </label>
      {items.map(({ id, label, ticked: isOn }) => (
        <label key={id}>
          <input
            type="checkbox"
            data-item={id}
            checked={isOn}
            onChange={() => set(isOn ? ticked.filter((other) => other !== id) : [...ticked, id])}
          />
          {label}
        </label>
      ))}
    </details>
  );
}

/** Each subsection comes after its section, which is what tells the two that share an id apart. */
const withSections = (ids: string[]): string[] =>
  (Object.entries(SECTIONS) as [Section, readonly string[]][]).flatMap(([section, all]) => {
    const chosen = all.filter((id) => ids.includes(id));
    return chosen.length === all.length ? [section] : chosen.length ? [section, ...chosen] : [];
  });

export function Offered({ pad }: { pad: Pad }): JSX.Element {
  const { t, tag } = pad.locale;
  pad.model.revision.value;
  const options = readOptions(pad.scene.doc.options);
  const subsections: Subsection[] = listedSections(options.sidebar).flatMap(([, listed]) => listed);
  const [inSidebar, setInSidebar] = useState<Definition[]>([]);
  useEffect(() => {
    const isListed = ({ palette }: Definition): boolean =>
      !!palette?.some(({ section }) => subsections.includes(section));
    let isCurrent = true;
    pad
      .track(loadFamilies(subsections.flatMap(familiesIn)))
      .then((all) => isCurrent && setInSidebar(all?.filter(isListed) ?? []));
    return () => {
      isCurrent = false;
    };
  }, [subsections.join()]);

  const itemsOf = (list: List, labels: [id: string, label: string][]): Item[] =>
    [...new Map(labels.toReversed())]
      .toReversed()
      .map(([id, label]) => ({ id, label, ticked: isListed(options[list], id) }));
  const tools = TOOLS.filter(({ hidden, listedAs }) => !hidden && !listedAs).map(
    ({ id, label }): [string, string] => [id, t(label)],
  );
  const onCanvas = [...pad.scene.nodes.values()].map(({ def }) => def).filter((def) => !def.activity);
  // Only those of the tiles that a learner can meet.
  const actions = [
    ...COMMON_ACTIONS,
    ...[...new Set([...onCanvas, ...inSidebar])].flatMap((def) => def.actions ?? []),
  ]
    .filter(({ id }) => id !== 'status')
    .map(({ id, label }): [string, string] => [id, t(id === 'edit' ? 'action.edit' : label)]);
  const controls: [string, string][] = [
    ['grid', t('option.grid')],
    ['download', t('settings.download')],
    ['fullscreen', t('settings.fullscreen')],
    ['customise', t('settings.customise')],
  ];
  const tiles = Object.values(SECTIONS).flatMap((ids) =>
    ids.map((id) => ({ id, label: t(`subsection.${id}`), ticked: subsections.includes(id) })),
  );
  return (
    <>
      <Ticks
        pad={pad}
        list="toolbar"
        title={t('toolbar.label')}
        items={itemsOf('toolbar', [...tools, ['image', t('tool.image')], ['color', t('action.color')]])}
      />
      <Ticks pad={pad} list="sidebar" title={t('sidebar.tiles')} items={tiles} spell={withSections} />
      <Ticks
        pad={pad}
        list="actionbar"
        title={t('actions.label')}
        items={itemsOf('actionbar', actions).sort((a, b) => a.label.localeCompare(b.label, tag))}
      />
      <Ticks pad={pad} list="settings" title={t('settings.label')} items={itemsOf('settings', controls)} />
    </>
  );
}
