import {
  BringToFront,
  Copy,
  FlipHorizontal2,
  Group,
  type LucideIcon,
  RotateCw,
  RotateCwSquare,
  SendToBack,
  Trash,
  Ungroup,
} from 'lucide-preact';
import type { JSX } from 'preact';
import type { Color } from '../../core/drawing/color.ts';
import { walk } from '../../core/drawing/shapes.ts';
import type { SceneNode } from '../../core/engine/node.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { barActionsOf, type OfferedAction } from '../../core/tile-kit/offered-actions.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Choice, Stepper, TextField, Toggle } from '../ui/fields.tsx';
import { commandKeys, withKeys } from '../ui/shortcut-labels.ts';
import { ColorButton } from '../ui/swatches.tsx';

interface ActionControlDeps {
  model: Model;
  host: Host;
  edits: Edits;
  notices: Notices;
  locale: Locale;
}

/** These actions show as an icon. Any other shows its label. */
export const ACTION_ICONS: Record<string, LucideIcon> = {
  copy: Copy,
  delete: Trash,
  flip: FlipHorizontal2,
  group: Group,
  ungroup: Ungroup,
  rotate: RotateCw,
  'quarter-turn': RotateCwSquare,
  'bring-to-front': BringToFront,
  'send-to-back': SendToBack,
};

function mainColorOf(node: SceneNode | undefined): Color | undefined {
  for (const shape of walk(node?.drawing ?? [])) if (shape.type === 'path') return shape.fill ?? shape.stroke;
  return undefined;
}

function keysOf(host: Host, locale: Locale, id: string): string | undefined {
  const keys: Record<string, string | undefined> = {
    delete: locale.t('key.delete'),
    rotate: 'R',
    group: commandKeys(locale, 'G'),
    copy: host.config.value.shortcuts && 'C',
  };
  return keys[id];
}

interface ActionControlProps {
  deps: ActionControlDeps;
  action: OfferedAction;
  /**
   * The tiles that the action was offered for. A field that loses the focus to a new selection still applies
   * to these.
   */
  ids: readonly string[];
  /** This is called when a button is pressed or a text field is applied, so that a menu can close. */
  done?(): void;
}

/** Shows one action as a button, or as the input that it asks for. */
export function ActionControl({
  deps,
  action: { id, input, value, label: key, params },
  ids,
  done,
}: ActionControlProps): JSX.Element {
  const { locale, edits, notices, host } = deps;
  const { t } = locale;
  function set(given?: unknown): void {
    // The last message may no longer be true after this action.
    notices.dismiss();
    edits.apply((edit) =>
      barActionsOf(edit.scene, edit.scene.items(ids))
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
      return <Stepper locale={locale} notices={notices} {...props} {...input} value={Number(value)} />;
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
          naturalColor={mainColorOf(deps.model.scene.nodes.get(ids[0] ?? ''))}
          choose={(color) => set(color ?? '')}
        />
      );
  }
  const onClick = (): void => finish();
  const icon = ACTION_ICONS[id];
  if (icon)
    return (
      <IconButton
        icon={icon}
        label={label}
        tip={withKeys(locale, label, keysOf(host, locale, id))}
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
