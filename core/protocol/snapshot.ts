// Serializes a whole document for the widget.

import type { Fields } from '../base/json.ts';
import { isFields, utf8Length } from '../base/json.ts';
import { Doc, type Place } from '../document/doc.ts';
import type { ParsedDocument } from '../document/read.ts';
import type { Warning } from '../document/types.ts';
import { list, shape, warnings } from './validate.ts';

interface Snapshot {
  items: [...Place, data: Fields][];
  options: Fields;
  head: Fields;
  warnings: Warning[];
}

export function writeSnapshot(doc: Doc, found: Warning[]): string {
  const items = [...doc.items].map(([id, data]) => [id, doc.rank(id), doc.isStroke(id), data]);
  return JSON.stringify({ items, options: doc.options, head: doc.head, warnings: found });
}

const isItem = (item: unknown): boolean =>
  Array.isArray(item) &&
  typeof item[0] === 'string' &&
  Number.isFinite(item[1]) &&
  typeof item[2] === 'boolean' &&
  isFields(item[3]);

/** Returns `undefined` if the snapshot is malformed. */
export function readSnapshot(json: string): ParsedDocument | undefined {
  let snapshot: Snapshot;
  try {
    snapshot = JSON.parse(json);
  } catch {
    return undefined;
  }
  if (!shape({ items: list(isItem), options: isFields, head: isFields, warnings })(snapshot))
    return undefined;
  const doc = new Doc();
  doc.options = snapshot.options;
  doc.head = snapshot.head;
  for (const item of snapshot.items) doc.put(item[0], item[3], { stroke: item[2] }, item[1]);
  // The ranks and flags make this a little more than the SDK counts, so the widget reaches the size limit
  // first.
  doc.size.bytes = utf8Length(json) - utf8Length(JSON.stringify(snapshot.warnings));
  return { doc, warnings: snapshot.warnings };
}
