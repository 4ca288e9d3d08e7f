import type { SceneNode } from '../../core/engine/node.ts';
import { canDelete } from '../../core/engine/permissions.ts';
import { withSupports } from '../../core/engine/relatives.ts';
import type { Locale } from '../../core/locales/locale.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { Toolbox } from '../tools/toolbox.ts';

interface ClearDeps {
  model: Model;
  edits: Edits;
  toolbox: Toolbox;
  notices: Notices;
  locale: Locale;
}

/** Deletes all that the user could delete by hand, as one undo step. The parts of a task are locked, and so stay. */
export async function clearCanvas({ model, edits, toolbox, notices, locale }: ClearDeps): Promise<void> {
  edits.interrupt();
  const { scene } = model;
  const reachesTiles = toolbox.canUse('move') || toolbox.canUse('eraser');
  const stays = (node: SceneNode): boolean =>
    !canDelete(scene, node) || (!node.entry.isStroke && !reachesTiles);
  const all = [...scene.nodes.values()];
  const roots = all.filter(stays).map((node) => scene.rootOf(node));
  // What stays also keeps the rest of its group, and the points that it is built on.
  const kept = new Set(withSupports(scene, roots).map((node) => node.id));
  const doomed = all.filter((node) => !kept.has(node.id));
  await edits.apply((edit) => {
    for (const node of doomed) edit.remove(node.id);
  });
  notices.notify(locale.t(doomed.length ? 'canvas.cleared' : 'canvas.nothingToClear'));
}
