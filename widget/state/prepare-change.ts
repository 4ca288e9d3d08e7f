import { afterStep, type Change } from '../../core/document/change.ts';
import type { Doc } from '../../core/document/doc.ts';
import { prepare } from '../../core/tiles/loading.ts';
import type { Tasks } from './tasks.ts';

/** Loads the code that the tiles will need once a change is applied. Returns `undefined` if nothing is missing. */
export function prepareChange(tasks: Tasks, doc: Doc, change: Change): Promise<unknown> | undefined {
  const after = Object.entries(change).map(([id, step]) => afterStep(doc.items.get(id), step));
  const missing = prepare(after.filter((data) => !!data));
  return missing && tasks.track(missing);
}
