import type { EntrySummary } from '../../core/protocol/page.ts';

// Among long entries, such as number bars, a picture fits a box that is one row wide.
const MAX_LONG_WIDTH_PX = 204;
const MAX_LONG_HEIGHT_PX = 96;
// Any other picture fits a square cell.
const CELL_PX = 60;
const LARGE_CELL_PX = 96;
const HEADING_HEIGHT_PX = 36;
const INNER_WIDTH_PX = 222;
/** An entry is never drawn larger than this fraction of its real size. */
const MAX_SCALE = 0.75;

const isLong = ([, width, height]: EntrySummary): boolean => width > 130 && width > 3 * height;

function ownScale([, width, height]: EntrySummary, isAmongLong: boolean): number {
  const cell = Math.max(width, height) > 240 ? LARGE_CELL_PX : CELL_PX;
  return Math.min(
    MAX_SCALE,
    (isAmongLong ? MAX_LONG_WIDTH_PX : cell) / width,
    (isAmongLong ? MAX_LONG_HEIGHT_PX : cell) / height,
  );
}

function sharedScale(kind: readonly EntrySummary[]): number | undefined {
  const isAmongLong = kind.some(isLong) && kind.some(([, across]) => across > 200);
  const scales = kind.map((other) => ownScale(other, isAmongLong));
  return isAmongLong || Math.max(...scales) < 2.1 * Math.min(...scales) ? Math.min(...scales) : undefined;
}

/** Under a caption, round entries have a scale of their own, so that coins are legible beside notes. */
const kindOf = ([name, width, height, , caption]: EntrySummary): string =>
  caption && Math.abs(width - height) < width / 10 ? `${name} round` : name;

/**
 * Returns the size of each entry's picture. Tiles of one kind share a scale where they can, since size is
 * often their meaning.
 */
export function pictureSizes(entries: readonly EntrySummary[]): [width: number, height: number][] {
  const shared = new Map<string, number | undefined>();
  return entries.map((entry) => {
    const [, width, height] = entry;
    const kind = kindOf(entry);
    if (!shared.has(kind)) shared.set(kind, sharedScale(entries.filter((other) => kindOf(other) === kind)));
    const scale = shared.get(kind) ?? ownScale(entry, false);
    return [Math.ceil(width * scale), Math.ceil(height * scale)];
  });
}

/** Estimates the height of a subsection in px, so that those out of view need not be laid out. */
export function sectionHeight(entries: readonly EntrySummary[]): number {
  let total = HEADING_HEIGHT_PX;
  let row = 0;
  let used = 0;
  for (const [width, height] of pictureSizes(entries)) {
    const across = Math.max(INNER_WIDTH_PX / 3, width + 10);
    if (used + across > INNER_WIDTH_PX + 1) {
      total += row;
      row = 0;
      used = 0;
    }
    row = Math.max(row, 32, height + 8);
    used += across;
  }
  return total + row;
}
