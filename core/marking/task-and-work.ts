import { PolypadError } from '../base/error.ts';
import type { Fields } from '../base/json.ts';
import { explainJson } from '../base/json-error.ts';
import type { Pacer } from '../base/pacer.ts';
import { type ParsedDocument, readDocument } from '../document/read.ts';
import type { LocaleCode } from '../locales/codes.ts';
import { sceneFor } from '../render/open.ts';
import { combineWork } from './work.ts';

/** Reads one part and removes it from `body`, so that a large document is not in memory twice. */
function takePart(body: Fields, part: 'task' | 'work'): ParsedDocument {
  const given = body[part];
  delete body[part];
  if (given == null)
    throw new PolypadError('invalid-document', `${part} is missing: marking takes both task and work.`);
  try {
    return readDocument(given, explainJson);
  } catch (error) {
    throw error instanceof PolypadError ? new PolypadError(error.code, `${part}: ${error.message}`) : error;
  }
}

/**
 * Returns the document to mark. That is the body itself, unless the body is `{task, work}`, in which case the
 * two are combined.
 */
export async function documentToMark(
  body: ParsedDocument,
  locale: LocaleCode,
  pacer?: Pacer,
): Promise<ParsedDocument> {
  const { head, items } = body.doc;
  const parts = ['task', 'work'].filter((part) => part in head).length;
  if (parts < (items.size ? 2 : 1)) return body;
  const task = takePart(head, 'task');
  const work = takePart(head, 'work');
  return {
    doc: combineWork(await sceneFor(task, locale, pacer), work.doc),
    warnings: [...task.warnings, ...work.warnings],
  };
}
