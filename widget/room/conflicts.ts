// Decides what happens when someone else changes the very tile that the user is working on.
import { own } from '../../core/base/json.ts';
import type { Change, Step } from '../../core/document/change.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { withTypingMerged } from '../../core/protocol/room/rebase.ts';
import type { Stage } from '../canvas/stage.ts';
import type { Edits } from '../state/edits.ts';
import type { Model } from '../state/model.ts';
import type { Notices } from '../state/notices.ts';
import type { UiState } from '../state/ui-state.ts';

export interface ConflictsDeps {
  model: Model;
  ui: UiState;
  stage: Stage;
  edits: Edits;
  notices: Notices;
  locale: Locale;
}

/** Typing in these fields brings a deleted tile back. An answer does not bring back its question. */
const KEPT_FIELDS = ['html', 'data', 'expr'];
/** These fields are typed, but cannot be merged. */
const REPLACED_FIELDS = ['expr', 'submitted'];

const touches = (step: Step | undefined, fields: string[]): boolean =>
  fields.some((name) => step?.some((side) => side && Object.hasOwn(side, name)));

/** Adapts the user's unconfirmed work to the document that others have changed underneath it. */
export function adapt({ model, ui }: ConflictsDeps, change: Change): Change {
  const { doc, nodes } = model.scene;
  const merged = withTypingMerged(change, (id) => doc.get(id));
  const id = ui.editing.peek()?.id;
  if (id === undefined || doc.get(id) || !touches(own(change, id), KEPT_FIELDS)) return merged;
  // The scene is updated after the document, so it still has the tile with all that was typed.
  const typed = nodes.get(id)?.data;
  return typed ? { ...merged, [id]: [undefined, typed] } : merged;
}

/** Call this before another's change is applied. It ends work that cannot go on, and tells the user. */
export function meetChange(
  { model, ui, stage, edits, notices, locale }: ConflictsDeps,
  change: Change,
): void {
  const isDeleted = (id: string): boolean => !!own(change, id) && !own(change, id)?.[1];
  const editing = ui.editing.peek()?.id;
  const selection = model.selection.peek();
  const held = editing === undefined ? selection : [editing];
  const isWorking = editing !== undefined || model.hasDraft || stage.transient.lifted.size > 0;
  if (!isWorking || !held.length) return;
  if (!held.every(isDeleted)) {
    if (editing !== undefined && touches(own(change, editing), REPLACED_FIELDS))
      notices.notify(locale.t('room.changed'));
  } else if (editing !== undefined && touches(own(model.draft, editing), KEPT_FIELDS))
    notices.notify(locale.t('room.restored'));
  else {
    edits.interrupt();
    notices.notify(locale.t('room.deleted'));
  }
}
