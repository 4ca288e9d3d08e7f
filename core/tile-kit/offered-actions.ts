import { looseFlag, looseNumber } from '../base/loose.ts';
import { clamp } from '../base/numbers.ts';
import { isListed } from '../document/options.ts';
import { readColor } from '../drawing/color.ts';
import type { Action, ActionValue, Input } from '../engine/action.ts';
import type { Definition } from '../engine/define.ts';
import type { Edit } from '../engine/edit.ts';
import { keepFixedSizes } from '../engine/fixed-size.ts';
import { byHome } from '../engine/holders.ts';
import type { SceneNode } from '../engine/node.ts';
import { canEdit, canSelect } from '../engine/permissions.ts';
import { withMembers } from '../engine/relatives.ts';
import type { Scene } from '../engine/scene.ts';
import { tidy } from '../geometry/point.ts';
import { COMMON_ACTIONS } from './common-actions.ts';
import { SOUND_ACTIONS } from './sound-actions.ts';

/** The number of tiles that may offer actions to a selection. The limit bounds the work for each selection. */
const MAX_OWNERS = 40;

function firstOwners(ids: ReadonlySet<string>): string[] {
  const first: string[] = [];
  for (const id of ids) {
    first.push(id);
    if (first.length === MAX_OWNERS) break;
  }
  return first;
}

/** An action as the action bar shows it for one selection. */
export interface OfferedAction
  extends Pick<Action, 'id' | 'label' | 'params' | 'unlisted' | 'input' | 'menu'> {
  /** The current value, which the action's input shows. */
  value: ActionValue | undefined;
  /**
   * Runs the action. Without a value, a stepper goes up one step, a choice takes its next option, and a
   * toggle flips.
   */
  run(edit: Edit, value?: unknown): void;
}

/** Returns the value to run an action with, or `undefined` if `given` does not fit its input. */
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

type BoundAction = [action: Action<SceneNode>, nodes: readonly SceneNode[]];

/** Splits the tiles of an action that combines them by the containers that they lie in. */
function separated(part: BoundAction, scene: Scene): BoundAction[] {
  const [action, nodes] = part;
  const groups = action.combines ? byHome(scene, nodes) : [];
  if (groups.length < 2) return [part];
  return groups.filter((group) => action.applies?.(group, scene) !== false).map((group) => [action, group]);
}

function offer(parts: BoundAction[]): OfferedAction {
  const [{ id, label, params, unlisted, input, menu, get }, [first]] = parts[0] as BoundAction;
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
      edit.actedOn = parts.flatMap(([, nodes]) => nodes);
      edit.makesCopies = id === 'copy';
      const runs = parts.flatMap((part) => separated(part, edit.scene));
      if (!runs.length) edit.refuse(t('place.apart'));
      for (const [action, nodes] of runs) {
        action.run(nodes, edit, value);
        keepFixedSizes(edit, nodes);
        for (const chosen of edit.selection ?? []) selected.add(chosen);
      }
      if (edit.selection) edit.select([...selected]);
    },
  };
}

/**
 * Returns every action for a selection, whether it is run by key or by button. Actions of different kinds of
 * tile that share an id are run together.
 */
export function actionsOf(scene: Scene, nodes: readonly SceneNode[]): OfferedAction[] {
  if (!nodes.length || !nodes.every((node) => canSelect(scene, node))) return [];
  const kinds = new Map<Definition, SceneNode[]>();
  // Ink in the selection has only the common actions, and takes none away from the tiles.
  const tiles = nodes.filter((node) => !node.entry.isStroke);
  const all = withMembers(tiles);
  for (const node of all) {
    const ofKind = kinds.get(node.def);
    if (ofKind) ofKind.push(node);
    else kinds.set(node.def, [node]);
  }

  // Shared actions come first on the bar, and replace those of one kind that have the same id.
  const shared = [...kinds.keys()].flatMap((def) => def.editing?.sharedActions?.(tiles) ?? []);
  const parts = new Map<string, BoundAction[]>(shared.map(({ id }) => [id, []]));
  const seen = new Set<Action>();
  const selected = new Set(nodes);
  for (const [def, ofKind] of kinds) {
    for (const action of def.actions ?? []) {
      if (action.together && seen.has(action)) continue;
      seen.add(action);
      const alike = action.together ? all.filter((node) => node.def.actions?.includes(action)) : ofKind;
      const members = action.reachesMembers ? alike : alike.filter((node) => selected.has(node));
      if (!members.length || (action.id === 'edit' && !members.every((node) => canEdit(scene, node))))
        continue;
      // An input for only some of the selected tiles is left out, because it would not show which ones it
      // changes.
      if ((action.input && members.length < tiles.length) || action.applies?.(members, scene) === false)
        continue;
      parts.set(action.id, [...(parts.get(action.id) ?? []), [action, members]]);
    }
  }
  for (const action of shared) parts.set(action.id, [[action, tiles]]);
  const owners = scene
    .tiles(tiles.length ? firstOwners(scene.offering) : [])
    .filter((owner) => scene.isShown(owner));
  for (const def of new Set(owners.map((owner) => owner.def))) {
    const ofKind = owners.filter((owner) => owner.def === def);
    for (const action of def.editing?.offers?.(ofKind, tiles, scene) ?? [])
      parts.set(action.id, [[action, tiles]]);
  }
  for (const action of [...COMMON_ACTIONS, ...SOUND_ACTIONS]) {
    if (!parts.has(action.id) && action.applies(nodes, scene)) parts.set(action.id, [[action, nodes]]);
  }
  return [...parts.values()].map(offer);
}

/** Returns the actions for a selection that the document's `actionbar` option allows. */
export function barActionsOf(scene: Scene, nodes: readonly SceneNode[]): OfferedAction[] {
  const { actionbar } = scene.options;
  return actionsOf(scene, nodes).filter(({ id, unlisted }) =>
    unlisted ? !actionbar.includes('hidden') : isListed(actionbar, id),
  );
}
