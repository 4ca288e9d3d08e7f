// What a button does to the tiles that its cables lead to.

import type { Action } from '../../engine/action.ts';
import type { Edit } from '../../engine/edit.ts';
import type { SceneNode } from '../../engine/node.ts';
import { withMembers } from '../../engine/relatives.ts';
import { hasRhythm } from '../../engine/sound.ts';
import { boundsOf, isBox } from '../../geometry/box.ts';
import { playAction } from '../../tile-kit/play-action.ts';

export const COMMANDS = ['roll', 'play', 'toggle', 'navigate', 'reset'] as const;

export interface PressedButton {
  id: string;
  actionId: (typeof COMMANDS)[number];
  /** How many seconds the `navigate` command takes. */
  duration: number;
  alternateZoom: boolean;
}

/**
 * Runs each tile's own action with this id, whatever the tile's status. Returns the tiles that have no such
 * action.
 */
function runOwnAction(id: string, nodes: readonly SceneNode[], edit: Edit): SceneNode[] {
  const groups = new Map<Action | undefined, SceneNode[]>();
  for (const node of nodes) {
    const action = node.def.actions?.find(
      (own) => own.id === id && own.applies?.([node], edit.scene) !== false,
    );
    const members = groups.get(action);
    if (members) members.push(node);
    else groups.set(action, [node]);
  }
  for (const [action, members] of groups) action?.run(members, edit, undefined);
  return groups.get(undefined) ?? [];
}

/** Shows or hides a tile. One that began hidden is shown locked, and any other gets back its earlier status. */
function showOrHide({ id, tile, data }: SceneNode, edit: Edit): void {
  const shownAs = data.shownAs ?? 'locked';
  if (tile.status !== 'hidden') edit.update(id, { status: 'hidden', shownAs: tile.status ?? 'normal' });
  else {
    edit.update(id, { status: shownAs === 'normal' ? undefined : shownAs, shownAs: undefined });
    edit.effects.push({ type: 'announce', ids: [id] });
  }
}

export function runCommand(
  { id, actionId, duration, alternateZoom }: PressedButton,
  targets: readonly SceneNode[],
  edit: Edit,
): void {
  const members = withMembers(targets);
  if (actionId === 'roll') runOwnAction('roll', members, edit);
  else if (actionId === 'toggle')
    for (const node of runOwnAction('toggle', targets, edit)) showOrHide(node, edit);
  else if (actionId === 'play') {
    const audible = runOwnAction('play', members, edit).filter(hasRhythm);
    if (audible.length && playAction.applies(audible, edit.scene)) playAction.run(audible, edit, undefined);
  } else if (actionId === 'navigate') {
    const region = boundsOf(targets);
    edit.effects.push({
      type: 'navigate',
      id,
      region: isBox(region) ? region : undefined,
      seconds: duration,
      returns: alternateZoom,
    });
  } else {
    const ids = members.flatMap((node) => [node, ...node.ctx.inputs.contents]).map((node) => node.id);
    edit.effects.push({ type: 'reset', ids });
  }
}
