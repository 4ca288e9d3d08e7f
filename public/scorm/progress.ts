// Packs a learner's work as short text: its changes from the task, deflated with the task as the dictionary.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { Fields } from '../../core/base/json.ts';
import { mapValues, own } from '../../core/base/json.ts';
import { seededRandom } from '../../core/base/random.ts';
import { patched, stepBetween } from '../../core/document/change.ts';
import type { DocumentData } from '../../core/document/types.ts';

/**
 * The fields that differ, by item id. `null` stands for a field that is unset, and for an item that is
 * deleted.
 */
type Changes = Record<string, Fields | null>;
type Items = Record<string, Fields>;

/** Deflate can look back this far at most. */
const DEFLATE_WINDOW_BYTES = 32_768;

function changesBetween(before: Items, after: Items): Changes {
  const steps = Object.keys({ ...before, ...after }).flatMap((id): [string, Fields | null][] => {
    const step = stepBetween(own(before, id), own(after, id));
    return step ? [[id, step[1] ? mapValues(step[1], (value) => value ?? null) : null]] : [];
  });
  return Object.fromEntries(steps);
}

function withChanges(before: Items, changes: Changes): Items {
  const items = new Map(Object.entries(before));
  for (const [id, fields] of Object.entries(changes)) {
    if (fields)
      items.set(
        id,
        patched(
          items.get(id) ?? {},
          mapValues(fields, (value) => value ?? undefined),
        ),
      );
    else items.delete(id);
  }
  return Object.fromEntries(items);
}

const partsOf = ({ tiles, strokes, options }: DocumentData): [Items, Items, Items] => [
  tiles,
  strokes,
  { options },
];

/** The prefix is a hash of the task, by which work on an earlier version of it is recognised. */
function basisOf(task: DocumentData): { prefix: string; dictionary: Uint8Array } {
  const json = JSON.stringify(task);
  return {
    prefix: `${seededRandom(json)().toString(36).slice(2, 8)}.`,
    dictionary: strToU8(json).subarray(-DEFLATE_WINDOW_BYTES),
  };
}

/** The result is base64url, which survives any LMS's escaping. */
export function packProgress(task: DocumentData, work: DocumentData): string {
  const { prefix, dictionary } = basisOf(task);
  const changes = partsOf(task).map((items, i) => changesBetween(items, partsOf(work)[i] ?? {}));
  const bytes = deflateSync(strToU8(JSON.stringify(changes)), { level: 9, dictionary });
  return (
    prefix + btoa(strFromU8(bytes, true)).replace(/[+/=]/g, (char) => ({ '+': '-', '/': '_' })[char] ?? '')
  );
}

/** Returns `undefined` if the text was not made from this task, or has been cut short. */
export function unpackProgress(task: DocumentData, text: string): DocumentData | undefined {
  const { prefix, dictionary } = basisOf(task);
  if (!text.startsWith(prefix)) return undefined;
  try {
    const bytes = strToU8(atob(text.slice(prefix.length).replaceAll('-', '+').replaceAll('_', '/')), true);
    const changes: Changes[] = JSON.parse(strFromU8(inflateSync(bytes, { dictionary })));
    const [tiles = {}, strokes = {}, { options = {} } = {}] = partsOf(task).map((items, i) =>
      withChanges(items, changes[i] ?? {}),
    );
    return { ...task, tiles, strokes, options };
  } catch {
    return undefined;
  }
}
