// What the user may do. Buttons, keys, gestures and the clipboard all ask here, so a rule holds on every path.

import { isListed } from '../document/options.ts';
import type { Placed } from './context.ts';
import type { SceneNode } from './node.ts';
import { withMembers } from './relatives.ts';
import type { Scene } from './scene.ts';

/** On a pad that offers neither a pen nor an eraser, any ink is the author's and stays as it is. */
function isAuthorsInk({ doc, options }: Scene, node: Placed): boolean {
  return doc.isStroke(node.id) && !isListed(options.toolbar, 'pen') && !isListed(options.toolbar, 'eraser');
}

export function canSelect(scene: Scene, node: Placed): boolean {
  return !isAuthorsInk(scene, node) && [undefined, 'fixed'].includes(scene.statusOf(node as SceneNode));
}

/** A group can be moved only if all of its members can. */
export function canMove(scene: Scene, node: Placed): boolean {
  return withMembers([node]).every((member) => !scene.statusOf(member));
}

const isBarred = (scene: Scene, restriction: boolean): boolean => restriction && !scene.settings.authoring;

/** Whether the user may retype a tile's content. */
export function canEdit(scene: Scene, node: Placed): boolean {
  return canSelect(scene, node) && !isBarred(scene, node.tile.cannotEdit);
}

export function canRotate(scene: Scene, node: Placed): boolean {
  return (
    !scene.options.noRotating &&
    canMove(scene, node) &&
    withMembers([node]).every(
      (member) => member.def.movement?.rotates !== false && !isBarred(scene, member.tile.cannotRotate),
    )
  );
}

/** `noDeleting` does not guard ink that the eraser could rub out. */
export function canDelete(scene: Scene, node: Placed): boolean {
  const { noDeleting, toolbar } = scene.options;
  const isErasable = scene.doc.isStroke(node.id) && isListed(toolbar, 'eraser');
  return (!noDeleting || isErasable) && !isAuthorsInk(scene, node) && canMove(scene, node);
}

export function canCopy(scene: Scene, node: Placed): boolean {
  return !scene.options.noCopyPaste && withMembers([node]).every((member) => canSelect(scene, member));
}
