/** The sidebar's sections and their subsections. These ids are public: the `sidebar` option lists them. */
export const SECTIONS = {
  geometry: ['polygons', 'polyominoes', 'tangram', 'penrose', 'pentagons', 'solids', 'measuring', 'patterns'],
  numbers: [
    'number-tiles',
    'number-bars',
    'number-frames',
    'number-cards',
    'number-line',
    'primes',
    'number-dots',
    'number-grid',
    'number-tools',
  ],
  fractions: ['fraction-bars', 'fraction-circles'],
  algebra: ['algebra', 'balance', 'axes', 'sliders'],
  probability: ['probability', 'charts', 'playing-cards', 'polyhedral-dice', 'non-trans-dice'],
  applications: ['logic', 'chess', 'clocks', 'dominoes', 'currency', 'music'],
} as const;

export type Section = keyof typeof SECTIONS;
export type Subsection = (typeof SECTIONS)[Section][number];

/**
 * Returns what a `sidebar` list shows. A listed section shows all its subsections, unless some of them are
 * listed.
 */
export function listedSections(list: readonly string[]): [Section, Subsection[]][] {
  if (list.includes('hidden')) return [];
  return (Object.entries(SECTIONS) as [Section, readonly Subsection[]][]).flatMap(
    ([section, all]): [Section, Subsection[]][] => {
      // Two sections have the same id as their first subsection. Listing that id twice selects the subsection.
      const named = all.filter(
        (id) => list.filter((listed) => listed === id).length > (id === section ? 1 : 0),
      );
      if (named.length) return [[section, named]];
      return !list.length || list.includes(section) ? [[section, [...all]]] : [];
    },
  );
}
