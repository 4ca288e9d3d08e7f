// The playground, the gallery, the examples and the scripts of links.
import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { localeFor } from '../../core/locales/catalogues.ts';
import { bundle } from './bundle.ts';
import { summarisePalette } from './palette.ts';
import { inRoot, readText, write } from './paths.ts';

/** The Worker writes the pages of these scripts. */
const LINK_SCRIPTS = ['links/view.ts', 'links/room.ts'];

const inPublic = (pattern: string): string[] => globSync(pattern, { cwd: inRoot('public') }).sort();

export async function buildPages(): Promise<void> {
  for (const path of inPublic('**/*.{html,css,svg,json,md,yaml}'))
    if (path !== 'tsconfig.json') write(`dist/public/${path}`, readFileSync(inRoot('public', path)));

  // A script is an entry if a page of the same name lies beside it.
  const pages = new Set(inPublic('**/*.html'));
  const entries = inPublic('**/*.{ts,tsx}').filter((script) => pages.has(script.replace(/\w+$/, 'html')));
  for (const path of [...entries, ...LINK_SCRIPTS]) {
    const { files } = await bundle({
      entryPoints: [join('public', path)],
      define: { 'process.env.NODE_ENV': '"development"' },
      splitting: true,
      external: ['/api/*'],
    });
    for (const [name, content] of files) write(join('dist/public', dirname(path), name), content);
  }

  const samples = inPublic('samples/*.json').map((path) => ({
    id: basename(path, '.json'),
    title: JSON.parse(readText(`public/${path}`)).title,
  }));
  write('dist/public/samples.json', JSON.stringify(samples));
  const locale = localeFor('en');
  const palette = (await summarisePalette(locale)).map(({ name, section, tiles, summary }) => ({
    name,
    section: locale.t(`subsection.${section}`),
    tiles,
    description: summary[3],
  }));
  write('dist/public/palette.json', JSON.stringify(palette));
}
