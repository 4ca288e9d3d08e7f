// Merges two people's edits of one text. Where both have changed the same words, it keeps both versions.
import { diff3Merge } from 'node-diff3';

const TOKEN = /<[^<>]*>|&#?\w+;|\s+|[\p{Script=Han}\p{Script=Thai}]|[\p{L}\p{M}\p{N}]+|./gsu;
/** Comparing takes time in the square of this, so longer differences are kept side by side. */
const MAX_COMPARED_TOKENS = 600;

/** Returns how many items all the lists have in common at their start, and then at their end. */
export function commonEnds(lists: readonly (readonly string[])[]): [start: number, end: number] {
  const shortest = Math.min(...lists.map(({ length }) => length));
  const isCommon = (index: number): boolean => lists.every((list) => list.at(index) === lists[0]?.at(index));
  let start = 0;
  let end = 0;
  while (start < shortest && isCommon(start)) start++;
  while (start + end < shortest && isCommon(-end - 1)) end++;
  return [start, end];
}

function keepingBoth(base: string, theirs: string, mine: string): string {
  if (theirs === base || theirs === mine) return mine;
  if (mine === base) return theirs;
  // One side may only have added words beside those that the other has changed.
  for (const [longer, other] of [
    [mine, theirs],
    [theirs, mine],
  ] as const) {
    const rest = longer.length - base.length;
    if (base && longer.startsWith(base) && /^[^\p{L}\p{N}]/u.test(longer.slice(base.length)))
      return other + longer.slice(base.length);
    if (base && longer.endsWith(base) && /[^\p{L}\p{N}]$/u.test(longer.slice(0, rest)))
      return longer.slice(0, rest) + other;
  }
  const needsSpace = /[^\s>]$/.test(theirs) && /^[^\s<]/.test(mine);
  return theirs + (needsSpace ? ' ' : '') + mine;
}

export function mergeText(base: string, theirs: string, mine: string): string {
  const lists = [base, theirs, mine].map((text): string[] => text.match(TOKEN) ?? []);
  const [start, end] = commonEnds(lists);
  const [original = [], first = [], second = []] = lists.map((list) => list.slice(start, list.length - end));
  const isLong = [original, first, second].some(({ length }) => length > MAX_COMPARED_TOKENS);
  const regions = isLong
    ? [{ ok: undefined, conflict: { o: original, a: first, b: second } }]
    : diff3Merge(first, original, second);
  const middle = regions.map(({ ok = [], conflict }) =>
    conflict ? keepingBoth(conflict.o.join(''), conflict.a.join(''), conflict.b.join('')) : ok.join(''),
  );
  const [all = []] = lists;
  return [...all.slice(0, start), ...middle, ...all.slice(all.length - end)].join('');
}
