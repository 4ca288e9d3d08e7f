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
import type { MessageKey } from '../../core/locales/locale.ts';
import { total, valueLabel } from '../../core/math/value.ts';
import { textWidth } from '../../core/text/measure.ts';
import { barActionsOf, type OfferedAction } from '../../core/tile-kit/offered-actions.ts';
import type { Pad } from '../pad.ts';
import { useBeside } from './beside.ts';
import { Bar, IconButton } from './buttons.tsx';
import { Choice, Stepper, TextField, Toggle } from './fields.tsx';
import { Popover } from './popover.tsx';
import { targetSize } from './state.ts';
import { ColorButton } from './swatches.tsx';
import { commandKeys, withKeys } from './tooltip.ts';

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

/** In px. */
const WIDEST = 640;
/** Adding up more than this on each change would cost more than it tells. */
const MOST_SUMMED = 2000;

function keysOf(pad: Pad, id: string): string | undefined {
  const keys: Record<string, string | undefined> = {
    delete: pad.locale.t('key.delete'),
    rotate: 'R',
    group: commandKeys(pad, 'G'),
    copy: pad.config.value.shortcuts && 'C',
  };
  return keys[id];
}

interface ControlProps {
  pad: Pad;
  action: OfferedAction;
  /** The tiles that it was offered for, which a field that is left by selecting others must still reach. */
  ids: readonly string[];
  done?(): void;
}

function Control({
  pad,
  action: { id, input, value, label: key, params },
  ids,
  done,
}: ControlProps): JSX.Element {
  const { t } = pad.locale;
  const set = (given?: unknown): void =>
    void pad.perform((edit) =>
      barActionsOf(edit.scene, edit.scene.tiles(ids))
        .find((now) => now.id === id)
        ?.run(edit, given),
    );
  const props = { pad, label: t(key, params), set, marks: { 'data-action': id } };
  const { label, marks } = props;
  const finish = (given?: string): void => {
    done?.();
    set(given);
  };
  switch (input?.type) {
    case 'stepper':
      return <Stepper {...props} {...input} value={Number(value)} />;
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
          pad={pad}
          label={label}
          {...marks}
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
        tip={withKeys(pad, label, keysOf(pad, id))}
        {...marks}
        onClick={onClick}
      />
    );
  return (
    <button type="button" class="text-button" {...marks} onClick={onClick}>
      {label}
    </button>
  );
}

/** About what the style sheet gives each kind of control, in buttons' widths beside its label. */
const EXTRA = { stepper: 2.9, choice: 1.5, field: 2.8, toggle: 1.5, color: 0, button: 0.6 };

/** The actions that fit on the bar. Icons cost little, so they are placed first. */
function fitting(pad: Pad, actions: OfferedAction[], room: number): OfferedAction[] {
  const side = targetSize(pad);
  const isIcon = ({ id, input }: OfferedAction): boolean => (input ? input.type === 'color' : !!ICONS[id]);
  const widthOfText = (key: MessageKey): number =>
    textWidth(pad.locale.t(key), { size: side * 0.35, bold: true });
  function widthFor(action: OfferedAction): number {
    const { label, input } = action;
    const options = input?.type === 'choice' ? input.options.map((option) => widthOfText(option.label)) : [];
    return isIcon(action)
      ? side
      : widthOfText(label) + Math.max(0, ...options) + side * EXTRA[input?.type ?? 'button'];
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

function totalOf(pad: Pad, nodes: SceneNode[]): string {
  const values =
    nodes.length > MOST_SUMMED || pad.options.noLabels
      ? []
      : nodes.map((node) => node.value).filter((value) => !!value);
  const sum = (values.length > 1 || nodes[0]?.def.dependencies?.children) && total(values);
  if (!sum) return '';
  const label = valueLabel(sum, pad.locale.decimalMark);
  // Mathematics runs from the left in any language.
  const value = document.dir === 'rtl' ? `\u2066${label}\u2069` : label;
  return pad.locale.t(sum.multiplies ? 'actions.product' : 'actions.total', { value });
}

/** The selection, and any board that it is being played on. */
function spokenFor({ model, scene }: Pad): Box {
  const [only, another] = model.selected;
  const boards =
    only && !another ? scene.shownIn(only.bounds).filter(({ def }) => def.container?.keptClear) : [];
  return boundsOf([
    ...model.selected,
    ...boards.filter(({ ctx }) => ctx.inputs.contents.some(({ id }) => id === only?.id)),
  ]);
}

export default function ActionBar({ pad }: { pad: Pad }): JSX.Element | null {
  const { t } = pad.locale;
  const { model, camera, stage, scene } = pad;
  model.revision.value;
  const ids = model.selection.value;
  const nodes = model.selected;
  const [pinnedByUser, setPinned] = useState(false);
  const { pinActions } = pad.options;
  const isPinned = pinActions === 'always' || (pinActions === 'custom' && pinnedByUser);
  const holder = useBeside<HTMLDivElement>(pad, () =>
    isPinned ? NO_BOX : stage.controls.boxes.reduce(union, camera.boxToScreen(spokenFor(pad))),
  );

  const actions = barActionsOf(scene, nodes);
  const sum = totalOf(pad, nodes);
  const room = Math.min(WIDEST, camera.size.value.width, widthOf(stage.clearArea())) - 24;
  const onBar = fitting(
    pad,
    actions,
    room - (sum ? Math.min(room / 2, textWidth(sum, { size: 16, bold: true }) + 24) : 0),
  );
  const inMenu = actions.filter((action) => !onBar.includes(action));
  const wanted = pad.openAction.value;

  useLayoutEffect(() => {
    if (!wanted) return;
    // The menu needs a moment to open.
    requestAnimationFrame(() => {
      const input = holder.current?.querySelector<HTMLInputElement>(
        `[data-action="${wanted}"] :is(input,select)`,
      );
      input?.focus({ preventScroll: true });
      input?.select?.();
      pad.openAction.value = undefined;
    });
  }, [wanted]);

  useLayoutEffect(() => void (sum && pad.announce(sum)), [sum]);

  if (!actions.length && !sum) return null;
  const menu = (close: () => void): JSX.Element => (
    <>
      {inMenu.map((action) => (
        <Control
          key={action.id}
          pad={pad}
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
    <div ref={holder} class="floating" hidden={pad.dragging.value}>
      <Bar class="action-bar" label={t('actions.label')}>
        {sum && <span class="total">{sum}</span>}
        {onBar.map((action) => (
          <Control
            key={action.input ? `${action.id} ${ids[0]}` : action.id}
            pad={pad}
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
