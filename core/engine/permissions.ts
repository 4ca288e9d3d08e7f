// What the user may do. Buttons, keys, gestures and the clipboard all ask here, so a rule holds on every path.

import type { Placed } from './context.ts';
import type { SceneNode } from './node.ts';
import { withMembers } from './relatives.ts';
import type { Scene } from './scene.ts';

export function canSelect(scene: Scene, node: Placed): boolean {
  return !scene.doc.isStroke(node.id) && [undefined, 'fixed'].includes(scene.statusOf(node as SceneNode));
}

/** A group can be moved only if all of its members can. */
export function canMove(scene: Scene, node: Placed): boolean {
  return withMembers([node]).every((member) => !scene.statusOf(member));
}

export function canRotate(scene: Scene, node: Placed): boolean {
  return (
    !scene.options.noRotating &&
    canMove(scene, node) &&
    withMembers([node]).every((member) => member.def.movement?.rotates !== false)
  );
}

export function canDelete(scene: Scene, node: Placed): boolean {
  return !scene.options.noDeleting && canMove(scene, node);
}

export function canCopy(scene: Scene, node: Placed): boolean {
  return !scene.options.noCopyPaste && withMembers([node]).every((member) => canSelect(scene, member));
}
