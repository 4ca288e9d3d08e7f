import { looseFlag, looseNumber } from '../base/loose.ts';
import { clamp } from '../base/numbers.ts';
import { lists } from '../document/options.ts';
import { readColor } from '../drawing/color.ts';
import type { Action, ActionValue, Input } from '../engine/action.ts';
import type { Definition } from '../engine/define.ts';
import type { Edit } from '../engine/edit.ts';
import type { SceneNode } from '../engine/node.ts';
import { canSelect } from '../engine/permissions.ts';
import { withMembers } from '../engine/relatives.ts';
import type { Scene } from '../engine/scene.ts';
import { tidy } from '../geometry/point.ts';
import { COMMON_ACTIONS } from './common-actions.ts';

/** This bounds the work for each selection. */
const MOST_HOSTS = 40;

function firstOf(ids: ReadonlySet<string>): string[] {
  const first: string[] = [];
  for (const id of ids) if (first.push(id) === MOST_HOSTS) break;
  return first;
}

/** An action as the action bar shows it for one selection. */
export interface OfferedAction
  extends Pick<Action, 'id' | 'label' | 'params' | 'unlisted' | 'input' | 'menu'> {
  /** What its input shows now. */
  value: ActionValue | undefined;
  /** Without a value, a stepper goes up by one step, a choice to its next option, and a toggle over. */
  run(edit: Edit, value?: unknown): void;
}

/** The value to run with, or `undefined` if `given` does not fit the input. */
function valueFor(input: Input, now: ActionValue | undefined, given: unknown): ActionValue | undefined {
  switch (input.type) {
    case 'stepper': {
      const wanted = given === undefined ? tidy(Number(now) + (input.step ?? 1)) : looseNumber(given);
      return wanted === undefined ? undefined : clamp(wanted, input.min, input.max);
    }
    case 'choice': {
      const values = input.options.map((option) => option.value);
      if (given !== undefined) return values.find((value) => String(value) === String(given));
      return values[(values.indexOf(now as string) + 1) % values.length];
    }
    case 'toggle':
      return given === undefined ? !now : looseFlag(given);
    case 'color':
      return given === '' ? '' : readColor(given);
    case 'field':
      return given === undefined ? undefined : String(given);
  }
}

type Part = [action: Omit<Action<SceneNode>, 'applies'>, nodes: readonly SceneNode[]];

function offer(parts: Part[]): OfferedAction {
  const [{ id, label, params, unlisted, input, menu, get }, [first]] = parts[0] as Part;
  const now = first && get?.(first);
  return {
    id,
    label,
    params,
    unlisted,
    input,
    menu,
    value: now,
    run(edit, given) {
      const value = input ? valueFor(input, now, given) : looseNumber(given);
      const { t } = edit.env.locale;
      if (input && value === undefined) edit.refuse(t('action.needsValue', { action: t(label) }));
      const selected = new Set<string>();
      for (const [action, nodes] of parts) {
        action.run(nodes, edit, value);
        for (const chosen of edit.selection ?? []) selected.add(chosen);
      }
      if (edit.selection) edit.select([...selected]);
    },
  };
}

/** Everything that can be done with a selection, by key or by button. Tiles of different kinds that share an id run together. */
export function actionsOf(scene: Scene, nodes: readonly SceneNode[]): OfferedAction[] {
  if (!nodes.length || !nodes.every((node) => canSelect(scene, node))) return [];
  const kinds = new Map<Definition, SceneNode[]>();
  const all = withMembers(nodes);
  for (const node of all) kinds.get(node.def)?.push(node) ?? kinds.set(node.def, [node]);

  const parts = new Map<string, Part[]>();
  const seen = new Set<Action>();
  const selected = new Set(nodes);
  for (const [def, ofKind] of kinds) {
    for (const action of def.actions ?? []) {
      if (action.together && seen.has(action)) continue;
      seen.add(action);
      const alike = action.together ? all.filter((node) => node.def.actions?.includes(action)) : ofKind;
      const members = action.reachesMembers ? alike : alike.filter((node) => selected.has(node));
      if (!members.length) continue;
      // A field or stepper for one kind among several would not show which tiles it is for.
      if ((action.input && members.length < nodes.length) || action.applies?.(members, scene) === false)
        continue;
      parts.set(action.id, [...(parts.get(action.id) ?? []), [action, members]]);
    }
  }
  const hosts = scene.tiles(firstOf(scene.offering)).filter((host) => scene.isShown(host));
  for (const def of new Set(hosts.map((host) => host.def))) {
    const ofKind = hosts.filter((host) => host.def === def);
    for (const action of def.editing?.offers?.(ofKind, nodes, scene) ?? [])
      parts.set(action.id, [[action, nodes]]);
  }
  for (const action of COMMON_ACTIONS) {
    if (!parts.has(action.id) && action.applies(nodes, scene)) parts.set(action.id, [[action, nodes]]);
  }
  return [...parts.values()].map(offer);
}

/** Those that the document's `actionbar` list shows. */
export function barActionsOf(scene: Scene, nodes: readonly SceneNode[]): OfferedAction[] {
  const { actionbar } = scene.options;
  return actionsOf(scene, nodes).filter(({ id, unlisted }) =>
    unlisted ? !actionbar.includes('hidden') : lists(actionbar, id),
  );
}
