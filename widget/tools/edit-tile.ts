import type { SceneNode } from '../../core/engine/node.ts';
import type { Point } from '../../core/geometry/point.ts';
import { barActionsOf } from '../../core/tile-kit/offered-actions.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { UiState } from '../state/ui-state.ts';

interface EditTileDeps {
  model: Model;
  ui: UiState;
  edits: Edits;
}

/** Runs a tile's default action, for a double click or a second Enter. `at` is the point that was clicked. */
export function editTile({ model, ui, edits }: EditTileDeps, node: SceneNode, at?: Point): void {
  const { defaultAction = 'edit', onDoubleClick } = node.def.editing ?? {};
  const action = barActionsOf(model.scene, [node]).find(({ id }) => id === defaultAction);
  if (action?.input) ui.openAction.value = action.id;
  else if (action) {
    ui.editPoint = at;
    edits
      .apply((edit) => action.run(edit))
      .finally(() => {
        ui.editPoint = undefined;
      });
  } else if (at && onDoubleClick) edits.apply((edit) => onDoubleClick(node, node.toOwn(at), edit));
}
