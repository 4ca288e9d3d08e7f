// Reads `x-polyhedron`.
import { clamp } from '../../../base/numbers.ts';
import type { ComponentReader } from '../../step-context.ts';
import type { Attributes } from '../../tree.ts';
import { numberIn } from '../attributes.ts';

const PLATONIC_NAMES = ['tetrahedron', 'cube', 'octahedron', 'dodecahedron', 'icosahedron'] as const;
const UNIFORM_NAMES = [
  ...PLATONIC_NAMES,
  'truncated-tetrahedron',
  'cuboctahedron',
  'truncated-cube',
  'truncated-octahedron',
  'rhombicuboctahedron',
  'truncated-cuboctahedron',
  'snub-cube',
  'icosidodecahedron',
  'truncated-dodecahedron',
  'truncated-icosahedron',
  'rhombicosidodecahedron',
  'truncated-icosidodecahedron',
  'snub-dodecahedron',
] as const;
export type UniformName = (typeof UNIFORM_NAMES)[number];

export const isPlatonic = (name: string): name is (typeof PLATONIC_NAMES)[number] =>
  PLATONIC_NAMES.some((known) => known === name);

const FAMILIES = ['prism', 'antiprism', 'pyramid', 'bipyramid'] as const;
export type Family = (typeof FAMILIES)[number];

/** `sides` counts those of the base. */
export type SolidShape = { name: UniformName } | { name: Family; sides: number };

export interface PolyhedronSettings {
  shape: SolidShape;
  /** The picture is square. */
  height: number;
  /** The key under which the solid's rotation is saved. */
  key: string;
  color: string | undefined;
  isTurnable: boolean;
  /** The author's words, which replace the name and the counts where those are what the learner is asked. */
  description: string | undefined;
  attributes: Attributes;
}

const MIN_SIZE_PX = 40;
const DEFAULT_SIZE_PX = 200;
const MAX_SIZE_PX = 800;
/** The first of these has three sides. */
const BASES =
  'triangular square pentagonal hexagonal heptagonal octagonal nonagonal decagonal hendecagonal dodecagonal'.split(
    ' ',
  );
const SYNONYMS = new Map(
  Object.entries({
    hexahedron: 'cube',
    greatrhombicuboctahedron: 'truncatedcuboctahedron',
    greatrhombicosidodecahedron: 'truncatedicosidodecahedron',
    snubcuboctahedron: 'snubcube',
    snubicosidodecahedron: 'snubdodecahedron',
    pyramid: 'squarepyramid',
  }),
);

/** Letter case, spaces and hyphens do not count. */
export function readShape(written: string): SolidShape | undefined {
  const plain = written
    .toLowerCase()
    .replace(/[^a-z]/g, '')
    .replace(/^small/, '')
    .replace('dipyramid', 'bipyramid')
    .replace('enneagonal', 'nonagonal');
  const text = SYNONYMS.get(plain) ?? plain;
  const uniform = UNIFORM_NAMES.find((name) => name.replace('-', '') === text);
  if (uniform) return { name: uniform };
  const index = BASES.findIndex((base) => text.startsWith(base));
  const name = FAMILIES.find((family) => `${BASES[index]}${family}` === text);
  return name && index >= 0 ? { name, sides: index + 3 } : undefined;
}

export const readPolyhedron: ComponentReader = (element, step) => {
  const text = element.attributes.get('shape') ?? '';
  const key = `solid-${step.count('solid')}`;
  const shape = readShape(text);
  if (!shape) return [step.placeholder(element.line, 'shape', { text })];
  return [
    {
      type: 'polyhedron',
      shape,
      key,
      height: clamp(numberIn(element, 'size') ?? DEFAULT_SIZE_PX, MIN_SIZE_PX, MAX_SIZE_PX),
      color: /^#[\da-f]{6}$/i.exec(element.attributes.get('color') ?? '')?.[0],
      isTurnable: !step.isInert,
      description: element.attributes.get('alt')?.trim() || undefined,
      attributes: step.commonAttributes(element),
    },
  ];
};
