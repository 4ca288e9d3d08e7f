import { losses } from './losses.ts';

const setOf = (names) => Object.fromEntries(names.map((name) => [name, true]));

/**
 * Reduces what `describe()` returns to the parts that a later release must keep. The wording of a tile's description
 * may change, but the numbers in it may not, since they are all that tells a clock's time or a line's range.
 */
export function meaningOf({ tiles, exports, score, warnings }) {
  const entries = Object.entries(tiles).map(([id, { description, actions, ...measures }]) => [
    id,
    { ...measures, numbers: setOf(description.match(/\d+/g) ?? []), actions: setOf(actions) },
  ]);
  return { tiles: Object.fromEntries(entries), exports, score, warnings: warnings.map(({ path }) => path) };
}

/** Lists what a meaning has lost. A warning may go, but a new one means that something is no longer understood. */
export function meaningLosses({ warnings, ...recorded }, current) {
  const added = current.warnings.filter((path) => !warnings.includes(path));
  return [...losses(recorded, current), ...added.map((path) => `${path} has a new warning`)];
}
