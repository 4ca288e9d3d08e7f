import type { Fields } from '../base/json.ts';
import { readDocument } from '../document/read.ts';
import { writeDocument } from '../document/write.ts';
import { storedScore } from '../marking/results.ts';

/** The document that a pad in a lesson starts with. */
export interface Task {
  data: Fields;
  options: Fields;
  /** Whether anything in the document is worth a point. */
  isMarked: boolean;
}

/** Throws a `PolypadError` if the text is not a valid document. */
export function readTask(text: string): Task {
  const { doc } = readDocument(text);
  return {
    data: writeDocument(doc, {}),
    options: doc.options,
    isMarked: storedScore(doc.entries()).maxScore > 0,
  };
}
