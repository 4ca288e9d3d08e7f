// Writes the `generated` folders in core: what the rest of the source derives from the fonts and the tile definitions.
import { existsSync, readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { FieldSet } from '../../core/document/fields.ts';
import type { Definition } from '../../core/engine/define.ts';
import type { Fonts } from './fonts.ts';
import { bundleMathJax } from './mathjax.ts';
import { inRoot, write } from './paths.ts';

function generate(folder: 'text' | 'tiles', file: string, source: string): void {
  write(`core/${folder}/generated/${file}`, `// Written by \`npm run build\`.\n${source}\n`);
}

function familiesSource(families: Map<string, Definition[]>): string {
  const familyOf: Record<string, string> = {};
  const subsections: Record<string, string[]> = {};
  for (const [family, definitions] of families) {
    for (const { name, palette = [] } of definitions) {
      if (familyOf[name]) throw new Error(`The tile "${name}" is in both ${familyOf[name]} and ${family}.`);
      familyOf[name] = family;
      for (const { section } of palette)
        subsections[section] = [...new Set([...(subsections[section] ?? []), family])];
    }
  }
  const loaders = [...families.keys()].map(
    (family) => `  '${family}': () => import('../${family}/index.ts'),`,
  );
  return `import type { Definition } from '../../engine/define.ts';
export const FAMILIES: Record<string, () => Promise<{ default: readonly Definition[] }>> = {
${loaders.join('\n')}
};
export const FAMILY_OF: Record<string, string> = ${JSON.stringify(familyOf)};
export const SUBSECTION_FAMILIES: Record<string, string[]> = ${JSON.stringify(subsections)};`;
}

/** The SDK reads traits synchronously, so they are copied out of the families, which load on demand. */
function traitsSource(definitions: Definition[]): string {
  const traits = definitions
    .filter(({ activity, references, translatable }) => activity || references || translatable)
    .map(({ name, activity, references, translatable }) => [name, { activity, references, translatable }]);
  return `import type { Traits } from '../../engine/traits.ts';
export const TRAITS: Record<string, Traits> = ${JSON.stringify(Object.fromEntries(traits))};`;
}

const members = (fields: FieldSet): string =>
  Object.entries(fields)
    .map(([name, { type }]) => `${name}?: ${type} | undefined;`)
    .join(' ');

async function typesSource(definitions: Definition[]): Promise<string> {
  const { COMMON_FIELDS } = await import('../../core/engine/common-fields.ts');
  const { OPTION_FIELDS } = await import('../../core/document/options.ts');
  return `export interface CommonTileFields { ${members(COMMON_FIELDS)} }
export interface TileFields {
${definitions.map(({ name, fields }) => `  '${name}': { ${members(fields)} };`).join('\n')}
}
export interface OptionFields { ${members(OPTION_FIELDS)} }`;
}

export async function generateSources(fonts: Fonts): Promise<void> {
  generate(
    'text',
    'advances.ts',
    `import type { Subset } from '../faces.ts';\nexport const SUBSETS: Subset[] = ${JSON.stringify(fonts.subsets)};`,
  );
  await bundleMathJax();

  const families = new Map<string, Definition[]>();
  for (const family of readdirSync(inRoot('core/tiles')).sort()) {
    const index = inRoot('core/tiles', family, 'index.ts');
    if (existsSync(index)) families.set(family, (await import(pathToFileURL(index).href)).default);
  }
  generate('tiles', 'families.ts', familiesSource(families));
  const definitions = [...families.values()].flat();
  generate('tiles', 'traits.ts', traitsSource(definitions));
  generate('tiles', 'fields.ts', await typesSource(definitions));
}
