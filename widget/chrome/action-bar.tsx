import {
  BringToFront,
  Copy,
  Ellipsis,
  FlipHorizontal2,
  Group,
  type LucideIcon,
  Pin,
  RotateCw,
  SendToBack,
  Trash,
  Ungroup,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { SceneNode } from '../../core/engine/node.ts';
import { type Box, boundsOf, NO_BOX, union, widthOf } from '../../core/geometry/box.ts';
import type { Locale, MessageKey } from '../../core/locales/locale.ts';
import { total, valueLabel } from '../../core/math/value.ts';
import { textWidth } from '../../core/text/measure.ts';
import { barActionsOf, type OfferedAction } from '../../core/tile-kit/offered-actions.ts';
import type { Stage } from '../canvas/stage.ts';
import type { ControlLayer } from '../input/control-layer.ts';
import type { Camera } from '../state/camera.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';
import { useBeside } from '../ui/beside.ts';
import { Bar, IconButton } from '../ui/buttons.tsx';
import { Choice, Stepper, TextField, Toggle } from '../ui/fields.tsx';
import { Popover } from '../ui/popover.tsx';
import { commandKeys, withKeys } from '../ui/shortcut-labels.ts';
import { ColorButton } from '../ui/swatches.tsx';
import { targetSize } from './target-size.ts';

interface ActionBarDeps {
  model: Model;
  host: Host;
  ui: UiState;
  camera: Camera;
  stage: Stage;
  edits: Edits;
  controls: ControlLayer;
  notices: Notices;
  locale: Locale;
}

const ICONS: Record<string, LucideIcon> = {
  copy: Copy,
  delete: Trash,
  flip: FlipHorizontal2,
  group: Group,
  ungroup: Ungroup,
  rotate: RotateCw,
  'bring-to-front': BringToFront,
  'send-to-back': SendToBack,
};

const MAX_WIDTH_PX = 640;
/** A larger selection shows no total, because adding it up on each change would be too slow. */
const MAX_SUMMED_TILES = 2000;

function keysOf(host: Host, locale: Locale, id: string): string | undefined {
  const keys: Record<string, string | undefined> = {
    delete: locale.t('key.delete'),
    rotate: 'R',
    group: commandKeys(locale, 'G'),
    copy: host.config.value.shortcuts && 'C',
  };
  return keys[id];
}

interface ControlProps {
  deps: ActionBarDeps;
  action: OfferedAction;
  /**
   * The tiles that the action was offered for. A field that loses the focus to a new selection still applies
   * to these.
   */
  ids: readonly string[];
  done?(): void;
}

function Control({
  deps,
  action: { id, input, value, label: key, params },
  ids,
  done,
}: ControlProps): JSX.Element {
  const { t } = deps.locale;
  function set(given?: unknown): void {
    deps.edits.apply((edit) =>
      barActionsOf(edit.scene, edit.scene.tiles(ids))
        .find((now) => now.id === id)
        ?.run(edit, given),
    );
  }
  const props = { label: t(key, params), set, attributes: { 'data-action': id } };
  const { label, attributes } = props;
  const finish = (given?: string): void => {
    done?.();
    set(given);
  };
  switch (input?.type) {
    case 'stepper':
      return (
        <Stepper locale={deps.locale} notices={deps.notices} {...props} {...input} value={Number(value)} />
      );
    case 'choice':
      return (
        <Choice
          {...props}
          value={String(value)}
          options={input.options.map((option) => [
            String(option.value),
            t(option.label, { count: option.count ?? 0 }),
          ])}
        />
      );
    case 'toggle':
      return <Toggle {...props} value={!!value} />;
    case 'field':
      return <TextField {...props} value={String(value ?? '')} set={finish} />;
    case 'color':
      return (
        <ColorButton
          deps={deps}
          label={label}
          {...attributes}
          value={String(value ?? '') || undefined}
          choose={(color) => set(color ?? '')}
        />
      );
  }
  const onClick = (): void => finish();
  const icon = ICONS[id];
  if (icon)
    return (
      <IconButton
        icon={icon}
        label={label}
        tip={withKeys(deps.locale, label, keysOf(deps.host, deps.locale, id))}
        {...attributes}
        onClick={onClick}
      />
    );
  return (
    <button type="button" class="text-button" {...attributes} onClick={onClick}>
      {label}
    </button>
  );
}

/** The approximate width that the style sheet gives each kind of control beside its label, in button widths. */
const EXTRA_WIDTHS = { stepper: 2.9, choice: 1.5, field: 2.8, toggle: 1.5, color: 0, button: 0.6 };

/** Returns the actions that fit on the bar. Icons take little room, so they are placed first. */
function actionsThatFit(
  model: Model,
  locale: Locale,
  actions: OfferedAction[],
  room: number,
): OfferedAction[] {
  const side = targetSize(model);
  const isIcon = ({ id, input }: OfferedAction): boolean => (input ? input.type === 'color' : !!ICONS[id]);
  const widthOfText = (key: MessageKey): number =>
    textWidth(locale.t(key), { size: side * 0.35, bold: true });
  function widthFor(action: OfferedAction): number {
    const { label, input } = action;
    const options = input?.type === 'choice' ? input.options.map((option) => widthOfText(option.label)) : [];
    return isIcon(action)
      ? side
      : widthOfText(label) + Math.max(0, ...options) + side * EXTRA_WIDTHS[input?.type ?? 'button'];
  }
  const candidates = actions.filter((action) => !action.menu);
  const priority = (action: OfferedAction): number =>
    action.id === 'delete' ? 0 : action === candidates[0] ? 1 : isIcon(action) ? 2 : 3;
  let left = room - side;
  const placed = candidates
    .toSorted((a, b) => priority(a) - priority(b))
    .filter((action) => {
      if (widthFor(action) > left) return false;
      left -= widthFor(action);
      return true;
    });
  return candidates.filter((action) => placed.includes(action));
}

function totalOf(model: Model, locale: Locale, nodes: SceneNode[]): string {
  const values =
    nodes.length > MAX_SUMMED_TILES || model.options.noLabels
      ? []
      : nodes.map((node) => node.value).filter((value) => !!value);
  const sum = (values.length > 1 || nodes[0]?.def.dependencies?.children) && total(values);
  if (!sum) return '';
  const label = valueLabel(sum, locale.decimalMark);
  // Mathematics runs from the left in any language.
  const value = document.dir === 'rtl' ? `\u2066${label}\u2069` : label;
  return locale.t(sum.multiplies ? 'actions.product' : 'actions.total', { value });
}

/** Returns the box that the bar must not cover: the selection, and any board that the selected tile is on. */
function keptClearBounds(model: Model): Box {
  const { scene } = model;
  const [only, another] = model.selected;
  const boards =
    only && !another ? scene.shownIn(only.bounds).filter(({ def }) => def.container?.keptClear) : [];
  return boundsOf([
    ...model.selected,
    ...boards.filter(({ ctx }) => ctx.inputs.contents.some(({ id }) => id === only?.id)),
  ]);
}

export default function ActionBar({ deps }: { deps: ActionBarDeps }): JSX.Element | null {
  const { t } = deps.locale;
  const { model, camera, stage } = deps;
  const { scene } = model;
  model.revision.value;
  const ids = model.selection.value;
  const nodes = model.selected;
  const [pinnedByUser, setPinned] = useState(false);
  const { pinActions } = deps.model.options;
  const isPinned = pinActions === 'always' || (pinActions === 'custom' && pinnedByUser);
  const holder = useBeside<HTMLDivElement>(deps, () =>
    isPinned ? NO_BOX : deps.controls.boxes.reduce(union, camera.boxToScreen(keptClearBounds(deps.model))),
  );

  const actions = barActionsOf(scene, nodes);
  const sum = totalOf(deps.model, deps.locale, nodes);
  const room = Math.min(MAX_WIDTH_PX, camera.size.value.width, widthOf(stage.clearArea())) - 24;
  const onBar = actionsThatFit(
    deps.model,
    deps.locale,
    actions,
    room - (sum ? Math.min(room / 2, textWidth(sum, { size: 16, bold: true }) + 24) : 0),
  );
  const inMenu = actions.filter((action) => !onBar.includes(action));
  const wanted = deps.ui.openAction.value;

  useLayoutEffect(() => {
    if (!wanted) return;
    // The menu needs a moment to open.
    requestAnimationFrame(() => {
      const input = holder.current?.querySelector<HTMLInputElement>(
        `[data-action="${wanted}"] :is(input,select)`,
      );
      input?.focus({ preventScroll: true });
      input?.select?.();
      deps.ui.openAction.value = undefined;
    });
  }, [wanted]);

  useLayoutEffect(() => {
    if (sum) deps.notices.announce(sum);
  }, [sum]);

  if (!actions.length && !sum) return null;
  const menu = (close: () => void): JSX.Element => (
    <>
      {inMenu.map((action) => (
        <Control
          key={action.id}
          deps={deps}
          action={action}
          ids={ids}
          done={action.id === 'rotate' ? undefined : close}
        />
      ))}
      {pinActions === 'custom' && (
        <IconButton
          icon={Pin}
          label={t('actions.pin')}
          data-pin
          aria-pressed={pinnedByUser}
          onClick={() => setPinned(!pinnedByUser)}
        />
      )}
    </>
  );
  return (
    <div ref={holder} class="floating" hidden={deps.ui.dragging.value}>
      <Bar class="action-bar" label={t('actions.label')}>
        {sum && <span class="total">{sum}</span>}
        {onBar.map((action) => (
          <Control
            key={action.input ? `${action.id} ${ids[0]}` : action.id}
            deps={deps}
            action={action}
            ids={ids}
          />
        ))}
        {(inMenu.length > 0 || pinActions === 'custom') && (
          <Popover
            key="more"
            icon={Ellipsis}
            label={t('common.more')}
            data-more
            kind="menu"
            panel={menu}
            wanted={inMenu.some(({ id }) => id === wanted)}
          />
        )}
      </Bar>
    </div>
  );
}
