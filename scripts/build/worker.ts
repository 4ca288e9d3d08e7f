import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Release } from '../../core/protocol/release.ts';
import { bundle, textOf } from './bundle.ts';
import { codecs, withMemoryLimit } from './codecs.ts';
import { inRoot, write } from './paths.ts';

const BUILD_ID = '%BUILD_ID%';
/** This leaves the rest of a Worker's 128 MB to the script. */
const MAX_WASM_MEMORY_BYTES = 80 * 1024 * 1024;

/** A Worker may not compile WebAssembly itself, so each module is uploaded beside the script. */
const wasmBeside: Plugin = {
  name: 'wasm-beside',
  setup(bundler) {
    bundler.onResolve({ filter: /\.wasm$/ }, ({ path }) => {
      write(
        `dist/worker/${basename(path)}`,
        withMemoryLimit(readFileSync(inRoot('node_modules', path)), MAX_WASM_MEMORY_BYTES),
      );
      return { path: `./${basename(path)}`, external: true };
    });
  },
};

export async function buildWorker(release: Release): Promise<void> {
  const { files } = await bundle({
    entryPoints: ['worker/index.ts'],
    target: 'es2024',
    conditions: ['workerd', 'worker'],
    external: ['cloudflare:workers'],
    define: {
      RELEASE: JSON.stringify(release),
      // A cached thumbnail is valid only for the code that drew it.
      BUILD_ID: JSON.stringify(BUILD_ID),
      // This is the JPEG encoder's only use of a Node API.
      'Buffer.from': 'Uint8Array.from',
    },
    plugins: [wasmBeside, codecs],
  });
  const code = textOf(files.get('index.js'));
  write('dist/worker/index.js', code.replace(BUILD_ID, createHash('sha256').update(code).digest('hex')));
}
