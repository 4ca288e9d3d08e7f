import type { Section, Subsection } from '../../core/engine/sections.ts';
import type { Locale } from '../../core/locales/locale.ts';
import { pageData } from '../frame/page-data.ts';

/** The entries under one caption: a subsection, or a part of one, such as a currency. */
export interface PaletteGroup {
  id: string;
  section: Section;
  subsection: Subsection;
  caption: string;
  /** The positions of its entries in the subsection. */
  indices: number[];
}

export function groupsOf({ t }: Locale, sections: [Section, Subsection[]][]): PaletteGroup[] {
  return sections.flatMap(([section, subsections]) =>
    subsections.flatMap((subsection) => {
      const groups = new Map<string, PaletteGroup>();
      for (const [index, entry] of (pageData.palette[subsection] ?? []).entries()) {
        const caption = entry[4] ?? t(`subsection.${subsection}`);
        const id = groups.size ? `${subsection}-${groups.size}` : subsection;
        const group = groups.get(caption) ?? { id, section, subsection, caption, indices: [] };
        group.indices.push(index);
        groups.set(caption, group);
      }
      return [...groups.values()];
    }),
  );
}
