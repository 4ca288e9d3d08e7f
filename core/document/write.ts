import type { Fields } from '../base/json.ts';
import { copyJson, isEmpty, isFields } from '../base/json.ts';
import { patched } from './change.ts';
import type { Doc } from './doc.ts';
import { downgradeHead, downgradeItem, upgradeHead, upgradeItem, withEdits } from './older.ts';
import type { DocumentData } from './types.ts';

/** How much of a document to write. Nothing is cut unless a figure is given. */
export interface WriteLimits {
  maxTiles?: number | undefined;
  maxStrokes?: number | undefined;
  /** Longer strokes are left out, since half a path would be another drawing. */
  maxStrokeLength?: number | undefined;
}

type Entry = [string, Fields];

function split(
  doc: Doc,
  { maxTiles, maxStrokes, maxStrokeLength }: WriteLimits,
): [tiles: Entry[], strokes: Entry[]] {
  const entries = doc.entries();
  const short = ({ points }: Fields): boolean => String(points).length <= (maxStrokeLength ?? Infinity);
  return [
    entries.filter(([id]) => !doc.isStroke(id)).slice(0, maxTiles),
    entries.filter(([id, data]) => doc.isStroke(id) && short(data)).slice(0, maxStrokes),
  ];
}

/** An entry that was not an object is written back as it came, unless its placeholder has been edited. */
function unreadable(doc: Doc, [id, data]: Entry): unknown {
  const given = doc.slots.get(id)?.given;
  return isEmpty(data) && !isFields(given) ? given : undefined;
}

/** Returns the top-level fields. A title that the user has typed moves there from the options. */
function headOf(doc: Doc): Fields {
  const { title, ...options } = doc.options;
  return typeof title === 'string' ? { ...doc.head, title, options } : { ...doc.head, options: doc.options };
}

export function writeDocument(doc: Doc, cuts: WriteLimits = {}): DocumentData {
  const [tiles, strokes] = split(doc, cuts).map((entries) =>
    Object.fromEntries(
      entries.map((entry) => [doc.slots.get(entry[0])?.key ?? entry[0], unreadable(doc, entry) ?? entry[1]]),
    ),
  );
  return copyJson({ ...headOf(doc), tiles, strokes }) as DocumentData;
}

export function olderItem(doc: Doc, id: string, data: Fields): Fields {
  const given = doc.slots.get(id)?.given;
  const now = downgradeItem(data);
  if (!isFields(given)) return { ...now, id };
  const then = downgradeItem(upgradeItem(given, () => {}));
  return { ...withEdits(given, then, now), id: String(given.id) === id ? given.id : id };
}

export function writeOlderDocument(doc: Doc, cuts: WriteLimits = {}): Fields {
  const [tiles = [], strokes = []] = split(doc, cuts).map((entries) =>
    entries.map((entry) => unreadable(doc, entry) ?? olderItem(doc, ...entry)),
  );
  const now = downgradeHead(headOf(doc));
  if (!doc.olderHead) return copyJson({ title: '', grid: 'none', noLabels: false, ...now, tiles, strokes });
  const { tiles: hadTiles, strokes: hadStrokes, ...given } = doc.olderHead;
  return copyJson(
    patched(withEdits(given, downgradeHead(upgradeHead(given)), now), {
      tiles: tiles.length ? tiles : hadTiles,
      strokes: strokes.length ? strokes : hadStrokes,
    }),
  );
}
