import type { Fields } from '../base/json.ts';
import { isEmpty, mapValues, own, sameJson } from '../base/json.ts';

/**
 * `[undefined, data]` adds and `[data, undefined]` deletes. Otherwise both sides hold only the fields
 * that differ, with `undefined` for one that is unset.
 */
export type Step = [before: Fields | undefined, after: Fields | undefined];

/** The wire message, the undo step and the `change` event. */
export type Change = Record<string, Step>;

/** The key under which a change holds the document's options. */
export const OPTIONS = '$options';

export function invert(change: Change): Change {
  return mapValues(change, ([before, after]): Step => [after, before]);
}

/** Returns a copy of `item` with `fields` set. A field that is `undefined` is removed. */
export function patched(item: Fields, fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries({ ...item, ...fields }).filter(([, value]) => value !== undefined),
  );
}

/**
 * Returns the smallest step from one whole state of an item to another, or `undefined` if they are the same.
 */
export function stepBetween(before: Fields | undefined, after: Fields | undefined): Step | undefined {
  if (before === after) return undefined;
  if (!before || !after) return [before, after];
  const keys = Object.keys({ ...before, ...after }).filter(
    (key) => !sameJson(own(before, key), own(after, key)),
  );
  const side = (item: Fields): Fields => Object.fromEntries(keys.map((key) => [key, own(item, key)]));
  return keys.length ? [side(before), side(after)] : undefined;
}

/** Returns `item` after a step. An edit of an item that has since been deleted does nothing. */
export function afterStep(item: Fields | undefined, [before, after]: Step): Fields | undefined {
  if (!before || !after) return after;
  if (!item) return undefined;
  return patched(item, isEmpty(before) ? after : { ...mapValues(before, () => undefined), ...after });
}
