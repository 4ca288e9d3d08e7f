import type { Fields } from '../../core/base/json.ts';
import { OPTIONS } from '../../core/document/change.ts';
import type { Edits } from '../state/edits.ts';

/** Changes the document's options as one undo step. */
export const setOptions = (edits: Edits, options: Fields): Promise<unknown> =>
  edits.apply((edit) => edit.update(OPTIONS, options));
