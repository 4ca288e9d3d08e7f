import type { Subsection } from '../engine/sections.ts';
import type { Catalogue } from '../locales/locale.ts';

/** Enough to lay out, name and search a sidebar entry before its family has loaded. The size is in canvas px. */
export type EntrySummary = [
  name: string,
  width: number,
  height: number,
  description: string,
  caption?: string,
];

/** What the build writes into the frame's page. */
export interface PageData {
  /** The messages. At first it holds only those of the first screen. */
  catalogue: Catalogue;
  /** The entries of each subsection, in the order that `paletteIn` gives. */
  palette: Partial<Record<Subsection, EntrySummary[]>>;
  /** The words under which the search finds each kind of tile, by name. */
  keywords: Record<string, string>;
}
