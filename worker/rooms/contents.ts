// Turns a posted document into the rows of a new room.
import { isFields, utf8Length } from '../../core/base/json.ts';
import { pastLimit } from '../../core/base/limits.ts';
import type { Doc } from '../../core/document/doc.ts';
import type { Size } from '../../core/document/limits.ts';
import { HEAD_KEY, ODDITIES_KEY, type Oddity, OPTIONS_KEY, ROW_BYTES } from './schema.ts';

const MAX_ID_CHARS = 256;

export type ItemRow = [key: string, json: string, rank: number | null, stroke: boolean];

export interface Contents {
  rows: ItemRow[];
  size: Size;
  /** What the rows will take in storage. */
  bytes: number;
}

export const bytesOfRow = (key: string, json: string): number =>
  ROW_BYTES + utf8Length(key) + utf8Length(json);

export function checkId(id: string): void {
  if (id.length > MAX_ID_CHARS)
    throw pastLimit(
      `The id ${id.slice(0, 20)}… is longer than a room’s limit of ${MAX_ID_CHARS} characters.`,
    );
}

export function contentsOf(doc: Doc): Contents {
  const oddities = [...doc.slots].flatMap(([id, slot]): Oddity[] => {
    const given = isFields(slot.given) ? undefined : slot.given;
    return slot.key === undefined && given === undefined ? [] : [[id, { key: slot.key, given }]];
  });
  const rows: ItemRow[] = [
    [HEAD_KEY, JSON.stringify(doc.head), null, false],
    [OPTIONS_KEY, JSON.stringify(doc.options), null, false],
    [ODDITIES_KEY, JSON.stringify(oddities), null, false],
  ];
  for (const [id, data] of doc.items) {
    checkId(id);
    rows.push([JSON.stringify(id), JSON.stringify(data), doc.rank(id), doc.isStroke(id)]);
  }
  return { rows, size: doc.size, bytes: rows.reduce((sum, [key, json]) => sum + bytesOfRow(key, json), 0) };
}
