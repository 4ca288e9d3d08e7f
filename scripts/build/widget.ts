import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'rolldown';
import type { MessageKey } from '../../core/locales/locale.ts';
import { bundle, bundleTightly, type Files, textOf } from './bundle.ts';
import { inRoot, ROOT } from './paths.ts';
import { keysIn, STRINGS } from './strings.ts';

export interface Widget {
  files: Files;
  /** The entry, and then the chunks that the first screen needs. */
  scripts: string[];
  /** The keys of the strings that those scripts can show. */
  firstKeys: MessageKey[];
  /** The strings that each other chunk adds, by its file's name. */
  laterKeys: Map<string, MessageKey[]>;
  css: string;
  /** The script that is inlined in the page. */
  early: string;
}

export const stylesOf = async (path: string): Promise<string> =>
  textOf([...(await bundle({ entryPoints: [path] })).files.values()][0]);

export const slimming: Plugin = {
  name: 'slimming',
  resolveId: { filter: { id: /^\.\/css-color\.ts$/ }, handler: () => inRoot('widget/canvas/css-color.ts') },
  // The random React keys on an icon's paths are not needed, and do not compress.
  transform: {
    filter: { id: /lucide-preact.+icons/ },
    handler: (code) => code.replace(/,\s*key: "\w+"/g, ''),
  },
};

/** A style sheet that a script imports comes with that script. */
const styles: Plugin = {
  name: 'styles',
  load: {
    filter: { id: /\.css$/ },
    handler: async (path) => ({
      code: `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(await stylesOf(path))};`,
      moduleType: 'js',
      moduleSideEffects: true,
    }),
  },
};

export async function bundleWidget(): Promise<Widget> {
  const chunks = await bundleTightly(
    { input: 'widget/main.tsx', tsconfig: 'widget/tsconfig.json', plugins: [slimming, styles] },
    { chunkFileNames: '[hash].js' },
  );
  const first = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of first)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  const firstKeys = keysIn([...first].map(({ code }) => code).join('\n'));
  const laterKeys: Widget['laterKeys'] = new Map();
  const files: Files = new Map();
  for (const { fileName, code } of chunks) {
    const keys = keysIn(code).filter((key) => !firstKeys.includes(key));
    if (keys.length) laterKeys.set(fileName, keys);
    files.set(fileName, keys.length ? `import"${STRINGS}${fileName}";${code}` : code);
  }

  // A file named `*.worker.ts` is the entry of a Web Worker, and is served as `*.worker.js` beside the chunks.
  const entryPoints = globSync('widget/**/*.worker.ts', { cwd: ROOT });
  if (entryPoints.length)
    for (const [name, content] of (await bundle({ entryPoints, entryNames: '[name]' })).files)
      files.set(name, content);
  for (const font of globSync('node_modules/mathlive/fonts/*.woff2', { cwd: ROOT }).sort())
    files.set(`mathlive/${basename(font)}`, readFileSync(inRoot(font)));
  const [early] = await bundleTightly({ input: 'widget/early.ts' }, { format: 'iife' });
  return {
    files,
    early: early?.code ?? '',
    firstKeys,
    laterKeys,
    css: await stylesOf('widget/styles/index.css'),
    scripts: [...first].map(({ fileName }) => fileName),
  };
}
