import { actionsOf } from '../../core/tile-kit/offered-actions.ts';
import type { Edits } from '../state/edits.ts';
import type { Host } from '../state/host.ts';
import type { Model } from '../state/model.ts';

interface SelectionActionDeps {
  model: Model;
  host: Host;
  edits: Edits;
}

/**
 * Runs an action on the selection for a shortcut. The `no…` options can forbid that, but the `actionbar` list
 * cannot.
 */
export function runOnSelection(
  { model, host, edits }: SelectionActionDeps,
  id: string,
  value?: number,
): void {
  if (host.readOnly) return;
  edits.interrupt();
  const action = actionsOf(model.scene, model.selected).find((offered) => offered.id === id);
  if (action) edits.apply((edit) => action.run(edit, value));
}
