import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { unstable_getMiniflareWorkerOptions } from 'wrangler';
import { bundle } from './bundle.ts';
import { codecs } from './codecs.ts';
import { inRoot, write } from './paths.ts';

const WORKER_OPTIONS = [
  'compatibilityDate',
  'compatibilityFlags',
  'bindings',
  'kvNamespaces',
  'r2Buckets',
  'ratelimits',
  'durableObjects',
] as const;

/** Under Node, a dependency of fontkit reads a file from its own folder. Its browser build has the data inline. */
const inlineUnicodeData: Plugin = {
  name: 'inline-unicode-data',
  setup(build) {
    build.onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, 'binaryTrie.browser.js'),
    }));
  },
};

export async function buildCli(): Promise<void> {
  const { files } = await bundle({
    entryPoints: ['cli/main.ts'],
    // The YAML and Pug libraries are CommonJS, and require Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    platform: 'node',
    target: 'node22',
    mainFields: ['module', 'main'],
    splitting: true,
    plugins: [inlineUnicodeData, codecs],
    external: ['miniflare', '@resvg/resvg-js'],
  });
  const player = await bundle({ entryPoints: ['public/scorm/player.ts'], format: 'iife' });
  for (const [name, content] of [...files, ...player.files]) write(`dist/cli/${name}`, content);

  // The installed package runs what wrangler.toml describes, without wrangler.
  const { workerOptions } = unstable_getMiniflareWorkerOptions(inRoot('wrangler.toml'));
  const kept = Object.fromEntries(WORKER_OPTIONS.map((name) => [name, workerOptions[name]]));
  write('dist/worker-options.json', JSON.stringify(kept));
}
