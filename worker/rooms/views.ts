// What readers get of a room. Items stay JSON text, since parsing a large document takes many times its size in memory.
import { Doc, titleOf } from '../../core/document/doc.ts';
import { writeDocument } from '../../core/document/write.ts';
import { entryFor } from '../../core/protocol/room/accept.ts';
import type { Entry } from '../../core/protocol/room/messages.ts';
import { HEAD_KEY, ODDITIES_KEY, type Oddity, OPTIONS_KEY } from './schema.ts';
import type { SqlStore, StoredItem } from './store.ts';

const MAX_TITLE_CHARS = 300;
// A pad that has missed more than this gets a snapshot.
const MAX_MISSED_ENTRIES = 2000;
const MAX_MISSED_CHARS = 2_000_000;
/** A page of history ends once it is this long. */
const MAX_PAGE_CHARS = 1_000_000;

function withoutItems(store: SqlStore): Doc {
  const doc = new Doc();
  doc.head = JSON.parse(store.text(HEAD_KEY));
  doc.options = JSON.parse(store.text(OPTIONS_KEY));
  return doc;
}

export const titleIn = (store: SqlStore): string =>
  titleOf(withoutItems(store)).slice(0, MAX_TITLE_CHARS).toWellFormed();

/** Returns what `writeSnapshot` would. */
function snapshotOf(store: SqlStore): string {
  const items = store.allItems().map(({ key, rank, stroke, json }) => `[${key},${rank},${!!stroke},${json}]`);
  return `{"items":[${items.join()}],"options":${store.text(OPTIONS_KEY)},"head":${store.text(HEAD_KEY)},"warnings":[]}`;
}

/** Returns the JSON of what `writeDocument` would. */
export function documentIn(store: SqlStore): string {
  const oddities = new Map(JSON.parse(store.text(ODDITIES_KEY)) as Oddity[]);
  function member({ key, json }: StoredItem): string {
    const odd = oddities.size ? oddities.get(JSON.parse(key)) : undefined;
    const value = json === '{}' && odd?.given !== undefined ? JSON.stringify(odd.given) : json;
    return `${odd?.key === undefined ? key : JSON.stringify(odd.key)}:${value}`;
  }
  const items = store.allItems();
  const members = (stroke: number): string =>
    items
      .filter((item) => item.stroke === stroke)
      .map(member)
      .join();
  const { tiles, strokes, ...head } = writeDocument(withoutItems(store));
  return `${JSON.stringify(head).slice(0, -1)},"tiles":{${members(0)}},"strokes":{${members(1)}}}`;
}

/** Returns what brings a pad up to date that has the room as it was at `since`. */
export function catchUp(
  store: SqlStore,
  since: number | undefined,
  writers: readonly string[],
): { entries: Entry[]; snapshot?: string } {
  const whole = (): { entries: Entry[]; snapshot: string } => ({ entries: [], snapshot: snapshotOf(store) });
  if (since === undefined || since > store.seq || store.seq - since > MAX_MISSED_ENTRIES) return whole();
  const entries: Entry[] = [];
  let total = 0;
  for (const [{ time, name, ...entry }, chars] of store.logAfter(since)) {
    total += chars;
    if (total > MAX_MISSED_CHARS) return whole();
    entries.push(entryFor(entry, writers));
  }
  return { entries };
}

/** Returns a page of the history as JSON. It has no writers' ids, which are secrets. */
export function historyIn(store: SqlStore, after: number, limit: number): string {
  const changes: object[] = [];
  let last = after;
  let total = 0;
  for (const [{ seq, time, name, kind, change }, chars] of store.logAfter(after)) {
    changes.push({ seq, time: new Date(time).toISOString(), name, kind, change });
    last = seq;
    total += chars;
    if (changes.length >= limit || total > MAX_PAGE_CHARS) break;
  }
  return JSON.stringify({ changes, next: last < store.seq ? last : null });
}
