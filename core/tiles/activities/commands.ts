// What a button does to the tiles that are cabled from it.

import type { Action } from '../../engine/action.ts';
import type { Edit } from '../../engine/edit.ts';
import type { SceneNode } from '../../engine/node.ts';
import { withMembers } from '../../engine/relatives.ts';
import { hasRhythm } from '../../engine/sound.ts';
import { boundsOf, isBox } from '../../geometry/box.ts';
import { playAction } from '../../tile-kit/play-action.ts';

export const COMMANDS = ['roll', 'play', 'toggle', 'navigate', 'reset'] as const;

export interface Pressed {
  id: string;
  actionId: (typeof COMMANDS)[number];
  /** In seconds. */
  duration: number;
  alternateZoom: boolean;
}

/** Runs the tiles' own action of this id, whatever their status. Returns the tiles that have none. */
function runOwn(id: string, nodes: readonly SceneNode[], edit: Edit): SceneNode[] {
  const groups = new Map<Action | undefined, SceneNode[]>();
  for (const node of nodes) {
    const action = node.def.actions?.find(
      (own) => own.id === id && own.applies?.([node], edit.scene) !== false,
    );
    groups.get(action)?.push(node) ?? groups.set(action, [node]);
  }
  for (const [action, members] of groups) action?.run(members, edit, undefined);
  return groups.get(undefined) ?? [];
}

/** A tile that began hidden comes back locked. Any other gets back the status that it had. */
function showOrHide({ id, tile, data }: SceneNode, edit: Edit): void {
  const shownAs = data.shownAs ?? 'locked';
  if (tile.status !== 'hidden') edit.update(id, { status: 'hidden', shownAs: tile.status ?? 'normal' });
  else {
    edit.update(id, { status: shownAs === 'normal' ? undefined : shownAs, shownAs: undefined });
    edit.effects.push({ type: 'announce', ids: [id] });
  }
}

export function runCommand(
  { id, actionId, duration, alternateZoom }: Pressed,
  targets: readonly SceneNode[],
  edit: Edit,
): void {
  const members = withMembers(targets);
  if (actionId === 'roll') runOwn('roll', members, edit);
  else if (actionId === 'toggle') for (const node of runOwn('toggle', targets, edit)) showOrHide(node, edit);
  else if (actionId === 'play') {
    const audible = runOwn('play', members, edit).filter(hasRhythm);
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
